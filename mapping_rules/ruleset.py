"""All the mapping rules of one language, and the frames that they add up to."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, Final, cast

from mapping_rules.frames import Frame, Inherited, make_frame
from mapping_rules.lexicon import Layer, Lexicon, RuleLayer
from mapping_rules.rules import (
    Alternation,
    DerivedForm,
    LexicalRule,
    Resolution,
    SlotMap,
    ValueRule,
)
from nlcs.concepts.kinds import Kind, lineage_within
from nlcs.memo import Memo

_CACHED_FRAMES: Final = 6_000
_CACHED_KINDS: Final = 30_000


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
        self._index: RuleIndex | None = None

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

    @property
    def index(self) -> RuleIndex:
        """The rules as the engines ask for them. Add no rule after the first use."""
        if self._index is None:
            self._index = RuleIndex(self)
        return self._index

    @property
    def lexicon(self) -> Lexicon:
        """The lexical rules of all layers. Add no rule after the first use."""
        return self.index.lexicon

    def role(self, rule: LexicalRule) -> str | None:
        """The role that a word gives its concept."""
        return rule.role or self.roles.get(rule.category)

    def __reduce__(self) -> tuple[object, ...]:
        """The rules alone, without the layers below them."""
        state = cast(dict[str, object], self.__getstate__())
        return RuleSet, (self.language,), {**state, "lower_layers": [], "_index": None}


class RuleIndex:
    """A finished rule set, indexed so that no look-up depends on the number of rules."""

    def __init__(self, rules: RuleSet) -> None:
        self.lexicon = Lexicon([rules.lexical, *rules.lower_layers], rules.derived, rules.binding)
        # Value rules by atom, those with conditions first, and the others by concept.
        self.by_value: dict[str, list[ValueRule]] = {}
        self.by_concept: dict[str, list[ValueRule]] = {}
        for rule in [each for each in rules.values if each.host]:
            self.by_value.setdefault(rule.value, []).append(rule)
        for rule in [each for each in rules.values if not each.host]:
            self.by_value.setdefault(rule.value, []).append(rule)
            self.by_concept.setdefault(rule.concept, []).append(rule)
        # The features that some slot is mapped to, and those whose values are atoms.
        self.meaningful = {each.function for maps in rules.structural.values() for each in maps}
        self.atomic = {rule.feature for rule in rules.values}
        declared = rules.declared
        self.lexical, self.conditions = declared["lexical"], declared["conditions"]
        self.lists, self.unmarked = declared["lists"], declared["unmarked"]
        self.shared, self.spread = declared["shared"], declared["spread"]
        self._structural, self._alternations = rules.structural, rules.alternations
        self._inherited: dict[str, list[Inherited]] = {}
        self._classes: Memo[Kind, tuple[str, ...]] = Memo(_CACHED_KINDS)
        self._frames: Memo[object, Frame] = Memo(_CACHED_FRAMES)

    def frame(
        self, rule: LexicalRule, kind: Kind, borrowed: Kind, features: dict[str, Any]
    ) -> Frame:
        """The frame of a word for a kind, in the voice that the features give."""
        classes = lineage_within(kind, self._structural, self._classes)
        if borrowed is not kind:
            classes = tuple(
                dict.fromkeys(classes + lineage_within(borrowed, self._structural, self._classes))
            )
        voices = [each for each in self._alternations if _is_in_voice(features, each)]
        key: object = (rule.maps, classes, tuple(rule.features.items()), rule.forbids, *voices)
        frame = self._frames.get(key)
        if frame is None:
            inherited = [each for name in classes for each in self._maps_of(name)]
            frame = self._frames.put(key, make_frame(rule, inherited, voices))
        return frame

    def _maps_of(self, name: str) -> list[Inherited]:
        if name not in self._inherited:
            self._inherited[name] = [Inherited(link) for link in self._structural[name]]
        return self._inherited[name]


def _is_in_voice(features: dict[str, Any], alternation: Alternation) -> bool:
    value = features.get(alternation.feature)
    return isinstance(value, str) and value == alternation.value
