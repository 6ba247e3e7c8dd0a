"""Questions about structure: the statements that tell close readings apart."""

from __future__ import annotations

from collections.abc import Sequence

import attrs

from iikae.review.asking.answers import UNSURE, Answer, Question
from iikae.review.asking.links import LISTED, Phrase, code, statement
from iikae.review.asking.phrasebook import phrasebook
from iikae.review.asking.rivals import Reading
from nlcs.syntax.tokens import Span


def agreeing(
    readings: Sequence[Reading], answers: Sequence[Answer], language: str
) -> list[Reading]:
    """The readings that answers leave. An answer that no reading fits any longer is passed over."""
    left = list(readings)
    for answer in answers:
        if answer.choice == UNSURE:
            # A writer who is not sure leaves the likeliest link in place.
            answer = attrs.evolve(answer, choice=_claim(left[0], answer.about, language))
        left = [each for each in left if agrees(each, answer, language)] or left
    return left


def agrees(reading: Reading, answer: Answer, language: str) -> bool:
    """Whether a reading is as an answer says."""
    return (_claim(reading, answer.about, language) == answer.choice) == answer.true


def _claim(reading: Reading, about: str, language: str) -> str:
    phrases = (phrase for anchor, phrase in reading.links.items() if code(anchor) == about)
    return next((phrase.claim(phrasebook(language)) for phrase in phrases), "")


def structure_question(text: str, language: str, readings: Sequence[Reading]) -> Question | None:
    """The question that rules out most of these readings, whatever its answer."""
    book = phrasebook(language)
    splits: dict[Span, dict[str, list[Phrase]]] = {}
    for anchor in readings[0].links:
        if all(anchor in each.links for each in readings):
            split: dict[str, list[Phrase]] = {}
            for phrase in (each.links[anchor] for each in readings):
                split.setdefault(phrase.claim(book), []).append(phrase)
            if len(split) > 1:
                splits[anchor] = split
    if not splits:
        return None

    def rank(anchor: Span) -> tuple[int, int, Span]:
        groups = splits[anchor].values()
        # Of equal questions, one about a modifier is the easiest to answer.
        awkward = sum(group[0].head is None or group[0].slot == LISTED for group in groups)
        return sum(len(group) ** 2 for group in groups), awkward, anchor

    anchor = min(splits, key=rank)
    phrases = {claim: group[0] for claim, group in splits[anchor].items()}
    rivals = list(phrases.values())
    options = tuple(
        Answer("structure", text, code(anchor), claim, statement(phrase, rivals, text, book))
        for claim, phrase in phrases.items()
    )
    unsure = Answer("structure", text, code(anchor), UNSURE, book.say("prompt", UNSURE))
    prompt = book.say("prompt", "structure")
    return Question("structure", language, text, rivals[0].extent, prompt, options, unsure)
