"""Which words may stand next to each symbol, so that the chart skips edges that lead nowhere."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Final

from nlcs.grammar import Grammar, is_lexical

BOUNDARY: Final = 1
ANY_WORD: Final = 2


class Contexts:
    """For each symbol, the leaves that may come `before` and `after` it, as sets of `bits`."""

    def __init__(self, grammar: Grammar) -> None:
        rules = [rule for rule in grammar.rules if rule.parses]
        leaves = dict.fromkeys(
            d.symbol for rule in rules for d in rule.daughters if is_lexical(d.category)
        )
        self.bits = {symbol: 4 << number for number, symbol in enumerate(leaves)}
        forward = list({(rule.mother, *(d.symbol for d in rule.daughters)) for rule in rules})
        backward = [(mother, *reversed(daughters)) for mother, *daughters in forward]
        self.after = self._following(grammar, forward)
        self.before = self._following(grammar, backward)

    def _following(self, grammar: Grammar, rules: Sequence[tuple[str, ...]]) -> dict[str, int]:
        first = _spread(self.bits, [(daughters[0], mother) for mother, *daughters in rules])
        following: dict[str, int] = defaultdict(int, {grammar.start: BOUNDARY})
        for symbol in (*grammar.fragments, *grammar.silent):
            following[symbol] = BOUNDARY | ANY_WORD
        for _, *daughters in rules:
            for symbol, following_symbol in zip(daughters, daughters[1:], strict=False):
                following[symbol] |= first[following_symbol]
        return _spread(following, [(mother, daughters[-1]) for mother, *daughters in rules])


def _spread(seeds: dict[str, int], arrows: Sequence[tuple[str, str]]) -> dict[str, int]:
    """Let bits flow along the arrows until nothing changes."""
    targets = defaultdict(set)
    for source, target in arrows:
        targets[source].add(target)
    found = defaultdict(int, seeds)
    waiting = list(seeds)
    while waiting:
        source = waiting.pop()
        for target in targets[source]:
            if found[source] & ~found[target]:
                found[target] |= found[source]
                waiting.append(target)
    return found
