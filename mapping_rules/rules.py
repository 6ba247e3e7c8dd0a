"""The kinds of mapping rule. Each is written once and runs both ways."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Protocol

import attrs

from nlcs.concept import Concept
from nlcs.errors import Origin
from nlcs.features import CAT, FeatureStructure
from nlcs.tokens import Span

# In a pattern, these values ask only whether the feature is there.
ABSENT = "*none*"
PRESENT = "*any*"

Atoms = Mapping[str, str]


@attrs.frozen(eq=False)
class SlotMap:
    """Ties a slot to a grammatical function or feature.

    The filler must meet `sem`, and suits the word better if it meets `prefer`. A `required` map
    with no slot is a dummy argument. `host` is a condition on the word that holds the slot.
    """

    slot: str
    function: str
    origin: Origin
    pattern: Atoms = attrs.Factory(dict)
    sem: tuple[str, ...] = ()
    prefer: tuple[str, ...] = ()
    host: Atoms = attrs.Factory(dict)
    cost: float = 0.0
    absent: float = 0.0
    required: bool = False
    reads: bool = True
    says: bool = True
    # Whether the filler still reads the features of the pattern, which the map only tests.
    keeps: bool = False


@attrs.define(eq=False)  # not frozen, which would make the many copies slow
class LexicalRule:
    """Ties a concept to a word. `constants` are fillers that the word itself expresses.

    A cost of None shuts a direction. A `gloss` describes the concept rather than names it.
    A `guarded` sense needs its predicative, or a filler of a class that one of its maps prefers.
    """

    concept: str
    word: str
    origin: Origin
    features: Atoms = attrs.Factory(dict)
    maps: tuple[SlotMap, ...] = ()
    constants: Atoms = attrs.Factory(dict)
    forbids: tuple[str, ...] = ()
    role: str | None = None
    read_cost: float | None = 0.0
    say_cost: float | None = 0.0
    domain: str = ""
    gloss: bool = False
    guarded: bool = False
    compiled: bool = False

    def for_word(self, concept: str, word: str, origin: Origin) -> LexicalRule:
        """This rule as a template for another word. It is called often, so it is spelled out."""
        return LexicalRule(
            concept, word, origin, self.features, self.maps, self.constants, self.forbids,
            self.role, self.read_cost, self.say_cost, self.domain, self.gloss, self.guarded,
        )  # fmt: skip

    @property
    def category(self) -> str:
        """The word's part of speech."""
        return self.features.get(CAT, "")


@attrs.frozen(eq=False)
class ValueRule:
    """Ties a concept to an atom, such as `*singular` to `sg`. With a `host` it is only read."""

    concept: str
    value: str
    origin: Origin
    feature: str = ""
    host: Atoms = attrs.Factory(dict)


@attrs.frozen
class Alternation:
    """How a feature such as the passive voice moves arguments to other functions."""

    feature: str
    value: str
    moves: tuple[tuple[str, SlotMap], ...]
    adds: tuple[SlotMap, ...]


@attrs.frozen
class Resolution:
    """A function, or with a colon a slot, that a topic or a gap may turn out to fill."""

    target: str
    cost: float
    sem: tuple[str, ...] = ()


@attrs.frozen
class DerivedForm:
    """A generic rule: a word of one category, less or plus a suffix, is one of another."""

    category: str
    suffix: str
    new_suffix: str
    template: LexicalRule
    stem: str = ""


class Ranking(Protocol):
    """Preferences among senses, words and markers, for the sentence at hand."""

    def read_cost(self, rule: LexicalRule, span: Span | None) -> float: ...

    def say_cost(self, rule: LexicalRule, concept: Concept, head: Concept | None) -> float: ...

    def link_cost(
        self,
        head: LexicalRule,
        link: SlotMap,
        dependent: FeatureStructure,
        rivals: Sequence[SlotMap],
    ) -> float: ...


def matches(pattern: Atoms, features: Mapping[str, object]) -> bool:
    """Whether the features hold all that a pattern asks for."""
    for name, wanted in pattern.items():
        if wanted in (ABSENT, PRESENT):
            if (name in features) != (wanted == PRESENT):
                return False
        elif features.get(name) != wanted:
            return False
    return True
