"""XLIFF 1.2 and 2.0. Only what has no translation is filled in."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from iikae.formats.catalogs.locales import check_language, language_of, relabelled
from iikae.formats.catalogs.messages import Message, Phrase, doubts_about
from iikae.formats.catalogs.xliff_content import inherited, note_markers, read_content
from iikae.formats.model import Document, Segment, Targets
from iikae.formats.xml_files import XML_LANG, Element, child, local_name, parse_xml, text_of
from nlcs.errors import InputError
from ontology_data.languages.spec import language_spec

# The types and names of files that hold the strings of a program.
_RESOURCES = re.compile(
    r"^(?:po|resx|winres|\w*resourcebundle|x-android\S*) |ng2\.template$"
    r"|\.(?:pot?|resx|strings|xcstrings|storyboard|xib|properties|json|arb|ts)$"
)
_PLURALS = "x-gettext-plurals"
_UNTRANSLATED = ("new", "needs-translation")
_IN_DOUBT = "iikae:needs-review"


class _Gap(NamedTuple):
    """A unit with no translation, or one `part` of a unit that has others translated."""

    unit: Element
    source: Element
    part: str | None = None


def parse(text: str, name: str) -> Document:
    """Read XLIFF. The segments are those of its untranslated units."""
    root = _root(text, name)
    messages: dict[Element, Message] = {}
    hints: dict[Segment, str] = {}

    def plan(to: str | None) -> list[tuple[_Gap, Message]]:
        if to is not None:
            _check_language(root, to, name)
        gaps = _gaps(root, language_spec(to).plural_forms[0] if to else None)
        for gap, protected in gaps:
            if gap.source not in messages:
                target = child(gap.unit, "target")
                messages[gap.source] = read_content(gap.source, target, protected)
            if (hint := _hint(gap.unit, messages[gap.source])) is not None:
                hints.update(dict.fromkeys(messages[gap.source].segments(to), hint))
        return [(gap, messages[gap.source]) for gap, _ in gaps]

    def needed(to: str | None) -> tuple[Segment, ...]:
        return tuple(
            dict.fromkeys(each for _, message in plan(to) for each in message.segments(to))
        )

    def render(targets: Targets, to: str) -> str:
        tree = copy.deepcopy(root.getroottree())
        copies = dict(zip(_units(root), _units(tree.getroot()), strict=True))
        writer = _Writer(tree.getroot(), to)
        for gap, message in plan(to):
            written, doubts = message.write(targets, to), doubts_about(message, targets, to)
            writer.add_target(copies[gap.unit], gap.part, written, doubts)
        writer.follow_language()
        body = etree.tostring(tree, encoding="unicode")
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'

    return Document(name, needed(None), render, needed=needed, hints=hints)


def _hint(unit: Element, message: Message) -> str | None:
    """The name, type and notes of a unit from a program's resources, or None for one of prose."""
    unit = next(unit.iterancestors("{*}unit"), unit)
    names = [unit.get(each, "") for each in ("resname", "restype", "name")]
    files = (f"{e.get('datatype')} {e.get('original')}" for e in unit.iterancestors("{*}file"))
    # Prose has no plural patterns and no access keys.
    if isinstance(message, Phrase) and not (names[0] or any(map(_RESOURCES.search, files))):
        return None
    return " ".join([*names, *map(text_of, unit.iter("{*}note"))])


def translated_pairs(text: str, name: str) -> Iterator[tuple[str, str]]:
    """Each source with its finished translation, without the codes of either."""
    for unit in _units(_root(text, name)):
        source, target = child(unit, "source"), child(unit, "target")
        if source is not None and target is not None:
            state = target.get("state") or unit.get("state", "")
            if state not in ("new", "initial") and not state.startswith("needs-"):
                yield _words(source), _words(target)


def _words(element: Element) -> str:
    within = (_words(e) * (local_name(e) in ("g", "pc", "mrk")) + (e.tail or "") for e in element)
    return (element.text or "") + "".join(within)


def _root(text: str, name: str) -> Element:
    root = parse_xml(text, name)
    if local_name(root) != "xliff" or not root.get("version", "").startswith(("1.", "2.")):
        raise InputError(f"{name}: this is not XLIFF 1.2 or 2.0")
    return root


def _units(root: Element) -> Iterator[Element]:
    return root.iter("{*}trans-unit", "{*}segment", "{*}ignorable")


def _check_language(root: Element, to: str, name: str) -> None:
    for each in (root, *root.iter("{*}file")):
        label = each.get("trgLang") or each.get("target-language")
        source = language_of(each.get("srcLang") or each.get("source-language", ""))
        units = (unit for unit in _units(each) if _source(unit) is not None)
        if label:
            check_language(label, to, name, any(map(_is_translated, units)), [source])


def _source(unit: Element) -> Element | None:
    segmented = child(unit, "seg-source")
    return child(unit, "source") if segmented is None else segmented


def _has_content(element: Element | None) -> bool:
    if element is None:
        return False
    codes = (each for each in element.iterdescendants("*") if local_name(each) != "mrk")
    return bool(text_of(element).strip()) or next(codes, None) is not None


def _is_translated(unit: Element) -> bool:
    """Some tools copy the source into a target that is still to be translated."""
    source, target = _source(unit), child(unit, "target")
    if source is None or target is None or not _has_content(target):
        return False
    if local_name(unit) == "trans-unit":
        is_new = target.get("state") in _UNTRANSLATED
    else:
        is_new = unit.get("state", "initial") == "initial" and unit.get("subState") != _IN_DOUBT
    return not (is_new and text_of(target) == text_of(source))


def _parts(element: Element) -> dict[str, Element]:
    marks = (each for each in element.iter("{*}mrk") if each.get("mtype") == "seg")
    return {each.get("mid", ""): each for each in marks}


def _gaps(root: Element, plural_forms: int | None) -> list[tuple[_Gap, set[str]]]:
    """What is to be translated, each with the markers that protect its start."""
    gaps, protected, owner = [], set[str](), None
    for unit in _units(root):
        source = _source(unit)
        if source is None:
            continue
        protected, owner = protected if unit.getparent() is owner else set(), unit.getparent()
        if inherited(unit, "translate") != "no" and local_name(unit) != "ignorable":
            gaps += [(gap, set(protected)) for gap in _unit_gaps(unit, source, plural_forms)]
        note_markers(source, protected)
    return gaps


def _unit_gaps(unit: Element, source: Element, plural_forms: int | None) -> Iterator[_Gap]:
    target = child(unit, "target")
    if target is not None and _is_translated(unit):
        done, is_new = _parts(target), target.get("state") in _UNTRANSLATED
        for key, part in _parts(source).items() if done else ():
            is_copy = is_new and key in done and text_of(done[key]) == text_of(part)
            if _has_content(part) and (is_copy or not _has_content(done.get(key))):
                yield _Gap(unit, part, key)
    elif _has_content(source):
        forms = _plural_units(unit.getparent())
        if plural_forms and unit in forms[plural_forms:]:
            return
        # A language with one form needs the general one, which is the last.
        general = _source(forms[-1]) if forms and plural_forms == 1 else None
        yield _Gap(unit, source if general is None else general)


def _plural_units(group: Element | None) -> list[Element]:
    is_plural = group is not None and group.get("restype") == _PLURALS
    return group.findall("{*}trans-unit") if group is not None and is_plural else []


class _Writer:
    """Adds targets, states and notes in the way of the file's version."""

    def __init__(self, root: Element, to: str) -> None:
        self.root, self.to = root, to
        self.modern = root.get("version", "").startswith("2")

    def add_target(self, unit: Element, part: str | None, written: str, doubts: list[str]) -> None:
        source, target = _source(unit), child(unit, "target")
        assert source is not None
        if target is None:
            target = _like(source, "target")
            _add_after(source, target)
        holder = target if part is None else _part_of(target, source, part)
        content = parse_xml(f"<target>{written}</target>", "target")
        holder.text, holder[:] = content.text, list(content)
        if XML_LANG in target.attrib:
            target.set(XML_LANG, relabelled(target.get(XML_LANG, ""), self.to))
        if self.modern:
            unit.set("state", "initial" if doubts else "translated")
            unit.attrib.pop("subState", "")
        elif doubts or part is None or not target.get("state", "").startswith("needs-review"):
            target.set("state", "needs-review-translation" if doubts else "translated")
        if doubts and self.modern:
            unit.set("subState", _IN_DOUBT)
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
            each.set(attribute, relabelled(each.get(attribute, ""), self.to))
        count = language_spec(self.to).plural_forms[0]
        for group in self.root.iter("{*}group"):
            for unit in _plural_units(group)[count:]:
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


def _part_of(target: Element, source: Element, key: str) -> Element:
    """A target's marker for one part of its source. A missing one is added in its turn."""
    present, parts = _parts(target), _parts(source)
    if key not in present:
        keys = list(parts)
        present[key] = added = etree.Element(parts[key].tag, mtype="seg", mid=key)
        later = next(
            (present[each] for each in keys[keys.index(key) + 1 :] if each in present), None
        )
        if later is None:
            target.append(added)
        else:
            later.addprevious(added)
    return present[key]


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
