"""From corpora to counts and terms. The shipped ones and a user's come from this same code.

The texts are aligned by word, and their phrases counted. Words get the senses that they lack.
Then senses, words and habits are counted. Last, a phrase becomes a term if a translator with
all this still gets it wrong.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs

from iikae.project.learning.mentions import Linker
from iikae.project.learning.phrases import PhraseTable
from iikae.project.learning.tally import Tally, related_links
from iikae.project.learning.terms import Namer, Term, TermFinder, with_terms
from iikae.project.learning.texts import (
    MOST_CHARACTERS,
    Links,
    Segment,
    Sentence,
    Text,
    link_words,
    respell,
    tagged,
    tokenized,
)
from ontology_data.languages.spec import source_spec, sources
from ontology_data.layers.counts import Counts
from ontology_data.layers.knowledge import Knowledge
from ontology_data.layers.preferences import WORDS, rivals_in

__all__ = ["Corpus", "Learner", "Lesson", "Segment"]

_DOMAIN_SAMPLE = 500
# Where several products are compared, a segment of one is passed over once each of its words
# has been counted there so often.
_ENOUGH_SIGHTINGS = 4


class Corpus(NamedTuple):
    """Segments with a text in each of one or two languages."""

    languages: tuple[str, ...]
    segments: Sequence[Segment]


class Lesson(NamedTuple):
    """What was learned: the counts of each language, and terms."""

    counts: Mapping[str, Counts]
    terms: Sequence[Term]


class Learner:
    """Learns what some knowledge lacks. `names` are those that terms have had, by their words."""

    def __init__(
        self, knowledge: Knowledge, names: Mapping[tuple[str, ...], str] | None = None
    ) -> None:
        self.knowledge, self._names = knowledge, names or {}
        self.texts: list[Text] = []

    def guess_domain(self, corpus: Corpus) -> str:
        """The domain of most of a corpus."""
        code, step = corpus.languages[0], len(corpus.segments) // _DOMAIN_SAMPLE + 1
        tokenize, preferences = source_spec(code).morphology.tokenize, self.knowledge.preferences
        votes = Counter(
            preferences[code].guess_domain(tokenize(each[0][:MOST_CHARACTERS]))
            for each in corpus.segments[::step]
        )
        return votes.most_common(1)[0][0]

    def study(self, corpus: Corpus, domain: str) -> int:
        """Take in a corpus, and tell how many of its segments are of use."""
        segments = list(tokenized(sorted(corpus.segments), corpus.languages))
        sentences = tagged(segments, corpus.languages, self.knowledge)
        self.texts.append(Text(corpus.languages, domain, sentences))
        return len(segments)

    def lesson(self, terms: bool = True) -> Lesson:
        """All that the texts teach. Of several products, two must agree on a thing."""
        translated = [text for text in self.texts if len(text.languages) == 2]
        for texts in _grouped(translated, by_domain=False):
            respell(texts)
            link_words(texts, self.knowledge)
        namer = Namer(self.knowledge.ontology, self._names)
        tables, finders = [], []
        for texts in _grouped(translated, by_domain=True) if terms else ():
            table = PhraseTable(texts[0].languages)
            for text in texts:
                table.add(text)
            tables.append(table)
            finders.append(TermFinder(table, self.knowledge, texts[0].domain, namer))
            finders[-1].propose_senses()
        taught = with_terms(self.knowledge, (term for each in finders for term in each.terms))
        counts = self._counts(taught)
        for table in tables:
            forget_fragments(counts, table)
        for finder in finders:
            finder.propose_compounds(with_counts(taught, counts))
        return Lesson(counts, [term for finder in finders for term in finder.terms])

    def _counts(self, knowledge: Knowledge) -> dict[str, Counts]:
        counts = {code: Counts() for code in sources()}
        for domain in sorted({text.domain for text in self.texts}):
            texts = [text for text in self.texts if text.domain == domain]
            for code, tally in tallied(texts, knowledge).items():
                tally.add_to(counts[code])
        return counts


def with_counts(knowledge: Knowledge, counts: Mapping[str, Counts]) -> Knowledge:
    """Some knowledge with counts in place of its user's."""
    preferences = {
        code: attrs.evolve(each, own=counts.get(code, each.own))
        for code, each in knowledge.preferences.items()
    }
    return attrs.evolve(knowledge, preferences=preferences)


def forget_fragments(counts: Mapping[str, Counts], table: PhraseTable) -> None:
    """A piece of compounds is no way to say a concept by itself: 名 for "name"."""
    for code in table.codes:
        rows = counts[code].tables[WORDS]
        for key, row in list(rows.items()):
            rows[key] = {word: count for word, count in row.items() if not table.is_fragment(word)}
            if not rivals_in(rows[key]):
                del rows[key]


def tallied(texts: Sequence[Text], knowledge: Knowledge) -> dict[str, Tally]:
    """What the aligned texts of one domain show of each language."""
    domain, products = texts[0].domain, len({text.product for text in texts})
    tallies = {code: Tally(spec.usage, domain, products) for code, spec in sources().items()}
    sightings: dict[str, Counter[str]] = defaultdict(Counter)
    for group in _grouped(texts, by_domain=False):
        linker = Linker(group[0].languages, knowledge, domain)
        for text in sorted(group, key=lambda text: not text.prose):
            own = [tallies[code] for code in text.languages]
            for segment, links in _telling(text, sightings[text.product], products > 1):
                _count(segment, links, text, linker, own)
    return tallies


def _grouped(texts: Sequence[Text], by_domain: bool) -> list[list[Text]]:
    groups = defaultdict(list)
    for text in texts:
        groups[text.languages, by_domain and text.domain].append(text)
    return list(groups.values())


def _telling(
    text: Text, sightings: Counter[str], is_compared: bool
) -> Iterator[tuple[tuple[Sentence, ...], Links]]:
    for segment, links in zip(text.segments, text.links or [()] * len(text.segments), strict=True):
        lemmas = [word.lemma for word in segment[0].words if word.categories]
        if text.prose or not is_compared or any(sightings[w] < _ENOUGH_SIGHTINGS for w in lemmas):
            sightings.update(lemmas)
            yield segment, links


def _count(
    segment: Sequence[Sentence], links: Links, text: Text, linker: Linker, tallies: Sequence[Tally]
) -> None:
    mentions = [each.mentions(side) for each, side in zip(linker.skimmers, segment, strict=True)]
    is_translated = len(segment) == 2
    linked = linker.link(mentions, links) if is_translated else []
    related = related_links(segment, linked)
    for side, tally in enumerate(tallies):
        if text.prose:
            tally.count_habits(segment[side], mentions[side], linked, side, text.product)
        if is_translated:
            tally.count_senses(segment[side], mentions[side], linked, side, text.product)
            tally.count_words(linked, related, side, text.product)
