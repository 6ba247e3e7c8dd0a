"""What the analyzer and the generator need to know about a language's words."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, Protocol

from nlcs.errors import Origin
from nlcs.syntax.tokens import Span, Token

# Roots that stand for open sets of words. The word itself is the value of STRING or VALUE.
UNKNOWN = "@unknown"
LITERAL = "@string"
NAME = "@name"
NUMBER = "@number"
GAP = "@gap"
GAP_CATEGORY = "gap"
SET = "@set"
FRAGMENTS = "@fragments"
# Fragments that end in a full stop have this feature and value. It is a category of words too.
END, STOP = "END", "stop"
# The category of the word that a grammar may put between two fragments.
PAUSE = "pause"
# The function of a dependent that has no proper place.
RELATED = "RELATED"
STRING = "STRING"
VALUE = "VALUE"

# The category of nouns, in every grammar.
NOUN = "n"


class Entry(NamedTuple):
    """A spelling's use in the lexicon, or among the grammar's own words."""

    category: str
    root: str
    cost: float = 0.0
    grammatical: bool = False
    tags: tuple[str, ...] = ()
    # The functions and the particles that some sense of the word has in its own frame.
    takes: frozenset[str] = frozenset()


class Vocabulary(Protocol):
    """The entries of a spelling."""

    def __call__(self, text: str) -> Sequence[Entry]: ...

    def continues(self, text: str) -> bool:
        """Whether a longer spelling starts with this text, so that it pays to look further."""


class Word(NamedTuple):
    """One way to read the tokens from `first` up to `last`, as a leaf of the grammar.

    `head` is the token that the guide's `tags` should fit.
    """

    first: int
    last: int
    head: int
    category: str
    form: str
    features: Mapping[str, str]
    cost: float = 0.0
    tags: tuple[str, ...] = ()


class Piece(NamedTuple):
    """A generated word, with the source span of its concept if it has one."""

    text: str
    category: str
    span: Span | None = None
    # The rules above the word, from the inside out, of whose phrases it is the first.
    origins: tuple[Origin, ...] = ()


class Speller(Protocol):
    """What writing needs of a language's words: their inflection and spelling."""

    comma: str

    def inflect(
        self, root: str, category: str, form: str, features: Mapping[str, str]
    ) -> str | None:
        """The word in a form, or None if it has no such form."""

    def spell(self, pieces: Sequence[Piece]) -> list[str]:
        """Each piece as it is written among its neighbours, with any space before it."""


class Morphology(Speller, Protocol):
    """A language's spelling and inflection, in both directions."""

    def tokenize(self, text: str) -> list[Token]: ...

    def is_comma(self, token: Token) -> bool: ...

    def words(self, tokens: Sequence[Token], vocabulary: Vocabulary) -> Iterable[Word]: ...
