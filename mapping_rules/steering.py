"""A ranking bent by what a text has already chosen, or by what a caller rules out."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Final

from mapping_rules.rules import LexicalRule, Ranking, SlotMap
from nlcs.concepts.concept import Concept
from nlcs.syntax.features import FeatureStructure
from nlcs.syntax.tokens import Span

_SAME_SENSE: Final = -1.5
_SAME_WORD: Final = -6.0
_RULED_OUT: Final = 50.0


class Steered:
    """Favours the `senses` of words and the `words` of concepts, and shuns `avoided` pairs."""

    def __init__(
        self,
        base: Ranking,
        senses: Mapping[str, str] | None = None,
        words: Mapping[str, str] | None = None,
        avoided: Collection[tuple[str, str]] = (),
    ) -> None:
        self.base, self.avoided = base, avoided
        self.senses: Mapping[str, str] = {} if senses is None else senses
        self.words: Mapping[str, str] = {} if words is None else words

    def read_cost(self, rule: LexicalRule, span: Span | None) -> float:
        bonus = _SAME_SENSE if self.senses.get(rule.word) == rule.concept else 0.0
        return self.base.read_cost(rule, span) + bonus + self._penalty(rule)

    def say_cost(self, rule: LexicalRule, concept: Concept, head: Concept | None) -> float:
        bonus = _SAME_WORD if self.words.get(rule.concept) == rule.word else 0.0
        return self.base.say_cost(rule, concept, head) + bonus + self._penalty(rule)

    def link_cost(
        self,
        head: LexicalRule,
        link: SlotMap,
        dependent: FeatureStructure,
        rivals: Sequence[SlotMap],
    ) -> float:
        return self.base.link_cost(head, link, dependent, rivals)

    def _penalty(self, rule: LexicalRule) -> float:
        return _RULED_OUT if self.avoided and (rule.concept, rule.word) in self.avoided else 0.0
