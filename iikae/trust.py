"""Checks on a finished sentence, beyond the doubts that each stage raises itself."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from iikae.reading import Analysis
from nlcs.tokens import Token
from paraphrase.search import Wording


def doubts_about(
    tokens: Sequence[Token], analysis: Analysis, wording: Wording, text: str
) -> Iterator[str]:
    """Reasons not to trust a translation."""
    for rule, _ in analysis.interpretation.choices:
        if rule.compiled:
            yield f'guessed the sense of "{rule.word}"'
