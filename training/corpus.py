"""Sentences and pairs from tab-separated parallel corpora."""

import lzma
import random
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from nlcs.syntax.tokens import Token
from training.trees import Tokenizer

COLUMNS = ("en", "ja")
_BOUNDARY = re.compile(r"(?<=。)(?![」）)])|(?<=[a-z)`][.?!])(?<!e\.g\.)(?<!i\.e\.) +(?=[A-Z])")
_LONGEST = 60


def packed_lines(folder: Path, name: str) -> list[str]:
    """The lines of a compressed file, which is in a folder or below it."""
    path = next(folder.rglob(name), None)
    if path is None:
        raise SystemExit(f"no {name} in {folder}")
    return lzma.decompress(path.read_bytes()).decode().split("\n")


def pairs(folder: Path, corpus: str) -> list[tuple[int, list[str]]]:
    """The numbered lines of a corpus's train file."""
    lines = packed_lines(folder, f"{corpus}.en-ja.train.tsv.xz")
    return [(number, line.split("\t")) for number, line in enumerate(lines, 1) if line]


def split_sentences(text: str) -> list[str]:
    """The sentences of a text in either language, roughly."""
    return [each.strip() for each in _BOUNDARY.split(text) if each.strip()]


def sentences(sources: Sequence[str], column: int, tokenize: Tokenizer) -> Iterator[list[Token]]:
    """Distinct sentences in seeded order. A source is `FILE`, or `FILE:N` for N sentences."""
    for source in sources:
        name, _, limit = source.partition(":")
        lines = Path(name).read_text(encoding="utf-8").rstrip("\n").split("\n")
        sides = (line.split("\t")[column] for line in lines)
        texts = sorted({text for side in sides for text in split_sentences(side)})
        random.Random(0).shuffle(texts)
        for text in texts[: int(limit) if limit else None]:
            tokens = tokenize(text)
            if len(tokens) <= _LONGEST and any(token.kind == "word" for token in tokens):
                yield tokens
