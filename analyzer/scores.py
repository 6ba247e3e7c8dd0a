"""The guide's advice on one sentence, as the costs that the chart asks for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Final

import numpy as np

from analyzer.edges import Nucleus
from analyzer.guide import Advice

# The guide is overconfident on text unlike its training data, so no single cost may dominate.
_HEAD_CAP: Final = 7.0
_TAG_WEIGHT: Final = 0.8
_TAG_CAP: Final = 7.0
_RELATION_WEIGHT: Final = 0.5
_RELATION_CAP: Final = 3.0
_LOOSE_WORD_WEIGHT: Final = 0.5


class Scores:
    """Costs over the tokens in `kept`, each relative to the guide's first choice.

    A phrase attaches through its nucleus: its head with the grammatical words around it. That
    frees the grammar from the treebank's view of which of those words is the head.
    """

    def __init__(
        self,
        advice: Advice,
        kept: Sequence[int],
        tag_columns: dict[str, int],
        clitics: Sequence[int] = (),
    ) -> None:
        self._kept, self._tag_columns = list(kept), tag_columns
        every: list[list[float]] = advice.heads.tolist()
        columns = [*self._kept, -1]
        self.heads = [[every[token][column] for column in columns] for token in self._kept]
        # What the guide attaches to a clitic belongs to the word that it leans on.
        for token in sorted(clitics, reverse=True):
            for row in self.heads[: token - 1]:
                if row[token] < row[token - 1]:
                    row[token - 1] = row[token]
        self._tags = _relative(advice.tags, _TAG_WEIGHT, _TAG_CAP)
        self._relations = _relative(advice.relations, _RELATION_WEIGHT, _RELATION_CAP)
        self._tag_count: int = advice.tags.shape[1]
        self._relation_count: int = advice.relations.shape[1]
        # The best head before a position, and at or after it. The root counts as both.
        self._before: list[list[float]] = []
        self._after: list[list[float]] = []
        self._regret: list[float] = []
        self.dependents = [0] * len(columns)
        for token, row in enumerate(self.heads):
            row[token] = math.inf
            least = min(row)
            row[:] = [min(cost - least, _HEAD_CAP) for cost in row]
            self._before.append(_running_least(row[-1:] + row[:-1]))
            self._after.append(_running_least(row[::-1])[::-1])
            self._regret.append(sorted(row)[1])
            self.dependents[row.index(0.0)] |= 1 << token

    def tag(self, token: int, tags: tuple[str, ...]) -> float:
        """The cost of giving a token the best of these tags."""
        best = -1.0
        for tag in tags:
            column = self._tag_columns.get(tag)
            if column is not None:
                cost = self._tags[self._kept[token] * self._tag_count + column]
                best = cost if best < 0 or cost < best else best
        return max(best, 0.0)

    def cohesion(self, start: int, end: int) -> float:
        """The cost of reading several tokens as one word: all but one have their head inside."""
        inside = [min(self.heads[token][start:end]) for token in range(start, end)]
        return _LOOSE_WORD_WEIGHT * (math.fsum(inside) - max(inside))

    def attach(self, dependent: Nucleus, head: Nucleus, relations: list[int]) -> float:
        """The cost of one phrase depending on another, in the best of these relations."""
        best, chosen = _HEAD_CAP + 1, 0
        for token in dependent:
            row = self.heads[token]
            for target in head:
                if row[target] < best:
                    best, chosen = row[target], token
        label = _RELATION_CAP if relations else 0.0
        for column in relations:
            label = min(label, self._relations[self._kept[chosen] * self._relation_count + column])
        return best + label

    def join(self, one: Nucleus, other: Nucleus) -> float:
        """The cost of two phrases belonging together, whichever is the head."""
        best = _HEAD_CAP
        for token in one:
            for target in other:
                best = min(best, min(self.heads[token][target], self.heads[target][token]))
        return best

    def root(self, nucleus: Nucleus) -> float:
        """The cost of a phrase being the whole sentence."""
        return min(self.heads[token][-1] for token in nucleus)

    def outlook(self, nucleus: Nucleus, start: int, end: int, orphans: int) -> float:
        """What a phrase will yet cost: its own head, and the tokens that it has shut out."""
        cost = _HEAD_CAP
        for token in nucleus:
            cost = min(cost, min(self._before[token][start], self._after[token][end]))
        orphans &= ~((1 << end) - (1 << start))
        while orphans:
            lowest = orphans & -orphans
            cost += self._regret[lowest.bit_length() - 1]
            orphans ^= lowest
        return cost


def _running_least(costs: list[float]) -> list[float]:
    least = costs[0]
    for position in range(len(costs)):
        least = costs[position] = min(least, costs[position])
    return costs


def _relative(costs: np.ndarray, weight: float, cap: float) -> Sequence[float]:
    """Each cost above the least of its row, with the rows end to end."""
    relative = np.minimum(weight * (costs - costs.min(axis=1, keepdims=True)), cap)
    # Few of the costs are ever asked for, so they are not made into a list.
    flat: Sequence[float] = relative.ravel().data
    return flat
