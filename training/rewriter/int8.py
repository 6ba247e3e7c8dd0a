"""A linear layer that multiplies in int8 both ways, which a CPU does twice as fast as bfloat16."""

import ctypes
import functools
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import torch
from torch import Tensor


@functools.cache
def _kernels() -> ctypes.CDLL:
    flags = "-O3 -march=native -mprefer-vector-width=512 -ffast-math -shared -fPIC"
    with tempfile.TemporaryDirectory() as folder:
        source, library = Path(__file__).with_suffix(".c"), f"{folder}/int8.so"
        subprocess.run(["cc", *flags.split(), source, "-o", library], check=True)
        return ctypes.CDLL(library)


def _empty(values: Tensor, factors: Tensor, by_row: bool) -> tuple[Tensor, Tensor]:
    rows, columns = values.shape
    scales = values.new_empty((rows, 1) if by_row else (1, columns), dtype=torch.float32)
    return values.new_empty((rows, columns), dtype=torch.int8), scales


@torch.library.custom_op("rewriter::quantized", mutates_args=())
def quantized(values: Tensor, factors: Tensor, by_row: bool) -> tuple[Tensor, Tensor]:
    """Whole numbers and their scales; see `int8.c`."""
    made = _empty(values, factors, by_row)
    tensors = values.contiguous(), factors.contiguous(), *made
    kernel = _kernels().by_row if by_row else _kernels().by_column
    kernel(*(ctypes.c_void_p(t.data_ptr()) for t in tensors), *map(ctypes.c_long, values.shape))
    return made


quantized.register_fake(_empty)


def quantized_rows(values: Tensor) -> tuple[Tensor, Tensor]:
    return quantized(values.bfloat16(), torch.ones(values.shape[1]), True)


class Linear(torch.autograd.Function):
    """`weight` only receives the gradient; `whole` and `scale` are its quantized form."""

    @staticmethod
    def forward(saved: Any, inputs: Tensor, weight: Tensor, whole: Tensor, scale: Tensor) -> Tensor:
        rows, row_scale = quantized_rows(inputs)
        saved.save_for_backward(rows, row_scale, whole, scale)
        return (torch._int_mm(rows, whole.T) * row_scale * scale.T).bfloat16()

    @staticmethod
    def backward(saved: Any, gradient: Tensor) -> tuple[Tensor, Tensor, None, None]:
        rows, row_scale, whole, scale = saved.saved_tensors
        errors, error_scale = quantized(gradient.bfloat16(), scale, True)
        # A scale cannot vary along the axis that is summed, so the inputs take in both.
        columns, column_scale = quantized(rows, row_scale * error_scale, False)
        for_inputs = torch._int_mm(errors, whole) * error_scale
        for_weight = torch._int_mm(errors.T, columns) * column_scale * (1 / scale)
        return for_inputs.bfloat16(), for_weight.bfloat16(), None, None
