"""Run the tests with each dependency at the lowest version that `pyproject.toml` allows.

    python benchmarks/check_lowest.py [PYTEST ARGUMENTS]

The dependencies go into `.venv/lowest`. iikae runs from the checkout, so nothing is built again.
"""

import os
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv" / "lowest"


def lowest(requirement: str) -> str:
    """A requirement pinned to its lower bound."""
    parsed = Requirement(requirement)
    bounds = [each.version for each in parsed.specifier if each.operator in (">=", "==", "~=")]
    if not bounds:
        raise SystemExit(f"{parsed.name} has no lower bound in pyproject.toml")
    return f"{parsed.name}=={bounds[0]}" + (f"; {parsed.marker}" if parsed.marker else "")


def main() -> int:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    pins = map(lowest, [*project["dependencies"], *extras["server"], *extras["cluster"]])
    tools = [each for each in extras["dev"] if Requirement(each).name != project["name"]]
    python = ENVIRONMENT / "bin" / "python"
    if not python.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    subprocess.run(
        [python, "-m", "pip", "install", "-q", "--no-compile", *pins, *tools], check=True
    )
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    command = [python, "-m", "pytest", "-q", *sys.argv[1:]]
    return subprocess.run(command, cwd=ROOT, env=environment).returncode


if __name__ == "__main__":
    sys.exit(main())
