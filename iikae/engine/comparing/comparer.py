"""Hand what the comparison of two meanings needs to it, and add the breaches of a glossary."""

from __future__ import annotations

from collections.abc import Sequence

from iikae.engine.comparing.equivalents import Equivalents, load_equivalents
from iikae.engine.comparing.meanings import Meanings
from iikae.engine.comparing.terms import breaches
from iikae.engine.pipeline import Pipeline, Sentence
from nlcs.errors import ParaphraseError
from ontology_data.upper.contrasts import UpperContrasts
from paraphrase.comparison import STRICT, Comparison, compare
from paraphrase.search import Wording

# Spans count from the start of a lone sentence, and from the start of the text of a sequence.
Passage = Sentence | Sequence[Sentence]


class Comparer:
    """Compares translations from one language to another with their sources.

    Keep one for many sentences, since it remembers the words that it has looked up.
    """

    def __init__(
        self, pipeline: Pipeline, source: str, to: str, table: Equivalents | None = None
    ) -> None:
        self._pipeline, self._to = pipeline, to
        table = table or load_equivalents(frozenset((source, to)))
        self._sources = Meanings(pipeline.knowledge, source, to, table)
        self._targets = Meanings(pipeline.knowledge, to, source, table)

    def compare(
        self,
        source: Passage,
        translation: Passage,
        wordings: Sequence[Wording] | None = None,
        tolerance: float = STRICT,
    ) -> Comparison:
        """How a translation differs from its source.

        `wordings` are our own for each source sentence, if they are at hand. They show what the
        paraphrase rules allow, and which of the user's terms apply.
        """
        return self.compare_all(source, [translation], wordings, tolerance)[0]

    def compare_all(
        self,
        source: Passage,
        translations: Sequence[Passage],
        wordings: Sequence[Wording] | None = None,
        tolerance: float = STRICT,
    ) -> list[Comparison]:
        """As `compare`, for each of several translations of one source."""
        sentences = _placed(source)
        own: list[Wording | None] = [*(wordings or (self._wording(s) for _, s in sentences))]
        meaning = self._sources.meaning(sentences, [each and each.concept for each in own])
        comparisons = []
        for translation in map(_placed, translations):
            written = [sentence for _, sentence in translation]
            terms = [
                breach
                for (offset, sentence), wording in zip(sentences, own, strict=True)
                if wording
                for breach in breaches(sentence, offset, wording, written, self._to)
            ]
            other = self._targets.meaning(translation)
            comparisons.append(compare(meaning, other, UpperContrasts(), tolerance, terms))
        return comparisons

    def _wording(self, sentence: Sentence) -> Wording | None:
        try:
            return self._pipeline.wording(sentence, self._to, sentence.analyses[0])
        except ParaphraseError:
            return None


def _placed(passage: Passage) -> list[tuple[int, Sentence]]:
    if isinstance(passage, Sentence):
        return [(0, passage)]
    return [(sentence.span[0], sentence) for sentence in passage]
