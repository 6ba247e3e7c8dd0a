"""What summarizing gives."""

from __future__ import annotations

from typing import Any

import attrs

from iikae.engine.excerpts.statement import ROUGH, Statement


@attrs.frozen
class Summary:
    """A summary and its sentences. Both are empty where nothing is important."""

    source: str = attrs.field(repr=False)
    text: str = ""
    sentences: tuple[Statement, ...] = attrs.field(default=(), repr=False)

    @property
    def marked(self) -> str:
        """The text, with a mark if any of it rewrites a sentence that has no full parse."""
        return self.text + ROUGH * any(each.marked != each.text for each in self.sentences)

    @property
    def doubts(self) -> tuple[str, ...]:
        """What there is to doubt in any sentence."""
        return tuple(dict.fromkeys(doubt for each in self.sentences for doubt in each.doubts))

    @property
    def trusted(self) -> bool:
        """Whether there is nothing to doubt."""
        return not self.doubts

    def record(self) -> dict[str, Any]:
        """The summary as `--json` writes it."""
        return {
            "source": self.source,
            "text": self.text,
            "sentences": [each.record() for each in self.sentences],
            "trusted": self.trusted,
            "doubts": list(self.doubts),
        }

    def __str__(self) -> str:
        return self.text
