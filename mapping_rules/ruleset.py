"""All the mapping rules of one language, and the frames that they add up to."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Mapping, Sequence

import attrs

from mapping_rules.lexicon import Layer, Lexicon, RuleLayer
from mapping_rules.rules import (
    Alternation,
    Atoms,
    DerivedForm,
    LexicalRule,
    Resolution,
    SlotMap,
    ValueRule,
    matches,
)
from nlcs.kinds import Kind

# An inherited map stays as a fallback for a slot or a function that the word maps itself.
_OVERRIDDEN = 0.7


class Frame:
    """The slot maps of a word with those that its concept inherits, the most specific first."""

    def __init__(self, maps: Sequence[SlotMap], own: Sequence[SlotMap]) -> None:
        self.required = [each for each in maps if each.required]
        self.own = list(dict.fromkeys(each.slot for each in own if not each.required))
        self.absent = {each.slot: each.absent for each in maps if each.absent}
        self.rank = {each: rank for rank, each in enumerate(maps)}
        self.by_slot: dict[str, list[SlotMap]] = defaultdict(list)
        self.by_function: dict[str, list[SlotMap]] = defaultdict(list)
        self._keys: dict[str, list[str]] = defaultdict(list)
        self._matching: dict[tuple[object, ...], list[SlotMap]] = {}
        # A fixed argument, such as the subject of "it rains", leaves no room for another.
        fixed = {each.function for each in self.required if not each.slot}
        for each in maps:
            if each.function in fixed and not each.pattern:
                continue
            if each.says and each.slot:
                self.by_slot[each.slot].append(each)
            if each.reads and each.slot:
                self.by_function[each.function].append(each)
                keys = self._keys[each.function]
                keys.extend(name for name in each.pattern if name not in keys)

    def matching(self, function: str, features: Mapping[str, object]) -> list[SlotMap]:
        """The maps that can read a dependent with these features."""
        values = map(features.get, self._keys.get(function, ()))
        key = (function, *(each if isinstance(each, str) else each is None for each in values))
        if key not in self._matching:
            maps = self.by_function.get(function, ())
            self._matching[key] = [each for each in maps if matches(each.pattern, features)]
        return self._matching[key]


class RuleSet:
    """One language's rules. `extended` gives a copy for a user's rules to go into."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.lexical = RuleLayer()
        self.lower_layers: list[Layer] = []
        self.binding = 0
        self.structural: dict[str, list[SlotMap]] = {}
        self.values: list[ValueRule] = []
        self.classes: dict[str, LexicalRule] = {}
        self.alternations: list[Alternation] = []
        self.open: dict[str, list[Resolution]] = {}
        self.derived: list[DerivedForm] = []
        self.roles: dict[str, str] = {}
        self.declared: dict[str, list[str]] = defaultdict(list)
        self._frames: dict[object, Frame] = {}
        self._inheriting: dict[Kind, tuple[str, ...]] = {}

    def extended(self, binding: bool = False) -> RuleSet:
        """A rule set whose new rules override these, which stay as they are.

        The senses of a `binding` layer leave no others; otherwise those remain, at a cost.
        """
        upper = RuleSet(self.language)
        upper.lower_layers = [self.lexical, *self.lower_layers]
        upper.binding = self.binding + 1 if binding or self.binding else 0
        upper.structural, upper.open = dict(self.structural), dict(self.open)
        upper.values, upper.derived = list(self.values), list(self.derived)
        upper.classes, upper.roles = dict(self.classes), dict(self.roles)
        upper.alternations = list(self.alternations)
        upper.declared.update((name, list(each)) for name, each in self.declared.items())
        return upper

    @functools.cached_property
    def lexicon(self) -> Lexicon:
        """The lexical rules of all layers. Add no rule after the first use."""
        return Lexicon([self.lexical, *self.lower_layers], self.derived, self.binding)

    @functools.cached_property
    def by_value(self) -> Mapping[str, list[ValueRule]]:
        """Value rules by atom, those with conditions first."""
        index = defaultdict(list)
        for rule in sorted(self.values, key=lambda rule: not rule.host):
            index[rule.value].append(rule)
        return dict(index)

    @functools.cached_property
    def by_concept(self) -> Mapping[str, list[ValueRule]]:
        """The value rules that can be written, by concept."""
        index = defaultdict(list)
        for rule in self.values:
            if not rule.host:
                index[rule.concept].append(rule)
        return dict(index)

    @functools.cached_property
    def meaningful(self) -> frozenset[str]:
        """The features that some slot is mapped to."""
        return frozenset(each.function for maps in self.structural.values() for each in maps)

    @functools.cached_property
    def atomic(self) -> frozenset[str]:
        """The features whose values are atoms rather than phrases."""
        return frozenset(rule.feature for rule in self.values)

    def role(self, rule: LexicalRule) -> str | None:
        """The role that a word gives its concept."""
        return rule.role or self.roles.get(rule.category)

    def frame(
        self, rule: LexicalRule, kind: Kind, borrowed: Kind, features: Mapping[str, object]
    ) -> Frame:
        """The frame of a word for a kind, in the voice that the features give."""
        classes = self._inherited(kind)
        if borrowed is not kind:
            classes = tuple(dict.fromkeys((*classes, *self._inherited(borrowed))))
        voices = [n for n, a in enumerate(self.alternations) if features.get(a.feature) == a.value]
        key = (rule.maps, classes, *rule.features.items(), *rule.forbids, *voices)
        if key not in self._frames:
            self._frames[key] = self._frame(rule, classes, [self.alternations[n] for n in voices])
        return self._frames[key]

    def _inherited(self, kind: Kind) -> tuple[str, ...]:
        if kind not in self._inheriting:
            self._inheriting[kind] = tuple(name for name in kind.lineage if name in self.structural)
        return self._inheriting[kind]

    def _frame(self, rule: LexicalRule, classes: Sequence[str], voices: list[Alternation]) -> Frame:
        maps = list(rule.maps)
        claimed = {_place(each) for each in maps} | {each.slot for each in maps}
        for name in classes:
            for each in self.structural[name]:
                if each.slot not in rule.forbids and matches(each.host, rule.features):
                    overridden = not each.sem and (each.slot in claimed or _place(each) in claimed)
                    maps.append(_dearer(each, _OVERRIDDEN) if overridden else each)
        for voice in voices:
            moved = {function for function, _ in voice.moves}
            maps = [
                *voice.adds,
                *(
                    _moved(m, to)
                    for m in maps
                    for source, to in voice.moves
                    if m.function == source
                ),
                *(each for each in maps if each.function not in moved),
            ]
        return Frame(maps, rule.maps)


def _place(slot_map: SlotMap) -> tuple[object, ...]:
    return (slot_map.function, *slot_map.pattern.items())


def _dearer(slot_map: SlotMap, cost: float) -> SlotMap:
    return attrs.evolve(slot_map, cost=slot_map.cost + cost)


def _moved(slot_map: SlotMap, to: SlotMap) -> SlotMap:
    pattern: Atoms = {**slot_map.pattern, **to.pattern}
    return attrs.evolve(
        _dearer(slot_map, to.cost),
        function=to.function,
        pattern=pattern,
        says=slot_map.says and to.says,
    )
