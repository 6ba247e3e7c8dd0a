"""The blocks of reStructuredText, found by their indents. docutils keeps no offsets."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from iikae.formats.inline import NestingError, segmented
from iikae.formats.links import Links
from iikae.formats.model import MAX_NESTING, Document, Inline, Position, Targets, fill, segments_in
from iikae.formats.rst.directives import DATA_FIELD, PROSE_OPTIONS, shape_of
from iikae.formats.rst.spans import SYNTAX, read_inlines
from iikae.formats.rst.tables import GRID_BORDER, SIMPLE_BORDER, GridTable, SimpleTable
from iikae.formats.rst.targets import Names, target
from iikae.formats.splice import Splice
from iikae.formats.widths import columns

_ADORNMENT = re.compile(r"([!-/:-@\[-`{-~])\1*")
_BULLET = re.compile(r"[-*+•‣⁃](?: +|$)")
_ENUMERATOR = re.compile(r"\(?(?:\d+|#|[A-Za-z]|[ivxlcdm]+|[IVXLCDM]+)[.)](?: +|$)")
_FIELD = re.compile(r":(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))+)(?<! ):(?: +|$)")
_FLAG = r"(?:--|[-+/])[A-Za-z0-9][\w-]*(?:[ =]?(?:<[^<>]+>|(?<=[ =])[A-Za-z][\w-]*))?"
_OPTION = re.compile(rf"{_FLAG}(?:, {_FLAG})*(?:  +|$)")
_LINE_BLOCK = re.compile(r"\|(?: +|$)")
_ATTRIBUTION = re.compile(r"(?:---?(?!-)|—) *(?=\S)")
_EXPLICIT = re.compile(r"(?:\.\.|__)(?: +|$)")
_FOOTNOTE = re.compile(r"\.\. +\[[^\s\]]+\](?: +|$)")
_DIRECTIVE = re.compile(r"\.\. +(?:\|[^|]+\| +)?(\w[\w.+:-]*?) ?::(?: +|$)")
_ENTRY = re.compile(r"(.*\S) +<[^<>]+>")
_CSV_CELL = re.compile(r'"((?:[^"]|"")*)"|([^\s,"](?:[^,\n]*[^\s,])?)')
_BLOCK_STARTS = (_BULLET, _FIELD, _OPTION, _ATTRIBUTION, _EXPLICIT, re.compile(r">>>|=+ +=|\+-"))


class _Line(NamedTuple):
    """A line from its first character on. A blank one has no text."""

    start: int
    indent: int
    text: str

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def after(self, length: int, indent: int | None = None) -> _Line:
        column = self.indent + length if indent is None else indent
        return _Line(self.start + length, column, self.text[length:])


def parse(text: str, name: str, links: Links | None = None) -> Document:
    """Read reStructuredText. No include is followed."""
    names = Names(text, name, links)
    splice = _Reader(text, Position(1, 1), names, 0).splice
    if definitions := names.definitions():
        ending = "" if text.endswith("\n") else "\n"
        splice.compose(len(text), len(text), (), lambda _: ending + definitions)
    return splice.document(name)


class _Reader:
    def __init__(self, text: str, origin: Position, names: Names, depth: int) -> None:
        self.text, self.splice, self.names, self.depth = text, Splice(text, origin), names, depth
        lines = []
        for start, line in zip(self.splice.lines.starts, text.split("\n"), strict=False):
            margin = line[: len(line) - len(line.lstrip())]
            lines.append(_Line(start + len(margin), len(margin.expandtabs()), line.strip()))
        self._blocks(lines)

    def _blocks(self, lines: Sequence[_Line], are_terms_names: bool = False) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING and lines:
            raise NestingError(self.splice.place(lines[0].start).line)
        margin, at = min((line.indent for line in lines if line.text), default=0), 0
        while at < len(lines):
            if not lines[at].text:
                at += 1
            elif lines[at].indent > margin:
                end = _indented_end(lines, at, margin)
                self._blocks(lines[at:end])
                at = end
            elif are_terms_names and not _EXPLICIT.match(lines[at].text):
                reason = "references find a term of a glossary by its words"
                self.splice.leave_words(lines[at].start, lines[at].end, reason)
                at += 1
            else:
                at = (
                    self._marked_block(lines, at) or self._table(lines, at) or self._text(lines, at)
                )
        self.depth -= 1

    def _marked_block(self, lines: Sequence[_Line], at: int) -> int:
        """Read a block that starts with a marker, and give its end. With no marker, give 0."""
        line, following = lines[at], _next(lines, at)
        end = _indented_end(lines, at + 1, line.indent)
        rest = lines[at + 1 : end]
        in_list = not following.text or end > at + 1 or _ENUMERATOR.match(following.text)
        if match := _BULLET.match(line.text) or (in_list and _ENUMERATOR.match(line.text)):
            self._blocks([line.after(match.end()), *rest])
        elif match := _DIRECTIVE.match(line.text):
            self._directive(match[1].lower(), _hanging(line, match.end(), rest))
        elif match := _FIELD.match(line.text):
            if not DATA_FIELD.fullmatch(match[1].split()[0]):
                self._blocks(_hanging(line, match.end(), rest))
        elif (match := _FOOTNOTE.match(line.text) or _OPTION.match(line.text)) and (
            match.end() < len(line.text) or any(each.text for each in rest)
        ):
            self._blocks(_hanging(line, match.end(), rest))
        elif match := _LINE_BLOCK.match(line.text):
            end = at + _paragraph_end([line, *rest], 0)
            self._prose(line.start + match.end(), lines[end - 1].end)
        elif re.match(r">>>(?: |$)", line.text):
            return _paragraph_end(lines, at)
        elif line.text == ".." and not following.text:
            return at + 1
        elif not _EXPLICIT.match(line.text):
            return 0
        return end

    def _text(self, lines: Sequence[_Line], at: int) -> int:
        line, following = lines[at], _next(lines, at)
        if _ADORNMENT.fullmatch(line.text) and following.text:
            if _next(lines, at + 1).text == line.text:
                self._title(following, line, lines[at + 2])
                return at + 3
        elif following.text and following.indent > line.indent:
            term = line.text.partition(" : ")[0]
            self._prose(line.start, line.start + len(term), _term)
            return at + 1
        elif _ADORNMENT.fullmatch(following.text) and len(following.text) >= min(
            columns(line.text), 4
        ):
            self._title(line, None, following)
            return at + 2
        end = at + 1
        while end < len(lines) and lines[end].text and lines[end].indent == line.indent:
            end += 1
        author = _ATTRIBUTION.match(line.text) if line.indent else None
        start, last = line.start + (author.end() if author else 0), lines[end - 1]
        if not re.search(r"(?<!\\)::$", last.text):
            self._prose(start, last.end, _paragraph)
            return end
        words = self.text[start : last.end - 2]
        shown = words + ":" if words[-1:].strip() else words.rstrip()
        markup = segmented(self._inlines(shown, start), SYNTAX, self.splice.place(start))
        self.splice.put(start, last.end, markup, _before_literal)
        return _literal_end(lines, end, line.indent)

    def _inlines(self, text: str, start: int) -> list[Inline]:
        return list(read_inlines(text, self.splice.place(start), self.names.addresses))

    def _prose(self, start: int, end: int, finish: Callable[[str], str] | None = None) -> None:
        inlines = self._inlines(self.text[start:end], start)
        markup = segmented(inlines, SYNTAX, self.splice.place(start))
        self.splice.put(start, end, markup, finish or _one_line)

    def _span(self, lines: Sequence[_Line]) -> None:
        if worded := [line for line in lines if line.text]:
            self._prose(worded[0].start, worded[-1].end, _paragraph)

    def _title(self, line: _Line, over: _Line | None, under: _Line) -> None:
        inlines = self._inlines(line.text, line.start)
        markup = segmented(inlines, SYNTAX, self.splice.place(line.start))
        labels = self.names.labels_for("".join(each.text for each in inlines))
        margin, inset = " " * under.indent, " " * (line.indent - under.indent)

        def write(targets: Targets) -> str:
            title = inset + _unmarked(_one_line(fill(markup, targets)), _BLOCK_STARTS)
            rule = under.text[0] * max(columns(title + inset), 4)
            rows = [*([rule] if over else []), title, rule]
            named = "".join(f"{target(label)}\n\n{margin}" for label in labels)
            return named + f"\n{margin}".join(rows)

        if segments := list(segments_in(markup)):
            self.splice.compose((over or line).start, under.end, segments, write)

    def _directive(self, name: str, lines: Sequence[_Line]) -> None:
        shape, blank = shape_of(name), _paragraph_end(lines, 0)
        fields = [n for n in range(blank) if _FIELD.match(lines[n].text)]
        arguments, body = lines[: fields[0] if fields else blank], lines[blank:]
        options = self._options(lines[len(arguments) : blank])
        if name == "replace":
            self._span(lines if re.search(r"\s[a-z]|[^\0-\u2fff]", lines[0].text) else ())
        elif name == "toctree":
            for line in body:
                if entry := _ENTRY.fullmatch(line.text):
                    self.splice.put_plain(line.start, line.start + entry.end(1))
        elif shape == "content":
            self._blocks([*arguments, *body], are_terms_names=name == "glossary")
        elif shape == "unknown":
            for part in filter(None, (arguments, body)):
                reason = f"the directive {name} is not known"
                self.splice.leave(part[0].start, part[-1].end, reason)
        elif shape != "code":
            if shape == "titled":
                self._span(arguments)
            elif shape == "versioned" and (worded := [each for each in arguments if each.text]):
                version = len(re.findall(r"^\S+\s*", worded[0].text)[0])
                self._span([worded[0].after(version), *worded[1:]])
            if name != "csv-table":
                self._blocks(body)
            elif body and options.keys() & {"delim", "quote", "escape"}:
                self.splice.leave_words(
                    body[0].start, body[-1].end, "the table has its own dialect"
                )
            else:
                self._csv(options.get("header", ()))
                self._csv(body)

    def _options(self, lines: Sequence[_Line]) -> dict[str, Sequence[_Line]]:
        options: dict[str, Sequence[_Line]] = {}
        at = 0
        while at < len(lines) and (match := _FIELD.match(lines[at].text)):
            end = _indented_end(lines, at + 1, lines[at].indent)
            options[match[1]] = value = _hanging(lines[at], match.end(), lines[at + 1 : end])
            if match[1] == "caption":
                self._span(value)
            elif match[1] in PROSE_OPTIONS:
                self.splice.put_plain(value[0].start, value[-1].end)
            at = end
        return options

    def _csv(self, lines: Sequence[_Line]) -> None:
        worded = [line for line in lines if line.text]
        margin = "\n" + " " * min((line.indent for line in worded), default=0)
        for match in (
            _CSV_CELL.finditer(self.text, worded[0].start, worded[-1].end) if worded else ()
        ):
            words = match[2] or match[1].replace('""', '"').replace(margin, "\n")
            cell = _Reader(words, self.splice.place(match.start()), self.names, self.depth).splice
            if cell.segments:
                write = functools.partial(_csv_cell, cell, margin)
                self.splice.compose(*match.span(), cell.segments, write)

    def _table(self, lines: Sequence[_Line], at: int) -> int:
        """Read a table, and give its end. With no table, give 0."""
        first = lines[at]
        is_grid = GRID_BORDER.fullmatch(first.text)
        if not (is_grid or SIMPLE_BORDER.fullmatch(first.text)):
            return 0
        end = _paragraph_end(lines, at) if is_grid else _simple_table_end(lines, at)
        rows = [
            (" " * (each.indent - first.indent) + each.text).expandtabs().rstrip()
            for each in lines[at:end]
        ]
        table = GridTable(rows) if is_grid else SimpleTable(rows)
        if not table.cells:
            self.splice.leave_words(first.start, lines[end - 1].end, "the table is malformed")
        line, column = self.splice.place(first.start)
        cells = [
            _Reader(c.text, Position(line + c.top, (column or 1) + c.left), self.names, self.depth)
            for c in table.cells
        ]

        def write(targets: Targets) -> str:
            drawn = table.drawn([cell.splice.render(targets) for cell in cells])
            return re.sub(r"\n(?!\n)", "\n" + " " * first.indent, "\n".join(drawn))

        if segments := [segment for cell in cells for segment in cell.splice.segments]:
            self.splice.compose(first.start, lines[end - 1].end, segments, write)
        return end


def _next(lines: Sequence[_Line], at: int) -> _Line:
    return lines[at + 1] if at + 1 < len(lines) else _Line(0, 0, "")


def _indented_end(lines: Sequence[_Line], at: int, margin: int) -> int:
    while at < len(lines) and (not lines[at].text or lines[at].indent > margin):
        at += 1
    return at


def _paragraph_end(lines: Sequence[_Line], at: int) -> int:
    return next((n for n in range(at + 1, len(lines)) if not lines[n].text), len(lines))


def _simple_table_end(lines: Sequence[_Line], at: int) -> int:
    """A table ends at its third border, or at one that a blank line follows."""
    borders = 0
    for number in range(at + 1, len(lines)):
        if lines[number].indent == lines[at].indent and re.fullmatch("=[= ]*", lines[number].text):
            borders += 1
            if borders == 2 or not _next(lines, number).text:
                return number + 1
    return _paragraph_end(lines, at)


def _literal_end(lines: Sequence[_Line], at: int, margin: int) -> int:
    """A literal block is indented, or else each of its lines starts with a sign."""
    end = _indented_end(lines, at, margin)
    if end == len(lines) or any(line.text for line in lines[at:end]):
        return end
    return _paragraph_end(lines, end) if _ADORNMENT.match(lines[end].text) else end


def _hanging(line: _Line, marker: int, rest: Sequence[_Line]) -> list[_Line]:
    """A block that starts after a marker, and has the indent of its other lines."""
    indent = min((each.indent for each in rest if each.text), default=None)
    return [line.after(marker, indent), *rest]


def _one_line(text: str) -> str:
    return re.sub(r" *\n\s*", " ", text).removesuffix("\\ ").strip()


def _unmarked(text: str, markers: Sequence[re.Pattern[str]]) -> str:
    """A line that starts no other block."""
    starts = _ADORNMENT.fullmatch(text) or any(each.match(text) for each in markers)
    return f"\\ {text}" if starts else text


def _paragraph(text: str) -> str:
    return re.sub("::$", r":\\:", _unmarked(_one_line(text), (*_BLOCK_STARTS, _ENUMERATOR)))


def _term(text: str) -> str:
    return _paragraph(text).replace(" : ", " \\: ")


def _before_literal(text: str) -> str:
    words = _paragraph(text.rstrip(":： "))
    return words + ("::" if text.endswith((":", "：")) else " ::")


def _csv_cell(cell: Splice, margin: str, targets: Targets) -> str:
    return '"' + cell.render(targets).replace('"', '""').replace("\n", margin) + '"'
