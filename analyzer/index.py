"""A grammar indexed for parsing."""

from __future__ import annotations

from collections import defaultdict

from analyzer.contexts import Contexts
from nlcs.grammar import Grammar, Link, Rule, is_lexical, symbol
from nlcs.morphology import Entry

Place = tuple[Rule, int]


class GrammarIndex:
    """Finds the rules that an edge can take part in, by its symbol and its neighbour's."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.unary: dict[str, list[Rule]] = defaultdict(list)
        self.before: dict[str, dict[str, list[Place]]] = defaultdict(dict)
        self.after: dict[str, dict[str, list[Place]]] = defaultdict(dict)
        self.leaves: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
        self.words: dict[str, list[Entry]] = defaultdict(list)
        # Only these adjunct lists leave a trace in an edge; others would defeat packing.
        self.tested: set[str] = set()
        for rule in grammar.rules:
            if rule.parses:
                self._add(rule)
        self.contexts = Contexts(grammar)
        used = {category for category, _ in self.leaves}
        for category, values in grammar.words.items():
            tags = grammar.tags.get(category, ())
            for value, spellings in values.items() if category in used else ():
                for text, cost in spellings:
                    self.words[text].append(Entry(category, value, cost, True, tags))

    def _add(self, rule: Rule) -> None:
        daughters = rule.daughters
        for position, daughter in enumerate(daughters):
            self.tested.update(test.feature for test in daughter.tests)
            if daughter.link is Link.FILL:
                self.tested.add(daughter.function)
            if is_lexical(daughter.category):
                base = self.grammar.form(daughter.form).base
                leaf = symbol(daughter.category, daughter.form)
                self.leaves[daughter.category, base][daughter.form] = leaf
            if len(daughters) == 1:
                self.unary[daughter.symbol].append(rule)
                continue
            table, step = (self.before, -1) if position else (self.after, 1)
            neighbour = daughters[position + step].symbol
            table[daughter.symbol].setdefault(neighbour, []).append((rule, position))
