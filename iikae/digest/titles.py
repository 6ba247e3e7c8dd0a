"""A title before a full name describes the name, whichever of them the parser took for the head."""

from __future__ import annotations

from iikae.digest.phrasing import Phrasing
from nlcs.concept import Concept, Filler
from paraphrase.entailment import parts

_BEFORE_TITLES = ("modifier", "property", "owner", "number", "enclosure")


def with_names_on_top(concept: Concept, phrasing: Phrasing) -> Concept:
    """A concept in which "Prime Minister Ann Lee" is Ann Lee, so that the title can be cut."""
    done: dict[int, Concept] = {}

    def visit(node: Concept) -> Concept:
        if id(node) not in done:
            fillers: dict[str, tuple[Filler, ...]] = {slot: () for slot, _ in parts(node)}
            for slot, child in parts(node):
                fillers[slot] += (visit(child),)
            done[id(node)] = _turned(node.with_fillers(fillers), phrasing)
        return done[id(node)]

    return visit(concept)


def _turned(title: Concept, phrasing: Phrasing) -> Concept:
    name = next(iter(title.concepts("name")), None)
    if name is None or not (title.span and name.span) or not name.is_a("*proper-name"):
        return title
    given = [each for each in title.concepts("modifier") if (each.span or (0, 0)) > title.span]
    is_bare = phrasing.own(title) == phrasing.head(title)
    if not (title.is_a("*person") and is_bare and (given or len(phrasing.head(name)) > 1)):
        return title
    others = tuple(each for each in title.concepts("modifier") if each not in given)
    rest = {slot: each for slot, each in title.fillers.items() if slot not in _BEFORE_TITLES}
    alone = title.with_fillers({**dict.fromkeys(rest, ()), "modifier": others})
    phrasing.hand_over(title.span, name.span)
    return name.with_fillers({**rest, "name": (), "modifier": (*reversed(given), alone)})
