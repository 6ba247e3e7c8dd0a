"""Word a coordination so that the scope of a modifier shows."""

from __future__ import annotations

from collections.abc import Callable, Collection

from iikae.review.asking.phrasebook import phrasebook
from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set
from nlcs.syntax.tokens import Span

_ORDER_FREE = ("*and", "*or", "*either-or", "*both-and", "*neither-nor", "*and-or")
_DETERMINING = {"definiteness", "determiner", "owner", "quantity"}


def rebuilt(root: Concept, change: Callable[[Concept], Concept]) -> Concept:
    """A sentence's concept with each node changed, from the leaves up. Shared nodes stay shared."""
    done: dict[int, Concept] = {}

    def visit(node: Concept) -> Concept:
        if id(node) not in done:
            fillers = {
                slot: tuple(visit(f) if isinstance(f, Concept) and f.span else f for f in each)
                for slot, each in node.fillers.items()
            }
            done[id(node)] = change(node.with_fillers(fillers))
        return done[id(node)]

    return visit(root)


def with_plain_scope(root: Concept, modifiers: Collection[Span], language: str) -> Concept:
    """The same meaning, where a reader of `language` sees what these modifiers cover.

    A modifier of the whole is said of each member. A member with a modifier of its own
    moves to the end where that modifier cannot reach the others.
    """

    def slots_of(node: Concept) -> list[str]:
        return [slot for slot, child in node.children() if child.span in modifiers]

    def change(node: Concept) -> Concept:
        types = node.concepts("type") if isinstance(node, Set) else []
        if node.is_a("*predicate") or not any(each.concept_name in _ORDER_FREE for each in types):
            return node
        members = node.concepts("member")
        for slot in [each for each in slots_of(node) if each != "member"]:
            shared = node.fillers[slot]
            members = [m.with_fillers({slot: (*m.fillers.get(slot, ()), *shared)}) for m in members]
            node = node.with_fillers({slot: ()})
        members = _sharing_article(members) if any(map(slots_of, members)) else members
        after = phrasebook(language).after_noun
        members.sort(key=lambda m: sum(-1 if slot in after else 1 for slot in slots_of(m)))
        return node.with_fillers({"member": tuple(members)})

    return rebuilt(root, change) if modifiers else root


def _sharing_article(members: list[Concept]) -> list[Concept]:
    """A definite article before the first member serves the bare ones, wherever it goes."""
    article = tuple(each for each in members[0].concepts("definiteness") if each.is_a("*definite"))
    return [
        each
        if each.is_open or each.is_essential or each.fillers.keys() & _DETERMINING
        else each.with_fillers({"definiteness": article})
        for each in members
    ]
