"""A catalog as its text and the entries that edit it, so that its layout and comments stay."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Protocol

import attrs

from iikae.formats.catalogs.locales import relabelled
from iikae.formats.catalogs.messages import Message
from iikae.formats.edits import Edit, edited
from iikae.formats.model import Document, Segment, Targets

_LONGEST_KEY = 100


class Entry(Protocol):
    """A part of a catalog that changes with its language."""

    def segments(self, to: str | None) -> Iterable[Segment]:
        """The segments that a language needs, or for None those that the source has."""

    def edits(self, targets: Targets, to: str) -> Iterable[Edit]:
        """The changes to the file."""


@attrs.frozen
class Value:
    """A string at a span of the file, where `encode` writes it."""

    start: int
    end: int
    source: str
    message: Message
    encode: Callable[[str], str]

    def segments(self, to: str | None) -> Iterable[Segment]:
        return self.message.segments(to)

    def edits(self, targets: Targets, to: str) -> Iterator[Edit]:
        if (written := self.message.write(targets, to)) != self.source:
            yield Edit(self.start, self.end, self.encode(written))


@attrs.frozen
class LanguageLabel:
    """A string that names the language of the file."""

    start: int
    end: int
    label: str
    encode: Callable[[str], str]

    def segments(self, to: str | None) -> Iterable[Segment]:
        return ()

    def edits(self, targets: Targets, to: str) -> Iterator[Edit]:
        if (label := relabelled(self.label, to)) != self.label:
            yield Edit(self.start, self.end, self.encode(label))


def catalog(name: str, text: str, entries: Sequence[Entry], fixed: Sequence[Edit] = ()) -> Document:
    """The document of some entries. The `fixed` edits are made for every language."""

    hints: dict[Segment, str] = {}

    def needed(to: str | None) -> tuple[Segment, ...]:
        found = {segment: _hint(each, text) for each in entries for segment in each.segments(to)}
        hints.update(found)
        return tuple(found)

    def render(targets: Targets, to: str) -> str:
        return edited(text, [*fixed, *(e for each in entries for e in each.edits(targets, to))])

    return Document(name, needed(None), render, needed=needed, hints=hints)


def _hint(entry: Entry, text: str) -> str:
    """What a catalog says of an entry: the key before a value, or the entry's own `hint`."""
    if isinstance(entry, Value):
        return re.split("[\n,{]", text[max(entry.start - _LONGEST_KEY, 0) : entry.start])[-1]
    return str(getattr(entry, "hint", ""))
