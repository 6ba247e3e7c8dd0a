"""Choose a file's format, and read it. A format's library loads on first use."""

from __future__ import annotations

import contextlib
import pkgutil
import re
from pathlib import Path
from typing import NamedTuple

from iikae.formats.files import display_name, read_bytes, read_text
from iikae.formats.inline import LimitError
from iikae.formats.links import Links
from iikae.formats.model import Document
from iikae.formats.structured import structured_kind
from nlcs.errors import InputError


class Format(NamedTuple):
    """A kind of file. Its `reader` is a function of this package, from content and name.

    A `binary` one reads bytes. A `bilingual` file holds the source beside its translation, so it
    can be filled in where it is. A `linked` one also takes the `Links` of its folder. Where other
    files share a suffix, the start of this one matches `sign`.
    """

    reader: str
    suffixes: tuple[str, ...]
    binary: bool = False
    bilingual: bool = False
    linked: bool = False
    sign: bytes = b""


FORMATS = {
    "text": Format("text:parse", (".txt", ".text")),
    "markdown": Format("markdown:parse", (".md", ".markdown", ".mdown", ".mkd")),
    "html": Format("html:parse", (".html", ".htm", ".xhtml")),
    "po": Format("po:parse", (".po", ".pot"), bilingual=True),
    "xliff": Format("xliff:parse", (".xlf", ".xliff"), bilingual=True),
}
_BY_SUFFIX = {suffix: name for name, each in FORMATS.items() for suffix in each.suffixes}
_SIGN_WITHIN = 8192


def format_of(path: Path | None) -> str | None:
    """The format that a file's extension names, unless its content is of another kind."""
    name = _BY_SUFFIX.get(path.suffix.lower()) if path else None
    if path and name and FORMATS[name].sign and path.is_file():
        with contextlib.suppress(OSError), path.open("rb") as stream:
            start = stream.read(_SIGN_WITHIN).replace(b"\0", b"")  # as in UTF-16
            return name if re.search(FORMATS[name].sign, start) else None
    return name


def format_named(name: str) -> str:
    """A format by its name or one of its extensions."""
    found = name.lower() if name.lower() in FORMATS else _BY_SUFFIX.get(f".{name.lower()}")
    if found is None:
        raise InputError(f"unknown format {name!r}; use {', '.join(FORMATS)}")
    return found


def read_document(
    path: Path | None,
    format: str | None = None,
    encoding: str | None = None,
    links: Links | None = None,
) -> Document:
    """A file, or standard input for None. With no known extension, it is plain text."""
    chosen, name = format_named(format or format_of(path) or "text"), display_name(path)
    if FORMATS[chosen].binary:
        return parse_document(read_bytes(path), chosen, name)
    text = read_text(path, encoding)
    if chosen == "text" and not format:
        refuse_structured(text, name)
    return parse_document(text, chosen, name, links)


def refuse_structured(text: str, name: str) -> None:
    """Raise `InputError` for data or code, which would be damaged if it were taken for prose."""
    if kind := structured_kind(text, name):
        own = next((each for each in FORMATS if each in kind.lower().split()), None)
        hint = f"--format {own} if it is that, or " if own and "another" not in kind else ""
        raise InputError(
            f"{name}: this looks like {kind}; give {hint}--format text to read it as plain text"
        )


def parse_document(
    content: str | bytes, format: str, name: str = "text", links: Links | None = None
) -> Document:
    """The text of a file, or the bytes of a binary one, as a document. `name` is for messages.

    >>> [each.text for each in parse_document("# Usage\\n\\nRun `ls` *now*.", "md").segments]
    ['Usage', 'Run `ls` now.']
    """
    chosen = FORMATS[format_named(format)]
    if chosen.binary and isinstance(content, str):
        raise InputError(f"{name}: {format} is a format of files, and not of text")
    parse = pkgutil.resolve_name(f"iikae.formats.{chosen.reader}")
    try:
        document: Document = parse(content, name, *[links] * chosen.linked)
    except LimitError as error:
        raise InputError(f"{name}:{error}") from None
    return document
