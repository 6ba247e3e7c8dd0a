"""English inflection, both ways: rules for the regular, and LemmInflect's tables for the rest."""

import functools
import importlib.util
import re
from pathlib import Path
from typing import Final

from nlcs.syntax.spellings import SortedLines
from ontology_data.layers.snapshots import INSTALLED, snapshot

_CACHED_WORDS: Final = 20_000

# The order of the forms in LemmInflect's table.
_TAGS: Final = {
    "noun": ("NNS",),
    "adj": ("JJR", "JJS"),
    "adv": ("RBR", "RBS"),
    "verb": ("VBD", "VBN", "VBG", "VBZ"),
}
_OWN: Final = {
    ("be", "VBD"): ("was", "were"),
    ("be", "VBN"): ("been",),
    ("be", "VBG"): ("being",),
    ("be", "VBZ"): ("is", "'s"),
    ("be", "VBP"): ("are", "am", "'re", "'m"),
    ("have", "VBZ"): ("has", "'s"),
    ("have", "VBP"): ("have", "'ve"),
    ("have", "VBD"): ("had", "'d"),
    ("person", "NNS"): ("people", "persons"),
    ("fish", "NNS"): ("fish", "fishes"),
    ("yen", "NNS"): ("yen",),
    ("percent", "NNS"): ("percent",),
    ("index", "NNS"): ("indexes", "indices"),
    ("formula", "NNS"): ("formulas", "formulae"),
    ("well", "RBR"): ("better",),
    ("well", "RBS"): ("best",),
    ("run", "VBN"): ("run",),
    ("quit", "VBD"): ("quit", "quitted"),
    ("quit", "VBN"): ("quit", "quitted"),
    ("get", "VBN"): ("gotten", "got"),
}
_ENDINGS: Final = {"NNS": "s", "VBZ": "s", "VBD": "ed", "VBN": "ed", "VBG": "ing"}
_CONSONANT_Y: Final = re.compile(r"[^aeiou]y$")
_SIBILANTS: Final = ("s", "x", "z", "ch", "sh")
_IRREGULAR_ADVERBS: Final = {
    "good": "well",
    "fast": "fast",
    "hard": "hard",
    "early": "early",
    "late": "late",
    "true": "truly",
    "public": "publicly",
    "long": "long",
    "high": "high",
}


@functools.lru_cache(_CACHED_WORDS)
def inflect(lemma: str, tag: str) -> str | None:
    """A word in the form that a Penn tag names. None for an adjective with no such form."""
    listed = inflection_tables()[0].rest(f"{lemma}\t{tag}\t")
    if listed is not None:
        return listed
    if tag not in _ENDINGS:
        return lemma if tag in ("VB", "VBP") else None
    ending = _ENDINGS[tag]
    if ending != "ing" and _CONSONANT_Y.search(lemma):
        return lemma[:-1] + ("ies" if ending == "s" else "ied")
    if ending == "s":
        return lemma + ("es" if lemma.endswith(_SIBILANTS) else "s")
    return (lemma[:-1] if lemma.endswith("e") and not lemma.endswith("ee") else lemma) + ending


@functools.lru_cache(_CACHED_WORDS)
def analyses(word: str) -> tuple[tuple[str, str], ...]:
    """The lemmas and tags of which a word may be an inflected form."""
    listed = inflection_tables()[1].rest(word + "\t")
    fields = [] if listed is None else listed.split("\t")
    found = list(zip(fields[::2], fields[1::2], strict=True))
    for tag, ending in _ENDINGS.items():
        if word.endswith(ending):
            found += [
                (stem, tag)
                for stem in _stems(word.removesuffix(ending))
                if inflect(stem, tag) == word
            ]
    return tuple(dict.fromkeys(found))


def adverb(adjective: str) -> str | None:
    """The adverb of an adjective."""
    if adjective in _IRREGULAR_ADVERBS or " " in adjective or adjective.endswith("ly"):
        return _IRREGULAR_ADVERBS.get(adjective)
    for ending, new in (("[^aeiou]le", "y"), ("[^aeiou]y", "ily"), ("ic", "cally"), ("ll", "ly")):
        if re.search(ending + "$", adjective):
            return adjective[:-1] + new
    return adjective + "ly"


def adjectives(word: str) -> list[str]:
    """The adjectives of which a word may be the adverb."""
    if not word.endswith("ly"):
        return []
    stems = (word[:-2], word[:-1] + "e", word[:-3] + "y", word[:-4], word[:-1])
    return [stem for stem in stems if adverb(stem) == word]


def _stems(stem: str) -> list[str]:
    return [stem, stem + "e", stem[:-1], stem[:-1] + "y", stem[:-2] + "y"]


@functools.cache
def inflection_tables() -> tuple[SortedLines, SortedLines]:
    """Lines of a lemma, a tag and its form, and lines of a form with its lemmas and tags."""
    path = table_path()
    code = INSTALLED / "ontology_data/languages/english/morphology/inflection.py"
    forms, lemmas = snapshot("en-inflection", [path, code], lambda: _read_tables(path))
    return SortedLines(forms), SortedLines(lemmas)


def table_path() -> Path:
    """LemmInflect's table. Importing the package would load its neural fallback too."""
    spec = importlib.util.find_spec("lemminflect")
    return (Path(spec.origin or "").parent if spec else Path()) / "resources" / "infl_lu.csv.gz"


def _read_tables(path: Path) -> tuple[bytes, bytes]:
    import gzip

    text = gzip.decompress(path.read_bytes()).decode()
    forms: dict[tuple[str, str], tuple[str, ...]] = {}
    for line in text.splitlines():
        lemma, category, *columns = line.split(",")
        if category == "verb" and len(columns) > 1:
            # The table gives "learnt" alone as a participle, but a regular past is one too.
            regular = [each for each in columns[0].split("/") if each.endswith("ed")]
            listed = (columns[1] or columns[0]).split("/")
            columns[1] = "/".join(dict.fromkeys(listed + regular))
        if columns and (category != "noun" or columns[0] != lemma + "s"):
            for tag, column in zip(_TAGS.get(category, ()), columns, strict=False):
                if column:
                    forms[lemma, tag] = tuple(column.split("/"))
    forms.update(_OWN)
    lemmas: dict[str, str] = {}
    for (lemma, tag), spellings in forms.items():
        for spelling in spellings:
            lemmas[spelling] = f"{lemmas.get(spelling, spelling)}\t{lemma}\t{tag}"
    written = [f"{lemma}\t{tag}\t{spellings[0]}" for (lemma, tag), spellings in forms.items()]
    return _lines(written), _lines(list(lemmas.values()))


def _lines(lines: list[str]) -> bytes:
    return "\n".join([*sorted(lines), ""]).encode()
