"""The guide's advice on one sentence, as the costs that the chart asks for."""

from __future__ import annotations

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
        size = len(kept)
        rows = list(kept)
        heads = advice.heads[rows][:, [*rows, -1]].astype(np.float64)
        # What the guide attaches to a clitic belongs to the word that it leans on.
        for token in sorted(clitics, reverse=True):
            before = slice(0, token - 1)
            heads[before, token - 1] = np.minimum(heads[before, token - 1], heads[before, token])
        np.fill_diagonal(heads, np.inf)
        heads = np.minimum(heads - heads.min(axis=1, keepdims=True), _HEAD_CAP)
        self.heads: list[list[float]] = heads.tolist()
        self._tags = _relative(advice.tags[rows], _TAG_WEIGHT, _TAG_CAP)
        self._relations = _relative(advice.relations[rows], _RELATION_WEIGHT, _RELATION_CAP)
        self._tag_columns = tag_columns
        # The best head before a position, and at or after it. The root counts as both.
        self._before: list[list[float]] = np.minimum.accumulate(
            np.roll(heads, 1, axis=1), axis=1
        ).tolist()
        self._after: list[list[float]] = np.minimum.accumulate(heads[:, ::-1], axis=1)[
            :, ::-1
        ].tolist()
        self._regret: list[float] = np.sort(heads, axis=1)[:, 1].tolist()
        self.dependents = [0] * (size + 1)
        for token, head in enumerate(heads.argmin(axis=1).tolist()):
            self.dependents[head] |= 1 << token

    def tag(self, token: int, tags: tuple[str, ...]) -> float:
        """The cost of giving a token the best of these tags."""
        best = -1.0
        for tag in tags:
            column = self._tag_columns.get(tag)
            if column is not None and not 0 <= best <= self._tags[token][column]:
                best = self._tags[token][column]
        return max(best, 0.0)

    def cohesion(self, start: int, end: int) -> float:
        """The cost of reading several tokens as one word: all but one have their head inside."""
        inside = [min(self.heads[token][start:end]) for token in range(start, end)]
        return _LOOSE_WORD_WEIGHT * (sum(inside) - max(inside))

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
            label = min(label, self._relations[chosen][column])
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


def _relative(costs: np.ndarray, weight: float, cap: float) -> list[list[float]]:
    relative = np.minimum(weight * (costs - costs.min(axis=1, keepdims=True)), cap)
    rows: list[list[float]] = relative.tolist()
    return rows
