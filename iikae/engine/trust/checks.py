"""Checks on a finished sentence, beyond the doubts that each stage raises itself."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence

from iikae.engine.reading import Analysis
from iikae.results import Translation
from nlcs.concepts.concept import Concept
from nlcs.syntax.tokens import Token
from ontology_data.languages.spec import language_spec
from ontology_data.layers.preferences import SentenceRanking
from paraphrase.search import Wording

# The feature that marks a stand-in for a word, in an entry that a bilingual has yet to complete.
TO_COMPLETE = "TODO"
# A compiled sense is no guess once translations have borne it out this often: three times in three.
_BORNE_OUT = 0.85
_DIGITS = re.compile(r"[0-9]")
# Signs of code and formulas, which no translation may turn into words.
_OPERATORS = re.compile(r"<-+>|[=<>!]=|[<|^]|;(?=[^(){}]*[)}])|(?<=[A-Z])\(\"|(?<=[\"')] )&")


def doubts_about(
    tokens: Sequence[Token],
    analysis: Analysis,
    wording: Wording,
    result: Translation,
    languages: tuple[str, str],
    ranking: SentenceRanking,
) -> Iterator[str]:
    """Reasons not to trust the translation of a sentence between two languages."""
    for rule in wording.words:
        if TO_COMPLETE in rule.features:
            yield f'"{rule.word}" stands in for a new word'
    for rule, span in analysis.interpretation.choices:
        if rule.compiled and span not in analysis.confirmed and ranking.attested(rule) < _BORNE_OUT:
            yield f'guessed the sense of "{rule.word}"'
    yield from _lost_literals(tokens, analysis, result)
    if _amounts(analysis.concept) != _amounts(wording.concept):
        yield "a number or a name was lost or added"
    source, target = map(language_spec, languages)
    for one, said, other, heard, verb in (
        (source, result.source, target, result.text, "lost"),
        (target, result.text, source, result.source, "added"),
    ):
        if one.negation.search(said) and not (
            other.negation.search(heard) or other.implied_negation.search(heard)
        ):
            yield f"a negation may have been {verb}"


def _lost_literals(
    tokens: Sequence[Token], analysis: Analysis, result: Translation
) -> Iterator[str]:
    """Code must come out as it went in, and every figure must have become a concept."""
    words = [
        span
        for rule, span in analysis.interpretation.choices
        if span and not rule.word.startswith("@")
    ]
    spans = [span for span, _ in result.alignment]
    text = unicodedata.normalize("NFKC", result.text)
    for sign in dict.fromkeys(_OPERATORS.findall(result.source)):
        if sign not in text:
            yield f'"{sign}" was lost'
    for token in tokens:
        if token.kind == "literal":
            is_word = any(start <= token.start < end for start, end in words)
            if not is_word and unicodedata.normalize("NFKC", token.text) not in text:
                yield f'"{token.text}" was lost'
        elif _DIGITS.search(token.text) and not any(
            start <= token.start < end for start, end in spans
        ):
            yield f'"{token.text}" was lost'


def _amounts(concept: Concept) -> set[object]:
    """The numbers and strings that a concept says, apart from those of a pronoun's antecedent."""
    return {
        filler
        for node in concept.walk()
        if node.is_essential and node.span
        for fillers in node.fillers.values()
        for filler in fillers
        if not isinstance(filler, Concept)
    }
