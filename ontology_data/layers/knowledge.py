"""All that a translator knows, in layers: the user's, our own, and the compiled."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import attrs

from mapping_rules.lexicon import Layer
from mapping_rules.rows import RowReader
from mapping_rules.ruleset import RuleSet
from nlcs.concepts.concept import Concept
from nlcs.concepts.forms import Form, read_forms
from nlcs.concepts.kinds import SecondaryClass
from nlcs.concepts.ontology import Definition, Ontology
from nlcs.errors import NotationError
from nlcs.syntax.morphology import Morphology
from ontology_data.languages.spec import languages
from ontology_data.layers import labels, learned_terms
from ontology_data.layers.compiled import CompiledLexicon, CompiledWords
from ontology_data.layers.counts import Counts, CountTables
from ontology_data.layers.preferences import Preferences
from ontology_data.layers.snapshots import INSTALLED, snapshot
from ontology_data.layers.tables import ConceptTables, WordTables
from ontology_data.upper import events, literals, objects, roles, values
from paraphrase.rules import RuleBook

if TYPE_CHECKING:
    from ontology_data.layers.rule_files import RuleLoader

_FOLDER = Path(__file__).resolve().parent.parent
_CACHED_DOMAINS = 20_000
# All that the built-in rules depend on, besides the files of each language.
_SOURCES = (
    "nlcs/**/*.py", "mapping_rules/*.py", "paraphrase/*.py", "ontology_data/layers/*.py",
    "ontology_data/languages/*.py", "ontology_data/upper/*.py", "ontology_data/concepts/*/*.tsv",
    "ontology_data/upper/paraphrase/*.nlcs", "ontology_data/languages/normalization/*.nlcs",
)  # fmt: skip
_LANGUAGE_SOURCES = (
    "*.py",
    "morphology/*.py",
    "lexicon/**/*.tsv",
    "mapping/*.nlcs",
    "paraphrase/*.nlcs",
)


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
        from ontology_data.layers.rule_cache import cached_forms

        rules = {code: each.extended() for code, each in self.rules.items()}
        preferences = {code: each.extended() for code, each in self.preferences.items()}
        upper = Knowledge(
            Ontology(self.ontology), self.book.extended(), rules, preferences, self.morphologies
        )
        upper.ontology.add(*classes)
        counts = {code: each.own for code, each in preferences.items()}
        loader = _loader(upper.ontology, upper.book, rules, counts)
        for name, text in texts:
            loader.read(cached_forms(text, name))
        return upper, loader.finish()


def _loader(
    ontology: Ontology, book: RuleBook, rules: Mapping[str, RuleSet], counts: Mapping[str, Counts]
) -> RuleLoader:
    from ontology_data.layers.rule_files import (
        RuleLoader,  # a start from snapshots reads no rule file
    )

    return RuleLoader(ontology, book, rules, counts)


@functools.cache
def _concept_tables() -> ConceptTables:
    return ConceptTables(_FOLDER / "concepts")


@functools.cache
def _terms() -> ConceptTables:
    return learned_terms.TermConcepts(learned_terms.CONCEPTS, base_ontology().knows)


@functools.cache
def _labels() -> ConceptTables:
    return ConceptTables(labels.CONCEPTS)


@functools.lru_cache(_CACHED_DOMAINS)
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
        return (
            _concept_tables().definition(name)
            or _terms().definition(name)
            or _labels().definition(name)
        )

    def children(self, name: str) -> list[str]:
        return [
            *_concept_tables().children(name),
            *_terms().children(name),
            *_labels().children(name),
            *_compiled().children(name),
        ]

    def names(self) -> list[str]:
        return [
            *_concept_tables().names(),
            *_terms().names(),
            *_labels().names(),
            *_compiled().names(),
        ]


@functools.cache
def base_ontology() -> Ontology:
    """The built-in classes, which every translator shares."""
    ontology = Ontology(source=_Concepts(), locator=base_ontology)
    for module in (values, roles, objects, events, literals):
        members = (member for _, member in sorted(vars(module).items()))
        ontology.add(*(m for m in members if isinstance(m, type) and issubclass(m, Concept)))
    return ontology


class _Rules(NamedTuple):
    """What the built-in rule files hold."""

    classes: list[Definition | SecondaryClass]
    book: RuleBook
    mappings: dict[str, RuleSet]
    counts: dict[str, Counts]


@functools.cache
def base_knowledge() -> Knowledge:
    """The built-in knowledge, which every translator shares."""
    folders = [
        (INSTALLED, _SOURCES),
        *((s.folder, _LANGUAGE_SOURCES) for s in languages().values()),
    ]
    sources = (p for at, globs in folders for each in globs for p in sorted(at.glob(each), key=str))
    classes, book, rules, counts = snapshot("rules", sources, _read_rules)
    ontology = base_ontology()
    known = ontology.definitions.keys() | ontology.secondary.keys()
    ontology.define(*(each for each in classes if each.name not in known))
    preferences = {}
    for code, spec in languages().items():
        rules[code].lower_layers = rules[code].lower_layers or _word_layers(rules[code])
        shipped = CountTables(spec.folder / learned_terms.COUNTS)
        preferences[code] = Preferences(_domain_of, shipped, counts[code])
    return Knowledge(ontology, book, rules, preferences)


def _word_layers(rules: RuleSet) -> list[Layer]:
    folder, reader = languages()[rules.language].folder, RowReader(rules)
    return [
        learned_terms.TermWords(folder / learned_terms.WORDS, reader),
        WordTables(folder / "lexicon", reader),
        labels.LabelWords(folder / labels.WORDS, reader),
        labels.LabelWords(folder / labels.LEARNED_WORDS, reader),
        CompiledWords(_compiled(), rules.language, reader),
    ]


def _read_rules() -> _Rules:
    ontology, book = base_ontology(), RuleBook()
    rules = {code: RuleSet(code) for code in languages()}
    counts = {code: Counts() for code in languages()}
    loader = _loader(ontology, book, rules, counts)
    targets: dict[Path, list[str]] = {}
    for code, spec in languages().items():
        rules[code].lower_layers = _word_layers(rules[code])
        loader.read(_forms(spec.folder.glob("mapping/*.nlcs")))
        for path in spec.paraphrase_files:
            targets.setdefault(path, []).append(code)
    # A language's rules rank by the names of their files, be they its own or shared.
    for path in sorted(targets, key=lambda path: path.name):
        loader.read(_forms([path]), tuple(targets[path]))
    loader.read(_forms(_FOLDER.glob("upper/paraphrase/*.nlcs")))
    for fault in loader.finish():
        raise fault
    classes: list[Definition | SecondaryClass] = list(ontology.definitions.values())
    classes += ontology.secondary.values()
    return _Rules(classes, book, rules, counts)


def _forms(paths: Iterable[Path]) -> Iterator[Form]:
    for path in sorted(paths):
        yield from read_forms(
            path.read_text(encoding="utf-8"), path.relative_to(INSTALLED).as_posix()
        )
