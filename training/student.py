"""The guide's network in PyTorch, and its export to the file that `analyzer.guide` reads."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from analyzer.guide import ROOT_FEATURES, features
from nlcs.syntax.tokens import Token
from training.export import encode, quantize
from training.scorer import Scorer, Scores, labels
from training.trees import Tree

_EMBEDDING = 128
_HIDDEN = 192
_VOCABULARY = 40_000


class Student(nn.Module):
    def __init__(self, trees: Sequence[Tree], dropout: float) -> None:
        super().__init__()
        forms = Counter(_form(token) for tree in trees for token in tree.tokens)
        counts = Counter({ROOT_FEATURES[0]: len(trees)})
        for form, count in forms.items():
            counts.update({name: count for name in features(form) if name})
        names = [name for name, count in counts.most_common(_VOCABULARY) if count > 1]
        self.vocabulary = {name: i for i, name in enumerate(["", *names])}
        # Rare features are often hidden, so that the model learns to do without unknown ones.
        self.hiding = torch.tensor([0.0] + [0.03 + 0.8 / (1 + counts[name]) for name in names])
        self.embedding = nn.EmbeddingBag(len(self.vocabulary), _EMBEDDING, mode="sum")
        nn.init.normal_(self.embedding.weight, std=0.05)
        self.layers = nn.ModuleList(
            nn.LSTM(width, _HIDDEN, bidirectional=True, batch_first=True)
            for width in (_EMBEDDING, 2 * _HIDDEN)
        )
        self.scorer = Scorer(2 * _HIDDEN, *labels(trees), inner=192)
        self.dropout = dropout
        self._known: dict[Token, list[int]] = {}

    def forward(self, batch: Sequence[Tree]) -> Scores:
        root = [self.vocabulary[name] for name in ROOT_FEATURES]
        table = [row for tree in batch for row in (*map(self._indices, tree.tokens), root)]
        indices = torch.from_numpy(np.array(table))
        if self.training:
            indices = indices * (torch.rand(len(indices), 1) >= self.hiding[indices])
        rows = self.embedding(indices, per_sample_weights=(indices > 0).float()).tanh()
        rows = rows.view(len(batch), -1, _EMBEDDING)
        for layer in self.layers:
            rows = layer(self._drop(rows))[0]
        return self.scorer(self._drop(rows))

    def _drop(self, rows: Tensor) -> Tensor:
        if not self.training:
            return rows
        kept = torch.rand(len(rows), 1, rows.shape[2]) >= self.dropout  # one mask a sentence
        return rows * (kept / (1 - self.dropout)).to(rows.dtype)

    def _indices(self, token: Token) -> list[int]:
        form = _form(token)
        if form not in self._known:
            self._known[form] = [self.vocabulary.get(name, 0) for name in features(form)]
        return self._known[form]

    @torch.no_grad()
    def export(self, path: Path, temperatures: Sequence[float] = (1, 1, 1)) -> None:
        """Write 8-bit weights, with the temperatures of tags, heads and relations folded in."""
        scorer = self.scorer
        for_tags, for_heads, for_relations = temperatures
        embedding = self.embedding.weight.clone()
        embedding[0] = 0
        arrays = {
            "vocabulary": encode(list(self.vocabulary)),
            "tags": encode(scorer.tags),
            "relations": encode(scorer.relations),
            "biaffine": (scorer.biaffine / for_heads).numpy(),
            "distance": (scorer.distance / for_heads).numpy(),
            "relation.weight": (scorer.relation.weight.T / for_relations).numpy(),
            "relation.bias": (scorer.relation.bias / for_relations).numpy(),
            **quantize("embedding", embedding),
            **quantize("tag", scorer.tag.weight / for_tags, scorer.tag.bias / for_tags),
        }
        for name in ("dependent", "head", "as_dependent", "as_head"):
            arrays |= quantize(name, getattr(scorer, name).weight, getattr(scorer, name).bias)
        for i, layer in enumerate(self.layers):
            for direction, suffix in (("forward", ""), ("backward", "_reverse")):
                for part, kind in (("input", "ih"), ("state", "hh")):
                    weight = _gates(getattr(layer, f"weight_{kind}_l0{suffix}"))
                    bias = _gates(getattr(layer, f"bias_{kind}_l0{suffix}"))
                    arrays |= quantize(f"{direction}{i}.{part}", weight, bias)
        partial = path.with_suffix(".partial.npz")
        np.savez(partial, **arrays)
        partial.replace(path)


def _form(token: Token) -> Token:
    return Token(token.text, 0, 0, *token[3:])


def _gates(tensor: Tensor) -> Tensor:
    """Put the three sigmoid gates first, halved, so that one tanh serves all four."""
    inward, forget, candidate, outward = tensor.chunk(4)
    return torch.cat([inward / 2, forget / 2, outward / 2, candidate])
