"""Plain text: paragraphs and lists, hard-wrapped or not. Messages are read the same way."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from iikae.formats import placeholders
from iikae.formats.inline import segmented, text_inline
from iikae.formats.leftovers import left_as_written, reads_as_prose
from iikae.formats.model import Document, Inline, Markup, Position, Segment, Syntax
from iikae.formats.widths import is_wide
from ontology_data.languages.literals import ESCAPE_CODE

_MARGIN = re.compile(
    r"(?P<indent>(?:\s|>(?!>> ))*)"
    r"(?P<bullet>(?:[-*+•◦▪–#]+|\(?(?:\d{1,3}(?:\.\d{1,3})*|[a-z]|[ivx]{2,4})[.)])"
    r"\s+(?:\[[ xX]\] )?"
    r"|[・●○■□◆※①-⑳]\s*|[（(]\d{1,3}[)）]\s*|\d{1,3}．(?!\d)\s*)?"
)
_COMMAND = re.compile(r"(?:\$|>>>|\.\.) ")
_FENCE = re.compile(r"(?:`{3,}|~{3,}) ?[\w+#.{}-]*\s*$")
_ENDED = re.compile(r"[.!?:。！？：｡．][\"'”’)）」]?$")
_TAG = re.compile(r"<(/?)([A-Za-z][\w:-]{0,40})(?:\s[^<>]{0,300})?>")
# Columns, as in a table or a list of options.
_COLUMNS = r"(?<=\S)(?: *\t\s*|(?<![.!?:])[ \xa0]{3,}|(?<![.!?:,]) {2}(?=[A-Z]))"
_PIECE = re.compile(
    rf"(?P<code>``[^\n]{{1,500}}?``|`[^`'\n]{{1,500}}`)|{_TAG.pattern}|({_COLUMNS})"
    rf"|(?P<colour>{ESCAPE_CODE})"
)
_NARROWEST_WRAP = 36
_CODE_INDENT = 4


class _Line(NamedTuple):
    number: int
    margin: str
    words: str
    indent: int
    is_item: bool

    @property
    def width(self) -> int:
        return sum(1 + is_wide(each) for each in self.margin + self.words.rstrip())


def parse(text: str, name: str) -> Document:
    """Read plain text."""
    return Document.of(name, read_prose(text, Syntax(arguments="numbered"), Position(1, 1)))


def read_prose(text: str, syntax: Syntax, start: Position) -> Markup:
    """Plain text as markup, with a segment for each paragraph and each item of a list."""
    parts: list[str | Segment] = []
    previous, lines = "", list(map(_line, itertools.count(), text.split("\n")))
    fenced = _fenced(lines)
    for (_, is_fenced), group in itertools.groupby(
        lines, key=lambda line: (bool(line.words), line.number in fenced)
    ):
        block = list(group)
        is_code = _is_code(block, previous)
        for paragraph in _paragraphs(block):
            first = paragraph[0]
            written = "\n".join(each.margin + each.words for each in paragraph)[len(first.margin) :]
            place = start.column and Position(start.line + first.number, len(first.margin) + 1)
            parts.append(first.margin)
            if is_code and not is_fenced and reads_as_prose(written):
                parts.append(left_as_written(written, place or start, "it is indented as code is"))
            elif is_fenced or is_code or _COMMAND.match(first.words):
                parts.append(written)
            else:
                parts += segmented(_inlines(paragraph), syntax, place or start)
            parts.append("\n")
        previous = block[-1].words.rstrip() or previous
    return tuple(parts[:-1])


def _fenced(lines: Sequence[_Line]) -> set[int]:
    """The numbers of the lines of fenced code. A fence that is never closed is none."""
    numbers: set[int] = set()
    opening, words = None, ["", *(line.words.rstrip() for line in lines), "", ""]
    for number in (line.number for line in lines if _FENCE.match(line.words)):
        above, fence, below, further = words[number : number + 4]
        # A row of tildes may also stand under a title, or on both sides of it.
        is_rule = not fence.strip("~") and (
            (above and not above.endswith((":", "：")))
            or (further == fence and len(fence) > 3 and len(fence) >= len(below) > 0)
        )
        if opening is None:
            opening = None if is_rule else number
        elif fence.strip(words[opening + 1][0]) == "":
            numbers.update(range(opening, number + 1))
            opening = None
    return numbers


def _line(number: int, text: str) -> _Line:
    margin = _MARGIN.match(text)
    assert margin is not None
    return _Line(number, margin[0], text[margin.end() :], margin.end(1), bool(margin["bullet"]))


def _is_code(block: Sequence[_Line], previous: str) -> bool:
    """An indented block after a colon, with no sentence and no list in it."""
    return previous.endswith((":", "：")) and all(
        len(line.margin.expandtabs()) >= _CODE_INDENT
        and (previous.endswith("::") or not (line.is_item or line.words.endswith((".", "。"))))
        for line in block
    )


def _paragraphs(block: Sequence[_Line]) -> Iterator[list[_Line]]:
    width = max(line.width for line in block)
    wrapped = any(_runs_on(*pair) for pair in itertools.pairwise(block))
    has_sentences = any(_ENDED.search(line.words.rstrip()[-2:]) for line in block[1:])
    paragraph = [block[0]]
    for last, line in itertools.pairwise(block):
        word = 2 if is_wide(line.words[:1]) else len(line.words.partition(" ")[0]) + 1
        full = width >= _NARROWEST_WRAP and last.width + word > width * 0.85
        if _ENDED.search(last.words.rstrip()[-2:]):
            joins = full and wrapped
        else:
            joins = (full and (wrapped or has_sentences)) or (
                _runs_on(last, line) and (full or has_sentences or last.is_item)
            )
        if not (joins and _can_join(last, line)):
            yield paragraph
            paragraph = []
        paragraph.append(line)
    yield paragraph


def _runs_on(last: _Line, line: _Line) -> bool:
    """Whether a sentence plainly goes on in the next line."""
    end, first = last.words.rstrip()[-1:], line.words[:1]
    if not end or line.is_item or _ENDED.search(last.words.rstrip()[-2:]):
        return False
    within_phrase = any(unicodedata.name(each, "").startswith("HIRAGANA") for each in (end, first))
    return first.islower() or end in ",、" or within_phrase


def _can_join(last: _Line, line: _Line) -> bool:
    return (
        not line.is_item
        and last.margin.count(">") == line.margin.count(">")
        and not line.words.startswith("-")
        and all(
            any(map(str.isalnum, each.words))
            and not _COMMAND.match(each.words)
            and not _FENCE.match(each.words)
            for each in (last, line)
        )
    )


def _inlines(paragraph: Sequence[_Line]) -> Iterator[Inline]:
    text = "\n".join(line.words for line in paragraph)
    tags = {(match[1], match[2]) for match in _TAG.finditer(text)}
    for number, line in enumerate(paragraph):
        yield from [text_inline("\n", f"\n{line.margin}")] if number else []
        position = 0
        for match in _PIECE.finditer(line.words):
            if match["code"]:
                continue
            yield text_inline(line.words[position : match.start()])
            _, slash, name, columns, colour = match.groups()
            if colour:
                yield _colour(colour, text)
            elif columns:
                yield Inline("break", (columns,))
            elif {("", name), ("/", name)} <= tags and not _has_placeholder(match[0]):
                yield Inline("close" if slash else "open", (match[0],), name=name)
            elif name in ("br", "p") or {("", name), ("/", name)} <= tags:
                yield Inline("close" if slash else "break", (match[0],))
            else:
                yield Inline("atom", (match[0],), match[0])
            position = match.end()
        yield text_inline(line.words[position:])


def _colour(code: str, paragraph: str) -> Inline:
    """A colour of a terminal moves with its words, if it is reset once for each time it is set."""
    codes = re.findall(r"\x1b\[([0-9;]*)m", paragraph[:10_000])
    resets = [each.strip("0") == "" for each in codes]
    if code.endswith("m") and resets == [False, True] * (len(codes) // 2):
        return Inline("open" if code[2:-1].strip("0") else "close", (code,), name="colour")
    return Inline("silent", (code,))


def _has_placeholder(tag: str) -> bool:
    """A tag with an unnamed argument must not move past another argument."""
    return bool(placeholders.unnamed(tag))
