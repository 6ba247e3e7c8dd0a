"""The risk that a sentence is wrong, from its signs. The sign that adds most names the doubt.

The risk is the log odds of a logistic model on the square root of each kind's sum.
`training/fit_risk.py` fits the weights, and `docs/quality.md` says how well the limit holds.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from iikae.engine.trust.signs import Sign

BIAS, LIMIT = "@bias", "@limit"
NOT_MEASURED = "trust is not measured from {} to {}"


def risk_path(target_weights: Path, source: str) -> Path:
    """Where a language keeps the weights for translations from another."""
    return target_weights / f"risk-{source}.tsv"


def amounts(signs: Sequence[Sign]) -> dict[str, float]:
    """What the model sees of some signs, by kind."""
    sums: dict[str, float] = {}
    for sign in signs:
        sums[sign.kind] = sums.get(sign.kind, 0.0) + sign.size
    return {kind: math.sqrt(size) for kind, size in sums.items() if size > 0}


class Risk:
    """A weight for each kind of sign, and the most risk that is still trusted."""

    def __init__(self, weights: Mapping[str, float]) -> None:
        self._weights = weights

    def doubts(self, signs: Sequence[Sign]) -> tuple[str, ...]:
        """The likeliest fault, if the risk is over the limit."""
        weights = self._weights
        signs = [sign for sign in signs if sign.size > 0 and sign.kind in weights]
        seen = amounts(signs)
        risk = weights[BIAS] + sum([weights[kind] * amount for kind, amount in seen.items()])
        if risk <= weights[LIMIT]:
            return ()
        blame: dict[tuple[str, tuple[str, ...]], float] = {}
        for kind, size, doubt, words in signs:
            if doubt:
                share = weights[kind] * size / seen[kind]
                blame[doubt, words] = blame.get((doubt, words), 0.0) + share
        doubt, words = max(blame, key=blame.__getitem__, default=("", ()))
        return (doubt.format(*words),) if doubt else ()


@functools.cache
def load_risk(path: Path) -> Risk | None:
    """The weights in a file, a kind and its weight on each line. None if there is no file."""
    if not path.exists():
        return None
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").split("\n") if line)
    return Risk({kind: float(weight) for kind, weight in rows})
