"""A best-first chart parser with packing and a beam."""

from __future__ import annotations

import heapq
from collections.abc import Mapping, Sequence

from analyzer.contexts import ANY_WORD, BOUNDARY
from analyzer.index import GrammarIndex
from analyzer.scores import Nucleus, Scores
from nlcs.features import CAT, ROOT
from nlcs.grammar import Daughter, Link, Rule
from nlcs.morphology import SET

_SPAN_BEAM = 8.0
_EDGES_PER_SPAN = 40
_SOFT_MISMATCH = 1.5
_STEPS_PER_TOKEN = 110
_MOST_STEPS = 5000
_PUSHES_PER_STEP = 12
RIVAL_MARGIN = 2.5


class Edge:
    """A constituent. `rivals` are its packed derivations that would mean something else."""

    __slots__ = (
        "children",
        "cost",
        "end",
        "features",
        "head",
        "nucleus",
        "orphans",
        "rivals",
        "rule",
        "shape",
        "start",
        "symbol",
    )

    def __init__(
        self, symbol: str, start: int, end: int, head: int, features: dict[str, str], cost: float
    ) -> None:
        self.symbol, self.start, self.end, self.head = symbol, start, end, head
        self.features, self.cost = features, cost
        self.nucleus: Nucleus = ()
        # Tokens whose best head is in this edge, where nothing can attach any more.
        self.orphans = 0
        # The same for all derivations of one feature structure, whatever their order.
        self.shape = 0
        self.rule: Rule | None = None
        self.children: tuple[Edge, ...] = ()
        self.rivals: list[Edge] = []


class Chart:
    """The search over one sentence. Its work is bounded by steps, so that results repeat."""

    def __init__(
        self, index: GrammarIndex, scores: Scores, commas: Sequence[bool], margin: float
    ) -> None:
        self.index, self.scores, self.commas, self.margin = index, scores, commas, margin
        self.size = len(commas) - 1
        self.starting: list[dict[str, list[Edge]]] = [{} for _ in commas]
        self.ending: list[dict[str, list[Edge]]] = [{} for _ in commas]
        self.sentences: list[Edge] = []
        self._agenda: list[tuple[float, int, Edge]] = []
        self._pushes = 0
        # The kinds of word that end, and that start, at each position.
        self._left = [BOUNDARY, *[ANY_WORD] * self.size]
        self._right = [*[ANY_WORD] * self.size, BOUNDARY]
        self._packed: dict[object, Edge] = {}
        self._spans: dict[tuple[int, int], list[float]] = {}

    def parse(self, leaves: Sequence[Edge]) -> None:
        """Search until the best sentence and its close rivals are found, or the steps run out."""
        for leaf in leaves:
            bit = self.index.contexts.bits[leaf.symbol]
            self._left[leaf.end] |= bit
            self._right[leaf.start] |= bit
            leaf.nucleus = tuple(range(leaf.start, leaf.end))
            leaf.shape = hash((leaf.start, leaf.end))
        for leaf in leaves:
            if self._has_context(leaf.symbol, leaf.start, leaf.end):
                self._push(leaf)
        steps = min(_STEPS_PER_TOKEN * (self.size + 4), _MOST_STEPS)
        most_pushes = steps * _PUSHES_PER_STEP
        ceiling, taken = float("inf"), 0
        while self._agenda and taken < steps and self._pushes < most_pushes:
            priority, _, edge = heapq.heappop(self._agenda)
            if priority > ceiling:
                break
            if not self._admit(edge, priority):
                continue
            taken += 1
            if edge.symbol != self.index.grammar.start:
                self._extend(edge)
                continue
            if not self.sentences:
                ceiling = priority + self.margin
                if self.margin <= RIVAL_MARGIN:
                    steps = min(steps, 2 * taken + 40)
            self.sentences.append(edge)

    def _has_context(self, symbol: str, start: int, end: int) -> bool:
        contexts = self.index.contexts
        return bool(
            contexts.before[symbol] & self._left[start]
            and contexts.after[symbol] & self._right[end]
        )

    def _push(self, edge: Edge) -> None:
        if edge.symbol == self.index.grammar.start:
            edge.cost += self.scores.root(edge.nucleus)
            priority = edge.cost
        else:
            orphans = edge.orphans & ~((1 << edge.end) - (1 << edge.start))
            priority = edge.cost + self.scores.outlook(edge.nucleus, edge.start, edge.end, orphans)
        self._pushes += 1
        heapq.heappush(self._agenda, (priority, self._pushes, edge))

    def _admit(self, edge: Edge, priority: float) -> bool:
        features = frozenset(edge.features.items())
        key = (edge.symbol, edge.start, edge.end, edge.head, features)
        first = self._packed.get(key)
        if first is not None:
            close = edge.cost < first.cost + self.margin
            if close and all(other.shape != edge.shape for other in (first, *first.rivals)):
                first.rivals.append(edge)
            return False
        if edge.rule is not None and edge.end - edge.start < self.size:
            admitted = self._spans.setdefault((edge.start, edge.end), [])
            if admitted and (
                len(admitted) >= _EDGES_PER_SPAN or priority > admitted[0] + _SPAN_BEAM
            ):
                return False
            admitted.append(priority)
        self._packed[key] = edge
        self.starting[edge.start].setdefault(edge.symbol, []).append(edge)
        self.ending[edge.end].setdefault(edge.symbol, []).append(edge)
        return True

    def _extend(self, edge: Edge) -> None:
        for rule in self.index.unary.get(edge.symbol, ()):
            if self._fits(rule.daughters[0], edge):
                self._combine(rule, (edge,))
        for table, neighbours in (
            (self.index.before.get(edge.symbol), self.ending[edge.start]),
            (self.index.after.get(edge.symbol), self.starting[edge.end]),
        ):
            for neighbour in neighbours if table else ():
                for rule, position in table.get(neighbour, ()) if table else ():
                    if self._fits(rule.daughters[position], edge):
                        self._complete(rule, position, edge)

    def _complete(self, rule: Rule, position: int, edge: Edge) -> None:
        runs: list[tuple[Edge, ...]] = [(edge,)]
        for daughter in reversed(rule.daughters[:position]):
            runs = [
                (left, *run)
                for run in runs
                for left in self.ending[run[0].start].get(daughter.symbol, ())
                if self._fits(daughter, left)
            ]
        for daughter in rule.daughters[position + 1 :]:
            runs = [
                (*run, right)
                for run in runs
                for right in self.starting[run[-1].end].get(daughter.symbol, ())
                if self._fits(daughter, right)
            ]
        for run in runs:
            self._combine(rule, run)

    def _fits(self, daughter: Daughter, edge: Edge) -> bool:
        if daughter.comma and daughter.comma == ("!" if self.commas[edge.start] else ","):
            return False
        for test in daughter.tests:  # noqa: SIM110 - a generator costs too much in this loop
            if not test.soft and not test.passes(edge.features):
                return False
        return True

    def _combine(self, rule: Rule, children: tuple[Edge, ...]) -> None:
        start, end = children[0].start, children[-1].end
        if not self._has_context(rule.mother, start, end):
            return
        features = mother_features(rule, children, self.index.grammar.stylistic)
        if features is None:
            return
        pairs = tuple(zip(rule.daughters, children, strict=True))
        anchor = next(child for daughter, child in pairs if daughter.anchor)
        edge = Edge(rule.mother, start, end, anchor.head, features, rule.cost)
        edge.rule, edge.children, edge.nucleus = rule, children, anchor.nucleus
        for daughter, child in pairs:
            edge.cost += child.cost
            edge.orphans |= child.orphans
            if daughter.tests or daughter.assigns:
                edge.cost += _mismatch(daughter, child.features)
            if daughter.link is Link.HEAD:
                edge.shape += child.shape
            elif daughter.link is Link.FILL or daughter.link is Link.APPEND:
                name = daughter.function
                edge.shape += hash((name, child.shape, frozenset(child.features.items())))
                if name in self.index.tested:
                    features[name] = "+"
            if child is not anchor:
                self._attach(edge, daughter, child, anchor)
        self._push(edge)

    def _attach(self, edge: Edge, daughter: Daughter, child: Edge, anchor: Edge) -> None:
        scores = self.scores
        if daughter.link is Link.WORD or daughter.link is Link.MARK:
            others = [
                token for each in edge.children if each is not child for token in each.nucleus
            ]
            if child.features.get(PUNCTUATION) is None:
                edge.cost += scores.join(child.nucleus, tuple(others))
                edge.nucleus += child.nucleus
        elif daughter.joins:
            edge.cost += scores.join(child.nucleus, anchor.nucleus)
            edge.nucleus += child.nucleus
        else:
            words = [
                token
                for sister, each in zip(
                    edge.rule.daughters if edge.rule else (), edge.children, strict=True
                )
                if sister.joins or (sister.link is Link.WORD and PUNCTUATION not in each.features)
                for token in each.nucleus
            ]
            edge.cost += scores.attach(child.nucleus, (*anchor.nucleus, *words), daughter.relations)
            for token in child.nucleus:
                edge.orphans |= scores.dependents[token]


PUNCTUATION = "PUNCTUATION"


def mother_features(
    rule: Rule, children: Sequence[Edge], stylistic: Sequence[str]
) -> dict[str, str] | None:
    """Solve a rule's equations over atoms. A feature may be expressed only once."""
    head = {ROOT: SET}
    added = list(rule.defines)
    filled = []
    for daughter, child in zip(rule.daughters, children, strict=True):
        if daughter.link is Link.HEAD:
            head = child.features
        elif daughter.link is Link.FILL:
            filled.append(daughter.function)
        elif daughter.link is Link.APPEND:
            if daughter.anchor:
                head[CAT] = child.features[CAT]
        else:
            inflection = {k: v for k, v in child.features.items() if k not in (ROOT, PUNCTUATION)}
            if any(inflection.pop(name, None) != value for name, value in daughter.assigns):
                return None
            added.extend(inflection.items())
            if daughter.link is Link.MARK:
                added.append((daughter.function, child.features[ROOT]))
    features = dict(head)
    for name, value in added:
        if name in features and name not in stylistic:
            return None
        features[name] = value
    for name in filled:
        if name in features:
            return None
    for name, value in rule.defaults:
        features.setdefault(name, value)
    return features


def _mismatch(daughter: Daughter, features: Mapping[str, str]) -> float:
    broken = sum(test.soft and not test.passes(features) for test in daughter.tests)
    broken += sum(
        value != "$" and features.get(name, value) != value for name, value in daughter.assigns
    )
    return broken * _SOFT_MISMATCH
