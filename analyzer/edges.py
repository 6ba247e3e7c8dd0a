"""Edges, and rules in the shape that the chart's inner loop wants."""

from __future__ import annotations

from typing import Final

from nlcs.features import CAT, ROOT
from nlcs.grammar import Daughter, Link, Rule
from nlcs.morphology import SET

PUNCTUATION: Final = "PUNCTUATION"
_SOFT_MISMATCH: Final = 1.5
# Hashes are cut short, so that their sums stay machine integers in compiled code.
_HASH_BITS: Final = (1 << 50) - 1

Nucleus = tuple[int, ...]


def digest(value: object) -> int:
    """A hash that can be summed."""
    return hash(value) & _HASH_BITS


class Edge:
    """A constituent. `rivals` are its packed derivations that would mean something else."""

    def __init__(
        self, symbol: str, start: int, end: int, head: int, features: dict[str, str], cost: float
    ) -> None:
        self.symbol, self.start, self.end, self.head = symbol, start, end, head
        self.features, self.cost = features, cost
        self.nucleus: Nucleus = ()
        # Tokens whose best head is in this edge, where nothing can attach any more.
        self.orphans = 0
        # Digests of the features, and of the dependents in whatever order they were attached.
        self.signature = 0
        self.shape = 0
        # What the rest of the sentence will cost at least, once the chart has asked.
        self.outlook = 0.0
        self.rule: Rule | None = None
        self.children: tuple[Edge, ...] = ()
        self.rivals: tuple[Edge, ...] = ()


class Check:
    """A test on a daughter's features."""

    def __init__(self, feature: str, values: frozenset[str], wanted: bool) -> None:
        self.feature, self.values, self.wanted = feature, values, wanted

    def passes(self, features: dict[str, str]) -> bool:
        """Whether the features meet the test."""
        value = features.get(self.feature)
        return (value is not None and (not self.values or value in self.values)) == self.wanted


class Part:
    """A daughter of a production."""

    def __init__(self, daughter: Daughter, relations: list[int], traced: bool) -> None:
        link = daughter.link
        self.symbol: str = daughter.symbol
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
        self.relations = relations
        # Whether a dependent here leaves a trace in the mother's features, for a test to find.
        self.traced = traced

    def mismatch(self, features: dict[str, str]) -> float:
        """The cost of the soft tests and the agreement that these features break."""
        cost = 0.0
        for check in self.soft:
            if not check.passes(features):
                cost += _SOFT_MISMATCH
        for name, value in self.assigns.items():
            if features.get(name, value) != value:
                cost += _SOFT_MISMATCH
        return cost


class Production:
    """A rule, with the leaves that may stand before and after its mother."""

    def __init__(
        self, rule: Rule, parts: list[Part], before: int, after: int, stylistic: frozenset[str]
    ) -> None:
        self.rule, self.parts, self.before, self.after = rule, parts, before, after
        self.mother: str = rule.mother
        self.cost: float = rule.cost
        self.anchor = [daughter.anchor for daughter in rule.daughters].index(True)
        self.is_headed = parts[self.anchor].is_head
        self._defines, self._defaults = dict(rule.defines), dict(rule.defaults)
        self._stylistic = stylistic
        self.only_renames = (
            self.is_headed and len(parts) == 1 and not (rule.defines or rule.defaults)
        )

    def features(self, children: tuple[Edge, ...]) -> dict[str, str] | None:
        """Solve the equations over atoms. A feature may be expressed only once."""
        anchor = children[self.anchor].features
        features = anchor.copy() if self.is_headed else {ROOT: SET, CAT: anchor[CAT]}
        for name, value in self._defines.items():
            if not self._express(features, name, value):
                return None
        for position in range(len(children)):
            part = self.parts[position]
            if part.is_word:
                if not self._inflect(features, part, children[position].features):
                    return None
            elif part.traced:
                if part.is_single and part.function in features:
                    return None
                features[part.function] = "+"
        for name, value in self._defaults.items():
            if name not in features:
                features[name] = value
        return features

    def _inflect(self, features: dict[str, str], part: Part, word: dict[str, str]) -> bool:
        """Add what a grammatical word expresses, less what the rule demands of it."""
        for name, value in part.assigns.items():
            if word.get(name) != value:
                return False
        for name, value in word.items():
            own = name in (ROOT, PUNCTUATION) or name in part.assigns
            if not own and not self._express(features, name, value):
                return False
        return not part.function or self._express(features, part.function, word[ROOT])

    def _express(self, features: dict[str, str], name: str, value: str) -> bool:
        if name in features and name not in self._stylistic:
            return False
        features[name] = value
        return True
