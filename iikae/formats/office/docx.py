"""Word documents. A sentence's line is the number of its paragraph."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Iterable, Iterator

from iikae.formats.model import Document, Position
from iikae.formats.office import drawing
from iikae.formats.office.fields import with_fields, with_ranges
from iikae.formats.office.package import Package
from iikae.formats.office.parts import (
    Part,
    Unit,
    has_wide,
    is_monospaced,
    locale_of,
    look_of,
    office_document,
)
from iikae.formats.office.runs import Format, Paragraph, Piece
from iikae.formats.xml_files import Element, child, local_name, text_of
from iikae.formats.xml_source import XmlSource, tag_name, with_attribute, xml_text

_STORIES = frozenset({"header", "footer", "footnotes", "endnotes", "comments"})
_WRAPPERS = ("hyperlink", "smartTag", "ins", "moveTo", "customXml", "dir", "bdo", "sdt")
_CHOOSERS = ("date", "dropDownList", "comboBox", "checkbox", "picture", "citation")
_DROPPED = ("rPr", "proofErr", "lastRenderedPageBreak", "softHyphen")
_PICTURES = ("drawing", "pict", "object", "AlternateContent", "sym")
_UNSEEN = frozenset({"lang", "noProof", "hint", "webHidden", "rPrChange", "bCs", "iCs", "szCs"})
_CODE_STYLE = re.compile(r"(?i)\bcode\b|verbatim|preformatted|source ?(?:code|text)|tok\Z")
_SHIFTS = {"superscript": "sup", "subscript": "sub"}
_SENTENCE_END = re.compile(r"(?:\A|[.!?:。！？：])\s*\Z")


def parse(data: bytes, name: str) -> Document:
    """Read the body, with its tables and text boxes, and the headers, notes and comments."""
    package = Package(data, name, "DOCX")
    main = package.main_part()
    body = package.xml(main)
    if local_name(body.root) != "document":
        raise package.unreadable("it holds no document")
    styles = [
        package.xml(each.part).root for each in package.related(main) if each.kind == "styles"
    ]
    reader = _Reader(frozenset(style for root in styles for style in _code_styles(root)), body)
    parts = [Part(main, body, reader.units(body))]
    for each in package.reachable(main, _STORIES | drawing.KINDS, {main}):
        source = package.xml(each.part)
        parts.append(Part(each.part, source, reader.units(source)))
    return office_document(package, parts)


def _value(element: Element | None, attribute: str = "val") -> str | None:
    if element is None:
        return None
    return element.get(element.tag.removesuffix(local_name(element)) + attribute, "")


def _is_on(properties: Element, name: str) -> bool:
    return _value(child(properties, name)) not in (None, "0", "false", "off")


def _code_styles(root: Element) -> Iterator[str]:
    for style in root.iterchildren("{*}style"):
        font = _value(style.find("{*}rPr/{*}rFonts"), "ascii")
        if _CODE_STYLE.search(_value(child(style, "name")) or "") or is_monospaced(font):
            yield _value(style, "styleId") or ""


class _Reader:
    """Reads the parts of one document, and numbers their paragraphs."""

    def __init__(self, code_styles: frozenset[str], body: XmlSource) -> None:
        self._code_styles, self._numbers = code_styles, itertools.count(1)
        self._paragraph = body.root.tag.removesuffix("document") + "p"
        self._formats: dict[tuple[str, bool], Format] = {}
        self._has_code = True
        runs = (
            piece for each in body.root.iter(self._paragraph) for piece in self._pieces(body, each)
        )
        # Where most text looks like code, its font is only a taste.
        sizes = (len(p.text) * (-1 if p.format.is_code else 1) for p in runs if p.kind == "text")
        self._has_code = sum(sizes) >= 0
        self._formats.clear()

    def units(self, source: XmlSource) -> Iterator[Unit]:
        places: dict[Element, Position] = {}
        for paragraph in source.root.iter(self._paragraph):
            places[paragraph] = place = Position(next(self._numbers))
            content = [each for each in paragraph.iterchildren("*") if local_name(each) != "pPr"]
            pieces = with_ranges(with_fields(list(_placed(self._pieces(source, paragraph)))))
            if content and any(each.kind == "text" for each in pieces):
                start, end = source.extent(content[0]).start, source.extent(content[-1]).end
                run = functools.partial(_run, tag_name(source.tags(paragraph)[0])[:-1])
                yield Paragraph(start, end, pieces, place, run)
        last = Position(max((each.line for each in places.values()), default=1))

        def place_of(element: Element) -> Position:
            return next((places[each] for each in element.iterancestors(self._paragraph)), last)

        yield from drawing.drawing_units(source, place_of)

    def _pieces(self, source: XmlSource, paragraph: Element) -> Iterator[Piece]:
        is_code = _value(paragraph.find("{*}pPr/{*}pStyle")) in self._code_styles
        return self._within(source, paragraph, is_code)

    def _within(self, source: XmlSource, parent: Element, is_code: bool) -> Iterator[Piece]:
        for element in parent.iterchildren("*"):
            name, extent = local_name(element), source.extent(element)
            whole = ((extent.start, extent.end),)
            inner = child(element, "sdtContent") if name == "sdt" else element
            if name == "r":
                yield from self._run(source, element, is_code)
            elif name in _WRAPPERS and inner is not None and _has_own_text(element):
                content = [e for e in inner.iterchildren("*") if not local_name(e).endswith("Pr")]
                start, end = source.extent(content[0]).start, source.extent(content[-1]).end
                label = "link" if name == "hyperlink" else name
                yield Piece("open", parts=((extent.start, start),), name=label)
                yield from self._within(source, inner, is_code)
                yield Piece("close", parts=((end, extent.end),), name=label)
            elif name.endswith(("Start", "End")):
                kind = name.removesuffix("Start").removesuffix("End")
                edge = "start" if name.endswith("Start") else "end"
                yield Piece("silent", parts=whole, name=f"{edge} {kind} {_value(element, 'id')}")
            elif name not in _DROPPED and not name.endswith("Pr"):
                shown = "".join(map(text_of, element.iter("{*}t")))
                is_seen = name not in ("del", "moveFrom") and (shown or name == "fldSimple")
                yield Piece("atom", shown, parts=whole) if is_seen else Piece("silent", parts=whole)

    def _run(self, source: XmlSource, run: Element, is_code: bool) -> Iterator[Piece]:
        properties, (opening, closing) = child(run, "rPr"), source.tags(run)
        format = self._format(source, properties, is_code)
        is_hidden = properties is not None and _is_on(properties, "vanish")
        for element in run.iterchildren("*"):
            name, extent = local_name(element), source.extent(element)
            parts = (opening, format.written, (extent.start, extent.end), closing)
            if name in _DROPPED:
                continue
            if name == "fldChar":
                yield Piece("silent", parts=parts, name=f"field {_value(element, 'fldCharType')}")
            elif name == "instrText":
                yield Piece("silent", text_of(element), parts=parts, name="field code")
            elif is_hidden:
                yield Piece("silent", parts=parts)
            elif name in ("t", "noBreakHyphen"):
                yield Piece("text", text_of(element) if name == "t" else "\u2011", format)
            elif name == "ruby":  # a reading belongs to the source's characters
                yield Piece(
                    "text", "".join(map(text_of, element.iterfind("{*}rubyBase//{*}t"))), format
                )
            elif name in ("br", "cr") and _value(element, "type") in ("", "textWrapping"):
                yield Piece("wrap", "\n", parts=parts)
            elif name in ("br", "tab", "ptab"):
                yield Piece("break", "\t", parts=parts)
            else:
                is_inline = name in _PICTURES and element.find(".//{*}anchor") is None
                yield Piece("silent", parts=parts, name="picture" * is_inline)

    def _format(self, source: XmlSource, properties: Element | None, is_code: bool) -> Format:
        written = "" if properties is None else source.whole(properties)
        if properties is None:
            return Format(is_code=is_code and self._has_code)
        if (written, is_code) not in self._formats:
            looks_like_code = (
                is_code
                or _value(child(properties, "rStyle")) in self._code_styles
                or is_monospaced(_value(child(properties, "rFonts"), "ascii"))
            )
            self._formats[written, is_code] = Format(
                written,
                look_of(properties, _UNSEEN),
                looks_like_code and self._has_code,
                _SHIFTS.get(
                    _value(child(properties, "vertAlign")) or "", "s" * _is_on(properties, "strike")
                ),
            )
        return self._formats[written, is_code]


def _has_own_text(wrapper: Element) -> bool:
    """Whether it holds text that someone typed, and not a date or a choice from a list."""
    is_chosen = any(local_name(each) in _CHOOSERS for each in wrapper.iterfind("{*}sdtPr/*"))
    holder = child(wrapper, "sdtContent") if local_name(wrapper) == "sdt" else wrapper
    return not is_chosen and holder is not None and holder.find(".//{*}r") is not None


def _placed(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """A picture within a sentence is one of its words, such as an icon to click."""
    before = ""
    for piece in pieces:
        is_word = piece.name == "picture" and not _SENTENCE_END.search(before)
        yield piece._replace(kind="atom", name="") if is_word else piece
        before = (before + piece.text)[-20:] if piece.kind == "text" else before


@functools.lru_cache(1024)
def _in_language(prefix: str, properties: str, attribute: str, to: str) -> str:
    """Properties that name a language, which chooses the font and the spelling checker."""
    if not properties.endswith(f"</{prefix}rPr>"):
        properties = f"<{prefix}rPr></{prefix}rPr>"
    later = rf"<{prefix}(?:eastAsianLayout|specVanish|oMath|rPrChange)\b|<(?!/|{prefix})"
    found = re.search(rf"(<{prefix}lang\b[^>]*>)|(?={later}|</{prefix}rPr>\Z)", properties)
    assert found is not None
    tag = with_attribute(found[1] or f"<{prefix}lang/>", prefix + attribute, locale_of(to))
    return properties[: found.start()] + tag + properties[found.end() :]


def _run(prefix: str, text: str, format: Format, to: str | None) -> str:
    properties = format.written
    if to and prefix and any(map(str.isalpha, text)):
        properties = _in_language(prefix, properties, "eastAsia" if has_wide(text) else "val", to)
    words = f'<{prefix}t xml:space="preserve">{xml_text(text)}</{prefix}t>'
    return f"<{prefix}r>{properties}{words}</{prefix}r>"
