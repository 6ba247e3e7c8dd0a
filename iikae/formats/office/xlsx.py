"""Excel workbooks. Strings stay strings, and formulas and the names of sheets are not touched.

A sentence's line is the first row that shows it.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterator

import attrs

from iikae.formats.inline import segmented, text_inline
from iikae.formats.leftovers import left_as_written
from iikae.formats.model import (
    Document,
    Inline,
    Position,
    Segment,
    Syntax,
    Targets,
    fill,
    segments_in,
)
from iikae.formats.office import drawing
from iikae.formats.office.package import Package
from iikae.formats.office.parts import Part, Plain, Unit, look_of, office_document
from iikae.formats.office.references import References
from iikae.formats.office.runs import Format, Paragraph, Piece
from iikae.formats.prose import is_prose
from iikae.formats.xml_files import Element, child, local_name, text_of
from iikae.formats.xml_source import XmlSource, tag_name, with_attribute, xml_text

_SHEETS = ("worksheet", "chartsheet")
_KINDS = drawing.KINDS | {
    *_SHEETS, "sharedStrings", "comments", "threadedComment", "table", "pivotCacheDefinition",
}  # fmt: skip
_SHEET_TEXT = re.compile(
    r"<(?:\w+:)?(?:is|(?:odd|even|first)(?:Header|Footer))>|\s(?:prompt|error)="
)
_PAGE_TEXTS = [f"{{*}}{a}{b}" for a in ("odd", "even", "first") for b in ("Header", "Footer")]
_PAGE_CODE = re.compile(r'(&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|[0-9]+|[A-Za-z&])|\n)')
_PAGE_SYNTAX = Syntax(lambda text: text.replace("&", "&&"))
_MESSAGES = ("promptTitle", "prompt", "errorTitle", "error")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b-\x1f]")
_UNSEEN = frozenset({"charset", "family", "scheme"})
_SHIFTS = {"superscript": "sup", "subscript": "sub"}
_SHEET = "formulas refer to a sheet by its name"
_NAMED = "a formula, a filter or a pivot table depends on this text"


def parse(data: bytes, name: str) -> Document:
    """Read the cells, comments, page headers, text boxes and charts."""
    package = Package(data, name, "XLSX")
    main = package.main_part()
    root = package.xml(main).root
    if local_name(root) != "workbook":
        raise package.unreadable("it holds no workbook")
    book, with_text = _Workbook(), []
    book.references.scan(package.text(main))
    for _, kind, part in package.reachable(main, _KINDS, {main}):
        book.references.scan(text := package.text(part))
        if kind != "pivotCacheDefinition" and (kind not in _SHEETS or _SHEET_TEXT.search(text)):
            with_text.append(part)
    names = (each.get("name", "") for each in root.iter("{*}sheet"))
    book.left += [left_as_written(each, Position(1), _SHEET) for each in names if " " in each]
    sources = ((part, package.xml(part)) for part in with_text)
    document = office_document(package, [Part(p, xml, book.units(xml)) for p, xml in sources])
    pack = document.pack
    assert pack is not None
    return attrs.evolve(
        document,
        segments=(*document.segments, *book.left),
        pack=lambda targets, to: pack(book.with_distinct_headings(targets), to),
    )


class _Workbook:
    """Reads the parts of one workbook."""

    def __init__(self) -> None:
        self.references = References()
        self.left: list[Segment] = []
        self._cells: dict[str, list[Paragraph]] = {}
        self._headings: dict[str, None] = {}

    def units(self, source: XmlSource) -> Iterator[Unit]:
        for index, element in enumerate(source.root.iter("{*}si", "{*}is", "{*}text")):
            owner = element.getparent()
            cell = "" if owner is None else owner.get("r") or owner.get("ref") or ""
            row = "".join(filter(str.isdecimal, cell))[:7]
            place = Position(int(row or self.references.rows.get(index, 1)))
            yield from (
                self._string(source, element, place)
                if len(element)
                else [Plain(source, element, place)]
            )
        for element in source.root.iter(*_PAGE_TEXTS):
            yield _PageText(source, element)
        for element in source.root.iter("{*}dataValidation"):
            yield Plain(source, element, Position(1), _MESSAGES)
        for element in source.root.iter("{*}tableColumn"):
            self._headings[_decoded(element.get("name", ""))] = None
            yield _Column(source, element, self._cells)
        # The labels of a chart are those of its cells.
        drawn = drawing.drawing_units(source, lambda _: Position(1))
        yield from (each for each in drawn if not isinstance(each, drawing.ChartLabel))

    def with_distinct_headings(self, targets: Targets) -> Targets:
        """Where two headings of tables come out alike, the later gets a number, as in Excel."""
        adjusted, owners = dict(targets), {each.casefold(): each for each in self._headings}
        for heading in self._headings:
            cells = [c for c in self._cells.get(heading, []) if c.segments[0] in targets]
            if cells:
                text, suffix, number = cells[0].text(targets, signs=False), "", 1
                while owners.setdefault((text + suffix).casefold(), heading) != heading:
                    suffix = str(number := number + 1)
                first = targets[cells[0].segments[0]]
                plain = Inline("text", (), first.translation.text + suffix)
                for cell in (each for each in cells if each.text(targets, False) != text + suffix):
                    adjusted[cell.segments[0]] = attrs.evolve(first, inlines=(plain,))
        return adjusted

    def _string(self, source: XmlSource, element: Element, place: Position) -> Iterator[Unit]:
        pieces, is_cell = list(_pieces(source, element)), local_name(element) != "text"
        text = "".join(each.text for each in pieces)
        if not is_prose(text):
            return
        if is_cell and self.references.names(text):
            self.left.append(left_as_written(text, place, _NAMED))
            return
        prefix = tag_name(source.tags(element)[0]).removesuffix(local_name(element))
        is_rich = child(element, "r") is not None
        _, start, end, _ = source.extent(element)
        unit = Paragraph(start, end, pieces, place, functools.partial(_run, prefix, is_rich))
        if is_cell and unit.segments:
            self._cells.setdefault(text, []).append(unit)
        yield unit if is_rich else _Unformatted(unit, prefix)


def _decoded(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)


def _encoded(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def _pieces(source: XmlSource, string: Element) -> Iterator[Piece]:
    """The runs of a string. Its phonetic guides belong to the source's characters, and go."""
    for run in string.iterchildren("{*}t", "{*}r"):
        properties = child(run, "rPr")
        format = Format()
        if properties is not None:
            shift = child(properties, "vertAlign")
            format = Format(
                source.whole(properties),
                look_of(properties, _UNSEEN),
                shift=_SHIFTS.get("" if shift is None else shift.get("val", ""), ""),
            )
        text = _decoded("".join(map(text_of, run.iter("{*}t"))))
        for number, each in enumerate(re.split(r"(\r?\n)", text)):
            piece = Piece("text", each, format)
            yield Piece("wrap", each, parts=(piece,)) if number % 2 else piece


def _run(prefix: str, is_rich: bool, text: str, format: Format, to: str | None) -> str:
    words = f'<{prefix}t xml:space="preserve">{xml_text(_encoded(text))}</{prefix}t>'
    return f"<{prefix}r>{format.written}{words}</{prefix}r>" if is_rich else words


class _Unformatted:
    """A string with no runs, which is one element however many lines it has."""

    def __init__(self, paragraph: Paragraph, prefix: str) -> None:
        self.start, self.end, self.segments = paragraph.start, paragraph.end, paragraph.segments
        self._paragraph, self._prefix = paragraph, prefix

    def text(self, targets: Targets) -> str:
        return self._paragraph.text(targets)

    def write(self, targets: Targets, to: str, span: Callable[[int, int], str]) -> str:
        return _run(self._prefix, False, self.text(targets), Format(), to)


class _Column:
    """Excel takes a file for damaged unless each column of a table is named as its cells are."""

    segments: tuple[Segment, ...] = ()

    def __init__(self, source: XmlSource, column: Element, cells: dict[str, list[Paragraph]]):
        self.start, self.end, _, _ = source.extent(column)
        self._tag, self._cells = source.text[self.start : self.end], cells
        self._labels = {key: _decoded(column.get(key, "")) for key in ("name", "totalsRowLabel")}

    def text(self, targets: Targets) -> str:
        tag = self._tag
        for attribute, label in self._labels.items():
            for cell in self._cells.get(label, [])[:1]:
                written = _encoded(cell.text(targets, signs=False)).replace("\n", "_x000a_")
                tag = with_attribute(tag, attribute, written)
        return tag

    def write(self, targets: Targets, to: str, span: Callable[[int, int], str]) -> str:
        return self.text(targets)


class _PageText:
    """A header or a footer, with its codes for sections, fonts and the page number."""

    def __init__(self, source: XmlSource, element: Element) -> None:
        _, self.start, self.end, _ = source.extent(element)
        pieces = enumerate(_PAGE_CODE.split(text_of(element)))
        inlines = (_page_code(each) if n % 2 else text_inline(each) for n, each in pieces)
        self._markup = segmented(inlines, _PAGE_SYNTAX, Position(1))
        self.segments = tuple(segments_in(self._markup))

    def text(self, targets: Targets) -> str:
        return fill(self._markup, targets)

    def write(self, targets: Targets, to: str, span: Callable[[int, int], str]) -> str:
        return xml_text(self.text(targets))


def _page_code(code: str) -> Inline:
    if code == "&&":
        return text_inline("&", code)
    is_value = code in ("&P", "&N", "&D", "&T", "&F", "&A", "&Z")
    return Inline("atom", (code,), code) if is_value else Inline("break", (code,))
