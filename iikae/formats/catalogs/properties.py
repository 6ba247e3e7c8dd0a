"""Java's `.properties` files."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator

import attrs

from iikae.formats.catalogs.access_keys import usual_signs
from iikae.formats.catalogs.entries import Value, catalog
from iikae.formats.catalogs.messages import MessageReader
from iikae.formats.catalogs.recognition import holds_messages
from iikae.formats.model import Document, Lines, Position
from iikae.formats.prose import is_prose
from nlcs.errors import InputError

_SPACE = r"(?:[ \t\f]|\\\n)*+"
_LINE = re.compile(
    rf"{_SPACE}(?:[#!][^\n]*+|(?P<key>(?:[^=: \t\f\n\\]|\\\n[ \t\f]*+|\\.)*+){_SPACE}[=:]?{_SPACE}"
    r"(?P<value>(?:[^\n\\]++|\\.)*+))\\?\n?",
    re.DOTALL,
)
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|\n[ \t\f]*|(.))", re.DOTALL)
_CONTROLS = {"t": "\t", "n": "\n", "r": "\r", "f": "\f"}
_SPECIAL = re.compile(r"\A[ =:]|[\\\x00-\x1f\x7f-\x9f\ud800-\udfff]|[^\x00-\x7f]")
_ARGUMENT = re.compile(r"\{[0-9]+[,}]")
_LONE_APOSTROPHE = re.compile(r"\w'[\w ]")
# Keys whose values are for the program, though they look like words.
_SETTING = re.compile(r"(?i)(?:mnemonic|accelerator|accesskey|commandkey|keystroke)\Z")


def recognizes(start: str, name: str) -> bool:
    """Whether a file that starts so holds messages, and not settings."""
    lines = (line for line in _LINE.finditer(start) if line["value"])
    return holds_messages(_ESCAPE.sub(_character, line["value"]) for line in lines)


def parse(text: str, name: str) -> Document:
    """Read a resource bundle. One that keeps to ASCII by escapes is written so too."""
    values = [(line, value) for line, value in _values(text, name) if is_prose(value)]
    plain = MessageReader(key_signs=usual_signs(value for _, value in values))
    formatted = attrs.evolve(plain, quoting="java")
    encode = functools.partial(_encoded, text.isascii() and bool(re.search(r"\\u[0-9A-F]", text)))
    lines, entries = Lines(text), []
    for line, value in values:
        # Only a message with arguments goes through MessageFormat, where "can't" would be a fault.
        is_pattern = _ARGUMENT.search(value) and not _LONE_APOSTROPHE.search(value)
        place = lines.place(line.start("value"))
        place = place if value == line["value"] else Position(place.line)
        message = (formatted if is_pattern else plain).read(value, place)
        entries.append(Value(*line.span("value"), value, message, encode))
    return catalog(name, text, entries)


def _values(text: str, name: str) -> Iterator[tuple[re.Match[str], str]]:
    for line in _LINE.finditer(text):
        if not line["value"] or _SETTING.search(line["key"]):
            continue
        if any(each[2] == "u" for each in _ESCAPE.finditer(line["value"])):
            number = text.count("\n", 0, line.start()) + 1
            raise InputError(
                f"{name}:{number}: malformed escape: \\u needs four hexadecimal digits"
            )
        halves = _ESCAPE.sub(_character, line["value"]).encode("utf-16", "surrogatepass")
        yield line, halves.decode("utf-16", "surrogatepass")


def _character(escape: re.Match[str]) -> str:
    return chr(int(escape[1], 16)) if escape[1] else _CONTROLS.get(escape[2], escape[2] or "")


def _encoded(ascii_only: bool, text: str) -> str:
    names = {character: name for name, character in _CONTROLS.items()}

    def escaped(found: re.Match[str]) -> str:
        character = found[0]
        if character in names or character in " =:\\":
            return f"\\{names.get(character, character)}"
        if not ascii_only and character >= "\xa0" and not "\ud800" <= character <= "\udfff":
            return character
        units = character.encode("utf-16-be", "surrogatepass").hex(" ", 2).split()
        return "".join(f"\\u{unit.upper()}" for unit in units)

    return _SPECIAL.sub(escaped, text)
