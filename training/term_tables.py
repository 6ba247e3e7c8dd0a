"""The tables of the shipped terms. A concept that they have ever held stays in them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from iikae.project.learning.terms import Term
from ontology_data.languages.spec import sources
from ontology_data.layers import learned_terms
from ontology_data.layers.tables import rows

# New concepts that are read; further senses of words; concepts that are no longer read.
TERMS, SENSES, RETIRED = "terms.tsv", "senses.tsv", "retired.tsv"


class TermTables(NamedTuple):
    """The folder of the concepts, and that of each language's words."""

    concepts: Path
    words: Mapping[str, Path]

    @classmethod
    def shipped(cls) -> "TermTables":
        words = {code: spec.folder / learned_terms.WORDS for code, spec in sources().items()}
        return cls(learned_terms.CONCEPTS, words)

    def names(self) -> dict[tuple[str, ...], str]:
        """The name of each concept, by its words."""
        spellings = [
            {name: word for (name, word, *_), _, _ in rows(self._own_words(folder))}
            for folder in self.words.values()
        ]
        names = set.intersection(*map(set, spellings))
        return {tuple(each[name] for each in spellings): name for name in sorted(names)}

    def replace(self, terms: Sequence[Term]) -> None:
        """Write terms. Users may have stored the others, which keep their words to be written."""
        tables: dict[Path, list[Sequence[str]]] = defaultdict(list)
        for term in sorted(terms, key=lambda term: term.name):
            if term.parent:
                tables[self.concepts / term.domain / TERMS].append(_concept_row(term))
            for code, folder in self.words.items():
                tables[folder / (TERMS if term.parent else SENSES)] += term.rows(code)
        current = {term.name for term in terms}
        for fields, path, _ in rows(sorted(self.concepts.glob("*/*.tsv"))):
            if fields[0] not in current:
                tables[path.with_name(RETIRED)].append(fields)
        for folder in self.words.values():
            for (name, word, options), _, _ in rows(self._own_words(folder)):
                if name not in current:
                    written = " ".join(dict.fromkeys([*options.split(), "learned", "say"]))
                    tables[folder / RETIRED].append((name, word, written))
        earlier = [*self.concepts.glob("*/*.tsv")]
        earlier += [path for folder in self.words.values() for path in folder.glob("*.tsv")]
        for path, table in tables.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            lines = ("\t".join(row) + "\n" for row in sorted(table, key=lambda row: row[0]))
            path.write_bytes("".join(lines).encode())
        for path in set(earlier) - tables.keys():
            path.unlink()

    @staticmethod
    def _own_words(folder: Path) -> list[Path]:
        return [path for path in (folder / TERMS, folder / RETIRED) if path.exists()]


def _concept_row(term: Term) -> list[str]:
    values = defaultdict(list)
    for slot, filler in term.values:
        values[slot].append(filler)
    slots = " ".join(f":{slot}={','.join(fillers)}" for slot, fillers in values.items())
    return [term.name, term.parent, slots] if slots else [term.name, term.parent]
