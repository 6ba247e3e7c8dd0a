"""What a language knows about the likeness of its words, for comparing two texts."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple, Protocol

from nlcs.syntax.morphology import Vocabulary
from nlcs.syntax.tokens import Token

# Consonants that loanwords do not keep apart share a letter. Vowels and glides have none.
_CONSONANTS = str.maketrans("lvfcq", "rbhkk", "aeiouwy")


class Form(NamedTuple):
    """A spelling under which a word may be listed, and how surely it means the same, up to 1."""

    spelling: str
    sureness: float = 1.0


class Stems(Protocol):
    """`borrows` says whether ordinary text may hold words in another language's letters."""

    @property
    def borrows(self) -> bool: ...

    def forms(self, token: Token, vocabulary: Vocabulary) -> Sequence[Form]:
        """The spelling that all forms of a word share, and then what it may be derived from."""

    def pieces(self, token: Token) -> Sequence[str]:
        """The shorter words that a rare one may be made of."""

    def sound(self, spelling: str) -> str:
        """The `consonants` of a word that may have been borrowed or lent, and otherwise nothing."""


def consonants(sounds: str) -> str:
    """What survives when a word is borrowed, from a spelling with one letter for each sound.

    >>> consonants("folder".removesuffix("r")) == consonants("foruda")
    True
    """
    return "".join(letter for letter, _ in itertools.groupby(sounds.translate(_CONSONANTS)))
