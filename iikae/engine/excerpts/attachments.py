"""The guide's dependency tree, used to check cuts independently of the grammar's parse."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import NamedTuple

from analyzer.guide import Advice, Guide
from nlcs.syntax.tokens import Token

# The guide gives a head or a relation of this cost an even chance.
_LIKELY = 0.7
# A word says too little, or something else, without a dependent in one of these relations.
_NEEDED = ("nsubj", "nsubj:pass", "obj", "ccomp", "xcomp", "cop", "compound:prt")


class Attachment(NamedTuple):
    """The guide's first choices for a token."""

    tag: str
    head: int
    relation: str


class Attachments:
    """One sentence's dependencies by token position. Most methods use those with p > 0.5."""

    def __init__(self, guide: Guide, tokens: Sequence[Token]) -> None:
        self._guide, self._tokens = guide, tokens

    def heads_of(self, words: set[int]) -> set[int]:
        """The words that some words depend on."""
        return {self._heads[position] for position in words if position in self._heads}

    def needed_by(self, words: set[int]) -> set[int]:
        """The subjects, objects and the like of some words."""
        return {position for position in self._arguments if self._heads.get(position) in words}

    @functools.cached_property
    def words(self) -> list[Attachment]:
        """The first choices for each token, likely or not."""
        guide, advice = self._guide, self._advice
        return [
            Attachment(
                guide.tags[tags.argmin()], int(heads.argmin()), guide.relations[kinds.argmin()]
            )
            for tags, heads, kinds in zip(advice.tags, advice.heads, advice.relations, strict=True)
        ]

    @functools.cached_property
    def _advice(self) -> Advice:
        return self._guide.advise([self._tokens])[0]

    @functools.cached_property
    def _heads(self) -> dict[int, int]:
        rows = enumerate(self._advice.heads)
        return {position: int(row.argmin()) for position, row in rows if row.min() < _LIKELY}

    @functools.cached_property
    def _arguments(self) -> set[int]:
        return {
            position
            for position, row in enumerate(self._advice.relations)
            if row.min() < _LIKELY and self._guide.relations[row.argmin()] in _NEEDED
        }
