"""Link the words of two meanings: the surest pairs first, and each word once if it can be."""

from __future__ import annotations

import bisect
import re
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple, TypeVar

from nlcs.syntax.tokens import Span
from paraphrase.comparison.meaning import LIGHT, NOWHERE, Meaning, Phrase

SOURCE, TARGET = 0, 1
SIDES: Final = (SOURCE, TARGET)
# A link of this strength is a match.
SURE: Final = 0.5
# How many candidates are tried on each side of where a partner would be.
_WINDOW: Final = 10
_FAINTEST: Final = 0.15
# What a link gains in rank for each pair of linked neighbours, and for each further word.
_CONTEXT, _MOST_CONTEXT, _LONGER = 0.08, 3, 0.02
# The share of a link that counts when its other end is taken: by a neighbour, as a compound is
# by its parts, or by a word elsewhere, as when a pronoun stands for a repeated noun.
_SHARED, _REUSED = 0.85, 0.45
_IMPLIED, _SUPERCLASS = 0.8, 0.45
# A literal of which the other side has only some pieces is still another literal.
_IN_PART: Final = 0.2
_SIGNIFICANT: Final = re.compile(r"\w+")

Numbers = tuple[int, ...]
_One = TypeVar("_One")
_Other = TypeVar("_Other")


class Link(NamedTuple):
    """Source words and target words that translate each other, and how surely."""

    ends: tuple[Numbers, Numbers]
    strength: float


class Linking:
    """The links between two meanings. Each list has an entry for each side, and then each word.

    `support` is how far the other side accounts for a word, `partners` are the words that do, and
    `twins` the word of the same side that has already used them up, if any.
    """

    def __init__(self, source: Meaning, target: Meaning) -> None:
        self.sides = source, target
        self.links: list[Link] = []
        self.support = [[0.0] * len(side.words) for side in self.sides]
        self.partners: list[list[Numbers]] = [[()] * len(side.words) for side in self.sides]
        self.twins = [[NOWHERE] * len(side.words) for side in self.sides]
        waiting = []
        for link in self._ranked(self._candidates()):
            if self._is_free(link, SOURCE) and self._is_free(link, TARGET):
                self._accept(link)
            else:
                waiting.append(link)
        for link in waiting:
            for side in SIDES:
                self._share(link, side)
        for side in SIDES:
            self._find_verbatim(side)
            self._allow_implied(side)

    def matches(self) -> list[tuple[Span, Span]]:
        """The spans of the content words that are surely linked, in the order of the source."""
        return sorted(
            {
                (self._span(SOURCE, link.ends[SOURCE]), self._span(TARGET, link.ends[TARGET]))
                for link in self.links
                if link.strength >= SURE and all(self._has_content(s, link.ends[s]) for s in SIDES)
            }
        )

    def counterpart(self, side: int, node: int) -> int:
        """The node of the other side that surely translates a node, if there is one."""
        own, other = self.sides[side], self.sides[1 - side]
        for number in sorted(own.nodes[node].words, key=lambda each: -own.words[each].weight):
            if self.support[side][number] >= SURE and self.twins[side][number] == NOWHERE:
                for partner in self.partners[side][number]:
                    if other.node_of[partner] != NOWHERE:
                        return other.node_of[partner]
        return NOWHERE

    def _candidates(self) -> dict[tuple[Numbers, Numbers], float]:
        source, target = self.sides
        holders: dict[str, list[tuple[Numbers, float]]] = {}
        for words, labels in sorted(_mentions(target, TARGET), key=lambda each: each.words):
            for label, sureness in labels.items():
                holders.setdefault(label, []).append((words, sureness))
        found: dict[tuple[Numbers, Numbers], float] = {}
        pace = len(target.words) / max(len(source.words), 1)
        for words, labels in _mentions(source, SOURCE):
            for label in labels.keys() & holders.keys():
                for others, sureness in _nearest(holders[label], words[0] * pace):
                    strength = sureness * labels[label]
                    if strength > found.get((words, others), _FAINTEST):
                        found[words, others] = strength
        return found

    def _ranked(self, candidates: dict[tuple[Numbers, Numbers], float]) -> list[Link]:
        """The likeliest links first. Neighbours decide between the uses of one word."""
        source, target = self.sides
        likely: list[set[int]] = [set() for _ in source.words]
        for (words, others), strength in candidates.items():
            for number in words if strength >= SURE else ():
                likely[number].update(others)
        ranked = []
        for ends, strength in candidates.items():
            words, others = ends
            around = target.neighbours[others[0]].difference(others)
            context = sum(
                not likely[near].isdisjoint(around)
                for near in source.neighbours[words[-1]]
                if near not in words
            )
            rank = strength + _CONTEXT * min(context, _MOST_CONTEXT)
            rank += _LONGER * (len(words) + len(others))
            drift = abs(words[0] / len(source.words) - others[0] / len(target.words))
            ranked.append((-round(rank, 6), drift, ends, strength))
        return [Link(ends, strength) for _, _, ends, strength in sorted(ranked)]

    def _is_free(self, link: Link, side: int) -> bool:
        partners = self.partners[side]
        return not any(partners[number] for number in link.ends[side])

    def _accept(self, link: Link) -> None:
        self.links.append(link)
        for side in SIDES:
            for number in link.ends[side]:
                self.support[side][number] = link.strength
                self.partners[side][number] = link.ends[1 - side]

    def _share(self, link: Link, side: int) -> None:
        """Let the words of one end lean on the other end, though that is taken."""
        own, ends, others = self.sides[side], link.ends[side], link.ends[1 - side]
        for number in ends:
            word = own.words[number]
            if self.support[side][number] >= link.strength * _SHARED or word.kind == "placeholder":
                continue
            rivals = [
                rival
                for other in others
                for rival in self.partners[1 - side][other]
                if rival not in ends and own.words[rival].weight >= LIGHT
            ]
            twin = next((each for each in rivals if own.words[each].key == word.key), NOWHERE)
            if twin == NOWHERE and rivals and own.neighbours[number].isdisjoint(rivals):
                twin = rivals[0]
            strength = link.strength * (_SHARED if twin == NOWHERE else _REUSED)
            if strength > self.support[side][number]:
                self.support[side][number], self.twins[side][number] = strength, twin
                self.partners[side][number] = others
                if twin == NOWHERE:
                    self.links.append(Link(link.ends, strength))

    def _find_verbatim(self, side: int) -> None:
        """Find code and figures that the other language cuts into tokens in another way."""
        own, other = self.sides[side], self.sides[1 - side]
        for number, word in enumerate(own.words):
            if word.kind not in ("number", "literal") or self.partners[side][number]:
                continue
            pieces = _SIGNIFICANT.findall(word.key) or [word.key]
            found = _occurrence(pieces, other.text, word.kind == "number")
            if found is None:
                continue
            start, end = found
            covering = tuple(
                at
                for at, each in enumerate(other.words)
                if each.span[0] < end and start < each.span[1]
            )
            if any(other.words[at].kind == "placeholder" for at in covering):
                continue
            self.support[side][number], self.partners[side][number] = 1.0, covering
            for at in covering:
                rest = _SIGNIFICANT.findall(other.words[at].key)
                is_whole = all(_occurrence([piece], own.text, False) for piece in rest)
                if not self.partners[1 - side][at]:
                    self.support[1 - side][at] = 1.0 if is_whole else _IN_PART
                    self.partners[1 - side][at] = (number,)
            if covering:
                ends = ((number,), covering) if side == SOURCE else (covering, (number,))
                self.links.append(Link(ends, 1.0))

    def _allow_implied(self, side: int) -> None:
        implied, support = self.sides[1 - side].implied, self.support[side]
        for words, labels in _mentions(self.sides[side], side) if implied else ():
            for label in implied.intersection(labels):
                for number in words:
                    support[number] = max(support[number], _IMPLIED * labels[label])

    def _has_content(self, side: int, numbers: Numbers) -> bool:
        own = self.sides[side]
        return any(
            own.words[each].kind != "word"
            or (own.node_of[each] != NOWHERE and not own.words[each].negates)
            for each in numbers
        )

    def _span(self, side: int, numbers: Numbers) -> Span:
        """The span of some words, with their endings."""
        own = self.sides[side]
        start, end = own.extent(numbers)
        node = own.node_of[numbers[-1]]
        if node != NOWHERE:
            endings = range(numbers[-1] + 1, own.nodes[node].words.stop)
            if endings and all(own.words[each].weight < LIGHT for each in endings):
                end = max(end, own.nodes[node].span[1])
        return start, end


def nearby(ones: Sequence[_One], others: Sequence[_Other]) -> Iterator[tuple[_One, _Other]]:
    """The pairs of two lists in the order of a text, except those that are far apart."""
    for rank, one in enumerate(ones):
        middle = rank * len(others) // len(ones)
        for other in others[max(middle - _WINDOW, 0) : middle + _WINDOW]:
            yield one, other


def _mentions(meaning: Meaning, side: int) -> Iterator[Phrase]:
    for number, word in enumerate(meaning.words):
        yield Phrase((number,), word.labels)
    yield from meaning.phrases
    # A class meets its parent on the other side, and never its sibling.
    for node in meaning.nodes:
        if node.words:
            labels = {f"{side} under {name}": _SUPERCLASS for name in node.superclasses}
            yield Phrase(tuple(node.words), {f"{1 - side} under {node.concept}": 1.0, **labels})


def _nearest(holders: list[tuple[Numbers, float]], place: float) -> list[tuple[Numbers, float]]:
    """Those around a place, so that a long text with one word all over it takes linear time."""
    if len(holders) <= 2 * _WINDOW:
        return holders
    middle = bisect.bisect_left(holders, place, key=lambda holder: holder[0][0])
    return holders[max(middle - _WINDOW, 0) : middle + _WINDOW]


def _occurrence(pieces: list[str], text: str, is_number: bool) -> Span | None:
    """Where a text has some pieces in a row, and not as part of a longer name or number."""
    if pieces[0].casefold() not in text.casefold():
        return None
    edge = "[0-9]" if is_number else "[0-9A-Za-z_]"
    body = r"\W{0,3}".join(map(re.escape, pieces))
    match = re.search(rf"(?i)(?<!{edge})(?<![0-9][.,]){body}(?!{edge}|[.,][0-9])", text)
    return match.span() if match else None
