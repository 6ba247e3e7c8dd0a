"""Muon for the matrices and Adam for the rest, with state that a checkpoint can hold."""

import torch
from torch import Tensor

from training.rewriter.model import Weights

MATRIX_RATE, VECTOR_RATE = 0.013, 0.003
MOMENTUM, DECAY = 0.93, 0.035
_NEWTON_SCHULZ = (
    (4.0848, -6.8946, 2.9270),
    (3.9505, -6.3029, 2.6377),
    (3.7418, -5.5913, 2.3037),
    (2.8769, -3.1427, 1.2046),
    (2.8366, -3.0525, 1.2012),
)


def orthogonal(matrices: Tensor) -> Tensor:
    """Each matrix of a stack with its singular values near 1."""
    is_tall = matrices.shape[1] > matrices.shape[2]
    wide = matrices.mT if is_tall else matrices
    wide = (wide / (wide.norm(dim=(1, 2), keepdim=True) + 1e-12)).bfloat16()
    for linear, cubic, quintic in _NEWTON_SCHULZ:
        gram = wide @ wide.mT
        factor = torch.baddbmm(gram, gram, gram, beta=cubic, alpha=quintic)
        wide = torch.baddbmm(wide, factor, wide, beta=linear)
    return wide.mT if is_tall else wide


def update(weights: Weights, gradients: Weights, state: Weights, step: int, rate: float) -> None:
    """One step in place, at a share of the full learning rate."""
    for name, weight in weights.items():
        gradient = gradients[name]
        if name not in state:
            state[name] = torch.zeros(1 if weight.ndim == 3 else 2, *weight.shape)
        mean = state[name][0]
        if weight.ndim == 3:
            direction = orthogonal(gradient.lerp(mean.lerp_(gradient, 1 - MOMENTUM), MOMENTUM))
            aspect = max(1, weight.shape[1] / weight.shape[2]) ** 0.5
            weight.mul_(1 - rate * MATRIX_RATE * DECAY)
            weight.add_(direction, alpha=-rate * MATRIX_RATE * aspect)
        else:
            square = state[name][1].mul_(0.99).addcmul_(gradient, gradient, value=0.01)
            unbiased = (1 - 0.99**step) ** 0.5 / (1 - 0.9**step)
            spread = square.sqrt().add_(1e-10)
            if weight.ndim == 2:
                weight.mul_(1 - rate * VECTOR_RATE * DECAY * 2)
            weight.addcdiv_(mean.lerp_(gradient, 0.1), spread, value=-rate * VECTOR_RATE * unbiased)
