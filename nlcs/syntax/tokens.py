"""Tokens: the pieces into which a language cuts a sentence."""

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
