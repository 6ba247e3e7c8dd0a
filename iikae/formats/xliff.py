"""XLIFF 1.2 and 2.0. Only missing and empty targets are filled in."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator
from xml.sax.saxutils import escape

from lxml import etree

from iikae.formats.inline import segmented, text_inline
from iikae.formats.model import (
    Document,
    Inline,
    Markup,
    Position,
    Syntax,
    Targets,
    doubts_in,
    fill,
    segments_in,
)
from iikae.formats.xml_files import Element, child, line_of, local_name, parse_xml, text_of
from nlcs.errors import InputError
from ontology_data.languages.spec import language_spec

_SYNTAX = Syntax(escape, "numbered")
_AROUND = ("g", "pc", "mrk")
# Codes that come in pairs, with the attributes that tie the two together.
_OPENING = {"bpt": "pt", "bx": "x", "sc": "c", "sm": "m"}
_CLOSING = {"ept": "pt", "ex": "x", "ec": "c", "em": "m"}
_TIES = ("startRef", "rid", "id")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_PLURALS = "x-gettext-plurals"


def parse(text: str, name: str) -> Document:
    """Read XLIFF. The segments are those of its untranslated units."""
    root = parse_xml(text, name)
    if local_name(root) != "xliff" or not root.get("version", "").startswith(("1.", "2.")):
        raise InputError(f"{name}: this is not XLIFF 1.2 or 2.0")
    messages = [_message(source) for source in _sources(root)]

    def render(targets: Targets, to: str) -> str:
        tree = copy.deepcopy(root.getroottree())
        writer = _Writer(tree.getroot(), to)
        for source, message in zip(list(_sources(tree.getroot())), messages, strict=True):
            writer.add_target(source, fill(message, targets), doubts_in(message, targets))
        writer.follow_language()
        body = etree.tostring(tree, encoding="unicode")
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'

    return Document(name, tuple(segments_in(part for each in messages for part in each)), render)


def _sources(root: Element) -> Iterator[Element]:
    for unit in root.iter("{*}trans-unit", "{*}segment"):
        wishes = (each.get("translate") for each in (unit, *unit.iterancestors()))
        source, target = child(unit, "seg-source"), child(unit, "target")
        source = child(unit, "source") if source is None else source
        if source is None or next(filter(None, wishes), "yes") == "no":
            continue
        codes = () if target is None else (e for e in target.iter() if e is not target)
        done = target is not None and (
            text_of(target).strip() or any(local_name(each) != "mrk" for each in codes)
        )
        # Some tools copy the source into a target that is still to be translated.
        copied = (
            target is not None
            and target.get("state") in ("new", "needs-translation")
            and text_of(target) == text_of(source)
        )
        if (copied or not done) and (len(source) or text_of(source).strip()):
            yield source


def _message(source: Element) -> Markup:
    spaces = (each.get(_SPACE) for each in (source, *source.iterancestors()))
    inlines = _inlines(source, next(filter(None, spaces), "") == "preserve")
    return segmented(inlines, _SYNTAX, Position(line_of(source)))


def _inlines(parent: Element, keeps_lines: bool) -> Iterator[Inline]:
    yield from _prose(parent.text, keeps_lines)
    for element in parent:
        name = local_name(element)
        whole = etree.tostring(element, encoding="unicode", with_tail=False)
        tie = next(filter(None, map(element.get, _TIES)), "")
        protected = element.get("translate") == "no" or element.get("mtype") == "protected"
        if name in _AROUND and not protected and (len(element) or element.text):
            edge = [Inline("break", ())] if element.get("mtype") == "seg" else []
            yield Inline("open", (whole[: whole.index(">") + 1],), name=name)
            yield from _inlines(element, keeps_lines)
            yield from (Inline("close", (whole[whole.rindex("<") :],), name=name), *edge)
        elif name in _OPENING:
            yield Inline("open", (whole,), name=f"{_OPENING[name]} {tie}")
        elif name in _CLOSING:
            yield Inline("close", (whole,), name=f"{_CLOSING[name]} {tie}")
        elif name == "it" or element.get("ctype") == "lb" or element.get("subType") == "xlf:lb":
            yield Inline("break", (whole,))
        elif not name or name in _AROUND and not protected:
            yield Inline("silent", (whole,))
        else:
            shown = text_of(element) or element.get("equiv-text") or element.get("disp") or ""
            yield Inline("atom", (whole,), " ".join(shown.split()))
        yield from _prose(element.tail, keeps_lines)


def _prose(text: str | None, keeps_lines: bool) -> Iterator[Inline]:
    # A line feed before an indent only lays out the XML.
    pattern = r"(\n\s*)" if keeps_lines else r"(\n+(?![ \t\n]))"
    for number, piece in enumerate(re.split(pattern, text or "")):
        yield Inline("wrap", (piece,)) if number % 2 else text_inline(piece, escape(piece))


class _Writer:
    """Adds targets, states and notes in the way of the file's version."""

    def __init__(self, root: Element, to: str) -> None:
        self.root, self.to = root, to
        self.modern = root.get("version", "").startswith("2")

    def add_target(self, source: Element, written: str, doubts: list[str]) -> None:
        unit = source.getparent()
        assert unit is not None
        target = child(unit, "target")
        if target is None:
            target = _like(source, "target")
            _add_after(source, target)
        content = parse_xml(f"<target>{written}</target>", "target")
        target.text, target[:] = content.text, list(content)
        if self.modern:
            unit.set("state", "initial" if doubts else "translated")
            unit.attrib.pop("subState", "")
        else:
            target.set("state", "needs-review-translation" if doubts else "translated")
        if doubts and self.modern:
            unit.set("subState", "iikae:needs-review")
            self._note(unit, doubts).set("category", "iikae")
        elif doubts:
            note = _like(source, "note")
            note.set("from", "iikae")
            note.text = _reason(doubts)
            _add_after(target, note)

    def follow_language(self) -> None:
        """Name the target language, and shut the plural forms that it does not have."""
        attribute = "trgLang" if self.modern else "target-language"
        for each in [self.root] if self.modern else self.root.iter("{*}file"):
            if not each.get(attribute, "").lower().startswith(self.to):
                each.set(attribute, self.to)
        count = language_spec(self.to).plural_forms[0]
        for group in self.root.iter("{*}group"):
            units = group.findall("{*}trans-unit") if group.get("restype") == _PLURALS else []
            for unit in units[count:]:
                unit.set("translate", "no")

    @staticmethod
    def _note(segment: Element, doubts: list[str]) -> Element:
        unit = segment.getparent()
        assert unit is not None
        notes = child(unit, "notes")
        if notes is None:
            notes = _like(unit, "notes")
            first = next(
                e for e in unit if local_name(e) in ("originalData", "segment", "ignorable")
            )
            notes.tail = _indent(first)
            first.addprevious(notes)
        notes.append(note := _like(unit, "note"))
        note.text = _reason(doubts)
        return note


def _reason(doubts: list[str]) -> str:
    return f"Needs review: {'; '.join(doubts)}"


def _like(element: Element, name: str) -> Element:
    """A new element in the namespace of another."""
    return etree.Element(element.tag.removesuffix(local_name(element)) + name)


def _indent(element: Element) -> str | None:
    previous, parent = element.getprevious(), element.getparent()
    space = previous.tail if previous is not None else parent.text if parent is not None else None
    return space if space and space.isspace() else None


def _add_after(element: Element, new: Element) -> None:
    tail, element.tail = element.tail, None
    element.addnext(new)
    element.tail, new.tail = _indent(element), tail
