"""Patterns over concepts, with variables and class constraints."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import attrs

from nlcs.concept import Concept, Filler, instantiate
from nlcs.ontology import Ontology

# The binding of the root when its class is a constant: its other slots carry over too.
ROOT_VARIABLE = ""


@attrs.frozen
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

    def walk(self) -> Iterator[Pattern]:
        """This pattern and all within it."""
        yield self
        for _, patterns in self.slots:
            for pattern in patterns:
                yield from pattern.walk()


class Match(NamedTuple):
    """Variables bound to instances, less the fillers that the pattern named, and to slots."""

    nodes: Mapping[str, Concept]
    slots: Mapping[str, str]


def match(pattern: Pattern, filler: Filler, ontology: Ontology, found: Match) -> Iterator[Match]:
    """Every way in which a pattern fits, each extending `found`."""
    if pattern.literal is not None or not isinstance(filler, Concept):
        if filler == pattern.literal:
            yield found
        return
    if pattern.role and not filler.is_a(pattern.role):
        return
    if pattern.variable:
        if pattern.classes and not any(
            filler.is_a(ontology.restriction(c)) for c in pattern.classes
        ):
            return
    elif filler.concept_name not in pattern.classes:
        return
    if any(not patterns and slot in filler.fillers for slot, patterns in pattern.slots):
        return
    wanted = [(slot, each) for slot, patterns in pattern.slots for each in patterns]
    for rest, outcome in _match_slots(wanted, filler, ontology, found):
        if pattern.variable is None:
            if not any(map(_has_words, rest.fillers.values())):
                yield outcome
        elif outcome.nodes.get(pattern.variable, rest) == rest:
            yield Match({**outcome.nodes, pattern.variable: rest}, outcome.slots)


def _match_slots(
    wanted: list[tuple[str, Pattern]], node: Concept, ontology: Ontology, found: Match
) -> Iterator[tuple[Concept, Match]]:
    if not wanted:
        yield node, found
        return
    name, pattern = wanted[0]
    for slot in list(node.fillers) if name.isupper() else [name]:
        fillers = node.fillers.get(slot, ())
        bound = Match(found.nodes, {**found.slots, name: slot})
        for position, filler in enumerate(fillers):
            for outcome in match(pattern, filler, ontology, bound):
                rest = node.with_fillers({slot: (*fillers[:position], *fillers[position + 1 :])})
                yield from _match_slots(wanted[1:], rest, ontology, outcome)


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
    for slot, each in (*(carried.fillers.items() if carried else ()), *added.items()):
        stacks = slot not in kind.slots or kind.slots[slot].many
        if each and not stacks and _has_words(merged.get(slot, ())):
            return None
        merged[slot] = (*merged.get(slot, ()), *each) if stacks else each or merged.get(slot, ())
    for slot in [] if cls.is_open else [slot for slot in merged if slot not in kind.slots]:
        if _has_words(merged.pop(slot)):
            return None
    span = own.span if own else carried.span if carried else None
    return instantiate(kind, {slot: each for slot, each in merged.items() if each}, span)


def _has_words(fillers: Iterable[Filler]) -> bool:
    """Number or tense may go with a change of class or role; content may not."""
    return any(not (isinstance(each, Concept) and each.is_dispensable) for each in fillers)
