"""A message of a catalog: what a language needs of it, and how it is written again."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Literal, Protocol

import attrs

from iikae.formats import placeholders
from iikae.formats.catalogs.access_keys import AccessKey, find_access_key
from iikae.formats.catalogs.phrases import ANY_LIBRARY, read_phrase
from iikae.formats.model import (
    Inline,
    Markup,
    Position,
    Segment,
    Syntax,
    Targets,
    fill,
    segments_in,
)

_COUNT = re.compile(r"\{\{ ?count[^{}]{0,40}\}\}|%?\{(?:count|n)\}|%L?n|%(?:[0-9]\$)?l*[diu]")


class Message(Protocol):
    """A string of an interface, free of the escapes of its file."""

    def segments(self, to: str | None) -> Iterator[Segment]:
        """The segments that a language needs, or for None those that the source has."""

    def write(self, targets: Targets, to: str) -> str:
        """The message in a language."""


@attrs.frozen(eq=False)
class Phrase:
    """A message with one wording."""

    markup: Markup

    def segments(self, to: str | None) -> Iterator[Segment]:
        return segments_in(self.markup)

    def write(self, targets: Targets, to: str) -> str:
        return placeholders.numbered_throughout(
            [fill((part,), {}) for part in self.markup],
            [fill((part,), targets) for part in self.markup],
        )


@attrs.frozen(eq=False)
class Label:
    """A message with an access key, which is no part of its words."""

    source: str
    markup: Markup
    key: AccessKey

    def segments(self, to: str | None) -> Iterator[Segment]:
        return segments_in(self.markup)

    def write(self, targets: Targets, to: str) -> str:
        if fill(self.markup, targets) == fill(self.markup, {}):
            return self.source
        last = [each for each in self.segments(to) if each in targets][-1]
        inlines = tuple(self.key.placed(targets[last].inlines))
        own = {each: targets[each] for each in self.segments(to) if each in targets}
        own[last] = attrs.evolve(targets[last], inlines=inlines)
        return Phrase(self.markup).write(own, to) + self.key.tail


@attrs.frozen(eq=False)
class MessageReader:
    """Reads the messages of one catalog.

    A message with a plural or a select is always read as ICU MessageFormat. `quoting` says that
    the others are too, or are Java's. `key_signs` are the usual marks of its access keys.
    """

    syntax: Syntax = ANY_LIBRARY
    quoting: Literal["", "icu", "java"] = ""
    key_signs: str = ""
    prose: Callable[[str, Syntax, Position], Markup] = read_phrase

    def read(
        self, text: str, place: Position, codes: Mapping[str, Inline] | None = None
    ) -> Message:
        """A message, in which characters may stand in for the `codes` of its file."""
        from iikae.formats.catalogs import icu

        if (self.quoting and "{" in text or self.quoting == "java" or icu.has_choice(text)) and (
            message := icu.read(text, self, place, codes or {})
        ):
            return message
        return self.plain(text, place, codes)

    def singular(
        self, text: str, place: Position, codes: Mapping[str, Inline] | None = None
    ) -> Message:
        """The form for one thing, made from the general form of a plural."""
        shown = " ".join((text, *(each.text for each in (codes or {}).values())))
        count = _COUNT.search(shown)
        return self.counting_one(count[0] if count else "").read(text, place, codes)

    def counting_one(self, placeholder: str) -> MessageReader:
        """A reader of messages in which a placeholder stands for the number one."""
        return attrs.evolve(self, syntax=attrs.evolve(self.syntax, singular=placeholder))

    def plain(
        self, text: str, place: Position, codes: Mapping[str, Inline] | None = None
    ) -> Message:
        """A message that is no MessageFormat pattern."""
        key = self.access_key(text)
        if key is None:
            return Phrase(self._markup(text, self.syntax, place, codes))
        # Beside a key, its sign is written twice to stand for itself.
        sign, escape = key.sign[0], self.syntax.escape
        syntax = attrs.evolve(
            self.syntax,
            escape=lambda prose: re.sub(f"{sign}{sign}?", sign * 2, escape(prose)),
        )
        words = key.words.replace(f" {sign * 2} ", f" {sign} ")
        return Label(text, self._markup(words, syntax, place, codes), key)

    def access_key(self, text: str) -> AccessKey | None:
        """The key of a label, unless its sign starts a placeholder, as Lisp's `~` does."""
        key = find_access_key(text, self.key_signs)
        is_directive = key and self.syntax.literal.match(text, text.find(key.sign))
        return None if is_directive else key

    def _markup(
        self, text: str, syntax: Syntax, place: Position, codes: Mapping[str, Inline] | None
    ) -> Markup:
        return read_phrase(text, syntax, place, codes) if codes else self.prose(text, syntax, place)


def is_unchanged(message: Message, targets: Targets, to: str) -> bool:
    """Whether a translation left a message as it was."""
    return message.write(targets, to) == message.write({}, to)


def doubts_about(message: Message, targets: Targets, to: str) -> list[str]:
    """The doubts about all the segments of a message."""
    found = (targets[each].translation for each in message.segments(to) if each in targets)
    return list(dict.fromkeys(doubt for each in found for doubt in each.doubts))
