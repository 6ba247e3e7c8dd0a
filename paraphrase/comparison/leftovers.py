"""The words that the other side does not account for: omissions, additions and changes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from paraphrase.comparison.linking import SIDES, SOURCE, TARGET, VERBATIM, Linking
from paraphrase.comparison.meaning import LIGHT, NOWHERE, Meaning
from paraphrase.comparison.results import CERTAIN, Difference, Kind

# A word with this much support ends a run of leftovers.
_ACCOUNTED: Final = 0.7
_KINDS: Final[dict[str, Kind]] = {
    "number": "number",
    "literal": "literal",
    "placeholder": "literal",
    "name": "name",
}
# A word this close to its twin is a stutter.
_STUTTER_REACH, _STUTTER = 2, 3.5
_BREAK: Final = re.compile(r"[^\w ]")
# What a change weighs more than an omission and an addition that are apart.
_IN_PLACE = 0.3
_ECHO, _CAP, _REWORDED, _MOST_NODES = 0.7, 3.0, 0.0, 1
_FURTHER_WORD, _GRAMMAR, _PREDICATE, _BASE, _SLOPE, _POWER = 1.0, 0.4, 0.8, 0.0, 1.0, 1.0


class _Run(NamedTuple):
    """Neighbouring leftovers of one kind."""

    words: list[int]
    weight: float
    kind: str


def leftover_differences(linking: Linking) -> Iterator[Difference]:
    """What was dropped or added. Where both happened in one place, that is a change."""
    source, target = linking.sides
    dropped, added = (list(_runs(linking, side)) for side in SIDES)
    pairs = sorted(
        (-min(old.weight, new.weight), one, other)
        for one, old in enumerate(dropped)
        for other, new in enumerate(added)
        if min(old.weight, new.weight) >= LIGHT and _replaces(linking, old, new)
    )
    paired: tuple[set[int], set[int]] = (set(), set())
    for _, one, other in pairs:
        if one not in paired[SOURCE] and other not in paired[TARGET]:
            paired[SOURCE].add(one)
            paired[TARGET].add(other)
            yield _change(source, target, dropped[one], added[other])
    for one, run in enumerate(dropped):
        if one not in paired[SOURCE]:
            span, kind = source.extent(run.words), _KINDS.get(run.kind, "dropped")
            yield Difference(
                kind, run.weight, span, None, source.quote(span), "", source.concepts(run.words)
            )
    for other, run in enumerate(added):
        if other not in paired[TARGET]:
            yield _addition(linking, run)
    yield from _untranslated(linking)


def _runs(linking: Linking, side: int) -> Iterator[_Run]:
    """A number or a literal is a run by itself, and does not end one of words."""
    own = linking.sides[side]
    run: list[int] = []
    for number, word in enumerate(own.words):
        if word.weight < LIGHT:
            continue
        if linking.support[side][number] >= _ACCOUNTED:
            yield from _gathered(linking, side, run)
            run = []
        elif word.kind in VERBATIM:
            yield _Run([number], word.weight * (1 - linking.support[side][number]), word.kind)
        else:
            run.append(number)
    yield from _gathered(linking, side, run)


def _gathered(linking: Linking, side: int, numbers: list[int]) -> Iterator[_Run]:
    own = linking.sides[side]
    if numbers:
        weights = sorted((_shortfall(linking, side, number) for number in numbers), reverse=True)
        is_name = all(own.words[number].kind == "name" for number in numbers)
        weight = weights[0] + _FURTHER_WORD * sum(weights[1:])
        yield _Run(numbers, weight, "name" if is_name else "word")


def _shortfall(linking: Linking, side: int, number: int) -> float:
    """What a word lacks. Translators are freer with verbs than nouns, and freest with grammar."""
    own = linking.sides[side]
    word, node = own.words[number], own.node_of[number]
    share = _GRAMMAR if node == NOWHERE else 1.0 if own.nodes[node].is_thing else _PREDICATE
    return (
        (_BASE + word.weight * _SLOPE)
        * share
        * float((1 - linking.support[side][number]) ** _POWER)
    )


def _replaces(linking: Linking, old: _Run, new: _Run) -> bool:
    """Whether two runs are of one kind, and words stand beside both that translate each other."""
    if old.kind in VERBATIM or new.kind in VERBATIM:
        return old.kind == new.kind
    source, target = linking.sides
    around = {near for number in new.words for near in target.neighbours[number]}
    beside = {near for number in old.words for near in source.neighbours[number]}
    if around.issubset(new.words) and beside.issubset(old.words):
        return True
    return any(not around.isdisjoint(linking.partners[SOURCE][near]) for near in beside)


def _change(source: Meaning, target: Meaning, old: _Run, new: _Run) -> Difference:
    spans = source.extent(old.words), target.extent(new.words)
    lesser, greater = sorted((old.weight, new.weight))
    weight = greater + _ECHO * min(lesser, _CAP) - _REWORDED * max(lesser - _CAP, 0)
    if _are_twins(source, target, old, new):
        weight += _IN_PLACE * min(lesser, _CAP)
    if old.kind in VERBATIM:
        weight = max(weight, CERTAIN)
    concepts = (*source.concepts(old.words), *target.concepts(new.words))
    kind = _KINDS.get(old.kind, "changed")
    return Difference(
        kind, weight, *spans, source.quote(spans[0]), target.quote(spans[1]), concepts
    )


def _are_twins(source: Meaning, target: Meaning, old: _Run, new: _Run) -> bool:
    """Whether one thing has taken the place of another."""
    ends = [
        {m.node_of[n] for n in run.words} - {NOWHERE} for m, run in ((source, old), (target, new))
    ]
    return all(
        1 <= len(nodes) <= _MOST_NODES and all(m.nodes[n].is_thing for n in nodes)
        for m, nodes in zip((source, target), ends, strict=True)
    )


def _addition(linking: Linking, run: _Run) -> Difference:
    target, twins = linking.sides[TARGET], linking.twins[TARGET]
    span, kind, weight = target.extent(run.words), _KINDS.get(run.kind, "added"), run.weight
    if all(twins[number] != NOWHERE for number in run.words):
        kind = "repeated"
        if any(_stutters(target, number, twins[number]) for number in run.words):
            weight = max(weight, _STUTTER)
    return Difference(kind, weight, None, span, "", target.quote(span), target.concepts(run.words))


def _stutters(meaning: Meaning, number: int, twin: int) -> bool:
    one, other = (meaning.words[each] for each in sorted((number, twin)))
    between = meaning.text[one.span[1] : other.span[0]]
    is_close = abs(number - twin) <= _STUTTER_REACH and not _BREAK.search(between)
    return is_close and one.key == other.key and meaning.node_of[number] != NOWHERE


def _untranslated(linking: Linking) -> Iterator[Difference]:
    """Ordinary words of the source that stand in the target as they were."""
    source, target = linking.sides
    runs: list[list[tuple[int, int]]] = []
    for number, word in enumerate(target.words):
        for partner in linking.partners[TARGET][number] if word.foreign else ():
            if source.words[partner].untranslated:
                if not runs or runs[-1][-1][1] < number - 1:
                    runs.append([])
                runs[-1].append((partner, number))
    for run in runs:
        olds, news = zip(*run, strict=True)
        spans = source.extent(olds), target.extent(news)
        yield Difference(
            "untranslated",
            sum(source.words[number].untranslated for number in olds),
            *spans,
            source.quote(spans[0]),
            target.quote(spans[1]),
            source.concepts(olds),
        )
