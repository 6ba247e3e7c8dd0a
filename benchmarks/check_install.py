"""Install into an empty environment outside the checkout, and translate there.

    python benchmarks/check_install.py [wheel] [sdist] [git]

The run has a read-only home folder, and fails if it opens a socket or writes outside /dev.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MOST_WHEEL_BYTES = 100_000_000
PACKAGES = ("iikae", "nlcs", "ontology_data")
# An audit hook holds for root too, whom file modes do not stop.
GUARDED_COMMAND = """
import importlib.util, os, sys
assert importlib.util.find_spec("torch") is None, "the base install brought PyTorch"
def guard(event, arguments):
    by_name = event == "open" and isinstance(arguments[0], str)
    writes = by_name and arguments[2] & (os.O_WRONLY | os.O_RDWR)
    if event.startswith("socket.") or (writes and not arguments[0].startswith("/dev/")):
        os._exit(print("forbidden:", event, arguments, file=sys.stderr, flush=True) or 3)
sys.addaudithook(guard)
from iikae.cli import main
main()
"""
SENTENCES = {"ja": ("Open the glorbinator file.", "ファイル"), "en": ("ファイルを開く。", "file")}


def build(kind: str, folder: Path) -> str:
    """What to hand to pip for one kind of install."""
    if kind == "git":
        return f"git+{ROOT.as_uri()}"
    subprocess.run(
        [sys.executable, "-m", "build", "-q", f"--{kind}", "-o", folder, ROOT], check=True
    )
    [made] = folder.glob("iikae-*")
    if kind == "wheel":
        names = zipfile.ZipFile(made).namelist()
        assert all(f"{package}/py.typed" in names for package in PACKAGES), "py.typed is missing"
        assert made.stat().st_size < MOST_WHEEL_BYTES, "the wheel is too large"
        # A fault in one module leaves all of them uncompiled, and the build goes on.
        wanted = shutil.which("cc") and not os.environ.get("IIKAE_PURE_PYTHON")
        assert not wanted or not made.name.endswith("any.whl"), "the engines were not compiled"
    print(f"{made.name}: {made.stat().st_size / 1e6:.1f} MB")
    return str(made)


def check(kind: str, folder: Path) -> None:
    requirement = build(kind, folder)
    venv.create(folder / "env", with_pip=True)
    python, home = folder / "env" / "bin" / "python", folder / "home"
    subprocess.run([python, "-m", "pip", "install", "-q", requirement], check=True, cwd=folder)
    home.mkdir(mode=0o555)
    for target, (text, word) in SENTENCES.items():
        done = subprocess.run(
            [python, "-B", "-c", GUARDED_COMMAND, "translate", "--to", target],
            input=text,
            capture_output=True,
            encoding="utf-8",
            cwd=home,
            env={"HOME": str(home)},
        )
        assert done.returncode == 0 and word in done.stdout, done.stderr
        print(f"{kind}: {done.stdout.strip()}")


if __name__ == "__main__":
    for each in sys.argv[1:] or ["wheel"]:
        with tempfile.TemporaryDirectory() as scratch:
            check(each, Path(scratch))
