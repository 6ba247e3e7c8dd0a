"""A part of a sentence's meaning with its text, as a summary or a fact gives it."""

from __future__ import annotations

from typing import Any

import attrs

from iikae.engine.reading import NO_FULL_PARSE
from nlcs.concepts.concept import Concept
from nlcs.syntax.tokens import Span

# Ends a line of plain output that was cut from a sentence with no full parse, or is no sentence.
ROUGH = " [?]"
NOT_REWORDED = "the grammar cannot reword this"


@attrs.frozen(kw_only=True)
class Statement:
    """A part of a sentence's meaning, and its text. `span` is where the source says it."""

    text: str
    concept: Concept = attrs.field(repr=False)
    span: Span
    sentence: str = attrs.field(repr=False)
    doubts: tuple[str, ...] = ()

    @property
    def trusted(self) -> bool:
        """Whether there is nothing to doubt."""
        return not self.doubts

    @property
    def marked(self) -> str:
        """The text, with a mark if it rewrites a sentence with no full parse, or could not be."""
        is_rough = NO_FULL_PARSE in self.doubts or NOT_REWORDED in self.doubts
        rewritten = "".join(self.text.split()) != "".join(self.sentence.split())
        return self.text + ROUGH * (rewritten and is_rough)

    def record(self) -> dict[str, Any]:
        """The statement as `--json` writes it."""
        return {
            "text": self.text,
            "concept": repr(self.concept),
            "span": list(self.span),
            "sentence": self.sentence,
            "trusted": self.trusted,
            "doubts": list(self.doubts),
        }

    def __str__(self) -> str:
        return self.text
