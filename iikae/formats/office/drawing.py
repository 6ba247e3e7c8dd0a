"""DrawingML: the text of slides, and of the shapes, charts and diagrams of any Office file."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator

from iikae.formats.leftovers import left_as_written
from iikae.formats.model import Position, Segment, Targets
from iikae.formats.office.package import Package
from iikae.formats.office.parts import Part, Plain, Unit, is_monospaced, locale_of, look_of
from iikae.formats.office.runs import Format, Paragraph, Piece
from iikae.formats.prose import is_prose
from iikae.formats.xml_files import Element, child, local_name, text_of
from iikae.formats.xml_source import XmlSource, tag_name, with_attribute, xml_text

# The kinds of part that hold nothing but DrawingML.
KINDS = frozenset({"chart", "chartUserShapes", "diagramData", "diagramDrawing", "drawing"})
_PARAGRAPHS = (
    "{http://schemas.openxmlformats.org/drawingml/2006/main}p",
    "{http://purl.oclc.org/ooxml/drawingml/main}p",
)
_FROM_WORKBOOK = "the chart takes this label from its workbook"
_DEFAULTS = {"baseline=0", "strike=noStrike"}
_UNSEEN = frozenset({"lang", "altLang", "dirty", "err", "noProof", "smtClean", "smtId", "kumimoji"})


def drawing_part(
    package: Package, name: str, place: Position, shown: Callable[[Element], bool] = lambda _: True
) -> Part:
    """A part whose text is in DrawingML. Only the paragraphs that are `shown` are read."""
    source = package.xml(name)
    return Part(name, source, drawing_units(source, lambda _: place, shown))


def drawing_units(
    source: XmlSource,
    place_of: Callable[[Element], Position],
    shown: Callable[[Element], bool] = lambda _: True,
) -> Iterator[Unit]:
    """The paragraphs of a part, and the descriptions of its pictures."""
    paragraphs = [each for each in source.root.iter(*_PARAGRAPHS) if shown(each)]
    read = [list(_pieces(source, each)) for each in paragraphs]
    is_taste = all(p.format.is_code for own in read for p in own if p.kind == "text")
    for paragraph, pieces in zip(paragraphs, read, strict=True):
        content = _content(paragraph)
        if is_taste:
            pieces = [p._replace(format=p.format._replace(is_code=False)) for p in pieces]
        if content:
            start, end = source.extent(content[0]).start, source.extent(content[-1]).end
            run = functools.partial(_run, tag_name(source.tags(paragraph)[0])[:-1])
            yield Paragraph(start, end, pieces, place_of(paragraph), run)
    for each in source.root.iter("{*}cNvPr", "{*}docPr"):
        yield Plain(source, each, place_of(each), ("descr", "title"))
    labels = (text_of(each) for each in source.root.iterfind(".//{*}strCache/{*}pt/{*}v"))
    for label in filter(is_prose, dict.fromkeys(labels)):
        yield ChartLabel(label, place_of(source.root))


class ChartLabel:
    """A label that a chart takes from its workbook, and would take again. It is only counted."""

    start = end = 0

    def __init__(self, label: str, place: Position) -> None:
        self._label = label
        self.segments: tuple[Segment, ...] = (left_as_written(label, place, _FROM_WORKBOOK),)

    def text(self, targets: Targets) -> str:
        return self._label

    def write(self, targets: Targets, to: str, span: Callable[[int, int], str]) -> str:
        return ""


def _content(paragraph: Element) -> list[Element]:
    return [e for e in paragraph.iterchildren("*") if local_name(e) not in ("pPr", "endParaRPr")]


def _pieces(source: XmlSource, paragraph: Element) -> Iterator[Piece]:
    for element in _content(paragraph):
        name, extent, text = local_name(element), source.extent(element), child(element, "t")
        words = "" if text is None else text_of(text)
        if name == "r":
            yield Piece("text", words, _format(source, child(element, "rPr")))
        elif name == "br":
            yield Piece("wrap", "\n", parts=((extent.start, extent.end),))
        else:
            yield Piece("atom", words, parts=((extent.start, extent.end),))


def _format(source: XmlSource, properties: Element | None) -> Format:
    if properties is None:
        return Format()
    font, baseline = child(properties, "latin"), properties.get("baseline", "0")
    is_struck = properties.get("strike", "noStrike") != "noStrike"
    return Format(
        source.whole(properties),
        look_of(properties, _UNSEEN) - _DEFAULTS,
        font is not None and is_monospaced(font.get("typeface")),
        "sub" if baseline.startswith("-") else "sup" if baseline.strip("0%") else "s" * is_struck,
    )


def _run(prefix: str, text: str, format: Format, to: str | None) -> str:
    properties = format.written
    if to:
        properties = with_attribute(properties or f"<{prefix}rPr/>", "lang", locale_of(to))
        properties = with_attribute(properties, "err", None)
    return f"<{prefix}r>{properties}<{prefix}t>{xml_text(text)}</{prefix}t></{prefix}r>"
