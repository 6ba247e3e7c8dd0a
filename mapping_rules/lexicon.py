"""The lexical rules of one language, in layers, by word and by concept."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Final, Protocol

from mapping_rules.rules import DerivedForm, LexicalRule
from nlcs.memo import Memo
from nlcs.syntax.morphology import Entry
from nlcs.syntax.spellings import Spellings

# What a sense costs more when a higher layer has the same word and part of speech.
SHADOWED: Final = 4.0
# Of a dictionary's many senses, only so many remain then.
_MOST_SHADOWED: Final = 2
# What a derived sense costs more when its layer lists the word itself.
_ALSO_LISTED: Final = 1.2
_CACHED_WORDS: Final = 30_000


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
        self._spellings: Spellings | None = None

    def add(self, rule: LexicalRule) -> None:
        """Add a rule. Of two words for a concept, the earlier is written."""
        self.words[rule.word].append(rule)
        self.concepts[rule.concept].append(rule)

    def by_word(self, word: str) -> Sequence[LexicalRule]:
        return self.words.get(word, ())

    def by_concept(self, concept: str) -> Sequence[LexicalRule]:
        return self.concepts.get(concept, ())

    def continues(self, text: str) -> bool:
        if self._spellings is None:
            self._spellings = Spellings(self.words)
        return self._spellings.continues(text)


class Lexicon:
    """Layers of words, the first overriding the later. The first `binding` layers always win."""

    def __init__(self, layers: Sequence[Layer], derived: Sequence[DerivedForm], binding: int = 0):
        self.layers, self.derived, self.binding = list(layers), list(derived), binding
        self._stems = {form: re.compile(form.stem) for form in derived}
        self._senses: Memo[str, tuple[LexicalRule, ...]] = Memo(_CACHED_WORDS)
        self._words: Memo[str, tuple[LexicalRule, ...]] = Memo(_CACHED_WORDS)
        self._entries: Memo[str, tuple[Entry, ...]] = Memo(_CACHED_WORDS)
        self._continued: Memo[str, bool] = Memo(_CACHED_WORDS)

    def __call__(self, text: str) -> tuple[Entry, ...]:
        return self.entries(text)

    def entries(self, word: str) -> tuple[Entry, ...]:
        """A word's parts of speech, each at the cost of its best sense."""
        found = self._entries.get(word)
        if found is None:
            found = self._entries.put(word, _entries(word, self.senses(word)))
        return found

    def continues(self, text: str) -> bool:
        """Whether a longer word starts with the text."""
        found = self._continued.get(text)
        if found is None:
            found = self._continued.put(text, any(layer.continues(text) for layer in self.layers))
        return found

    def senses(self, word: str) -> tuple[LexicalRule, ...]:
        """Every way to read a word."""
        found = self._senses.get(word)
        if found is None:
            found = self._find_senses(word)
            # Most of what a parser tries is no word, and `entries` remembers that.
            if found:
                self._senses.put(word, found)
        return found

    def words(self, concept: str) -> tuple[LexicalRule, ...]:
        """Every way to say a concept, the preferred first."""
        found = self._words.get(concept)
        return self._words.put(concept, self._find_words(concept)) if found is None else found

    def _find_senses(self, word: str) -> tuple[LexicalRule, ...]:
        found: list[LexicalRule] = []
        bound: list[str] = []
        for depth, layer in enumerate(self.layers):
            rules = self._readable(layer, word, bound)
            if not rules:
                continue
            above = {_use(rule) for rule in found if not rule.learned}
            shadowed: list[LexicalRule] = []
            for rule in rules:
                (shadowed if above and _use(rule) in above else found).append(rule)
            for rank, rule in enumerate(shadowed):
                if rank < _MOST_SHADOWED or not rule.compiled:
                    found.append(_dearer(rule, SHADOWED))
            if depth < self.binding:
                bound += [rule.category for rule in rules if _is_plain(rule)]
        # A word's usual sense comes first, and that is no sense learned for one domain.
        found.sort(key=_is_late)
        return tuple(found)

    def _readable(self, layer: Layer, word: str, bound: list[str]) -> list[LexicalRule]:
        """A layer's senses of a word, listed or derived, the cheapest first."""
        listed = layer.by_word(word)
        rules = list(listed)
        for form in self.derived:
            if not word.endswith(form.new_suffix):
                continue
            bases = layer.by_word(word.removesuffix(form.new_suffix) + form.suffix)
            for rule in self._derive(list(bases)) if bases else ():
                # What a verb was seen to mean says nothing of its noun.
                if rule.word == word and rule.read_cost is not None and not rule.learned:
                    is_listed = any(
                        r.category == rule.category and r.read_cost == 0 for r in listed
                    )
                    rules.append(_dearer(rule, _ALSO_LISTED) if is_listed else rule)
        if rules:
            rules = [r for r in rules if r.read_cost is not None and r.category not in bound]
            rules.sort(key=_read_cost)
        return rules

    def _find_words(self, concept: str) -> tuple[LexicalRule, ...]:
        found: list[LexicalRule] = []
        for layer in self.layers:
            rules = [rule for rule in layer.by_concept(concept) if rule.say_cost is not None]
            if rules:
                above = {_serves(rule) for rule in found}
                rules = [rule for rule in rules + self._derive(rules) if _serves(rule) not in above]
                found += sorted(rules, key=_say_cost)
        return tuple(found)

    def _derive(self, rules: list[LexicalRule]) -> list[LexicalRule]:
        return [
            _derived(rule, form)
            for rule in rules
            for form in self.derived
            if rule.category == form.category
            and rule.word.endswith(form.suffix)
            and self._stems[form].search(rule.word.removesuffix(form.suffix))
            and _is_plain(rule)
        ]


def _entries(word: str, senses: tuple[LexicalRule, ...]) -> tuple[Entry, ...]:
    if not senses:
        return ()
    costs: dict[str, float] = {}
    takes: dict[str, set[str]] = {}
    for rule in senses:
        category, cost = rule.category, _read_cost(rule)
        if category not in costs:
            takes[category] = set()
        costs[category] = min(costs.get(category, cost), cost)
        taken = takes[category]
        for link in rule.maps:
            taken.add(link.function)
        taken.add(rule.features.get("PRT", ""))
    return tuple(
        [Entry(name, word, cost, False, (), frozenset(takes[name])) for name, cost in costs.items()]
    )


def _is_late(rule: LexicalRule) -> bool:
    return rule.learned and _read_cost(rule) > 0


def _read_cost(rule: LexicalRule) -> float:
    return rule.read_cost or 0.0


def _say_cost(rule: LexicalRule) -> float:
    return rule.say_cost or 0.0


def _dearer(rule: LexicalRule, cost: float) -> LexicalRule:
    dearer = rule.for_word(rule.concept, rule.word, rule.origin)
    dearer.read_cost = _read_cost(rule) + cost
    return dearer


def _is_plain(rule: LexicalRule) -> bool:
    """Whether a word has a sense with no particle, form or fixed argument."""
    return not any(_use(rule)[1:])


def _use(rule: LexicalRule) -> tuple[str, ...]:
    """What two senses must share to compete: a phrasal verb does not hide the plain one."""
    use = [rule.category, rule.features.get("PRT", ""), rule.features.get("FORM", "")]
    for link in rule.maps:
        if link.required:
            use.extend(link.pattern.values())
    return tuple(use)


def _serves(rule: LexicalRule) -> tuple[object, ...]:
    """What two words of a concept must share for one to replace the other."""
    category, _, *conditions = _use(rule)
    return (category, *conditions, *rule.constants.items())


def _derived(rule: LexicalRule, form: DerivedForm) -> LexicalRule:
    template = form.template
    word = rule.word.removesuffix(form.suffix) + form.new_suffix
    derived = rule.for_word(rule.concept, word, rule.origin)
    derived.features, derived.maps, derived.role = template.features, template.maps, template.role
    derived.read_cost = _added(rule.read_cost, template.read_cost)
    derived.say_cost = _added(rule.say_cost, template.say_cost)
    return derived


def _added(own: float | None, more: float | None) -> float | None:
    return None if own is None or more is None else own + more
