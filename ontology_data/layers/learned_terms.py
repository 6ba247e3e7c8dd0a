"""The shipped terms: tables like the lexicon's own, which rank just below it."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import attrs

from nlcs.concepts.ontology import Definition
from ontology_data.layers.tables import ConceptTables

CONCEPTS = Path(__file__).resolve().parent / "learned"
# Within the folder of a language.
COUNTS = Path("learned")
WORDS = COUNTS / "terms"
_ANY_PARENT = ("*abstract-object",)


class TermConcepts(ConceptTables):
    """The concepts of the terms. A parent that has left the lexicon since is ignored."""

    def __init__(self, folder: Path, known: Callable[[str], bool]) -> None:
        super().__init__(folder)
        self._known = known

    def definition(self, name: str) -> Definition | None:
        found = super().definition(name)
        if found is None or all(map(self._known, found.parents)):
            return found
        return attrs.evolve(found, parents=_ANY_PARENT)
