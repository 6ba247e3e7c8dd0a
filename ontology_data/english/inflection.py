"""English inflection, both ways: rules for the regular, and LemmInflect's tables for the rest."""

import functools
import gzip
import importlib.util
import re
from collections.abc import Iterator
from pathlib import Path

from ontology_data.snapshots import snapshot

_Tables = tuple[dict[tuple[str, str], tuple[str, ...]], dict[str, list[tuple[str, str]]]]

# The order of the forms in LemmInflect's table.
_TAGS = {
    "noun": ("NNS",),
    "adj": ("JJR", "JJS"),
    "adv": ("RBR", "RBS"),
    "verb": ("VBD", "VBN", "VBG", "VBZ"),
}
_OWN = {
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
    ("get", "VBN"): ("gotten", "got"),
}
_ENDINGS = {"NNS": "s", "VBZ": "s", "VBD": "ed", "VBN": "ed", "VBG": "ing"}
_IRREGULAR_ADVERBS = {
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


def inflect(lemma: str, tag: str) -> str | None:
    """A word in the form that a Penn tag names. None for an adjective with no such form."""
    forms = inflection_tables()[0].get((lemma, tag))
    if forms:
        return forms[0]
    if tag not in _ENDINGS:
        return lemma if tag in ("VB", "VBP") else None
    ending = _ENDINGS[tag]
    if re.search(r"[^aeiou]y$", lemma) and ending != "ing":
        return lemma[:-1] + ("ies" if ending == "s" else "ied")
    if ending == "s":
        return lemma + ("es" if re.search(r"(s|x|z|ch|sh)$", lemma) else "s")
    return (lemma[:-1] if lemma.endswith("e") and not lemma.endswith("ee") else lemma) + ending


@functools.lru_cache(50_000)
def analyses(word: str) -> tuple[tuple[str, str], ...]:
    """The lemmas and tags of which a word may be an inflected form."""
    found = list(inflection_tables()[1].get(word, ()))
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
    stems = (word[:-2], word[:-1] + "e", word[:-3] + "y", word[:-4], word[:-1])
    return [stem for stem in stems if word.endswith("ly") and adverb(stem) == word]


def _stems(stem: str) -> Iterator[str]:
    yield from (stem, stem + "e", stem[:-1], stem[:-1] + "y", stem[:-2] + "y")


@functools.cache
def inflection_tables() -> _Tables:
    """Forms by lemma and tag, and lemmas with tags by form."""
    # Importing LemmInflect would load its neural fallback too, so read its table directly.
    spec = importlib.util.find_spec("lemminflect")
    folder = Path(spec.origin or "").parent if spec else Path()
    path = folder / "resources" / "infl_lu.csv.gz"
    return snapshot("en-inflection", [path, Path(__file__)], lambda: _read_tables(path))


def _read_tables(path: Path) -> _Tables:
    text = gzip.decompress(path.read_bytes()).decode()
    forms: dict[tuple[str, str], tuple[str, ...]] = {}
    for line in text.splitlines():
        lemma, category, *columns = line.split(",")
        if category == "verb" and len(columns) > 1:
            columns[1] = columns[1] or columns[0]
        if columns and (category != "noun" or columns[0] != lemma + "s"):
            for tag, column in zip(_TAGS.get(category, ()), columns, strict=False):
                if column:
                    forms[lemma, tag] = tuple(column.split("/"))
    forms.update(_OWN)
    lemmas: dict[str, list[tuple[str, str]]] = {}
    for key, spellings in forms.items():
        for spelling in spellings:
            lemmas.setdefault(spelling, []).append(key)
    return forms, lemmas
