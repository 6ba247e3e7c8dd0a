"""A first checkpoint, whose embeddings come from a pretrained multilingual encoder."""

import re
from collections.abc import Sequence

import torch
from torch import Tensor

from training.rewriter.model import Size, Weights

TEACHER = "FacebookAI/xlm-roberta-base"
_SPREAD = 0.06


def first_weights(size: Size, pieces: Sequence[str], counts: Tensor) -> Weights:
    """Each layer starts as the identity, and the output as the frequencies of the pieces."""
    torch.manual_seed(0)
    weights = {
        name: torch.randn(shape) * (0 if name.endswith(".out") else shape[-1] ** -0.5)
        for name, shape in size.shapes().items()
    }
    known = _teacher_embeddings(pieces, size.width)
    noise = torch.where(known.any(1, keepdim=True), 0.45, 1)
    weights["embedding"] = (0.9 * known + noise * torch.randn_like(known)) * _SPREAD
    weights["bias"] = (counts / counts.mean()).log().float()
    weights["gain"] = torch.full((size.width,), 0.5)
    return weights


def _teacher_embeddings(pieces: Sequence[str], width: int) -> Tensor:
    """The principal components of the mean of the teacher's pieces within each of ours."""
    import sentencepiece
    from huggingface_hub import hf_hub_download
    from safetensors import safe_open

    theirs = sentencepiece.SentencePieceProcessor(
        hf_hub_download(TEACHER, "sentencepiece.bpe.model")
    )
    with safe_open(hf_hub_download(TEACHER, "model.safetensors"), "pt") as stored:
        # The teacher's table has one more special piece in front.
        table = stored.get_tensor("roberta.embeddings.word_embeddings.weight")[1:]
    means = torch.zeros(len(pieces), table.shape[1])
    for number, piece in enumerate(pieces):
        whole = theirs.piece_to_id(piece)
        parts = [whole] if whole else theirs.encode(piece.replace("▁", " "))
        parts = [each for each in parts if each and theirs.id_to_piece(each) != "▁"]
        if parts and not re.fullmatch("<.+>|▁⟦.⟧", piece):
            sizes = torch.tensor([len(theirs.id_to_piece(each)) for each in parts]).float()
            means[number] = sizes @ table[parts] / sizes.sum()
    known, latin = means.any(1), torch.tensor([each.strip("▁").isascii() for each in pieces])
    # Without each script's own mean, translations lie near each other.
    for script in (known & latin, known & ~latin):
        means[script] -= means[script].mean(0)
    values, axes = torch.linalg.eigh(means.T @ means)
    reduced = means @ axes[:, -width:] / values[-width:] ** 0.25
    return torch.nn.functional.normalize(reduced) * width**0.5
