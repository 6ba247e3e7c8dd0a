"""Find the lexicon's words in a sentence, and pair them with those of its translation."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import attrs

from iikae.project.learning.texts import Links, Sentence
from mapping_rules.rules import LexicalRule
from ontology_data.languages.spec import source_spec
from ontology_data.layers.knowledge import Knowledge
from ontology_data.layers.preferences import fixed_words

_OTHER_CATEGORY = 1.5
_FIXED_WORD = -3.0
# A longer pair wins unless its senses are this much less likely for each further token.
_LONGER = -2.5
_LEAST_SHARE = 0.02
_FIXED_REACH = 5

# A spelling, and the categories that it may have.
_Form = tuple[str, tuple[str, ...]]


class Sense(NamedTuple):
    """A way to read a mention."""

    cost: float
    rule: LexicalRule
    fixed: tuple[str, ...] = ()
    # Whether it has the part of speech that the tagger gave the mention.
    is_tagged: bool = True


@attrs.frozen(eq=False)
class Entry:
    """What a run of words may be: its forms, and its senses by concept, the likeliest first."""

    forms: tuple[_Form, ...]
    senses: Mapping[str, Sense]

    @property
    def usual(self) -> LexicalRule | None:
        """The sense that the lexicon puts first. A word that is only written has none."""
        return next((sense.rule for sense in self.senses.values()), None)


class Mention(NamedTuple):
    """The tokens from `first` up to `last`."""

    first: int
    last: int
    entry: Entry


class Credit(NamedTuple):
    """The share of a sense in a translation, and its word there, unless that is only read."""

    share: float
    sense: Sense
    word: LexicalRule | None


class Link(NamedTuple):
    """Two mentions that translate each other. For each, the senses that lead to the other."""

    ends: tuple[Mention, Mention]
    credits: tuple[Sequence[Credit], Sequence[Credit]]

    def concept(self, side: int) -> str:
        """The likeliest concept when one side is read."""
        return (self.credits[side] or self.credits[1 - side])[0].sense.rule.concept


class Skimmer:
    """Reads one language in one domain, without the grammar."""

    def __init__(self, code: str, knowledge: Knowledge, domain: str) -> None:
        self.lexicon, self._usage = knowledge.rules[code].lexicon, source_spec(code).usage
        self._ranking = knowledge.preferences[code].ranking(domain)
        self._senses = functools.cache(self._look_up)
        self._is_word = functools.cache(self._is_listed)
        self._fixed = functools.cache(self._fixed_words)
        self.entry = functools.cache(self._entry)

    def mentions(self, sentence: Sentence) -> list[Mention]:
        """Every run of words that the lexicon has."""
        forms: dict[tuple[int, int], tuple[_Form, ...]] = {}
        for first, last, spelling, categories in self._usage.phrases(sentence.words, self.lexicon):
            if self._is_word(spelling):
                forms[first, last] = (*forms.get((first, last), ()), (spelling, categories))
        found = []
        for (first, last), own in forms.items():
            if fixed := self._fixed(own):
                around = sentence.words[max(first - _FIXED_REACH, 0) : last + _FIXED_REACH]
                fixed = fixed.intersection([word.lemma for word in around])
            found.append(Mention(first, last, self.entry(own, fixed)))
        return found

    def _is_listed(self, spelling: str) -> bool:
        is_read = bool(self.lexicon.senses(spelling))
        return is_read or any(layer.by_word(spelling) for layer in self.lexicon.layers)

    def _fixed_words(self, forms: tuple[_Form, ...]) -> frozenset[str]:
        return frozenset(w for form in forms for sense in self._senses(*form) for w in sense.fixed)

    def _entry(self, forms: tuple[_Form, ...], around: frozenset[str] = frozenset()) -> Entry:
        senses: dict[str, Sense] = {}
        for sense in (each for form in forms for each in self._senses(*form)):
            known = senses.get(sense.rule.concept)
            if around.issuperset(sense.fixed) and (known is None or sense.rule.learned):
                senses[sense.rule.concept] = sense
        return Entry(forms, senses)

    def _look_up(self, spelling: str, categories: tuple[str, ...]) -> list[Sense]:
        senses = []
        for rule in self.lexicon.senses(spelling):
            # Only a parse can tell whether a guarded sense has the filler that it needs.
            if rule.category in categories and not rule.guarded:
                fixed = tuple(fixed_words(rule))
                cost = self._ranking.lexicon_cost(rule) + _FIXED_WORD * len(fixed)
                cost += _OTHER_CATEGORY * (rule.category != categories[0])
                senses.append(Sense(cost, rule, fixed, rule.category == categories[0]))
        return sorted(senses, key=lambda sense: sense.cost)


class Linker:
    """Pairs the mentions of two languages."""

    def __init__(self, codes: Sequence[str], knowledge: Knowledge, domain: str) -> None:
        self.skimmers = [Skimmer(code, knowledge, domain) for code in codes]
        self._both_ways = functools.cache(self._weighed)

    def link(self, mentions: Sequence[Sequence[Mention]], links: Links) -> list[Link]:
        """Pair aligned mentions that share a concept, the surest first, and each token once."""
        covering: tuple[dict[int, list[Mention]], ...] = ({}, {})
        for own, found in zip(covering, mentions, strict=True):
            for mention in found:
                for at in range(mention.first, mention.last):
                    own.setdefault(at, []).append(mention)
        candidates: list[tuple[float, int, Link]] = []
        for at, opposite in links:
            for one in covering[0].get(at, ()):
                for other in covering[1].get(opposite, ()):
                    if weighed := self._both_ways(one.entry, other.entry):
                        length = one.last - one.first + other.last - other.first
                        link = Link((one, other), weighed[1])
                        candidates.append((weighed[0] + _LONGER * length, len(candidates), link))
        chosen, taken_ones, taken_others = [], 0, 0
        for _, _, link in sorted(candidates):
            ones, others = ((1 << end.last) - (1 << end.first) for end in link.ends)
            if not (ones & taken_ones or others & taken_others):
                taken_ones, taken_others = taken_ones | ones, taken_others | others
                chosen.append(link)
        return chosen

    def credits(self, side: int, source: Entry, target: Entry) -> list[Credit]:
        """The senses of a word that lead to another, the likeliest first."""
        routes = [
            (sense, word)
            for concept, sense in source.senses.items()
            if (word := self._word_for(concept, 1 - side, target)) or concept in target.senses
        ]
        # A sense gets no credit for what a better kind of sense explains.
        best = min((_kind(*route) for route in routes), default=None)
        costs = [
            (sense.cost + ((word.say_cost or 0.0) if word else 0.0), sense, word)
            for sense, word in routes
            if _kind(sense, word) == best
        ]
        total = sum(math.exp(-cost) for cost, _, _ in costs)
        found = [Credit(math.exp(-cost) / total, sense, word) for cost, sense, word in costs]
        return sorted((each for each in found if each.share > _LEAST_SHARE), key=lambda c: -c.share)

    def _weighed(
        self, one: Entry, other: Entry
    ) -> tuple[float, tuple[list[Credit], list[Credit]]] | None:
        credits = self.credits(0, one, other), self.credits(1, other, one)
        costs = [each[0].sense.cost for each in credits if each]
        return (2 * sum(costs) / len(costs), credits) if costs else None

    def _word_for(self, concept: str, side: int, entry: Entry) -> LexicalRule | None:
        fixed = list(entry.senses[concept].fixed) if concept in entry.senses else []
        words = self.skimmers[side].lexicon.words(concept)
        return next(
            (
                rule
                for spelling, categories in entry.forms
                for category in categories
                for rule in words
                if (rule.word, rule.category) == (spelling, category) and fixed_words(rule) == fixed
            ),
            None,
        )


def _kind(sense: Sense, word: LexicalRule | None) -> tuple[bool, bool, bool]:
    """A sense was learned for this very translation. Then come our own, and then the compiled."""
    return not (sense.rule.learned and sense.is_tagged and word), sense.rule.compiled, word is None
