"""Propose terms: phrases that keep translating each other, and that the translator gets wrong."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from iikae.learning.mentions import Link, Sentence
from iikae.pipeline import Pipeline
from ontology_data.knowledge import Knowledge
from ontology_data.language import language_spec
from ontology_data.usage import NOUN, Phrase

_LEAST_PAIRS = 3
# A phrase is read as a term if this share of its translations have the other phrase, and the
# other phrase is not mostly the translation of something else.
_LEAST_FORWARD, _LEAST_BACKWARD = 0.6, 0.3
_PARENTS = {NOUN: "*abstract-object", "vt": "*action"}


class Word(NamedTuple):
    """A term in one language. One that is not `read` is only written."""

    spelling: str
    word_class: str
    read: bool


class Term(NamedTuple):
    """A new concept with its word in each language, and the number of pairs that show it."""

    name: str
    parent: str
    domain: str
    words: Mapping[str, Word]
    pairs: int


class _Candidate(NamedTuple):
    spelling: str
    word_class: str


class TermFinder:
    """Collects the phrases of one domain's sentence pairs. The first language names the terms."""

    def __init__(self, codes: tuple[str, str], domain: str) -> None:
        self._codes, self._domain = codes, domain
        self._seen: tuple[Counter[_Candidate], ...] = (Counter(), Counter())
        self._together: Counter[tuple[_Candidate, _Candidate]] = Counter()
        self._heads: dict[_Candidate, Counter[str]] = defaultdict(Counter)

    def add(self, pair: Sequence[Sentence], links: Sequence[Link]) -> None:
        """Count the phrases of a pair that could translate each other."""
        sides = []
        for side, (code, sentence) in enumerate(zip(self._codes, pair, strict=True)):
            phrases = list(language_spec(code).usage.terms(sentence.words))
            self._seen[side].update({_candidate(each): 1 for each in phrases})
            sides.append([(_candidate(p), _links_in(p, links, side), p) for p in phrases])
        found = {}
        for one, inside, phrase in sides[0]:
            for other, others_inside, _ in sides[1]:
                # No word of either may be the translation of something outside the other.
                if one.word_class == other.word_class and inside == others_inside:
                    found[one, other] = phrase
        self._together.update(found.keys())
        for (one, _), phrase in found.items():
            heads = [each.concept for each in links if each.ends[0].last == phrase.last]
            heads += [m.usual.concept for m in pair[0].mentions if m.first == phrase.last - 1]
            self._heads[one].update(heads[:1])

    def terms(self, knowledge: Knowledge) -> Iterator[Term]:
        """The terms, the commonest first. A phrase is read as one term at most."""
        pipeline = Pipeline(knowledge, self._domain, "polite", None)
        settled: set[tuple[int, _Candidate]] = set()
        names: Counter[str] = Counter()
        for pair, count in sorted(self._together.items(), key=_rank):
            if count < _LEAST_PAIRS:
                break
            shares = [count / seen[each] for seen, each in zip(self._seen, pair, strict=True)]
            usual = [
                shares[side] >= _LEAST_FORWARD
                and shares[1 - side] >= _LEAST_BACKWARD
                and (side, pair[side]) not in settled
                for side in (0, 1)
            ]
            settled.update((side, pair[side]) for side in (0, 1) if usual[side])
            read = [usual[side] and self._is_needed(pipeline, pair, side) for side in (0, 1)]
            if any(read):
                yield self._term(knowledge, pair, read, count, names)

    def _is_needed(self, pipeline: Pipeline, pair: Sequence[_Candidate], side: int) -> bool:
        source, target = self._codes[side], self._codes[1 - side]
        phrase, wanted = pair[side], pair[1 - side]
        senses = pipeline.knowledge.rules[source].lexicon.senses(phrase.spelling)
        # A word of our own lexicon has frames and senses that one term would hide.
        if any(not rule.compiled for rule in senses):
            return False
        if phrase.word_class != NOUN:
            words = pipeline.knowledge.rules[target].lexicon.words
            return all(w.word != wanted.spelling for s in senses[:1] for w in words(s.concept)[:1])
        result = pipeline.translate([phrase.spelling], target, source)[0]
        return not _is_same(result.text, wanted.spelling, target, pipeline.knowledge)

    def _term(
        self,
        knowledge: Knowledge,
        pair: Sequence[_Candidate],
        read: Sequence[bool],
        count: int,
        names: Counter[str],
    ) -> Term:
        first = pair[0]
        stem = "*" + re.sub(r"\W+", "-", first.spelling) + "-term"
        name = stem
        while name in names or name in knowledge.ontology:
            names[stem] += 1
            name = f"{stem}-{names[stem] + 1}"
        names[name] += 0
        head = next((each for each, _ in self._heads[first].most_common(1)), "")
        fits = head and first.word_class == NOUN and knowledge.ontology[head].kind_for().names
        parent = head if fits and "*object" in fits else _PARENTS[first.word_class]
        words = {
            code: Word(each.spelling, each.word_class, is_read)
            for code, each, is_read in zip(self._codes, pair, read, strict=True)
        }
        return Term(name, parent, self._domain, words, count)


def _candidate(phrase: Phrase) -> _Candidate:
    return _Candidate(phrase.spelling, phrase.categories[0])


def _links_in(phrase: Phrase, links: Sequence[Link], side: int) -> list[int]:
    return [
        number
        for number, link in enumerate(links)
        if link.ends[side].first < phrase.last and link.ends[side].last > phrase.first
    ]


def _rank(item: tuple[tuple[_Candidate, _Candidate], int]) -> tuple[object, ...]:
    pair, count = item
    return -count, -sum(len(each.spelling) for each in pair), pair


def _is_same(text: str, spelling: str, code: str, knowledge: Knowledge) -> bool:
    """Whether a translation is a phrase, give or take its case and an inflection."""
    extra = len(text) - len(spelling)
    return 0 <= extra <= 2 and text.lower().startswith(spelling[:-1])
