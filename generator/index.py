"""A grammar indexed for generation."""

from __future__ import annotations

from collections import defaultdict

from nlcs.grammar import Daughter, Grammar, Link, Rule, is_lexical
from nlcs.morphology import GAP_CATEGORY


class GrammarIndex:
    """Knows what each symbol can express, so that the search rarely takes a wrong turn."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.rules: dict[str, list[Rule]] = defaultdict(list)
        self.needs: dict[Rule, frozenset[str]] = {}
        self.places: dict[str, dict[Daughter, None]] = defaultdict(dict)
        self.expresses: dict[str, set[str]] = defaultdict(set)
        self.markers: set[str] = set()
        rules = [rule for rule in grammar.rules if rule.generates]
        for rule in rules:
            self._add(rule)
        self.expresses[GAP_CATEGORY] |= self.markers
        grown = True
        while grown:
            grown = False
            for rule in rules:
                above = self.expresses[rule.mother]
                size = len(above)
                for daughter in rule.daughters:
                    if daughter.link is Link.HEAD:
                        above |= self.expresses[daughter.symbol]
                grown |= len(above) > size
        # A feature that the grammar never mentions only describes a word, and needs no rule.
        self.meaningful = frozenset().union(*self.expresses.values())

    def _add(self, rule: Rule) -> None:
        self.rules[rule.mother].append(rule)
        needs = {name for name, _ in rule.defines}
        for daughter in rule.daughters:
            if daughter.function:
                needs.add(daughter.function)
            if daughter.link is Link.MARK:
                self.markers.add(daughter.function)
            elif daughter.function:
                self.places[daughter.function][daughter] = None
            if is_lexical(daughter.category):
                inflection = self.grammar.form(daughter.form).features
                self.expresses[daughter.symbol].update(inflection, self.grammar.lexical)
                if daughter.link in (Link.WORD, Link.MARK):
                    self.expresses[rule.mother].update(inflection)
        self.needs[rule] = frozenset(needs)
        self.expresses[rule.mother] |= needs
