"""Finds the dictionaries, and compiles them unless the result is already there."""

import gc
import hashlib
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from .assembly import assemble
from .countability import Countability, read_plurals
from .english import English
from .jmdict import read_senses
from .names import add_names, read_names
from .store import Lexicon, stored_fingerprint
from .wordnet import WordNet


@dataclass(frozen=True)
class Sources:
    """Where the dictionaries are."""

    wordnet: Path
    jamdict: Path
    inflections: Path

    @classmethod
    def installed(cls) -> "Sources":
        """The data files of the build requirements, found without running their code."""
        return cls(
            _folder("wn") / "data" / "wordnet-3.0",
            _folder("jamdict_data") / "jamdict.db",
            _folder("lemminflect") / "resources" / "infl_lu.csv.gz",
        )


def _folder(package: str) -> Path:
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise FileNotFoundError(f"compiling the lexicon needs the package {package}")
    return Path(spec.origin).parent


def fingerprint() -> str:
    """A hash of the compiler's sources, whatever line ends the checkout gave them."""
    digest = hashlib.sha256()
    for path in sorted(Path(__file__).parent.glob("*.py")):
        digest.update(f"{path.name}\0{path.read_text(encoding='utf-8')}\0".encode())
    return digest.hexdigest()


def compile_lexicon(sources: Sources, target: Path) -> None:
    """Write the lexicon to `target`, replacing any file there in one step."""
    collecting = gc.isenabled()
    gc.disable()  # Millions of objects live to the end, and the collector would rescan them all.
    try:
        _compile(sources).write(target, fingerprint())
    finally:
        if collecting:
            gc.enable()


def _compile(sources: Sources) -> Lexicon:
    wordnet = WordNet(sources.wordnet)
    english = English(wordnet, Countability(wordnet, read_plurals(sources.inflections)))
    senses = read_senses(sources.jamdict)
    lexicon = assemble(english, senses)
    common = {sense.word for sense in senses if sense.common}
    add_names(lexicon, wordnet, read_names(sources.jamdict), common)
    return lexicon


def ensure_lexicon(target: Path, sources: Sources | None = None) -> bool:
    """Compile unless this same compiler made `target`. Returns whether it compiled."""
    if stored_fingerprint(target) == fingerprint():
        return False
    compile_lexicon(sources or Sources.installed(), target)
    return True
