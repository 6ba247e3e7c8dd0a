"""Find the lexicon's words in a sentence, and pair them with those of its translation."""

from __future__ import annotations

import functools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs

from iikae.engine.reading import parser_for
from mapping_rules.rules import LexicalRule
from nlcs.syntax.tokens import Token
from ontology_data.languages.spec import SourceSpec
from ontology_data.languages.usage import Arc, Tagged
from ontology_data.layers.knowledge import Knowledge
from ontology_data.layers.preferences import fixed_words

_CACHED_PHRASES = 200_000
_OTHER_CATEGORY = 1.5
_FIXED_WORD = -3.0
# A longer pair wins unless its senses are this much less likely for each further token.
_LONGER = -2.5
_DISTANCE = 1.5


class Sense(NamedTuple):
    """A way to read a mention."""

    cost: float
    rule: LexicalRule
    fixed: tuple[str, ...] = ()


@attrs.frozen(eq=False)
class Mention:
    """The tokens from `first` up to `last`, with their senses by concept, the likeliest first."""

    first: int
    last: int
    senses: Mapping[str, Sense]

    @property
    def usual(self) -> LexicalRule:
        """The sense that the lexicon puts first."""
        return next(iter(self.senses.values())).rule

    @property
    def positions(self) -> range:
        """The positions of its tokens."""
        return range(self.first, self.last)


class Sentence(NamedTuple):
    """A sentence as learning sees it."""

    tokens: Sequence[Token]
    words: Sequence[Tagged]
    mentions: Sequence[Mention]


class Link(NamedTuple):
    """Two mentions that translate each other, and the share of each concept in that."""

    ends: tuple[Mention, Mention]
    shares: Mapping[str, float]

    @property
    def concept(self) -> str:
        """The concept with the largest share."""
        return max(self.shares, key=self.shares.__getitem__)


class Skimmer:
    """Reads one language in one domain, without the grammar."""

    def __init__(self, spec: SourceSpec, knowledge: Knowledge, domain: str) -> None:
        self._spec, self._lexicon = spec, knowledge.rules[spec.code].lexicon
        self._ranking = knowledge.preferences[spec.code].ranking(domain)
        self._senses = functools.lru_cache(_CACHED_PHRASES)(self._look_up)

    def skim(self, sentences: Sequence[Sequence[Token]]) -> list[Sentence]:
        """The words and mentions of sentences, none of which may be empty."""
        tagged = self._spec.usage.tag(sentences, self._guess, self._lexicon)
        return [
            Sentence(tokens, words, self._mentions(words))
            for tokens, words in zip(sentences, tagged, strict=True)
        ]

    def _guess(self, sentences: Sequence[Sequence[Token]]) -> list[list[Arc]]:
        guide = parser_for(self._spec).guide
        return [
            [
                Arc(guide.tags[tag], head, guide.relations[relation])
                for tag, head, relation in zip(
                    *(costs.argmin(axis=1).tolist() for costs in advice), strict=True
                )
            ]
            for advice in guide.advise(sentences)
        ]

    def _mentions(self, words: Sequence[Tagged]) -> list[Mention]:
        lemmas = {word.lemma for word in words}
        found: dict[tuple[int, int], dict[str, Sense]] = defaultdict(dict)
        for first, last, spelling, categories in self._spec.usage.phrases(words):
            for sense in self._senses(spelling, categories):
                if lemmas.issuperset(sense.fixed):
                    found[first, last].setdefault(sense.rule.concept, sense)
        return [Mention(first, last, senses) for (first, last), senses in found.items()]

    def _look_up(self, spelling: str, categories: tuple[str, ...]) -> list[Sense]:
        senses = []
        for rule in self._lexicon.senses(spelling):
            # Only a parse can tell whether a guarded sense has the filler that it needs.
            if rule.category in categories and not rule.guarded:
                fixed = tuple(fixed_words(rule))
                cost = self._ranking.lexicon_cost(rule) + _FIXED_WORD * len(fixed)
                cost += _OTHER_CATEGORY * (rule.category != categories[0])
                senses.append(Sense(cost, rule, fixed))
        return sorted(senses, key=lambda sense: sense.cost)


def link(one: Sentence, other: Sentence) -> list[Link]:
    """Pair mentions that share a concept, the surest first, and each token at most once."""
    links: list[Link] = []
    taken: tuple[set[int], set[int]] = (set(), set())
    for _, ends, costs in sorted(_candidates(one, other), key=lambda candidate: candidate[0]):
        if all(used.isdisjoint(end.positions) for used, end in zip(taken, ends, strict=True)):
            for used, end in zip(taken, ends, strict=True):
                used.update(end.positions)
            least = min(costs.values())
            odds = {concept: math.exp(least - cost) for concept, cost in costs.items()}
            total = sum(odds.values())
            links.append(Link(ends, {concept: each / total for concept, each in odds.items()}))
    return links


def _candidates(
    one: Sentence, other: Sentence
) -> Iterator[tuple[float, tuple[Mention, Mention], dict[str, float]]]:
    by_concept = defaultdict(list)
    for mention in other.mentions:
        for concept in mention.senses:
            by_concept[concept].append(mention)
    for mention in one.mentions:
        shared: dict[Mention, dict[str, float]] = defaultdict(dict)
        for concept, sense in mention.senses.items():
            for partner in by_concept.get(concept, ()):
                shared[partner][concept] = sense.cost + partner.senses[concept].cost
        for partner, costs in shared.items():
            # A compiled sense gets no credit for what a sense of our own explains.
            own = {c: cost for c, cost in costs.items() if not mention.senses[c].rule.compiled}
            costs = own or costs
            distance = abs(mention.first / len(one.words) - partner.first / len(other.words))
            length = len(mention.positions) + len(partner.positions)
            cost = min(costs.values()) + _LONGER * length + _DISTANCE * distance
            yield cost, (mention, partner), costs
