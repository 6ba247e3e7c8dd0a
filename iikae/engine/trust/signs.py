"""The features of the risk model, which estimates whether a translation is wrong.

A sign is one feature with its value, such as the cost of a rare word sense. No sign proves a fault.
`risk.py` adds them up with fitted weights, and if the sum is too high, the sign that contributes
most supplies the doubt that the user sees.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from analyzer.guide import Advice
from iikae.engine.reading import Analysis
from iikae.engine.trust.critic import Verdict, key
from iikae.results import Translation
from mapping_rules.senses import Sense
from nlcs.syntax.grammar import Rule
from nlcs.syntax.tokens import Span, Token
from ontology_data.layers.preferences import SentenceRanking, fixed_words, is_built_in
from paraphrase.search import Wording

VOUCHED = "vouched"
# A rival reading that is dearer by this much is no sign at all.
_NO_RIVAL = 2.5
# What the critic makes of any literal translation, which is never its own first choice.
_USUAL_REGRET, _USUAL_GAIN = 3.0, 2.0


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

    Words that come from the user's glossary, rules or answers are "vouched", and give no features.
    """

    def __init__(self, analysis: Analysis, wording: Wording, result: Translation) -> None:
        self._analysis, self._wording, self._result = analysis, wording, result
        said = {rule.concept for rule in wording.words if not is_built_in(rule)}
        spans = [span for rule, span in analysis.interpretation.choices if not is_built_in(rule)]
        if said:
            spans += [node.span for node in wording.concept.walk() if node.concept_name in said]
        self._vouched = {*filter(None, spans), *analysis.confirmed}

    def of_words(self, ranking: SentenceRanking) -> Iterator[Sign]:
        """Features of each word sense: its cost, and how seldom the corpora confirm it."""
        yield Sign(VOUCHED, len(self._vouched))
        for sense in self._analysis.interpretation.senses:
            rule, span = sense.rule, sense.structure.span
            if not _is_word(sense):
                yield self._near(f"word {rule.word}", 1, span)
            elif span not in self._vouched:
                doubt = 'unsure of the sense of "{}"', (rule.word,)
                cost = ranking.read_cost(rule, span)
                yield Sign("odd sense" if cost > 0 else "usual sense", abs(cost), *doubt)
                yield Sign(f"category {rule.category}", 1, *doubt)
                yield Sign(f"word {rule.word} {rule.concept}", 1, *doubt)
                if rule.guarded or fixed_words(rule):
                    yield Sign("collocation", 1)
                else:
                    yield Sign("unattested sense", (1 - ranking.attested(rule)) ** 2, *doubt)

    def of_links(self) -> Iterator[Sign]:
        """Features of each head and dependent: the slot, and how badly the filler suits it."""
        for head in self._analysis.interpretation.senses:
            for link, child, cost in head.placements:
                span = child.structure.span
                if link is None or span in self._analysis.settled:
                    continue
                doubt: tuple[str, tuple[str, ...]] = self._structure(span or head.structure.span)
                if _is_word(child) and _is_word(head):
                    doubt = 'unsure how "{}" relates to "{}"', (child.rule.word, head.rule.word)
                marker = child.structure.atom("PREP") or child.structure.atom("SUBORD") or ""
                place = f"{head.rule.category} {link.function} {marker}"
                yield Sign(f"link {place} {link.slot}", 1, *doubt)
                own = cost - child.cost
                if own < 0:
                    yield Sign("fitting link", -own)
                elif head.structure.span not in self._vouched:
                    yield Sign("odd link", own, *doubt)

    def of_structure(
        self, tokens: Sequence[Token], hesitant: Sequence[float], margin: float
    ) -> Iterator[Sign]:
        """Features of the parse: its cost, its rules, and its `margin` over the next reading."""
        if self._analysis.settled:
            return
        own = [
            (size, (token.start, token.end))
            for token, size in zip(tokens, hesitant, strict=True)
            if token.kind != "punctuation" and not _touches((token.start, token.end), self._vouched)
        ]
        doubt = self._structure(max(own)[1] if own else None)
        reading = self._analysis.reading
        yield Sign("hesitation", sum(size for size, _ in own), *doubt)
        yield Sign("parse cost", max(reading.cost, 0.0), *doubt)
        yield Sign("rival", max(_NO_RIVAL - margin, 0.0) ** 2, *doubt)
        for rule in reading.rules:
            yield Sign(f"rule {_shape(rule)}", 1, *doubt)

    def of_rewording(self) -> Iterator[Sign]:
        """A feature for each paraphrase rule that was applied."""
        for step in self._wording.steps:
            yield self._near(f"step {step.rule} {step.slot or ''}".rstrip(), 1, step.span)

    def of_wording(self, written: Sequence[Token], verdicts: Sequence[Verdict]) -> Iterator[Sign]:
        """Features of each output word: how improbable the critic, a small model, finds it.

        A word next to a vouched term is skipped, since the critic has not seen that term.
        """
        text, aligned = self._result.text, self._result.alignment
        own = [target for source, target in aligned if source in self._vouched]
        starts = {target[0] for _, target in aligned}
        for number, (surprise, regret, rarity, is_known) in enumerate(verdicts if written else ()):
            last = min(number, len(written) - 1)
            span = written[max(number - 1, 0)].start, written[last].end
            if own and _touches(span, own):
                continue
            doubt = 'unusual wording "{}"', (text[slice(*span)],)
            word = key(written[number]) if number == last else "@end"
            role = "content" if number == last and written[last].start in starts else "grammar"
            yield Sign(f"{role} words", 1)
            yield Sign(f"surprise at {role}", surprise, *doubt)
            yield Sign(f"regret at {role}", regret * regret, *doubt)
            yield Sign("great regret", max(regret - _USUAL_REGRET, 0.0), *doubt)
            yield Sign("unprompted", max(surprise - rarity + _USUAL_GAIN, 0.0), *doubt)
            yield Sign(f"regret {word}", regret, *doubt)
            if not is_known:
                yield Sign("rare word", 1, *doubt)

    def _near(self, kind: str, size: float, span: Span | None) -> Sign:
        return Sign(kind, size, *self._structure(span))

    def _structure(self, span: Span | None) -> tuple[str, tuple[str, ...]]:
        source = self._result.source
        return 'unsure of the structure near "{}"', (source[slice(*span)] if span else source,)


def _shape(rule: Rule) -> str:
    """A grammar rule by its symbols, which outlast an edit to its tests or its place."""
    return f"{rule.mother} -> {' '.join([each.category for each in rule.daughters])}"


def _is_word(sense: Sense) -> bool:
    """Whether a sense is a word's, and not that of a number, a gap or a list."""
    return not sense.rule.word.startswith("@")


def _touches(span: Span, others: Collection[Span]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)
