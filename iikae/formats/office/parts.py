"""The parts of an Office file that have text, and the document that they make together."""

from __future__ import annotations

import bisect
import functools
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Protocol

from iikae.formats.edits import Edit, edited
from iikae.formats.inline import segmented, text_inline
from iikae.formats.model import Document, Position, Segment, Syntax, Targets, fill, segments_in
from iikae.formats.office.package import Package
from iikae.formats.prose import is_prose
from iikae.formats.widths import is_wide
from iikae.formats.xml_files import Element, local_name, text_of
from iikae.formats.xml_source import XmlSource, with_attribute, xml_text

_MONOSPACED = re.compile(r"(?i)courier|consol|menlo|monaco|\bmono\b|\bcode\b")


class Unit(Protocol):
    """A span of a part that holds text. Others may lie within it, as a text box does."""

    start: int
    end: int
    segments: tuple[Segment, ...]

    def text(self, targets: Targets) -> str:
        """Its words."""

    def write(self, targets: Targets, to: str, span: Callable[[int, int], str]) -> str:
        """Its XML in a language. `span` gives that of what lies within it."""


class Plain:
    """Text with no runs: the content of an element, or some attributes of its start tag."""

    def __init__(
        self, source: XmlSource, element: Element, place: Position, attributes: Sequence[str] = ()
    ) -> None:
        extent = source.extent(element)
        self.start, self.end = extent[:2] if attributes else extent[1:3]
        self._written = source.text[self.start : self.end]
        values = {name: element.get(name, "") for name in attributes} or {"": text_of(element)}
        self._markup = {
            name: segmented([text_inline(value)], Syntax(), place)
            for name, value in values.items()
            if is_prose(value)
        }
        self.segments = tuple(each for own in self._markup.values() for each in segments_in(own))

    def text(self, targets: Targets) -> str:
        return "\n".join(fill(each, targets) for each in self._markup.values())

    def write(self, targets: Targets, to: str, span: Callable[[int, int], str]) -> str:
        written = self._written
        for name, markup in self._markup.items():
            value = fill(markup, targets)
            written = with_attribute(written, name, value) if name else xml_text(value)
        return written


class Part:
    """A part with its units of text."""

    def __init__(self, name: str, source: XmlSource, units: Iterable[Unit]) -> None:
        self.name, self._text, self._declaration = name, source.text, source.declaring_utf8()
        self.units = sorted(units, key=lambda each: each.start)

    def write(self, targets: Targets, to: str) -> str | None:
        """The part in a language, or None if nothing in it changes."""
        changed = [each for each in self.units if each.text(targets) != each.text({})]
        starts = [each.start for each in changed]

        def span(start: int, end: int, after: int = -1) -> str:
            edits, number = [], max(bisect.bisect_left(starts, start), after + 1)
            while number < len(changed) and (unit := changed[number]).start < end:
                written = unit.write(targets, to, functools.partial(span, after=number))
                edits.append(Edit(unit.start - start, unit.end - start, written))
                number = bisect.bisect_left(starts, unit.end)
            return edited(self._text[start:end], edits)

        return edited(span(0, len(self._text)), self._declaration) if changed else None


def office_document(package: Package, parts: Sequence[Part]) -> Document:
    """The document of some parts."""
    parts = [*parts, *_properties(package)]
    units = [unit for part in parts for unit in part.units if unit.segments]

    def render(targets: Targets, to: str) -> str:
        return "".join(f"{unit.text(targets)}\n" for unit in units)

    def pack(targets: Targets, to: str) -> bytes:
        return package.written({p.name: text for p in parts if (text := p.write(targets, to))})

    segments = tuple(dict.fromkeys(segment for unit in units for segment in unit.segments))
    return Document(package.name, segments, render, pack=pack)


def _properties(package: Package) -> Iterable[Part]:
    """The title and the subject, which a cover page may show."""
    for each in package.related(""):
        if each.kind == "core-properties":
            source = package.xml(each.part)
            fields = source.root.iterchildren("{*}title", "{*}subject")
            yield Part(each.part, source, (Plain(source, field, Position(1)) for field in fields))


def look_of(properties: Element, ignored: frozenset[str]) -> frozenset[str]:
    """The elements and attributes of a run's properties that a reader can see."""

    def attributes(element: Element) -> list[str]:
        pairs = ((str(name).rpartition("}")[2], str(value)) for name, value in element.items())
        return sorted(f"{name}={value}" for name, value in pairs if name not in ignored)

    found = attributes(properties)
    for each in properties.iterchildren("*"):
        within = [f"{local_name(element)}{attributes(element)}" for element in each.iter("*")]
        says_nothing = len(each.attrib) and not len(each) and not attributes(each)
        found += [] if local_name(each) in ignored or says_nothing else ["".join(within)]
    return frozenset(found)


def is_monospaced(font: str | None) -> bool:
    """Whether the name of a font is one that code is set in."""
    return bool(_MONOSPACED.search(font or ""))


@functools.cache
def locale_of(code: str) -> str:
    """A language with its usual region, as Office names it.

    >>> locale_of("ja")
    'ja-JP'
    """
    from babel.core import get_global

    region = get_global("likely_subtags").get(code, "").rpartition("_")[2]
    return f"{code}-{region}" if region else code


def has_wide(text: str) -> bool:
    """Whether Office takes some of a text for East Asian."""
    return not text.isascii() and any(map(is_wide, text))
