"""The shipped terms: tables like the lexicon's own, which add to its senses and hide none."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import attrs

from nlcs.concepts.kinds import Slot
from nlcs.concepts.ontology import Definition
from ontology_data.layers.tables import ConceptTables, WordTables

CONCEPTS = Path(__file__).resolve().parent / "learned"
# Within the folder of a language.
COUNTS = Path("learned")
WORDS = COUNTS / "terms"
_ANY_PARENT = ("*abstract-object",)


class TermWords(WordTables):
    """The words of the terms, and the learned senses of other words."""


class TermConcepts(ConceptTables):
    """The concepts of the terms. The slots of a row hold values, and not restrictions.

    A parent or a value that has left the lexicon since is ignored.
    """

    def __init__(self, folder: Path, known: Callable[[str], bool]) -> None:
        super().__init__(folder)
        self._known = known

    def definition(self, name: str) -> Definition | None:
        found = super().definition(name)
        if found is None:
            return None
        if not all(map(self._known, found.parents)):
            return attrs.evolve(found, parents=_ANY_PARENT, slots=())
        named = ((slot.name, map(str, slot.sem)) for slot in found.slots)
        slots = (Slot(slot, values=tuple(filter(self._known, names))) for slot, names in named)
        return attrs.evolve(found, slots=tuple(slots))
