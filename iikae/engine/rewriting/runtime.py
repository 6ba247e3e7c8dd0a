"""CTranslate2 and SentencePiece, loaded on first use."""

from __future__ import annotations

import functools
import os
from pathlib import Path
from typing import Any

from nlcs.errors import InputError


def translator(folder: Path) -> Any:
    """The model in a folder, in int8 on one thread.

    Give it one sentence at a time: in a batch, padding changes the rounding, and so the text.
    """
    return _translator(folder, os.getpid())  # its thread does not survive a fork


@functools.cache
def _translator(folder: Path, process: int) -> Any:
    import ctranslate2

    try:
        return ctranslate2.Translator(str(folder), compute_type="int8", intra_threads=1)
    except (RuntimeError, ValueError, MemoryError) as error:
        raise InputError(f"{folder}: no CTranslate2 translation model: {error}") from None


@functools.cache
def tokenizer(path: Path) -> Any:
    """The SentencePiece model in a file."""
    import sentencepiece

    try:
        return sentencepiece.SentencePieceProcessor(str(path))
    except (RuntimeError, OSError):
        raise InputError(f"{path}: no SentencePiece model") from None
