"""Train the rewriter on the examples in a folder, until a time. It resumes from its checkpoint.

    python -m training.rewriter.train FOLDER --minutes 120

The learning rate falls to nothing over the last part of the run. A second process of the lowest
priority adds gradients whenever a core is idle.
"""

import argparse
import contextlib
import math
import os
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
import torch.multiprocessing
import torch.nn.functional as F  # noqa: N812
from torch import Tensor

from training.rewriter.batches import IGNORED, Batch, Examples
from training.rewriter.model import Size, Weights, encode_and_decode, quantized_matrices, rotations
from training.rewriter.optimizer import update

CHECKPOINT = "checkpoint.pt"
_LOOKED_UP = ("embedding", "bias")
_CANDIDATES, _PIECES_A_BATCH, _LONGEST = 3072, 1024, 128
_WARM_UP, _COOLING = 100, 0.65
_FIRST_STEP, _LAST_STEP = 4_000, 14_000
_STALE, _SAVE_EVERY = 2, 120


@torch.compile(dynamic=False)
def _loss(weights: Weights, size: Size, rows: list[Tensor], batch: Batch) -> Tensor:
    source, target, outputs, bias = rows
    sentences = batch.source_sentences, batch.target_sentences
    states = encode_and_decode(weights, size, source, target, *sentences)
    logits = F.linear(states, outputs.bfloat16()).float() + (bias - batch.corrections)
    return F.cross_entropy(logits.flatten(0, 1), batch.answers.flatten(), reduction="sum")


class Gradients:
    """A sum of gradients in shared memory, with its loss, its pieces and its first step."""

    def __init__(self, size: Size) -> None:
        self.size, self.rotations = size, rotations(_LONGEST)
        self.sums = {name: torch.zeros(s).share_memory_() for name, s in size.shapes().items()}
        self.tally = torch.zeros(3, dtype=torch.float64).share_memory_()

    def add(self, weights: Weights, matrices: Weights, batch: Batch) -> None:
        """Add a batch's gradient. `matrices` are the weights in low precision."""
        places = batch.source, batch.target, batch.candidates, batch.candidates
        tables = "embedding", "embedding", "embedding", "bias"
        rows = [weights[t][p].requires_grad_() for t, p in zip(tables, places, strict=True)]
        loss = _loss(matrices | self.rotations, self.size, rows, batch)
        learned = {name: each for name, each in matrices.items() if each.requires_grad}
        found = torch.autograd.grad(loss, [*rows, *learned.values()])
        for table, place, gradient in zip(tables, places, found, strict=False):
            self.sums[table].index_add_(0, place.flatten(), gradient.flatten(0, place.ndim - 1))
        for name, gradient in zip(learned, found[len(rows) :], strict=True):
            self.sums[name].add_(gradient)
        self.tally[:2] += torch.tensor([loss.item(), (batch.answers != IGNORED).sum()])

    def clear(self) -> None:
        for each in (*self.sums.values(), self.tally):
            each.zero_()


def halved(weights: Weights) -> Weights:
    halves = {n: w.bfloat16().requires_grad_() for n, w in weights.items() if n not in _LOOKED_UP}
    return halves | quantized_matrices(halves)


def batches(examples: list[Examples]) -> Iterator[Batch]:
    """Batches of each kind of example by turns, in proportion to their weights."""
    chance = np.random.default_rng()
    streams = [each.batches(_PIECES_A_BATCH, _CANDIDATES, chance) for each in examples]
    given = np.zeros(len(examples))
    while True:
        number = given.argmin()
        given[number] += 1 / examples[number].size
        yield next(streams[number])


def assist(weights: Weights, own: Gradients, stream: Iterator[Batch], signals: Tensor) -> None:
    """Sum gradients, and hand them over once the step has moved on. `signals`: step, ready."""
    os.setsid()
    os.setpriority(os.PRIO_PROCESS, 0, 19)
    # Linux shares the cores among groups of processes first, by a priority of their own.
    with contextlib.suppress(OSError):
        Path("/proc/self/autogroup").write_text("19")
    parent, second = os.getppid(), Gradients(own.size)
    for batch in stream:
        if os.getppid() != parent:
            return
        if not second.tally[1] or second.tally[2] < signals[0] - _STALE:
            second.clear()
            second.tally[2], matrices = signals[0], halved(weights)
        second.add(weights, matrices, batch)
        if not signals[1] and second.tally[2] < signals[0]:
            for name, each in second.sums.items():
                own.sums[name].copy_(each)
            own.tally.copy_(second.tally)
            signals[1], second.tally[1] = 1, 0


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--minutes", type=float, required=True, help="what is left of the run")
    options = parser.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    path = options.folder / CHECKPOINT
    saved = torch.load(path)
    size, weights = Size(*saved["size"]), saved["weights"]
    for weight in weights.values():
        weight.share_memory_()
    examples = [Examples(each, size.pieces) for each in sorted(options.folder.glob("*-*.npz"))]
    own, helped = Gradients(size), Gradients(size)
    end, stream = time.time() + 60 * options.minutes, batches(examples)
    for _ in examples:
        own.add(weights, halved(weights), next(stream))  # compiles, for both processes
    signals = torch.tensor([saved["step"], 0]).share_memory_()
    arguments = weights, helped, batches(examples), signals
    torch.multiprocessing.get_context("fork").Process(
        target=assist, args=arguments, daemon=True
    ).start()
    start, done, last, recent = time.time(), saved["progress"], time.time(), torch.zeros(2)
    while saved["progress"] < 1:
        matrices = halved(weights)
        wanted = _FIRST_STEP + (_LAST_STEP - _FIRST_STEP) * math.sqrt(saved["progress"])
        while own.tally[1] < wanted:
            own.add(weights, matrices, next(stream))
            if signals[1]:
                if helped.tally[2] >= saved["step"] - _STALE:
                    for name, each in helped.sums.items():
                        own.sums[name].add_(each)
                    own.tally[:2] += helped.tally[:2]
                signals[1] = 0
        if own.tally[0].isfinite():
            saved["step"] += 1
            saved["pieces"] += int(own.tally[1])
            rate = min(saved["step"] / _WARM_UP, 1, (1.01 - saved["progress"]) / _COOLING)
            means = {name: each.div_(own.tally[1].item()) for name, each in own.sums.items()}
            update(weights, means, saved["state"], saved["step"], rate)
            recent += own.tally[:2]
        own.clear()
        signals[0] = saved["step"]
        saved["progress"] = done + (1 - done) * (time.time() - start) / (end - start)
        if time.time() - last > _SAVE_EVERY or saved["progress"] >= 1:
            torch.save(saved, path.with_suffix(".new"))
            path.with_suffix(".new").replace(path)
            print(
                f"{time.strftime('%H:%M')} {saved['progress']:.0%} step {saved['step']}, "
                f"{saved['pieces'] / 1e6:.1f}M pieces, {recent[1] / (time.time() - last):.0f}/s, "
                f"loss {recent[0] / recent[1]:.3f}",
                flush=True,
            )
            last, recent = time.time(), torch.zeros(2)


if __name__ == "__main__":
    main()
