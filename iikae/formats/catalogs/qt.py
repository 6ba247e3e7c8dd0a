"""Qt Linguist's `.ts` files. Only empty translations are filled in."""

from __future__ import annotations

import re
from collections.abc import Iterator

import attrs

from iikae.engine.sentences import detect_language
from iikae.formats.catalogs.entries import Entry, catalog
from iikae.formats.catalogs.locales import check_language, language_of, relabelled
from iikae.formats.catalogs.messages import Message, MessageReader, doubts_about
from iikae.formats.edits import Edit, line_break_before
from iikae.formats.format_strings import syntax_for
from iikae.formats.model import Document, Position, Segment, Targets
from iikae.formats.xml_files import Element, line_of, text_of
from iikae.formats.xml_source import XmlSource, with_attribute, xml_text
from nlcs.errors import InputError
from ontology_data.languages.spec import language_spec

_GONE = ("obsolete", "vanished")
_CONTROL = re.compile(r"([\x00-\x08\x0b\x0c\x0e-\x1f])")
_SAMPLE = 200


def parse(text: str, name: str) -> Document:
    """Read a catalog. The segments are those of its untranslated messages."""
    source = _source(text, name)
    reader = MessageReader(syntax_for(["qt"], ""), key_signs="&")
    entries: list[Entry] = [_Header(source, name)]
    for message, original, translation in _messages(source):
        forms = [text_of(each) for each in _forms(translation)]
        if original.strip() and not all(forms or [""]):
            place = Position(line_of(next(message.iterchildren("source"))))
            general = reader.read(original, place)
            counts = message.get("numerus") == "yes"
            singular = reader.singular(original, place) if counts else None
            entries.append(_Unfinished(source, message, translation, general, singular))
    return catalog(name, text, entries, source.declaring_utf8())


def translated_pairs(text: str, name: str) -> Iterator[tuple[str, str]]:
    """Each source with its finished translation."""
    for _, original, translation in _messages(_source(text, name)):
        if translation is not None and translation.get("type") is None:
            yield original, text_of(_forms(translation)[-1])


def _source(text: str, name: str) -> XmlSource:
    source = XmlSource(text, name)
    if source.root.tag != "TS":
        raise InputError(f"{name}: this is not a Qt Linguist file")
    return source


def _messages(source: XmlSource) -> Iterator[tuple[Element, str, Element | None]]:
    for message in source.root.iter("message"):
        original, translation = message.find("source"), message.find("translation")
        if original is not None and (translation is None or translation.get("type") not in _GONE):
            yield message, _decoded(original), translation


def _forms(translation: Element | None) -> list[Element]:
    return [] if translation is None else translation.findall("numerusform") or [translation]


def _decoded(element: Element) -> str:
    """Qt writes a control character as `<byte value="x1b"/>`."""
    parts = [element.text or ""]
    for each in element:
        value = re.fullmatch(r"x([0-9A-Fa-f]{1,4})|([0-9]{1,4})", each.get("value") or "")
        parts += [chr(int(value[1], 16) if value[1] else int(value[2]))] if value else []
        parts.append(each.tail or "")
    return "".join(parts)


def _encoded(text: str) -> str:
    return "".join(
        f'<byte value="x{ord(piece):x}"/>'
        if number % 2
        else xml_text(piece).replace('"', "&quot;").replace("'", "&apos;")
        for number, piece in enumerate(_CONTROL.split(text))
    )


@attrs.frozen
class _Header:
    """The root element, which names the target language."""

    source: XmlSource
    name: str

    def segments(self, to: str | None) -> tuple[Segment, ...]:
        if to is not None:
            root = self.source.root
            sample = " ".join(map(text_of, root.findall(".//source")[:_SAMPLE]))
            sources = (language_of(root.get("sourcelanguage", "")), detect_language(sample))
            translated = any(text_of(each).strip() for each in root.iter("translation"))
            check_language(root.get("language", ""), to, self.name, translated, sources)
        return ()

    def edits(self, targets: Targets, to: str) -> Iterator[Edit]:
        root = self.source.root
        yield self.source.setting(root, "language", relabelled(root.get("language", ""), to))


@attrs.frozen
class _Unfinished:
    """A message that lacks its translation, or some of its plural forms."""

    source: XmlSource
    message: Element
    translation: Element | None
    general: Message
    singular: Message | None

    def _forms(self, to: str) -> list[Message | str]:
        """For each form of a language, what it is made from, or the XML that it has."""
        if self.singular is None:
            return [self.general]
        old = [self.source.content(each) for each in _forms(self.translation)]
        old = [each if each.strip() else "" for each in old]
        while old and not old[-1]:
            old.pop()
        count = max(language_spec(to).plural_forms[0], len(old))
        made = [self.singular, *[self.general] * (count - 1)] if count > 1 else [self.general]
        return [kept or new for kept, new in zip(old + [""] * count, made, strict=False)]

    @property
    def hint(self) -> str:
        return " ".join(map(text_of, self.message.iterchildren("comment", "extracomment")))

    def segments(self, to: str | None) -> Iterator[Segment]:
        for form in self._forms(to) if to else [self.general]:
            yield from () if isinstance(form, str) else form.segments(to)

    def edits(self, targets: Targets, to: str) -> Iterator[Edit]:
        forms, source = self._forms(to), self.source
        made = [each for each in forms if not isinstance(each, str)]
        doubts = dict.fromkeys(d for each in made for d in doubts_about(each, targets, to))
        written = [f if isinstance(f, str) else _encoded(f.write(targets, to)) for f in forms]
        anchor = next(self.message.iterchildren("source"))
        gap = line_break_before(source.text, source.extent(anchor).start)
        if self.singular is not None:
            inner = gap and f"{gap}    "
            written = [*(f"{inner}<numerusform>{each}</numerusform>" for each in written), gap]
        opening = "<translation>" if self.translation is None else source.tags(self.translation)[0]
        # Forms that someone left unfinished stay so.
        if doubts or len(made) == len(forms):
            opening = with_attribute(opening, "type", "unfinished" if doubts else None)
        element = with_attribute(opening, "variants", None) + "".join(written) + "</translation>"
        note, comment = (
            xml_text(f"iikae: {'; '.join(doubts)}"),
            self.message.find("translatorcomment"),
        )
        if doubts and comment is not None:
            notes = "\n".join(filter(None, (source.content(comment), note)))
            yield source.replacing(comment, f"<translatorcomment>{notes}</translatorcomment>")
        elif doubts:
            element = f"<translatorcomment>{note}</translatorcomment>{gap}{element}"
        if self.translation is None:
            end = source.extent(next(self.message.iterchildren("*", reversed=True))).end
            yield Edit(end, end, gap + element)
        else:
            yield source.replacing(self.translation, element)
