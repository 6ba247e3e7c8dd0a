"""Text to ranked feature structures."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from typing import Final

import attrs

from analyzer.chart import RIVAL_MARGIN, Chart
from analyzer.edges import PUNCTUATION, Edge
from analyzer.forest import Forest
from analyzer.guide import Advice, Guide
from analyzer.index import GrammarIndex
from analyzer.readings import Builder, Reading
from analyzer.scores import Scores
from analyzer.tree import dependency_tree
from nlcs.syntax.dependencies import Node
from nlcs.syntax.features import CAT, ROOT
from nlcs.syntax.grammar import Grammar
from nlcs.syntax.morphology import Entry, Morphology, Vocabulary, Word
from nlcs.syntax.tokens import Token

_LOOSE_GRAMMATICAL_WORD: Final = 1.0


class _Words:
    """The grammar's own words together with a lexicon's."""

    def __init__(self, index: GrammarIndex, lexicon: Vocabulary) -> None:
        self.index, self.lexicon = index, lexicon

    def __call__(self, text: str) -> Sequence[Entry]:
        own = self.index.words.get(text)
        return [*own, *self.lexicon(text)] if own else self.lexicon(text)

    def continues(self, text: str) -> bool:
        return self.index.spellings.continues(text) or self.lexicon.continues(text)


class Parser:
    """Parses one language. The guide suggests, and the grammar decides."""

    def __init__(
        self,
        grammar: Grammar,
        morphology: Morphology,
        guide: Guide,
        index: GrammarIndex | None = None,
    ) -> None:
        self.grammar, self.morphology, self.guide = grammar, morphology, guide
        columns = {name: column for column, name in enumerate(guide.relations)}
        self.index = GrammarIndex(grammar, columns) if index is None else index
        self._grammatical, self._unmarked = grammar.words, grammar.unmarked
        self._tags = {tag: column for column, tag in enumerate(guide.tags)}
        self._expressed = {name for form in grammar.forms.values() for name in form.features}

    def __copy__(self) -> Parser:
        return Parser(self.grammar, self.morphology, self.guide, self.index)

    def parse(
        self,
        tokens: Sequence[Token],
        advice: Advice,
        lexicon: Vocabulary,
        margin: float | None = None,
    ) -> list[Reading]:
        """The readings of a sentence, the best first. There is always at least one.

        With a `margin`, the search is slower and gives every reading that close to the best.
        """
        chart, kept = self.chart(tokens, advice, lexicon, margin or RIVAL_MARGIN)
        readings = (Forest if margin else Builder)(chart, kept).readings()
        return [attrs.evolve(each, cost=each.cost - chart.advance) for each in readings]

    def chart(
        self,
        tokens: Sequence[Token],
        advice: Advice,
        lexicon: Vocabulary,
        margin: float = RIVAL_MARGIN,
    ) -> tuple[Chart, list[Token]]:
        """The finished chart, and its tokens. Commas are not tokens in it, but boundaries."""
        is_comma = [self.morphology.is_comma(token) for token in tokens]
        if all(is_comma):
            is_comma[0] = False
        kept = [number for number, comma in enumerate(is_comma) if not comma]
        positions = [0, *itertools.accumulate(not comma for comma in is_comma)]
        commas = [number > 0 and is_comma[number - 1] for number in kept]
        words = [
            word
            for word in self.words(tokens, lexicon)
            if not is_comma[word.first] and not is_comma[word.head]
        ]
        scores = Scores(advice, kept, self._tags, self._clitics(words, positions))
        chart = Chart(self.index, scores, [*commas, False], margin)
        leaves = [
            leaf
            for word in words
            for leaf in self._leaves(word, positions, scores, tokens[word.head])
        ]
        # A cost that every reading of a token shares would only delay the search.
        # A saving that is not counted in advance would end it early, at the first cheap parse.
        floor, savings = [float("inf")] * len(kept), self.grammar.savings
        for leaf in leaves:
            share = leaf.cost / (leaf.end - leaf.start)
            share = max(share, 0.0) if savings is None else share - savings
            for position in range(leaf.start, leaf.end):
                if share < floor[position]:
                    floor[position] = share
        for leaf in leaves:
            shared = 0.0
            for position in range(leaf.start, leaf.end):
                shared += floor[position]
            leaf.cost -= shared
        if savings is not None:
            chart.advance = sum([max(-each, savings) for each in floor if each < float("inf")])
        chart.parse(leaves)
        return chart, [tokens[number] for number in kept]

    def words(self, tokens: Sequence[Token], lexicon: Vocabulary) -> Iterable[Word]:
        """Every word that some tokens may be, of the grammar or of the lexicon."""
        return self.morphology.words(tokens, _Words(self.index, lexicon))

    def tree(self, tokens: Sequence[Token], advice: Advice, lexicon: Vocabulary) -> Node:
        """The guide's own tree, with the lexicon's words but without the grammar."""
        scores = Scores(advice, range(len(tokens)), self._tags)
        words = self.morphology.words(tokens, lexicon)
        return dependency_tree(tokens, advice, self.guide, words, scores)

    def _clitics(self, words: list[Word], positions: list[int]) -> list[int]:
        """The positions that may be part of a grammatical word, if the grammar has clitics."""
        found: set[int] = set()
        for word in words if self.grammar.clitics < float("inf") else ():
            if word.category in self.grammar.words and word.cost <= 0:
                found.update(range(max(positions[word.first], 1), positions[word.last]))
        return list(found)

    def _leaves(self, word: Word, positions: list[int], scores: Scores, token: Token) -> list[Edge]:
        forms = self.index.leaves.get((word.category, word.form))
        if forms is None:
            return []
        start, end, head = positions[word.first], positions[word.last], positions[word.head]
        cost = word.cost + scores.tag(head, word.tags)
        is_grammatical = word.category in self._grammatical
        if end - start > 1:
            # The treebank splits many fixed runs of grammatical words between two heads.
            most = _LOOSE_GRAMMATICAL_WORD + (0.0 if is_grammatical else self.index.clitics)
            cost += min(scores.cohesion(start, end), most)
        given = word.features if isinstance(word.features, dict) else dict(word.features)
        features = {k: v for k, v in given.items() if self._unmarked.get(k) != v}
        if not is_grammatical:
            features[CAT] = word.category
        elif token.kind == "punctuation":
            features = {ROOT: features[ROOT], PUNCTUATION: "+"}
        inflection = [name for name in features if name in self._expressed]
        return [
            Edge(symbol, start, end, head, features, cost)
            for symbol, taken in forms.items()
            if taken is None or all(name in taken for name in inflection)
        ]
