"""Choose a file's format, and read it. A format's library loads on first use."""

from __future__ import annotations

import codecs
import contextlib
import pkgutil
import re
from pathlib import Path, PurePath
from typing import NamedTuple

from iikae.formats.files import decode, display_name, read_bytes
from iikae.formats.inline import LimitError
from iikae.formats.links import Links
from iikae.formats.model import Document
from iikae.formats.structured import structured_kind
from nlcs.errors import InputError


class Format(NamedTuple):
    """A kind of file. Its `reader` is a function of this package, from content and name.

    A `binary` one reads bytes. A `bilingual` file holds the source beside its translation, so it
    can be filled in where it is. A `linked` one also takes the `Links` of its folder. Where other
    files share a suffix, the start of this one matches `sign`, or its `recognizer` accepts that.
    """

    reader: str
    suffixes: tuple[str, ...]
    binary: bool = False
    bilingual: bool = False
    linked: bool = False
    sign: bytes = b""
    recognizer: str = ""


FORMATS = {
    "text": Format("text:parse", (".txt", ".text")),
    "markdown": Format("markdown:parse", (".md", ".markdown", ".mdown", ".mkd"), linked=True),
    "mdx": Format("markdown:parse_mdx", (".mdx",), linked=True),
    "rst": Format("rst:parse", (".rst", ".rest"), linked=True),
    "asciidoc": Format("asciidoc:parse", (".adoc", ".asciidoc"), linked=True),
    "srt": Format("subtitles:parse_srt", (".srt",)),
    "vtt": Format("subtitles:parse_vtt", (".vtt",)),
    "html": Format("html:parse", (".html", ".htm", ".xhtml")),
    "po": Format("catalogs.po:parse", (".po", ".pot"), bilingual=True),
    "xliff": Format("catalogs.xliff:parse", (".xlf", ".xliff"), bilingual=True),
    "json": Format(
        "catalogs.json_file:parse", (".json", ".arb"), recognizer="catalogs.json_file:recognizes"
    ),
    "yaml": Format(
        "catalogs.yaml_file:parse", (".yml", ".yaml"), recognizer="catalogs.yaml_file:recognizes"
    ),
    "properties": Format(
        "catalogs.properties:parse", (".properties",), recognizer="catalogs.properties:recognizes"
    ),
    "android": Format(
        "catalogs.android:parse", (".xml",), sign=rb"(?s)<resources\b.*<(?:string|plurals)[\s-]"
    ),
    "qt": Format(
        "catalogs.qt:parse", (".ts",), bilingual=True, sign=rb"(?s)\A\W*<.*<TS[\s>]|\A\W*<TS[\s>]"
    ),
    "docx": Format("office.docx:parse", (".docx", ".docm", ".dotx"), binary=True),
    "pptx": Format("office.pptx:parse", (".pptx", ".pptm", ".potx", ".ppsx"), binary=True),
    "xlsx": Format("office.xlsx:parse", (".xlsx", ".xlsm", ".xltx"), binary=True),
}
_BY_SUFFIX = {suffix: name for name, each in FORMATS.items() for suffix in each.suffixes}
_START = 2**14
_UTF16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


def format_of(path: Path | None) -> str | None:
    """The format that a file's extension names, unless its content is of another kind."""
    name = _BY_SUFFIX.get(path.suffix.lower()) if path else None
    if path and name and (FORMATS[name].sign or FORMATS[name].recognizer) and path.is_file():
        with contextlib.suppress(OSError), path.open("rb") as stream:
            return name if _fits(FORMATS[name], stream.read(_START), path.name) else None
    return name


def _fits(format: Format, start: bytes, name: str) -> bool:
    """Whether a file that starts so is of a format. A malformed one is for its reader to refuse."""
    if not format.recognizer:
        return bool(re.search(format.sign, start.replace(b"\0", b"")))  # as in UTF-16
    text = start.decode("utf-16" if start.startswith(_UTF16_MARKS) else "utf-8-sig", "replace")
    recognizes = pkgutil.resolve_name(f"iikae.formats.{format.recognizer}")
    return bool(recognizes(text.replace("\0", "").replace("\r", "\n"), name))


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
    return read_content(read_bytes(path), display_name(path), format, encoding, links)


def read_content(
    data: bytes,
    name: str,
    format: str | None = None,
    encoding: str | None = None,
    links: Links | None = None,
) -> Document:
    """The bytes of a file as a document. Its name tells its format, unless that is given."""
    chosen = format_named(format or _BY_SUFFIX.get(PurePath(name).suffix.lower(), "text"))
    if FORMATS[chosen].binary:
        return parse_document(data, chosen, name)
    text = decode(data, name, encoding)
    if not format and text.strip() and not _fits(FORMATS[chosen], data[:_START], name):
        raise InputError(
            f"{name}: this looks like settings, data or code, and not a catalog of messages; "
            f"give --format {chosen} if it is one, or --format text to read it as plain text"
        )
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
