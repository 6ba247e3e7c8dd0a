"""Write a part of a sentence's meaning, in the sentence's own words if the language is its own."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator

from iikae.engine.excerpts.hearsay import HEDGE
from iikae.engine.excerpts.restating import restated
from iikae.engine.excerpts.sources import Source
from iikae.engine.excerpts.statement import NOT_REWORDED
from iikae.engine.pipeline import Pipeline
from iikae.engine.writing import TargetLanguage
from nlcs.concepts.concept import Concept
from nlcs.errors import ParaphraseError
from nlcs.syntax.features import FeatureStructure
from ontology_data.languages.spec import language_spec, source_spec
from paraphrase.entailment import phrases
from paraphrase.search import Wording

# The features whose wording the source has already chosen.
_MARKERS = ("PREP",)


class Writer:
    """Writes into one language, or with None into that of each source."""

    def __init__(self, pipeline: Pipeline, to: str | None) -> None:
        self.pipeline, self.to = pipeline, to
        if to is not None:
            pipeline.language(to)

    def write(
        self, source: Source, concept: Concept, quoted: str, required: set[int] | None = None
    ) -> tuple[str, tuple[str, ...]]:
        """A concept's text, and what there is to doubt.

        `quoted` is the source's words for the same concepts, and stands in where the grammar would
        change them. A concept that has been recast needs other words, and only the `required` stay.
        """
        doubts = source.analysis.doubts
        if self.to not in (None, source.sentence.language):
            return self._translate(source, concept, self.to or "")
        if source.is_rough and required is None:
            return quoted, doubts
        if required is None:
            return self._own_words(source, concept, quoted) or quoted, doubts
        wanted = self._words(source, quoted)
        texts = {text: self._words(source, text) for text in self._generate(source, concept)}
        best = min(texts, key=lambda text: _distance(texts[text], wanted), default="")
        needed = Counter(self._words(source, source.phrasing.text(required)))
        if best and needed <= Counter(texts[best]):
            return best, doubts
        return quoted, (*doubts, NOT_REWORDED)

    def headline(self, source: Source, noun: Concept) -> tuple[str, tuple[str, ...]] | None:
        """The text of a noun phrase, if the target has a noun for it."""
        to = self.to or source.sentence.language
        words = self.pipeline.language(to).search(source.analysis.domain).expresser.words(noun)
        if not words or source.is_rough:
            return None
        if to != source.sentence.language:
            text, doubts = self._translate(source, noun, to)
        else:
            text, doubts = next(self._generate(source, noun), ""), source.analysis.doubts
        # A noun phrase is no sentence, so it starts as its noun does.
        noun_first = any(text.lower().startswith(rule.word) for _, rule in words)
        return (text[0].lower() + text[1:] if noun_first else text, doubts) if text else None

    def verb(self, source: Source, clause: Concept) -> str:
        """The word, in the source's language, for a verb that the source leaves unsaid."""
        language = self.pipeline.language(source.sentence.language)
        morphology = language_spec(language.code).morphology
        for _, rule in language.search().expresser.words(clause):
            return morphology.inflect(rule.word, rule.category, "fin", {}) or rule.word
        return ""

    def word(self, source: Source, name: str) -> str:
        """The word for a class in the source's language."""
        lexicon = self.pipeline.knowledge.rules[source.sentence.language].lexicon
        return next(iter(lexicon.words(name))).word

    def separator(self, source: Source) -> str:
        """What stands between two sentences."""
        return language_spec(self.to or source.sentence.language).separator

    def _own_words(self, source: Source, concept: Concept, quoted: str) -> str | None:
        """The first generated text that has the words of the source, their order and commas."""
        is_hedged = any(each.is_a(HEDGE) and not each.span for each in concept.concepts("manner"))
        steered = restated(source, concept, self.word(source, HEDGE) if is_hedged else "")
        comma = language_spec(source.sentence.language).morphology.comma
        wanted, pauses = "".join(quoted.replace(comma, "").split()), _pauses(source, quoted)
        most = len(_pauses(source, source.sentence.text))
        for text in itertools.chain(steered, self._generate(source, concept)):
            is_same = "".join(text.replace(comma, "").split()) == wanted
            is_same &= text.count(comma) >= quoted.count(comma)
            own = _pauses(source, text)
            if is_same and pauses <= own and (source.phrasing.shares_endings or len(own) <= most):
                return text
        return None

    def _translate(self, source: Source, concept: Concept, to: str) -> tuple[str, tuple[str, ...]]:
        sentence = source.sentence
        wording = self.pipeline.language(to).best(
            concept,
            source.analysis.domain,
            sentence.discourse.words,
            complete=source.analysis.complete,
        )
        sentence.discourse.note_words(wording.words)
        result = self.pipeline.write_excerpt(sentence, to, wording)
        return result.text, result.doubts

    def _generate(self, source: Source, concept: Concept) -> Iterator[str]:
        """The concept in each style of its own language, where that loses and guesses nothing."""
        spec, pipeline = language_spec(source.sentence.language), self.pipeline
        try:
            wording = pipeline.language(spec.code).best(
                concept, source.analysis.domain, source.own_words, complete=source.analysis.complete
            )
        except ParaphraseError:
            return
        if not _is_faithful(wording, concept, source):
            return
        _keep_markers(wording.structure, source)
        for style in spec.styles or [pipeline.style]:
            text = TargetLanguage(spec, pipeline.knowledge, pipeline.domain, style).text(wording)
            if not text.problems:
                yield text.text

    @staticmethod
    def _words(source: Source, text: str) -> list[str]:
        tokens = source_spec(source.sentence.language).morphology.tokenize(text)
        return [token.text.casefold() for token in tokens if token.kind != "punctuation"]


def _is_faithful(wording: Wording, concept: Concept, source: Source) -> bool:
    """Whether a wording loses nothing, and has no other word where the source's would do."""
    placed = not any("related" in node.fillers for node in phrases(concept))
    read = [rule for rule, _ in source.analysis.interpretation.choices]
    uses, words = {(r.concept, r.category) for r in read}, {(r.concept, r.word) for r in read}
    own = all(
        (rule.concept, rule.word) in words or (rule.concept, rule.category) not in uses
        for rule in wording.words
    )
    return placed and own and all(step.safe for step in wording.steps)


def _pauses(source: Source, text: str) -> set[int]:
    """How many words stand before each mark of punctuation."""
    tokens = source_spec(source.sentence.language).morphology.tokenize(text)
    counts = itertools.accumulate(token.kind != "punctuation" for token in tokens)
    return {n for n, token in zip(counts, tokens, strict=True) if token.kind == "punctuation"}


def _distance(one: list[str], other: list[str]) -> int:
    return (Counter(one) - Counter(other)).total() + (Counter(other) - Counter(one)).total()


def _keep_markers(structure: FeatureStructure, source: Source) -> None:
    """A slot does not say whether a place was "on" or "at", but the source does."""
    for _, part in structure.parts():
        original = source.phrasing.structures.get(part.span or (0, 0))
        governor = source.phrasing.structures.get(structure.span or (0, 0))
        unmoved = governor is not None and any(each is original for _, each in governor.parts())
        if original and governor and unmoved and governor.atom("CAT") == structure.atom("CAT"):
            for name in _MARKERS:
                if name in part.features and name in original.features:
                    part.features[name] = original.features[name]
        _keep_markers(part, source)
