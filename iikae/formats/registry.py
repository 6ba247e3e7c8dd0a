"""Choose a file's format, and read it. A format's library loads on first use."""

from __future__ import annotations

import importlib
from pathlib import Path

from iikae.formats.files import display_name, read_text
from iikae.formats.inline import LimitError
from iikae.formats.model import Document
from nlcs.errors import InputError

# Each format is a module of this package with a function `parse`.
FORMATS = {
    "text": (".txt", ".text"),
    "markdown": (".md", ".markdown", ".mdown", ".mkd"),
    "html": (".html", ".htm", ".xhtml"),
    "po": (".po", ".pot"),
    "xliff": (".xlf", ".xliff"),
}
_BY_SUFFIX = {suffix: name for name, suffixes in FORMATS.items() for suffix in suffixes}


def format_of(path: Path | None) -> str | None:
    """The format that a file's extension names."""
    return _BY_SUFFIX.get(path.suffix.lower()) if path else None


def format_named(name: str) -> str:
    """A format by its name or one of its extensions."""
    found = name.lower() if name.lower() in FORMATS else _BY_SUFFIX.get(f".{name.lower()}")
    if found is None:
        raise InputError(f"unknown format {name!r}; use {', '.join(FORMATS)}")
    return found


def read_document(
    path: Path | None, format: str | None = None, encoding: str | None = None
) -> Document:
    """A file, or standard input for None. With no known extension, it is plain text."""
    chosen = format_named(format or format_of(path) or "text")
    return parse_document(read_text(path, encoding), chosen, display_name(path))


def parse_document(text: str, format: str, name: str = "text") -> Document:
    """The text of a file as a document. `name` is for messages.

    >>> [each.text for each in parse_document("# Usage\\n\\nRun `ls` *now*.", "md").segments]
    ['Usage', 'Run `ls` now.']
    """
    module = importlib.import_module(f"iikae.formats.{format_named(format)}")
    try:
        document: Document = module.parse(text, name)
    except LimitError as error:
        raise InputError(f"{name}:{error}") from None
    return document
