"""Word alignment: IBM Model 1 and then an HMM, in both directions, trained to agree.

A link counts as far as both directions believe in it (Liang, Taskar and Klein, "Alignment by
Agreement", 2006), which keeps a rare word from collecting the words around it. Sentence pairs
of one shape go through NumPy together. Nothing here knows a language, and nothing is random.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
Indices = NDArray[np.intp]
Words = Sequence[str]

_MODEL_1_ROUNDS, _HMM_ROUNDS = 4, 4
_UNALIGNED = 0.15
# All longer jumps share one probability.
_LONGEST_JUMP = 6
# The sightings that a pair of words starts with, if it is known or spelled alike.
_KNOWN = 1.0
# Every word starts with sightings that translate into nothing seen, so one meeting proves little.
_SMOOTHING = 2.0
_TINY = 1e-9
# A link needs this mean belief, and some from each direction.
_LEAST_BELIEF, _LEAST_FROM_EACH = 0.45, 0.02


class WordLink(NamedTuple):
    """The positions of two words that translate each other, and the belief in that, up to 1."""

    one: int
    other: int
    belief: float


class _Batch(NamedTuple):
    """The sentence pairs of one shape. `cells` numbers each pair of words, by pair and position."""

    members: list[int]
    words: tuple[Indices, Indices]
    cells: NDArray[np.int32]


class _Direction:
    """How the words of one side produce those of the other."""

    def __init__(self, producer_of: Indices, produced_types: int) -> None:
        self._producer_of = producer_of
        self._translation: Floats = np.ones(len(producer_of), np.float32)
        self._unaligned: Floats = np.ones(produced_types, np.float32)
        self._jumps = np.ones(2 * _LONGEST_JUMP + 1)
        self._seen_jumps = np.ones_like(self._jumps)

    def estimate(self, counts: NDArray[np.float64], unaligned: NDArray[np.float64]) -> None:
        """Take new parameters from the expected counts of word pairs and of lone words."""
        totals = np.bincount(self._producer_of, counts) + _SMOOTHING
        self._translation = (counts / totals[self._producer_of] + _TINY).astype(np.float32)
        self._unaligned = ((unaligned + 0.1) / (unaligned.sum() + 100)).astype(np.float32)
        self._jumps, self._seen_jumps = self._seen_jumps, np.ones_like(self._jumps)

    def beliefs(self, cells: NDArray[np.int32], produced: Indices, ordered: bool) -> Floats:
        """The posterior of each link. The axes are produced word, sentence pair and producer."""
        emitted = self._translation[cells] * np.float32(1 - _UNALIGNED)
        alone = self._unaligned[produced.T][:, :, None] * np.float32(_UNALIGNED)
        if ordered:
            return self._forward_backward(emitted, alone)
        beliefs: Floats = emitted / (emitted.sum(axis=2, keepdims=True) + alone * cells.shape[2])
        return beliefs

    def _forward_backward(self, emitted: Floats, alone: Floats) -> Floats:
        """A word that nothing produces leaves the position where it was."""
        steps, pairs, width = emitted.shape
        places = np.arange(width)
        jump = np.clip(places - places[:, None], -_LONGEST_JUMP, _LONGEST_JUMP) + _LONGEST_JUMP
        sharing = (jump[:, :, None] == jump[:, None, :]).sum(axis=2)
        moves = (self._jumps[jump] / sharing).astype(np.float32)
        moves /= moves.sum(axis=1, keepdims=True)
        forward = np.full((steps + 1, pairs, width), 1 / width, np.float32)
        beliefs, scales = np.empty_like(emitted), np.empty_like(alone)
        for step in range(steps):
            beliefs[step] = (forward[step] @ moves if step else forward[0]) * emitted[step]
            reached = beliefs[step] + forward[step] * alone[step]
            scales[step] = reached.sum(axis=1, keepdims=True)
            forward[step + 1] = reached / scales[step]
        backward = np.ones((pairs, width), np.float32)
        taken = np.zeros((width, width), np.float32)
        for step in reversed(range(steps)):
            backward /= scales[step]
            beliefs[step] *= backward
            onward = backward * emitted[step]
            if step:
                taken += forward[step].T @ onward
            backward = onward @ moves.T + backward * alone[step]
        self._seen_jumps += np.bincount(jump.ravel(), (taken * moves).ravel(), len(self._jumps))
        return beliefs


class _Aligner:
    def __init__(self, pairs: Sequence[tuple[Words, Words]], known: Iterable[tuple[str, str]]):
        self._numbers: tuple[dict[str, int], dict[str, int]] = ({}, {})
        shapes = defaultdict(list)
        for at, (one, other) in enumerate(pairs):
            if one and other:
                shapes[len(one), len(other)].append(at)
        words = [
            (self._numbered(pairs, members, 0), self._numbered(pairs, members, 1))
            for members in shapes.values()
        ]
        width = len(self._numbers[1])
        codes = [one[:, :, None] * width + other[:, None, :] for one, other in words]
        distinct = np.unique(np.concatenate([np.unique(each) for each in codes]))
        self.batches = [
            _Batch(members, both, np.searchsorted(distinct, each).astype(np.int32))
            for members, both, each in zip(shapes.values(), words, codes, strict=True)
        ]
        self._prior = _KNOWN * np.isin(distinct, self._codes(known))
        self._forward = _Direction(distinct // width, width)
        self._backward = _Direction(distinct % width, len(self._numbers[0]))

    def train(self, ordered: bool, agreeing: bool) -> None:
        """One round of expectation and maximization."""
        counts = self._prior.astype(np.float64)
        alone = [np.zeros(len(numbers)) for numbers in self._numbers]
        for batch in self.batches:
            forward, backward = self.beliefs(batch, ordered)
            agreed = forward * backward if agreeing else (forward + backward) / 2
            np.add.at(counts, batch.cells.ravel(), agreed.ravel().astype(np.float64))
            for side, produced in enumerate((backward.sum(axis=2), forward.sum(axis=1))):
                left = np.maximum(1 - produced, 0).astype(np.float64)
                np.add.at(alone[side], batch.words[side].ravel(), left.ravel())
        self._forward.estimate(counts, alone[1])
        self._backward.estimate(counts, alone[0])

    def beliefs(self, batch: _Batch, ordered: bool) -> tuple[Floats, Floats]:
        """What each direction believes of each cell."""
        forward = self._forward.beliefs(batch.cells.transpose(2, 0, 1), batch.words[1], ordered)
        backward = self._backward.beliefs(batch.cells.transpose(1, 0, 2), batch.words[0], ordered)
        return forward.transpose(1, 2, 0), backward.transpose(1, 0, 2)

    def _numbered(
        self, pairs: Sequence[tuple[Words, Words]], members: list[int], side: int
    ) -> Indices:
        numbers = self._numbers[side]
        rows = [[numbers.setdefault(w, len(numbers)) for w in pairs[at][side]] for at in members]
        return np.array(rows, np.intp)

    def _codes(self, known: Iterable[tuple[str, str]]) -> list[int]:
        ones, others = self._numbers
        return [
            ones[one] * len(others) + others[other]
            for one, other in (*known, *zip(ones, ones, strict=True))
            if one in ones and other in others
        ]


def align(
    pairs: Sequence[tuple[Words, Words]], known: Iterable[tuple[str, str]] = ()
) -> list[list[WordLink]]:
    """The links of each sentence pair. `known` are pairs of words from a dictionary.

    >>> pairs = [("red cup", "tasse rouge"), ("red door", "porte rouge"), ("a cup", "une tasse")]
    >>> links = align([(one.split(), other.split()) for one, other in pairs * 3])
    >>> [(link.one, link.other) for link in links[0]]
    [(0, 1), (1, 0)]
    """
    links: list[list[WordLink]] = [[] for _ in pairs]
    if not any(one and other for one, other in pairs):
        return links
    aligner = _Aligner(pairs, known)
    for done in range(_MODEL_1_ROUNDS + _HMM_ROUNDS):
        aligner.train(ordered=done >= _MODEL_1_ROUNDS, agreeing=done > 1)
    for batch in aligner.batches:
        forward, backward = aligner.beliefs(batch, ordered=True)
        mean = (forward + backward) / 2
        kept = (mean >= _LEAST_BELIEF) & (np.minimum(forward, backward) >= _LEAST_FROM_EACH)
        found = zip(*(each.tolist() for each in (*np.nonzero(kept), mean[kept])), strict=True)
        for member, one, other, belief in found:
            links[batch.members[member]].append(WordLink(one, other, belief))
    return links
