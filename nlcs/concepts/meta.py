"""The meta classes, which stand outside the hierarchy and borrow a place in it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import ClassVar

from nlcs.concepts.concept import Concept, instantiate
from nlcs.concepts.kinds import Kind, Restriction


class Var(Concept):
    """A variable: a pronoun, a question word, a gap or an unknown word."""

    is_open: ClassVar[bool] = True

    domain: Concept | None = None
    range: tuple[Concept, ...] = ()
    referent: Concept | None = None
    string: str | None = None

    @property
    def stands_for(self) -> Kind:
        known = self.concepts("domain") or self.concepts("referent")
        return known[0].stands_for if known else self.kind

    def rewordings(self, language: str) -> Iterator[tuple[Concept, int]]:
        """The range and the referent by themselves, with what was said of the variable."""
        if self.domain is None:
            return
        said = {slot: each for slot, each in self.fillers.items() if slot not in self.kind.slots}
        only_candidate = self.range if len(self.range) == 1 else ()
        for other in dict.fromkeys((*only_candidate, *self.concepts("referent"))):
            if other.is_open or said.keys() <= other.kind.slots.keys():
                yield instantiate(other.kind, {**other.fillers, **said}, self.span), 0

    def fits(self, sem: tuple[Restriction, ...]) -> bool:
        # Until it is resolved, a variable may turn out to be anything below its domain.
        return self.referent.fits(sem) if self.referent else True


class Set(Concept):
    """A coordination. Its type says which: and, or, neither and so on."""

    is_open: ClassVar[bool] = True

    type: Concept | None = None
    member: tuple[Concept, ...] = ()

    @property
    def stands_for(self) -> Kind:
        members = self.concepts("member")
        return members[0].stands_for if members else self.kind

    def fits(self, sem: tuple[Restriction, ...]) -> bool:
        return all(member.fits(sem) for member in self.member)


class Fun(Concept):
    """A function from concepts to concepts: a light verb or an idiom."""
