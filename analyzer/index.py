"""A grammar indexed for parsing."""

from __future__ import annotations

from collections.abc import Mapping

from analyzer.contexts import Contexts
from analyzer.edges import Part, Production, Symbol, Use
from nlcs.syntax.grammar import Daughter, Grammar, Link, is_lexical
from nlcs.syntax.morphology import Entry
from nlcs.syntax.spellings import Spellings


class GrammarIndex:
    """Finds the rules that an edge can take part in, by its symbol and its neighbour's."""

    def __init__(self, grammar: Grammar, relation_columns: Mapping[str, int]) -> None:
        self.grammar = grammar
        self.clitics: float = grammar.clitics
        self._contexts = Contexts(grammar)
        self._symbols: dict[str, Symbol] = {}
        self.start = self._symbol(grammar.start)
        # By category and base form: each symbol, with any limit on the inflection that it takes.
        self.leaves: dict[tuple[str, str], dict[Symbol, tuple[str, ...] | None]] = {}
        self.words: dict[str, list[Entry]] = {}
        rules = [rule for rule in grammar.rules if rule.parses]
        # The reader makes equal daughters one object, and so they are one part.
        daughters = {id(each): each for rule in rules for each in rule.daughters}
        tested = {test.feature for each in daughters.values() for test in each.tests}
        parts = {key: self._part(each, relation_columns, tested) for key, each in daughters.items()}
        stylistic = frozenset(grammar.stylistic)
        for rule in rules:
            own = [parts[id(each)] for each in rule.daughters]
            self._add(Production(rule, self._symbol(rule.mother), own, stylistic))
        used = {category for category, _ in self.leaves}
        for category, values in grammar.words.items():
            tags = grammar.tags.get(category, ())
            for value, spellings in values.items() if category in used else ():
                for text, cost in spellings:
                    self.words.setdefault(text, []).append(Entry(category, value, cost, True, tags))
        self.spellings = Spellings(self.words)

    def _symbol(self, name: str) -> Symbol:
        if name not in self._symbols:
            bit, contexts = self._contexts.bits.get(name, 0), self._contexts
            self._symbols[name] = Symbol(
                name, len(self._symbols), bit, contexts.before[name], contexts.after[name]
            )
        return self._symbols[name]

    def _part(self, daughter: Daughter, columns: Mapping[str, int], tested: set[str]) -> Part:
        symbol, link = self._symbol(daughter.symbol), daughter.link
        if is_lexical(daughter.category):
            form = self.grammar.form(daughter.form)
            forms = self.leaves.setdefault((daughter.category, form.base), {})
            forms[symbol] = form.features if daughter.form else None
        relations = [columns[name] for name in daughter.relations if name in columns]
        # Only adjunct lists that some rule tests leave a trace; others would defeat packing.
        traced = link is Link.FILL or (link is Link.APPEND and daughter.function in tested)
        return Part(daughter, symbol, relations, traced)

    def _add(self, production: Production) -> None:
        parts = production.parts
        for position, part in enumerate(parts):
            symbol = part.symbol
            if len(parts) == 1:
                symbol.unary.append(production)
            elif position:
                symbol.leftward.add(parts[position - 1].symbol, Use(production, position))
            else:
                symbol.rightward.add(parts[1].symbol, Use(production, position))
