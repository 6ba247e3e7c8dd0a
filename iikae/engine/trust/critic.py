"""A small network that has read translations, and tells how much each written word surprises it.

It writes nothing. `training/train_critic.py` trains one for each source of a target language.
"""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nlcs.syntax.tokens import Token

Floats = NDArray[np.float32]

# The first rows of each vocabulary: no word, a rare word, and the edge of the sentence.
PADDING, RARE, EDGE = range(3)
SOURCE_LAYERS, TARGET_LAYERS, ATTENDING_LAYERS = 2, 3, 2
EMBEDDING_GAIN = 12
_TINY = np.float32(1e-5)


class Verdict(NamedTuple):
    """How unlikely a word is, in nats: outright, beside the critic's own choice, and anywhere."""

    surprise: float
    regret: float
    rarity: float
    is_known: bool


def key(token: Token) -> str:
    """A token as the critic knows it. Code and numbers are known only by their kind."""
    return f"@{token.kind}" if token.kind in ("literal", "number") else token.text.lower()


def critic_path(target_weights: Path, source: str) -> Path:
    """Where a language keeps its critic of translations from another."""
    return target_weights / f"critic-{source}.npz"


class Critic:
    """Gated convolutions over both sentences, with attention from the target to the source."""

    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        self._source_words, self._target_words = (
            {word: row for row, word in enumerate(arrays[side].tobytes().decode().split("\n"))}
            for side in ("source.words", "target.words")
        )
        self._weights: dict[str, Floats] = {}
        self._biases: dict[str, Floats] = {}
        for name, array in arrays.items():
            layer, _, part = name.rpartition(".")
            if part == "weight":
                self._weights[layer] = array * arrays[f"{layer}.scale"][:, None]
            elif part == "bias":
                self._biases[layer] = array

    def judge(self, source: Sequence[Token], target: Sequence[Token]) -> list[Verdict]:
        """A verdict on each token of a translation, and one more on its ending there."""
        read = [EDGE, *(self._source_words.get(key(token), RARE) for token in source)]
        written = [EDGE, *(self._target_words.get(key(token), RARE) for token in target), EDGE]
        scores = self._linear("target", self._states(read, written[:-1]))
        scores -= scores.max(1, keepdims=True)
        regrets = -scores[np.arange(len(scores)), written[1:]]
        surprises = regrets + np.log(np.exp(scores, out=scores).sum(1))
        rarities = -self._biases["target"][written[1:]]
        known = [word != RARE for word in written[1:]]
        return list(map(Verdict, surprises.tolist(), regrets.tolist(), rarities.tolist(), known))

    def _states(self, read: list[int], written: list[int]) -> Floats:
        words = keys = self._weights["source"][read] * np.float32(EMBEDDING_GAIN)
        for layer in range(SOURCE_LAYERS):
            keys = self._convolve(f"reading.{layer}", keys, before=1)
        keys = _normalized(keys)
        values = keys + words
        states = self._weights["target"][written] * np.float32(EMBEDDING_GAIN)
        states += self._linear("gist", values.sum(0) / np.float32(len(values)))
        for layer in range(TARGET_LAYERS):
            states = self._convolve(f"writing.{layer}", states, before=2)
            if layer < ATTENDING_LAYERS:
                scores = self._linear(f"query.{layer}", _normalized(states)) @ keys.T
                scores *= np.float32(keys.shape[1] ** -0.5)
                odds = np.exp(scores - scores.max(1, keepdims=True))
                odds /= odds.sum(1, keepdims=True)
                states += self._linear(f"answer.{layer}", odds @ values)
        return _normalized(states)

    def _convolve(self, layer: str, rows: Floats, before: int) -> Floats:
        """Add to each row what a window of three shows, which starts some rows before it."""
        count, width = rows.shape
        padded = np.zeros((count + 2, width), np.float32)
        padded[before : before + count] = _normalized(rows)
        mixed = self._linear(layer, np.concatenate((padded[:-2], padded[1:-1], padded[2:]), axis=1))
        half = np.float32(0.5)
        result: Floats = rows + mixed[:, :width] * (half + half * np.tanh(half * mixed[:, width:]))
        return result

    def _linear(self, layer: str, rows: Floats) -> Floats:
        result: Floats = rows @ self._weights[layer].T
        result += self._biases[layer]
        return result


@functools.cache
def load_critic(path: Path) -> Critic:
    """The critic in a file, which all translators share."""
    with np.load(path) as file:
        return Critic(dict(file))


def _normalized(rows: Floats) -> Floats:
    width = np.float32(rows.shape[1])
    centred = rows - rows.sum(1, keepdims=True) / width
    result: Floats = centred / np.sqrt((centred * centred).sum(1, keepdims=True) / width + _TINY)
    return result
