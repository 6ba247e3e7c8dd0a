"""Preferences among senses, words and markers: the lexicon's own order, bent by counts."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Final

import attrs

from mapping_rules.rules import LexicalRule, SlotMap
from nlcs.concepts.concept import Concept
from nlcs.concepts.instances import children_of
from nlcs.syntax.features import ROOT, FeatureStructure
from nlcs.syntax.morphology import NOUN
from nlcs.syntax.tokens import Span, Token
from ontology_data.layers.counts import Counts, CountTables, Row
from ontology_data.layers.domains import DOMAINS, GENERAL, cue, guess_domain
from ontology_data.layers.snapshots import INSTALLED

__all__ = ["DOMAINS", "GENERAL", "Preferences", "SentenceRanking"]

SENSES, SENSES_NEAR = "senses", "senses-near"
WORDS, WORDS_NEAR = "words", "words-near"
MARKERS: Final = "markers"
# Outcomes among senses: no sense was found in the translation; the word's parts were.
UNEXPLAINED, SPLIT = "@unexplained", "@split"

# The marker of a noun that has none, as the first part of a compound.
COMPOUND: Final = "NMOD"

# Rules from tables name their file in full, and those from rule files by the package alone.
_FOLDERS: Final = (str(INSTALLED / "ontology_data"), "ontology_data/")
_IN_DOMAIN: Final = -0.8
_OUT_OF_DOMAIN: Final = 1.2
_WINDOW: Final = 3
# The lexicon's first choice starts with this many sightings, and with this share of the
# unexplained ones, since a loose translation is no evidence against it.
_PRIOR, _UNEXPLAINED_SHARE = 3.0, 0.3
_PRIOR_IN_CONTEXT: Final = 2.0
_MOST_HANDICAPPED: Final = 3.0
# Against a user's counts, the shipped ones weigh as much as this many sightings.
_SHIPPED_AS_PRIOR: Final = 3.0
# A user's text is small beside the shipped corpora, and more like what comes next.
_OWN_DOMAIN_WEIGHT: Final = 10.0
_MARKER_PRIOR, _MARKER_SCALE, _MOST_MARKER_COST = 2.0, 0.3, 1.0


class _Scale:
    """How a cost turns into odds, and the most that counts may add to it.

    The limit leaves the last word to case frames and restrictions. Sightings count less by
    `handicap` for each unit of cost, so that only a clear majority overturns the lexicon.
    """

    def __init__(self, odds: float, most_added: float, handicap: float) -> None:
        self.odds, self.most_added, self.handicap = odds, most_added, handicap

    def cost(self, base: float, outcome: str, row: Row, near: Row) -> float:
        if not row:
            return base
        prior = _PRIOR + _UNEXPLAINED_SHARE * row.get(UNEXPLAINED, 0.0)
        best = 0.0
        for name, count in row.items():
            if count > best and name != UNEXPLAINED:
                best = count
        own = prior * math.exp(-self.odds * max(base, _IN_DOMAIN))
        weight = math.exp(-self.handicap * min(max(base, _IN_DOMAIN), _MOST_HANDICAPPED))
        share = (weight * row.get(outcome, 0.0) + own) / (best + prior)
        if near:
            share = (weight * near.get(outcome, 0.0) + _PRIOR_IN_CONTEXT * share) / (
                max(near.values()) + _PRIOR_IN_CONTEXT
            )
        cost = -math.log(share) / self.odds if share else base
        return min(max(cost, _IN_DOMAIN), max(base, 0.0) + self.most_added)


_READING: Final = _Scale(1.5, 0.9, 0.25)
_SAYING: Final = _Scale(4.0, 1.0, 1.5)


@attrs.frozen
class Preferences:
    """One language's preferences. `domain_of` gives the domain of a concept."""

    domain_of: Callable[[str], str | None]
    shipped: CountTables
    own: Counts = attrs.Factory(Counts)

    def extended(self) -> Preferences:
        """A copy for a user's counts to go into."""
        return attrs.evolve(self, own=self.own.copy())

    def guess_domain(self, tokens: Sequence[Token]) -> str:
        """The domain that a sentence most likely belongs to."""
        return guess_domain(tokens, self._pooled)

    def ranking(self, domain: str, tokens: Sequence[Token] = ()) -> SentenceRanking:
        """The preferences within one sentence. `tokens` are given when it is being read."""
        return SentenceRanking(self, domain, tokens)

    def row(self, table: str, key: str) -> Row:
        """The counts of a key. A user's own soon outweigh the shipped ones."""
        shipped, own = self.shipped.row(table, key), self.own.row(table, key)
        if not own or not shipped:
            return own or shipped
        return _sum([own, shipped], min(1.0, _SHIPPED_AS_PRIOR / sum(shipped.values())))

    def _pooled(self, table: str, key: str) -> Row:
        shipped, own = self.shipped.row(table, key), self.own.row(table, key)
        return _sum([shipped, own], _OWN_DOMAIN_WEIGHT) if own else shipped


class SentenceRanking:
    """Costs of senses, words and markers in one sentence."""

    def __init__(self, preferences: Preferences, domain: str, tokens: Sequence[Token] = ()) -> None:
        self.preferences, self.domain, self.tokens = preferences, domain, tokens
        self._domain_of, self._shipped = preferences.domain_of, preferences.shipped
        self._has_own = bool(preferences.own.tables)
        self._near: dict[object, Row] = {}

    def row(self, table: str, key: str) -> Row:
        """The counts of a key in this domain."""
        key = f"{self.domain} {key}"
        return self.preferences.row(table, key) if self._has_own else self._shipped.row(table, key)

    def lexicon_cost(self, rule: LexicalRule) -> float:
        """What a sense costs in this domain before any counts."""
        domain = rule.domain or self._domain_of(rule.concept)
        return (rule.read_cost or 0.0) + self._domain_cost(domain)

    def read_cost(self, rule: LexicalRule, span: Span | None) -> float:
        base, key = self.lexicon_cost(rule), sense_key(rule)
        row = self.row(SENSES, key) if _is_counted(rule) and not fixed_words(rule) else {}
        near = self._beside(key, span) if row and span else {}
        return _READING.cost(base, rule.concept, row, near)

    def attested(self, rule: LexicalRule) -> float:
        """The share of a word's sightings that bore out a sense. With none, it is a half."""
        row = self.row(SENSES, sense_key(rule))
        loose = row.get(UNEXPLAINED, 0.0) + row.get(SPLIT, 0.0)
        sightings = sum(row.values(), 0.0) - (1 - _UNEXPLAINED_SHARE) * loose
        return (row.get(rule.concept, 0.0) + 0.5) / (sightings + 1)

    def say_cost(self, rule: LexicalRule, concept: Concept, head: Concept | None) -> float:
        base, key = (rule.say_cost or 0.0) + self._domain_cost(rule.domain), word_key(rule)
        if not is_built_in(rule):
            return min(base, _IN_DOMAIN)
        row = self.row(WORDS, key) if _is_counted(rule) else {}
        if not row:
            return base
        others = ([head] if head else []) + [c for _, c in children_of(concept) if c.span]
        near = _sum([self.row(WORDS_NEAR, f"{key} {other.kind.name}") for other in others])
        return _SAYING.cost(base, spelled(rule), row, near)

    def link_cost(
        self,
        head: LexicalRule,
        link: SlotMap,
        dependent: FeatureStructure,
        rivals: Sequence[SlotMap],
    ) -> float:
        if len(rivals) < 2 or not _marker(link) or not is_built_in(head):
            return 0.0
        markers = {_marker(each) for each in rivals} - {""}
        if len(markers) < 2:
            return 0.0
        keys = marker_keys(head.word, dependent.atom(ROOT) or "")
        rows = [self.row(MARKERS, key) for key in keys]
        odds = dict.fromkeys(markers, 0.0)
        for row in rows:
            for marker in markers:
                odds[marker] += math.log(row.get(marker, 0.0) + _MARKER_PRIOR)
        return min(_MARKER_SCALE * (max(odds.values()) - odds[_marker(link)]), _MOST_MARKER_COST)

    def _beside(self, key: str, span: Span) -> Row:
        place: object = (key, span)
        near = self._near.get(place)
        if near is None:
            inside = [n for n, token in enumerate(self.tokens) if span[0] <= token.start < span[1]]
            words = neighbours(self.tokens, inside[0], inside[-1] + 1) if inside else []
            near = self._near[place] = _sum([self.row(SENSES_NEAR, f"{key} {w}") for w in words])
        return near

    def _domain_cost(self, domain: str | None) -> float:
        if not domain or domain == GENERAL:
            return 0.0
        return _IN_DOMAIN if domain == self.domain else _OUT_OF_DOMAIN


def sense_key(rule: LexicalRule) -> str:
    """The key under which the senses of a word compete."""
    return f"{rule.word} {rule.category}"


def word_key(rule: LexicalRule) -> str:
    """The key under which the words of a concept compete: its nouns apart from the rest."""
    return f"{rule.concept} {NOUN}" if rule.category == NOUN else rule.concept


def marker_keys(head: str, dependent: str) -> tuple[str, str, str]:
    """The keys of the markers under a head, over a dependent, and between the two."""
    head, dependent = head.rpartition(" ")[2], dependent.rpartition(" ")[2]
    return f"{head} _", f"_ {dependent}", f"{head} {dependent}"


def fixed_words(rule: LexicalRule) -> list[str]:
    """The particle and the fixed arguments without which a word lacks this sense."""
    found = [each.pattern.get(ROOT, "") for each in rule.maps if each.required]
    return [word for word in (rule.features.get("PRT", ""), *found) if word]


def spelled(rule: LexicalRule) -> str:
    """A word together with its fixed words."""
    return " ".join((rule.word, *fixed_words(rule)))


def neighbours(tokens: Sequence[Token], first: int, last: int) -> list[str]:
    """The words around a run of tokens."""
    around = (*tokens[max(first - _WINDOW, 0) : first], *tokens[last : last + _WINDOW])
    return list(dict.fromkeys([cue(token) for token in around if token.kind == "word"]))


def _marker(link: SlotMap) -> str:
    return COMPOUND if link.function == COMPOUND else link.pattern.get("PREP", "")


def is_built_in(rule: LexicalRule) -> bool:
    """Counts rank only what we ship. What a user wrote stands as written."""
    return rule.compiled or rule.origin.file.startswith(_FOLDERS)


def _is_counted(rule: LexicalRule) -> bool:
    return is_built_in(rule) and rule.read_cost is not None and not rule.guarded


def _sum(rows: list[Row], later_weight: float = 1.0) -> Row:
    total: dict[str, float] = {}
    for number, row in enumerate(rows):
        for outcome, count in row.items():
            total[outcome] = total.get(outcome, 0.0) + count * (later_weight if number else 1.0)
    return total
