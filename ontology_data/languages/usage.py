"""What learning needs from a language: a quick look at words, and the habits worth counting."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

from nlcs.syntax.morphology import Vocabulary
from nlcs.syntax.tokens import Token

# The word class that a verb shows in the passive. Only another passive translates it word for word.
PASSIVE = "passive"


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


class Variant(NamedTuple):
    """What the spellings of one word share, and whether style guides ask for this one."""

    word: str
    is_standard: bool


class Habit(NamedTuple):
    """One thing to count."""

    table: str
    key: str
    outcome: str


class Usage(Protocol):
    """Reads a corpus far faster than the grammar can, and less exactly."""

    @property
    def parts(self) -> Mapping[str, str]:
        """The part of speech of each word class that `terms` gives."""

    def tag(
        self, sentences: Sequence[Sequence[Token]], guess: Guess, vocabulary: Vocabulary
    ) -> list[list[Tagged]]:
        """The words of each sentence, one for each token."""

    def stems(self, token: Token, vocabulary: Vocabulary) -> tuple[str, ...]:
        """What a token is aligned by. One that seldom has a counterpart has nothing."""

    def variant(self, token: Token) -> Variant | None:
        """A word's place among its spellings, if writers differ on it."""

    def phrases(self, words: Sequence[Tagged], vocabulary: Vocabulary) -> Iterator[Phrase]:
        """Every run of words that is worth looking up."""

    def compounds(self, words: Sequence[Tagged]) -> Iterator[tuple[int, int]]:
        """The bounds of each run of nouns."""

    def terms(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        """Every run of words that could be a term. Its categories are the word classes it shows.

        A run that is spelled like a noun, and is none here, has no category.
        """

    def word_class(
        self, spelling: str, shown: Mapping[str, int], head: Mapping[str, str]
    ) -> str | None:
        """The class of a term's row in the lexicon, or None if it should have no row.

        `shown` counts the classes of its sightings. `head` are the features of its last word.
        """

    def is_unit(self, spelling: str) -> bool:
        """Whether a term may be read as one word, since nothing attaches to a part of it."""

    def is_form_of(self, text: str, term: str) -> bool:
        """Whether a text is a noun, but for its inflection and its letter case."""

    def habits(self, words: Sequence[Tagged], concepts: Sequence[str]) -> Iterator[Habit]:
        """What a sentence shows of the language. `concepts` has one for each word, or ""."""
