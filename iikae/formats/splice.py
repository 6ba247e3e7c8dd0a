"""A text with some spans to rewrite. All else, and a span that did not change, stays as written."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from iikae.formats.edits import Edit, edited
from iikae.formats.inline import segmented, text_inline
from iikae.formats.leftovers import SENTENCES, left_as_written, reads_as_prose
from iikae.formats.model import (
    Document,
    Lines,
    Markup,
    Position,
    Segment,
    Syntax,
    Targets,
    fill,
    segments_in,
)


class _Rewrite(NamedTuple):
    start: int
    end: int
    write: Callable[[Targets], str]


class Splice:
    """Collects the segments of a text, in any order. `origin` is where the text is in its file."""

    def __init__(self, text: str, origin: Position | None = None) -> None:
        self.text, self.lines = text, Lines(text)
        self.segments: list[Segment] = []
        self._origin = origin or Position(1, 1)
        self._rewrites: list[_Rewrite] = []

    def place(self, offset: int) -> Position:
        """Where an offset of the text is in the file."""
        line, column = self.lines.place(offset)
        return Position(
            self._origin.line + line - 1, (self._origin.column or 1) + (column or 1) - 1
        )

    def put(self, start: int, end: int, markup: Markup, finish: Callable[[str], str] = str) -> None:
        """Read a span as markup. Once it is translated, `finish` fits it to its surroundings."""
        if own := list(segments_in(markup)):
            self.compose(start, end, own, lambda targets: finish(fill(markup, targets)))

    def put_plain(self, start: int, end: int) -> None:
        """Read a span in which nothing is markup, and so nothing needs an escape."""
        words = text_inline(self.text[start:end])
        self.put(start, end, segmented([words], Syntax(), self.place(start)))

    def compose(
        self, start: int, end: int, segments: Iterable[Segment], write: Callable[[Targets], str]
    ) -> None:
        """Write a span anew if one of its segments changed, or with no segments, if any did."""
        own = tuple(segments)
        self.segments += own

        def written(targets: Targets) -> str:
            changed = any(each in targets for each in own) if own else bool(targets)
            return write(targets) if changed else self.text[start:end]

        self._rewrites.append(_Rewrite(start, end, written))

    def leave(self, start: int, end: int, reason: str) -> None:
        """Keep a span as it is, and have any sentences in it counted for review."""
        for match in SENTENCES.finditer(self.text, start, end):
            if reads_as_prose(match[0]):
                self.leave_words(*match.span(), reason)

    def leave_words(self, start: int, end: int, reason: str) -> None:
        """Keep words as they are, and have them counted for review."""
        self.segments.append(left_as_written(self.text[start:end], self.place(start), reason))

    def render(self, targets: Targets) -> str:
        """The text with these targets in place of their segments."""
        edits = (Edit(start, end, write(targets)) for start, end, write in self._rewrites)
        return edited(self.text, edits)

    def document(self, name: str, relabel: Callable[[str, str], str] | None = None) -> Document:
        """The text as a document. `relabel` names the target language in its translation."""

        def render(targets: Targets, to: str) -> str:
            changed = {
                segment: target
                for segment, target in targets.items()
                if target.translation.text != segment.text
            }
            text = self.render(changed)
            return relabel(text, to) if relabel and changed else text

        ordered = sorted(self.segments, key=lambda segment: segment.start.line)
        return Document(name, tuple(ordered), render)


def with_language(declaration: re.Pattern[str], text: str, to: str) -> str:
    """A text in which the group `code` of the first match names a language."""
    match = declaration.search(text)
    if match is None or re.split("[-_]", match["code"].lower())[0] == to:
        return text
    return text[: match.start("code")] + to + text[match.end("code") :]
