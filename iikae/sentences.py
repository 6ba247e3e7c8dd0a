"""Split text into sentences, and tell its language."""

from __future__ import annotations

import re
from collections.abc import Iterator

from nlcs.tokens import Span
from ontology_data.language import LanguageSpec, languages

# No sentence ends inside code or inside short brackets.
_UNBROKEN = re.compile(
    r"`[^`\n]{1,300}`|\([^()\n]{1,200}\)|（[^（）\n]{1,200}）|「[^「」\n]{1,200}」"
)
_CODE = re.compile(r"`[^`\n]{1,300}`|[!-~]{0,80}[_/\\=][!-~]{0,300}")
_SAMPLE = 20_000
_LINE = re.compile(r"[^\n\r]+")


def detect_language(text: str) -> str | None:
    """The language whose letters weigh most in a text, or None if it has no letters."""
    # Code says nothing of the language around it.
    text = _CODE.sub(" ", text[:_SAMPLE])
    weights = {
        code: len(spec.script.findall(text)) * spec.letter_weight
        for code, spec in languages().items()
    }
    best = max(weights, key=lambda code: weights[code])
    return best if weights[best] else None


def split_sentences(text: str, language: LanguageSpec) -> Iterator[Span]:
    """The spans of the sentences of a text, without the space around them."""
    for line in _LINE.finditer(text):
        masked = _UNBROKEN.sub(
            lambda match: match[0][0] + "_" * (len(match[0]) - 2) + match[0][-1], line[0]
        )
        start = 0
        for end, following in (
            *(gap.span() for gap in language.sentence_end.finditer(masked)),
            (len(masked), 0),
        ):
            piece = line[0][start:end]
            if piece.strip():
                first = line.start() + start + len(piece) - len(piece.lstrip())
                yield first, first + len(piece.strip())
            start = following
