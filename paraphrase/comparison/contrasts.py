"""What a comparison must be told of an ontology: which of its concepts contradict each other."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Protocol

Names = frozenset[str]


class Force(NamedTuple):
    """A kind of modality: the operators that mark it, and the other concepts that can say it.

    `weight` is that of losing or gaining it.
    """

    operators: Names
    paraphrases: Names
    weight: float


class Contrasts(Protocol):
    """Concepts and slots by name."""

    @property
    def negators(self) -> Names:
        """The operators that negate their holder."""

    @property
    def forces(self) -> Sequence[Force]:
        """The kinds of modality, of which none may stand for another."""

    @property
    def opposites(self) -> Sequence[tuple[Names, Names, float]]:
        """Pairs of groups of operators or concepts, and the weight of putting one for the other."""

    @property
    def directed(self) -> Names:
        """The connectors whose two ends cannot change places."""

    @property
    def converses(self) -> Mapping[str, Names]:
        """For a slot, those with which it cannot exchange fillers."""
