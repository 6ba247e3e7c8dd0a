"""What learning needs from a language: a quick look at words, and the habits worth counting."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Protocol

from nlcs.syntax.morphology import Vocabulary
from nlcs.syntax.tokens import Token


class Arc(NamedTuple):
    """The guide's first choice for one token."""

    tag: str
    head: int
    relation: str


Guess = Callable[[Sequence[Sequence[Token]]], list[list[Arc]]]


class Tagged(NamedTuple):
    """A token with its lemma, and the categories that it may have. A grammatical word has none."""

    text: str
    lemma: str
    categories: tuple[str, ...]
    tag: str
    head: int = -1
    relation: str = ""


class Phrase(NamedTuple):
    """The tokens from `first` up to `last`, as the lexicon would list them."""

    first: int
    last: int
    spelling: str
    categories: tuple[str, ...]


class Habit(NamedTuple):
    """One thing to count."""

    table: str
    key: str
    outcome: str


class Usage(Protocol):
    """Reads a corpus far faster than the grammar can, and less exactly."""

    def tag(
        self, sentences: Sequence[Sequence[Token]], guess: Guess, vocabulary: Vocabulary
    ) -> list[list[Tagged]]:
        """The words of each sentence, one for each token."""

    def phrases(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        """Every run of words that is worth looking up."""

    def terms(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        """Every run of words that could be a term, with its word class as the one category."""

    def is_form_of(self, text: str, term: str) -> bool:
        """Whether a text is a noun, but for its inflection and its letter case."""

    def habits(self, words: Sequence[Tagged], concepts: Sequence[str]) -> Iterator[Habit]:
        """What a sentence shows of the language. `concepts` has one for each word, or ""."""
