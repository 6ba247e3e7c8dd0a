"""A grammar indexed for parsing."""

from __future__ import annotations

from collections.abc import Mapping

from analyzer.contexts import Contexts
from analyzer.edges import Part, Production
from nlcs.grammar import Grammar, Link, is_lexical
from nlcs.morphology import Entry
from nlcs.spellings import Spellings

Places = dict[str, list[tuple[Production, int]]]


class GrammarIndex:
    """Finds the rules that an edge can take part in, by its symbol and its neighbour's."""

    def __init__(self, grammar: Grammar, relation_columns: Mapping[str, int]) -> None:
        self.grammar = grammar
        self.start: str = grammar.start
        self.contexts = Contexts(grammar)
        self.unary: dict[str, list[Production]] = {}
        self.before: dict[str, Places] = {}
        self.after: dict[str, Places] = {}
        self.leaves: dict[tuple[str, str], dict[str, str]] = {}
        self.words: dict[str, list[Entry]] = {}
        rules = [rule for rule in grammar.rules if rule.parses]
        # Only adjunct lists that some rule tests leave a trace; others would defeat packing.
        tested = {test.feature for rule in rules for each in rule.daughters for test in each.tests}
        stylistic = frozenset(grammar.stylistic)
        for rule in rules:
            parts = [
                Part(
                    each,
                    [relation_columns[name] for name in each.relations if name in relation_columns],
                    each.link is Link.FILL
                    or (each.link is Link.APPEND and each.function in tested),
                )
                for each in rule.daughters
            ]
            before, after = self.contexts.before[rule.mother], self.contexts.after[rule.mother]
            self._add(Production(rule, parts, before, after, stylistic))
        used = {category for category, _ in self.leaves}
        for category, values in grammar.words.items():
            tags = grammar.tags.get(category, ())
            for value, spellings in values.items() if category in used else ():
                for text, cost in spellings:
                    self.words.setdefault(text, []).append(Entry(category, value, cost, True, tags))
        self.spellings = Spellings(self.words)

    def _add(self, production: Production) -> None:
        daughters = production.rule.daughters
        for position, daughter in enumerate(daughters):
            if is_lexical(daughter.category):
                key = (daughter.category, self.grammar.form(daughter.form).base)
                self.leaves.setdefault(key, {})[daughter.form] = daughter.symbol
            if len(daughters) == 1:
                self.unary.setdefault(daughter.symbol, []).append(production)
                continue
            table, step = (self.before, -1) if position else (self.after, 1)
            places = table.setdefault(daughter.symbol, {})
            places.setdefault(daughters[position + step].symbol, []).append((production, position))
