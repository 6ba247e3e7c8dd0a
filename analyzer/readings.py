"""From a finished chart to ranked feature structures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

import attrs

from analyzer.chart import RIVAL_MARGIN, Chart
from analyzer.edges import Edge, Part
from nlcs.syntax.features import CAT, MEMBER, ROOT, FeatureStructure, Mark, Value
from nlcs.syntax.grammar import Rule
from nlcs.syntax.morphology import END, FRAGMENTS, LITERAL, STOP, STRING, UNKNOWN
from nlcs.syntax.tokens import Span, Token

_MOST_READINGS: Final = 5
_FRAGMENT_COST: Final = 5.0
_SILENT_COST: Final = 7.0
_STRAY_COST: Final = 12.0
_NOTHING_REPLACED: Final[dict[Edge, FeatureStructure]] = {}


@attrs.frozen
class Reading:
    """One analysis of a sentence. `glued` says that no proper rule covers all of it."""

    structure: FeatureStructure
    cost: float
    glued: bool
    rules: tuple[Rule, ...]


class Builder:
    """Builds feature structures, sharing those of subtrees that readings have in common."""

    def __init__(self, chart: Chart, tokens: Sequence[Token]) -> None:
        self.chart, self.tokens = chart, list(tokens)
        self._linking = chart.index.grammar.linking
        self._built: dict[Edge, FeatureStructure] = {}

    def readings(self) -> list[Reading]:
        """The best derivation, and those that differ from a best one in a single place."""
        if not self.chart.sentences:
            return [self._fragments()]
        choices: list[tuple[float, Edge, tuple[Edge, ...], Edge]] = []
        for sentence in self.chart.sentences:
            choices.append((sentence.cost, sentence, (sentence,), sentence))
            for path in _paths(sentence):
                for rival in path[-1].rivals:
                    choices.append(
                        (sentence.cost + rival.cost - path[-1].cost, sentence, path, rival)
                    )
        choices.sort(key=lambda choice: choice[0])
        readings: list[Reading] = []
        for cost, _, path, rival in choices[: 3 * _MOST_READINGS]:
            if cost > choices[0][0] + RIVAL_MARGIN or len(readings) == _MOST_READINGS:
                break
            structure = self._build(rival)
            for mother, replaced in zip(path[-2::-1], path[:0:-1], strict=True):
                structure = self._assemble(mother, {replaced: structure})
            if all(structure != reading.structure for reading in readings):
                rules = (*_rules(path[0], without=path[-1]), *_rules(rival))
                readings.append(Reading(structure, cost, any(rule.glue for rule in rules), rules))
        return readings

    def _build(self, edge: Edge) -> FeatureStructure:
        built = self._built.get(edge)
        if built is None:
            built = self._built[edge] = self._assemble(edge, _NOTHING_REPLACED)
        return built

    def _assemble(self, edge: Edge, replaced: dict[Edge, FeatureStructure]) -> FeatureStructure:
        structure = FeatureStructure(edge.features, self._span(edge))
        production = edge.production
        if production is None:
            return structure
        dependents: list[tuple[Part, FeatureStructure]] = []
        follows_dependent = False
        for position, child in enumerate(edge.children):
            daughter = production.parts[position]
            if daughter.is_word and not daughter.function and follows_dependent:
                # A case particle comes and goes with the phrase before it.
                before, part = dependents.pop()
                dependents.append((before, _marked(part, Mark(self._span(child), True))))
                continue
            if daughter.is_word:
                names = (production.mother.name, daughter.category, daughter.function)
                linking = any(name in self._linking for name in names)
                structure.marks += (Mark(self._span(child), linking),)
                continue
            follows_dependent = not daughter.is_head and daughter.function != MEMBER
            part = replaced[child] if child in replaced else self._build(child)
            if daughter.is_head:
                structure.features.update(part.features)
                structure.span = part.span
                structure.marks += part.marks
            else:
                dependents.append((daughter, part))
        for daughter, part in dependents:
            value: Value = part
            if not daughter.is_single:
                earlier = structure.features.get(daughter.function)
                # Adjuncts are listed from the head outward, and members from left to right.
                centre = 0 if daughter.function == MEMBER else _start(structure)
                value = (
                    _around(centre, earlier + (part,)) if isinstance(earlier, tuple) else (part,)
                )
            structure.features[daughter.function] = value
        return structure

    def _span(self, edge: Edge) -> Span:
        return self.tokens[edge.start].start, self.tokens[edge.end - 1].end

    def _fragments(self) -> Reading:
        """Cover the sentence with the cheapest run of phrases, so that no word is lost."""
        grammar = self.chart.index.grammar
        costs = {name: _FRAGMENT_COST + 0.01 * rank for rank, name in enumerate(grammar.fragments)}
        silent = dict.fromkeys(grammar.silent, _SILENT_COST)
        best: list[tuple[float, tuple[Edge | int, ...]]] = [(0.0, ())]
        stops = (each.text for own in grammar.words.get(STOP, {}).values() for each in own)
        stopped = self.chart.size > 1 and self.tokens[-1].text in stops
        for end in range(1, self.chart.size + 1 - int(stopped)):
            options: list[tuple[float, tuple[Edge | int, ...]]] = [
                (best[-1][0] + _STRAY_COST, (*best[-1][1], end - 1))
            ]
            for edge in self.chart.ending[end].every_edge():
                name = edge.symbol.name
                cost, before = best[edge.start]
                if name in costs:
                    options.append((cost + edge.cost + costs[name], (*before, edge)))
                elif name in silent:
                    options.append((cost + edge.cost + silent[name], before))
            best.append(min(options, key=lambda option: option[0]))
        cost, cover = best[-1]
        # Words that would all be silent are carried over instead.
        cover = cover or tuple(range(len(best) - 1))
        parts = tuple(self._build(p) if isinstance(p, Edge) else self._stray(p) for p in cover)
        rules = tuple(rule for part in cover if isinstance(part, Edge) for rule in _rules(part))
        span = (self.tokens[0].start, self.tokens[-1].end)
        ending = {END: STOP} if stopped else {}
        whole = FeatureStructure({ROOT: FRAGMENTS, MEMBER: parts, **ending}, span)
        return Reading(whole, cost, True, rules)

    def _stray(self, position: int) -> FeatureStructure:
        token = self.tokens[position]
        root = UNKNOWN if token.kind == "word" else LITERAL
        return FeatureStructure(
            {ROOT: root, CAT: "n", STRING: token.text}, (token.start, token.end)
        )


def _marked(structure: FeatureStructure, mark: Mark) -> FeatureStructure:
    copy = FeatureStructure(structure.features, structure.span)
    copy.extent, copy.marks = structure.extent, (*structure.marks, mark)
    return copy


def _start(structure: FeatureStructure) -> int:
    return structure.span[0] if structure.span else 0


def _around(centre: int, parts: tuple[FeatureStructure, ...]) -> tuple[FeatureStructure, ...]:
    return tuple(sorted(parts, key=lambda each: abs(_start(each) - centre)))


def _paths(top: Edge) -> list[tuple[Edge, ...]]:
    """The way down to each phrase that has rivals."""
    found = []
    waiting: list[tuple[Edge, ...]] = [(top,)]
    while waiting:
        path = waiting.pop()
        if path[-1].rivals:
            found.append(path)
        for child in path[-1].children:
            if child.production is not None:
                waiting.append(path + (child,))
    return found


def _rules(top: Edge, without: Edge | None = None) -> list[Rule]:
    found, waiting = [], [top]
    while waiting:
        edge = waiting.pop()
        if edge.production is not None and edge is not without:
            found.append(edge.production.rule)
            waiting.extend(edge.children[::-1])
    return found
