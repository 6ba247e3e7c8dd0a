"""A grammar indexed for parsing."""

from __future__ import annotations

from collections.abc import Mapping

from analyzer.contexts import Contexts
from analyzer.edges import Part, Production, Symbol, Use
from nlcs.grammar import Grammar, Link, is_lexical
from nlcs.morphology import Entry
from nlcs.spellings import Spellings


class GrammarIndex:
    """Finds the rules that an edge can take part in, by its symbol and its neighbour's."""

    def __init__(self, grammar: Grammar, relation_columns: Mapping[str, int]) -> None:
        self.grammar = grammar
        self.clitics: float = grammar.clitics
        self._contexts = Contexts(grammar)
        self.symbols: dict[str, Symbol] = {}
        self.start = self._symbol(grammar.start)
        # By category and base form: each symbol, with any limit on the inflection that it takes.
        self.leaves: dict[tuple[str, str], dict[Symbol, tuple[str, ...] | None]] = {}
        self.words: dict[str, list[Entry]] = {}
        rules = [rule for rule in grammar.rules if rule.parses]
        # Only adjunct lists that some rule tests leave a trace; others would defeat packing.
        tested = {test.feature for rule in rules for each in rule.daughters for test in each.tests}
        stylistic = frozenset(grammar.stylistic)
        for rule in rules:
            parts = [
                Part(
                    each,
                    self._symbol(each.symbol),
                    [relation_columns[name] for name in each.relations if name in relation_columns],
                    each.link is Link.FILL
                    or (each.link is Link.APPEND and each.function in tested),
                )
                for each in rule.daughters
            ]
            self._add(Production(rule, self._symbol(rule.mother), parts, stylistic))
        used = {category for category, _ in self.leaves}
        for category, values in grammar.words.items():
            tags = grammar.tags.get(category, ())
            for value, spellings in values.items() if category in used else ():
                for text, cost in spellings:
                    self.words.setdefault(text, []).append(Entry(category, value, cost, True, tags))
        self.spellings = Spellings(self.words)

    def _symbol(self, name: str) -> Symbol:
        if name not in self.symbols:
            bit, contexts = self._contexts.bits.get(name, 0), self._contexts
            self.symbols[name] = Symbol(
                name, len(self.symbols), bit, contexts.before[name], contexts.after[name]
            )
        return self.symbols[name]

    def _add(self, production: Production) -> None:
        parts = production.parts
        for position, daughter in enumerate(production.rule.daughters):
            symbol = parts[position].symbol
            if is_lexical(daughter.category):
                form = self.grammar.form(daughter.form)
                forms = self.leaves.setdefault((daughter.category, form.base), {})
                forms[symbol] = form.features if daughter.form else None
            if len(parts) == 1:
                symbol.unary.append(production)
            elif position:
                symbol.leftward.add(parts[position - 1].symbol, Use(production, position))
            else:
                symbol.rightward.add(parts[1].symbol, Use(production, position))
