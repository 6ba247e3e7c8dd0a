"""What a concept class inherits: slots, restrictions, and the choice among exclusive parents."""

from __future__ import annotations

from collections.abc import Container, Iterator
from typing import TYPE_CHECKING

import attrs

from nlcs.memo import Memo

if TYPE_CHECKING:
    from nlcs.concepts.concept import Concept


@attrs.frozen
class SecondaryClass:
    """A collection of other classes, by a list of members or by the value of a slot."""

    name: str
    members: tuple[Restriction, ...] = ()
    includes: tuple[tuple[str, str], ...] = ()

    def holds(self, kind: Kind, instance: Concept | None = None) -> bool:
        """Whether a class, or one instance of it, belongs to the collection."""
        return meets(kind, self, instance)

    def listed(self) -> list[str] | None:
        """The primary classes among all its members, or None if a slot's value can add more."""
        names: list[str] = []
        for member in self.members:
            inner = [member] if isinstance(member, str) else member.listed()
            if inner is None:
                return None
            names += inner
        return None if self.includes else names

    def __str__(self) -> str:
        return self.name


Restriction = str | SecondaryClass


@attrs.frozen
class Slot:
    """A slot's definition. `sem` restricts its fillers; `values` hold for the whole class."""

    name: str
    sem: tuple[Restriction, ...] = ()
    many: bool = False
    literal: type[str] | type[int] | None = None
    values: tuple[str, ...] = ()
    # Whether a subclass has narrowed the restriction, which then tells senses apart.
    narrowed: bool = False


class Kind:
    """A class in one of its roles, with everything that it inherits in that role."""

    __slots__ = ("cls", "lineage", "name", "names", "role", "slots")

    def __init__(self, cls: type[Concept], role: type[Concept] | None) -> None:
        self.cls = cls
        self.role = role
        self.name = cls.concept_name
        parents = cls.parents()
        # Most classes only hang under one parent, whose work they can take over.
        above = parents[0].kind_for(role) if len(parents) == 1 else None
        ancestors = (cls,) if above else _lineage(cls, role)
        own = tuple([ancestor.concept_name for ancestor in ancestors])
        self.lineage: tuple[str, ...] = own + above.lineage if above else own
        self.names = frozenset(self.lineage)
        self.slots: dict[str, Slot] = above.slots if above else {}
        for ancestor in reversed(ancestors):
            refined = {k: _refine(self.slots.get(k), v) for k, v in ancestor.own_slots().items()}
            self.slots = {**self.slots, **refined} if refined else self.slots

    def __repr__(self) -> str:
        return f"<{self.name} as {self.role.concept_name}>" if self.role else f"<{self.name}>"


def meets(kind: Kind, restriction: Restriction, instance: Concept | None = None) -> bool:
    """Whether a kind falls under a primary or a secondary class."""
    if isinstance(restriction, str):
        return restriction in kind.names
    for member in restriction.members:
        if meets(kind, member, instance):
            return True
    for slot, value in restriction.includes:
        if slot in kind.slots and value in kind.slots[slot].values:
            return True
        if instance and any(filler.is_a(value) for filler in instance.concepts(slot)):
            return True
    return False


class ClassSet:
    """Some restrictions, of which an instance must meet one. Most are tested in a single step."""

    def __init__(self, restrictions: tuple[Restriction, ...]) -> None:
        self.restrictions = restrictions
        listed = SecondaryClass("", restrictions).listed()
        self.names = None if listed is None else frozenset(listed)
        self._only = listed[0] if listed is not None and len(listed) == 1 else None

    def covers(self, kind: Kind, instance: Concept | None) -> bool:
        """Whether a kind, or one instance of it, meets any of the restrictions."""
        if self._only is not None:
            return self._only in kind.names
        if self.names is not None:
            return not self.names.isdisjoint(kind.names)
        return any(meets(kind, each, instance) for each in self.restrictions)

    def admits(self, instance: Concept) -> bool:
        """Whether an instance meets any, in its own right or by what it stands for."""
        kind = instance.kind
        if self.covers(kind, instance):
            return True
        borrowed = instance.stands_for
        return borrowed is not kind and self.covers(borrowed, instance)


def roles(cls: type[Concept]) -> list[type[Concept]]:
    """The parents among which instances of a class must choose, the default first."""
    return [
        parent
        for ancestor in cls.ancestors()
        if vars(ancestor).get("exclusive")
        for parent in ancestor.parents()
    ]


def canonical_role(cls: type[Concept], role: type[Concept] | None) -> type[Concept] | None:
    """The exclusive parent that gives the same inheritance as `role`."""
    parents = cls.parents()
    if len(parents) == 1:
        return parents[0].kind_for(role).role
    wanted = _lineage(cls, role)
    return next((each for each in roles(cls) if _lineage(cls, each) == wanted), None)


def _refine(inherited: Slot | None, slot: Slot) -> Slot:
    if inherited is None:
        return slot
    sem, values = slot.sem or inherited.sem, slot.values or inherited.values
    narrowed = inherited.narrowed or bool(slot.sem)
    return Slot(inherited.name, sem, inherited.many, inherited.literal, values, narrowed)


def _lineage(cls: type[Concept], role: type[Concept] | None) -> tuple[type[Concept], ...]:
    reached = set(_climb(cls, role))
    return tuple(ancestor for ancestor in cls.ancestors() if ancestor in reached)


def _climb(cls: type[Concept], role: type[Concept] | None) -> Iterator[type[Concept]]:
    seen, waiting = {cls}, [cls]
    while waiting:
        current = waiting.pop()
        yield current
        parents = current.parents()
        if vars(current).get("exclusive"):
            parents = [_choose(parents, role)]
        waiting.extend(parent for parent in parents if parent not in seen)
        seen.update(parents)


def _choose(parents: list[type[Concept]], role: type[Concept] | None) -> type[Concept]:
    if role is not None:
        for parent in parents:
            if role.concept_name in parent.kind_for().names:
                return parent
        for parent in parents:
            if issubclass(parent, role) or issubclass(role, parent):
                return parent
    return parents[0]


def lineage_within(
    kind: Kind, names: Container[str], known: Memo[Kind, tuple[str, ...]]
) -> tuple[str, ...]:
    """Those of some classes that a kind falls under, the nearest first. `known` remembers them."""
    found = known.get(kind)
    if found is None:
        found = known.put(kind, tuple([name for name in kind.lineage if name in names]))
    return found
