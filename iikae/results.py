"""What a translation comes with: its losses, its doubts and its alignment."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import attrs

from nlcs.syntax.tokens import Span


@attrs.frozen
class Loss:
    """A semi-equivalent rule or a rewriting's difference, and the source span that it touched."""

    rule: str
    slot: str | None
    span: Span | None


@attrs.frozen
class Translation:
    """Text in the target language.

    `alignment` pairs spans of `source` with spans of `text`, one for each content word.
    `sentences` are the parts of a text of several sentences, with spans of their own.
    `confidence` is the chance that it is right, or None where that is not measured. A text has
    that of its weakest sentence.
    """

    source: str
    text: str
    losses: tuple[Loss, ...] = ()
    doubts: tuple[str, ...] = ()
    alignment: tuple[tuple[Span, Span], ...] = attrs.field(default=(), repr=False)
    sentences: tuple[Translation, ...] = attrs.field(default=(), repr=False)
    confidence: float | None = attrs.field(default=None, repr=False)

    @property
    def degree(self) -> int:
        """The number of losses."""
        return len(self.losses)

    @property
    def trusted(self) -> bool:
        """Whether there is nothing to doubt."""
        return not self.doubts

    def record(self) -> dict[str, Any]:
        """The translation as `--json` writes it."""
        return {
            "source": self.source,
            "text": self.text,
            "degree": self.degree,
            "losses": [attrs.asdict(loss) for loss in self.losses],
            "trusted": self.trusted,
            "confidence": self.confidence,
            "doubts": list(self.doubts),
        }

    def __str__(self) -> str:
        return self.text


def joined(source: str, parts: Sequence[tuple[Span, Translation]], separator: str) -> Translation:
    """One translation of sentences, with line breaks and outer space as in the source."""
    text, position = "", 0
    losses, alignment = [], []
    for (start, end), part in parts:
        gap = source[position:start]
        text += _spaced(gap, separator, position > 0, True)
        losses += [
            attrs.evolve(loss, span=loss.span and _moved(loss.span, start)) for loss in part.losses
        ]
        alignment += [(_moved(old, start), _moved(new, len(text))) for old, new in part.alignment]
        text, position = text + part.text, end
    rest = _spaced(source[position:], separator, position > 0, False)
    sentences = tuple(part for _, part in parts)
    doubts = tuple(dict.fromkeys(doubt for part in sentences for doubt in part.doubts))
    least = min(
        (each.confidence for each in sentences if each.confidence is not None), default=None
    )
    return Translation(
        source, text + rest, tuple(losses), doubts, tuple(alignment), sentences, least
    )


def _spaced(gap: str, separator: str, after: bool, before: bool) -> str:
    """What stands after or before a translated sentence: space, or text that stays as it is."""
    if not gap.strip():
        return separator if after and before and "\n" not in gap else gap
    lead = separator if after and not gap[0].isspace() and gap[0] != ":" else ""
    return lead + gap + (separator if before and not gap[-1].isspace() else "")


def _moved(span: Span, offset: int) -> Span:
    return span[0] + offset, span[1] + offset
