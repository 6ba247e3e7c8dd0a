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
from nlcs.forms import Form, read_forms
from nlcs.morphology import Morphology
from nlcs.ontology import Definition, Ontology
from ontology_data import learned_terms
from ontology_data.compiled import CompiledLexicon, CompiledWords
from ontology_data.counts import CountTables
from ontology_data.language import languages
from ontology_data.preferences import Preferences
from ontology_data.rule_cache import cached_forms
from ontology_data.rule_files import RuleLoader
from ontology_data.snapshots import INSTALLED, snapshot
from ontology_data.tables import ConceptTables, WordTables
from ontology_data.upper import events, literals, objects, roles, values
from paraphrase.rules import RuleBook

_FOLDER = Path(__file__).resolve().parent


@attrs.frozen(eq=False)
class Knowledge:
    """An ontology, with paraphrase rules and each language's mapping rules and preferences.

    `morphologies` replace the languages' own in reading, where a glossary has terms to enforce.
    """

    ontology: Ontology
    book: RuleBook
    rules: Mapping[str, RuleSet]
    preferences: Mapping[str, Preferences]
    morphologies: Mapping[str, Morphology] = attrs.Factory(dict)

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
        preferences = {code: each.extended() for code, each in self.preferences.items()}
        upper = Knowledge(
            Ontology(self.ontology), self.book.extended(), rules, preferences, self.morphologies
        )
        upper.ontology.add(*classes)
        loader = _loader(upper)
        for name, text in texts:
            loader.read(cached_forms(text, name))
        return upper, loader.finish()


def _loader(knowledge: Knowledge) -> RuleLoader:
    counts = {code: each.own for code, each in knowledge.preferences.items()}
    return RuleLoader(knowledge.ontology, knowledge.book, knowledge.rules, counts)


@functools.cache
def _concept_tables() -> ConceptTables:
    return ConceptTables(_FOLDER / "concepts")


@functools.cache
def _terms() -> ConceptTables:
    return learned_terms.TermConcepts(learned_terms.CONCEPTS, base_ontology().knows)


def _domain_of(name: str) -> str | None:
    return _concept_tables().domain(name) or _terms().domain(name)


@functools.cache
def _compiled() -> CompiledLexicon:
    return CompiledLexicon(_FOLDER / "lexicon.sqlite")


@attrs.frozen
class _Concepts:
    """Our own concepts, the learned terms, and the compiled concepts, whose names have a dot."""

    def definition(self, name: str) -> Definition | None:
        if "." in name:
            return _compiled().definition(name)
        return _concept_tables().definition(name) or _terms().definition(name)

    def children(self, name: str) -> list[str]:
        return [
            *_concept_tables().children(name),
            *_terms().children(name),
            *_compiled().children(name),
        ]

    def names(self) -> list[str]:
        return [*_concept_tables().names(), *_terms().names(), *_compiled().names()]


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
        code: Preferences(_domain_of, CountTables(spec.folder / learned_terms.COUNTS))
        for code, spec in languages().items()
    }
    knowledge = Knowledge(base_ontology(), RuleBook(), rules, preferences)
    loader = _loader(knowledge)
    for code, spec in languages().items():
        reader = RowReader(rules[code])
        tables = WordTables(spec.folder / "lexicon", reader)
        terms = WordTables(spec.folder / learned_terms.WORDS, reader)
        rules[code].lower_layers = [tables, terms, CompiledWords(_compiled(), code, reader)]
        _read_folder(loader, spec.folder / "mapping", "")
        _read_folder(loader, spec.folder / "paraphrase", code)
    _read_folder(loader, _FOLDER / "paraphrase", "")
    for fault in loader.finish():
        raise fault
    return knowledge


def _read_folder(loader: RuleLoader, folder: Path, language: str) -> None:
    paths = sorted(folder.glob("*.nlcs"))

    def parse() -> list[Form]:
        files = ((path.read_text(encoding="utf-8"), path.relative_to(INSTALLED)) for path in paths)
        return [form for text, name in files for form in read_forms(text, name.as_posix())]

    name = "-".join(folder.relative_to(INSTALLED).parts[1:])
    loader.read(snapshot(name, [*paths, INSTALLED / "nlcs" / "forms.py"], parse), language)
