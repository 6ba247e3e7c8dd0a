"""What the trees add to the words: modality, opposites, and who does what to whom."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from paraphrase.comparison.contrasts import Contrasts, Force
from paraphrase.comparison.linking import SIDES, SOURCE, TARGET, Linking
from paraphrase.comparison.meaning import NOWHERE, Meaning, Node
from paraphrase.comparison.results import Difference, Kind

_OTHER_FORCE, _SWAPPED = 6.0, 6.0


def relation_differences(linking: Linking, contrasts: Contrasts) -> Iterator[Difference]:
    """Only a clear contradiction counts, since either parse may be wrong."""
    source, _ = linking.sides
    counterparts = [linking.counterpart(SOURCE, node) for node in range(len(source.nodes))]
    yield from _modalities(linking, contrasts.forces)
    yield from _opposites(linking, counterparts, contrasts)
    yield from _swaps(linking, counterparts, contrasts)


def _modalities(linking: Linking, forces: Sequence[Force]) -> Iterator[Difference]:
    """The kinds of modality that one side marks and the other says in no way."""
    said = [_all_concepts(side) for side in linking.sides]
    lone: list[list[tuple[Force, int]]] = [[], []]
    for side, force in itertools.product(SIDES, forces):
        if said[1 - side].isdisjoint(force.operators | force.paraphrases):
            nodes = enumerate(linking.sides[side].nodes)
            marked = (at for at, node in nodes if not force.operators.isdisjoint(node.operators))
            lone[side] += [(force, at) for at in itertools.islice(marked, 1)]
    source, target = linking.sides
    if lone[SOURCE] and lone[TARGET]:
        (old, one), (new, other) = lone[SOURCE].pop(0), lone[TARGET].pop(0)
        ends = [source.nodes[one]], [target.nodes[other]]
        yield _difference(linking, "modality", _OTHER_FORCE, *ends, old.operators | new.operators)
    for side in SIDES:
        for force, at in lone[side]:
            echo = linking.counterpart(side, at)
            others = [linking.sides[1 - side].nodes[echo]] if echo != NOWHERE else []
            both = [[linking.sides[side].nodes[at]], others]
            yield _difference(
                linking, "modality", force.weight, both[side], both[1 - side], force.operators
            )


def _all_concepts(meaning: Meaning) -> set[str]:
    return {name for node in meaning.nodes for name in (node.concept, *node.operators)}


def _opposites(
    linking: Linking, counterparts: Sequence[int], contrasts: Contrasts
) -> Iterator[Difference]:
    source, target = linking.sides
    reported = set()
    for old, counterpart in zip(source.nodes, counterparts, strict=True):
        if counterpart == NOWHERE:
            continue
        new = target.nodes[counterpart]
        before, after = {old.concept, *old.operators}, {new.concept, *new.operators}
        lost, gained = before - after, after - before
        if not lost or not gained or not contrasts.negators.isdisjoint(lost | gained):
            continue
        for one, other, weight in contrasts.opposites:
            if one not in reported and (
                (lost & one and gained & other) or (lost & other and gained & one)
            ):
                reported.add(one)
                yield _difference(linking, "changed", weight, [old], [new], one | other)


def _swaps(
    linking: Linking, counterparts: Sequence[int], contrasts: Contrasts
) -> Iterator[Difference]:
    """Two dependents that have exchanged slots, or a clause that has become its head's head."""
    source, target = linking.sides
    converses = contrasts.converses
    moved: list[tuple[Node, Node]] = []
    for old, counterpart in zip(source.nodes, counterparts, strict=True):
        if NOWHERE in (counterpart, old.parent) or counterparts[old.parent] == NOWHERE:
            continue
        new, head = target.nodes[counterpart], target.nodes[counterparts[old.parent]]
        ends = [old, source.nodes[old.parent]], [new, head]
        if head.parent == counterpart and old.operators & head.operators & contrasts.directed:
            yield _difference(linking, "roles", _SWAPPED, *ends, contrasts.directed)
        # Predicates of two classes may be converses, as "need" and "be necessary" are.
        elif (
            new.parent == counterparts[old.parent]
            and new.slot in converses.get(old.slot, ())
            and source.nodes[old.parent].superclasses == head.superclasses
        ):
            moved.append((old, new))
    for (one, one_now), (other, other_now) in itertools.combinations(moved, 2):
        if one.parent == other.parent and (one.slot, other.slot) == (other_now.slot, one_now.slot):
            olds = [one, other, source.nodes[one.parent]]
            news = [one_now, other_now, target.nodes[one_now.parent]]
            yield _difference(linking, "roles", _SWAPPED, olds, news, frozenset())


def _difference(
    linking: Linking,
    kind: Kind,
    weight: float,
    olds: Sequence[Node],
    news: Sequence[Node],
    operators: frozenset[str],
) -> Difference:
    """A difference between some nodes, which names those of their operators that are at issue."""
    source, target = linking.sides
    old, new = (
        (min(n.span[0] for n in nodes), max(n.span[1] for n in nodes)) if nodes else None
        for nodes in (olds, news)
    )
    named = [name for node in (*olds, *news) for name in sorted(node.operators & operators)]
    concepts = tuple(dict.fromkeys((*(node.concept for node in olds), *named)))
    return Difference(kind, weight, old, new, source.quote(old), target.quote(new), concepts)
