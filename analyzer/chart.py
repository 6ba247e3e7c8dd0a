"""A best-first chart parser with packing and a beam. It is written for mypyc to compile."""

from __future__ import annotations

import heapq
from typing import Final

from analyzer.contexts import ANY_WORD, BOUNDARY
from analyzer.edges import PUNCTUATION, Edge, Nucleus, Part, Production, digest
from analyzer.index import GrammarIndex, Places
from analyzer.scores import Scores

RIVAL_MARGIN: Final = 2.5
_SPAN_BEAM: Final = 8.0
_EDGES_PER_SYMBOL: Final = 5
_STEPS_PER_TOKEN: Final = 110
_MOST_STEPS: Final = 5000
_PUSHES_PER_STEP: Final = 12
_UNBOUNDED: Final = 1e9


class Chart:
    """The search over one sentence. Its work is bounded by steps, so that results repeat."""

    def __init__(
        self, index: GrammarIndex, scores: Scores, commas: list[bool], margin: float
    ) -> None:
        self.index, self.scores, self.commas, self.margin = index, scores, commas, margin
        self.size = len(commas) - 1
        self.starting: list[dict[str, list[Edge]]] = [{} for _ in commas]
        self.ending: list[dict[str, list[Edge]]] = [{} for _ in commas]
        self.sentences: list[Edge] = []
        self._agenda: list[tuple[float, int, Edge]] = []
        self._pushes = 0
        self._ceiling = _UNBOUNDED
        # The kinds of word that end, and that start, at each position.
        self._left = [BOUNDARY] + [ANY_WORD] * self.size
        self._right = [ANY_WORD] * self.size + [BOUNDARY]
        self._best_in_span = [_UNBOUNDED] * (len(commas) * len(commas))

    def parse(self, leaves: list[Edge]) -> None:
        """Search until the best sentence and its close rivals are found, or the steps run out."""
        self._offer(leaves)
        steps = min(_STEPS_PER_TOKEN * (self.size + 4), _MOST_STEPS)
        most_pushes = steps * _PUSHES_PER_STEP
        taken = 0
        while self._agenda and taken < steps and self._pushes < most_pushes:
            priority, _, edge = heapq.heappop(self._agenda)
            if priority > self._ceiling:
                break
            if not self._admit(edge, priority):
                continue
            taken += 1
            if edge.symbol != self.index.start:
                self._extend(edge)
                continue
            if not self.sentences:
                self._ceiling = priority + self.margin
                if self.margin <= RIVAL_MARGIN:
                    steps = min(steps, 2 * taken + 40)
            self.sentences.append(edge)

    def _offer(self, leaves: list[Edge]) -> None:
        contexts = self.index.contexts
        for leaf in leaves:
            self._left[leaf.end] |= contexts.bits[leaf.symbol]
            self._right[leaf.start] |= contexts.bits[leaf.symbol]
        for leaf in leaves:
            before, after = contexts.before[leaf.symbol], contexts.after[leaf.symbol]
            if before & self._left[leaf.start] and after & self._right[leaf.end]:
                leaf.nucleus = tuple(range(leaf.start, leaf.end))
                leaf.shape = digest((leaf.start, leaf.end))
                leaf.signature = digest(frozenset(leaf.features.items()))
                leaf.outlook = self.scores.outlook(leaf.nucleus, leaf.start, leaf.end, 0)
                self._push(leaf)

    def _push(self, edge: Edge) -> None:
        if edge.symbol == self.index.start:
            edge.cost += self.scores.root(edge.nucleus)
            edge.outlook = 0.0
        priority = edge.cost + edge.outlook
        if priority <= self._ceiling:
            self._pushes += 1
            heapq.heappush(self._agenda, (priority, self._pushes, edge))

    def _admit(self, edge: Edge, priority: float) -> bool:
        alike = 0
        starting = self.starting[edge.start].get(edge.symbol)
        if starting is not None:
            for other in starting:
                if other.end == edge.end:
                    if other.head == edge.head and other.signature == edge.signature:
                        self._pack(other, edge)
                        return False
                    alike += 1
        if edge.rule is not None and edge.end - edge.start < self.size:
            span = edge.start * (self.size + 1) + edge.end
            if alike >= _EDGES_PER_SYMBOL or priority > self._best_in_span[span] + _SPAN_BEAM:
                return False
            self._best_in_span[span] = min(priority, self._best_in_span[span])
        self.starting[edge.start].setdefault(edge.symbol, []).append(edge)
        self.ending[edge.end].setdefault(edge.symbol, []).append(edge)
        return True

    def _pack(self, first: Edge, edge: Edge) -> None:
        if edge.cost >= first.cost + self.margin or edge.shape == first.shape:
            return
        for rival in first.rivals:
            if rival.shape == edge.shape:
                return
        first.rivals += (edge,)

    def _extend(self, edge: Edge) -> None:
        unary = self.index.unary.get(edge.symbol)
        if unary is not None:
            for production in unary:
                if self._fits(production.parts[0], edge):
                    self._combine(production, (edge,))
        self._meet(edge, self.index.before.get(edge.symbol), self.ending[edge.start])
        self._meet(edge, self.index.after.get(edge.symbol), self.starting[edge.end])

    def _meet(self, edge: Edge, table: Places | None, neighbours: dict[str, list[Edge]]) -> None:
        if table is None:
            return
        for neighbour in table if len(table) < len(neighbours) else neighbours:
            places = table.get(neighbour)
            if places is not None and neighbour in neighbours:
                for production, position in places:
                    if self._fits(production.parts[position], edge):
                        self._grow(production, position, (edge,))

    def _grow(self, production: Production, first: int, run: tuple[Edge, ...]) -> None:
        """Complete a run of daughters that starts at the part `first`: leftward, then rightward."""
        position = first - 1 if first else len(run)
        if position == len(production.parts):
            self._combine(production, run)
            return
        part = production.parts[position]
        table = self.ending[run[0].start] if first else self.starting[run[-1].end]
        edges = table.get(part.symbol)
        if edges is not None:
            for edge in edges:
                if self._fits(part, edge):
                    self._grow(
                        production, max(first - 1, 0), (edge,) + run if first else run + (edge,)
                    )

    def _fits(self, part: Part, edge: Edge) -> bool:
        if part.bars_comma if self.commas[edge.start] else part.needs_comma:
            return False
        for check in part.hard:  # noqa: SIM110 - a generator costs too much in this loop
            if not check.passes(edge.features):
                return False
        return True

    def _combine(self, production: Production, children: tuple[Edge, ...]) -> None:
        start, end = children[0].start, children[-1].end
        if not (production.before & self._left[start] and production.after & self._right[end]):
            return
        anchor = children[production.anchor]
        features = anchor.features if production.only_renames else production.features(children)
        if features is None:
            return
        edge = Edge(production.mother, start, end, anchor.head, features, production.cost)
        edge.rule, edge.children, edge.nucleus = production.rule, children, anchor.nucleus
        for position in range(len(children)):
            part, child = production.parts[position], children[position]
            edge.cost += child.cost + part.mismatch(child.features)
            edge.orphans |= child.orphans
            if part.is_head:
                edge.shape += child.shape
            elif not part.is_word:
                edge.shape += digest((part.function, child.shape, child.signature))
            if position != production.anchor:
                self._attach(edge, production, position)
        if edge.cost > self._ceiling:
            return
        same = features is anchor.features
        edge.signature = anchor.signature if same else digest(frozenset(features.items()))
        if len(children) == 1:
            edge.outlook = anchor.outlook
        else:
            edge.outlook = self.scores.outlook(edge.nucleus, start, end, edge.orphans)
        self._push(edge)

    def _attach(self, edge: Edge, production: Production, position: int) -> None:
        """Charge for the link between a daughter and the rest of its mother."""
        part, child = production.parts[position], edge.children[position]
        if part.is_word and PUNCTUATION in child.features:
            return
        others: Nucleus = ()
        for other in range(len(edge.children)):
            sister, each = production.parts[other], edge.children[other]
            is_helper = sister.joins or (
                sister.is_word and not sister.function and PUNCTUATION not in each.features
            )
            if other != position and (
                other == production.anchor or part.is_word or (is_helper and not part.joins)
            ):
                others += each.nucleus
        if part.is_word or part.joins:
            cost = self.scores.join(child.nucleus, others)
            leans = part.is_word or part.leans
            edge.cost += min(cost, self.index.grammar.clitics) if leans else cost
            edge.nucleus += child.nucleus
        else:
            edge.cost += self.scores.attach(child.nucleus, others, part.relations)
            for token in child.nucleus:
                edge.orphans |= self.scores.dependents[token]
