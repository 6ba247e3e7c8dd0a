"""Other representations of a concept, a few rules away from it."""

from __future__ import annotations

from collections.abc import Iterator

from nlcs.concepts.concept import Concept
from paraphrase.search import ROOT_PLACE, Place, Search, Step, general_step, is_essential, recast

_MOST_RULES = 2
_MOST_VARIANTS = 60
# Slots that only add detail, so that a sentence without them still says something true.
_OPTIONAL = ("manner", "property", "time", "location", "instrument", "degree", "parenthesis")

Variant = tuple[Concept, tuple[Step, ...]]


def variants(concept: Concept, search: Search, budget: int) -> list[Variant]:
    """What up to two rules, applied anywhere, make of a concept, the lowest degree first."""
    found: dict[Concept, tuple[Step, ...]] = {concept: ()}
    latest = [concept]
    for _ in range(_MOST_RULES):
        earlier, latest = latest, []
        for start in earlier:
            for result, step in _anywhere(start, Place(ROOT_PLACE), search):
                steps = (*found[start], step)
                if _degree(steps) <= budget and result not in found and len(found) < _MOST_VARIANTS:
                    found[result] = steps
                    latest.append(result)
    return sorted(found.items(), key=lambda variant: _degree(variant[1]))


def _degree(steps: tuple[Step, ...]) -> int:
    return sum(step.degree for step in steps)


def _anywhere(concept: Concept, place: Place, search: Search) -> Iterator[tuple[Concept, Step]]:
    yield from search.rewrites(concept, place, listing=True)
    for slot, fillers in concept.fillers.items():
        for position, filler in enumerate(fillers):
            if not isinstance(filler, Concept) or filler.span is None:
                continue
            before, after = fillers[:position], fillers[position + 1 :]
            for result, step in _anywhere(filler, Place(slot, concept), search):
                yield concept.with_fillers({slot: (*before, result, *after)}), step
            if slot in _OPTIONAL and not is_essential(filler):
                yield (
                    concept.with_fillers({slot: (*before, *after)}),
                    general_step("projection", concept, slot=slot),
                )
    # The upper classes are too broad to be worth listing.
    for parent in concept.parents() if concept.is_a("*object") and not concept.is_essential else ():
        broader = recast(concept, parent, concept.role) if vars(parent).get("defined_in") else None
        if broader is not None and search.expresser.words(broader):
            yield broader, general_step("generalization", concept)
