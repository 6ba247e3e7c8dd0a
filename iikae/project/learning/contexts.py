"""Learn how a context moves a choice: a small logistic regression for each word and concept."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ontology_data.layers.counts import Row
from ontology_data.layers.preferences import EVEN_ODDS, rivals_in

# An outcome is a rival with so many sightings, and this share of the commonest one's.
_LEAST_SIGHTINGS, _LEAST_SHARE = 4.0, 0.04
_LEAST_WITH_FEATURE = 4
_ROUNDS, _STEP = 30, 0.4
# The penalty on the square of a weight, and the least weight that is kept.
_PENALTY, _LEAST_WEIGHT = 3.0, 0.2
# Contexts tell less in a new product than in those that they were learned from.
_SHRINKAGE = 0.6


class Example(NamedTuple):
    """One choice that a product made in a context."""

    outcome: str
    features: Sequence[str]
    product: str


def rivals(row: Row) -> list[str]:
    """The outcomes of a key among which a context could choose."""
    counts = {outcome: row[outcome] for outcome in sorted(rivals_in(row))}
    least = max(_LEAST_SIGHTINGS, _LEAST_SHARE * max(counts.values(), default=0.0))
    found = [outcome for outcome, count in counts.items() if count >= least]
    return found if len(found) > 1 else []


def context_odds(
    row: Row, examples: Sequence[Example], least_products: int
) -> Iterator[tuple[str, Mapping[str, float]]]:
    """For each rival, how far each feature scales the odds that the counts give it, in percent.

    A feature is used where `least_products` have it with one outcome, so that it tells of the
    meaning and not of one product's style.
    """
    outcomes = rivals(row)
    examples = sorted(each for each in examples if each.outcome in outcomes)
    features = _telling_features(examples, least_products)
    if not features:
        return
    column = {feature: at for at, feature in enumerate(features)}
    given = np.zeros((len(examples), len(features)), np.float32)
    for at, example in enumerate(examples):
        given[at, [column[each] for each in example.features if each in column]] = 1
    chosen = np.array([[e.outcome == each for each in outcomes] for e in examples], np.float32)
    start = np.log([row[outcome] for outcome in outcomes]).astype(np.float32)
    weights = np.zeros((len(features), len(outcomes)), np.float32)
    squares = np.ones_like(weights)
    for _ in range(_ROUNDS):  # AdaGrad
        scores = given @ weights + start
        odds = np.exp(scores - scores.max(axis=1, keepdims=True))
        gradient = given.T @ (odds / odds.sum(axis=1, keepdims=True) - chosen) + _PENALTY * weights
        squares += gradient * gradient
        weights -= _STEP * gradient / np.sqrt(squares)
    # Only differences matter, so the commonest outcome needs no weights.
    weights = _SHRINKAGE * (weights - weights[:, [int(start.argmax())]])
    for outcome, own in zip(outcomes, weights.T, strict=True):
        kept = np.flatnonzero(np.abs(own) >= _LEAST_WEIGHT)
        yield outcome, {features[at]: max(EVEN_ODDS * float(np.exp(own[at])), 1.0) for at in kept}


def _telling_features(examples: Sequence[Example], least_products: int) -> list[str]:
    sightings: Counter[str] = Counter()
    met: dict[tuple[str, str], set[str]] = defaultdict(set)
    for outcome, features, product in examples:
        sightings.update(features)
        met[outcome, product].update(features)
    products: dict[str, Counter[str]] = defaultdict(Counter)
    for (outcome, _), own in met.items():
        products[outcome].update(own)
    agreed = {f for counts in products.values() for f, n in counts.items() if n >= least_products}
    return sorted(each for each in agreed if sightings[each] >= _LEAST_WITH_FEATURE)
