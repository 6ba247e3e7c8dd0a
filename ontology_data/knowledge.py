"""All that a translator knows, in layers: the user's, our own, and the compiled."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Iterable, Mapping
from pathlib import Path

import attrs

from mapping_rules.rows import RowReader
from mapping_rules.ruleset import RuleSet
from nlcs.concept import Concept
from nlcs.errors import NotationError
from nlcs.forms import read_forms
from nlcs.ontology import Definition, Ontology
from ontology_data.compiled import CompiledLexicon, CompiledWords
from ontology_data.counts import CountTables
from ontology_data.language import languages
from ontology_data.preferences import Preferences
from ontology_data.rule_files import RuleLoader
from ontology_data.tables import ConceptTables, WordTables
from ontology_data.upper import events, literals, objects, roles, values
from paraphrase.rules import RuleBook

_FOLDER = Path(__file__).resolve().parent


@attrs.frozen(eq=False)
class Knowledge:
    """An ontology, with paraphrase rules and each language's mapping rules and preferences."""

    ontology: Ontology
    book: RuleBook
    rules: Mapping[str, RuleSet]
    preferences: Mapping[str, Preferences]

    def extended(
        self, texts: Iterable[tuple[str, str]] = (), classes: Iterable[type[Concept]] = ()
    ) -> Knowledge:
        """This knowledge under a layer of Python classes and of rule files, as name and text.

        A faulty file raises `NotationError`. Either way, this object stays as it is.
        """
        upper, faults = self.drafted(texts, classes)
        if faults:
            raise faults[0]
        return upper

    def drafted(
        self, texts: Iterable[tuple[str, str]], classes: Iterable[type[Concept]] = ()
    ) -> tuple[Knowledge, list[NotationError]]:
        """As `extended`, with the faulty references returned rather than raised."""
        rules = {code: each.extended() for code, each in self.rules.items()}
        upper = Knowledge(Ontology(self.ontology), self.book.extended(), rules, self.preferences)
        upper.ontology.add(*classes)
        loader = RuleLoader(upper.ontology, upper.book, upper.rules)
        for name, text in texts:
            loader.read(read_forms(text, name))
        return upper, loader.finish()


@functools.cache
def _concept_tables() -> ConceptTables:
    return ConceptTables(_FOLDER / "concepts")


@functools.cache
def _compiled() -> CompiledLexicon:
    return CompiledLexicon(_FOLDER / "lexicon.sqlite")


@attrs.frozen
class _Concepts:
    """Our own concepts, and under them the compiled ones, whose names have a dot."""

    def definition(self, name: str) -> Definition | None:
        return (_compiled() if "." in name else _concept_tables()).definition(name)

    def children(self, name: str) -> list[str]:
        return [*_concept_tables().children(name), *_compiled().children(name)]

    def names(self) -> list[str]:
        return [*_concept_tables().names(), *_compiled().names()]


@functools.cache
def base_ontology() -> Ontology:
    """The built-in classes, which every translator shares."""
    ontology = Ontology(source=_Concepts(), locator=base_ontology)
    for module in (values, roles, objects, events, literals):
        classes = inspect.getmembers(module, inspect.isclass)
        ontology.add(*(cls for _, cls in classes if issubclass(cls, Concept)))
    return ontology


@functools.cache
def base_knowledge() -> Knowledge:
    """The built-in knowledge, which every translator shares."""
    rules = {code: RuleSet(code) for code in languages()}
    preferences = {
        code: Preferences(_concept_tables().domain, CountTables(spec.folder / "learned"))
        for code, spec in languages().items()
    }
    knowledge = Knowledge(base_ontology(), RuleBook(), rules, preferences)
    loader = RuleLoader(knowledge.ontology, knowledge.book, rules)
    for code, spec in languages().items():
        reader = RowReader(rules[code])
        tables = WordTables(spec.folder / "lexicon", reader)
        rules[code].lower_layers = [tables, CompiledWords(_compiled(), code, reader)]
        _read_folder(loader, spec.folder / "mapping", "")
        _read_folder(loader, spec.folder / "paraphrase", code)
    _read_folder(loader, _FOLDER / "paraphrase", "")
    for fault in loader.finish():
        raise fault
    return knowledge


def _read_folder(loader: RuleLoader, folder: Path, language: str) -> None:
    for path in sorted(folder.glob("*.nlcs")):
        loader.read(read_forms(path.read_text(encoding="utf-8"), str(path)), language)
