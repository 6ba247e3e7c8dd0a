"""A tagger that imitates the guide from a sample of its work, at a fiftieth of the cost.

It is naive Bayes over a word and its two neighbours. It finds no heads.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from nlcs.syntax.tokens import Token
from ontology_data.languages.usage import Arc

# The relations that make a word a grammatical one. The rest are not told apart.
_KEPT_RELATIONS = ("aux", "aux:pass", "cop", "compound:prt", "case", "mark", "fixed")
_SUFFIX = 3
# How far the word before and the word after count, and the sightings that back each count off.
_BEFORE, _AFTER, _SMOOTHING = 0.9, 0.7, 5.0
_OWN_SMOOTHING = 0.5

Sentences = Sequence[Sequence[Token]]


class QuickTagger:
    """Learns from sentences with their arcs."""

    def __init__(self, sentences: Sentences, arcs: Sequence[Sequence[Arc]]) -> None:
        labels: dict[tuple[str, str], int] = {}
        seen = np.array(
            [
                labels.setdefault((tag, relation * (relation in _KEPT_RELATIONS)), len(labels))
                for each in arcs
                for tag, _, relation in each
            ]
        )
        self._arcs = [Arc(tag, -1, relation) for tag, relation in labels]
        self._numbers = {"": 0}
        for key in (key for tokens in sentences for t in set(tokens) for key in _keys(t)):
            self._numbers.setdefault(key, len(self._numbers))
        self._prior = (np.bincount(seen) / len(seen)).astype(np.float32)
        self._counts = []
        for column in self._features(sentences):
            counts = np.zeros((len(self._numbers) + 1, len(labels)), np.float32)
            np.add.at(counts, (column, seen), 1)
            self._counts.append(counts)

    def __call__(self, sentences: Sentences) -> list[list[Arc]]:
        """The tag of each token."""
        if not sentences:
            return []
        ending, word, before, after = (
            counts[column]
            for counts, column in zip(self._counts, self._features(sentences), strict=True)
        )
        own = _smoothed(word, _smoothed(ending, self._prior, _OWN_SMOOTHING), _OWN_SMOOTHING)
        scores = np.log(own)
        for counts, weight in ((before, _BEFORE), (after, _AFTER)):
            scores += weight * np.log(_smoothed(counts, self._prior, _SMOOTHING) / self._prior)
        best = iter(scores.argmax(axis=1).tolist())
        return [[self._arcs[next(best)] for _ in tokens] for tokens in sentences]

    def _features(self, sentences: Sentences) -> Iterator[NDArray[np.intp]]:
        """The numbers of each token's ending and word, and of the words before and after it."""
        unknown = len(self._numbers)
        numbered = {
            token: [self._numbers.get(key, unknown) for key in _keys(token)]
            for token in {token for tokens in sentences for token in tokens}
        }
        ending, word = np.array([numbered[t] for tokens in sentences for t in tokens]).T
        ends = np.cumsum([len(tokens) for tokens in sentences])
        before, after = np.roll(word, 1), np.roll(word, -1)
        before[ends % len(word)] = after[ends - 1] = 0
        yield from (ending, word, before, after)


def _keys(token: Token) -> tuple[str, str]:
    word = f"@{token.kind}" if token.kind in ("literal", "number") else token.text.lower()
    return f"-{word[-_SUFFIX:]}", word


def _smoothed(
    counts: NDArray[np.float32], prior: NDArray[np.float32], weight: float
) -> NDArray[np.float32]:
    return (counts + weight * prior) / (counts.sum(axis=1, keepdims=True) + weight)
