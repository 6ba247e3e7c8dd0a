"""The nested keys and strings that JSON and YAML catalogs share, and their conventions."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeAlias

import attrs

from iikae.formats.catalogs.access_keys import usual_signs
from iikae.formats.catalogs.entries import Entry, LanguageLabel, Value, catalog
from iikae.formats.catalogs.icu import has_choice
from iikae.formats.catalogs.locales import CATEGORIES, is_locale, language_of, plural_categories
from iikae.formats.catalogs.messages import Message, MessageReader
from iikae.formats.catalogs.recognition import holds_messages
from iikae.formats.edits import Edit, line_break_before
from iikae.formats.model import Document, Lines, Position, Segment, Targets
from iikae.formats.prose import is_prose
from nlcs.errors import InputError
from ontology_data.languages.spec import languages

_VERSION_KEYS = ("version", "openapi", "swagger", "apiVersion")
_LOCALE_KEYS = ("@@locale", "locale", "lang", "language")
# A record with one of these is one message, and its other fields are notes for the translator.
_MESSAGE_FIELDS = ("message", "defaultMessage", "translation", "string", *CATEGORIES)
_NOTE_FIELDS = (
    "description", "placeholders", "id", "hash", "comment", "context", "meaning", "file",
    "developer_comment", "character_limit",
)  # fmt: skip
_ID_FIELDS = ("id", "key", "type", "icon", "slug", "value", "name", "code")
_NOTE_KEY = re.compile(
    r"@|\$schema\Z|_+(?:comments?|meta|metadata)_*\Z|//|_.*\.comment\Z|.*___DESCRIPTION\Z"
)
_GENERAL_KEY = re.compile(r"(.*?(?:\A|_)(ordinal_)?)other", re.DOTALL)


class Scalar(NamedTuple):
    """A span of the file, with its `text` if it is a string, and the way to write another."""

    start: int
    end: int
    text: str | None
    encode: Callable[[str], str] = str


class Mapping(NamedTuple):
    """Keys with their values. `separator` stands between two members, before any line feed."""

    members: list[tuple[Scalar, Node]]
    separator: str


Node: TypeAlias = "Scalar | Mapping | list[Node]"


def is_catalog(roots: list[Node]) -> bool:
    """Whether trees hold an interface's strings, and not settings or data."""
    if any(_root_language(each) or "@@locale" in _fields(each) for each in roots):
        return True
    if any(isinstance(each, Scalar) and each.text or _is_manifest(each) for each in roots):
        return False
    records = [item for each in roots if isinstance(each, list) for item in each]
    if any(isinstance(each, Mapping) and not _is_record(each) for each in records):
        return False
    return holds_messages(value.text for *_, value in _leaves(roots))


def tree_catalog(name: str, text: str, roots: list[Node]) -> Document:
    """The document of a file's trees."""
    strings = [value.text for *_, value in _leaves(roots) if value.text]
    is_arb = name.lower().endswith(".arb") or any("@@locale" in _fields(each) for each in roots)
    is_icu = is_arb or any(map(has_choice, strings))
    reader = MessageReader(quoting="icu" if is_icu else "", key_signs=usual_signs(strings))
    collector = _Collector(text, reader)
    for root in roots:
        _check_one_language(root, name)
        collector.add_root(root)
    return catalog(name, text, collector.entries)


def _fields(node: Node) -> dict[str, Node]:
    members = node.members if isinstance(node, Mapping) else []
    return {key.text: value for key, value in members if key.text is not None}


def _is_manifest(root: Node) -> bool:
    """A package's or an API's description may be mostly prose, and is still no catalog."""
    fields = _fields(root)
    versions = (fields.get(key) for key in _VERSION_KEYS if key != "version" or "name" in fields)
    return any(isinstance(each, Scalar) and not is_prose(each.text or "") for each in versions)


def _root_language(root: Node) -> Scalar | None:
    """The one key of a file in the style of Rails, which names its language."""
    if not isinstance(root, Mapping) or len(root.members) != 1:
        return None
    key, value = root.members[0]
    is_ours = key.text and is_locale(key.text) and language_of(key.text) in languages()
    return key if is_ours and isinstance(value, Mapping) else None


def _check_one_language(root: Node, name: str) -> None:
    fields = _fields(root)
    if (
        len(fields) > 1
        and fields.keys() & languages().keys()
        and all(isinstance(value, Mapping) and is_locale(key) for key, value in fields.items())
    ):
        raise InputError(
            f"{name}: the file holds several languages ({', '.join(list(fields)[:5])}); "
            "give the one to translate a file of its own"
        )


def _is_record(node: Mapping) -> bool:
    fields = _fields(node).keys()
    return bool(fields & _MESSAGE_FIELDS) and fields <= {*_MESSAGE_FIELDS, *_NOTE_FIELDS}


def _members(node: Mapping, is_item: bool, has_notes: bool) -> Iterator[tuple[Scalar, Node]]:
    """The members that may hold messages. An item of a list has fields that identify it."""
    for key, value in node.members:
        label, text = key.text or "", value.text if isinstance(value, Scalar) else None
        is_id = is_item and label in _ID_FIELDS and text and (label == "id" or text.islower())
        if not (is_id or _NOTE_KEY.match(label) or (has_notes and label in _NOTE_FIELDS)):
            yield key, value


def _are_records(nodes: Iterable[Node]) -> bool:
    """Only where every entry is a record is a `description` a note, and not a message."""
    return all(isinstance(each, Mapping) and _is_record(each) for each in nodes)


def _leaves(
    nodes: Iterable[Node], are_roots: bool = True, are_items: bool = False, has_notes: bool = False
) -> Iterator[tuple[Mapping | None, Scalar | None, Scalar]]:
    """Each scalar that may be a message, after the mapping and the key that it is under."""
    for node in nodes:
        if isinstance(node, Scalar):
            yield None, None, node
        elif isinstance(node, list):
            yield from _leaves(node, False, True, are_roots and _are_records(node))
        else:
            members = list(_members(node, are_items, has_notes))
            records = are_roots and _are_records(value for _, value in members)
            for key, value in members:
                if isinstance(value, Scalar):
                    yield node, key, value
                else:
                    yield from _leaves([value], False, False, records)


class _Collector:
    """Gathers the entries of a file."""

    def __init__(self, text: str, reader: MessageReader) -> None:
        self.entries: list[Entry] = []
        self._text, self._reader, self._lines = text, reader, Lines(text)
        self._keys: dict[int, frozenset[str]] = {}

    def add_root(self, root: Node) -> None:
        labels = [_root_language(root), *map(_fields(root).get, _LOCALE_KEYS)]
        starts = set()
        for label in labels:
            if isinstance(label, Scalar) and label.text and is_locale(label.text):
                self.entries.append(LanguageLabel(label.start, label.end, label.text, label.encode))
                starts.add(label.start)
        for mapping, key, value in _leaves([root]):
            if value.text and value.start not in starts and is_prose(value.text):
                self._add(mapping, key, value, value.text)

    def _add(self, mapping: Mapping | None, key: Scalar | None, value: Scalar, text: str) -> None:
        offset = self._text.find(text, value.start, value.end)
        place = self._lines.place(max(offset, value.start))
        place = place if offset >= 0 else Position(place.line)
        message = self._reader.read(text, place)
        general = key and _GENERAL_KEY.fullmatch(key.text or "")
        if mapping and key and general:
            if id(mapping) not in self._keys:
                self._keys[id(mapping)] = frozenset(_fields(mapping))
            keys = self._keys[id(mapping)]
            # `other` and `gender_other` are also ordinary keys.
            counts = "count" in text.lower() or f"{general[1]}one" in keys
            if counts and (general[1] or keys <= {*CATEGORIES, *_NOTE_FIELDS}):
                gap = line_break_before(self._text, key.start)
                singular = message if general[2] else self._reader.singular(text, place)
                self.entries.append(
                    _MissingForms(
                        key,
                        self._text[key.end : value.start],
                        value,
                        mapping.separator + (gap or " "),
                        {c: general[1] + c for c in CATEGORIES if general[1] + c not in keys},
                        bool(general[2]),
                        message,
                        singular,
                    )
                )
        self.entries.append(Value(value.start, value.end, text, message, value.encode))


@attrs.frozen
class _MissingForms:
    """The plural forms that a language needs beside `key_other`. No key is ever removed."""

    key: Scalar
    colon: str
    value: Scalar
    separator: str
    absent: dict[str, str]
    is_ordinal: bool
    general: Message
    singular: Message

    def _forms(self, to: str) -> Iterator[tuple[str, Message]]:
        for category in plural_categories(to, self.is_ordinal):
            if category in self.absent:
                yield self.absent[category], self.singular if category == "one" else self.general

    def segments(self, to: str | None) -> Iterator[Segment]:
        for _, message in self._forms(to) if to else ():
            yield from message.segments(to)

    def edits(self, targets: Targets, to: str) -> Iterator[Edit]:
        for key, message in self._forms(to):
            written = self.value.encode(message.write(targets, to))
            member = self.key.encode(key) + self.colon + written + self.separator
            yield Edit(self.key.start, self.key.start, member)
