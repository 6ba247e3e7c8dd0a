"""Android's string resources: strings, arrays and plurals."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator

import attrs

from iikae.formats.catalogs.entries import Entry, Value, catalog
from iikae.formats.catalogs.locales import plural_categories
from iikae.formats.catalogs.messages import Message, MessageReader
from iikae.formats.edits import Edit, line_break_before, margin_before
from iikae.formats.format_strings import syntax_for
from iikae.formats.model import Document, Inline, Position, Segment, Targets, fill
from iikae.formats.prose import is_prose
from iikae.formats.stand_ins import StandIns
from iikae.formats.xml_files import Element, line_of, local_name, text_of
from iikae.formats.xml_source import XmlSource, with_attribute, xml_text
from nlcs.errors import InputError

_TOKEN = re.compile(r'\\u([0-9A-Fa-f]{4})|\\(.)|(")|([ \t\r\n]+)|[^\\" \t\r\n]+', re.DOTALL)
_CONTROLS = {"n": "\n", "t": "\t"}
_SPECIAL = re.compile(r"""[\\"'\x00-\x1f\ud800-\udfff\ufffe\uffff]|\A[@? ]| \Z|(?<= ) """)
_DIRECTIVE = re.compile(r"%(?:[0-9]+\$)?[-#+0,(]*[0-9.]*[sSdfxXbc](?![a-z])|%[0-9]+\$")
_BLOCKS = ("li", "ul", "ol", "p", "div")


def parse(text: str, name: str) -> Document:
    """Read `strings.xml`. References and `translatable="false"` stay."""
    source = XmlSource(text, name)
    if local_name(source.root) != "resources":
        raise InputError(f"{name}: this is not a file of Android resources")
    entries: list[Entry] = []
    for element in source.root.iterchildren("string", "string-array", "array", "plurals"):
        if "false" in (element.get("translatable"), source.root.get("translatable")):
            continue
        items = [element] if element.tag == "string" else element.findall("item")
        strings = [_String(source, each) for each in items]
        forms = {each.element.get("quantity", ""): each for each in strings}
        if element.tag == "plurals" and "other" in forms:
            entries.append(_Plurals(source, forms))
        else:
            entries += [each.value for each in strings if each.is_prose]
    return catalog(name, text, entries, source.declaring_utf8())


class _String:
    """The content of an element as the program sees it, with a stand-in for each tag."""

    def __init__(self, source: XmlSource, element: Element) -> None:
        self.element, self._source = element, source
        self._codes: StandIns[Inline] = StandIns(text_of(element))
        raw = "".join(self._content(element)).strip(" \t\r\n")
        self.text = _decoded(raw)
        self.is_prose = is_prose(self.text) and not raw.startswith(("@", "?"))
        whole = text_of(element)
        kinds = ["java-printf"] if _DIRECTIVE.search(whole) else []
        self._reader = MessageReader(syntax_for(kinds, whole))
        self._place = Position(line_of(element))

    @functools.cached_property
    def value(self) -> Value:
        _, start, end, _ = self._source.extent(self.element)
        message = self._reader.read(self.text, self._place, self._codes)
        return Value(start, end, self.text, message, self.encoded)

    @functools.cached_property
    def singular(self) -> Message:
        return self._reader.singular(self.text, self._place, self._codes)

    def encoded(self, text: str) -> str:
        escaped = _SPECIAL.sub(_escape, text)
        if not self._codes and self._source.content(self.element).lstrip().startswith("<![CDATA["):
            return f"<![CDATA[{escaped.replace(']]>', ']]]]><![CDATA[>')}]]>"
        return self._codes.expand(escaped, lambda code: fill(code.markup, {}), xml_text)

    def _content(self, parent: Element) -> Iterator[str]:
        yield parent.text or ""
        for element in parent:
            name, add = local_name(element), self._codes.add
            if not name:
                yield add(Inline("silent", (str(element),)))
            elif name == "g" or not text_of(element):
                written = (self._source.whole(element),)
                shown = " ".join(text_of(element).split())
                yield add(
                    Inline("atom", written, shown, "literal") if shown else Inline("wrap", written)
                )
            else:
                opening, closing = self._source.tags(element)
                yield add(Inline("break" if name in _BLOCKS else "open", (opening,), name=name))
                yield from self._content(element)
                yield add(Inline("break" if name in _BLOCKS else "close", (closing,), name=name))
            yield element.tail or ""


def _decoded(raw: str) -> str:
    """Escapes resolved, and white space collapsed outside double quotes."""
    parts, is_quoted = [], False
    for token in _TOKEN.finditer(raw):
        code, escaped, quote, space = token.groups()
        if quote:
            is_quoted = not is_quoted
        elif code or escaped:
            parts.append(chr(int(code, 16)) if code else _CONTROLS.get(escaped, escaped))
        else:
            parts.append(" " if space and not is_quoted else token[0])
    return "".join(parts).encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")


def _escape(found: re.Match[str]) -> str:
    names = {"\n": "n", "\t": "t", **{sign: sign for sign in "\\\"'@?"}}
    return "\\" + names.get(found[0], f"u{ord(found[0]):04X}")


@attrs.frozen
class _Plurals:
    """The items of a plural, which become those of the target's categories."""

    source: XmlSource
    forms: dict[str, _String]

    def _message(self, category: str) -> Message:
        if category == "one" and category not in self.forms:
            return self.forms["other"].singular
        return self.forms.get(category, self.forms["other"]).value.message

    def segments(self, to: str | None) -> Iterator[Segment]:
        for category in plural_categories(to) if to else self.forms:
            if self.forms.get(category, self.forms["other"]).is_prose:
                yield from self._message(category).segments(to)

    def edits(self, targets: Targets, to: str) -> Iterator[Edit]:
        text, general, categories = self.source.text, self.forms["other"], plural_categories(to)
        for category, form in self.forms.items():
            start, _, _, end = self.source.extent(form.element)
            if category not in categories:
                yield Edit(start - len(margin_before(text, start)), end, "")
            elif form.is_prose:
                yield from form.value.edits(targets, to)
        start = self.source.extent(general.element).start
        opening, closing = self.source.tags(general.element)
        for category in (each for each in categories if each not in self.forms):
            content = (
                general.encoded(self._message(category).write(targets, to))
                if general.is_prose
                else self.source.content(general.element)
            )
            item = with_attribute(opening, "quantity", category) + content + closing
            yield Edit(start, start, item + line_break_before(text, start))
