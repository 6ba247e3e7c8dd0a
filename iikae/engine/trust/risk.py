"""The chance that a translation is right, from its signs. The sign that adds most names the doubt.

The risk is the log odds of a logistic model on the square root of each kind's sum.
`training/fit_risk.py` fits the weights, and the manual's page on quality says how well they hold.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from iikae.engine.trust.signs import WARNING, Sign

BIAS, MIN_CONFIDENCE = "@bias", "@min-confidence"
# Each engine has a column of weights, since only the rewriter reads a wording back.
ENGINES = ("rules", "rewriter")
_UNSURE = "unsure of the sentence as a whole: have it checked"


def risk_path(target_weights: Path, source: str) -> Path:
    """Where a language keeps the weights for translations from another."""
    return target_weights / f"risk-{source}.tsv"


def amounts(signs: Sequence[Sign]) -> dict[str, float]:
    """What the model sees of some signs, by kind."""
    sums: dict[str, float] = {}
    for sign in signs:
        if sign.size > 0:
            sums[sign.kind] = sums.get(sign.kind, 0.0) + sign.size
    return {kind: math.sqrt(size) for kind, size in sums.items()}


class Risk:
    """A weight for each kind of sign, and the confidence at which trust begins by default."""

    def __init__(self, weights: Mapping[str, float]) -> None:
        self._weights, self.min_confidence = weights, weights[MIN_CONFIDENCE]

    def risk(self, signs: Sequence[Sign]) -> float:
        """The log odds that the translation is wrong."""
        weights = self._weights
        return weights[BIAS] + sum(weights.get(kind, 0.0) * n for kind, n in amounts(signs).items())

    def confidence(self, signs: Sequence[Sign]) -> float:
        """The chance that the translation is right, to two places. A warning halves it."""
        chance = 1 / (1 + math.exp(min(self.risk(signs), 50.0)))
        return round(chance / 2 if any(each.kind == WARNING for each in signs) else chance, 2)

    def doubt(self, signs: Sequence[Sign]) -> str:
        """The likeliest fault."""
        for each in signs:
            if each.kind == WARNING:
                return each.doubt.format(*each.words)
        seen = amounts(signs)
        blame: dict[tuple[str, tuple[str, ...]], float] = {(_UNSURE, ()): 0.0}
        for kind, size, doubt, words in signs:
            if doubt and size > 0:
                share = self._weights.get(kind, 0.0) * size / seen[kind]
                blame[doubt, words] = blame.get((doubt, words), 0.0) + share
        doubt, words = max(blame, key=blame.__getitem__)
        return doubt.format(*words)


@functools.cache
def load_risk(path: Path, engine: str) -> Risk | None:
    """One engine's weights, in a file of kinds with a weight for each. None if there is no file."""
    if not path.exists():
        return None
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").split("\n") if line)
    return Risk({kind: float(weights[ENGINES.index(engine)]) for kind, *weights in rows})
