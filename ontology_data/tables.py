"""The project's own lexicon tables: indexed at once, and read row by row on first use."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import attrs

from mapping_rules.rows import RowReader
from mapping_rules.rules import LexicalRule
from nlcs.errors import Origin
from nlcs.kinds import Slot
from nlcs.ontology import Definition
from nlcs.spellings import Spellings

_LATER_WORD = 0.3

Row = tuple[list[str], Path, int]


def rows(paths: Iterable[Path]) -> Iterator[Row]:
    """The fields of each row of some tables, with its file and line."""
    for path in paths:
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
            if line and not line.startswith("#"):
                yield line.split("\t"), path, number


class ConceptTables:
    """Rows of a name, its parents and its restrictions. The folder names the domain."""

    def __init__(self, folder: Path) -> None:
        self._rows = {row[0][0]: row for row in rows(sorted(folder.glob("*/*.tsv")))}

    def domain(self, name: str) -> str | None:
        """The domain of a concept, if it is one of these."""
        return self._rows[name][1].parent.name if name in self._rows else None

    def definition(self, name: str) -> Definition | None:
        if name not in self._rows:
            return None
        (_, parents, *rest), path, line = self._rows[name]
        restrictions = (item[1:].split("=") for item in " ".join(rest).split())
        slots = tuple(Slot(slot, tuple(classes.split(","))) for slot, classes in restrictions)
        return Definition(name, tuple(parents.split(",")), slots, origin=Origin(str(path), line))

    def children(self, name: str) -> list[str]:
        return [child for child, row in self._rows.items() if name in row[0][1].split(",")]

    def names(self) -> Iterable[str]:
        return self._rows


class WordTables:
    """Rows of a concept, a word and its options. A concept's first word is the one written."""

    def __init__(self, folder: Path, reader: RowReader) -> None:
        self._reader = reader
        self._rows = list(rows(sorted(folder.glob("*.tsv"))))
        self._words: dict[str, list[int]] = defaultdict(list)
        self._concepts: dict[str, list[int]] = defaultdict(list)
        self._rules: dict[int, LexicalRule] = {}
        for number, (fields, _, _) in enumerate(self._rows):
            self._concepts[fields[0]].append(number)
            self._words[fields[1]].append(number)

    def by_word(self, word: str) -> Sequence[LexicalRule]:
        return [self._rule(number) for number in self._words.get(word, ())]

    def by_concept(self, concept: str) -> Sequence[LexicalRule]:
        return [self._rule(number) for number in self._concepts.get(concept, ())]

    def continues(self, text: str) -> bool:
        return self._spellings.continues(text)

    @functools.cached_property
    def _spellings(self) -> Spellings:
        return Spellings(self._words)

    def __iter__(self) -> Iterator[LexicalRule]:
        return map(self._rule, range(len(self._rows)))

    def _rule(self, number: int) -> LexicalRule:
        if number not in self._rules:
            (concept, word, options), path, line = self._rows[number]
            rule = self._reader.rule(concept, word, options, Origin(str(path), line))
            if rule.say_cost is not None and self._concepts[concept][0] != number:
                rule = attrs.evolve(rule, say_cost=rule.say_cost + _LATER_WORD)
            self._rules[number] = rule
        return self._rules[number]
