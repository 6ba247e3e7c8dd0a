"""What the engines do to concepts most often, apart from `Concept` so that it can be compiled."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Final

from nlcs.concepts.kinds import Kind, Restriction, meets
from nlcs.syntax.tokens import Span

if TYPE_CHECKING:
    from nlcs.concepts.concept import Concept, Filler

_allocate: Final[Any] = object.__new__


def instantiate(
    kind: Kind, fillers: Mapping[str, tuple[Filler, ...]], span: Span | None = None
) -> Concept:
    """Make an instance without checking restrictions, which real text often breaks."""
    instance: Concept = _allocate(kind.cls)
    fill(instance, kind, fillers, span)
    return instance


def fill(
    instance: Concept, kind: Kind, fillers: Mapping[str, tuple[Filler, ...]], span: Span | None
) -> None:
    """Give a new instance its state, past the guard that keeps it frozen."""
    state = instance.__dict__
    state["kind"] = state["stands_for"] = kind
    state["fillers"] = fillers if isinstance(fillers, dict) else dict(fillers)
    state["role"] = kind.role
    state["span"] = span


def refilled(concept: Concept, changed: dict[str, tuple[Filler, ...]]) -> Concept:
    """A copy with some slots replaced. An empty tuple clears a slot."""
    merged = concept.fillers.copy()
    merged.update(changed)
    for fillers in merged.values():
        if not fillers:
            merged = {slot: each for slot, each in merged.items() if each}
            break
    return instantiate(concept.kind, merged, concept.span)


def falls_under(concept: Concept, restriction: Restriction) -> bool:
    """Whether an instance is of a class, in its own right or by what it stands for."""
    kind = concept.kind
    if meets(kind, restriction, concept):
        return True
    borrowed = concept.stands_for
    return borrowed is not kind and meets(borrowed, restriction, concept)


def concepts_in(concept: Concept, slot: str) -> list[Concept]:
    """The concepts in a slot."""
    fillers = concept.fillers.get(slot)
    if fillers is None:
        return []
    return [each for each in fillers if not isinstance(each, (str, int))]


def children_of(concept: Concept) -> list[tuple[str, Concept]]:
    """Each slot and concept directly below an instance."""
    return [
        (slot, filler)
        for slot, fillers in concept.fillers.items()
        for filler in fillers
        if not isinstance(filler, (str, int))
    ]


def nodes_of(concept: Concept) -> list[Concept]:
    """An instance and all below it, depth first, a shared one once."""
    seen, waiting, found = {id(concept)}, [concept], []
    while waiting:
        current = waiting.pop()
        found.append(current)
        for _, child in reversed(children_of(current)):
            identity = id(child)
            if identity not in seen:
                seen.add(identity)
                waiting.append(child)
    return found
