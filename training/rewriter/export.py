"""Write a checkpoint as a CTranslate2 model in int8.

python -m training.rewriter.export FOLDER ontology_data/rewriters/en-ja
"""

import argparse
import io
import shutil
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import torch
from ctranslate2 import specs
from ctranslate2.specs.common_spec import Activation
from ctranslate2.specs.model_spec import index_spec

from iikae.engine.rewriting.model import PIECES
from training.rewriter.model import EPSILON, HEAD, Size, Weights

_TYPES = ("float32", "int8", "int16", "int32", "float16")


def places(size: Size) -> Iterator[tuple[str, int | slice, str]]:
    """Each stack of our matrices, a part of it, and the name of that part in CTranslate2."""
    whole = slice(None)
    for side, depth in (("encoder", size.encoder), ("decoder", size.decoder)):
        for number in range(depth):
            ours, theirs = f"{side}.{number}", f"{side}/layer_{number}"
            yield f"{ours}.self.in", whole, f"{theirs}/self_attention/linear_0"
            yield f"{ours}.self.out", whole, f"{theirs}/self_attention/linear_1"
            yield f"{ours}.feed.in", 0, f"{theirs}/ffn/linear_0"
            yield f"{ours}.feed.in", 1, f"{theirs}/ffn/linear_0_noact"
            yield f"{ours}.feed.out", whole, f"{theirs}/ffn/linear_1"
            for index, name in enumerate(("query", "memory", "out") if side == "decoder" else ()):
                yield f"{ours}.cross.{name}", whole, f"{theirs}/attention/linear_{index}"


def specification(size: Size, weights: dict[str, np.ndarray], vocabulary: list[str]) -> Any:
    options = {"activation": Activation.SWISH, "ffn_glu": True, "rms_norm": True}
    options |= {"rotary_dim": 0, "rotary_interleave": False}
    encoder = specs.TransformerEncoderSpec(size.encoder, size.width // HEAD, **options)
    decoder = specs.TransformerDecoderSpec(size.decoder, size.width // HEAD, **options)
    model, ones = specs.TransformerSpec(encoder, decoder), np.ones(size.width, np.float32)
    for ours, part, theirs in places(size):
        matrices = weights[ours][part]
        index_spec(model, theirs).weight = matrices.reshape(-1, matrices.shape[-1])
        index_spec(model, theirs.rpartition("/")[0]).layer_norm.gamma = ones
    encoder.layer_norm.gamma, decoder.layer_norm.gamma = ones, weights["gain"]
    encoder.embeddings[0].weight = decoder.embeddings.weight = weights["embedding"]
    decoder.projection.weight, decoder.projection.bias = weights["embedding"], weights["bias"]
    model.config.layer_norm_epsilon = EPSILON
    model.register_source_vocabulary(vocabulary)
    model.register_target_vocabulary(vocabulary)
    return model


def exported_weights(folder: Path, size: Size) -> Weights:
    """The weights of an exported model, from which training can go on without its checkpoint."""
    stream = io.BytesIO((folder / "model.bin").read_bytes())

    def number(kind: str) -> int:
        return struct.unpack(kind, stream.read(struct.calcsize(kind)))[0]

    def name() -> str:
        return stream.read(number("H"))[:-1].decode()

    _version, _specification, _revision, found = number("I"), name(), number("I"), {}
    for _ in range(number("I")):
        key, shape = name(), [number("I") for _ in range(number("B"))]
        kind, data = _TYPES[number("B")], stream.read(number("I"))
        found[key] = torch.tensor(np.frombuffer(data, kind).reshape(shape)).float()

    def matrix(key: str) -> torch.Tensor:
        return found[f"{key}/weight"] / found[f"{key}/weight_scale"][:, None]

    weights = {key: torch.zeros(shape) for key, shape in size.shapes().items()}
    for ours, part, theirs in places(size):
        weights[ours][part] = matrix(theirs).reshape(weights[ours][part].shape)
    return weights | {
        "embedding": matrix("decoder/embeddings"),
        "bias": found["decoder/projection/bias"],
        "gain": found["decoder/layer_norm/gamma"],
    }


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("output", type=Path)
    options = parser.parse_args()
    saved = torch.load(options.folder / "checkpoint.pt")
    weights = {name: weight.numpy() for name, weight in saved["weights"].items()}
    model = specification(Size(*saved["size"]), weights, saved["vocabulary"])
    model.validate()
    model.optimize(quantization="int8")
    options.output.mkdir(parents=True, exist_ok=True)
    model.save(str(options.output))
    shutil.copy(options.folder / PIECES, options.output / PIECES)
    print(f"step {saved['step']}, {saved['pieces'] / 1e6:.1f}M pieces")


if __name__ == "__main__":
    main()
