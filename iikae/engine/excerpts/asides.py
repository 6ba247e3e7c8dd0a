"""Find non-restrictive modifiers, which a summary can always drop.

Concepts do not record commas or capitals, so this reads the source's tokens: "Tom, who lives in
Paris," and the title in "Prime Minister Lee" describe a thing without identifying it.
"""

from __future__ import annotations

from collections.abc import Iterator

from iikae.engine.excerpts.phrasing import Phrasing
from iikae.engine.excerpts.titles import Titles
from nlcs.concepts.concept import Concept
from nlcs.syntax.tokens import Span
from paraphrase import operators as ops
from paraphrase.entailment import (
    Context,
    below,
    has,
    is_any,
    is_clause,
    is_condition,
    is_name,
    is_negative,
    is_ranked,
    parts,
    phrases,
    subject_slot,
    within,
)
from paraphrase.omission import DETAILS, qualifies


class Asides:
    """The `spans` of one sentence's non-restrictive modifiers, and the spans of its `names`."""

    def __init__(
        self, sentence: Concept, names: set[Span | None], titles: Titles, phrasing: Phrasing
    ) -> None:
        self._phrasing, self.titles = phrasing, titles.spans
        self.names = names | titles.bearers
        found = [
            each
            for node in phrases(sentence)
            for each in (self._afterthoughts(node) if is_clause(node) else self._set_off(node))
        ]
        found += _stray_dates(sentence, Context(), False)
        self.spans = titles.spans | {each.span for each in found if each.span}

    def is_proper(self, noun: Concept) -> bool:
        """Whether a noun is a name."""
        is_known = noun.span in self.names and not noun.is_open
        return is_known or noun.is_a("*string") or self.title(noun) is not None

    def title(self, noun: Concept) -> Concept | None:
        """The description that stands before a name."""
        return next((each for each in noun.concepts("modifier") if each.span in self.titles), None)

    def _afterthoughts(self, clause: Concept) -> Iterator[Concept]:
        """A clause's reasons and concessions that lie outside its negation and modality."""
        is_main = "connector" not in clause.fillers and subject_slot(clause) in clause.fillers
        for slot, child in parts(clause):
            if slot not in DETAILS or is_negative(child) or qualifies(child):
                continue
            if has(child, "connector", "*despite-link"):
                yield child
            elif _precedes(child, clause):
                if is_main and has(child, "connector", "*because-link", "*although-link"):
                    yield child
            elif self._phrasing.is_set_off(child) and self._adds(slot, child):
                yield child

    @staticmethod
    def _adds(slot: str, phrase: Concept) -> bool:
        if slot == "instrument" or has(phrase, "connector", "*with-link"):
            return "relative" in phrase.fillers
        return has(phrase, "connector", *ops.FACTIVE, *ops.ADDING)

    def _set_off(self, noun: Concept) -> list[Concept]:
        is_named = self.is_proper(noun) or is_name(noun) or has(noun, "enclosure", "*labelled")
        return [
            child
            for slot, child in parts(noun)
            if _precedes(noun, child) and not is_condition(child)
            if (is_named and child.is_a("*time") and slot != "owner")
            or (
                (slot in ("relative", "property") or self._adds(slot, child))
                and self._phrasing.is_set_off(child)
            )
        ]


def _stray_dates(node: Concept, context: Context, is_dated: bool) -> Iterator[Concept]:
    """Dates that the parse attached to a noun, where they could be cut if attached to the verb."""
    if is_clause(node):
        inner = within(node, context)
        is_dated = inner.open and inner.episodic and not is_any(node, ops.OPPOSING)
    for slot, child in parts(node):
        is_day = slot in ("time", "duration") and is_any(child, ops.DAYS)
        is_setting = (is_day or has(child, "connector", "*after-link")) and _precedes(node, child)
        if is_setting and is_dated and not (is_clause(node) or is_ranked(node) or qualifies(child)):
            yield child
        yield from _stray_dates(child, below(node, slot, child, context), is_dated)


def _precedes(one: Concept, other: Concept) -> bool:
    return (one.span or (0, 0)) < (other.span or (0, 0))
