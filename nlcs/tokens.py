"""Tokens and words: what a language's morphology hands to the analyzer."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

Span = tuple[int, int]
TokenKind = Literal["word", "number", "literal", "punctuation"]


class Token(NamedTuple):
    """A piece of a sentence. A literal (code, path, URL, placeholder) is never translated."""

    text: str
    start: int
    end: int
    kind: TokenKind = "word"
    tag: tuple[str, ...] = ()
    lemma: str = ""
    normal: str = ""
    reading: str = ""


class Word(NamedTuple):
    """One way to read the tokens from `first` up to `last`, as a leaf of the grammar."""

    first: int
    last: int
    head: int
    category: str
    features: Mapping[str, str]
    cost: float = 0.0
    tags: tuple[str, ...] = ()
