"""The `[tool.iikae.check]` table of `pyproject.toml`."""

from __future__ import annotations

import tomllib
from pathlib import Path

import attrs

from iikae.formats.files import read_text
from iikae.review.checking.findings import known_codes
from nlcs.errors import InputError

_LIMITS = {"max-words": "most_words", "max-nouns": "most_nouns"}


@attrs.frozen
class Settings:
    """The rules that are switched off, and limits in place of each language's own."""

    ignore: frozenset[str] = frozenset()
    most_words: int | None = None
    most_nouns: int | None = None


def find_settings(*folders: Path) -> Settings:
    """The settings of the nearest `pyproject.toml` that has any, in some folders or above them."""
    for each in (up for f in map(Path.resolve, folders) for up in (f, *f.parents)):
        path = each / "pyproject.toml"
        if path.is_file() and (table := _table(path)) is not None:
            return _settings(table, f"{path}: [tool.iikae.check]")
    return Settings()


def _table(path: Path) -> object:
    try:
        table: object = tomllib.loads(read_text(path, "utf-8"))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: {error}") from None
    for name in ("tool", "iikae", "check"):
        table = table.get(name) if isinstance(table, dict) else None
    return table


def _settings(table: object, where: str) -> Settings:
    if not isinstance(table, dict):
        raise InputError(f"{where} must be a table")
    for key in sorted(table.keys() - {"ignore", *_LIMITS}):
        raise InputError(f"{where}: unknown key {key!r}; use ignore, {' or '.join(_LIMITS)}")
    ignore = table.get("ignore", [])
    if not isinstance(ignore, list) or not all(isinstance(code, str) for code in ignore):
        raise InputError(f"{where}: ignore must be a list of rule names")
    for key in _LIMITS:
        if key in table and (type(table[key]) is not int or table[key] < 1):
            raise InputError(f"{where}: {key} must be a whole number above 0")
    limits = {field: table.get(key) for key, field in _LIMITS.items()}
    return Settings(known_codes(ignore, where), **limits)
