"""Check a document in any format, and place each finding in its file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import attrs

from iikae.engine.pipeline import Pipeline
from iikae.formats import Document, Segment
from iikae.formats.masking import Masked
from iikae.formats.translation import check_limits
from iikae.review.checking.checker import check_texts
from iikae.review.checking.findings import Finding
from iikae.review.checking.settings import Settings

# Segments are read this many at a time, which bounds the memory of a long file.
_BLOCK = 200


class Placed(NamedTuple):
    """A finding at a line and a column of a file, both from 1."""

    file: str
    line: int
    column: int
    finding: Finding

    def record(self) -> dict[str, Any]:
        """The finding as `--json` writes it. `text` is what it points at."""
        finding = self.finding
        return {
            "file": self.file,
            "line": self.line,
            "column": self.column,
            "code": finding.code,
            "message": finding.message,
            "text": finding.text,
            "sentence": finding.sentence,
            "rewrites": list(finding.rewrites),
        }

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}: {self.finding.code} {self.finding.message}"


def check_document(
    pipeline: Pipeline, document: Document, settings: Settings, source: str | None = None
) -> Iterator[Placed]:
    """The findings in the prose of a document. Code and markup raise none."""
    for start in range(0, len(document.segments), _BLOCK):
        masks = _masked(document.segments[start : start + _BLOCK], document.name)
        found = check_texts(pipeline, [mask.text for mask in masks], settings, source, True)
        for mask, findings in zip(masks, found, strict=True):
            for finding in findings:
                span = mask.original(finding.span)
                place = mask.segment.place(span[0])
                shown = attrs.evolve(
                    finding,
                    span=span,
                    text=mask.revealed(finding.text),
                    problem=mask.revealed(finding.problem),
                    message=mask.revealed(finding.message),
                    sentence=mask.revealed(finding.sentence),
                    rewrites=tuple(map(mask.revealed, finding.rewrites)),
                )
                yield Placed(document.name, place.line, place.column or 1, shown)


def _masked(segments: Sequence[Segment], name: str) -> list[Masked]:
    for segment in segments:
        check_limits(segment, name)
    return [Masked(segment) for segment in segments]
