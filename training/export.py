"""Trained layers as the arrays that the product loads."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor


def quantize(name: str, weight: Tensor, bias: Tensor | None = None) -> dict[str, np.ndarray]:
    """A layer in 8 bits, with a scale for each row."""
    scale = weight.abs().amax(1).clamp(min=1e-8) / 127
    arrays = {"weight": (weight / scale[:, None]).round().to(torch.int8), "scale": scale}
    if bias is not None:
        arrays["bias"] = bias
    return {f"{name}.{part}": tensor.detach().numpy() for part, tensor in arrays.items()}


def encode(strings: Sequence[str]) -> np.ndarray:
    """Strings as bytes, one to a line, since an array of objects would need pickle."""
    return np.frombuffer("\n".join(strings).encode(), np.uint8)
