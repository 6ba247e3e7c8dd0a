"""Edges, and rules in the shape that the chart's inner loop wants."""

from __future__ import annotations

from typing import Final

from nlcs.syntax.features import CAT, ROOT
from nlcs.syntax.grammar import Daughter, Link, Rule
from nlcs.syntax.morphology import SET

PUNCTUATION: Final = "PUNCTUATION"
_SOFT_MISMATCH: Final = 1.5
# Hashes are cut short, so that their sums stay machine integers in compiled code.
_HASH_BITS: Final = (1 << 50) - 1
_MARKS: Final = 60
_NO_FEATURES: Final[list[tuple[str, str]]] = []

Nucleus = tuple[int, ...]
NO_TOKENS: Final[Nucleus] = ()


def digest(value: object) -> int:
    """A hash that can be summed."""
    return hash(value) & _HASH_BITS


class Symbol:
    """A category in a form, with the rules that an edge of it can take part in.

    `before` and `after` are the leaves that may stand next to it, as sets of their `bit`s.
    """

    def __init__(self, name: str, number: int, bit: int, before: int, after: int) -> None:
        self.name = name
        # Symbols share these bits, whose union tells at a glance that one is not in a table.
        self.mark = 1 << (number % _MARKS)
        self.bit, self.before, self.after = bit, before, after
        self.unary: list[Production] = []
        self.leftward, self.rightward = Partners(), Partners()


class Use:
    """A place in a production."""

    def __init__(self, production: Production, position: int) -> None:
        self.production, self.position = production, position
        self.part = production.parts[position]


class Partners:
    """The symbols that rules put on one side of another, each with those rules."""

    def __init__(self) -> None:
        self.symbols: list[Symbol] = []
        self.marks = 0
        self.uses: dict[Symbol, list[Use]] = {}

    def add(self, symbol: Symbol, use: Use) -> None:
        """Note a rule."""
        if symbol not in self.uses:
            self.symbols.append(symbol)
            self.marks |= symbol.mark
            self.uses[symbol] = []
        self.uses[symbol].append(use)


class Edge:
    """A constituent. `rivals` are its packed derivations that would mean something else."""

    def __init__(
        self, symbol: Symbol, start: int, end: int, head: int, features: dict[str, str], cost: float
    ) -> None:
        self.symbol, self.start, self.end, self.head = symbol, start, end, head
        self.features, self.cost = features, cost
        self.nucleus: Nucleus = NO_TOKENS
        # Tokens whose best head is in this edge, where nothing can attach any more.
        self.orphans = 0
        # Digests of the features, and of the dependents in whatever order they were attached.
        self.signature = 0
        self.shape = 0
        # What the rest of the sentence will cost at least, once the chart has asked.
        self.outlook = 0.0
        self.priority = 0.0
        self.number = 0
        self.production: Production | None = None
        self.children: tuple[Edge, ...] = _NO_EDGES
        self.rivals: tuple[Edge, ...] = _NO_EDGES


_NO_EDGES: Final[tuple[Edge, ...]] = ()


class Check:
    """A test on a daughter's features."""

    def __init__(self, feature: str, values: frozenset[str], wanted: bool) -> None:
        self.feature, self.wanted = feature, wanted
        self.values = values or None

    def passes(self, features: dict[str, str]) -> bool:
        """Whether the features meet the test."""
        value = features.get(self.feature)
        return (value is not None and (self.values is None or value in self.values)) == self.wanted


class Part:
    """A daughter of a production."""

    def __init__(
        self, daughter: Daughter, symbol: Symbol, relations: list[int], traced: bool
    ) -> None:
        link = daughter.link
        self.symbol = symbol
        self.category: str = daughter.category
        self.function: str = daughter.function
        self.is_head = link is Link.HEAD
        self.is_word = link is Link.WORD or link is Link.MARK
        self.is_single = link is Link.FILL
        self.joins: bool = daughter.joins
        self.leans: bool = daughter.leans
        self.needs_comma = daughter.comma == ","
        self.bars_comma = daughter.comma == "!"
        self.hard = [Check(t.feature, t.values, t.wanted) for t in daughter.tests if not t.soft]
        self.soft = [Check(t.feature, t.values, t.wanted) for t in daughter.tests if t.soft]
        self.assigns = {name: value for name, value in daughter.assigns if value != "$"}
        self.agrees = list(self.assigns.items())
        self.relations = relations
        # Whether a dependent here leaves a trace in the mother's features, for a test to find.
        self.traced = traced

    def mismatch(self, features: dict[str, str]) -> float:
        """The cost of the soft tests and the agreement that these features break."""
        cost = 0.0
        for check in self.soft:
            if not check.passes(features):
                cost += _SOFT_MISMATCH
        for name, value in self.agrees:
            if features.get(name, value) != value:
                cost += _SOFT_MISMATCH
        return cost


class Production:
    """A rule, with the equations that give its mother's features."""

    def __init__(
        self, rule: Rule, mother: Symbol, parts: list[Part], stylistic: frozenset[str]
    ) -> None:
        self.rule, self.mother, self.parts = rule, mother, parts
        self.cost: float = rule.cost
        self.anchor = [daughter.anchor for daughter in rule.daughters].index(True)
        self.is_headed = parts[self.anchor].is_head
        self._defines = list(dict(rule.defines).items()) if rule.defines else _NO_FEATURES
        self._defaults = list(dict(rule.defaults).items()) if rule.defaults else _NO_FEATURES
        self._stylistic = stylistic
        adds = rule.defines or rule.defaults or any(p.is_word or p.traced for p in parts)
        self.keeps_features = self.is_headed and not adds

    def solve(self, edge: Edge) -> bool:
        """Add to the anchor's features, which the edge starts with. Each is expressed only once."""
        if self.is_headed:
            edge.features = edge.features.copy()
        else:
            edge.features = {ROOT: SET, CAT: edge.features[CAT]}
            edge.signature = signature(edge.features)
        for name, value in self._defines:
            if not self._express(edge, name, value):
                return False
        for position in range(len(self.parts)):
            part = self.parts[position]
            if part.is_word:
                if not self._inflect(edge, part, edge.children[position].features):
                    return False
            elif part.traced:
                if part.is_single and part.function in edge.features:
                    return False
                _set(edge, part.function, "+")
        for name, value in self._defaults:
            if name not in edge.features:
                _set(edge, name, value)
        return True

    def _inflect(self, edge: Edge, part: Part, word: dict[str, str]) -> bool:
        """Add what a grammatical word expresses, less what the rule demands of it."""
        for name, value in part.agrees:
            if word.get(name) != value:
                return False
        for name, value in word.items():
            own = name in (ROOT, PUNCTUATION) or name in part.assigns
            if not own and not self._express(edge, name, value):
                return False
        return not part.function or self._express(edge, part.function, word[ROOT])

    def _express(self, edge: Edge, name: str, value: str) -> bool:
        if name in edge.features and name not in self._stylistic:
            return False
        _set(edge, name, value)
        return True


def signature(features: dict[str, str]) -> int:
    """A digest of features, as a sum that is cheap to keep up as they change."""
    total = 0
    for name, value in features.items():
        total += digest((name, value))
    return total


def _set(edge: Edge, name: str, value: str) -> None:
    old = edge.features.get(name)
    if old is not None:
        edge.signature -= digest((name, old))
    edge.signature += digest((name, value))
    edge.features[name] = value
