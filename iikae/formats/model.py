"""What every format is read into: markup that stays, with segments of prose in it."""

from __future__ import annotations

import bisect
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

import attrs

from iikae.formats import placeholders
from iikae.results import Translation

MAX_NESTING = 100

Markup: TypeAlias = tuple["str | Segment", ...]
# An atom stands in its sentence as a noun does, a silent item is no part of the sentence, and a
# break ends it. A wrap is a break that may also fall in the middle of a sentence.
Kind = Literal["text", "atom", "silent", "break", "wrap", "open", "close"]


class Position(NamedTuple):
    """A line and a column of a file, from 1. The column is None where it is not known."""

    line: int
    column: int | None = None

    def after(self, text: str) -> Position:
        """Where a text that starts here ends."""
        if self.column is None:
            return self
        if "\n" in text:
            return Position(self.line + text.count("\n"), len(text) - text.rindex("\n"))
        return Position(self.line, self.column + len(text))


class Inline(NamedTuple):
    """An item of a paragraph: how the file writes it, and what a reader sees of it."""

    kind: Kind
    markup: Markup
    text: str = ""
    name: str = ""


class Atom(NamedTuple):
    """A span of a segment's text that is never translated: code, an address, a placeholder."""

    start: int
    end: int
    inline: Inline


class Mark(NamedTuple):
    """Markup around a span of a segment's text, or with no `closing` at a point of it."""

    start: int
    end: int
    opening: Inline
    closing: Inline | None = None
    children: tuple[Mark, ...] = ()


@attrs.frozen
class Syntax:
    """How a format writes prose.

    `arguments` says what unnamed placeholders do when they change order: they get numbers, the
    sentence is cut so that they keep their order, or nothing, as no program fills them in.
    Atoms in whose markup `keeps_order` is found never change order. The placeholder `singular`
    stands for the number one. `review` gives the format's own doubts about a translation.
    """

    escape: Callable[[str], str] = str
    # Why the segment has to stay in its language, if it does.
    left: str = attrs.field(default="", kw_only=True)
    arguments: Literal["numbered", "ordered", "mentioned"] = "mentioned"
    literal: re.Pattern[str] = placeholders.IN_PROSE
    keeps_order: re.Pattern[str] | None = None
    singular: str = ""
    review: Callable[[Sequence[Inline]], Iterable[str]] | None = None

    def write(self, inlines: Sequence[Inline], targets: Targets) -> str:
        """A translated segment as the file holds it."""
        return "".join(
            self.escape(each.text) if each.kind == "text" else fill(each.markup, targets)
            for each in inlines
        )


@attrs.frozen(eq=False)
class Segment:
    """A paragraph, heading, cell or message as plain text. Code stands in backticks.

    `anchors` pair offsets into `text` with offsets into `source`, which begins at `start`.
    """

    text: str
    start: Position
    atoms: tuple[Atom, ...] = attrs.field(repr=False)
    marks: tuple[Mark, ...] = attrs.field(repr=False)
    source: Markup = attrs.field(repr=False)
    syntax: Syntax = attrs.field(repr=False)
    anchors: tuple[tuple[int, int], ...] = attrs.field(repr=False)

    def place(self, offset: int = 0) -> Position:
        """Where a character of `text` stands in the file."""
        number = bisect.bisect_right(self.anchors, offset, key=lambda anchor: anchor[0])
        in_text, in_source = self.anchors[number - 1]
        return self.start.after(fill(self.source, {})[: in_source + offset - in_text])


@attrs.frozen
class Target:
    """A segment's translation, in plain text and with its markup."""

    translation: Translation
    inlines: tuple[Inline, ...]


Targets: TypeAlias = Mapping[Segment, Target]


@attrs.frozen
class Document:
    """A file's segments in order. `render` writes it with their targets, for a language.

    Where languages differ in the segments that they need, as in a plural, `needed` gives those of
    one. A binary file is written by `pack`, and `render` then gives only its words.
    """

    name: str
    segments: tuple[Segment, ...]
    render: Callable[[Targets, str], str] = attrs.field(repr=False)
    needed: Callable[[str], Sequence[Segment]] | None = attrs.field(default=None, repr=False)
    pack: Callable[[Targets, str], bytes] | None = attrs.field(default=None, repr=False)
    # The segments that are interface strings, each with what its catalog says of it.
    hints: Mapping[Segment, str] = attrs.field(factory=dict, repr=False)

    @classmethod
    def of(cls, name: str, markup: Markup) -> Document:
        """A document that is only markup and segments, one after another."""
        return cls(name, tuple(segments_in(markup)), lambda targets, _: fill(markup, targets))


def fill(markup: Markup, targets: Targets) -> str:
    """Markup with each segment as its target, or as its source if it has none."""
    return "".join(
        part
        if isinstance(part, str)
        else part.syntax.write(targets[part].inlines, targets)
        if part in targets
        else fill(part.source, targets)
        for part in markup
    )


def segments_in(markup: Iterable[str | Segment]) -> Iterator[Segment]:
    """Each segment, and after it those within its markup, such as the title of a link."""
    for part in markup:
        if isinstance(part, Segment):
            yield part
            yield from segments_in(part.source)


class Lines:
    """The places of offsets into a text."""

    def __init__(self, text: str) -> None:
        self.starts = [0, *(match.end() for match in re.finditer("\n", text)), len(text) + 1]

    def place(self, offset: int) -> Position:
        """The line and column of an offset."""
        line = bisect.bisect_right(self.starts, offset)
        return Position(line, offset - self.starts[line - 1] + 1)
