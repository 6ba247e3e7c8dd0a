"""Propose terms: phrases that keep translating each other, and that the translator gets wrong."""

from __future__ import annotations

import itertools
import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from iikae.engine.pipeline import Pipeline
from iikae.project.learning.mentions import Link, Sentence
from nlcs.syntax.morphology import NOUN
from ontology_data.languages.spec import source_spec
from ontology_data.languages.usage import Phrase
from ontology_data.layers.knowledge import Knowledge

_PARENTS = {NOUN: "*abstract-object", "vt": "*action"}
_MOST_LOOSE_WORDS = 2


class _Bar(NamedTuple):
    """The evidence for reading a phrase as a term.

    `forward` is the share of its translations that have the other phrase, `backward` the reverse.
    """

    pairs: int
    forward: float
    backward: float


# Less is asked where the lexicon vouches for every word than where only the counts do.
_VOUCHED, _LOOSE = _Bar(2, 0.6, 0.25), _Bar(3, 0.6, 0.5)
_OVERRIDING = _Bar(4, 0.75, 0.6)


class TermSpelling(NamedTuple):
    """A term in one language. One that is not `read` is only written."""

    spelling: str
    word_class: str
    read: bool


class Term(NamedTuple):
    """A new concept with its word in each language, and the number of pairs that show it."""

    name: str
    parent: str
    domain: str
    words: Mapping[str, TermSpelling]
    pairs: int


class _Candidate(NamedTuple):
    spelling: str
    word_class: str


class _Occurrence(NamedTuple):
    """A phrase in a sentence: its links, how many of its words have none, and its last word's."""

    candidate: _Candidate
    phrase: Phrase
    links: list[Link]
    loose: int
    head: Link | None


_Pair = tuple[_Candidate, _Candidate]


class TermFinder:
    """Collects the phrases of one domain's sentence pairs. The first language names the terms."""

    def __init__(self, codes: Sequence[str], domain: str) -> None:
        self._codes, self._domain = codes, domain
        self._seen: tuple[Counter[_Candidate], ...] = (Counter(), Counter())
        self._together: Counter[_Pair] = Counter()
        self._vouched: set[_Pair] = set()
        self._heads: dict[_Candidate, Counter[str]] = defaultdict(Counter)

    def add(self, pair: Sequence[Sentence], links: Sequence[Link]) -> None:
        """Count the phrases of a pair that could translate each other."""
        sides = [list(self._occurrences(pair[side], links, side)) for side in (0, 1)]
        for seen, side in zip(self._seen, sides, strict=True):
            seen.update({each.candidate for each in side})
        found = {
            (one.candidate, other.candidate): one
            for one, other in itertools.product(*sides)
            if _may_match(one, other)
        }
        self._together.update(found.keys())
        self._vouched.update(both for both, one in found.items() if not one.loose)
        for candidate, phrase, _, _, head in found.values():
            heads = [head.concept] if head else []
            heads += [m.usual.concept for m in pair[0].mentions if m.first == phrase.last - 1]
            self._heads[candidate].update(heads[:1])

    def terms(self, knowledge: Knowledge, taken: Container[str], overrides: bool) -> Iterator[Term]:
        """The terms, the commonest first, under names that are not `taken`.

        With `overrides`, a noun of the lexicon's own may get another translation.
        """
        pipeline = Pipeline(knowledge, self._domain, "polite", None)
        settled: set[tuple[int, _Candidate]] = set()
        frequent = [item for item in self._together.items() if item[1] >= _VOUCHED.pairs]
        for pair, count in sorted(frequent, key=_rank):
            bar = _VOUCHED if pair in self._vouched else _LOOSE
            sides = [
                s for s in (0, 1) if self._clears(bar, pair, s) and (s, pair[s]) not in settled
            ]
            settled.update((side, pair[side]) for side in sides)
            read = [side for side in sides if self._is_needed(pipeline, pair, side, overrides)]
            if read:
                words = {
                    code: TermSpelling(*pair[side], side in read)
                    for side, code in enumerate(self._codes)
                }
                name = _name(pair[0].spelling, taken, knowledge)
                yield Term(name, self._parent(pair[0], knowledge), self._domain, words, count)

    def _occurrences(
        self, sentence: Sentence, links: Sequence[Link], side: int
    ) -> Iterator[_Occurrence]:
        linked = {position: each for each in links for position in each.ends[side].positions}
        for phrase in source_spec(self._codes[side]).usage.terms(sentence.words):
            positions = range(phrase.first, phrase.last)
            inside = [each for each in links if any(linked.get(at) is each for at in positions)]
            loose = sum(at not in linked for at in positions if sentence.words[at].categories)
            candidate = _Candidate(phrase.spelling, phrase.categories[0])
            if all(set(each.ends[side].positions) <= set(positions) for each in inside):
                yield _Occurrence(candidate, phrase, inside, loose, linked.get(phrase.last - 1))

    def _clears(self, bar: _Bar, pair: _Pair, side: int) -> bool:
        count = self._together[pair]
        return (
            count >= bar.pairs
            and count >= bar.forward * self._seen[side][pair[side]]
            and count >= bar.backward * self._seen[1 - side][pair[1 - side]]
        )

    def _is_needed(self, pipeline: Pipeline, pair: _Pair, side: int, overrides: bool) -> bool:
        source, target = self._codes[side], self._codes[1 - side]
        phrase, wanted = pair[side].spelling, pair[1 - side].spelling
        rules, is_noun = pipeline.knowledge.rules, pair[side].word_class == NOUN
        spellings = dict.fromkeys((phrase, phrase.capitalize(), phrase.upper()))
        senses = [rule for each in spellings for rule in rules[source].lexicon.senses(each)]
        # A word of our own lexicon has frames and senses that one term would hide.
        may_override = overrides and is_noun and self._clears(_OVERRIDING, pair, side)
        if any(not rule.compiled for rule in senses) and not may_override:
            return False
        if not is_noun:
            return not any(
                rule.word == wanted
                for sense in senses[:1]
                for rule in rules[target].lexicon.words(sense.concept)
            )
        written = pipeline.translate([phrase], target, source)[0].text
        return not source_spec(target).usage.is_form_of(written, wanted)

    def _parent(self, term: _Candidate, knowledge: Knowledge) -> str:
        """The concept of the head word, if that is a thing."""
        for head, _ in self._heads[term].most_common(1) if term.word_class == NOUN else ():
            if "*object" in knowledge.ontology[head].kind_for().names:
                return head
        return _PARENTS[term.word_class]


def _may_match(one: _Occurrence, other: _Occurrence) -> bool:
    """Whether two phrases share their links, and neither has words that the other lacks."""
    return (
        one.candidate.word_class == other.candidate.word_class
        and one.links == other.links
        and bool(one.loose) == bool(other.loose)
        and max(one.loose, other.loose) <= _MOST_LOOSE_WORDS
        # A phrase that ends in another word is built otherwise, as a command is.
        and (one.head is other.head or _describes(other.head))
        # What one link covers is a matter for the counts.
        and (len(one.links) > 1 or one.loose > 0)
    )


def _describes(link: Link | None) -> bool:
    return link is not None and link.ends[0].senses[link.concept].rule.category == "adj"


def _rank(item: tuple[_Pair, int]) -> tuple[int, int, _Pair]:
    pair, count = item
    return -count, -sum(len(each.spelling) for each in pair), pair


def _name(spelling: str, taken: Container[str], knowledge: Knowledge) -> str:
    stem = "*" + re.sub(r"\W+", "-", spelling) + "-term"
    names = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
    return next(name for name in names if name not in taken and name not in knowledge.ontology)
