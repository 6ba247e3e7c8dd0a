"""The project's own lexicon tables: indexed by the build, and read row by row on first use."""

from __future__ import annotations

import functools
import itertools
import math
import os
from array import array
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Final, TypeVar

from mapping_rules.rows import RowReader
from mapping_rules.rules import LexicalRule
from nlcs.concepts.kinds import Slot
from nlcs.concepts.ontology import Definition
from nlcs.errors import NotationError, Origin
from nlcs.syntax.spellings import Spellings
from ontology_data.layers import snapshots

_LATER_WORD: Final = 0.3
# The columns that rank a row among the words of its concept, and among the senses of its word.
WORD_RANK: Final = 3
SENSE_RANK: Final = 4

Row = tuple[list[str], Path, int]
Index = TypeVar("Index")


def rows(paths: Iterable[Path]) -> Iterator[Row]:
    """The fields of each row of some tables, with its file and line."""
    for path in paths:
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
            if line and not line.startswith("#"):
                yield line.split("\t"), path, number


def ranked(listed: Iterable[Row], column: int) -> list[Row]:
    """Rows by the rank in a column. Those that have none come last, in the order given."""

    def rank(row: Row) -> float:
        fields, path, line = row
        try:
            return float(fields[column]) if column < len(fields) and fields[column] else math.inf
        except ValueError:
            raise NotationError(Origin(str(path), line), f"{fields[column]} is no rank") from None

    return sorted(listed, key=rank)


class _Packed:
    """Texts by key, kept in a few large pieces, which load far sooner than a dictionary."""

    def __init__(self, texts: dict[str, str]) -> None:
        encoded = [text.encode() for text in texts.values()]
        self._keys, self._data = "\n".join(texts), b"".join(encoded)
        self._starts = array("I", itertools.accumulate(map(len, encoded), initial=0))

    @functools.cached_property
    def numbers(self) -> dict[str, int]:
        """The position of each key."""
        return dict(zip(self._keys.split("\n"), range(len(self._starts) - 1), strict=False))

    def get(self, key: str) -> str | None:
        """The text of a key."""
        at = self.numbers.get(key)
        return None if at is None else self._data[self._starts[at] : self._starts[at + 1]].decode()


def _concept_rows(paths: list[Path]) -> _Packed:
    """Each concept's domain, file and line, with the rest of its row."""
    domains = {path: f"{path.parent.name}\t{path.name}" for path in paths}
    return _Packed(
        {
            fields[0]: "\t".join([domains[path], str(line), *fields[1:]])
            for fields, path, line in rows(paths)
        }
    )


def _word_rows(folder: Path, paths: list[Path]) -> tuple[_Packed, _Packed]:
    """The rows of each word and of each concept, by rank.

    A row comes after its file, its line, and a mark unless it is its concept's first.
    """
    listed = list(rows(paths))
    names = {path: str(path.relative_to(folder)) for path in paths}
    words: dict[str, str] = {}
    concepts: dict[str, str] = {}
    texts: dict[tuple[Path, int], str] = {}
    for fields, path, line in ranked(listed, WORD_RANK):
        concept = fields[0]
        mark = "+" if concept in concepts else ""
        row = texts[path, line] = "\t".join([names[path], str(line), mark, *fields[:WORD_RANK]])
        concepts[concept] = f"{concepts[concept]}\n{row}" if mark else row
    for fields, path, line in ranked(listed, SENSE_RANK):
        word, row = fields[1], texts[path, line]
        words[word] = f"{words[word]}\n{row}" if word in words else row
    return _Packed({word: words[word] for word in sorted(words)}), _Packed(concepts)


def _indexed(folder: Path, pattern: str, index: Callable[[list[Path]], Index]) -> Index:
    paths = sorted(folder.glob(pattern))
    name = "-".join(folder.parts[len(snapshots.INSTALLED.parts) + 1 :])
    code = snapshots.INSTALLED / "ontology_data" / "layers" / "tables.py"
    return snapshots.snapshot(name, [*paths, code], lambda: index(paths))


class ConceptTables:
    """Rows of a name, its parents and its restrictions. The folder names the domain."""

    def __init__(self, folder: Path) -> None:
        self._folder = str(folder)
        self._rows = _indexed(folder, "*/*.tsv", _concept_rows)

    def domain(self, name: str) -> str | None:
        """The domain of a concept, if it is one of these."""
        row = self._rows.get(name)
        return None if row is None else row[: row.find("\t")]

    def definition(self, name: str) -> Definition | None:
        row = self._rows.get(name)
        if row is None:
            return None
        domain, file, line, parents, *rest = row.split("\t")
        slots = []
        for item in " ".join(rest).split():
            slot, classes = item[1:].split("=")
            slots.append(Slot(slot, tuple(classes.split(","))))
        origin = Origin(f"{self._folder}{os.sep}{domain}{os.sep}{file}", int(line))
        return Definition(name, tuple(parents.split(",")), tuple(slots), origin=origin)

    def children(self, name: str) -> list[str]:
        return self._children.get(name, [])

    @functools.cached_property
    def _children(self) -> dict[str, list[str]]:
        children: dict[str, list[str]] = {}
        for child in self.names():
            for parent in (self._rows.get(child) or "").split("\t")[3].split(","):
                children.setdefault(parent, []).append(child)
        return children

    def names(self) -> Iterable[str]:
        return self._rows.numbers


class WordTables:
    """Rows of a concept, a word, its options and its ranks. A concept's first word is written."""

    def __init__(self, folder: Path, reader: RowReader) -> None:
        self._reader, self._folder = reader, str(folder)
        self._words, self._concepts = _indexed(
            folder, "**/*.tsv", functools.partial(_word_rows, folder)
        )
        self._rules: dict[str, LexicalRule] = {}

    def by_word(self, word: str) -> list[LexicalRule]:
        return self._read(self._words.get(word)) if word in self._words.numbers else []

    def by_concept(self, concept: str) -> list[LexicalRule]:
        return self._read(self._concepts.get(concept))

    def continues(self, text: str) -> bool:
        return self._spellings.continues(text)

    @functools.cached_property
    def _spellings(self) -> Spellings:
        return Spellings(self._words.numbers)

    def __iter__(self) -> Iterator[LexicalRule]:
        return iter(
            [rule for concept in self._concepts.numbers for rule in self.by_concept(concept)]
        )

    def _read(self, lines: str | None) -> list[LexicalRule]:
        return [] if lines is None else [self._rule(row) for row in lines.split("\n")]

    def _rule(self, row: str) -> LexicalRule:
        rule = self._rules.get(row)
        if rule is None:
            file, line, later, concept, word, options = row.split("\t")
            origin = Origin(f"{self._folder}{os.sep}{file}", int(line))
            rule = self._reader.rule(concept, word, options, origin)
            if later and rule.say_cost is not None:
                rule.say_cost += _LATER_WORD
            self._rules[row] = rule
        return rule
