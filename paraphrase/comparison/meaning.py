"""One side of a comparison: concept trees, laid out flat over the words that say them."""

from __future__ import annotations

import bisect
from collections.abc import Iterable, Mapping, Sequence
from typing import Final, Literal, NamedTuple

from nlcs.concepts.concept import Concept
from nlcs.syntax.tokens import Span

WordKind = Literal["word", "name", "number", "literal", "placeholder"]
# What something may stand for, such as a concept or a value, and how surely, up to 1.
# Two things with a label in common may translate each other.
Labels = Mapping[str, float]

NOWHERE: Final = -1
# A word that weighs less is grammar, or as good as.
LIGHT: Final = 0.5
# These slots point at what is said elsewhere.
_REFERENCES: Final = ("range", "referent", "domain")
_MEMBER, _THING = "member", "*nominal"


class Word(NamedTuple):
    """A word, with the `weight` of finding nothing for it on the other side.

    All forms of a word have one `key`. A `foreign` word is in the other side's letters, and
    `untranslated` is the weight of finding this word among those of the other side.
    A word `negates` if it is a plain negation. `negative` is how often the other side answers it
    with a negation, and `idiomatic` how often it brings one that the other side lacks.
    """

    span: Span
    key: str
    labels: Labels
    weight: float
    kind: WordKind = "word"
    foreign: bool = False
    untranslated: float = 0.0
    negates: bool = False
    negative: float = 0.0
    idiomatic: float = 0.0


class Phrase(NamedTuple):
    """Some words, by their numbers, that mean something together."""

    words: tuple[int, ...]
    labels: Labels


class Node:
    """An instance that has words. The members of a coordination each take its place."""

    def __init__(self, concept: Concept, span: Span, words: range, slot: str, parent: int) -> None:
        self.concept, self.span, self.words = concept.concept_name, span, words
        self.superclasses = concept.kind.lineage[1:2]
        self.is_thing = _THING in concept.stands_for.names
        self.slot, self.parent = slot, parent
        # The concepts on it that have no words of their own, such as its polarity.
        self.operators: set[str] = set()


class Meaning:
    """A text with its words, in order, and its trees, each with the offset of its spans.

    `implied` are the concepts that paraphrase rules bring in when the text is said in the other
    language, which the other side may therefore have.
    """

    def __init__(
        self,
        text: str,
        trees: Iterable[tuple[int, Concept]],
        words: Sequence[Word],
        phrases: Sequence[Phrase] = (),
        implied: Iterable[str] = (),
    ) -> None:
        self.text, self.words, self.phrases = text, words, phrases
        self.implied = frozenset(implied)
        self.nodes: list[Node] = []
        self.node_of = [NOWHERE] * len(words)
        self._starts = [word.span[0] for word in words]
        for offset, tree in trees:
            self._add(tree, offset, "", NOWHERE, set(), set())
        self.neighbours = self._neighbours()

    def within(self, span: Span) -> range:
        """The numbers of the words that start in a span."""
        return range(*(bisect.bisect_left(self._starts, edge) for edge in span))

    def extent(self, numbers: Iterable[int]) -> Span:
        """The span from the first of some words to the last."""
        spans = [self.words[number].span for number in numbers]
        return min(spans)[0], max(spans)[1]

    def quote(self, span: Span | None) -> str:
        """The text of a span."""
        return self.text[span[0] : span[1]] if span else ""

    def concepts(self, numbers: Iterable[int]) -> tuple[str, ...]:
        """The concepts that some words were read as."""
        nodes = dict.fromkeys(self.node_of[number] for number in numbers)
        return tuple(self.nodes[node].concept for node in nodes if node != NOWHERE)

    def _add(
        self, concept: Concept, offset: int, slot: str, parent: int, marks: set[str], seen: set[int]
    ) -> None:
        if id(concept) in seen:
            return
        seen.add(id(concept))
        below = [(name, each) for name, each in concept.children() if name not in _REFERENCES]
        marks = marks | {each.concept_name for _, each in below if each.span is None}
        holder = parent
        if _MEMBER in concept.fillers:
            first = len(self.nodes)
            for member in concept.concepts(_MEMBER):
                self._add(member, offset, slot, parent, marks, seen)
            holder = first if first < len(self.nodes) else parent
        elif concept.span is not None:
            span = concept.span[0] + offset, concept.span[1] + offset
            node = Node(concept, span, self.within(span), slot, parent)
            node.operators, holder = marks, len(self.nodes)
            self.nodes.append(node)
            for number in node.words:
                self.node_of[number] = holder
        for name, each in below:
            if name != _MEMBER and (each.span is not None or each.fillers):
                self._add(each, offset, name, holder, set(), seen)

    def _neighbours(self) -> list[set[int]]:
        """For each word, the weighty ones next to it in the text or in a tree."""
        near: list[set[int]] = [set() for _ in self.words]
        before = NOWHERE
        for number, word in enumerate(self.words):
            if before != NOWHERE:
                near[number].add(before)
            if word.weight >= LIGHT:
                for earlier in range(max(before, 0), number):
                    near[earlier].add(number)
                before = number
        for node in self.nodes:
            for upper in self.nodes[node.parent].words if node.parent != NOWHERE else ():
                for lower in node.words:
                    if self.words[upper].weight >= LIGHT:
                        near[lower].add(upper)
                    if self.words[lower].weight >= LIGHT:
                        near[upper].add(lower)
        return near
