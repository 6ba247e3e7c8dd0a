"""Preferences among senses, words and markers: the lexicon's own order, bent by counts.

The shipped counts bend the lexicon's costs, and a user's own counts bend the result.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Final

import attrs

from mapping_rules.lexicon import SHADOWED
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

SENSES, WORDS, MARKERS = "senses", "words", "markers"
# For a key and one of its outcomes: how each feature of a context scales its odds, in percent.
SENSE_ODDS, WORD_ODDS = "sense-odds", "word-odds"
EVEN_ODDS: Final = 100.0
# Rule files of the first format count the outcomes beside each neighbour instead.
SENSES_NEAR, WORDS_NEAR = "senses-near", "words-near"
# Outcomes among senses: no sense was found in the translation; the word's parts were.
UNEXPLAINED, SPLIT = "@unexplained", "@split"
# In place of an outcome: how many independent products the counts come from.
PRODUCTS: Final = "@products"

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
# With so many products behind them, counts add this much more to the cost of a noun, and both the
# handicap and the weight of loose sightings are this much less. A verb's frames keep the last word.
_ENOUGH_PRODUCTS, _MORE_ADDED, _EASING = 4, 1.5, 0.5
_MOST_HANDICAPPED: Final = 3.0
# Against a user's counts, the shipped ones weigh as much as this many sightings.
_SHIPPED_AS_PRIOR: Final = 3.0
# A user's text is small beside the shipped corpora, and more like what comes next.
_OWN_DOMAIN_WEIGHT: Final = 10.0
_MARKER_PRIOR, _MARKER_SCALE, _MOST_MARKER_COST = 2.0, 0.3, 1.0


class _Scale:
    """How a cost turns into odds, and the most that counts may add to it.

    The limit leaves the last word to case frames and restrictions. Sightings count less by
    `handicap` for each unit of the lexicon's cost, so that only a clear majority overturns it.
    The more products bear out the counts, the higher the limit and the less the handicap.
    """

    def __init__(self, odds: float, most_added: float, handicap: float) -> None:
        self.odds, self.most_added, self.handicap = odds, most_added, handicap

    def cost(
        self, base: float, start: float, outcome: str, row: Row, near: Row, is_noun: bool
    ) -> float:
        """The cost `start` as some counts bend it. `base` is the cost in the lexicon."""
        if not row:
            return start
        strength = min(max(row.get(PRODUCTS, 1.0) - 1, 0.0) / (_ENOUGH_PRODUCTS - 1), 1.0)
        loose_share = _UNEXPLAINED_SHARE * (1 - _EASING * strength)
        prior = _PRIOR + loose_share * row.get(UNEXPLAINED, 0.0)
        best = 0.0
        for name, count in row.items():
            if count > best and name != UNEXPLAINED and name != PRODUCTS:
                best = count
        own = prior * math.exp(-self.odds * max(start, _IN_DOMAIN))
        # A sense that a higher layer hides keeps its handicap, so that a user's own stays ahead.
        handicap = self.handicap * (
            1.0 if base >= SHADOWED + _IN_DOMAIN else 1 - _EASING * strength
        )
        weight = math.exp(-handicap * min(max(base, _IN_DOMAIN), _MOST_HANDICAPPED))
        share = (weight * row.get(outcome, 0.0) + own) / (best + prior)
        if near:
            share = (weight * near.get(outcome, 0.0) + _PRIOR_IN_CONTEXT * share) / (
                max(near.values()) + _PRIOR_IN_CONTEXT
            )
        cost = -math.log(share) / self.odds if share else start
        most = max(start, 0.0) + self.most_added + (_MORE_ADDED * strength if is_noun else 0.0)
        return min(max(cost, _IN_DOMAIN), most)


_READING: Final = _Scale(1.5, 0.9, 0.25)
_SAYING: Final = _Scale(4.0, 1.0, 1.5)


@attrs.frozen
class Preferences:
    """One language's preferences. `domain_of` gives the domain of a concept."""

    domain_of: Callable[[str], str | None]
    shipped: Counts | CountTables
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
        self._sources: list[Counts | CountTables] = [preferences.shipped]
        self._sources += [preferences.own] if self._has_own else []
        self._in_context: dict[object, list[tuple[Row, Row]]] = {}

    def row(self, table: str, key: str) -> Row:
        """The counts of a key in this domain."""
        key = f"{self.domain} {key}"
        return self.preferences.row(table, key) if self._has_own else self._shipped.row(table, key)

    def lexicon_cost(self, rule: LexicalRule) -> float:
        """What a sense costs in this domain before any counts."""
        domain = rule.domain or self._domain_of(rule.concept)
        return (rule.read_cost or 0.0) + self._domain_cost(domain)

    def read_cost(self, rule: LexicalRule, span: Span | None) -> float:
        cost = base = self.lexicon_cost(rule)
        if _is_counted(rule) and not fixed_words(rule):
            for row, near in self._senses(sense_key(rule), span):
                cost = _READING.cost(base, cost, rule.concept, row, near, rule.category == NOUN)
        return cost

    def attested(self, rule: LexicalRule) -> float:
        """The share of a word's sightings that bore out a sense. With none, it is a half."""
        row = self.row(SENSES, sense_key(rule))
        loose = row.get(UNEXPLAINED, 0.0) + row.get(SPLIT, 0.0)
        sightings = sum(row.values(), 0.0) - row.get(PRODUCTS, 0.0)
        return (row.get(rule.concept, 0.0) + 0.5) / (
            sightings - (1 - _UNEXPLAINED_SHARE) * loose + 1
        )

    def say_cost(self, rule: LexicalRule, concept: Concept, head: Concept | None) -> float:
        cost = base = (rule.say_cost or 0.0) + self._domain_cost(rule.domain)
        if not is_built_in(rule):
            return min(base, _IN_DOMAIN)
        for row, near in self._words(word_key(rule), concept, head) if _is_counted(rule) else []:
            # Counting misses most idioms, so it is no evidence against one that it never saw.
            if spelled(rule) in row or base > 0 or not fixed_words(rule):
                cost = _SAYING.cost(base, cost, spelled(rule), row, near, rule.category == NOUN)
        return cost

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

    def _senses(self, key: str, span: Span | None) -> list[tuple[Row, Row]]:
        """Each source's counts of a word's senses in its context, and beside its neighbours."""
        place: object = (key, span)
        found = self._in_context.get(place)
        if found is None:
            found = self._in_context[place] = []
            key = f"{self.domain} {key}"
            for source in self._sources:
                row = source.row(SENSES, key)
                inside = self._inside(span) if row else []
                if not inside:
                    found.append((row, {}))
                    continue
                if len(rivals_in(row)) > 1:
                    row = _scaled(source, SENSE_ODDS, key, row, context(self.tokens, inside[0]))
                words = neighbours(self.tokens, inside[0], inside[-1] + 1)
                found.append((row, _beside(source, SENSES_NEAR, key, words)))
        return found

    def _words(self, key: str, concept: Concept, head: Concept | None) -> list[tuple[Row, Row]]:
        """Each source's counts of a concept's words, given its head and its dependents."""
        key = f"{self.domain} {key}"
        if not any(source.row(WORDS, key) for source in self._sources):
            return []
        others = ([head] if head else []) + [child for _, child in children_of(concept)]
        names = [other.kind.name for other in others]
        place: object = (key, *names)
        found = self._in_context.get(place)
        if found is None:
            found = self._in_context[place] = [
                (
                    _scaled(source, WORD_ODDS, key, source.row(WORDS, key), names),
                    _beside(source, WORDS_NEAR, key, names),
                )
                for source in self._sources
            ]
        return found

    def _inside(self, span: Span | None) -> list[int]:
        if span is None:
            return []
        return [at for at, token in enumerate(self.tokens) if span[0] <= token.start < span[1]]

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


def rivals_in(row: Row) -> list[str]:
    """The senses or the words that a row counts."""
    return [outcome for outcome in row if outcome not in (UNEXPLAINED, SPLIT, PRODUCTS)]


def context(tokens: Sequence[Token], at: int) -> list[str]:
    """The features of the word that starts at a token.

    They are its form (=), the tokens before (<) and after (>) it, the words close by (~),
    and all the words of its sentence.
    """
    cues = [cue(token) for token in tokens]
    found = [f"={tokens[at].text.lower()}"]
    found.append(f"<{cues[at - 1] if at else ''}")
    found.append(f">{cues[at + 1] if at + 1 < len(cues) else ''}")
    for other, token in enumerate(tokens):
        if other != at and token.kind == "word":
            found.append(cues[other])
            if abs(other - at) <= _WINDOW:
                found.append(f"~{cues[other]}")
    return list(dict.fromkeys(found))


def _scaled(
    source: Counts | CountTables, table: str, key: str, row: Row, features: list[str]
) -> Row:
    """The counts of a key, shared out anew by the odds of each outcome in a context."""
    rivals = rivals_in(row)
    if len(rivals) < 2:
        return row
    scaled, before, after = dict(row), 0.0, 0.0
    for outcome in rivals:
        odds = source.row(table, f"{key} {outcome}")
        for feature in features if odds else []:
            scaled[outcome] *= odds.get(feature, EVEN_ODDS) / EVEN_ODDS
        before, after = before + row[outcome], after + scaled[outcome]
    for outcome in rivals if after else []:
        scaled[outcome] *= before / after
    return scaled


def _beside(source: Counts | CountTables, table: str, key: str, others: list[str]) -> Row:
    return _sum([source.row(table, f"{key} {other}") for other in others])


def neighbours(tokens: Sequence[Token], first: int, last: int) -> list[str]:
    """The words around a run of tokens."""
    around = (*tokens[max(first - _WINDOW, 0) : first], *tokens[last : last + _WINDOW])
    return list(dict.fromkeys([cue(token) for token in around if token.kind == "word"]))


def _marker(link: SlotMap) -> str:
    return COMPOUND if link.function == COMPOUND else link.pattern.get("PREP", "")


def is_built_in(rule: LexicalRule) -> bool:
    """Counts rank only what we ship. What a user wrote stands as written."""
    return rule.compiled or rule.learned or rule.origin.file.startswith(_FOLDERS)


def _is_counted(rule: LexicalRule) -> bool:
    return is_built_in(rule) and rule.read_cost is not None and not rule.guarded


def _sum(rows: list[Row], later_weight: float = 1.0) -> Row:
    total: dict[str, float] = {}
    for number, row in enumerate(rows):
        for outcome, count in row.items():
            total[outcome] = total.get(outcome, 0.0) + count * (later_weight if number else 1.0)
    return total
