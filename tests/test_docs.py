"""The examples in the README, the manual and the docstrings run as written."""

import doctest
import importlib
import os
import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
PACKAGES = (
    "nlcs",
    "mapping_rules",
    "paraphrase",
    "analyzer",
    "generator",
    "ontology_data",
    "iikae",
)
MODULES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in PACKAGES
    for path in sorted((ROOT / package).rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]
# Its examples are those of the docstrings, which run in their own modules.
API_PAGE = ROOT / "docs" / "guide" / "api.md"
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def page_name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("name", MODULES)
def test_docstrings(name):
    assert doctest.testmod(importlib.import_module(name), optionflags=FLAGS).failed == 0


@pytest.mark.parametrize("page", [page for page in PAGES if page != API_PAGE], ids=page_name)
def test_page(page, tmp_path, monkeypatch):
    """Commands run first, and Python examples after them, in one folder."""
    text = page.read_text(encoding="utf-8")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    prelude = f'iikae() {{ "{sys.executable}" -m iikae "$@"; }}\nexec 2>&1\n'
    for block in re.findall(r"^```console\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        steps = r"^\$ (.*<<'(\w+)'\n(?s:.*?)^\2\n|(?:.*\\\n)*.*\n)((?:(?!\$ ).*\n)*)"
        for line, _, expected in re.findall(steps, block, re.MULTILINE):
            done = subprocess.run(
                ["sh", "-c", prelude + line], capture_output=True, encoding="utf-8", env=environment
            )
            assert doctest.OutputChecker().check_output(expected, done.stdout, FLAGS), (
                line,
                done.stdout,
            )
    examples = doctest.DocTestParser().get_doctest(
        re.sub(r"^```.*", "", text, flags=re.MULTILINE), {}, page.name, str(page), 0
    )
    assert doctest.DocTestRunner(optionflags=FLAGS).run(examples).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=page_name)
def test_links(page):
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target


def test_the_api_reference_is_fresh():
    """Run `python docs/write_api.py` after a change to a public signature or docstring."""
    written = runpy.run_path(str(ROOT / "docs" / "write_api.py"))["page"]()
    assert API_PAGE.read_text(encoding="utf-8") == written


def test_the_index_lists_every_page():
    index = (ROOT / "docs" / "README.md").read_text(encoding="utf-8")
    pages = (page.relative_to(ROOT / "docs").as_posix() for page in ROOT.glob("docs/*/*.md"))
    assert [page for page in pages if f"]({page})" not in index] == []
