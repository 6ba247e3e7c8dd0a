"""The compiled lexicon: concepts and words that come to life from SQLite on first use."""

from __future__ import annotations

import os
import sqlite3
import threading
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Final

from mapping_rules.rows import RowReader
from mapping_rules.rules import LexicalRule
from nlcs.concepts.ontology import Definition
from nlcs.errors import IikaeError, Origin
from nlcs.syntax.spellings import SortedLines
from ontology_data.layers.snapshots import short_cut

# A compiled sense is less sure than one of our own.
_COMPILED: Final = 1.0
_ORIGIN: Final = Origin("compiled lexicon", 1)
_NEXT_WORD: Final = "SELECT word FROM words WHERE language = ? AND word > ? ORDER BY word LIMIT 1"
_ALL: Final = "SELECT DISTINCT word FROM words WHERE language = ? ORDER BY word"
_WORDS: Final = (
    "SELECT concept, word, options, read_cost, say_cost FROM words WHERE language = ? AND "
)


class CompiledLexicon:
    """The database, with a connection for each thread and process."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._local = threading.local()

    def query(self, sql: str, *values: str) -> list[Any]:
        """The rows of a query."""
        if getattr(self._local, "process", None) != os.getpid():
            if not self._path.exists():
                raise IikaeError(f"{self._path} is missing: install the package to compile it")
            self._local.database = sqlite3.connect(f"{self._path.as_uri()}?immutable=1", uri=True)
            self._local.process = os.getpid()
        try:
            return list(self._local.database.execute(sql, values))
        except UnicodeEncodeError:
            return []

    def definition(self, name: str) -> Definition | None:
        for parents, gloss in self.query(
            "SELECT parents, gloss FROM concepts WHERE name = ?", name
        ):
            return Definition(name, tuple(parents.split()), gloss=gloss)
        return None

    def children(self, name: str) -> list[str]:
        return [row[0] for row in self.query("SELECT name FROM concepts WHERE parents = ?", name)]

    def names(self) -> Iterable[str]:
        return [row[0] for row in self.query("SELECT name FROM concepts")]


class CompiledWords:
    """One language's words in the database.

    Most of what a parser asks for is no word. The build's list of spellings spares those queries.
    """

    def __init__(self, lexicon: CompiledLexicon, language: str, reader: RowReader) -> None:
        self.lexicon, self.language, self.reader = lexicon, language, reader
        self._spellings: SortedLines | None = None
        self._is_loaded = False

    def by_word(self, word: str) -> list[LexicalRule]:
        spellings = self._listed()
        return self._rules("word = ?", word) if spellings is None or spellings.has(word) else []

    def by_concept(self, concept: str) -> list[LexicalRule]:
        return self._rules("concept = ?", concept)

    def continues(self, text: str) -> bool:
        spellings = self._listed()
        if spellings is not None:
            return spellings.continues(text)
        following = self.lexicon.query(_NEXT_WORD, self.language, text)
        return bool(following) and following[0][0].startswith(text)

    def _listed(self) -> SortedLines | None:
        if not self._is_loaded:
            version = str(self.lexicon.query("SELECT value FROM meta"))
            lines = short_cut(f"{self.language}-spellings", version, self._list)
            self._spellings = None if lines is None else SortedLines(lines)
            self._is_loaded = True
        return self._spellings

    def _list(self) -> bytes:
        return "".join([row[0] + "\n" for row in self.lexicon.query(_ALL, self.language)]).encode()

    def _rules(self, condition: str, value: str) -> list[LexicalRule]:
        rules = []
        for concept, word, options, read, say in self.lexicon.query(
            _WORDS + condition, self.language, value
        ):
            rule = self.reader.rule(concept, word, options, _ORIGIN)
            rule.read_cost = None if read is None else read + _COMPILED
            rule.say_cost = None if say is None else say + _COMPILED
            rule.compiled = True
            rules.append(rule)
        return rules
