"""Read what users bring."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

from nlcs.errors import InputError


def read_text(path: Path | None, encoding: str | None = None) -> str:
    """The text of a file, or of standard input for None."""
    name = str(path or "standard input")
    try:
        data = path.read_bytes() if path else sys.stdin.buffer.read()
        return data.decode(encoding or "utf-8-sig").replace("\r\n", "\n")
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from None
    except (UnicodeError, LookupError) as error:
        raise InputError(f"{name}: {error}; name the encoding with --encoding") from None


def read_lines(path: Path | None, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file, or of standard input for None, without their ends."""
    text = read_text(path, encoding)
    return iter(text.removesuffix("\n").split("\n") if text else ())
