"""The build hook: compiles the knowledge, and the engines if there is a C compiler.

Both go into a wheel, or in place for an editable install. `IIKAE_PURE_PYTHON=1` skips the latter.
"""

import compileall
import importlib.util
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import ModuleType
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

LEXICON = "ontology_data/lexicon.sqlite"
SNAPSHOTS = "ontology_data/parsed/*.bin"
_WRITE_SNAPSHOTS = "ontology_data.compiler.snapshots"
# Higher levels of optimization take twice as long, and gain nothing on calls into Python.
_MYPYC = """
import sys
from mypyc.build import mypycify
from setuptools import setup
flags = ["--config-file=", "--follow-imports=silent", "--ignore-missing-imports"]
made = mypycify([*flags, *sys.argv[1:]], opt_level="1", debug_level="0", group_name="nlcs.native")
for each in made if sys.platform == "linux" else ():
    each.extra_compile_args = [*each.extra_compile_args, "-fvisibility=hidden", "-fno-plt"]
setup(name="native", packages=[], ext_modules=made, script_args=["build_ext", "--build-lib", "out"])
"""


def load_compiler(root: Path) -> ModuleType:
    """Import the compiler without its parent package, which needs the runtime dependencies."""
    path = root / "ontology_data" / "compiler" / "__init__.py"
    spec = importlib.util.spec_from_file_location("_lexicon_compiler", path)
    if spec is None or spec.loader is None:
        raise ImportError(f"cannot load {path}")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def compile_modules(root: Path, packages: list[str], modules: list[str], work: Path) -> list[Path]:
    """The extensions that mypyc makes in `work`, or none if it cannot."""
    if not modules:
        return []
    for source in (path for package in packages for path in (root / package).rglob("*.py")):
        copy = work / source.relative_to(root)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, copy)
    done = subprocess.run(
        [sys.executable, "-P", "-c", _MYPYC, *modules], cwd=work, capture_output=True, text=True
    )
    if done.returncode:
        print("Not compiled, so slower:", (done.stdout + done.stderr)[-600:], file=sys.stderr)
        return []
    return sorted((work / "out").rglob("*" + sysconfig.get_config_var("EXT_SUFFIX")))


class BuildHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root, editable = Path(self.root), version == "editable"
        packages = self.build_config.packages
        self._work = tempfile.TemporaryDirectory()
        work = Path(self._work.name)
        if editable:
            suffix = sysconfig.get_config_var("EXT_SUFFIX")
            for stale in [path for each in packages for path in (root / each).rglob("*" + suffix)]:
                stale.unlink()
        modules = [] if os.environ.get("IIKAE_PURE_PYTHON") else self.config["native"]
        with ThreadPoolExecutor(1) as beside:
            compiling = beside.submit(compile_modules, root, packages, modules, work)
            load_compiler(root).ensure_lexicon(root / LEXICON)
            subprocess.run([sys.executable, "-B", "-m", _WRITE_SNAPSHOTS], cwd=root, check=True)
            built = compiling.result()
        places = {path: path.relative_to(work / "out") for path in built}
        if editable:
            for path, place in places.items():
                shutil.copy(path, root / place)
            # As pip does for a wheel. Where Python may not write bytecode, each start would parse.
            for package in packages:
                compileall.compile_dir(root / package, quiet=2)
            return
        # Git ignores these, so hatch would too.
        build_data["artifacts"] += [f"/{LEXICON}", f"/{SNAPSHOTS}"]
        build_data["force_include"].update(
            {str(p): place.as_posix() for p, place in places.items()}
        )
        build_data["pure_python"], build_data["infer_tag"] = not built, bool(built)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._work.cleanup()
