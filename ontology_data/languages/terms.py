"""What a language knows about its terms, as people write them in a glossary."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Protocol

from nlcs.syntax.tokens import Token

NOUN, NAME, VERB, ADJECTIVE, ADVERB = "noun", "name", "verb", "adjective", "adverb"

# The feature of a term's word, which has no other spelling than the glossary's.
EXACT = "EXACT"

# Whether the built-in lexicon has a word as a part of speech.
Knows = Callable[[str, str], bool]


class TermForms(Protocol):
    """`names` head the language's column, and `parts` gives the part of each word category."""

    names: tuple[str, ...]
    parts: dict[str, str]

    def key(self, text: str) -> str:
        """One spelling for all the ways to space and hyphenate a text."""

    def stem(self, key: str) -> str:
        """A key without what only marks a part of speech."""

    def bases(self, key: str) -> Sequence[str]:
        """What a noun in a text may be a form of."""

    def shown_part(self, text: str) -> str | None:
        """The part of speech that a term's own form shows, if any."""

    def suits(self, text: str, part: str, knows: Knows) -> bool:
        """Whether a term can serve as a part of speech."""

    def row(self, text: str, part: str, knows: Knows) -> tuple[str, str]:
        """A term as a part of speech: the lexicon's form of it, and its word class."""

    def units(self, token: Token) -> Sequence[Token]:
        """The shorter words within a token, of which one may be a term."""
