"""The tables of a language's counts that inference consults, and the keys that it asks by."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

# The outcomes of a noun are an article and a number, as in "the pl". "own" is a possessive.
ARTICLES = "articles"
# A sentence with no subject is a command ("Open it.") or a description ("Opens it.").
MOODS, COMMAND, DESCRIPTION = "moods", "command", "description"
# Whether the pronoun that is a subject or an object is a person or a thing.
ARGUMENTS, PERSON, THING, NO_OBJECT, OTHER_OBJECT = "arguments", "person", "thing", "none", "other"
ANY = "any"


class NounSetting(NamedTuple):
    """A noun where it stands. `governor` and `describers` are concepts.

    `follower` is what comes after it: "of", "phrase", "clause", or "none".
    """

    noun: str
    role: str
    governor: str
    describers: tuple[str, ...]
    follower: str

    def evidence(self) -> Iterator[tuple[str, float]]:
        """The keys of its counts, each with the weight of its evidence."""
        yield f"noun {self.noun}", 0.6
        yield f"role {self.role} {self.follower}", 0.7
        yield f"noun {self.noun} {self.role}", 0.45
        if self.governor:
            yield f"under {self.governor} {self.role}", 0.35
            yield f"noun {self.noun} under {self.governor}", 0.45
        for concept in self.describers:
            yield f"after {concept}", 0.7


class ClauseSetting(NamedTuple):
    """A sentence with no subject. `verb` and `theme` are concepts; `shape` names its clauses."""

    verb: str
    theme: str
    shape: tuple[str, ...]

    def evidence(self) -> Iterator[tuple[str, float]]:
        """The keys of its counts, each with the weight of its evidence."""
        yield f"verb {self.verb}", 0.9
        yield f"verb {self.verb} {self.theme}", 0.3
        yield from ((f"with {each}", 0.9) for each in self.shape)
