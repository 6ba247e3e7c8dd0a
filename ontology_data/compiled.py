"""The compiled lexicon: concepts and words that come to life from SQLite on first use."""

from __future__ import annotations

import os
import sqlite3
import threading
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import attrs

from mapping_rules.rows import RowReader
from mapping_rules.rules import LexicalRule
from nlcs.errors import IikaeError, Origin
from nlcs.ontology import Definition

# A compiled sense is less sure than one of our own.
_COMPILED = 1.0
_ORIGIN = Origin("compiled lexicon", 1)
_NEXT_WORD = "SELECT word FROM words WHERE language = ? AND word > ? ORDER BY word LIMIT 1"
_WORDS = "SELECT concept, word, options, read_cost, say_cost FROM words WHERE language = ? AND "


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


@attrs.frozen
class CompiledWords:
    """One language's words in the database."""

    lexicon: CompiledLexicon
    language: str
    reader: RowReader

    def by_word(self, word: str) -> Sequence[LexicalRule]:
        return self._rules("word = ?", word)

    def by_concept(self, concept: str) -> Sequence[LexicalRule]:
        return self._rules("concept = ?", concept)

    def continues(self, text: str) -> bool:
        following = self.lexicon.query(_NEXT_WORD, self.language, text)
        return bool(following) and following[0][0].startswith(text)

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
