"""The words that the other side does not account for: omissions, additions and changes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from paraphrase.comparison.linking import SIDES, SOURCE, TARGET, Linking, nearby
from paraphrase.comparison.meaning import LIGHT, NOWHERE, Meaning
from paraphrase.comparison.results import CERTAIN, Difference, Kind

_VERBATIM: Final = ("number", "literal", "placeholder")
_KINDS: Final[dict[str, Kind]] = {
    "number": "number",
    "literal": "literal",
    "placeholder": "literal",
    "name": "name",
}
# A word with this much support ends a run of leftovers.
_ACCOUNTED: Final = 0.8
# Translators are freer with predicates than with things, and freest with the lighter of the
# words that no concept stands on.
_PREDICATE, _GRAMMAR, _GRAMMAR_RELIEF = 0.7, 0.25, 0.8
# Neighbours are often lost together, so each further word of a run tells less.
_FURTHER_WORD: Final = 0.7
# A change may be a free wording, so its lighter side counts only in part, and up to a limit.
# It counts in full where one thing has taken the place of another.
_LIGHTER_SIDE, _MOST_OF_LIGHTER_SIDE = 0.7, 2.0
# A word this close to its twin, with no punctuation between, is a stutter.
_STUTTER_REACH, _STUTTER = 2, 3.5
_PUNCTUATION: Final = re.compile(r"[^\w ]")


class _Run(NamedTuple):
    """Neighbouring leftovers of one kind."""

    words: list[int]
    weight: float
    kind: str


def leftover_differences(linking: Linking) -> Iterator[Difference]:
    """What was dropped or added. Where both happened in one place, that is a change."""
    source, target = linking.sides
    dropped, added = (dict(enumerate(_runs(linking, side))) for side in SIDES)
    weighty = ([at for at, run in runs.items() if run.weight >= LIGHT] for runs in (dropped, added))
    for _, one, other in sorted(
        (-min(dropped[one].weight, added[other].weight), one, other)
        for one, other in nearby(*weighty)
        if _replaces(linking, dropped[one], added[other])
    ):
        if one in dropped and other in added:
            yield _change(source, target, dropped.pop(one), added.pop(other))
    for run in dropped.values():
        span, kind = source.extent(run.words), _KINDS.get(run.kind, "dropped")
        concepts = source.concepts(run.words)
        yield Difference(kind, run.weight, span, None, source.quote(span), "", concepts)
    for run in added.values():
        yield _addition(linking, run)
    yield from _untranslated(linking)


def _runs(linking: Linking, side: int) -> Iterator[_Run]:
    """A number or a literal is a run by itself, and does not end one of words."""
    run: list[int] = []
    for number, word in enumerate(linking.sides[side].words):
        support = linking.support[side][number]
        if word.weight < LIGHT:
            continue
        if support >= _ACCOUNTED:
            yield from _gathered(linking, side, run)
            run = []
            if support < 1 and word.kind not in _VERBATIM:
                yield from _gathered(linking, side, [number])
        elif word.kind in _VERBATIM:
            yield _Run([number], word.weight * (1 - support), word.kind)
        else:
            run.append(number)
    yield from _gathered(linking, side, run)


def _gathered(linking: Linking, side: int, numbers: list[int]) -> Iterator[_Run]:
    if numbers:
        own = linking.sides[side]
        *others, heaviest = sorted(
            _weight(own, n) * (1 - linking.support[side][n]) for n in numbers
        )
        is_name = all(own.words[number].kind == "name" for number in numbers)
        yield _Run(numbers, heaviest + _FURTHER_WORD * sum(others), "name" if is_name else "word")


def _weight(meaning: Meaning, number: int) -> float:
    weight, node = meaning.words[number].weight, meaning.node_of[number]
    if node == NOWHERE:
        return max(weight - _GRAMMAR_RELIEF, weight * _GRAMMAR)
    return weight if meaning.nodes[node].is_thing else weight * _PREDICATE


def _replaces(linking: Linking, old: _Run, new: _Run) -> bool:
    """Whether two runs are of one kind, and words stand beside both that translate each other."""
    if old.kind in _VERBATIM or new.kind in _VERBATIM:
        return old.kind == new.kind
    source, target = linking.sides
    around = {near for number in new.words for near in target.neighbours[number]}
    beside = {near for number in old.words for near in source.neighbours[number]}
    if around.issubset(new.words) and beside.issubset(old.words):
        return True
    return any(not around.isdisjoint(linking.partners[SOURCE][near]) for near in beside)


def _change(source: Meaning, target: Meaning, old: _Run, new: _Run) -> Difference:
    lighter, heavier = sorted((old.weight, new.weight))
    share = 1.0 if _is_one_thing(source, old) and _is_one_thing(target, new) else _LIGHTER_SIDE
    weight = heavier + share * min(lighter, _MOST_OF_LIGHTER_SIDE)
    spans = source.extent(old.words), target.extent(new.words)
    return Difference(
        _KINDS.get(old.kind, "changed"),
        max(weight, CERTAIN) if old.kind in _VERBATIM else weight,
        *spans,
        source.quote(spans[0]),
        target.quote(spans[1]),
        (*source.concepts(old.words), *target.concepts(new.words)),
    )


def _is_one_thing(meaning: Meaning, run: _Run) -> bool:
    nodes = {meaning.node_of[number] for number in run.words} - {NOWHERE}
    return len(nodes) == 1 and meaning.nodes[min(nodes)].is_thing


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
    is_close = abs(number - twin) <= _STUTTER_REACH and not _PUNCTUATION.search(between)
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
