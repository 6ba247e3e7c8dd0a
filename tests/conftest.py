import os
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

from iikae import Translator

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def own_cache_folder(tmp_path_factory):
    os.environ["XDG_CACHE_HOME"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def translator():
    """The rules alone, whose wording the tests of the grammars and the lexicon pin down."""
    return Translator(engine="rules")


@pytest.fixture
def with_rules(tmp_path):
    """Make a translator from the text of a rule file."""

    def make(text, **options):
        path = tmp_path / "own.nlcs"
        path.write_text(text, encoding="utf-8")
        return Translator(rules=path, **{"engine": "rules", **options})

    return make


@pytest.fixture
def command(tmp_path):
    """Run the command in a folder of its own."""

    def run(*arguments, text=""):
        return subprocess.run(
            [sys.executable, "-m", "iikae", *map(str, arguments)],
            input=text,
            capture_output=True,
            encoding="utf-8",
            cwd=tmp_path,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
            check=False,
        )

    return run
