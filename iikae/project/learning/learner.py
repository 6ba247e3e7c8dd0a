"""From corpora to counts and terms. The shipped ones and a user's come from this same code."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs

from iikae.project.learning.mentions import Sentence, Skimmer, link
from iikae.project.learning.tally import Tally
from iikae.project.learning.terms import Term, TermFinder
from nlcs.syntax.tokens import Token
from ontology_data.languages.spec import source_spec, sources
from ontology_data.layers.counts import Counts
from ontology_data.layers.knowledge import Knowledge

_BATCH = 256
# In a longer segment, words meet their translations too often by chance.
_MOST_TOKENS, _MOST_CHARACTERS = 120, 2000
_DOMAIN_SAMPLE = 500

Segment = tuple[str, ...]


class Corpus(NamedTuple):
    """Segments with a text in each of one or two languages."""

    languages: tuple[str, ...]
    segments: Sequence[Segment]


class Lesson(NamedTuple):
    """What was learned: the counts of each language, and terms."""

    counts: Mapping[str, Counts]
    terms: Sequence[Term]


class Learner:
    """Learns what some knowledge lacks."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._tallies = {code: Tally(spec.usage) for code, spec in sources().items()}
        self._skimmers: dict[tuple[str, str], Skimmer] = {}
        self._finders: dict[tuple[tuple[str, ...], str], TermFinder] = {}

    def guess_domain(self, corpus: Corpus) -> str:
        """The domain of most of a corpus."""
        code, step = corpus.languages[0], len(corpus.segments) // _DOMAIN_SAMPLE + 1
        tokenize, preferences = source_spec(code).morphology.tokenize, self._knowledge.preferences
        votes = Counter(
            preferences[code].guess_domain(tokenize(each[0][:_MOST_CHARACTERS]))
            for each in corpus.segments[::step]
        )
        return votes.most_common(1)[0][0]

    def study(self, corpus: Corpus, domain: str, weight: float = 1.0, terms: bool = True) -> int:
        """Count a corpus, and tell how many of its segments were of use."""
        codes, used = corpus.languages, 0
        for sentences in self._skim(corpus, domain):
            used += 1
            links = link(*sentences) if len(codes) == 2 else []
            for side, (code, sentence) in enumerate(zip(codes, sentences, strict=True)):
                self._tallies[code].count_text(sentence, links, side, domain, weight)
                if len(codes) == 2:
                    self._tallies[code].count_choices(sentence, links, side, domain, weight)
            if len(codes) == 2 and terms:
                if (codes, domain) not in self._finders:
                    self._finders[codes, domain] = TermFinder(codes, domain)
                self._finders[codes, domain].add(sentences, links)
        return used

    def lesson(self, overrides: bool) -> Lesson:
        """All that has been learned. A term is proposed only where the counts are not enough.

        With `overrides`, a term may take the place of a noun of the lexicon.
        """
        counts = {code: tally.telling() for code, tally in self._tallies.items()}
        preferences = {
            code: attrs.evolve(each, own=counts[code])
            for code, each in self._knowledge.preferences.items()
        }
        taught = attrs.evolve(self._knowledge, preferences=preferences)
        terms: dict[str, Term] = {}
        for finder in self._finders.values():
            for term in finder.terms(taught, terms, overrides):
                terms[term.name] = term
        return Lesson(counts, list(terms.values()))

    def _skim(self, corpus: Corpus, domain: str) -> Iterator[tuple[Sentence, ...]]:
        skimmers = [self._skimmer(code, domain) for code in corpus.languages]
        remaining = _tokenized(dict.fromkeys(corpus.segments), corpus.languages)
        while batch := list(itertools.islice(remaining, _BATCH)):
            sides = zip(skimmers, zip(*batch, strict=True), strict=True)
            yield from zip(*(skimmer.skim(side) for skimmer, side in sides), strict=True)

    def _skimmer(self, code: str, domain: str) -> Skimmer:
        if (code, domain) not in self._skimmers:
            self._skimmers[code, domain] = Skimmer(source_spec(code), self._knowledge, domain)
        return self._skimmers[code, domain]


def _tokenized(segments: Iterable[Segment], codes: Sequence[str]) -> Iterator[list[list[Token]]]:
    tokenizers = [source_spec(code).morphology.tokenize for code in codes]
    for segment in segments:
        if max(map(len, segment)) > _MOST_CHARACTERS:
            continue
        sides = [tokenize(text) for tokenize, text in zip(tokenizers, segment, strict=True)]
        if all(0 < len(tokens) <= _MOST_TOKENS for tokens in sides):
            yield sides
