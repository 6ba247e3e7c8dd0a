"""The learned table of a language pair: which words translate each other, and how often none does.

A row is a key, its weight, how `negative` and how `idiomatic` it is (see `Word`), and in the first
language also its equivalents, each with its strength in tenths. The key "in [order]" is that of
"order" after "in". `training/learn_equivalents.py` writes the table.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from nlcs.errors import IikaeError
from ontology_data.languages.spec import language_spec

HEADER = "# iikae equivalents 1"
_SECTION = "\n\n"


class Row(NamedTuple):
    """What the table says of one key."""

    weight: float
    negative: float = 0.0
    idiomatic: float = 0.0
    equivalents: Mapping[str, float] = {}


class Equivalents:
    """The rows of each language. They are parsed on first use. `first` lists the equivalents."""

    def __init__(self, text: str = "") -> None:
        self._lines: dict[str, dict[str, str]] = {}
        for section in text.split(_SECTION)[1:]:
            code, *lines = section.strip("\n").split("\n")
            self._lines[code] = dict(line.split("\t", 1) for line in lines)
        self.first = next(iter(self._lines), "")

    def row(self, code: str, key: str) -> Row | None:
        """The row of a key in a language."""
        line = self._lines[code].get(key) if self._lines else None
        if line is None:
            return None
        weight, negative, idiomatic, listed = f"{line}\t\t\t".split("\t")[:4]
        equivalents = {each[:-1]: (int(each[-1]) + 1) / 10 for each in listed.split()}
        return Row(float(weight), float(negative or 0), float(idiomatic or 0), equivalents)


def contexts(before: str, key: str, after: str) -> tuple[str, str]:
    """The keys of a word beside each of its neighbours."""
    return f"{before} [{key}]", f"[{key}] {after}"


def table_text(rows: Mapping[str, Mapping[str, Row]]) -> str:
    """The file of some rows, by language and key."""
    sections = ("\n".join([code, *_lines(own)]) for code, own in rows.items())
    return _SECTION.join([HEADER, *sections]) + "\n"


def _lines(rows: Mapping[str, Row]) -> Iterator[str]:
    for key, row in sorted(rows.items()):
        rates = (f"{rate:.2f}" if rate else "" for rate in (row.negative, row.idiomatic))
        ranked = sorted(row.equivalents.items(), key=lambda each: (-each[1], each[0]))
        listed = " ".join(f"{word}{max(round(strength * 10), 1) - 1}" for word, strength in ranked)
        yield "\t".join([key, f"{row.weight:.1f}", *rates, listed]).rstrip("\t")


def table_path(first: str, second: str) -> Path:
    """Where the table of a pair is."""
    return language_spec(second).weights / f"equivalents-{first}.tsv"


@functools.cache
def load_equivalents(pair: frozenset[str]) -> Equivalents:
    """The table of a pair of languages. It is empty if the pair has none."""
    paths = (table_path(one, other) for one in sorted(pair) for other in pair - {one})
    for path in filter(Path.exists, paths):
        text = path.read_text(encoding="utf-8")
        if not text.startswith(f"{HEADER}\n"):
            raise IikaeError(f"{path}: this is not a table of equivalents of this release")
        return Equivalents(text)
    return Equivalents()
