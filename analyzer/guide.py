"""A small trained model that tells the parser which tags, heads and relations are likely.

It is a two-layer BiLSTM under a biaffine scorer, trained by `training/` and run here with NumPy.
It knows no language: the vocabulary and the labels are in the weights file.

A BLAS sums in an order that depends on the shape of the batch, which would make a sentence's
costs depend on its neighbours. So every batched product here is one of small whole numbers, which
float32 sums exactly in any order.
"""

import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import count, groupby
from os import PathLike
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nlcs.syntax.tokens import Token

Floats = NDArray[np.float32]
Indices = NDArray[np.intp]

FEATURES_PER_TOKEN = 8
ROOT_FEATURES = ("root",) + ("",) * (FEATURES_PER_TOKEN - 1)
MAX_COST = 30.0

# Inputs become whole numbers up to this. With 8-bit weights, 512 products stay under 2**24.
_LEVELS = 256
_COST_STEPS = 256
_TOKENS_PER_BATCH = 2048


class Advice(NamedTuple):
    """Costs (-log p, at most `MAX_COST`) for one sentence, with a row for each token.

    `tags` and `relations` have the columns that the guide names. `heads` has a column for each
    token and a last one for the root.
    """

    tags: Floats
    heads: Floats
    relations: Floats


def features(token: Token) -> tuple[str, ...]:
    """What the model sees of a token; an empty or unknown feature counts for nothing."""
    shape = f"shape {token.kind} {_shape(token.text)}"
    if token.kind == "literal":
        return ("literal", shape) + ("",) * (FEATURES_PER_TOKEN - 2)
    text = token.text.lower()
    if token.tag:
        details = (
            f"lemma {token.normal or token.lemma}",
            f"class {token.tag[0]}",
            f"tag {' '.join(token.tag[:4])}",
            f"form {token.tag[-1]}",
        )
    else:
        details = (
            f"first {text[:3]}",
            f"last3 {text[-3:]}",
            f"last4 {text[-4:]}",
            f"cased {token.text}" if token.text != text else f"stem {text[:5]}",
        )
    return (f"word {text}", shape, f"last1 {text[-1:]}", f"last2 {text[-2:]}", *details)


def _shape(text: str) -> str:
    return "".join(kind for kind, _ in groupby(map(_character_class, text[:32])))[:4]


@lru_cache(maxsize=8192)
def _character_class(character: str) -> str:
    category = unicodedata.category(character)
    if category == "Lo":
        return unicodedata.name(character, "?")[0]  # the initial of its script
    return {"Lu": "X", "Ll": "x", "Nd": "9", "Lm": ""}.get(category, character)


class _Linear:
    """An affine layer with 8-bit weights, whose result for a row depends on that row alone."""

    def __init__(self, arrays: Mapping[str, NDArray[Any]], name: str) -> None:
        self._weight: Floats = arrays[f"{name}.weight"].astype(np.float32).T
        self._scale: Floats = arrays[f"{name}.scale"] / np.float32(_LEVELS)
        self._bias: Floats = arrays[f"{name}.bias"]
        self.inputs, self.outputs = self._weight.shape

    def __call__(self, rows: Floats) -> Floats:
        """Apply the layer to rows whose values lie between -1 and 1."""
        result: Floats = np.rint(rows * _LEVELS) @ self._weight
        result *= self._scale
        result += self._bias
        return result


class _Lstm:
    """One direction of one layer. Gates come in the order input, forget, output, candidate."""

    def __init__(self, arrays: Mapping[str, NDArray[Any]], name: str) -> None:
        self._input = _Linear(arrays, f"{name}.input")
        self._state = _Linear(arrays, f"{name}.state")

    def __call__(self, rows: Floats, row_of: Indices, steps: Sequence[Indices]) -> Floats:
        """Run over tokens, which may share `rows`. A step has the next token of each sentence."""
        width = self._state.inputs
        inputs = self._input(rows)
        outputs = np.empty((len(row_of), width), np.float32)
        state = cell = np.zeros((len(steps[0]), width), np.float32)
        for step in steps:
            gates = self._state(state[: len(step)])
            gates += inputs[row_of[step]]
            np.tanh(gates, out=gates)
            # sigmoid(x) = (1 + tanh(x / 2)) / 2, and the stored weights are halved already.
            opened = gates[:, : 3 * width] * np.float32(0.5) + np.float32(0.5)
            cell = opened[:, width : 2 * width] * cell[: len(step)]
            cell += opened[:, :width] * gates[:, 3 * width :]
            outputs[step] = state = opened[:, 2 * width :] * np.tanh(cell)
        return outputs


class Guide:
    """The model in one weights file. It keeps no state, so threads may share it."""

    def __init__(self, path: str | PathLike[str]) -> None:
        with np.load(path) as file:
            arrays = dict(file)
        self.tags: tuple[str, ...] = _strings(arrays["tags"])
        self.relations: tuple[str, ...] = _strings(arrays["relations"])
        self._vocabulary = dict(zip(_strings(arrays["vocabulary"]), count()))
        self._embedding = arrays["embedding.weight"]
        self._embedding_scale: Floats = arrays["embedding.scale"]
        self._layers = [
            (_Lstm(arrays, f"forward{i}"), _Lstm(arrays, f"backward{i}")) for i in range(2)
        ]
        self._tag = _Linear(arrays, "tag")
        self._dependent = _Linear(arrays, "dependent")
        self._head = _Linear(arrays, "head")
        self._as_dependent = _Linear(arrays, "as_dependent")
        self._as_head = _Linear(arrays, "as_head")
        self._biaffine: Floats = arrays["biaffine"]
        self._distance: Floats = arrays["distance"]
        self._relation: Floats = arrays["relation.weight"]
        self._relation_bias: Floats = arrays["relation.bias"]

    def advise(self, sentences: Sequence[Sequence[Token]]) -> list[Advice]:
        """Score each sentence. Many at once are faster, and give the very same numbers."""
        advice: dict[int, Advice] = {}
        for batch in _batches([len(sentence) for sentence in sentences]):
            advice.update(zip(batch, self._advise([sentences[i] for i in batch]), strict=True))
        return [advice[i] for i in range(len(sentences))]

    def _advise(self, sentences: Sequence[Sequence[Token]]) -> Iterator[Advice]:
        # The root is one more token, at the end of each sentence.
        lengths = np.array([len(sentence) + 1 for sentence in sentences])
        ends = np.cumsum(lengths)
        starts = ends - lengths
        running = [np.count_nonzero(lengths > step) for step in range(lengths[0])]
        rightward = [starts[:left] + step for step, left in enumerate(running)]
        leftward = [ends[:left] - 1 - step for step, left in enumerate(running)]
        rows, row_of = self._embed(sentences)
        for forward, backward in self._layers:
            rows = np.hstack([forward(rows, row_of, rightward), backward(rows, row_of, leftward)])
            row_of = np.arange(len(rows))

        tags = _costs(_log_softmax(self._tag(rows)))
        dependents, heads = np.maximum(self._dependent(rows), 0), np.maximum(self._head(rows), 0)
        as_dependent, as_head = self._as_dependent(rows), self._as_head(rows)
        for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
            words = slice(start, end - 1)
            arcs = self._arcs(dependents[words], heads[start:end])
            # The relation is read off the token and its expected head.
            pairs = np.maximum(as_dependent[words] + np.exp(arcs) @ as_head[start:end], 0)
            relations = _log_softmax(pairs @ self._relation + self._relation_bias)
            yield Advice(tags[words].copy(), _costs(arcs), _costs(relations))

    def _embed(self, sentences: Sequence[Sequence[Token]]) -> tuple[Floats, Indices]:
        """A row for the root and for each distinct token, and the row of every token."""
        names: list[tuple[str, ...]] = [ROOT_FEATURES]
        row_of: list[int] = []
        known: dict[object, int] = {}
        for tokens in sentences:
            for token in tokens:
                key = (token.text, token.kind, token.tag, token.lemma, token.normal)
                row_of.append(known.setdefault(key, len(names)))
                if row_of[-1] == len(names):
                    names.append(features(token))
            row_of.append(0)
        lookup = self._vocabulary.get
        indices = np.array([[lookup(name, 0) for name in row] for row in names])
        rows = np.zeros((len(names), self._embedding.shape[1]), np.float32)
        for column in indices.T:
            rows += self._embedding[column] * self._embedding_scale[column, None]
        return np.tanh(rows, out=rows), np.array(row_of)

    def _arcs(self, dependents: Floats, heads: Floats) -> Floats:
        scores = (dependents @ self._biaffine[:-1] + self._biaffine[-1]) @ heads.T
        reach = len(self._distance) // 2
        positions = np.arange(len(dependents))
        offsets = positions - positions[:, None] + reach
        scores[:, :-1] += self._distance.take(offsets, mode="clip")
        scores[positions, positions] = -np.inf
        return _log_softmax(scores)


def _batches(lengths: Sequence[int]) -> Iterator[list[int]]:
    """Indices of sentences, longest first, in groups small enough to stay in the cache."""
    batch: list[int] = []
    size = 0
    for index in sorted(range(len(lengths)), key=lambda i: -lengths[i]):
        batch.append(index)
        size += lengths[index] + 1
        if size >= _TOKENS_PER_BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _strings(encoded: NDArray[np.uint8]) -> tuple[str, ...]:
    return tuple(encoded.tobytes().decode().split("\n"))


def _log_softmax(scores: Floats) -> Floats:
    shifted: Floats = scores - scores.max(axis=1, keepdims=True)
    shifted -= np.log(np.exp(shifted).sum(axis=1, keepdims=True))
    return shifted


def _costs(log_probabilities: Floats) -> Floats:
    """Costs in steps of a power of two, so that the parser's sums of them are exact too."""
    costs: Floats = np.minimum(np.abs(log_probabilities), np.float32(MAX_COST))
    costs *= _COST_STEPS
    np.rint(costs, out=costs)
    costs /= _COST_STEPS
    return costs
