"""Abstraction: the smallest part of a meaning that holds all that is important."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable

from nlcs.concepts.concept import Bounds, Concept, Filler
from nlcs.concepts.meta import Set
from nlcs.syntax.tokens import Span
from paraphrase.entailment import Context, below, parts, phrases
from paraphrase.omission import leans_on, may_drop

# Asked about each filler that could go, from the top down: parent, slot and filler.
Keep = Callable[[Concept, str, Concept], bool]


def abstraction(concept: Concept, importance: Iterable[Bounds]) -> Concept | None:
    """The part that holds each instance between an upper and a lower bound, or None."""
    bounds = list(importance)
    return around(concept, lambda node: any(_between(node, *pair) for pair in bounds))


def around(
    concept: Concept, is_important: Callable[[Concept], bool], asides: Container[Span | None] = ()
) -> Concept | None:
    """The part that holds the important instances, each with all its fillers, or None."""
    important = [node for node in phrases(concept) if is_important(node)]
    whole = {id(each) for node in important for each in phrases(node)}
    return holding(concept, whole, asides) if important else None


def holding(concept: Concept, identities: set[int], asides: Container[Span | None] = ()) -> Concept:
    """The smallest true part that holds the instances with these ids."""
    return prune(
        concept, lambda _, __, part: any(id(p) in identities for p in phrases(part)), asides
    )


def prune(concept: Concept, keep: Keep, asides: Container[Span | None] = ()) -> Concept:
    """A concept without the fillers that `keep` turns down, as far as it stays true.

    `asides` are the spans of fillers that the caller knows to narrow nothing.
    """
    kept: set[tuple[int, str, int]] = set()

    def choose(node: Concept, context: Context) -> None:
        chosen = [
            (slot, child)
            for slot, child in parts(node)
            if not (child.span in asides or may_drop(node, slot, child, context))
            or keep(node, slot, child)
        ]
        if isinstance(node, Set):
            members = [child for slot, child in chosen if slot == "member"]
            needed = [other for each in members for other in leans_on(each, node)]
            chosen += [("member", each) for each in (needed if members else node.member)]
        for slot, child in chosen:
            kept.add((id(node), slot, id(child)))
            choose(child, below(node, slot, child, context))

    # A phrase that two clauses share keeps what either of them needs.
    built: dict[int, Concept] = {}

    def build(node: Concept) -> Concept:
        if id(node) not in built:
            fillers: dict[str, tuple[Filler, ...]] = {slot: () for slot, _ in parts(node)}
            for slot, child in parts(node):
                if (id(node), slot, id(child)) in kept:
                    fillers[slot] += (build(child),)
            smaller = node.with_fillers(fillers)
            alone = len(smaller.concepts("member")) == 1 < len(node.concepts("member"))
            built[id(node)] = (
                lone_member(smaller, smaller.concepts("member")[0]) if alone else smaller
            )
        return built[id(node)]

    choose(concept, Context())
    return build(concept)


def lone_member(coordination: Concept, member: Concept) -> Concept:
    """One member by itself, with what was said of the whole."""
    shared: dict[str, tuple[Filler, ...]] = {}
    for slot, fillers in coordination.fillers.items():
        definition = member.stands_for.slots.get(slot)
        if slot not in ("member", "type") and definition is not None:
            own = member.fillers.get(slot, ())
            shared[slot] = (*own, *fillers) if definition.many else own or fillers
    return member.with_fillers(shared)


def _between(node: Concept, upper: type[Concept], lower: type[Concept] | None) -> bool:
    if isinstance(node, Set) or not node.is_a(upper):
        return False
    return lower is None or node.stands_for.name in lower.kind_for(node.role).names
