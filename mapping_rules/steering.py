"""A ranking bent by what a text has already chosen, or by what a caller rules out."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

import attrs

from mapping_rules.rules import LexicalRule, Ranking, SlotMap
from nlcs.concept import Concept
from nlcs.features import FeatureStructure
from nlcs.tokens import Span

_SAME_SENSE = -1.5
_SAME_WORD = -6.0
_RULED_OUT = 50.0


@attrs.frozen
class Steered:
    """Favours the `senses` of words and the `words` of concepts, and shuns `avoided` pairs."""

    base: Ranking
    senses: Mapping[str, str] = attrs.Factory(dict)
    words: Mapping[str, str] = attrs.Factory(dict)
    avoided: Collection[tuple[str, str]] = ()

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
