"""What a comparison finds."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final, Literal

import attrs

from nlcs.syntax.tokens import Span

Kind = Literal[
    "dropped", "added", "changed", "repeated", "untranslated",
    "negation", "modality", "number", "name", "literal", "roles", "term",
]  # fmt: skip

# The weight from which a difference is serious: in a model's proposal, which is easy to do
# without, and in a person's translation, which is freer and should not be queried lightly.
STRICT: Final = 1.5
LENIENT: Final = 4.7
# The weight of a difference that no faithful translation has.
CERTAIN: Final = 8.0
# A lighter difference adds to the cost, and is not worth naming.
_NOTICEABLE: Final = 1.0


@attrs.frozen
class Difference:
    """One change of meaning. A side that has nothing to point at has no span, and no words.

    The `weight` is about the negative logarithm of how often a faithful translation does this.
    """

    kind: Kind
    weight: float
    source_span: Span | None = None
    target_span: Span | None = None
    source_words: str = ""
    target_words: str = ""
    concepts: tuple[str, ...] = ()
    serious: bool = False

    def __str__(self) -> str:
        old, new = f'"{self.source_words}"', f'"{self.target_words}"'
        if self.kind == "term":
            return f"{old} must be {new}"
        if self.kind == "untranslated":
            return f"{old} is not translated"
        if self.kind == "repeated":
            return f"{new} is repeated"
        if self.kind == "roles":
            return f"the parts of {old} are related otherwise in {new}"
        if self.source_span and self.target_span:
            return f"{old} became {new}"
        return f"{old} is missing" if self.source_span else f"{new} is not in the source"


@attrs.frozen
class Comparison:
    """The differences between two meanings, the heaviest first, and what they have in common.

    `matches` pairs source spans with target spans. `cost` is the sum of all weights, those too
    light to be listed among them, and ranks the translations of one source.
    """

    differences: tuple[Difference, ...]
    matches: tuple[tuple[Span, Span], ...] = attrs.field(repr=False)
    cost: float

    @classmethod
    def of(
        cls, found: Iterable[Difference], matches: Iterable[tuple[Span, Span]], tolerance: float
    ) -> Comparison:
        """The comparison in which each difference that reaches the tolerance is serious."""
        ranked = sorted(found, key=lambda each: -each.weight)
        listed = tuple(
            attrs.evolve(each, weight=round(each.weight, 2), serious=each.weight >= tolerance)
            for each in ranked
            if each.weight >= min(_NOTICEABLE, tolerance)
        )
        return cls(listed, tuple(matches), round(sum(each.weight for each in ranked), 2))

    @property
    def degree(self) -> int:
        """The number of differences."""
        return len(self.differences)

    @property
    def serious(self) -> tuple[Difference, ...]:
        """The differences that a faithful translation would hardly have."""
        return tuple(each for each in self.differences if each.serious)

    @property
    def passes(self) -> bool:
        """Whether no difference is serious."""
        return not self.serious
