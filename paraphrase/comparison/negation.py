"""Negations must agree, though a word such as "unless" or "fail" may stand for one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final, NamedTuple

from nlcs.syntax.tokens import Span
from paraphrase.comparison.contrasts import Contrasts
from paraphrase.comparison.linking import SIDES, SOURCE, SURE, TARGET, Linking, nearby
from paraphrase.comparison.meaning import LIGHT, NOWHERE, Meaning
from paraphrase.comparison.results import CERTAIN, Difference

# How sure a negation is that only the words show, or only the tree.
_UNPARSED, _UNSPELLED = 0.7, 0.35
# A word that goes with a negation this often accounts for one in full. Less will do if it
# stands for the negated word itself, as "hidden" does for "not shown".
_TELLING, _TELLING_IN_PLACE = 0.25, 0.1
# Many negations are alone whatever their neighbours, so only a higher rate shows an idiom.
_NO_IDIOM, _IDIOM = 0.5, 0.8
# One negation may serve for several, as at the end of a list.
_FURTHER: Final = 0.6
# What remains of that if the word is busy translating something else.
_BUSY: Final = 0.15
_IDIOM_REACH: Final = 5
# A word that goes with a negation so often needs an answer, which may be much less negative.
_NEGATIVE, _SLIGHTLY_NEGATIVE = 0.4, 0.1
_MOVED: Final = 4.0


class _Negation(NamedTuple):
    """A negation: the node that it is on, if any, and the words of both."""

    node: int
    words: tuple[int, ...]
    sureness: float


def negation_differences(linking: Linking, contrasts: Contrasts) -> Iterator[Difference]:
    """The negations that one side lacks, or has on something else."""
    found = [_negations(side, contrasts) for side in linking.sides]
    pairs = sorted(
        (-_closeness(linking, old, new), -old.sureness * new.sureness, old, new)
        for old, new in nearby(found[SOURCE], found[TARGET])
    )
    share = _FURTHER if any(old.sureness == new.sureness == 1 for *_, old, new in pairs) else 1.0
    lone = [dict.fromkeys(each) for each in found]
    for closeness, _, old, new in pairs:
        if old in lone[SOURCE] and new in lone[TARGET]:
            del lone[SOURCE][old], lone[TARGET][new]
            if not closeness and _has_moved(linking, old, new):
                spans = [linking.sides[s].extent(n.words) for s, n in enumerate((old, new))]
                yield _difference(linking, _MOVED * old.sureness * new.sureness, *spans)
    used: set[tuple[int, int]] = set()
    for side in SIDES:
        for negation in lone[side]:
            excuses = (each for each in _excuses(linking, side, negation) if each[1] not in used)
            excuse, spent = max(excuses, default=(0.0, (side, NOWHERE)))
            used.add(spent)
            ends = [linking.sides[side].extent(negation.words), _echo(linking, side, negation)]
            weight = CERTAIN * share * negation.sureness * (1 - excuse)
            yield _difference(linking, weight, ends[side], ends[1 - side])
    for side in SIDES:
        for number, word in enumerate(linking.sides[side].words):
            is_open = word.negative >= _NEGATIVE and not word.negates and (side, number) not in used
            if is_open and not _is_answered(linking, side, number):
                ends = [word.span, None]
                yield _difference(linking, CERTAIN * word.negative, ends[side], ends[1 - side])


def _is_answered(linking: Linking, side: int, number: int) -> bool:
    """Whether a word such as "unless" has anything negative at or beside its translation."""
    own, other = linking.sides[side], linking.sides[1 - side]
    partners = linking.partners[side]
    places = {at for near in (number, *own.neighbours[number]) for at in partners[near]}
    places |= {near for at in places for near in (max(at - 1, 0), *other.neighbours[at])}
    if any(other.words[at].foreign for at in partners[number]):
        return True
    beside = (other.words[at] for at in places)
    return any(word.negates or word.negative >= _SLIGHTLY_NEGATIVE for word in beside)


def _negations(meaning: Meaning, contrasts: Contrasts) -> list[_Negation]:
    hosts = [
        number
        for number, node in enumerate(meaning.nodes)
        if node.words and not contrasts.negators.isdisjoint(node.operators)
    ]
    hosts.sort(key=lambda host: meaning.nodes[host].span)
    spelled = [number for number, word in enumerate(meaning.words) if word.negates]
    found = []
    for _, word, host in sorted(
        (min(abs(word - each) for each in meaning.nodes[host].words), word, host)
        for word, host in nearby(spelled, hosts)
    ):
        if word in spelled and host in hosts:
            spelled.remove(word)
            hosts.remove(host)
            found.append(_Negation(host, (word, *meaning.nodes[host].words), 1.0))
    found += [_Negation(meaning.node_of[word], (word,), _UNPARSED) for word in spelled]
    # One negation may show on several nodes: on each member of a list, or by concord.
    if hosts and not found:
        found.append(_Negation(hosts[0], tuple(meaning.nodes[hosts[0]].words), _UNSPELLED))
    return sorted(found, key=lambda negation: negation.words)


def _surroundings(meaning: Meaning, negation: _Negation) -> set[int]:
    return {
        *negation.words,
        *(near for each in negation.words for near in meaning.neighbours[each]),
    }


def _closeness(linking: Linking, old: _Negation, new: _Negation) -> int:
    """2 if two negations are on words that translate each other, 1 if nearly so, and else 0."""
    source, target = linking.sides
    partners = linking.partners[SOURCE]
    said = {
        each
        for number in old.words
        if not source.words[number].negates
        for each in partners[number]
    }
    if not said.isdisjoint(new.words):
        return 2
    nearby = {
        each
        for number in _surroundings(source, old)
        if not source.words[number].negates
        for each in partners[number]
    }
    return int(not said.isdisjoint(_surroundings(target, new)) or not nearby.isdisjoint(new.words))


def _has_moved(linking: Linking, old: _Negation, new: _Negation) -> bool:
    """Whether each of two negated nodes has a translation, which is then not negated."""
    return all(
        each.node != NOWHERE and linking.counterpart(side, each.node) != NOWHERE
        for side, each in enumerate((old, new))
    )


def _excuses(
    linking: Linking, side: int, negation: _Negation
) -> Iterator[tuple[float, tuple[int, int]]]:
    """How far each word may account for a lone negation, with the word's side and number."""
    own, other = linking.sides[side], linking.sides[1 - side]
    around = _surroundings(own, negation)
    at = negation.words[0]
    is_lost = negation.node != NOWHERE and linking.counterpart(side, negation.node) == NOWHERE
    if own.words[at].negates and linking.twins[side][at] == NOWHERE:
        for partner in linking.partners[side][at]:
            if not other.words[partner].negates and linking.partners[1 - side][partner] == (at,):
                yield linking.support[side][at], (1 - side, partner)
    for number, word in enumerate(other.words):
        if word.negative and not word.negates:
            partners = linking.partners[1 - side][number]
            is_busy = linking.support[1 - side][number] >= SURE and (
                around.isdisjoint(partners)
                or any(
                    own.words[each].negative * 2 > word.negative and not own.words[each].negates
                    for each in partners
                )
            )
            in_place = is_lost if not partners else not set(partners).isdisjoint(negation.words)
            share = min(word.negative / (_TELLING_IN_PLACE if in_place else _TELLING), 1.0)
            yield share * (_BUSY if is_busy else 1.0), (1 - side, number)
    for number in range(max(at - _IDIOM_REACH, 0), min(at + _IDIOM_REACH, len(own.words))):
        if (rate := own.words[number].idiomatic) > _NO_IDIOM:
            yield min((rate - _NO_IDIOM) / (_IDIOM - _NO_IDIOM), 1.0), (side, number)


def _echo(linking: Linking, side: int, negation: _Negation) -> Span | None:
    """The other side's words for what is negated."""
    own, other = linking.sides[side], linking.sides[1 - side]
    node = linking.counterpart(side, negation.node) if negation.node != NOWHERE else NOWHERE
    if node == NOWHERE or all(own.words[each].weight < LIGHT for each in negation.words):
        return None
    return other.nodes[node].span


def _difference(linking: Linking, weight: float, old: Span | None, new: Span | None) -> Difference:
    source, target = linking.sides
    concepts = source.concepts(source.within(old)) if old else ()
    return Difference("negation", weight, old, new, source.quote(old), target.quote(new), concepts)
