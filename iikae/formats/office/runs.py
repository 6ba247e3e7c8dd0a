"""A paragraph of runs as one segment, and its translation as runs again.

The segment's markup is a small notation of its own: escaped text, with a tag such as `<3>` for
each piece that is not text. So a format can be a mark that moves with its words.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple, Protocol
from xml.sax.saxutils import escape, unescape

from iikae.formats.inline import segmented, text_inline
from iikae.formats.model import Inline, Position, Segment, Syntax, Targets, fill, segments_in

_SYNTAX = Syntax(escape)
_SIGNS = {"sup": "^", "sub": "_"}
_TAG = re.compile(r"<([0-9]+)>")
# Formatting on these alone has no word to move with.
_NEUTRAL = re.compile(r"""[\s.,:;!?()"'‘’“”、。：「」（）]*""")


class Format(NamedTuple):
    """The properties of a run as written. Formats that look alike have the same `look`.

    `shift` is "sup", "sub" or "s" for raised, lowered or struck text.
    """

    written: str = ""
    look: frozenset[str] = frozenset()
    is_code: bool = False
    shift: str = ""


class Piece(NamedTuple):
    """Text in a format, or XML of another kind.

    `parts` are written in order: a string as it is, and a span as the file has it, with any
    paragraphs within it translated. An "open" and a "close" with one `name` go around others.
    """

    kind: Literal["text", "atom", "silent", "break", "wrap", "open", "close"]
    text: str = ""
    format: Format = Format()
    parts: tuple[str | tuple[int, int] | Piece, ...] = ()
    name: str = ""


class RunWriter(Protocol):
    """Writes text as a run of one kind of file."""

    def __call__(self, text: str, format: Format, to: str | None) -> str:
        """A run, which is marked as being in the language `to` if that is given."""


class Paragraph:
    """The pieces at a span of a part, between the properties of their paragraph and its end."""

    def __init__(
        self, start: int, end: int, pieces: Sequence[Piece], place: Position, run: RunWriter
    ) -> None:
        self.start, self.end, self._run = start, end, run
        self._tags: list[Piece] = []
        joined = [part for each in _joined(pieces) for part in _with_code_kept(each)]
        self._bases = _plainest(joined)
        self._markup = segmented(self._inlines(joined), _SYNTAX, place)
        self.segments: tuple[Segment, ...] = tuple(segments_in(self._markup))

    def text(self, targets: Targets, signs: bool = True) -> str:
        """The words of the paragraph. With `signs`, 2¹⁶ is "2^16" and not "216"."""
        words = _TAG.split(fill(self._markup, targets))
        for number in range(1, len(words), 2):
            piece = self._tags[int(words[number])]
            sign = _SIGNS.get(piece.name, "") * (signs and piece.kind == "open")
            words[number] = escape(sign + piece.text)
        return unescape("".join(words))

    def write(self, targets: Targets, to: str, span: Callable[[int, int], str]) -> str:
        """The runs of the translation. `span` gives the XML at a span of the part."""

        def written(piece: Piece) -> str:
            if piece.kind == "text":
                return self._run(piece.text, piece.format, None)
            return "".join(map(written_part, piece.parts))

        def written_part(part: str | tuple[int, int] | Piece) -> str:
            if isinstance(part, Piece):
                return written(part)
            return part if isinstance(part, str) else span(*part)

        xml, formats = [], [self._bases.get(-1, Format())]
        for number, each in enumerate(_TAG.split(fill(self._markup, targets))):
            if number % 2 == 0:
                xml += [self._run(unescape(each), formats[-1], to)] if each else []
                continue
            piece = self._tags[int(each)]
            xml.append(written(piece))
            if piece.kind == "open":
                formats.append(piece.format)
            elif piece.kind == "close" and formats[1:]:
                formats.pop()
        return "".join(xml)

    def _tag(self, piece: Piece) -> Inline:
        self._tags.append(piece)
        shown = piece.text.strip() if piece.kind == "atom" else ""
        return Inline(piece.kind, (f"<{len(self._tags) - 1}>",), shown, piece.name)

    def _inlines(self, pieces: Sequence[Piece]) -> Iterator[Inline]:
        bases, marked = [self._bases.get(-1, Format())], None
        for number, piece in enumerate(pieces):
            if piece.kind == "text" and (shift := piece.format.shift):
                yield self._tag(Piece("open", format=piece.format, name=shift))
                yield text_inline(piece.text, escape(piece.text))
                yield self._tag(Piece("close", name=shift))
                continue
            look = piece.format.look if piece.kind == "text" else None
            if piece.kind == "text" and _NEUTRAL.fullmatch(piece.text):
                after = next((each for each in pieces[number + 1 : number + 4] if each.text), piece)
                look = marked if marked == after.format.look else bases[-1].look
            if marked is not None and look != marked and piece.kind != "silent":
                yield self._tag(Piece("close", name="format"))
                marked = None
            if piece.kind == "text":
                if look not in (marked, bases[-1].look):
                    yield self._tag(Piece("open", format=piece.format, name="format"))
                    marked = look
                yield text_inline(piece.text, escape(piece.text))
            elif piece.kind == "open":
                bases.append(self._bases.get(number, bases[-1]))
                yield self._tag(piece._replace(format=bases[-1]))
            else:
                if piece.kind == "close" and bases[1:]:
                    bases.pop()
                yield self._tag(piece)
        if marked is not None:
            yield self._tag(Piece("close", name="format"))


def _joined(pieces: Sequence[Piece]) -> list[Piece]:
    """Editors split runs at every revision and spelling mark. Those that look alike are one."""
    joined: list[Piece] = []
    for look, group in itertools.groupby(pieces, lambda p: p.kind == "text" and p.format.look):
        run = list(group)
        text = "".join(each.text for each in run)
        joined += run if look is False else [run[0]._replace(text=text)] if text else []
    return joined


def _with_code_kept(piece: Piece) -> Iterator[Piece]:
    """Code as an atom that keeps its own run, and the space around it as text."""
    if piece.kind != "text" or not piece.format.is_code or not piece.text.strip():
        yield piece
        return
    before, code, after = piece.text.partition(piece.text.strip())
    yield from [piece._replace(text=before)] if before else []
    yield Piece("atom", code, parts=(piece._replace(text=code),), name="code")
    yield from [piece._replace(text=after)] if after else []


def _plainest(pieces: Sequence[Piece]) -> dict[int, Format]:
    """The format of words with no mark: in the paragraph at -1, and within each "open" piece."""
    texts: dict[int, list[Piece]] = {}
    opened = [-1]
    for number, piece in enumerate(pieces):
        if piece.kind == "open":
            opened.append(number)
        elif piece.kind == "close" and opened[1:]:
            opened.pop()
        elif piece.kind == "text" and not piece.format.shift:
            texts.setdefault(opened[-1], []).append(piece)
    return {
        number: min(
            own,
            key=lambda p: (bool(_NEUTRAL.fullmatch(p.text)), len(p.format.look), -len(p.text)),
        ).format
        for number, own in texts.items()
    }
