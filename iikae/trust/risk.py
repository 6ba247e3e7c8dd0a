"""The risk that a sentence is wrong though no check fails. Its largest part names the doubt.

The weights are a logistic fit to model-labelled translations, on the square root of each
signal's sum. Each target language has a limit; `docs/quality.md` says how well it holds.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import attrs

from analyzer.guide import Advice
from iikae.reading import Analysis
from iikae.results import Translation
from mapping_rules.senses import Sense
from nlcs.morphology import GAP, NUMBER, SET
from nlcs.tokens import Span, Token
from ontology_data.language import LanguageSpec
from ontology_data.preferences import SentenceRanking, fixed_words, is_built_in
from ontology_data.word_pairs import OddPair
from paraphrase.entailment import has
from paraphrase.search import Wording

# In a sentence of a few words, a gap in the corpus should not be enough for a doubt.
_FEW_WORDS, _ALLOWANCE = 3, 0.25
_ODD_SENSE, _UNATTESTED_SENSE, _ODD_LINK, _STRUCTURE = 0.95, 1.12, 0.98, 0.47
_CONSTRUCTION, _NEIGHBOURS, _PARTNERS, _SUPPORT = 0.34, 0.4, 0.54, 0.96
# Within a signal: the parse's cost, a restriction that is met.
_PARSE_COST, _EVIDENCE = 0.3, 0.6
# A word that the user vouches for is as much support as a term of the text's own domain.
_VOUCHED = 0.8


class _Part(NamedTuple):
    size: float
    doubt: str


def hesitations(advice: Advice) -> list[float]:
    """How unsure the guide is of each token's head and relation."""
    costs: list[float] = (advice.heads.min(axis=1) + advice.relations.min(axis=1)).tolist()
    return costs


@attrs.frozen
class Risk:
    """Weighs one translated sentence. What the user has written or answered adds no risk."""

    tokens: Sequence[Token]
    hesitations: Sequence[float]
    analysis: Analysis
    ranking: SentenceRanking
    wording: Wording
    result: Translation
    target: LanguageSpec

    def doubts(self) -> tuple[str, ...]:
        """The likeliest fault, if the risk is over the limit."""
        score, doubt = self.weigh()
        return (doubt,) if score > self.target.risk_limit else ()

    def weigh(self) -> tuple[float, str]:
        """The risk, and the doubt that adds most to it."""
        vouched = self._vouched()
        senses = self.analysis.interpretation.senses
        words = [each for each in senses if _is_word(each) and each.structure.span not in vouched]
        costs = [
            _Part(self.ranking.read_cost(each.rule, each.structure.span), _sense_doubt(each))
            for each in words
        ]
        links = list(self._links(senses, vouched))
        written = self.target.morphology.tokenize(self.result.text)
        own = [to for span, to in self.result.alignment if span in vouched]
        pairs = self.target.word_pairs
        signals = (
            (_ODD_SENSE, costs),
            (_UNATTESTED_SENSE, list(self._unattested(words))),
            (_ODD_LINK, links),
            (_STRUCTURE, list(self._structure(vouched))),
            (_CONSTRUCTION, list(self._constructions(senses))),
            (_NEIGHBOURS, self._unusual(pairs.odd_neighbours(written), own)),
            (_PARTNERS, self._unusual(pairs.odd_partners(written), own)),
        )
        blame: dict[str, float] = {}
        for weight, parts in signals:
            risky = [part for part in parts if part.size > 0]
            root = math.sqrt(sum(part.size for part in risky))
            for size, doubt in risky:
                blame[doubt] = blame.get(doubt, 0.0) + weight * size / root
        support = _below_zero(costs) + _EVIDENCE * _below_zero(links) + _VOUCHED * len(vouched)
        score = sum(blame.values()) - _SUPPORT * math.sqrt(support)
        score -= _ALLOWANCE * (len(words) <= _FEW_WORDS)
        return score, max(blame, key=blame.__getitem__, default="")

    def _vouched(self) -> set[Span]:
        """The source words that were read or written by the user's own rules and answers."""
        said = {rule.concept for rule in self.wording.words if not is_built_in(rule)}
        spans = (
            *(span for rule, span in self.analysis.interpretation.choices if not is_built_in(rule)),
            *(node.span for node in self.wording.concept.walk() if node.concept_name in said),
        )
        return {*filter(None, spans), *self.analysis.confirmed}

    def _unattested(self, words: Sequence[Sense]) -> Iterator[_Part]:
        for sense in words:
            if not sense.rule.guarded and not fixed_words(sense.rule):
                yield _Part((1 - self.ranking.attested(sense.rule)) ** 2, _sense_doubt(sense))

    def _links(self, senses: Sequence[Sense], vouched: set[Span]) -> Iterator[_Part]:
        """What each slot cost, apart from its filler: fallback maps, topics and restrictions."""
        for head in senses:
            for _, child, cost in head.placements:
                size, span = cost - child.cost, child.structure.span
                if span in self.analysis.settled or head.structure.span in vouched:
                    size = min(size, 0.0)
                words = [each.rule.word for each in (child, head) if _is_word(each)]
                if len(words) == 2:
                    yield _Part(size, 'unsure how "{}" relates to "{}"'.format(*words))
                else:
                    yield _Part(size, self._structure_doubt(span or head.structure.span))

    def _structure(self, vouched: set[Span]) -> Iterator[_Part]:
        if self.analysis.settled:
            return
        sizes = {
            token: size
            for token, size in zip(self.tokens, self.hesitations, strict=True)
            if not _touches((token.start, token.end), vouched)
        }
        size = sum(sizes.values()) + _PARSE_COST * max(self.analysis.reading.cost, 0.0)
        words = (token for token in sizes if token.kind != "punctuation")
        worst = max(words, key=sizes.__getitem__, default=None)
        yield _Part(size, self._structure_doubt((worst.start, worst.end) if worst else None))

    def _constructions(self, senses: Sequence[Sense]) -> Iterator[_Part]:
        """What often goes wrong however sure the parse is: scope, gaps, bare numbers, aspect."""
        for head in () if self.analysis.settled else senses:
            count = (head.rule.word == SET) + sum(
                child.rule.word == NUMBER or (child.rule.word == GAP and link.slot == "agent")
                for link, child, _ in head.placements
                if link
            )
            if count:
                yield _Part(count, self._structure_doubt(head.structure.span))
        for node in self.analysis.concept.walk():
            if has(node, "aspect", "*progressive"):
                yield _Part(1, self._structure_doubt(node.span))

    def _unusual(self, pairs: Iterator[OddPair], own: Sequence[Span]) -> list[_Part]:
        return [
            _Part(surprise, f'unusual wording "{self.result.text[first[0] : second[1]]}"')
            for first, second, surprise in pairs
            if not _touches(first, own) and not _touches(second, own)
        ]

    def _structure_doubt(self, span: Span | None) -> str:
        words = self.result.source[slice(*span)] if span else self.result.source
        return f'unsure of the structure near "{words}"'


def _is_word(sense: Sense) -> bool:
    """Whether a sense is a word's, and not that of a number, a gap or a list."""
    return not sense.rule.word.startswith("@")


def _sense_doubt(sense: Sense) -> str:
    return f'unsure of the sense of "{sense.rule.word}"'


def _below_zero(parts: Sequence[_Part]) -> float:
    return sum(-part.size for part in parts if part.size < 0)


def _touches(span: Span, others: Collection[Span]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)
