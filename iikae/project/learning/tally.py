"""Count what the texts of one language and domain show, and keep the counts that tell something."""

from __future__ import annotations

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from iikae.project.learning.contexts import Example, context_odds, rivals
from iikae.project.learning.mentions import Link, Mention
from iikae.project.learning.texts import Sentence
from nlcs.syntax.tokens import Token
from ontology_data.languages.usage import Usage
from ontology_data.layers import domains
from ontology_data.layers.counts import Counts, Row
from ontology_data.layers.preferences import (
    PRODUCTS,
    SENSE_ODDS,
    SENSES,
    SPLIT,
    UNEXPLAINED,
    WORD_ODDS,
    WORDS,
    context,
    rivals_in,
    sense_key,
    spelled,
    word_key,
)

_LEAST_CHOICES, _LEAST_HABITS = 3.0, 4.5
_LEAST_SHARE = 0.02
# Among several products, each one's sightings of a key count as this many at most.
_SATURATION = 25.0
# So many of a product's sightings of a key show its contexts; of the only product, far more.
_MOST_EXAMPLES, _MOST_ALONE = 40, 1000
_MOST_APART = 2

# A sense or a word, with the product that chose it.
_Choice = tuple[str, str]


class Tally:
    """The counts of one language in one domain, product by product."""

    def __init__(self, usage: Usage, domain: str, products: int) -> None:
        self._usage, self._domain = usage, domain
        self._least_products = min(products, 2)
        self._most_examples = _MOST_EXAMPLES if products > 1 else _MOST_ALONE
        self._counts: dict[str, Counter[tuple[str, str, str]]] = defaultdict(Counter)
        self._read: dict[tuple[str, str], list[tuple[str, Sequence[Token], int]]] = {}
        self._said: dict[tuple[str, str], list[tuple[str, Sequence[str]]]] = {}

    def count_habits(
        self,
        sentence: Sentence,
        mentions: Sequence[Mention],
        links: Sequence[Link],
        side: int,
        product: str,
    ) -> None:
        """Count what needs no translation. Where there are `links`, they settle the senses."""
        counts, cues = self._counts[product], domains.cues(sentence.tokens)
        counts.update([(domains.TABLE, cue, self._domain) for cue in cues])
        counts[domains.TABLE, domains.TOTAL, self._domain] += len(cues)
        concepts = [""] * len(sentence.words)
        for first, last, entry in mentions:
            if last - first == 1 and (usual := entry.usual):
                concepts[first] = usual.concept
        for link in links:
            first, last, _ = link.ends[side]
            concepts[first:last] = [link.concept(1 - side)] * (last - first)
        counts.update(self._usage.habits(sentence.words, concepts))

    def count_senses(
        self,
        sentence: Sentence,
        mentions: Sequence[Mention],
        links: Sequence[Link],
        side: int,
        product: str,
    ) -> None:
        """Count the senses that a translation bears out, and the words that it leaves in doubt."""
        counts = self._counts[product]
        starts = explained = 0
        for link in links:
            first, last, _ = link.ends[side]
            starts, explained = starts | 1 << first, explained | (1 << last) - (1 << first)
            for rank, (share, sense, _) in enumerate(link.credits[side]):
                if not sense.fixed:
                    key = sense_key(sense.rule)
                    counts[SENSES, key, sense.rule.concept] += share  # type: ignore[assignment]
                    examples = self._read.setdefault((key, product), [])
                    if not rank and len(examples) < self._most_examples:
                        examples.append((sense.rule.concept, sentence.tokens, first))
        for first, last, entry in mentions:
            own = (1 << last) - (1 << first)
            outcome = SPLIT if (own & starts).bit_count() > 1 else UNEXPLAINED
            if (outcome == SPLIT or not own & explained) and (usual := entry.usual):
                counts[SENSES, sense_key(usual), outcome] += 1

    def count_words(
        self, links: Sequence[Link], related: Sequence[Sequence[Link]], side: int, product: str
    ) -> None:
        """Count the words that say the concepts of the other side. Each link has `related` ones."""
        counts = self._counts[product]
        for link, others in zip(links, related, strict=True):
            for rank, (share, _, word) in enumerate(link.credits[1 - side]):
                if word is not None:
                    key, outcome = word_key(word), spelled(word)
                    counts[WORDS, key, outcome] += share  # type: ignore[assignment]
                    examples = self._said.setdefault((key, product), [])
                    if not rank and len(examples) < self._most_examples:
                        examples.append((outcome, sorted({o.concept(1 - side) for o in others})))

    def add_to(self, kept: Counts) -> None:
        """Add the counts that are neither rare nor one product's own, and the odds of contexts."""
        for (table, key), row in self._pooled():
            for outcome, count in row.items():
                name = key if table == domains.TABLE else f"{self._domain} {key}"
                kept.add(table, name, outcome, count)
            if table in (SENSES, WORDS) and rivals(row):
                odds_table = SENSE_ODDS if table == SENSES else WORD_ODDS
                examples = list(self._examples(table, key))
                for outcome, odds in context_odds(row, examples, self._least_products):
                    for feature, percent in odds.items():
                        kept.add(odds_table, f"{self._domain} {key} {outcome}", feature, percent)

    def _pooled(self) -> Iterator[tuple[tuple[str, str], Row]]:
        rows: dict[tuple[str, str], dict[str, Row]] = defaultdict(dict)
        for product, counts in sorted(self._counts.items()):
            for (table, key, outcome), count in counts.items():
                rows[table, key].setdefault(product, {})[outcome] = count
        for (table, key), products in rows.items():
            if len(products) >= self._least_products and (row := self._row(table, products)):
                yield (table, key), row

    def _row(self, table: str, products: dict[str, Row]) -> Row:
        is_choice, is_balanced = table in (SENSES, WORDS), self._least_products > 1
        row: Row = defaultdict(float)
        witnesses: Counter[str] = Counter()
        for own in products.values():
            is_damped = is_balanced and table != domains.TABLE
            damping = 1 / (1 + sum(own.values()) / _SATURATION) if is_damped else 1.0
            witnesses.update(own.keys())
            for outcome, count in own.items():
                row[outcome] += damping * count
        for outcome in rivals_in(row) if is_choice else ():
            if witnesses[outcome] < self._least_products:
                del row[outcome]
        counted = sum(row.values()) - row.get(UNEXPLAINED, 0.0)
        if counted < (_LEAST_CHOICES if is_choice else _LEAST_HABITS):
            return {}
        least = _LEAST_SHARE * max(row.values())
        row = {outcome: count for outcome, count in row.items() if count >= least}
        if is_choice and is_balanced:
            row[PRODUCTS] = max((witnesses[outcome] for outcome in rivals_in(row)), default=0)
        return row

    def _examples(self, table: str, key: str) -> Iterator[Example]:
        for product in self._counts:
            if table == SENSES:
                for outcome, tokens, at in self._read.get((key, product), ()):
                    yield Example(outcome, context(tokens, at), product)
            else:
                for outcome, concepts in self._said.get((key, product), ()):
                    yield Example(outcome, concepts, product)


def related_links(segment: Sequence[Sentence], links: Sequence[Link]) -> list[list[Link]]:
    """For each link, those that are likely its head or its dependents.

    They are joined to it in a tree of the guide's, or else they stand close by.
    """
    pairs: set[tuple[int, int]] = set()
    for side, sentence in enumerate(segment):
        ordered = sorted(range(len(links)), key=lambda at: links[at].ends[side].first)
        for left, right in itertools.pairwise(ordered):
            if links[right].ends[side].first - links[left].ends[side].last < _MOST_APART:
                pairs.update([(left, right), (right, left)])
        if sentence.words[0].head >= 0:
            ending = {links[at].ends[side].last - 1: at for at in ordered}
            for position, at in ending.items():
                if (head := ending.get(sentence.words[position].head, at)) != at:
                    pairs.update([(at, head), (head, at)])
    related: list[list[Link]] = [[] for _ in links]
    for at, other in pairs:
        related[at].append(links[other])
    return related
