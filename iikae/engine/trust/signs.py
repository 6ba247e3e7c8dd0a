"""The features of the risk model, which estimates whether a translation is wrong.

A sign is one feature with its value, such as the cost of a rare word sense. No sign proves a fault.
`risk.py` adds them up with fitted weights, and if the sum is too high, the sign that contributes
most supplies the doubt that the user sees. A doubt quotes the source, never the translation.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from analyzer.guide import Advice
from iikae.engine.reading import Analysis
from iikae.engine.rewriting.model import Surprise, Verdict
from iikae.results import Translation
from mapping_rules.senses import Sense
from nlcs.concepts.concept import Concept
from nlcs.syntax.tokens import Span, Token
from ontology_data.layers.domains import TECHNICAL
from ontology_data.layers.preferences import SentenceRanking, fixed_words
from paraphrase.comparison import Comparison
from paraphrase.entailment import has
from paraphrase.search import Wording

SENSE = 'unsure of the sense of "{}": put it in a glossary, or use a plainer word'
RELATION = 'unsure how "{}" relates to "{}": reword that part'
STRUCTURE = 'unsure of the structure near "{}": reword that part, or split the sentence'
WORDING = 'unsure how to say "{}": have it checked, or put it in a glossary'
COVERAGE = '"{}" may not have come through: have it checked, or reword it'
# A sign that is too rare for a fitted weight, and too telling to be outweighed.
WARNING = "warning"
# What a filler costs that breaks the restriction of its slot.
_MISMATCH = 1.5
# What a filler gains at least in a slot that asks for its very kind.
_EXPECTED = 1.0
# A rival reading that is dearer by this much is no sign at all.
_NO_RIVAL = 2.5
# A surprise counts once more for each of these levels that it passes.
_LEVELS = (0, 2, 5)
_LETTER = re.compile(r"\w")
_CAPITALIZED_SENTENCE = re.compile(r"([A-Z][a-z]+) .*[.!?]")
_ARGUMENTS = ("agent", "theme")

_Link = tuple[Span, str, Span]
_Doubt = tuple[str, tuple[str, ...]]


class Sign(NamedTuple):
    """A feature's name (`kind`) and value (`size`), with a message template and its arguments."""

    kind: str
    size: float
    doubt: str = ""
    words: tuple[str, ...] = ()


def hesitations(advice: Advice) -> list[float]:
    """For each token, the guide's cost (-log p) of its best head plus its best relation."""
    costs: list[float] = (advice.heads.min(axis=1) + advice.relations.min(axis=1)).tolist()
    return costs


class Signs:
    """Extracts the features of one translated sentence.

    A word that the user's glossary, rules or answers have translated is `vouched`. It gives no
    features of its own, and takes nothing from those of the other words.
    """

    def __init__(self, analysis: Analysis, result: Translation, vouched: Collection[Span]) -> None:
        self._analysis, self._result, self._vouched = analysis, result, vouched
        senses = analysis.interpretation.senses
        self._words = [span for each in senses if (span := each.structure.span) and _is_word(each)]

    def of_words(self, ranking: SentenceRanking) -> Iterator[Sign]:
        """Features of each word sense: its cost, and how seldom the corpora confirm it."""
        source = self._result.source
        # A capital may open a sentence without making a name, so such a one needs a known word.
        if not self._words and (first := _CAPITALIZED_SENTENCE.fullmatch(source)):
            yield Sign(WARNING, 1, SENSE, (first[1],))
        for sense in self._analysis.interpretation.senses:
            rule, span = sense.rule, sense.structure.span
            if not _is_word(sense):
                yield Sign(f"word {rule.word}", 1, *self._about(STRUCTURE, span))
            elif span not in self._vouched:
                doubt = self._about(SENSE, span)
                yield Sign("odd sense", ranking.read_cost(rule, span), *doubt)
                yield Sign(f"category {rule.category}", 1, *doubt)
                yield Sign("compiled sense", rule.compiled, *doubt)
                if not rule.guarded and not fixed_words(rule):
                    yield Sign("unattested sense", (1 - ranking.attested(rule)) ** 2, *doubt)

    def of_links(self) -> Iterator[Sign]:
        """Each slot, and what it cost apart from its filler: fallbacks, topics and restrictions."""
        for head in self._analysis.interpretation.senses:
            for link, child, cost in head.placements:
                span, above = child.structure.span, head.structure.span
                if link is None or span in self._analysis.settled:
                    continue
                doubt = self._about(STRUCTURE, span or above)
                if span and above:
                    doubt = RELATION, (self._quote(span), self._quote(above))
                yield Sign(f"slot {link.slot}", 1, *doubt)
                own = cost - child.cost
                yield Sign("odd link", own, *doubt)
                if own >= _MISMATCH and above not in self._vouched:
                    yield Sign(WARNING, 1, *doubt)
                elif own > -_EXPECTED and span not in self._vouched and self._may_be_jargon(child):
                    yield Sign(WARNING, 1, *self._about(SENSE, span))

    def of_structure(
        self, tokens: Sequence[Token], hesitant: Sequence[float], margin: float
    ) -> Iterator[Sign]:
        """The guide's hesitation, the parse's cost, and how far off the next reading is."""
        if self._analysis.settled:
            return
        own = [
            (size, (token.start, token.end))
            for token, size in zip(tokens, hesitant, strict=True)
            if token.kind != "punctuation"
        ]
        doubt = self._about(STRUCTURE, self._nearest_word(max(own)[1]) if own else None)
        yield Sign("hesitation", sum(size for size, _ in own), *doubt)
        yield Sign("parse cost", self._analysis.reading.cost, *doubt)
        yield Sign("rival", max(_NO_RIVAL - margin, 0.0) ** 2, *doubt)

    def of_rewording(self, wording: Wording) -> Iterator[Sign]:
        """The paraphrase rules that made the draft."""
        for step in wording.steps:
            kind = f"step {step.rule} {step.slot or ''}".rstrip()
            yield Sign(kind, 1, *self._about(WORDING, step.span))

    def of_verdict(self, verdict: Verdict, is_excerpt: bool) -> Iterator[Sign]:
        """What surprises the model in the translation, and in the source when it reads back."""
        aligned, text, source = self._result.alignment, self._result.text, self._result.source
        for each in verdict.forward:
            old, new = min(aligned, key=lambda p: _gap(p[1], each.span), default=(None, None))
            is_content = new is not None and _gap(new, each.span) < 0
            if not (is_content and old and _touches(old, self._vouched)):
                doubt = self._about(WORDING, old)
                yield from _levels("written", each, text, is_content, doubt)
        for each in verdict.backward:
            is_kept = not is_excerpt or _touches(each.span, [old for old, _ in aligned])
            if is_kept and not _touches(each.span, self._vouched):
                doubt = self._about(COVERAGE, self._nearest_word(each.span))
                yield from _levels("read", each, source, _touches(each.span, self._words), doubt)

    def of_comparison(self, comparison: Comparison) -> Iterator[Sign]:
        """The differences that were too light to refuse a proposal for."""
        aligned = self._result.alignment
        for each in comparison.differences:
            span, written = each.source_span, each.target_span
            if span is None and written and aligned:
                span = min(aligned, key=lambda pair: _gap(pair[1], written))[0]
            template = COVERAGE if each.source_span else WORDING
            yield Sign(f"difference {each.kind}", each.weight, *self._about(template, span))
        yield Sign("differences", comparison.cost)

    def of_attachments(
        self, comparison: Comparison, trees: Sequence[tuple[int, Concept]]
    ) -> Iterator[Sign]:
        """Whether the words that go together in the source still do in the trees read back."""
        above = {
            _moved(child, offset): (_moved(head, offset), slot)
            for offset, tree in trees
            for head, slot, child in _links(tree)
        }
        nodes = {*above, *(head for head, _ in above.values())}

        def counterparts(span: Span) -> set[Span]:
            written = [new for old, new in comparison.matches if _gap(old, span) < 0]
            return {node for node in nodes if _touches(node, written)}

        for head, slot, child in _links(self._analysis.concept):
            heads, children = counterparts(head), counterparts(child)
            if not heads or not children or heads & children:
                continue
            parents = [above[each] for each in children if each in above]
            slots = [own for parent, own in parents if parent in heads]
            if slots:
                kind = "kept" if slot in slots else "renamed"
            elif any(above.get(parent, (None,))[0] in heads for parent, _ in parents):
                kind = "lengthened"
            elif any(above.get(each, (None,))[0] in children for each in heads):
                kind = "reversed"
            else:
                kind = "broken"
            role = "argument" if slot in _ARGUMENTS else "adjunct"
            yield Sign(f"{kind} {role}", 1, RELATION, (self._quote(child), self._quote(head)))

    def _may_be_jargon(self, sense: Sense) -> bool:
        """Trades name their tools after animals and food: a mouse, a crane, a nut."""
        analysis = self._analysis
        is_manual = analysis.domain == TECHNICAL or has(analysis.concept, "mood", "*imperative")
        return is_manual and any(map(sense.head.is_a, ("*animal", "*food")))

    def _nearest_word(self, span: Span) -> Span | None:
        return min(self._words, key=lambda word: _gap(word, span), default=None)

    def _about(self, template: str, span: Span | None) -> _Doubt:
        return template, (self._quote(span),)

    def _quote(self, span: Span | None) -> str:
        return self._result.source[slice(*span)] if span else self._result.source


def _levels(
    side: str, surprise: Surprise, text: str, is_content: bool, doubt: _Doubt
) -> Iterator[Sign]:
    has_letters = _LETTER.search(text, *surprise.span)
    role = "content" if is_content else "grammar" if has_letters else "punctuation"
    yield Sign(f"{side} {role}", 1)
    for level in _LEVELS:
        yield Sign(f"{side} {role} over {level}", surprise.size - level, *doubt)


def _links(node: Concept, head: Span | None = None, slot: str = "") -> Iterator[_Link]:
    """Each word with the word that it depends on. Members take the place of their list."""
    is_word = node.span is not None and "member" not in node.fillers
    if is_word and head and node.span:
        yield head, slot, node.span
    for name, child in node.children():
        if name == "member":
            yield from _links(child, head, slot)
        elif name not in ("range", "referent") and child.span:
            yield from _links(child, node.span if is_word else None, name)


def _moved(span: Span, offset: int) -> Span:
    return span[0] + offset, span[1] + offset


def _is_word(sense: Sense) -> bool:
    """Whether a sense is a word's, and not that of a number, a gap or a list."""
    return not sense.rule.word.startswith("@")


def _gap(one: Span, other: Span) -> int:
    """The distance between two spans, which is negative if they overlap."""
    return max(one[0], other[0]) - min(one[1], other[1])


def _touches(span: Span, others: Collection[Span]) -> bool:
    return any(_gap(span, other) < 0 for other in others)
