"""Selectional restrictions as costs: preferences, since real text breaks them."""

from __future__ import annotations

from collections.abc import Sequence

from mapping_rules.rules import SlotMap
from nlcs.concept import Concept
from nlcs.kinds import Kind, Restriction, meets
from nlcs.ontology import Ontology

_MISMATCH = 1.5
# A user's sense outranks ours, so breaking its restriction must outweigh that.
_USERS_MISMATCH = 8.0
# The deeper the class that a filler meets, the more that says about the sense.
_EVIDENCE_BY_DEPTH = (0.0, 0.0, 0.0, 0.0, 0.5, 1.3, 2.2, 2.5)


class Restrictions:
    """Scores fillers against the domain model."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self._resolved: dict[tuple[str, ...], tuple[Restriction, ...]] = {}

    def allows(self, sem: tuple[str, ...], filler: Concept) -> bool:
        """Whether a filler is known to fall under one of these classes."""
        return not sem or any(map(filler.is_a, self._resolve(sem)))

    def cost(self, head: Kind, link: SlotMap, filler: Concept) -> float:
        """How badly a filler suits a slot of a concept and of its word. Below 0 is evidence."""
        slot = head.slots.get(link.slot)
        cost = self._score(slot.sem, filler, slot.narrowed) if slot and slot.sem else 0.0
        if cost > 0 and slot and slot.narrowed and self.is_users(head.name):
            cost = _USERS_MISMATCH
        return cost + (self._score(self._resolve(link.prefer), filler, True) if link.prefer else 0)

    def suits(self, link: SlotMap, filler: Concept) -> bool:
        """Whether a filler is known to be of a class that a map prefers."""
        return any(meets(filler.stands_for, each, filler) for each in self._resolve(link.prefer))

    def kinship(self, one: Concept, other: Concept) -> float:
        """The evidence of the deepest class that two concepts share."""
        shared = set(one.stands_for.lineage) & set(other.stands_for.lineage)
        return _EVIDENCE_BY_DEPTH[min(max(len(shared) - 1, 0), len(_EVIDENCE_BY_DEPTH) - 1)]

    def is_users(self, name: str) -> bool:
        """Whether a class was defined by the user."""
        layers = (layer for layer in self.ontology.layers() if layer.base is not None)
        return any(name in layer.definitions or name in layer.written for layer in layers)

    def _score(self, sem: Sequence[Restriction], filler: Concept, telling: bool) -> float:
        kind = filler.stands_for
        met = [each for each in sem if meets(kind, each, filler)]
        if met:
            return -max(map(self._evidence, met)) if telling else 0.0
        if filler.is_wild or (filler.is_open and self._may_become(kind, sem)):
            return 0.0
        return _MISMATCH

    def _may_become(self, domain: Kind, sem: Sequence[Restriction]) -> bool:
        return any(
            not isinstance(each, str) or domain.name in self.ontology[each].kind_for().names
            for each in sem
        )

    def _evidence(self, restriction: Restriction) -> float:
        if not isinstance(restriction, str):
            return _EVIDENCE_BY_DEPTH[-1]
        depth = len(self.ontology[restriction].kind_for().lineage) - 1
        return _EVIDENCE_BY_DEPTH[min(depth, len(_EVIDENCE_BY_DEPTH) - 1)]

    def _resolve(self, names: tuple[str, ...]) -> tuple[Restriction, ...]:
        if names not in self._resolved:
            self._resolved[names] = tuple(map(self.ontology.restriction, names))
        return self._resolved[names]
