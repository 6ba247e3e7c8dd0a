"""A grammar indexed for generation, with its rules in the shape that the search wants."""

from __future__ import annotations

from collections import defaultdict
from typing import Final

from nlcs.errors import Origin
from nlcs.syntax.features import MEMBER
from nlcs.syntax.grammar import Daughter, Grammar, Link, Rule, Test, is_lexical
from nlcs.syntax.morphology import GAP_CATEGORY

_MARKS: Final = 60


class Symbol:
    """A category in a form: the rules that make it, and every feature that it can express."""

    def __init__(self, name: str, grammar: Grammar) -> None:
        category, _, form = name.rstrip("]").partition("[")
        self.category, self.has_form = category, bool(form)
        self.is_lexical = is_lexical(name)
        self.base: str = grammar.form(form).base
        self.inflection: tuple[str, ...] = grammar.form(form).features
        self.plans: list[Plan] = []
        self.expresses: set[str] = set()
        # Features share these bits, whose union tells at a glance that most rules cannot apply.
        self._marks: dict[str, int] | None = None

    def marks(self) -> dict[str, int]:
        """The bit of each feature that it can express. Its plans then know the bits they need."""
        if self._marks is None:
            marks = {name: 1 << (n % _MARKS) for n, name in enumerate(self.expresses)}
            for plan in self.plans:
                for name in plan.needs:
                    plan.marks |= marks[name]
            self._marks = marks
        return self._marks


class IndexedDaughter:
    """A daughter of a rule."""

    def __init__(self, daughter: Daughter, position: int, symbol: Symbol) -> None:
        self.position, self.symbol = position, symbol
        self.function: str = daughter.function
        self.tests: tuple[Test, ...] = daughter.tests
        self.assigns = dict(daughter.assigns)
        self.is_member = daughter.function == MEMBER
        self.has_comma = daughter.comma in (",", "?")


class Plan:
    """A rule, with its daughters in the order in which they are written."""

    def __init__(self, rule: Rule, places: list[IndexedDaughter]) -> None:
        self.origin: Origin = rule.origin
        self.places, self.defines = places, list(rule.defines)
        functions = [place.function for place in places if place.function]
        self.needs = [name for name, _ in rule.defines] + functions
        self.marks = 0
        links = [daughter.link for daughter in rule.daughters]
        self.head = places[links.index(Link.HEAD)] if Link.HEAD in links else None
        self.middle = len(places) if self.head is None else self.head.position
        self.words = [p for p in places if links[p.position] in (Link.WORD, Link.MARK)]
        # The head takes the members next to it last, so those at either edge are placed first.
        phrases = [p for p in places if links[p.position] in (Link.FILL, Link.APPEND)]
        self.dependents = [place for place in phrases if place.position < self.middle]
        self.dependents += [place for place in phrases[::-1] if place.position > self.middle]


class GrammarIndex:
    """Knows what each symbol can express, so that the search rarely takes a wrong turn."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.places: dict[str, dict[Daughter, IndexedDaughter]] = defaultdict(dict)
        self.markers: set[str] = set()
        self.unmarked, self.inherited = grammar.unmarked, grammar.inherited
        self.agreement = [(path, *path.partition(".")[::2]) for path in grammar.agreement]
        self._symbols: dict[str, Symbol] = {}
        heads: list[tuple[Symbol, Symbol]] = []
        for rule in grammar.rules:
            if rule.generates:
                head = self._add(rule).head
                heads += [(self.symbol(rule.mother), head.symbol)] if head else []
        self.symbol(GAP_CATEGORY).expresses |= self.markers
        _hand_up(list(dict.fromkeys(heads)))
        # A feature that the grammar never mentions only describes a word, and needs no rule.
        self.meaningful = {name for each in self._symbols.values() for name in each.expresses}

    def symbol(self, name: str) -> Symbol:
        """A symbol by its name, such as `VP[fin]`."""
        found = self._symbols.get(name)
        if found is None:
            found = self._symbols[name] = Symbol(name, self.grammar)
        return found

    def _add(self, rule: Rule) -> Plan:
        mother, places = self.symbol(rule.mother), []
        for position, daughter in enumerate(rule.daughters):
            symbol = self.symbol(daughter.symbol)
            places.append(IndexedDaughter(daughter, position, symbol))
            if daughter.link is Link.MARK:
                self.markers.add(daughter.function)
            elif daughter.function:
                self.places[daughter.function].setdefault(daughter, places[-1])
            if symbol.is_lexical:
                symbol.expresses.update(symbol.inflection, self.grammar.lexical)
                if daughter.link in (Link.WORD, Link.MARK):
                    mother.expresses.update(symbol.inflection)
        plan = Plan(rule, places)
        mother.plans.append(plan)
        mother.expresses.update(plan.needs)
        return plan


def _hand_up(heads: list[tuple[Symbol, Symbol]]) -> None:
    """Let each mother express all that its head can."""
    grown = True
    while grown:
        grown = False
        for mother, head in heads:
            if not head.expresses <= mother.expresses:
                mother.expresses |= head.expresses
                grown = True
