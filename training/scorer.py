"""The output layers, loss and training loop that the teacher and the guides share."""

import math
import random
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from training.trees import ROOT, Tree

_REACH = 12
_IMPOSSIBLE = -1e4


class Scores(NamedTuple):
    tags: Tensor
    heads: Tensor
    relations: Tensor


class Scorer(nn.Module):
    """Scores sentences of one length, each with the root as an extra last row."""

    def __init__(self, width: int, tags: list[str], relations: list[str], inner: int) -> None:
        super().__init__()
        self.tags, self.relations = tags, relations
        self.tag = nn.Linear(width, len(tags))
        self.dependent, self.head = nn.Linear(width, inner), nn.Linear(width, inner)
        self.as_dependent, self.as_head = nn.Linear(width, 128), nn.Linear(width, 128)
        self.relation = nn.Linear(128, len(relations))
        self.biaffine = nn.Parameter(torch.zeros(inner + 1, inner))
        self.distance = nn.Parameter(-0.2 * torch.arange(-_REACH, _REACH + 1).abs())

    def forward(self, rows: Tensor) -> Scores:
        words = rows[:, :-1]
        length = words.shape[1]
        dependents = self.dependent(words).relu() @ self.biaffine[:-1] + self.biaffine[-1]
        arcs = (dependents @ self.head(rows).relu().mT).float()
        offsets = torch.arange(length) - torch.arange(length)[:, None]
        prior = self.distance[offsets.clamp(-_REACH, _REACH) + _REACH]
        arcs = arcs + functional.pad(prior.masked_fill(offsets == 0, _IMPOSSIBLE), (0, 1))
        pairs = self.as_dependent(words) + arcs.detach().softmax(-1) @ self.as_head(rows)
        return Scores(self.tag(words).float(), arcs, self.relation(pairs.relu()).float())

    def losses(self, scores: Scores, batch: Sequence[Tree]) -> Tensor:
        """Summed cross-entropy of tags, heads and relations."""
        tags = torch.tensor([self.tags.index(tag) for tree in batch for tag in tree.tags])
        relations = torch.tensor([self.relations.index(r) for t in batch for r in t.relations])
        heads = torch.from_numpy(np.concatenate([_head_targets(tree) for tree in batch]))
        return torch.stack(
            [
                functional.cross_entropy(score.flatten(0, 1), target, reduction="sum")
                for score, target in zip(scores, (tags, heads, relations), strict=True)
            ]
        )


def _head_targets(tree: Tree) -> np.ndarray:
    if tree.head_probabilities is not None:
        return tree.head_probabilities.astype(np.float32)
    size = len(tree.tokens)
    return np.eye(size + 1, dtype=np.float32)[[size if h == ROOT else h for h in tree.heads]]


def labels(trees: Sequence[Tree]) -> tuple[list[str], list[str]]:
    """The tags and the relations that occur."""
    tags = {tag for tree in trees for tag in tree.tags}
    return sorted(tags), sorted({relation for tree in trees for relation in tree.relations})


def batches(trees: Sequence[Tree], tokens: int) -> Iterator[list[Tree]]:
    """Batches of sentences of one length, which need no padding and no masks."""
    by_length = defaultdict(list)
    for tree in trees:
        by_length[len(tree.tokens)].append(tree)
    for length, group in by_length.items():
        count = math.ceil(len(group) * (length + 1) / tokens)
        size = math.ceil(len(group) / count)
        yield from (group[i : i + size] for i in range(0, len(group), size))


def fit(
    model: nn.Module,
    optimizer: torch.optim.Optimizer,
    epoch: Callable[[], list[Tree]],
    minutes: float,
    batch_tokens: int,
) -> None:
    """Train for a set time, with a learning rate that warms up and then falls to zero."""
    peaks = [group["lr"] for group in optimizer.param_groups]
    began = time.monotonic()
    model.train()
    while True:
        trees = epoch()
        random.shuffle(trees)
        queue = list(batches(trees, batch_tokens))
        random.shuffle(queue)
        total, seen = torch.zeros(3), 0
        for number, batch in enumerate(queue, 1):
            progress = (time.monotonic() - began) / (60 * minutes)
            if progress >= 1:
                model.eval()
                return
            with torch.autocast("cpu", torch.bfloat16):
                scores = model(batch)
            losses = model.scorer.losses(scores, batch)
            (losses.sum() / batch_tokens).backward()
            total += losses.detach()
            seen += len(batch) * len(batch[0].tokens)
            for group, peak in zip(optimizer.param_groups, peaks, strict=True):
                group["lr"] = peak * min(progress / 0.03, 1, (1 - progress) / 0.7)
            optimizer.step()
            optimizer.zero_grad()
            if number % 200 == 0:
                print(f"{progress:.0%} batch {number}/{len(queue)} loss {total / seen}", flush=True)
                total, seen = torch.zeros(3), 0
