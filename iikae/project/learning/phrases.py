"""The phrase table: which phrases translate each other, how often, and in how many products."""

from __future__ import annotations

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from iikae.project.learning.texts import Links, Sentence, Text
from ontology_data.languages.spec import source_spec
from ontology_data.languages.terms import NOUN
from ontology_data.languages.usage import PASSIVE, Phrase

# However often a product uses a phrase, it counts as this many sightings at most.
_SATURATION = 10.0
# A product vouches for a translation that it uses for this share of a phrase's sightings.
_LEAST_VOUCHING = 0.1
# A piece of a compound is a word only if it stands alone this often for each time inside one.
_LEAST_ALONE = 0.04
_UNMATCHED = 0.5
_NOWHERE = 1_000_000

# A spelling and its part of speech.
Wording = tuple[str, str]
Pair = tuple[Wording, Wording]


class Translation(NamedTuple):
    """One way to translate a phrase.

    `share` is its part of the phrase's sightings, and `weight` its own, with products weighed
    evenly. `sightings` is their plain number, and `products` vouch for it.
    """

    wording: Wording
    share: float
    weight: float
    sightings: int
    products: int


class _Reach:
    """For each word of a sentence, the first and the last word that it is linked with."""

    def __init__(self, length: int) -> None:
        self.first, self.last = [_NOWHERE] * length, [-1] * length

    def add(self, at: int, first: int, last: int) -> None:
        if first < self.first[at]:
            self.first[at] = first
        if last > self.last[at]:
            self.last[at] = last

    def of(self, first: int, last: int) -> tuple[int, int]:
        """The bounds of what a run of words is linked with."""
        if last - first == 1:
            return self.first[first], self.last[first] + 1
        return min(self.first[first:last]), max(self.last[first:last]) + 1


class PhraseTable:
    """Counts the phrases of texts in two languages that are consistent with the word links."""

    def __init__(self, codes: Sequence[str]) -> None:
        self.codes = tuple(codes)
        self._usages = [source_spec(code).usage for code in codes]
        self._seen: dict[str, tuple[Counter[Wording], Counter[Wording]]] = {}
        self._together: dict[Pair, dict[str, int]] = defaultdict(dict)
        self._classes: dict[Pair, dict[tuple[str, str], int]] = defaultdict(dict)
        self._compounds: tuple[set[str], set[str]] = (set(), set())
        self._alone: Counter[str] = Counter()
        self._inside: Counter[str] = Counter()

    def add(self, text: Text) -> None:
        """Count an aligned text."""
        seen = self._seen.setdefault(text.product, (Counter(), Counter()))
        self._count_pieces(text)
        found: Counter[tuple[Pair, str, str]] = Counter()
        for segment, links in zip(text.segments, text.links, strict=True):
            reaches = self._reaches(segment, links)
            ones, others = (self._sightings(segment, reaches, side, seen[side]) for side in (0, 1))
            for bounds, (phrase, linked) in ones.items():
                other, back = others.get(linked, (None, None))
                if other is not None and back == bounds:
                    found.update(self._pairs(phrase, other))
        for (pair, *classes), count in found.items():
            products, shown = self._together[pair], self._classes[pair]
            products[text.product] = products.get(text.product, 0) + count
            shown[classes[0], classes[1]] = shown.get((classes[0], classes[1]), 0) + count

    @property
    def products(self) -> int:
        """How many products have been counted."""
        return len(self._seen)

    def is_compound(self, side: int, spelling: str) -> bool:
        """Whether a phrase has several words."""
        return spelling in self._compounds[side]

    def is_fragment(self, spelling: str) -> bool:
        """Whether a phrase is only a piece of compounds, as 周波 is of 周波数."""
        return self._alone[spelling] < _LEAST_ALONE * self._inside[spelling]

    def classes(self, pair: Pair, side: int) -> Counter[str]:
        """The word classes that one side of a pair has shown."""
        shown: Counter[str] = Counter()
        for both, count in self._classes[pair].items():
            shown[both[side]] += count
        return shown

    def translations(self, side: int) -> dict[Wording, list[Translation]]:
        """Each phrase of one side with those translations that recur, the commonest first."""
        found: dict[Wording, list[Translation]] = defaultdict(list)
        for pair, counts in self._together.items():
            if sum(counts.values()) > 1:
                found[pair[side]].append(self._translation(pair, side, counts))
        return {wording: _ranked(found[wording]) for wording in sorted(found)}

    def _translation(self, pair: Pair, side: int, counts: dict[str, int]) -> Translation:
        weight = total = 0.0
        products = 0
        for product in sorted(self._seen):
            if seen := self._seen[product][side].get(pair[side], 0):
                damping = 1 / (1 + seen / _SATURATION) if self.products > 1 else 1.0
                count = counts.get(product, 0)
                weight, total = weight + damping * count, total + damping * seen
                products += count >= _LEAST_VOUCHING * seen
        return Translation(pair[1 - side], weight / total, weight, sum(counts.values()), products)

    def _count_pieces(self, text: Text) -> None:
        """Where no spaces part words, the tokenizer may cut a word in two."""
        for side in (
            side for side, code in enumerate(self.codes) if not source_spec(code).separator
        ):
            runs = Counter(
                tuple([word.text for word in segment[side].words[first:last]])
                for segment in text.segments
                for first, last in self._usages[side].compounds(segment[side].words)
            )
            for run, count in runs.items():
                for first, last in itertools.combinations(range(len(run) + 1), 2):
                    counts = self._alone if last - first == len(run) else self._inside
                    counts["".join(run[first:last])] += count

    def _reaches(self, segment: Sequence[Sentence], links: Links) -> list[_Reach]:
        """The links, where a part of a compound that has none shares its neighbour's."""
        reaches = [_Reach(len(sentence.words)) for sentence in segment]
        for one, other in links:
            reaches[0].add(one, other, other)
            reaches[1].add(other, one, one)
        for side, usage in enumerate(self._usages):
            own, opposite = reaches[side], reaches[1 - side]
            for first, last in usage.compounds(segment[side].words):
                if last - first == 1 or -1 not in own.last[first:last]:
                    continue
                steps = [(at, at + 1) for at in reversed(range(first, last - 1))]
                for at, beside in (*steps, *((at, at - 1) for at in range(first + 1, last))):
                    if own.last[at] < 0 <= own.last[beside]:
                        own.add(at, own.first[beside], own.last[beside])
                        opposite.add(own.first[beside], at, at)
        return reaches

    def _sightings(
        self, segment: Sequence[Sentence], reaches: list[_Reach], side: int, seen: Counter[Wording]
    ) -> dict[tuple[int, int], tuple[Phrase, tuple[int, int]]]:
        """Count a sentence's phrases. Give those with links, and the bounds that they reach."""
        usage, own, opposite = self._usages[side], reaches[side], reaches[1 - side]
        parts, found, wordings = usage.parts, {}, []
        for phrase in usage.terms(segment[side].words):
            first, last, spelling, classes = phrase
            linked = own.of(first, last)
            if last - first > 1:
                self._compounds[side].add(spelling)
            if linked[1] and classes:
                start, end = opposite.of(*linked)
                # What is only a part of something that is translated as a whole was not seen.
                if last - first == 1 and (start < first or end > last):
                    continue
                found[first, last] = phrase, linked
            wordings += [(spelling, parts[each]) for each in classes] or [(spelling, NOUN)]
        seen.update(wordings)
        return found

    def _pairs(self, one: Phrase, other: Phrase) -> Iterator[tuple[Pair, str, str]]:
        for own in one.categories:
            part = self._usages[0].parts[own]
            for opposite in other.categories:
                if self._usages[1].parts[opposite] == part and (own == PASSIVE) == (
                    opposite == PASSIVE
                ):
                    yield ((one.spelling, part), (other.spelling, part)), own, opposite


def _ranked(options: list[Translation]) -> list[Translation]:
    """The commonest first. A predicate is often put another way, which says little against it."""
    matched = sum(each.share for each in options)
    whole = 1.0 if options[0].wording[1] == NOUN else matched + _UNMATCHED * (1 - matched)
    shared = [each._replace(share=each.share / whole) for each in options]
    return sorted(shared, key=lambda each: (-each.weight, each.wording))
