"""The Transformer, on rows that each pack several sentences, so that shapes never change."""

from typing import NamedTuple

import torch
import torch.nn.functional as F  # noqa: N812
from torch import Tensor

from training.rewriter.int8 import Linear, quantized_rows

Weights = dict[str, Tensor]
HEAD = 64
EPSILON = 1e-6


class Size(NamedTuple):
    pieces: int
    width: int = 256
    inner: int = 768
    encoder: int = 4
    decoder: int = 3

    def shapes(self) -> dict[str, tuple[int, ...]]:
        """The shape of each weight. Matrices that are applied together are stacked."""
        width, shapes = self.width, {}
        for side, depth in (("encoder", self.encoder), ("decoder", self.decoder)):
            for layer in range(depth):
                own = {"self.in": (3, width, width), "self.out": (1, width, width)}
                if side == "decoder":
                    own["cross.query"] = own["cross.out"] = (1, width, width)
                    own["cross.memory"] = (2, width, width)
                own |= {"feed.in": (2, self.inner, width), "feed.out": (1, width, self.inner)}
                shapes |= {f"{side}.{layer}.{name}": shape for name, shape in own.items()}
        return shapes | {
            "embedding": (self.pieces, width),
            "bias": (self.pieces,),
            "gain": (width,),
        }


def encode_and_decode(
    weights: Weights, size: Size, source: Tensor, target: Tensor, ours: Tensor, theirs: Tensor
) -> Tensor:
    """The decoder's states for embedded rows. `ours` and `theirs` number each row's sentences."""
    causal = torch.ones(target.shape[1], target.shape[1], dtype=torch.bool).tril()
    within_source = ours[:, None, :, None] == ours[:, None, None, :]
    within_target = (theirs[:, None, :, None] == theirs[:, None, None, :]) & causal
    across = theirs[:, None, :, None] == ours[:, None, None, :]
    states = source * size.width**0.5
    for layer in range(size.encoder):
        states = states + _self_attention(weights, f"encoder.{layer}", states, within_source)
        states = states + _feed_forward(weights, f"encoder.{layer}", states)
    memory = _normal(states)
    states = target * size.width**0.5
    for layer in range(size.decoder):
        name = f"decoder.{layer}"
        states = states + _self_attention(weights, name, states, within_target)
        query = _heads(_linear(_normal(states), weights, f"{name}.cross.query"))
        key, value = map(_heads, _linear(memory, weights, f"{name}.cross.memory").chunk(2, -1))
        states = states + _linear(_attend(query, key, value, across), weights, f"{name}.cross.out")
        states = states + _feed_forward(weights, name, states)
    return _normal(states) * weights["gain"]


def quantized_matrices(weights: Weights) -> Weights:
    """The int8 form of each stack of matrices, which the model expects among its weights."""
    made = {}
    for name, weight in weights.items():
        if weight.ndim == 3:
            whole, scale = quantized_rows(weight.detach().flatten(0, 1))
            made |= {f"{name}.whole": whole, f"{name}.scale": scale}
    return made


def _linear(states: Tensor, weights: Weights, name: str) -> Tensor:
    forms = weights[name].flatten(0, 1), weights[f"{name}.whole"], weights[f"{name}.scale"]
    return Linear.apply(states.flatten(0, 1), *forms).unflatten(0, states.shape[:2])


def _normal(states: Tensor) -> Tensor:
    wide = states.float()
    return (wide * torch.rsqrt(wide.square().mean(-1, keepdim=True) + EPSILON)).bfloat16()


def _heads(states: Tensor) -> Tensor:
    return states.unflatten(-1, (-1, HEAD)).transpose(1, 2)


def _rotated(states: Tensor, cosine: Tensor, sine: Tensor) -> Tensor:
    first, second = states.float().chunk(2, -1)
    turned = [first * cosine - second * sine, second * cosine + first * sine]
    return torch.cat([each.bfloat16() for each in turned], -1)


def rotations(length: int) -> Weights:
    """The tables of rotary positions, which the model expects among its weights."""
    angles = torch.arange(length)[:, None] * 10_000 ** -(torch.arange(0, HEAD, 2) / HEAD)
    return {"cosine": angles.cos(), "sine": angles.sin()}


def _attend(query: Tensor, key: Tensor, value: Tensor, visible: Tensor) -> Tensor:
    scores = torch.where(visible, (query @ key.mT).float() * HEAD**-0.5, -1e4)
    return (scores.softmax(-1).bfloat16() @ value).transpose(1, 2).flatten(2)


def _self_attention(weights: Weights, layer: str, states: Tensor, visible: Tensor) -> Tensor:
    projected = _linear(_normal(states), weights, f"{layer}.self.in")
    query, key, value = map(_heads, projected.chunk(3, -1))
    turn = [weights[name][: states.shape[1]] for name in ("cosine", "sine")]
    attended = _attend(_rotated(query, *turn), _rotated(key, *turn), value, visible)
    return _linear(attended, weights, f"{layer}.self.out")


def _feed_forward(weights: Weights, layer: str, states: Tensor) -> Tensor:
    gate, value = _linear(_normal(states), weights, f"{layer}.feed.in").chunk(2, -1)
    return _linear(F.silu(gate) * value, weights, f"{layer}.feed.out")
