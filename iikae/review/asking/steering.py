"""Read a sentence as its writer said it was meant."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import attrs

from analyzer.guide import Advice
from iikae.engine.pipeline import Pipeline
from iikae.engine.reading import Analysis, Reader
from iikae.review.asking.answers import UNSURE, Answers
from iikae.review.asking.links import code, links
from iikae.review.asking.phrasebook import phrasebook
from iikae.review.asking.rivals import SEARCH_MARGIN, Reading, close_readings
from iikae.review.asking.scope import with_plain_scope
from iikae.review.asking.structure import agreeing, agrees
from nlcs.concepts.concept import Concept
from nlcs.syntax.tokens import Token


@attrs.frozen
class AnsweredSentence:
    """A sentence, with the answers that bear on it and all that reading it takes."""

    reader: Reader
    answers: Answers
    text: str
    tokens: Sequence[Token]
    advice: Advice
    domain: str
    senses: Mapping[str, str] = attrs.Factory(dict)

    def analyses(self) -> list[Analysis]:
        """The readings that the answers allow, the best first."""
        said = [a for a in self.answers.given("structure", self.text) if a.choice != UNSURE]
        found = [each.analysis for each in self.readings()] if said else self.read()
        about = {answer.about for answer in said}
        words = self._chosen()
        if not said and not words:
            return found
        # Of the readings that are left, none is a rival if the writer has told them all apart.
        is_settled = bool(said) and len(found) == 1
        return [
            attrs.evolve(
                each,
                doubts=tuple(each.interpretation.doubts)
                if is_settled and not each.reading.glued
                else each.doubts,
                confirmed=frozenset(
                    span
                    for rule, span in each.interpretation.choices
                    if span and words.get(rule.word) == rule.concept
                ),
                settled=frozenset(
                    node.span
                    for node in each.concept.walk()
                    if node.span and code(node.span) in about
                ),
            )
            for each in found
        ]

    def readings(self, unsure: bool = False) -> list[Reading]:
        """The close readings that the answers leave. With `unsure`, a skipped question counts."""
        language = self.reader.language.code
        given = self.answers.given("structure", self.text)
        said = [answer for answer in given if unsure or answer.choice != UNSURE]
        analyses = self.read(margin=SEARCH_MARGIN)
        left = agreeing(close_readings(analyses, phrasebook(language)), said, language)
        if any(not agrees(left[0], answer, language) for answer in said if answer.choice != UNSURE):
            # Context or a chosen word has made the writer's reading a distant one.
            distant = agreeing([Reading(each, links(each)) for each in analyses], said, language)
            return distant[:1]
        return left

    def read(
        self, avoided: Sequence[tuple[str, str]] = (), margin: float | None = None
    ) -> list[Analysis]:
        """The readings with the chosen meanings of words, and without the `avoided` ones."""
        ruled_out = set(avoided)
        for word, concept in self._chosen().items():
            senses = self.reader.rules.lexicon.senses(word)
            categories = {rule.category for rule in senses if rule.concept == concept}
            ruled_out.update(
                (rule.concept, word)
                for rule in senses
                if rule.category in categories and rule.concept != concept
            )
        return self.reader.read(
            self.tokens, self.advice, self.domain, self.senses, ruled_out, margin
        )

    def _chosen(self) -> dict[str, str]:
        choices = self.answers.choices("word", self.text)
        return {word: concept for word, concept in choices.items() if concept != UNSURE}


@attrs.frozen
class AnswerSteering:
    """Answers, as a pipeline consults them."""

    answers: Answers

    def analyses(
        self,
        reader: Reader,
        text: str,
        tokens: Sequence[Token],
        advice: Advice,
        domain: str,
        senses: Mapping[str, str],
    ) -> list[Analysis]:
        read = AnsweredSentence(reader, self.answers, text, tokens, advice, domain, senses)
        return read.analyses()

    def concept_for(self, analysis: Analysis, to: str) -> Concept:
        return with_plain_scope(analysis.concept, analysis.settled, to)


def answers_of(pipeline: Pipeline) -> Answers:
    """The answers that a pipeline honours."""
    steering = pipeline.steering
    return steering.answers if isinstance(steering, AnswerSteering) else Answers()
