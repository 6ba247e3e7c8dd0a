"""Checks on a finished sentence, beyond the doubts that each stage raises itself."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from iikae.reading import Analysis
from nlcs.tokens import Token
from paraphrase.search import Wording

# The feature that marks a stand-in for a word, in an entry that a bilingual has yet to complete.
TO_COMPLETE = "TODO"


def doubts_about(
    tokens: Sequence[Token], analysis: Analysis, wording: Wording, text: str
) -> Iterator[str]:
    """Reasons not to trust a translation."""
    for rule in wording.words:
        if TO_COMPLETE in rule.features:
            yield f'"{rule.word}" stands in for a new word'
    for rule, span in analysis.interpretation.choices:
        if rule.compiled and span not in analysis.confirmed:
            yield f'guessed the sense of "{rule.word}"'
