"""Plant one fault in a translation. Nothing here knows how translations are compared."""

import random
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from iikae.engine.pipeline import Sentence
from nlcs.syntax.tokens import Span

# A dropped or an added piece has at least this many content words.
_LEAST_WORDS = 3
_BOUNDARY = {
    "en": re.compile(r"(?<=[,;.:]) | (?=(?:and|but|if|when|because|so that|which|unless) )"),
    "ja": re.compile(r"(?<=[、。])"),
}
_JOINT = {"en": " ", "ja": ""}
_COMMA = {"en": ",", "ja": "、"}
_AUXILIARY = "is|are|was|were|will|must|should|may"
# The first group that matches anywhere is used: a negation is taken out if there is one.
_FLIPS = {
    "en": (
        ((r"\bcannot\b|\bcan't", "can"), (r"\b[Dd]o(?: not|n't) ", ""), (r" not\b| never\b", "")),
        ((rf"\b({_AUXILIARY}) ", r"\1 not "), (r"\bcan ", "cannot ")),
        ((r"^([A-Z][a-z]+[^s ])(?= (?:the|an?|this) )", lambda m: f"Do not {m[1].lower()}"),),
        ((r"^([A-Z][a-z]+[^s])s(?= (?:the|an?|all) )", lambda m: f"Does not {m[1].lower()}"),),
    ),
    "ja": (
        (
            (r"(?<!なり)(?<!しれ)(?<!いけ)(?<!はあり)ません(?!でし)", "ます"),
            ("しないで", "して"),
            ("しない(?!で)", "する"),
            ("(?<=され|でき|てい)ない", "る"),
        ),
        (
            ("ます(?=[。が]|$)", "ません"),
            ("してください", "しないでください"),
            ("です(?=。|$)", "ではありません"),
            ("する(?=場合|と、)", "しない"),
        ),
    ),
}
_NUMBER = re.compile(r"(?<![A-Za-z0-9_.%$])[0-9]+(?![A-Za-z0-9_$])")


class Text(NamedTuple):
    """A translation, with the spans of its content words and of the nouns among them."""

    text: str
    language: str
    content: list[Span]
    nouns: list[Span]

    @classmethod
    def of(cls, text: str, language: str, sentences: Sequence[Sentence]) -> "Text":
        words = [
            (rule, (span[0] + each.span[0], span[1] + each.span[0]))
            for each in sentences
            for rule, span in each.analyses[0].interpretation.choices
            if span and rule.concept not in ("*set", "*fragments", "*var")
        ]
        nouns = [span for rule, span in words if rule.category == "n" and rule.word[0] != "@"]
        return cls(text, language, [span for _, span in words], nouns)

    def clauses(self) -> list[Span]:
        """The pieces between commas, conjunctions and stops that say enough."""
        gaps = [match.span() for match in _BOUNDARY[self.language].finditer(self.text)]
        starts, ends = [0, *(end for _, end in gaps)], [*(at for at, _ in gaps), len(self.text)]
        return [
            (start, end)
            for start, end in zip(starts, ends, strict=True)
            if sum(start <= at < end for at, _ in self.content) >= _LEAST_WORDS
        ]


Planter = Callable[[Text, Sequence[Text], random.Random], str | None]


def drop_clause(text: Text, others: Sequence[Text], chance: random.Random) -> str | None:
    clauses = [
        (start, end)
        for start, end in text.clauses()
        if any(not start <= at < end for at, _ in text.content)
    ]
    if not clauses:
        return None
    start, end = chance.choice(clauses)
    before, after = text.text[:start].rstrip(), text.text[end:].lstrip()
    if not after:
        return before.rstrip(",;、.。:") + text.text[-1] * (text.text[-1] in ".。")
    return f"{before}{_JOINT[text.language]}{after}" if before else after[0].upper() + after[1:]


def flip_negation(text: Text, others: Sequence[Text], chance: random.Random) -> str | None:
    for group in _FLIPS[text.language]:
        found = [(match, new) for old, new in group for match in re.finditer(old, text.text)]
        if found:
            match, new = chance.choice(found)
            written = new(match) if callable(new) else match.expand(new)
            return text.text[: match.start()] + written + text.text[match.end() :]
    return None


def change_number(text: Text, others: Sequence[Text], chance: random.Random) -> str | None:
    found = list(_NUMBER.finditer(text.text))
    if not found:
        return None
    match = chance.choice(found)
    number = int(match[0]) + chance.randint(1, 9)
    return f"{text.text[: match.start()]}{number}{text.text[match.end() :]}"


def add_phrase(text: Text, others: Sequence[Text], chance: random.Random) -> str | None:
    """A clause of another translation, at the start or at a boundary of this one."""
    donor = chance.choice([each for each in others if each is not text and each.clauses()])
    start, end = chance.choice(donor.clauses())
    phrase = donor.text[start:end].rstrip(",;、.。: ") + _COMMA[text.language]
    gaps = (match.end() for match in _BOUNDARY[text.language].finditer(text.text))
    at = chance.choice([0, *(each for each in gaps if each < len(text.text))])
    return f"{text.text[:at]}{phrase}{_JOINT[text.language]}{text.text[at:]}"


def wrong_term(text: Text, others: Sequence[Text], chance: random.Random) -> str | None:
    """A noun of another translation, and so of the same field, in place of any noun."""
    donor = chance.choice([each for each in others if each.nouns])
    new = donor.text[slice(*chance.choice(donor.nouns))]
    if not text.nouns or new.lower().removesuffix("s") in text.text.lower():
        return None
    start, end = chance.choice(text.nouns)
    return text.text[:start] + new + text.text[end:]


PLANTERS: dict[str, Planter] = {
    "dropped clause": drop_clause,
    "flipped negation": flip_negation,
    "changed number": change_number,
    "added phrase": add_phrase,
    "wrong term": wrong_term,
}


def planted(texts: Sequence[Text], each: int, seed: int) -> list[tuple[str, int, str]]:
    """Up to `each` faults of every kind: the kind, the number of the text, and the faulty text."""
    chance, faults = random.Random(seed), []
    for kind, plant in PLANTERS.items():
        own: list[tuple[str, int, str]] = []
        for number in chance.sample(range(len(texts)), len(texts)):
            if len(own) < each and (faulty := plant(texts[number], texts, chance)):
                own.append((kind, number, faulty))
        faults += own
    return faults
