"""Patterns over concepts, with variables and class constraints."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Final

from nlcs.concepts.concept import Concept, Filler
from nlcs.concepts.instances import falls_under, instantiate, refilled
from nlcs.concepts.ontology import Ontology

# The binding of the root when its class is a constant: its other slots carry over too.
ROOT_VARIABLE: Final = ""


@dataclass
class Pattern:
    """`(*X/*class (:slot pattern) ...)`. A slot with no patterns must be empty.

    With a variable, `classes` admit their subclasses; without, the class is exactly that one.
    A slot name in upper case is a variable for any slot.
    """

    variable: str | None = None
    classes: tuple[str, ...] = ()
    slots: tuple[tuple[str, tuple[Pattern, ...]], ...] = ()
    role: str | None = None
    literal: str | int | None = None
    # The variable whose remaining slots this node takes over, besides its own.
    carries: str | None = None

    def suits_slots(self, filled: dict[str, tuple[Filler, ...]]) -> bool:
        """Whether the slots that the pattern names are filled or empty, as it asks."""
        for slot, patterns in self.slots:
            if (slot in filled) != bool(patterns) and not slot.isupper():
                return False
        return True

    def walk(self) -> Iterator[Pattern]:
        """This pattern and all within it."""
        yield self
        for _, patterns in self.slots:
            for pattern in patterns:
                yield from pattern.walk()


class Match:
    """Variables bound to instances, less the fillers that the pattern named, and to slots."""

    def __init__(self, nodes: dict[str, Concept], slots: dict[str, str]) -> None:
        self.nodes, self.slots = nodes, slots


def may_match(pattern: Pattern, filler: Filler, ontology: Ontology) -> bool:
    """Whether each part of a pattern fits by itself. This builds nothing, and rules out most."""
    if pattern.literal is not None or not isinstance(filler, Concept):
        return filler == pattern.literal
    filled = filler.fillers
    if not pattern.suits_slots(filled) or not _is_of_class(pattern, filler, ontology):
        return False
    for slot, patterns in pattern.slots:
        for inner in patterns:
            if not any(may_match(inner, each, ontology) for each in _candidates(slot, filled)):
                return False
    return True


def _candidates(name: str, filled: dict[str, tuple[Filler, ...]]) -> tuple[Filler, ...]:
    if name in filled:
        return filled[name]
    return tuple([each for fillers in filled.values() for each in fillers])


def _is_of_class(pattern: Pattern, concept: Concept, ontology: Ontology) -> bool:
    if pattern.role and not falls_under(concept, pattern.role):
        return False
    if not pattern.variable:
        return concept.kind.name in pattern.classes
    return not pattern.classes or ontology.class_set(pattern.classes).admits(concept)


def match(pattern: Pattern, filler: Filler, ontology: Ontology, found: Match) -> list[Match]:
    """Every way in which a pattern fits, each extending `found`."""
    if pattern.literal is not None or not isinstance(filler, Concept):
        return [found] if filler == pattern.literal else []
    if not _is_of_class(pattern, filler, ontology):
        return []
    ways = [(filler, found)]
    for slot, patterns in pattern.slots:
        if not patterns and slot in filler.fillers:
            return []
        for inner in patterns:
            ways = [w for node, so_far in ways for w in _take(slot, inner, node, ontology, so_far)]
    outcomes = []
    for rest, outcome in ways:
        if pattern.variable is None:
            if not any(_has_words(each) for each in rest.fillers.values()):
                outcomes.append(outcome)
        elif outcome.nodes.get(pattern.variable, rest) == rest:
            outcomes.append(Match({**outcome.nodes, pattern.variable: rest}, outcome.slots))
    return outcomes


def _take(
    name: str, pattern: Pattern, node: Concept, ontology: Ontology, found: Match
) -> list[tuple[Concept, Match]]:
    """Each way to take a filler that fits out of a slot: what is left, and what is bound."""
    ways = []
    for slot in list(node.fillers) if name.isupper() else [name]:
        fillers = node.fillers.get(slot, ())
        bound = Match(found.nodes, {**found.slots, name: slot})
        for position, filler in enumerate(fillers):
            for outcome in match(pattern, filler, ontology, bound):
                rest = refilled(node, {slot: fillers[:position] + fillers[position + 1 :]})
                ways.append((rest, outcome))
    return ways


def build(pattern: Pattern, found: Match, ontology: Ontology) -> Filler | None:
    """Make what a pattern describes. None if content would have no slot to go into."""
    if pattern.literal is not None:
        return pattern.literal
    own = found.nodes[pattern.variable] if pattern.variable else None
    carried = found.nodes[pattern.carries] if pattern.carries is not None else None
    if own is not None and carried is None and not pattern.slots and not pattern.role:
        return own
    added: dict[str, tuple[Filler, ...]] = {}
    for name, patterns in pattern.slots:
        fillers = [build(each, found, ontology) for each in patterns]
        if any(filler is None for filler in fillers):
            return None
        added[found.slots.get(name, name)] = tuple(each for each in fillers if each is not None)
    source = carried or own
    cls = type(own) if own is not None else ontology[pattern.classes[0]]
    role = ontology[pattern.role] if pattern.role else source.role if source else None
    kind = cls.kind_for(role) if role else cls.kind_with(added)
    merged = dict(own.fillers) if own else {}
    brought = list(carried.fillers.items()) if carried else []
    for slot, each in brought + list(added.items()):
        stacks = slot not in kind.slots or kind.slots[slot].many
        if each and not stacks and _has_words(merged.get(slot, ())):
            return None
        merged[slot] = (*merged.get(slot, ()), *each) if stacks else each or merged.get(slot, ())
    for slot in [] if cls.is_open else [slot for slot in merged if slot not in kind.slots]:
        if _has_words(merged.pop(slot)):
            return None
    span = own.span if own else carried.span if carried else None
    return instantiate(kind, {slot: each for slot, each in merged.items() if each}, span)


def _has_words(fillers: tuple[Filler, ...]) -> bool:
    """Number or tense may go with a change of class or role; content may not."""
    return any(not (isinstance(each, Concept) and each.is_dispensable) for each in fillers)
