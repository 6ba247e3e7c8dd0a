"""Unlabelled sentences from one side of a tab-separated parallel corpus."""

import random
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from nlcs.tokens import Token
from training.trees import Tokenizer

_BOUNDARY = re.compile(r"(?<=。)(?![」）)])|(?<=[a-z)`][.?!])(?<!e\.g\.)(?<!i\.e\.) +(?=[A-Z])")
_LONGEST = 60


def sentences(sources: Sequence[str], column: int, tokenize: Tokenizer) -> Iterator[list[Token]]:
    """Distinct sentences in seeded order. A source is `FILE`, or `FILE:N` for N sentences."""
    for source in sources:
        name, _, limit = source.partition(":")
        lines = Path(name).read_text(encoding="utf-8").rstrip("\n").split("\n")
        sides = (line.split("\t")[column] for line in lines)
        texts = sorted({text.strip() for side in sides for text in _BOUNDARY.split(side)})
        random.Random(0).shuffle(texts)
        for text in texts[: int(limit) if limit else None]:
            tokens = tokenize(text)
            if len(tokens) <= _LONGEST and any(token.kind == "word" for token in tokens):
                yield tokens
