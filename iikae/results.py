"""What a translation comes with: its losses, its doubts and its alignment."""

from __future__ import annotations

from typing import Any

import attrs

from nlcs.tokens import Span


@attrs.frozen
class Loss:
    """One semi-equivalent rule that was applied, and the source span that it touched."""

    rule: str
    slot: str | None
    span: Span | None


@attrs.frozen
class Translation:
    """Text in the target language.

    `alignment` pairs spans of `source` with spans of `text`, one for each content word.
    `sentences` are the parts of a text of several sentences, with spans of their own.
    """

    source: str
    text: str
    losses: tuple[Loss, ...] = ()
    doubts: tuple[str, ...] = ()
    alignment: tuple[tuple[Span, Span], ...] = attrs.field(default=(), repr=False)
    sentences: tuple[Translation, ...] = attrs.field(default=(), repr=False)

    @property
    def degree(self) -> int:
        """The number of semi-equivalent rules applied."""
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
            "doubts": list(self.doubts),
        }

    def __str__(self) -> str:
        return self.text
