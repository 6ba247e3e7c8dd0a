"""Glossaries: a user's terms, as concepts and mapping rules that always win."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import attrs

from iikae.formats.files import display_name
from iikae.project.glossary.layer import TermConcepts, TermWords
from iikae.project.glossary.matching import TermMorphology
from iikae.project.glossary.reader import Entry, read_glossary
from iikae.project.glossary.terms import Glossary
from nlcs.concepts.ontology import Ontology
from ontology_data.languages.spec import sources
from ontology_data.layers.knowledge import Knowledge

__all__ = ["read_terms", "with_terms"]

_log = logging.getLogger("iikae.glossary")


def read_terms(paths: Iterable[Path]) -> tuple[Entry, ...]:
    """The entries of glossaries. Skipped rows and files with no terms are logged as warnings."""
    entries: list[Entry] = []
    for path in paths:
        own = list(read_glossary(path, _log.warning))
        if not own:
            _log.warning(f"{display_name(path)}: the glossary has no terms")
        entries += own
    return tuple(entries)


def with_terms(
    knowledge: Knowledge, entries: Sequence[Entry], warn: Callable[[str], None]
) -> Knowledge:
    """Knowledge under a layer of terms. `warn` hears of conflicts."""
    glossary = Glossary(entries, knowledge)
    for conflict in glossary.conflicts():
        warn(conflict)
    ontology = Ontology(knowledge.ontology, TermConcepts(glossary))
    rules = {code: each.extended(binding=True) for code, each in knowledge.rules.items()}
    for code, each in rules.items():
        each.lower_layers.insert(0, TermWords(glossary, code))
        each.binding += 1
    morphologies = {code: TermMorphology(glossary, spec) for code, spec in sources().items()}
    return attrs.evolve(knowledge, ontology=ontology, rules=rules, morphologies=morphologies)
