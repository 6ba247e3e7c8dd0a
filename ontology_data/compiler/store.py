"""The rows of the lexicon, and the SQLite file that holds them."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

_SCHEMA = """
PRAGMA journal_mode = OFF;
CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID;
CREATE TABLE concepts (name TEXT PRIMARY KEY, parents TEXT, gloss TEXT) WITHOUT ROWID;
CREATE TABLE words (
    language TEXT, word TEXT, concept TEXT, options TEXT, read_cost REAL, say_cost REAL,
    PRIMARY KEY (concept, language, word, options)
) WITHOUT ROWID;
"""
# With every column in it, the rows of a word are read from one page.
_INDEX = """
CREATE INDEX words_by_word ON words (language, word, concept, options, read_cost, say_cost)
"""
_GLOSS_LENGTH = 60

Cost = float | None
Row = tuple[str, str, str, str]  # concept, language, word, options


class Lexicon:
    """Collects concepts and words. Only concepts that have a word, or descendants, are written."""

    def __init__(self) -> None:
        self.concepts: dict[str, tuple[str, str]] = {}
        self.words: dict[Row, tuple[Cost, Cost]] = {}

    def define(self, name: str, parent: str, gloss: str) -> None:
        if len(gloss) > _GLOSS_LENGTH:
            gloss = gloss[:_GLOSS_LENGTH].rsplit(" ", 1)[0] + "…"
        self.concepts[name] = parent, gloss

    def add(
        self,
        language: str,
        word: str,
        concept: str,
        options: str,
        *,
        read: Cost = None,
        say: Cost = None,
    ) -> None:
        """Add a row, or lower the costs of the same row added before."""
        key = concept, language, word, options
        old_read, old_say = self.words.get(key, (None, None))
        self.words[key] = _lower(old_read, read), _lower(old_say, say)

    def demote(self, rows: list[Row], cost: float) -> None:
        for row in rows:
            read, say = self.words[row]
            self.words[row] = None if read is None else round(read + cost, 1), say

    def write(self, target: Path, fingerprint: str) -> None:
        draft = target.with_name(f"{target.name}.{os.getpid()}.tmp")
        draft.unlink(missing_ok=True)
        try:
            with closing(sqlite3.connect(draft)) as db:
                db.executescript(_SCHEMA)
                db.execute("INSERT INTO meta VALUES ('compiler', ?)", (fingerprint,))
                db.executemany("INSERT INTO concepts VALUES (?, ?, ?)", self._concept_rows())
                db.executemany(
                    "INSERT INTO words (concept, language, word, options, read_cost, say_cost)"
                    " VALUES (?, ?, ?, ?, ?, ?)",
                    (row + self.words[row] for row in sorted(self.words, key="\0".join)),
                )
                db.execute(_INDEX)
                db.commit()
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)

    def _concept_rows(self) -> Iterator[tuple[str, str, str]]:
        used: set[str] = set()
        for name, *_ in self.words:
            while name in self.concepts and name not in used:
                used.add(name)
                name = self.concepts[name][0]
        return ((name, *self.concepts[name]) for name in sorted(used))


def _lower(old: Cost, new: Cost) -> Cost:
    if new is None:
        return old
    return round(new, 1) if old is None else min(old, round(new, 1))


def open_read_only(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)


def stored_fingerprint(path: Path) -> str | None:
    """The hash of the compiler that wrote `path`, or None for a missing or damaged file."""
    try:
        with closing(open_read_only(path)) as db:
            row = db.execute("SELECT value FROM meta WHERE key = 'compiler'").fetchone()
    except sqlite3.Error:
        return None
    return str(row[0]) if row else None
