"""XML with the offsets of its elements, so that all but the edited ones stay byte for byte."""

from __future__ import annotations

import re
from array import array
from typing import NamedTuple
from xml.sax.saxutils import escape

from iikae.formats.edits import Edit
from iikae.formats.xml_files import Element, parse_xml

_QUOTED = r"""(?:"[^"]*+"|'[^']*+')"""
_TOKEN = re.compile(
    r"<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>"
    rf"""|<!(?:[^"'<>]++|{_QUOTED})*+"""
    rf"""|(?P<end></[^>]*+>)|(?P<start><(?:[^"'>]++|{_QUOTED})*+>)""",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(rf"\s++([^\s=]++)\s*+=\s*+({_QUOTED})")
_NAME = re.compile(r"<([^\s/>]+)")
_FORBIDDEN = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ENCODING = re.compile(r"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")


class Extent(NamedTuple):
    """Where an element starts and ends, and its content within that."""

    start: int
    content_start: int
    content_end: int
    end: int


class XmlSource:
    """A parsed file, and the text of each of its elements."""

    def __init__(self, text: str, name: str) -> None:
        self.text, self.root = text, parse_xml(text, name)
        self._numbers = {each: number for number, each in enumerate(self.root.iter("*"))}
        self._offsets, opened = array("q"), []
        for token in _TOKEN.finditer(text):
            if token.lastgroup == "start":
                if not token[0].endswith("/>"):
                    opened.append(len(self._offsets))
                self._offsets.extend((token.start(), *[token.end()] * 3))
            elif token.lastgroup == "end":
                first = opened.pop()
                self._offsets[first + 2], self._offsets[first + 3] = token.span()

    def extent(self, element: Element) -> Extent:
        """The offsets of an element."""
        first = 4 * self._numbers[element]
        return Extent(*self._offsets[first : first + 4])

    def whole(self, element: Element) -> str:
        """An element as it is written."""
        extent = self.extent(element)
        return self.text[extent.start : extent.end]

    def content(self, element: Element) -> str:
        """What is written between the tags of an element."""
        extent = self.extent(element)
        return self.text[extent.content_start : extent.content_end]

    def tags(self, element: Element) -> tuple[str, str]:
        """A start tag and an end tag, also for an element that is written as one tag."""
        extent = self.extent(element)
        opening = self.text[extent.start : extent.content_start]
        if opening.endswith("/>"):
            return f"{opening[:-2].rstrip()}>", f"</{tag_name(opening)}>"
        return opening, self.text[extent.content_end : extent.end]

    def replacing(self, element: Element, written: str) -> Edit:
        """The edit that puts other XML in place of an element."""
        extent = self.extent(element)
        return Edit(extent.start, extent.end, written)

    def setting(self, element: Element, attribute: str, value: str) -> Edit:
        """The edit that gives an element an attribute."""
        start, end, _, _ = self.extent(element)
        return Edit(start, end, with_attribute(self.text[start:end], attribute, value))

    def declaring_utf8(self) -> list[Edit]:
        """The edit, if one is needed, that makes the declaration name UTF-8."""
        found = _ENCODING.match(self.text)
        return [Edit(*found.span(1), "utf-8")] if found and found[1].lower() != "utf-8" else []


def tag_name(tag: str) -> str:
    """The name in a start tag, with its prefix."""
    found = _NAME.match(tag)
    assert found is not None
    return found[1]


def with_attribute(tag: str, name: str, value: str | None) -> str:
    """A start tag with an attribute set, or removed for None.

    >>> with_attribute('<a b="1"/>', "c", "<")
    '<a b="1" c="&lt;"/>'
    """
    quoted = escape(_FORBIDDEN.sub("", value or ""), {'"': "&quot;", "\n": "&#10;"})
    position = len(tag_name(tag)) + 1
    while found := _ATTRIBUTE.match(tag, position):
        if found[1] == name:
            new = "" if value is None else f'{tag[position : found.start(2)]}"{quoted}"'
            return tag[:position] + new + tag[found.end() :]
        position = found.end()
    return tag if value is None else f'{tag[:position]} {name}="{quoted}"{tag[position:]}'


def xml_text(text: str) -> str:
    """Text as the content of an element, without the characters that XML cannot hold."""
    return escape(_FORBIDDEN.sub("", text), {"\r": "&#13;"})
