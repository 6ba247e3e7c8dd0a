"""Paraphrase rules, and the book that finds those that a class has or inherits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Final

from nlcs.concepts.concept import Concept, Filler
from nlcs.concepts.instances import instantiate
from nlcs.concepts.kinds import Kind, lineage_within
from nlcs.concepts.ontology import Ontology
from nlcs.errors import Origin
from nlcs.memo import Memo
from paraphrase.patterns import Match, Pattern, build, match, may_match

Relations = dict[str, list[tuple[str, str]]]

_CACHED: Final = 10_000
# Where the index files a rule that any class may match, or that needs no slot.
_ANY: Final = ""


@dataclass(eq=False)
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

    def apply(self, concept: Concept, ontology: Ontology, relations: Relations) -> list[Concept]:
        """Every result of the rule on a concept."""
        results: list[Concept] = []
        if may_match(self.left, concept, ontology):
            for found in match(self.left, concept, ontology, Match({}, {})):
                for related in _relate(self, 0, found, ontology, relations):
                    result = build(self.right, related, ontology)
                    if isinstance(result, Concept):
                        results.append(result)
        return results


class RuleBook:
    """Rules by the class that they belong to. `extended` gives a copy for a user's rules."""

    def __init__(self) -> None:
        self.rules: list[Rule] = []
        self.relations: dict[str, list[tuple[str, str]]] = {}
        self._own = 0
        self._indexes: dict[str, RuleIndex] = {}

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

    def index(self, language: str, ontology: Ontology) -> RuleIndex:
        """The rules for a target language."""
        if language not in self._indexes:
            rules = [r for r in self.rules if not r.languages or language in r.languages]
            self._indexes[language] = RuleIndex(rules, ontology)
        return self._indexes[language]


class RuleIndex:
    """Finds the few rules that a concept's class has or inherits, and that its slots allow."""

    def __init__(self, rules: list[Rule], ontology: Ontology) -> None:
        self._rules = rules
        # The numbers of the rules of each class, under a slot that they need.
        self._owned: dict[str, dict[str, list[int]]] = {_ANY: {}}
        for number, rule in enumerate(rules):
            needed = [slot for slot, fillers in rule.left.slots if fillers and not slot.isupper()]
            for name in ontology.class_set(rule.left.classes).names or [_ANY]:
                by_slot = self._owned.setdefault(name, {})
                by_slot.setdefault(needed[0] if needed else _ANY, []).append(number)
        self._owners: Memo[Kind, tuple[str, ...]] = Memo(_CACHED)
        self._found: Memo[object, list[Rule]] = Memo(_CACHED)

    def rules_of(self, concept: Concept, preferred: bool) -> list[Rule]:
        """The rules that may apply to a concept, in the book's order."""
        kind, borrowed, filled = concept.kind, concept.stands_for, concept.fillers
        owners = lineage_within(kind, self._owned, self._owners)
        if borrowed is not kind:
            owners += lineage_within(borrowed, self._owned, self._owners)
        key: object = (owners, preferred, tuple(filled))
        found = self._found.get(key)
        if found is None:
            numbers = {n for owner in (*owners, _ANY) for n in self._triggered(owner, filled)}
            rules = [self._rules[number] for number in sorted(numbers)]
            found = [r for r in rules if r.preferred == preferred and r.left.suits_slots(filled)]
            self._found.put(key, found)
        return found

    def _triggered(self, owner: str, filled: dict[str, tuple[Filler, ...]]) -> list[int]:
        by_slot = self._owned[owner]
        numbers = list(by_slot.get(_ANY) or [])
        for slot in filled:
            if slot in by_slot:
                numbers += by_slot[slot]
        return numbers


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
            new = {v: instantiate(ontology.kind(c), fillers, span) for v, c in classes.items()}
            bound = Match({**new, **found.nodes}, found.slots)
            yield from _relate(rule, position + 1, bound, ontology, relations)
