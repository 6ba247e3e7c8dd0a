"""Tells English mass nouns from count nouns. No source marks them, so evidence is added up."""

import gzip
import math
import re
from collections import Counter
from pathlib import Path

from .wordnet import Synset, WordNet

#: How strongly the nouns of a lexicographer file lean to mass (+) or count (-).
_LEANING = {
    "noun.substance": 2.0,
    "noun.feeling": 1.5,
    "noun.attribute": 1.2,
    "noun.state": 1.2,
    "noun.process": 1.2,
    "noun.phenomenon": 0.6,
    "noun.food": 0.5,
    "noun.act": 0.3,
    "noun.cognition": 0.2,
    "noun.person": -5.0,
    "noun.animal": -3.0,
    "noun.location": -2.0,
    "noun.quantity": -3.0,
    "noun.artifact": -1.2,
}
_MASS_ENDING = re.compile("(ness|ism|ics|ology|graphy|ware|wear|ing|ity|ance|ence)$")
_SINGULAR_ENDING = re.compile("(ss|us|is|ics|as|os|news|lens|series|species)$")


def read_plurals(path: Path) -> dict[str, list[str]]:
    """LemmInflect's plurals. A noun that can be uncountable is listed as its own plural."""
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        rows = [line.rstrip().split(",") for line in lines]
    return {row[0]: row[2].split("/") for row in rows if row[1] == "noun"}


class Countability:
    def __init__(self, wordnet: WordNet, plurals: dict[str, list[str]]) -> None:
        self._wordnet = wordnet
        self._plurals = plurals
        text = " ; ".join(f"{s.definition} ; {s.examples}" for s in wordnet.synsets)
        # The noun must end its phrase: "a water tank" says nothing about water.
        end = r"(?= ?[;,\")]| (?:of|in|to|for|that|with|is|was|on|by|from)\b)"
        self._counted = Counter(re.findall(rf"\b(?:an?|each|every) (?:\w+ )?(\w+){end}", text))
        self._bare = Counter(re.findall(rf"\b(?:of|with|for|much|without|in) (\w+){end}", text))

    def word_class(self, noun: str, synset: Synset | None) -> str:
        """`n`, `mass` or `plural`, for one word in one sense."""
        if noun.endswith("s") and not _SINGULAR_ENDING.search(noun):
            illness = synset and synset.lexfile == "noun.state"  # measles, diabetes
            return "mass" if illness and not self._wordnet.base(noun, "n") else "plural"
        plurals = self._plurals.get(noun)
        if plurals and noun not in plurals:
            score = -2.0
        elif plurals and self._wordnet.base(noun, "n") and not noun.endswith("s"):
            return "mass"  # data, media
        else:
            score = 1.5 if plurals == [noun] else 0.2 if plurals else -0.4
        score += _LEANING.get(synset.lexfile, -0.5) if synset else -0.5
        score += bool(_MASS_ENDING.search(noun))
        forms = [form for form in plurals or [noun + "s"] if form != noun]
        counted = self._counted[noun] + 0.4 * sum(self._wordnet.frequency[f] for f in forms)
        score += 1.5 * math.log((self._bare[noun] + 1) / (counted + 1))
        return "mass" if score > 0 else "n"
