"""Turns JMdict glosses into English words of a wanted part of speech."""

import re
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from .wordnet import Synset, WordNet

_BRACKETS = re.compile(r"\([^()]*\)")
_PLAIN = re.compile(r"[A-Za-z0-9À-ſ][A-Za-z0-9À-ſ' ./&-]*")
_PLACEHOLDER = re.compile(r"\b(one's|oneself|someone|something|somebody|one|etc|esp|usu|e\.g)\b")
_MODIFIER = re.compile(
    r" (?:of|for|in|on|with|to|by|from|at|that|who|which|where|used|made|as|between|into|"
    r"during|after|before|without|over|under|when|worn|containing) "
)
_EVENT_FILES = frozenset(
    f"noun.{name}"
    for name in "act event process communication cognition state feeling phenomenon".split()
)


class Gloss(NamedTuple):
    text: str
    cost: float  # how much worse a translation than a plain first gloss
    qualified: bool = False  # narrowed by a remark, as in "bank (of a river)"
    noun: str = ""  # the noun from which this verb or adjective was derived


def clean(gloss: str) -> str:
    """The gloss without remarks and alternatives, or nothing if no usable phrase is left."""
    while "(" in gloss and (shorter := _BRACKETS.sub("", gloss)) != gloss:
        gloss = shorter
    gloss = " ".join(re.split("[,;:]", gloss)[0].replace("...", " ").split()).rstrip("!? ")
    return gloss if _PLAIN.fullmatch(gloss) else ""


def head(phrase: str) -> str:
    """A noun phrase up to its head word: "early rain in summer" gives "early rain"."""
    return _MODIFIER.split(phrase)[0] if " " in phrase else phrase


class Glossary:
    def __init__(self, wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._derive = cache(self._derivation)

    def of(self, glosses: list[str], pos: str, *, derive: bool = False) -> list[Gloss]:
        """The glosses as words of `pos`, best first.

        With `derive`, the glosses may be nouns: JMdict gives only "insertion" for 挿入する.
        """
        found: dict[str, Gloss] = {}
        for at, raw in enumerate(glosses[:8]):
            if not (text := clean(raw)):
                continue
            noun, cost = "", 0.7 * at**0.6
            if pos == "v" and text.startswith("to "):
                text = re.sub(" (someone|something|somebody)$", "", text[3:])
            elif pos == "v" or (derive and not self._wordnet.senses(text, pos)):
                noun, text = text, self._derive(text, pos)
                cost += 0.3 * (pos != "v")
            elif pos == "n":
                text = re.sub("^(an?|the) ", "", text)
            if text and text not in found:
                # A Latin name in brackets narrows nothing.
                qualified = bool(re.search(r"\([a-z]", raw))
                found[text] = Gloss(text, cost + self._awkwardness(text, pos), qualified, noun)
        return sorted(found.values(), key=lambda gloss: gloss.cost)

    def _awkwardness(self, text: str, pos: str) -> float:
        if pos == "g" or self._wordnet.senses(text, pos):
            return 0.0
        if " " not in text:
            return 1.2 if self._wordnet.knows(text) else 0.3
        return 0.25 * text.count(" ") + 1.5 * bool(_PLACEHOLDER.search(text))

    def _derivation(self, noun: str, pos: str) -> str:
        """The verb, adjective or adverb that means what the gloss does, if there is one."""
        wordnet = self._wordnet
        first, space, rest = noun.partition(" ")
        if pos == "v" and first.endswith("ing") and (verb := wordnet.base(first, "v")):
            # "taking a walk" is a gerund; "parking fee" is a compound.
            if not wordnet.senses(noun, "n") or not rest or wordnet.senses(f"{verb} {rest}", "v"):
                return verb + space + rest
        if pos == "a" and noun.endswith("ness") and wordnet.senses(noun[:-4], "a"):
            return noun[:-4]
        if pos == "r":
            adverb = re.sub("(?<=ic)$", "al", re.sub("y$", "i", noun)) + "ly"
            return adverb if wordnet.senses(adverb, "r") else noun if rest else ""
        votes: dict[str, float] = defaultdict(float)
        for synset, share in wordnet.senses(noun, "n").items():
            for word, target in synset.derived(noun, "+"):
                if target.pos == pos and _same_meaning(noun, synset, word, pos):
                    votes[word] += share * (1 + target.counts.get(word, 0)) ** 0.5
        if votes:
            return max(votes, key=votes.__getitem__)
        return noun if pos == "v" and wordnet.senses(noun, "v") else ""


def _same_meaning(noun: str, synset: Synset, word: str, pos: str) -> bool:
    if pos == "a":
        return synset.lexfile in ("noun.attribute", "noun.state", "noun.feeling", "noun.cognition")
    # A verb made from the noun (union, unionize) is seldom the event that the noun names.
    return synset.lexfile in _EVENT_FILES and len(word) <= len(noun) + 1
