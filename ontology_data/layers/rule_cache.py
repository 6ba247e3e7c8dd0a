"""A cache of large rule files, already parsed. It is only ever a short cut."""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
import tempfile
import zlib
from pathlib import Path
from typing import Any

from nlcs.concepts.forms import Form, Symbol, read_forms
from nlcs.errors import Origin

# A smaller file is parsed about as fast as its cache is read.
SMALLEST_CACHED = 50_000
_VERSION = 1


def cached_forms(text: str, file: str) -> list[Form]:
    """The forms of a rule file. An entry holds for one exact text, so an edit replaces it."""
    if len(text) < SMALLEST_CACHED:
        return read_forms(text, file)
    fingerprint = f"{_VERSION} {_digest(text)}"
    with contextlib.suppress(OSError, ValueError, TypeError, RuntimeError, zlib.error):
        # The checksum of zlib notices damage, and JSON can run no code.
        stored, forms = json.loads(zlib.decompress(_entry(file).read_bytes()))
        if stored == fingerprint:
            return [_form(each, file) for each in forms]
    parsed = read_forms(text, file)
    with contextlib.suppress(OSError, RuntimeError):
        _store(
            _entry(file),
            zlib.compress(json.dumps([fingerprint, [*map(_plain, parsed)]]).encode(), 1),
        )
    return parsed


def _entry(file: str) -> Path:
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "iikae"
    return folder / f"{_digest(str(Path(file).resolve()))}.rules"


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()


def _store(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as draft:
        draft.write(data)
    Path(draft.name).replace(path)


def _plain(item: Form | Symbol) -> list[Any]:
    body = [*map(_plain, item)] if isinstance(item, Form) else item
    return [item.origin.line, item.origin.column, isinstance(item, Symbol) and item.quoted, body]


def _form(plain: list[Any], file: str) -> Form:
    form = Form()
    form.origin = Origin(file, plain[0], plain[1])
    for each in plain[3]:
        line, column, quoted, body = each
        if isinstance(body, str):
            symbol = Symbol(body)
            symbol.origin, symbol.quoted = Origin(file, line, column), quoted
            form.append(symbol)
        else:
            form.append(_form(each, file))
    return form
