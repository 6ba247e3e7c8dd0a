"""The lexical rules of one language, in layers, by word and by concept."""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Protocol

import attrs

from mapping_rules.rules import DerivedForm, LexicalRule
from nlcs.morphology import Entry
from nlcs.spellings import Spellings

# What a sense costs more when a higher layer has the same word and part of speech.
_SHADOWED = 4.0
_MOST_SHADOWED = 2
# What a derived sense costs more when its layer lists the word itself.
_ALSO_LISTED = 1.2
_CACHED_WORDS = 50_000


class Layer(Protocol):
    """A store of lexical rules."""

    def by_word(self, word: str) -> Sequence[LexicalRule]: ...

    def by_concept(self, concept: str) -> Sequence[LexicalRule]: ...

    def continues(self, text: str) -> bool:
        """Whether a longer word starts with the text."""


class RuleLayer:
    """Lexical rules held in memory."""

    def __init__(self) -> None:
        self.words: dict[str, list[LexicalRule]] = defaultdict(list)
        self.concepts: dict[str, list[LexicalRule]] = defaultdict(list)

    def add(self, rule: LexicalRule) -> None:
        """Add a rule. Of two words for a concept, the earlier is written."""
        self.words[rule.word].append(rule)
        self.concepts[rule.concept].append(rule)

    def by_word(self, word: str) -> Sequence[LexicalRule]:
        return self.words.get(word, ())

    def by_concept(self, concept: str) -> Sequence[LexicalRule]:
        return self.concepts.get(concept, ())

    def continues(self, text: str) -> bool:
        return self._spellings.continues(text)

    @functools.cached_property
    def _spellings(self) -> Spellings:
        return Spellings(self.words)


class Lexicon:
    """Layers of words, the first overriding the later. The first `binding` layers always win."""

    def __init__(self, layers: Sequence[Layer], derived: Sequence[DerivedForm], binding: int = 0):
        self.layers, self.derived, self.binding = layers, derived, binding
        cache = functools.lru_cache(_CACHED_WORDS)
        self.senses: Callable[[str], Sequence[LexicalRule]] = cache(self._senses)
        self.words: Callable[[str], Sequence[LexicalRule]] = cache(self._words)
        self.entries: Callable[[str], Sequence[Entry]] = cache(self._entries)
        self.continues: Callable[[str], bool] = cache(self._continues)

    def __call__(self, text: str) -> Sequence[Entry]:
        return self.entries(text)

    def _continues(self, text: str) -> bool:
        return any(layer.continues(text) for layer in self.layers)

    def _senses(self, word: str) -> Sequence[LexicalRule]:
        """Every way to read a word."""
        found: list[LexicalRule] = []
        bound: set[str] = set()
        for depth, layer in enumerate(self.layers):
            rules = [*layer.by_word(word), *self._derived_senses(layer, word)]
            if not rules:
                continue
            readable = [r for r in rules if r.read_cost is not None and r.category not in bound]
            readable.sort(key=lambda rule: rule.read_cost or 0.0)
            above = {_use(rule) for rule in found}
            shadowed = [rule for rule in readable if _use(rule) in above]
            found += [rule for rule in readable if _use(rule) not in above]
            for rule in shadowed[:_MOST_SHADOWED]:
                found.append(attrs.evolve(rule, read_cost=(rule.read_cost or 0.0) + _SHADOWED))
            if depth < self.binding:
                bound.update(rule.category for rule in readable if not any(_use(rule)[1:]))
        return found

    def _words(self, concept: str) -> Sequence[LexicalRule]:
        """Every way to say a concept, the preferred first."""
        found: list[LexicalRule] = []
        for layer in self.layers:
            rules = [rule for rule in layer.by_concept(concept) if rule.say_cost is not None]
            rules += self._derive(rules)
            above = set(map(_serves, found))
            rules = [rule for rule in rules if _serves(rule) not in above]
            found += sorted(rules, key=lambda rule: rule.say_cost or 0.0)
        return found

    def _entries(self, word: str) -> Sequence[Entry]:
        """A word's parts of speech, each at the cost of its best sense."""
        costs: dict[str, float] = {}
        takes: dict[str, set[str]] = defaultdict(set)
        for rule in self.senses(word):
            takes[rule.category].update(each.function for each in rule.maps)
            takes[rule.category].update(_use(rule)[1:2])
            cost = rule.read_cost or 0.0
            costs[rule.category] = min(costs.get(rule.category, cost), cost)
        return [
            Entry(category, word, cost, takes=frozenset(takes[category]))
            for category, cost in costs.items()
        ]

    def _derived_senses(self, layer: Layer, word: str) -> Iterator[LexicalRule]:
        for form in self.derived:
            if word.endswith(form.new_suffix):
                base = word.removesuffix(form.new_suffix) + form.suffix
                listed = {rule.category for rule in layer.by_word(word) if rule.read_cost == 0}
                for rule in self._derive(layer.by_word(base)):
                    if rule.word == word and rule.read_cost is not None:
                        extra = _ALSO_LISTED if rule.category in listed else 0.0
                        yield attrs.evolve(rule, read_cost=rule.read_cost + extra)

    def _derive(self, rules: Iterable[LexicalRule]) -> list[LexicalRule]:
        return [
            _derived(rule, form)
            for rule in rules
            for form in self.derived
            if rule.category == form.category
            and rule.word.endswith(form.suffix)
            and re.search(form.stem, rule.word.removesuffix(form.suffix))
            and not any(_use(rule)[1:])
        ]


def _use(rule: LexicalRule) -> tuple[str, ...]:
    """What two senses must share to compete: a phrasal verb does not hide the plain one."""
    fixed = [value for each in rule.maps if each.required for value in each.pattern.values()]
    return (rule.category, rule.features.get("PRT", ""), rule.features.get("FORM", ""), *fixed)


def _serves(rule: LexicalRule) -> tuple[object, ...]:
    """What two words of a concept must share for one to replace the other."""
    category, _, *conditions = _use(rule)
    return (category, *conditions, *rule.constants.items())


def _derived(rule: LexicalRule, form: DerivedForm) -> LexicalRule:
    template = form.template

    def cost(own: float | None, added: float | None) -> float | None:
        return None if own is None or added is None else own + added

    return attrs.evolve(
        rule,
        word=rule.word.removesuffix(form.suffix) + form.new_suffix,
        features=template.features,
        maps=template.maps,
        role=template.role,
        read_cost=cost(rule.read_cost, template.read_cost),
        say_cost=cost(rule.say_cost, template.say_cost),
    )
