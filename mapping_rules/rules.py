"""The kinds of mapping rule. Each is written once and runs both ways."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Final, Protocol

from nlcs.concepts.concept import Concept
from nlcs.errors import Origin
from nlcs.syntax.features import CAT, FeatureStructure
from nlcs.syntax.tokens import Span

# In a pattern, these values ask only whether the feature is there.
ABSENT: Final = "*none*"
PRESENT: Final = "*any*"

Atoms = dict[str, str]

_NO_ATOMS: Final[Atoms] = {}


@dataclass(eq=False)
class SlotMap:
    """Ties a slot to a grammatical function or feature.

    The filler must meet `sem`, and suits the word better if it meets `prefer`. A `required` map
    with no slot is a dummy argument. `host` is a condition on the word that holds the slot.
    """

    slot: str
    function: str
    origin: Origin
    pattern: Atoms = field(default_factory=dict)
    sem: tuple[str, ...] = ()
    prefer: tuple[str, ...] = ()
    host: Atoms = field(default_factory=dict)
    cost: float = 0.0
    absent: float = 0.0
    required: bool = False
    reads: bool = True
    says: bool = True
    # Whether the filler still reads the features of the pattern, which the map only tests.
    keeps: bool = False

    def dearer(self, cost: float) -> SlotMap:
        """A copy that costs more. Many are made, so it is spelled out."""
        return SlotMap(
            self.slot, self.function, self.origin, self.pattern, self.sem, self.prefer, self.host,
            self.cost + cost, self.absent, self.required, self.reads, self.says, self.keeps,
        )  # fmt: skip


class LexicalRule:
    """Ties a concept to a word. `constants` are fillers that the word itself expresses.

    A cost of None shuts a direction. A `gloss` describes the concept rather than names it.
    A `guarded` sense needs its predicative, or a filler of a class that one of its maps prefers.
    A `learned` sense joins those of the layers below it, and hides none of them.
    """

    def __init__(self, concept: str, word: str, origin: Origin) -> None:
        self.concept, self.word, self.origin = concept, word, origin
        self.features: Atoms = _NO_ATOMS
        self.maps: tuple[SlotMap, ...] = ()
        self.constants: Atoms = _NO_ATOMS
        self.forbids: tuple[str, ...] = ()
        self.role: str | None = None
        self.read_cost: float | None = 0.0
        self.say_cost: float | None = 0.0
        self.domain = ""
        self.gloss = False
        self.guarded = False
        self.compiled = False
        self.learned = False

    def for_word(self, concept: str, word: str, origin: Origin) -> LexicalRule:
        """A copy of this rule for another word."""
        rule = LexicalRule(concept, word, origin)
        rule.features, rule.maps, rule.constants = self.features, self.maps, self.constants
        rule.forbids, rule.role, rule.domain = self.forbids, self.role, self.domain
        rule.read_cost, rule.say_cost = self.read_cost, self.say_cost
        rule.gloss, rule.guarded, rule.compiled = self.gloss, self.guarded, self.compiled
        rule.learned = self.learned
        return rule

    def replace(self, **changes: Any) -> LexicalRule:
        """A copy with other values for some attributes."""
        rule = self.for_word(self.concept, self.word, self.origin)
        for name, value in changes.items():
            setattr(rule, name, value)
        return rule

    @property
    def category(self) -> str:
        """The word's part of speech."""
        return self.features.get(CAT, "")

    @property
    def is_bound(self) -> bool:
        """Whether the word has this sense only together with some argument."""
        return any(link.required for link in self.maps)

    def __repr__(self) -> str:
        return f"<{self.word} = {self.concept}>"

    def __reduce__(self) -> tuple[object, ...]:
        return LexicalRule, (self.concept, self.word, self.origin), self.__getstate__()


@dataclass(eq=False)
class ValueRule:
    """Ties a concept to an atom, such as `*singular` to `sg`. With a `host` it is only read."""

    concept: str
    value: str
    origin: Origin
    feature: str = ""
    host: Atoms = field(default_factory=dict)


@dataclass(eq=False)
class Alternation:
    """How a feature such as the passive voice moves arguments to other functions."""

    feature: str
    value: str
    moves: tuple[tuple[str, SlotMap], ...]
    adds: tuple[SlotMap, ...]


@dataclass(eq=False)
class Resolution:
    """A function, or with a colon a slot, that a topic or a gap may turn out to fill."""

    target: str
    cost: float
    sem: tuple[str, ...] = ()


@dataclass(eq=False)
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


def matches(pattern: Atoms, features: dict[str, Any]) -> bool:
    """Whether the features hold all that a pattern asks for."""
    for name, wanted in pattern.items():
        if wanted in (ABSENT, PRESENT):
            if (name in features) != (wanted == PRESENT):
                return False
        elif features.get(name) != wanted:
            return False
    return True
