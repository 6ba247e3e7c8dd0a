"""Preferences among senses and words, by domain."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import attrs

from mapping_rules.rules import LexicalRule, SlotMap
from nlcs.concept import Concept
from nlcs.features import FeatureStructure
from nlcs.tokens import Span, Token
from ontology_data.counts import CountTables
from ontology_data.domains import DOMAINS, GENERAL, guess_domain

__all__ = ["DOMAINS", "GENERAL", "Preferences", "SentenceRanking"]

_IN_DOMAIN = -0.8
_OUT_OF_DOMAIN = 1.2


@attrs.frozen
class Preferences:
    """One language's preferences. `domain_of` gives the domain of a concept."""

    domain_of: Callable[[str], str | None]
    shipped: CountTables

    def guess_domain(self, tokens: Sequence[Token]) -> str:
        """The domain that a sentence most likely belongs to."""
        return guess_domain(tokens, self.shipped.row)

    def ranking(self, domain: str, tokens: Sequence[Token] = ()) -> SentenceRanking:
        """The preferences within one sentence. `tokens` are given when it is being read."""
        return SentenceRanking(self, domain)


@attrs.frozen
class SentenceRanking:
    """Costs of senses, words and markers in one sentence."""

    preferences: Preferences
    domain: str

    def read_cost(self, rule: LexicalRule, span: Span | None) -> float:
        domain = rule.domain or self.preferences.domain_of(rule.concept)
        return (rule.read_cost or 0.0) + self._domain_cost(domain)

    def say_cost(self, rule: LexicalRule, concept: Concept, head: Concept | None) -> float:
        return (rule.say_cost or 0.0) + self._domain_cost(rule.domain)

    def link_cost(
        self,
        head: LexicalRule,
        link: SlotMap,
        dependent: FeatureStructure,
        rivals: Sequence[SlotMap],
    ) -> float:
        return 0.0

    def _domain_cost(self, domain: str | None) -> float:
        if not domain or domain == GENERAL:
            return 0.0
        return _IN_DOMAIN if domain == self.domain else _OUT_OF_DOMAIN
