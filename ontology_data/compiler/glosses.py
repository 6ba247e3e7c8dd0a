"""Turns JMdict glosses into English words of a wanted part of speech."""

import math
import re
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from .wordnet import Synset, WordNet, word_set

_BRACKETS = re.compile(r"\([^()]*\)")
_PLAIN = re.compile(r"[A-Za-z0-9À-ſ][A-Za-z0-9À-ſ' ./&-]*")
_PLACEHOLDER = re.compile(r"\b(one's|oneself|someone|something|somebody|one|etc|esp|usu|e\.g)\b")
_MODIFIER = re.compile(
    r" (?:of|for|in|on|with|to|by|from|at|that|who|which|where|used|made|as|between|into|"
    r"during|after|before|without|over|under|when|worn|containing) "
)
_EVENT_FILES = frozenset(
    f"noun.{name}"
    for name in word_set(
        "act event process communication cognition state feeling phenomenon possession"
    )
)
_SUFFIXES = {
    "v": [("ership", ""), ("ization", "ize"), ("ification", "ify"), ("ulation", "ulate")],
    "a": [("iness", "y"), ("ness", ""), ("dom", ""), ("ility", "le"), ("ity", ""), ("nce", "nt")],
    "r": [("y", "ily"), ("ic", "ically"), ("le", "ly"), ("", "ly")],
}


class Gloss(NamedTuple):
    text: str
    cost: float  # how much worse a translation than a plain first gloss
    qualified: bool = False  # narrowed by a remark, as in "bank (of a river)"
    noun: str = ""  # the noun from which this verb or adjective was derived


def clean(gloss: str) -> str:
    """The gloss without remarks and alternatives, or nothing if no usable phrase is left."""
    if _PLAIN.fullmatch(gloss) and "." not in gloss:
        return gloss
    gloss = re.sub(r"\bas \((\w+)\) as\b", r"as \1 as", gloss)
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
        self._cost = cache(self._awkwardness)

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
            elif pos == "v" or (derive and self._needs_deriving(text, pos)):
                noun, text = text, self._derive(text, pos)
                # "proof" and "bump" are verbs too, but seldom the ones that the nouns stand for.
                cost += 0.3 if pos != "v" else 0.9 * (noun == text and self._mostly_noun(text))
            elif pos == "n":
                text = re.sub("^(an?|the|one's) ", "", text)
            if text and text not in found:
                # A Latin name in brackets narrows nothing.
                qualified = "(" in raw and bool(re.search(r"\([a-z]", raw))
                found[text] = Gloss(text, cost + self._cost(text, pos), qualified, noun)
                if pos == "n" and (singular := self._singular(text)) and singular not in found:
                    # 唇 is glossed "lips", and is still the word for "lip".
                    found[singular] = Gloss(singular, found[text].cost + 0.1, qualified)
        return sorted(found.values(), key=lambda gloss: gloss.cost)

    def _awkwardness(self, text: str, pos: str) -> float:
        """What a rare word or a long phrase costs beside a familiar word."""
        if pos == "g":
            return 0.0
        known = bool(self._wordnet.senses(text, pos))
        if " " in text:
            placeholder = not known and bool(_PLACEHOLDER.search(text))
            return 0.3 * text.count(" ") + (0.2 if known else 0.35) + 1.5 * placeholder
        if not known:
            return 1.5 if self._wordnet.knows(text) else 0.65
        return max(0.0, 0.8 - 0.25 * math.log(1 + self._wordnet.frequency.get(text, 0)))

    def _needs_deriving(self, text: str, pos: str) -> bool:
        senses = self._wordnet.senses
        return not senses(text, pos) and (pos == "r" or bool(senses(text, "n")))

    def _singular(self, noun: str) -> str | None:
        if " " in noun or not noun.endswith("s") or self._wordnet.senses(noun, "n"):
            return None
        return self._wordnet.base(noun, "n")

    def _mostly_noun(self, word: str) -> bool:
        return 3 * self._wordnet.count(word, "v") <= self._wordnet.count(word, "n")

    def adverbs(self, adjectives: list[Gloss]) -> list[Gloss]:
        """The -ly adverbs of those glosses that have one."""
        found = [g._replace(text=self._derive(g.text, "r")) for g in adjectives[:3]]
        return [gloss for gloss in found if gloss.text.endswith("ly")]

    def head_verbs(self, glosses: list[str]) -> list[Gloss]:
        """Verbs from the last words of compounds: examine, for "medical examination"."""
        compounds = [text for text in map(clean, glosses) if text.count(" ") == 1]
        verbs = self.of([text.split()[1] for text in compounds], "v")
        return [verb._replace(cost=verb.cost + 2, qualified=True) for verb in verbs]

    def _derivation(self, noun: str, pos: str) -> str:
        """The verb, adjective or adverb that means what the gloss does, if there is one."""
        wordnet = self._wordnet
        first, space, rest = noun.partition(" ")
        verb = wordnet.base(first, "v") if pos == "v" and first.endswith("ing") else None
        # "taking a walk" is a gerund; "parking fee" is a compound.
        compound = rest and wordnet.senses(noun, "n") and not wordnet.senses(f"{verb} {rest}", "v")
        if verb and not compound:
            return verb + space + rest
        if pos == "v" and rest.startswith(("of ", "to ", "from ", "into ", "in ", "on ")):
            verb = self._derive(first, "v")  # "return to one's country", "change of plan"
            return verb and f"{verb} {rest.removeprefix('of ')}"
        for ending, new in _SUFFIXES.get(pos, ()):
            word = noun.removesuffix(ending) + new
            if noun.endswith(ending) and len(word) > 2 and wordnet.senses(word, pos):
                return word
        if pos == "r":
            return noun if rest else ""
        votes: dict[str, float] = defaultdict(float)
        for synset, share in wordnet.senses(noun, "n").items():
            for word, target in synset.derived(noun, "+"):
                if target.pos == pos and _same_meaning(noun, synset, word, pos):
                    votes[word] += share * (1 + target.counts.get(word, 0)) ** 0.5
        if votes:
            return max(votes, key=votes.__getitem__)
        if pos == "a":
            forms = [noun + "y", noun + "ful", noun + "ous", noun + "al", noun[:-1] + "ical"]
            return next((form for form in forms if wordnet.senses(form, "a")), "")
        if wordnet.senses(noun, "v"):
            return noun
        return (noun.endswith("s") and wordnet.base(noun, "v")) or ""  # thanks


def _same_meaning(noun: str, synset: Synset, word: str, pos: str) -> bool:
    if pos == "a":
        return synset.lexfile in ("noun.attribute", "noun.state", "noun.feeling", "noun.cognition")
    # A verb made from the noun (union, unionize) is seldom the event that the noun names.
    return synset.lexfile in _EVENT_FILES and len(word) <= len(noun) + 1
