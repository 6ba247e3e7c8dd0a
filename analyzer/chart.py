"""A best-first chart parser with packing and a beam. It is written for mypyc to compile."""

from __future__ import annotations

from typing import Final

from analyzer.agenda import Agenda
from analyzer.contexts import ANY_WORD, BOUNDARY
from analyzer.edges import (
    NO_TOKENS,
    PUNCTUATION,
    Edge,
    Part,
    Partners,
    Production,
    Symbol,
    digest,
    signature,
)
from analyzer.index import GrammarIndex
from analyzer.scores import Scores
from nlcs.syntax.features import CAT

RIVAL_MARGIN: Final = 2.5
_SPAN_BEAM: Final = 8.0
_EDGES_PER_SYMBOL: Final = 5
_STEPS_PER_TOKEN: Final = 110
_MOST_STEPS: Final = 5000
_PUSHES_PER_STEP: Final = 12
_UNBOUNDED: Final = 1e9


class Side:
    """The edges that start at one position, or those that end there."""

    def __init__(self, words: int) -> None:
        self.symbols: list[Symbol] = []
        self.marks = 0
        self._edges: dict[Symbol, list[Edge]] = {}
        # The kinds of word on this side, and which symbols have been found to go with them.
        self.words = words
        self._welcome: dict[Symbol, bool] = {}

    def add(self, edge: Edge) -> None:
        """File an edge under its symbol."""
        edges = self.edges(edge.symbol)
        if edges is None:
            self.symbols.append(edge.symbol)
            self.marks |= edge.symbol.mark
            self._edges[edge.symbol] = [edge]
        else:
            edges.append(edge)

    def edges(self, symbol: Symbol) -> list[Edge] | None:
        """The edges of a symbol."""
        return self._edges.get(symbol) if self.marks & symbol.mark else None

    def every_edge(self) -> list[Edge]:
        """The edges, by their symbols in the order in which those came."""
        return [edge for edges in self._edges.values() for edge in edges]

    def welcomes(self, symbol: Symbol, neighbours: int) -> bool:
        """Whether a word here is among the `neighbours` that a symbol may have."""
        known = self._welcome.get(symbol)
        if known is None:
            known = self._welcome[symbol] = bool(neighbours & self.words)
        return known


class Chart:
    """The search over one sentence. Its work is bounded by steps, so that results repeat."""

    def __init__(
        self, index: GrammarIndex, scores: Scores, commas: list[bool], margin: float
    ) -> None:
        self.index, self.scores, self.commas, self.margin = index, scores, commas, margin
        self.size = len(commas) - 1
        positions = range(len(commas))
        self.starting = [Side(ANY_WORD if n < self.size else BOUNDARY) for n in positions]
        self.ending = [Side(ANY_WORD if n else BOUNDARY) for n in positions]
        self.sentences: list[Edge] = []
        # What the leaves were charged in advance, which is no part of a reading's cost.
        self.advance = 0.0
        self._agenda = Agenda()
        self._ceiling = _UNBOUNDED
        self._best_in_span = [_UNBOUNDED] * (len(commas) * len(commas))

    def parse(self, leaves: list[Edge]) -> None:
        """Search until the best sentence and its close rivals are found, or the steps run out."""
        self._offer(leaves)
        steps = min(_STEPS_PER_TOKEN * (self.size + 4), _MOST_STEPS)
        most_pushes = steps * _PUSHES_PER_STEP
        taken = 0
        # A rule's bonus can put a sentence below its own parts, whose rivals must still be found.
        highest = -_UNBOUNDED
        while self._agenda.edges and taken < steps and self._agenda.pushes < most_pushes:
            edge = self._agenda.pop()
            if edge.priority > self._ceiling:
                break
            if not self._admit(edge):
                continue
            taken += 1
            highest = max(highest, edge.priority)
            if edge.symbol is not self.index.start:
                self._extend(edge)
                continue
            if not self.sentences:
                # Where rules save, a dearer phrase may yet be part of a cheaper sentence.
                least = max(edge.priority, 0.0) if self.advance else edge.priority
                self._ceiling = max(least + self.margin, highest + self.index.grammar.overshoot)
                if self.margin <= RIVAL_MARGIN:
                    steps = min(steps, 2 * taken + 40)
            self.sentences.append(edge)

    def _offer(self, leaves: list[Edge]) -> None:
        for leaf in leaves:
            self.ending[leaf.end].words |= leaf.symbol.bit
            self.starting[leaf.start].words |= leaf.symbol.bit
        for leaf in sorted(leaves, key=_cost) if self.advance else leaves:
            if self._may_start(leaf.symbol, leaf.start) and self._may_end(leaf.symbol, leaf.end):
                leaf.nucleus = tuple(range(leaf.start, leaf.end))
                leaf.shape = digest((leaf.start, leaf.end))
                leaf.signature = signature(leaf.features)
                leaf.outlook = self.scores.outlook(leaf.nucleus, leaf.start, leaf.end, 0)
                if self.advance and CAT not in leaf.features:
                    # Grammatical words go in first, so that the rules that save are there in time.
                    self._admit(leaf)
                else:
                    self._push(leaf)

    def _may_start(self, symbol: Symbol, position: int) -> bool:
        return self.ending[position].welcomes(symbol, symbol.before)

    def _may_end(self, symbol: Symbol, position: int) -> bool:
        return self.starting[position].welcomes(symbol, symbol.after)

    def _push(self, edge: Edge) -> None:
        if edge.symbol is self.index.start:
            edge.cost += self.scores.root(edge.nucleus)
            edge.outlook = 0.0
        edge.priority = edge.cost + edge.outlook
        if edge.priority <= self._ceiling:
            self._agenda.push(edge)

    def _admit(self, edge: Edge) -> bool:
        alike, priority = 0, edge.priority
        starting = self.starting[edge.start].edges(edge.symbol)
        if starting is not None:
            for other in starting:
                if other.end == edge.end:
                    if other.head == edge.head and other.signature == edge.signature:
                        self._pack(other, edge)
                        return False
                    alike += 1
        if edge.production is not None and edge.end - edge.start < self.size:
            span = edge.start * (self.size + 1) + edge.end
            if alike >= _EDGES_PER_SYMBOL or priority > self._best_in_span[span] + _SPAN_BEAM:
                return False
            if priority < self._best_in_span[span]:
                self._best_in_span[span] = priority
        self.starting[edge.start].add(edge)
        self.ending[edge.end].add(edge)
        return True

    def _pack(self, first: Edge, edge: Edge) -> None:
        if edge.cost >= first.cost + self.margin or edge.shape == first.shape:
            return
        for rival in first.rivals:
            if rival.shape == edge.shape:
                return
        first.rivals += (edge,)

    def _extend(self, edge: Edge) -> None:
        symbol = edge.symbol
        for production in symbol.unary:
            mother = production.mother
            if (
                self._may_start(mother, edge.start)
                and self._may_end(mother, edge.end)
                and self._fits(production.parts[0], edge)
            ):
                self._combine(production, (edge,))
        self._meet(edge, symbol.leftward, self.ending[edge.start])
        self._meet(edge, symbol.rightward, self.starting[edge.end])

    def _meet(self, edge: Edge, partners: Partners, side: Side) -> None:
        common = partners.marks & side.marks
        if not common:
            return
        fewer = partners.symbols if len(partners.symbols) < len(side.symbols) else side.symbols
        for neighbour in fewer:
            uses = partners.uses.get(neighbour) if neighbour.mark & common else None
            if uses is not None and side.edges(neighbour) is not None:
                for use in uses:
                    if self._fits(use.part, edge):
                        self._grow(use.production, use.position, (edge,))

    def _grow(self, production: Production, first: int, run: tuple[Edge, ...]) -> None:
        """Complete a run of daughters that starts at the part `first`: leftward, then rightward."""
        if not first and not self._may_start(production.mother, run[0].start):
            return
        position = first - 1 if first else len(run)
        if position == len(production.parts):
            if self._may_end(production.mother, run[-1].end):
                self._combine(production, run)
            return
        part = production.parts[position]
        side = self.ending[run[0].start] if first else self.starting[run[-1].end]
        edges = side.edges(part.symbol)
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
        anchor = children[production.anchor]
        edge = Edge(production.mother, start, end, anchor.head, anchor.features, production.cost)
        edge.production, edge.children = production, children
        edge.nucleus, edge.signature = anchor.nucleus, anchor.signature
        if not production.keeps_features and not production.solve(edge):
            return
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
        others = NO_TOKENS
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
            edge.cost += min(cost, self.index.clitics) if leans else cost
            edge.nucleus += child.nucleus
        else:
            edge.cost += self.scores.attach(child.nucleus, others, part.relations)
            for token in child.nucleus:
                edge.orphans |= self.scores.dependents[token]


def _cost(edge: Edge) -> float:
    return edge.cost
