"""Counts learned from text: in a named table, how often a key had each outcome."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from nlcs.concepts.forms import Form
from nlcs.errors import NotationError
from nlcs.memo import Memo
from nlcs.syntax.spellings import SortedLines

Row = dict[str, float]

_CACHED_ROWS: Final = 10_000
_NO_ROW: Final[Row] = {}


class Counts:
    """Counts held in memory. A key is a few words or concept names, joined by spaces."""

    def __init__(self) -> None:
        self.tables: dict[str, dict[str, dict[str, float]]] = defaultdict(dict)

    def add(self, table: str, key: str, outcome: str, count: float = 1.0) -> None:
        """Count an outcome."""
        row = self.tables[table].setdefault(key, {})
        row[outcome] = row.get(outcome, 0.0) + count

    def row(self, table: str, key: str) -> Row:
        """The outcomes of a key, with their counts."""
        return self.tables[table].get(key, _NO_ROW) if table in self.tables else _NO_ROW

    def copy(self) -> Counts:
        """The same counts, to add to."""
        copied = Counts()
        for table, rows in self.tables.items():
            copied.tables[table] = {key: dict(row) for key, row in rows.items()}
        return copied

    def rounded(self, table: str) -> Iterator[tuple[str, list[tuple[str, int]]]]:
        """The rows of a table in order, in whole numbers, each with its commonest outcome first."""
        for key, row in sorted(self.tables[table].items()):
            whole = Counter({outcome: round(count) for outcome, count in sorted(row.items())})
            if +whole:
                yield key, (+whole).most_common()


class _Table:
    def __init__(self, path: Path) -> None:
        data = path.read_bytes() if path.exists() else b""
        # Git may have given the file the line ends of Windows.
        self._lines = SortedLines(data.replace(b"\r", b"") if data.endswith(b"\r\n") else data)
        self._rows: Memo[str, Row] = Memo(_CACHED_ROWS)

    def row(self, key: str) -> Row:
        row = self._rows.get(key)
        if row is None:
            line = self._lines.rest(key + "\t")
            fields = [] if line is None else line.split("\t")
            row = {fields[at]: float(fields[at + 1]) for at in range(0, len(fields), 2)}
            self._rows.put(key, row or _NO_ROW)
        return row


class CountTables:
    """The shipped counts: a sorted file for each table, which is read on first use."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._tables: dict[str, _Table] = {}

    def row(self, table: str, key: str) -> Row:
        """The outcomes of a key, with their counts."""
        found = self._tables.get(table)
        if found is None:
            found = self._tables[table] = _Table(self._folder / f"{table}.tsv")
        return found.row(key)

    def write(self, counts: Counts) -> None:
        """Replace each table that the counts have."""
        self._folder.mkdir(parents=True, exist_ok=True)
        for table in counts.tables:
            lines = sorted(
                "\t".join([key, *(f"{outcome}\t{count}" for outcome, count in row)]) + "\n"
                for key, row in counts.rounded(table)
            )
            (self._folder / f"{table}.tsv").write_bytes("".join(lines).encode())


def read_counts(form: Form, counts: Counts) -> None:
    """Read `(emap-counts TABLE (KEY OUTCOME COUNT ...) ...)` into some counts."""
    table = form.symbol(1, "the name of a table")
    for row in form.forms(2, "a key with its outcomes and counts"):
        key = row.symbol(0, "a key")
        for at in range(1, len(row), 2):
            outcome, count = row.symbol(at, "an outcome"), row.symbol(at + 1, "a count")
            if not re.fullmatch("[1-9][0-9]{0,11}", count):
                raise NotationError(count.origin, f"expected a count from 1 up, not {count}")
            counts.add(str(table), str(key), str(outcome), int(count))
