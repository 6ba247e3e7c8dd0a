"""Selectional restrictions as costs: preferences, since real text breaks them."""

from __future__ import annotations

from typing import Final

from mapping_rules.rules import SlotMap
from nlcs.concepts.concept import Concept
from nlcs.concepts.kinds import Kind, Restriction, meets
from nlcs.concepts.ontology import Ontology

_MISMATCH: Final = 1.5
# A user's sense outranks ours, so breaking its restriction must outweigh that.
_USERS_MISMATCH: Final = 8.0
# The deeper the class that a filler meets, the more that says about the sense.
_EVIDENCE_BY_DEPTH: Final = [0.0, 0.0, 0.0, 0.0, 0.5, 1.3, 2.2, 2.5]


class Restrictions:
    """Scores fillers against the domain model."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self._class_set, self._kind = ontology.class_set, ontology.kind
        self.has_users_layer = ontology.base is not None

    def allows(self, sem: tuple[str, ...], filler: Concept) -> bool:
        """Whether a filler is known to fall under one of these classes."""
        return not sem or self._class_set(sem).admits(filler)

    def cost(self, head: Kind, link: SlotMap, filler: Concept) -> float:
        """How badly a filler suits a slot of a concept and of its word. Below 0 is evidence."""
        slot, cost = head.slots.get(link.slot), 0.0
        if slot is not None and slot.sem:
            cost = self._score(slot.sem, filler, slot.narrowed)
            if cost > 0 and slot.narrowed and self.is_users(head.name):
                cost = _USERS_MISMATCH
        if link.prefer:
            cost += self._score(self._class_set(link.prefer).restrictions, filler, True)
        return cost

    def suits(self, link: SlotMap, filler: Concept) -> bool:
        """Whether a filler is known to be of a class that a map prefers."""
        return self._class_set(link.prefer).covers(filler.stands_for, filler)

    def kinship(self, one: Concept, other: Concept) -> float:
        """The evidence of the deepest class that two concepts share."""
        shared = one.stands_for.names & other.stands_for.names
        return _EVIDENCE_BY_DEPTH[min(max(len(shared) - 1, 0), len(_EVIDENCE_BY_DEPTH) - 1)]

    def is_users(self, name: str) -> bool:
        """Whether a class was defined by the user."""
        layer = self.ontology
        while layer.base is not None:
            if name in layer.definitions or name in layer.written:
                return True
            layer = layer.base
        return False

    def _score(self, sem: tuple[Restriction, ...], filler: Concept, telling: bool) -> float:
        kind, evidence = filler.stands_for, -1.0
        for each in sem:
            if meets(kind, each, filler):
                if not telling:
                    return 0.0
                evidence = max(evidence, self._evidence(each))
        if evidence >= 0:
            return -evidence
        if filler.is_wild or (filler.is_open and self._may_become(kind, sem)):
            return 0.0
        return _MISMATCH

    def _may_become(self, domain: Kind, sem: tuple[Restriction, ...]) -> bool:
        return any(
            not isinstance(each, str) or domain.name in self._kind(each).names for each in sem
        )

    def _evidence(self, restriction: Restriction) -> float:
        if not isinstance(restriction, str):
            return _EVIDENCE_BY_DEPTH[-1]
        depth = len(self._kind(restriction).lineage) - 1
        return _EVIDENCE_BY_DEPTH[min(depth, len(_EVIDENCE_BY_DEPTH) - 1)]
