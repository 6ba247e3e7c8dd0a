"""The content of an XLIFF source as a message, with its inline codes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from xml.sax.saxutils import escape

import attrs
from lxml import etree

from iikae.formats.catalogs import icu
from iikae.formats.catalogs.messages import Message, MessageReader, Phrase
from iikae.formats.inline import segmented, text_inline
from iikae.formats.model import Inline, Position, Segment, Syntax, Targets, fill
from iikae.formats.stand_ins import StandIns
from iikae.formats.xml_files import Element, line_of, local_name, text_of
from iikae.formats.xml_source import xml_text

_AROUND = ("g", "pc", "mrk")
# Codes that come in pairs, with the attributes that tie the two together.
_OPENING = {"bpt": "pt", "bx": "x", "sc": "c", "sm": "m"}
_CLOSING = {"ept": "pt", "ex": "x", "ec": "c", "em": "m"}
_TIES = ("startRef", "rid", "id")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_SIZE = "{urn:oasis:names:tc:xliff:sizerestriction:2.0}sizeRestriction"
_ANY_CODE = re.compile("<")
_CUT = "cut at the codes that may not be reordered"


def read_content(source: Element, target: Element | None, protected: set[str]) -> Message:
    """A source as a message that is written as XML, within the limits of its unit.

    `protected` holds the ids of the open markers that say not to translate, and is kept up.
    """
    keeps_lines = inherited(source, _SPACE) == "preserve"
    inlines = list(_inlines(source, keeps_lines, protected))
    fixed = [each for each in source.iter("*") if each.get("canReorder") in ("no", "firstNo")]
    is_cut = any(local_name(each) != "ph" for each in fixed)
    if is_cut:  # a mark moves with its words, and a break stays
        inlines = [e._replace(kind="break") if e.kind in ("open", "close") else e for e in inlines]
    limits = _limits(source if target is None else target)
    syntax = Syntax(
        xml_text,
        "numbered",
        keeps_order=_ANY_CODE if fixed else None,
        review=lambda written: [*_excess(written, limits), *[_CUT] * is_cut],
    )
    place = Position(line_of(source))
    codes: StandIns[Inline] = StandIns(text_of(source))
    text = "".join(each.text if each.kind == "text" else codes.add(each) for each in inlines)
    reader = MessageReader(attrs.evolve(syntax, escape=str))
    if icu.has_choice(text) and (pattern := icu.read(text, reader, place, codes)):
        return _AsXml(pattern, codes)
    if not codes and reader.access_key(text):
        return _AsXml(reader.plain(text, place), codes)
    return Phrase(segmented(inlines, syntax, place))


def note_markers(source: Element, protected: set[str]) -> None:
    """Keep `protected` up over a source that is not to be translated."""
    for each in source.iter("{*}sm", "{*}em"):
        _note_marker(each, protected)


def inherited(element: Element, attribute: str) -> str:
    """An attribute of an element, or of the nearest one around it that has it."""
    values = (each.get(attribute) for each in (element, *element.iterancestors()))
    return next(filter(None, values), "")


@attrs.frozen(eq=False)
class _AsXml:
    """A message that was read as a plain string."""

    message: Message
    codes: StandIns[Inline]

    def segments(self, to: str | None) -> Iterator[Segment]:
        return self.message.segments(to)

    def write(self, targets: Targets, to: str) -> str:
        text = self.message.write(targets, to)
        return self.codes.expand(text, lambda code: fill(code.markup, {}), xml_text)


def _limits(element: Element) -> list[tuple[int, str]]:
    """The most characters and bytes. A text with more characters than pixels is too wide too."""
    unit = inherited(element, "size-unit") or "pixel"
    given = [
        (
            inherited(element, "maxwidth") * (unit in ("char", "glyph", "col", "pixel")),
            "characters",
        ),
        (inherited(element, "maxwidth") * (unit == "byte"), "bytes"),
        (inherited(element, "maxbytes"), "bytes"),
        (inherited(element, _SIZE).rpartition(",")[2], "characters"),
    ]
    return [(int(most), name) for most, name in given if re.fullmatch(r"\s*[0-9]{1,9}\s*", most)]


def _excess(inlines: Iterable[Inline], limits: list[tuple[int, str]]) -> Iterator[str]:
    text = "".join(each.text for each in inlines if each.kind == "text" or each.name == "literal")
    for most, unit in limits:
        size = len(text.encode(errors="replace")) if unit == "bytes" else len(text)
        if size > most:
            yield f"the text has {size} {unit}, and its unit allows {most}"


def _note_marker(element: Element, protected: set[str]) -> None:
    if local_name(element) == "sm" and element.get("translate") == "no":
        protected.add(element.get("id", ""))
    elif local_name(element) == "em":
        protected.discard(element.get("startRef", ""))


def _inlines(parent: Element, keeps_lines: bool, protected: set[str]) -> Iterator[Inline]:
    yield from _prose(parent.text, keeps_lines, protected)
    for element in parent:
        name = local_name(element)
        whole = etree.tostring(element, encoding="unicode", with_tail=False)
        tie = next(filter(None, map(element.get, _TIES)), "")
        was_protected = bool(protected)
        _note_marker(element, protected)
        is_kept = element.get("translate") == "no" or element.get("mtype") == "protected"
        if was_protected or protected:
            note_markers(element, protected)
            yield Inline("atom", (whole,), text_of(element) if name else "")
        elif name in _AROUND and not is_kept and (len(element) or element.text):
            edge = [Inline("break", ())] if element.get("mtype") == "seg" else []
            yield Inline("open", (whole[: whole.index(">") + 1],), name=name)
            yield from _inlines(element, keeps_lines, protected)
            yield from (Inline("close", (whole[whole.rindex("<") :],), name=name), *edge)
        elif name in _OPENING:
            yield Inline("open", (whole,), name=f"{_OPENING[name]} {tie}")
        elif name in _CLOSING:
            yield Inline("close", (whole,), name=f"{_CLOSING[name]} {tie}")
        elif name == "it" or element.get("ctype") == "lb" or element.get("subType") == "xlf:lb":
            yield Inline("break", (whole,))
        elif not name or name in _AROUND and not is_kept:
            yield Inline("silent", (whole,))
        else:
            shown = text_of(element) or element.get("equiv-text") or element.get("disp") or ""
            yield Inline("atom", (whole,), " ".join(shown.split()))
        yield from _prose(element.tail, keeps_lines, protected)


def _prose(text: str | None, keeps_lines: bool, protected: set[str]) -> Iterator[Inline]:
    if protected and text:
        yield Inline("atom", (escape(text),), text)
        return
    # A line feed before an indent only lays out the XML.
    pattern = r"(\n\s*)" if keeps_lines else r"(\n+(?![ \t\n]))"
    for number, piece in enumerate(re.split(pattern, text or "")):
        yield Inline("wrap", (piece,)) if number % 2 else text_inline(piece, xml_text(piece))
