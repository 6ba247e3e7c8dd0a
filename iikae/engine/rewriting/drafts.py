"""A sentence's draft, and what it asks of any wording that would replace it."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import attrs

from iikae.engine.reading import Analysis
from iikae.engine.register import INTERFACE
from iikae.engine.rewriting import placeholders
from iikae.engine.rewriting.form import RESERVED
from iikae.engine.rewriting.request import Request, Suggestion
from iikae.engine.trust.checks import TO_COMPLETE
from iikae.engine.writing import describe
from iikae.results import Loss, Translation
from nlcs.syntax.tokens import Span
from ontology_data.languages.spec import language_spec
from ontology_data.layers import labels
from ontology_data.layers.preferences import GENERAL, fixed_words, is_built_in
from ontology_data.layers.snapshots import INSTALLED
from paraphrase.comparison import Comparison
from paraphrase.search import Step, Wording

if TYPE_CHECKING:
    from iikae.engine.pipeline import Sentence

_MOST_SUGGESTIONS = 4


@attrs.frozen(slots=False)
class Draft:
    """What the rules alone make of a sentence, with all doubts but that of its risk.

    The `reading_doubts` among them hold for any wording.
    """

    sentence: Sentence
    analysis: Analysis
    wording: Wording
    translation: Translation
    to: str
    style: str
    budget: int
    reading_doubts: tuple[str, ...]
    is_excerpt: bool = False

    @property
    def is_binding(self) -> bool:
        """Whether it is a label or an idiom, or the user has shaped more of it than its words."""
        return (
            bool(self.analysis.settled)
            or any(map(self.analysis.concept.is_a, labels.PARENTS.values()))
            or self._has_idiom()
            or any(map(_is_users, self.wording.steps))
            or any(TO_COMPLETE in rule.features for rule in self.wording.words)
        )

    @functools.cached_property
    def vouched(self) -> frozenset[Span]:
        """The source words that the user's glossary, rules or answers have translated."""
        said = {rule.concept for rule in self.wording.words if not is_built_in(rule)}
        spans = [node.span for node in self.wording.concept.walk() if node.concept_name in said]
        spans += [s for rule, s in self.analysis.interpretation.choices if not is_built_in(rule)]
        return self.analysis.confirmed.union(filter(None, spans))

    @functools.cached_property
    def request(self) -> Request | None:
        """What to ask a model, or None if the sentence cannot be put to one."""
        source, draft, style = self.sentence.text, self.translation.text, self.style
        terms = self._suggestions(sorted(self.vouched))
        carried = (
            part
            for part in placeholders.literals(source)
            if placeholders.places(draft, part)
            and not any(part in source[slice(*span)] for span, _ in terms)
        )
        assigned = placeholders.assign(carried)
        if assigned is None or RESERVED.search(source + draft):
            return None
        tags = [
            self._register(),
            *[style] * (style in language_spec(self.to).styles),
            *self._mood(),
        ]
        languages = self.sentence.language, self.to
        return Request(source, draft, languages, tuple(tags), assigned, terms)

    def replaced(self, text: str, comparison: Comparison) -> Translation:
        """The translation with another wording, whose differences join the losses."""
        draft = self.translation
        if text == draft.text:
            return draft
        losses = (Loss(each.kind, None, each.source_span) for each in comparison.differences)
        # What the draft had to guess, any wording has guessed.
        guesses = (describe(s, self.to) for s in self.wording.steps if _is_guess(s))
        doubts = tuple(dict.fromkeys((*self.reading_doubts, *guesses)))
        return Translation(draft.source, text, (*draft.losses, *losses), doubts, comparison.matches)

    def suggestions_for(
        self, comparison: Comparison, given: tuple[Suggestion, ...]
    ) -> tuple[Suggestion, ...]:
        """The `given` ones, and the draft's words for what a proposal got wrong, if it has any."""
        wrong = [each.source_span for each in comparison.serious if each.source_span]
        kinds = {token.start: token.kind for token in self.sentence.tokens}
        spans = (
            old
            for old, _ in self.translation.alignment
            if _touches(old, wrong) and kinds.get(old[0]) == "word"
        )
        found = self._suggestions([*(span for span, _ in given), *spans])
        return found[: len(given) + _MOST_SUGGESTIONS] if len(found) > len(given) else ()

    def lost_answer(self, text: str) -> str | None:
        """Why a wording does not keep a sense that the writer chose, if it does not."""
        for (start, end), words in self._suggestions(sorted(self.analysis.confirmed)):
            if words.casefold() not in text.casefold():
                return f'"{self.sentence.text[start:end]}" must be "{words}"'
        return None

    def _suggestions(self, spans: Iterable[Span]) -> tuple[Suggestion, ...]:
        found: list[Suggestion] = []
        for span in spans:
            written = [new for old, new in self.translation.alignment if old == span]
            if written and not _touches(span, [each.span for each in found]):
                found.append(Suggestion(span, self.translation.text[slice(*written[0])]))
        return tuple(found)

    def _has_idiom(self) -> bool:
        """Outside manuals the model takes a set phrase word by word, and each word matches."""
        rules = (rule for rule, _ in self.analysis.interpretation.choices)
        return self.analysis.domain == GENERAL and any(
            " " in rule.word or rule.is_bound or fixed_words(rule) for rule in rules
        )

    def _register(self) -> str:
        if self.sentence.register == INTERFACE:
            return "interface"
        return "everyday" if self.analysis.domain == GENERAL else "prose"

    def _mood(self) -> Iterator[str]:
        """The draft has settled this from the whole document, which a model does not see."""
        if self.sentence.register == INTERFACE:
            return
        moods = [mood for node in self.wording.concept.walk() for mood in node.concepts("mood")]
        if any(mood.is_a("*imperative") for mood in moods):
            yield "command"
        elif moods and not self.analysis.reading.glued:
            yield "statement"


def _is_guess(step: Step) -> bool:
    return step.rule == "inference" and not step.safe


def _is_users(step: Step) -> bool:
    if step.origin is None:
        return step.rule.endswith(".rewordings")
    return not step.origin.file.startswith(("ontology_data/", str(INSTALLED / "ontology_data")))


def _touches(span: Span, others: Iterable[Span]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)
