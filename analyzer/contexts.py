"""Which words may stand next to each symbol, so that the chart skips edges that lead nowhere."""

from __future__ import annotations

from collections import defaultdict
from typing import Final

from nlcs.syntax.grammar import Grammar, is_lexical

BOUNDARY: Final = 1
ANY_WORD: Final = 2


class Contexts:
    """For each symbol, the leaves that may come `before` and `after` it, as sets of `bits`."""

    def __init__(self, grammar: Grammar) -> None:
        rules = [rule for rule in grammar.rules if rule.parses]
        forward = list(
            dict.fromkeys([tuple([r.mother] + [d.symbol for d in r.daughters]) for r in rules])
        )
        symbols = dict.fromkeys([symbol for rule in forward for symbol in rule[1:]])
        leaves = [symbol for symbol in symbols if is_lexical(symbol)]
        self.bits = {symbol: 4 << number for number, symbol in enumerate(leaves)}
        self.after = self._following(grammar, forward)
        self.before = self._following(grammar, [rule[:1] + rule[:0:-1] for rule in forward])

    def _following(self, grammar: Grammar, rules: list[tuple[str, ...]]) -> dict[str, int]:
        """Each rule is its mother and then its daughters."""
        first = _spread(self.bits, [(rule[1], rule[0]) for rule in rules])
        following: dict[str, int] = defaultdict(int, {grammar.start: BOUNDARY})
        for symbol in (*grammar.fragments, *grammar.silent):
            following[symbol] = BOUNDARY | ANY_WORD
        for rule in rules:
            for position in range(2, len(rule)):
                following[rule[position - 1]] |= first[rule[position]]
        return _spread(following, [(rule[0], rule[-1]) for rule in rules])


def _spread(seeds: dict[str, int], arrows: list[tuple[str, str]]) -> dict[str, int]:
    """Let bits flow along the arrows until nothing changes."""
    targets: dict[str, list[str]] = {}
    for source, target in dict.fromkeys(arrows):
        targets.setdefault(source, []).append(target)
    found = defaultdict(int, seeds)
    changed = list(seeds)
    while changed:
        sources, changed = dict.fromkeys(changed), []
        for source in sources:
            bits = found[source]
            for target in targets.get(source, []):
                old = found[target]
                if bits | old != old:
                    found[target] = bits | old
                    changed.append(target)
    return found
