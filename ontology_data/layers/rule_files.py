"""Load rule files: classes, mapping rules and paraphrase rules. They never run code."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from mapping_rules.reader import FUNCTIONAL
from mapping_rules.reader import RuleReader as MappingReader
from mapping_rules.rules import LexicalRule
from mapping_rules.ruleset import RuleSet
from nlcs.concepts.definitions import read_class_name, read_definition, read_secondary
from nlcs.concepts.forms import Form, Symbol
from nlcs.concepts.kinds import roles
from nlcs.concepts.meta import Fun
from nlcs.concepts.ontology import Definition, Ontology
from nlcs.errors import NotationError, OntologyError, Origin
from nlcs.syntax.features import ROOT
from ontology_data.languages.spec import languages
from ontology_data.layers.counts import Counts, read_counts
from ontology_data.upper.events import Event
from paraphrase.reader import KEYWORDS
from paraphrase.reader import RuleReader as ParaphraseReader
from paraphrase.rules import RuleBook

FORMAT_VERSION = 1


class RuleLoader:
    """Reads forms in any order, and checks what they refer to once all are read."""

    def __init__(
        self,
        ontology: Ontology,
        book: RuleBook,
        rules: Mapping[str, RuleSet],
        counts: Mapping[str, Counts],
    ) -> None:
        self._counts = {spec.keyword: counts[code] for code, spec in languages().items()}
        self.ontology, self.book, self.rules = ontology, book, rules
        self._paraphrases = ParaphraseReader(book)
        self._mappings = {
            spec.keyword: MappingReader(rules[code], spec.citation)
            for code, spec in languages().items()
        }
        self._functions: list[tuple[Form, RuleSet]] = []
        self._defined: dict[str, Origin] = {}

    def read(self, forms: Iterable[Form], targets: tuple[str, ...] = ()) -> None:
        """Read the forms of one file. Its paraphrase rules are for `targets`, if any are given."""
        for form in forms:
            keyword = form.symbol(0, "the kind of a definition or a rule")
            family, dash, directive = keyword.partition("-")
            if keyword == "format":
                if form[1:] != [str(FORMAT_VERSION)]:
                    raise NotationError(
                        form.origin, f"this release reads (format {FORMAT_VERSION})"
                    )
            elif keyword == "defconcept":
                self._define(read_definition(form), form.origin)
            elif keyword == "defvconcept":
                secondary = read_secondary(form)
                self._claim(secondary.name, form.origin)
                self.ontology.define(secondary)
            elif keyword in KEYWORDS:
                self._paraphrases.read(form, targets)
            elif family in self._counts and directive == "counts":
                read_counts(form, self._counts[family])
            elif family in self._mappings:
                self._mappings[family].read(form, dash + directive)
                if form[2:3] == [FUNCTIONAL]:
                    self._functions.append((form, self._mappings[family].rules))
            else:
                raise NotationError(
                    keyword.origin, f"unknown kind of definition or rule: {keyword}"
                )

    def finish(self) -> list[NotationError]:
        """Check what the forms refer to, and return the faults."""
        checks: list[Callable[[], None]] = [
            *(partial(self._check_class, name, origin) for name, origin in self._defined.items()),
            *(partial(self._define_function, form, rules) for form, rules in self._functions),
            *(partial(self._check_name, symbol) for symbol in self._paraphrases.classes_used),
            *(
                partial(self._check_name, s)
                for each in self._mappings.values()
                for s in each.classes_used
            ),
            *(partial(self._check_relation, symbol) for symbol in self._paraphrases.relations_used),
        ]
        faults = _faults(checks)
        words = [
            partial(self._check_word, rule, rules)
            for rules in self.rules.values()
            for each in rules.lexical.concepts.values()
            for rule in each
        ]
        # A function's own pattern names classes too, and words are checked only on sound classes.
        later = [partial(self._check_name, symbol) for symbol in self._paraphrases.classes_used]
        return faults or _faults([*later, *words])

    def _check_name(self, symbol: Symbol) -> None:
        if not self.ontology.knows(symbol.lower()):
            raise NotationError(symbol.origin, f"unknown class {symbol}")

    def _check_relation(self, symbol: Symbol) -> None:
        if symbol not in self.book.relations:
            raise NotationError(symbol.origin, f"unknown relation {symbol}")

    def _claim(self, name: str, origin: Origin) -> None:
        if name in self._defined:
            raise NotationError(origin, f"{name} is already defined at {self._defined[name]}")
        if any(name in layer.written for layer in self.ontology.layers()):
            raise NotationError(origin, f"{name} is written in Python; define a subclass instead")
        self._defined[name] = origin

    def _define(self, definition: Definition, origin: Origin) -> None:
        name = definition.name
        if any(name in layer.written for layer in self.ontology.layers()):
            cls = self.ontology[name]
            same_slots = all(s.name in cls.kind_for().slots and not s.sem for s in definition.slots)
            if same_slots and cls.kind_for().names.issuperset(definition.parents):
                return  # restating a class, as the paper does for *var, changes nothing
        self._claim(name, origin)
        self.ontology.define(definition)

    def _define_function(self, form: Form, rules: RuleSet) -> None:
        name = read_class_name(form.symbol(1, "a class name"))
        if name not in self.ontology:
            parents = (Fun.concept_name, Event.concept_name)
            self.ontology.define(Definition(name, parents, origin=form.origin))
        own = [each for each in rules.lexical.by_concept(name) if each.origin == form.origin]
        words = [
            link.pattern.get(ROOT, "")
            for rule in own
            for link in rule.maps
            if link.required and link.slot
        ]
        layers = (rules.lexical, *rules.lower_layers)
        senses = [
            r for layer in layers for word in words for r in layer.by_word(word) if not r.compiled
        ]
        heads = dict.fromkeys(r.concept for r in senses if r.concept in self.ontology)
        self._paraphrases.read_function(
            form, [each for each in heads if roles(self.ontology[each])]
        )

    def _check_class(self, name: str, origin: Origin) -> None:
        try:
            secondary = self.ontology.secondary.get(name)
            if secondary is not None:
                self.ontology.restriction(name)
                named = [*map(str, secondary.members), *(value for _, value in secondary.includes)]
            else:
                self.ontology[name].kind_for()
                definition = self.ontology.definitions[name]
                named = [
                    str(each) for slot in definition.slots for each in (*slot.sem, *slot.values)
                ]
                named += definition.part_of
        except OntologyError as error:
            raise NotationError(origin, str(error)) from None
        for each in named:
            if not self.ontology.knows(each):
                raise NotationError(origin, f"unknown class {each}")

    def _check_word(self, rule: LexicalRule, rules: RuleSet) -> None:
        for name in (rule.concept, rule.role, *rule.constants.values()):
            if name and name not in self.ontology:
                raise NotationError(
                    rule.origin, f"{name} is a secondary class, which has no instances"
                )
        cls, role = self.ontology[rule.concept], rules.role(rule)
        kind = cls.kind_for(self.ontology[role] if role else None)
        if not rule.category and not rule.word.startswith("@"):
            raise NotationError(rule.origin, "the word needs a category, as in ((CAT n))")
        slots = [(link.slot, link.origin) for link in rule.maps]
        for slot, origin in (*slots, *((name, rule.origin) for name in rule.constants)):
            if slot and slot not in kind.slots and not cls.is_open:
                raise NotationError(origin, f"{rule.concept} has no slot :{slot}")


def _faults(checks: Iterable[Callable[[], None]]) -> list[NotationError]:
    faults = []
    for check in checks:
        try:
            check()
        except NotationError as error:
            faults.append(error)
    return faults
