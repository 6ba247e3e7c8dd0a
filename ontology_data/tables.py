"""The project's own lexicon tables: indexed by the build, and read row by row on first use."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Final, TypeVar

from mapping_rules.rows import RowReader
from mapping_rules.rules import LexicalRule
from nlcs.errors import Origin
from nlcs.kinds import Slot
from nlcs.ontology import Definition
from nlcs.spellings import Spellings
from ontology_data import snapshots

_LATER_WORD: Final = 0.3

Row = tuple[list[str], Path, int]
Index = TypeVar("Index")


def rows(paths: Iterable[Path]) -> Iterator[Row]:
    """The fields of each row of some tables, with its file and line."""
    for path in paths:
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
            if line and not line.startswith("#"):
                yield line.split("\t"), path, number


def _concept_rows(paths: list[Path]) -> dict[str, str]:
    """Each concept's domain, file and line, with the rest of its row."""
    domains = {path: f"{path.parent.name}\t{path.name}" for path in paths}
    return {
        fields[0]: "\t".join([domains[path], str(line), *fields[1:]])
        for fields, path, line in rows(paths)
    }


def _word_rows(paths: list[Path]) -> tuple[dict[str, str], dict[str, str]]:
    """The rows of each word and of each concept, in one string apiece, which loads quickly.

    A row comes after its file, its line, and a mark if an earlier row has the same concept.
    """
    words: dict[str, str] = {}
    concepts: dict[str, str] = {}
    names = {path: path.name for path in paths}
    for fields, path, line in rows(paths):
        concept, word = fields[0], fields[1]
        row = "\t".join([names[path], str(line), "+" if concept in concepts else "", *fields])
        words[word] = f"{words[word]}\n{row}" if word in words else row
        concepts[concept] = f"{concepts[concept]}\n{row}" if concept in concepts else row
    return {word: words[word] for word in sorted(words)}, concepts


def _indexed(folder: Path, pattern: str, index: Callable[[list[Path]], Index]) -> Index:
    paths = sorted(folder.glob(pattern))
    name = "-".join(folder.parts[len(snapshots.INSTALLED.parts) + 1 :])
    code = snapshots.INSTALLED / "ontology_data" / "tables.py"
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
        if name not in self._rows:
            return None
        domain, file, line, parents, *rest = self._rows[name].split("\t")
        slots = []
        for item in " ".join(rest).split():
            slot, classes = item[1:].split("=")
            slots.append(Slot(slot, tuple(classes.split(","))))
        origin = Origin(f"{self._folder}{os.sep}{domain}{os.sep}{file}", int(line))
        return Definition(name, tuple(parents.split(",")), tuple(slots), origin=origin)

    def children(self, name: str) -> list[str]:
        return [child for child, row in self._rows.items() if name in row.split("\t")[3].split(",")]

    def names(self) -> Iterable[str]:
        return self._rows


class WordTables:
    """Rows of a concept, a word and its options. A concept's first word is the one written."""

    def __init__(self, folder: Path, reader: RowReader) -> None:
        self._reader, self._folder = reader, str(folder)
        self._words, self._concepts = _indexed(folder, "*.tsv", _word_rows)
        self._rules: dict[str, LexicalRule] = {}
        self._spellings: Spellings | None = None

    def by_word(self, word: str) -> list[LexicalRule]:
        return self._read(self._words.get(word))

    def by_concept(self, concept: str) -> list[LexicalRule]:
        return self._read(self._concepts.get(concept))

    def continues(self, text: str) -> bool:
        if self._spellings is None:
            self._spellings = Spellings(self._words)
        return self._spellings.continues(text)

    def __iter__(self) -> Iterator[LexicalRule]:
        return iter([rule for concept in self._concepts for rule in self.by_concept(concept)])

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
