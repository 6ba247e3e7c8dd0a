"""Paraphrase rules, and the book that finds those that a class has or inherits."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Mapping

import attrs

from nlcs.concept import Concept, instantiate
from nlcs.errors import Origin
from nlcs.kinds import Kind
from nlcs.ontology import Ontology
from paraphrase.patterns import Match, Pattern, build, match

Relations = Mapping[str, list[tuple[str, str]]]


@attrs.frozen(eq=False)
class Rule:
    """Rewrites the root of a concept. It may depend on the target language, never on the source.

    `degree` is 0 for an equivalent rule and 1 for a semi-equivalent one. A `preferred` rule
    applies even where the target could do without, and a `safe` one raises no doubt. A `listed`
    rule only adds to a list of wordings, and plays no part in translation.
    """

    name: str
    left: Pattern
    right: Pattern
    origin: Origin
    degree: int = 0
    conditions: tuple[tuple[str, str, str], ...] = ()
    languages: tuple[str, ...] = ()
    domains: tuple[str, ...] = ()
    places: tuple[str, ...] = ()
    preferred: bool = False
    safe: bool = False
    listed: bool = False

    @functools.cached_property
    def needs(self) -> frozenset[str]:
        """The slots that the root must have filled, which rules most concepts out at a glance."""
        return frozenset(slot for slot, each in self.left.slots if each and not slot.isupper())

    def apply(
        self, concept: Concept, ontology: Ontology, relations: Relations
    ) -> Iterator[Concept]:
        """Every result of the rule on a concept."""
        for found in match(self.left, concept, ontology, Match({}, {})):
            for related in _relate(self, 0, found, ontology, relations):
                result = build(self.right, related, ontology)
                if isinstance(result, Concept):
                    yield result


class RuleBook:
    """Rules by the class that they belong to. `extended` gives a copy for a user's rules."""

    def __init__(self) -> None:
        self.rules: list[Rule] = []
        self.relations: dict[str, list[tuple[str, str]]] = {}
        self._own = 0
        self._by_language: dict[str, list[tuple[Rule, frozenset[str] | None]]] = {}
        self._inherited: dict[tuple[Kind, Kind, str], list[Rule]] = {}

    def extended(self) -> RuleBook:
        """A book whose new rules come before these, which stay as they are."""
        upper = RuleBook()
        upper.rules = list(self.rules)
        upper.relations = {name: list(pairs) for name, pairs in self.relations.items()}
        return upper

    def add(self, rule: Rule) -> None:
        """Add a rule. Add none after the first use."""
        self.rules.insert(self._own, rule)
        self._own += 1

    def rules_of(self, concept: Concept, language: str, ontology: Ontology) -> list[Rule]:
        """The rules that a concept's class has or inherits, for a target language."""
        key = (concept.kind, concept.stands_for, language)
        if key not in self._inherited:
            names = concept.kind.names | concept.stands_for.names
            self._inherited[key] = [
                rule
                for rule, owners in self._owners(language, ontology)
                if owners is None or not owners.isdisjoint(names)
            ]
        return self._inherited[key]

    def _owners(
        self, language: str, ontology: Ontology
    ) -> list[tuple[Rule, frozenset[str] | None]]:
        """A language's rules, each with its classes: None if any class may turn out to match."""
        if language not in self._by_language:
            self._by_language[language] = [
                (rule, frozenset(rule.left.classes) or None)
                if all(ontology.restriction(name) == name for name in rule.left.classes)
                else (rule, None)
                for rule in self.rules
                if not rule.languages or language in rule.languages
            ]
        return self._by_language[language]


def _relate(
    rule: Rule, position: int, found: Match, ontology: Ontology, relations: Relations
) -> Iterator[Match]:
    """Check the relations between variables, and bind a free one to the related class."""
    if position == len(rule.conditions):
        yield found
        return
    name, *variables = rule.conditions[position]
    known = next((variable for variable in variables if variable in found.nodes), None)
    if known is None:
        return
    # The related node takes over the slots of the known one, except that the root's stay on top.
    fillers = {} if known == rule.right.carries else found.nodes[known].fillers
    for pair in relations.get(name, ()):
        classes = dict(zip(variables, pair, strict=True))
        if all(found.nodes[v].concept_name == c for v, c in classes.items() if v in found.nodes):
            span = found.nodes[known].span
            new = {
                v: instantiate(ontology[c].kind_for(), fillers, span) for v, c in classes.items()
            }
            bound = Match({**new, **found.nodes}, found.slots)
            yield from _relate(rule, position + 1, bound, ontology, relations)
