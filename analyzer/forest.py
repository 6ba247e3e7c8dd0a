"""Every reading of a packed chart within its margin, for questions about ambiguity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analyzer.chart import Chart
from analyzer.edges import Edge
from analyzer.readings import Builder, Reading
from nlcs.syntax.features import FeatureStructure
from nlcs.syntax.grammar import Rule
from nlcs.syntax.tokens import Token

_MOST_READINGS = 32
_MOST_PER_PHRASE = 12


class _Choice(NamedTuple):
    """One way to build each of some edges, and its cost over their best."""

    extra: float
    parts: tuple[FeatureStructure, ...]
    rules: tuple[Rule, ...]


class Forest(Builder):
    """Combines rivals in several places at once, where `Builder` swaps one at a time."""

    def __init__(self, chart: Chart, tokens: Sequence[Token]) -> None:
        super().__init__(chart, tokens)
        self._choices: dict[Edge, list[_Choice]] = {}

    def readings(self) -> list[Reading]:
        """The cheapest derivations, the best first."""
        found = [
            Reading(structure, edge.cost + extra, any(rule.glue for rule in rules), rules)
            for edge in self.chart.sentences
            for extra, (structure,), rules in self._unpack(edge)
        ]
        found.sort(key=lambda reading: reading.cost)
        close = [each for each in found if each.cost <= found[0].cost + self.chart.margin]
        return close[:_MOST_READINGS] or super().readings()

    def _unpack(self, edge: Edge) -> list[_Choice]:
        if edge not in self._choices:
            # A rival may contain the very edge that it is packed into.
            self._choices[edge] = []
            ways = [way for each in (edge, *edge.rivals) for way in self._derive(each, edge.cost)]
            self._choices[edge] = self._cheapest(ways)
        return self._choices[edge]

    def _derive(self, edge: Edge, best: float) -> Iterator[_Choice]:
        runs = [_Choice(edge.cost - best, (), (edge.production.rule,) if edge.production else ())]
        for child in edge.children:
            runs = self._cheapest(
                [
                    _Choice(run.extra + way.extra, run.parts + way.parts, run.rules + way.rules)
                    for run in runs
                    for way in self._unpack(child)
                ]
            )
        for extra, parts, rules in runs:
            structure = self._assemble(edge, dict(zip(edge.children, parts, strict=True)))
            yield _Choice(extra, (structure,), rules)

    def _cheapest(self, choices: list[_Choice]) -> list[_Choice]:
        close = [each for each in choices if each.extra <= self.chart.margin]
        return sorted(close, key=lambda each: each.extra)[:_MOST_PER_PHRASE]
