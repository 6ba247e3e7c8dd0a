"""Examples drawn by weight, and packed into rows of one length."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

START, END, IGNORED = 1, 2, -100
_POOL = 6_000


class Batch(NamedTuple):
    """Rows of pieces, with the number of each piece's sentence within its row.

    `answers` are places among `candidates`, a sample of the vocabulary that stands for all of
    it. `corrections` are the logarithms of the chances that they were drawn.
    """

    source: Tensor
    target: Tensor
    source_sentences: Tensor
    target_sentences: Tensor
    answers: Tensor
    candidates: Tensor
    corrections: Tensor


class Examples:
    """Examples of one direction and kind, with the room that a row has for each side."""

    def __init__(self, path: Path, pieces: int) -> None:
        stored = np.load(path)
        self.pieces, self.lengths = stored["pieces"], stored["lengths"]
        self.room = room = tuple(stored["room"].tolist())
        self.weights = stored["weights"] * (self.lengths <= room).all(1)
        self.size = self.weights @ self.lengths[:, 1]
        self.starts = np.concatenate([[0], self.lengths.ravel().cumsum()[:-1]]).reshape(-1, 2)
        is_target = np.repeat(np.tile([False, True], len(self.lengths)), self.lengths.ravel())
        self.counts = np.bincount(self.pieces[is_target], minlength=pieces) + 0.5

    def batches(self, pieces: int, candidates: int, chance: np.random.Generator) -> Iterator[Batch]:
        """Batches without end. An example comes as often in a pass as its weight says."""
        weights, room, rows = self.weights, self.room, pieces // self.room[1]
        waiting: list[list[int]] = []
        while True:
            times = (weights + chance.random(len(weights))).astype(int)
            order = chance.permutation(np.repeat(np.arange(len(times)), times))
            for start in range(0, len(order), _POOL):
                packed = self._packed(order[start : start + _POOL], room)
                waiting += [packed[number] for number in chance.permutation(len(packed))]
                while len(waiting) >= rows:
                    yield self._batch(
                        [waiting.pop() for _ in range(rows)], room, candidates, chance
                    )

    def _packed(self, numbers: np.ndarray, room: tuple[int, int]) -> list[list[int]]:
        """Longest first, each into the row where it leaves the two sides most evenly filled."""
        numbers = numbers[np.argsort(-self.lengths[numbers].sum(1), kind="stable")]
        rows: list[list[int]] = []
        ours, theirs = (np.full(len(numbers), each) for each in room)
        for number, (source, target) in zip(numbers, self.lengths[numbers].tolist(), strict=True):
            left, right = ours[: len(rows)] - source, theirs[: len(rows)] - target
            waste = np.where((left >= 0) & (right >= 0), np.abs(left - right), room[0] + 1)
            row = int(waste.argmin()) if rows else 0
            if not rows or waste[row] > room[0]:
                row = len(rows)
                rows.append([])
            rows[row].append(number)
            ours[row] -= source
            theirs[row] -= target
        return rows

    def _batch(
        self, rows: list[list[int]], room: tuple[int, int], size: int, chance: np.random.Generator
    ) -> Batch:
        source, ours = np.zeros((2, len(rows), room[0]), np.int64)
        target, theirs, answers = np.zeros((3, len(rows), room[1]), np.int64)
        for row, numbers in enumerate(rows):
            left = right = 0
            for sentence, number in enumerate(numbers, 1):
                (first, second), (long, wide) = self.starts[number], self.lengths[number]
                source[row, left : left + long] = self.pieces[first:second]
                answers[row, right : right + wide] = written = self.pieces[second : second + wide]
                target[row, right], target[row, right + 1 : right + wide] = START, written[:-1]
                ours[row, left : left + long] = theirs[row, right : right + wide] = sentence
                left, right = left + long, right + wide
        # Priority sampling, which keeps the estimate of the softmax's sum unbiased.
        priority = self.counts**0.6
        priority[answers] = priority[source] = np.inf
        keys = priority / (1 - chance.random(len(priority)))
        ranked = np.argpartition(-keys, size)
        candidates = np.sort(ranked[:size])
        corrections = np.log(np.minimum(priority[candidates] / keys[ranked[size]], 1))
        places = np.where(theirs > 0, np.searchsorted(candidates, answers), IGNORED)
        arrays = source, target, ours, theirs, places, candidates, corrections.astype(np.float32)
        return Batch(*map(torch.from_numpy, arrays))
