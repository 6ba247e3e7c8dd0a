"""Concepts: immutable instances of attrs classes, with typed slots."""

from __future__ import annotations

import inspect
import re
import sys
import types
import typing
from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Protocol, Self, dataclass_transform

import attr

from nlcs.concepts.instances import children_of, concepts_in, falls_under, fill, nodes_of, refilled
from nlcs.concepts.instances import instantiate as instantiate
from nlcs.concepts.kinds import Kind, Restriction, SecondaryClass, Slot, canonical_role, roles
from nlcs.errors import SlotError
from nlcs.syntax.tokens import Span

if TYPE_CHECKING:
    from nlcs.concepts.ontology import Ontology


class Paraphraser(Protocol):
    """A target language, which can search for a wording that it can say."""

    def paraphrase(self, concept: Concept, budget: int | None = None) -> Concept: ...


class Selector(Protocol):
    """Finds the parts of a meaning that a caller asks for."""

    def abstraction(self, concept: Concept, importance: Iterable[Bounds]) -> Concept | None: ...

    def extraction(
        self, concept: Concept, completeness: Iterable[Requirement]
    ) -> Concept | None: ...


@dataclass_transform(kw_only_default=True, frozen_default=True, eq_default=False)
class _Typed:
    """Tells type checkers that annotations in subclasses are constructor arguments."""


class _SlotAccess:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, instance: Concept | None, owner: type) -> object:
        if instance is None:
            return self
        slot = instance.kind.slots.get(self.name)
        fillers = instance.fillers.get(self.name, ())
        if slot is not None and slot.many:
            return fillers
        return fillers[0] if fillers else None


class Concept(_Typed):
    """The root class. Annotations in a subclass declare its slots and their restrictions.

    >>> class Tool(Concept): ...
    >>> class Sharpen(Concept):
    ...     theme: Tool | None = None
    >>> Sharpen(theme=Tool())
    (*sharpen (:theme (*tool)))
    """

    concept_name: ClassVar[str] = "*concept"
    exclusive: ClassVar[bool] = False
    part_of: ClassVar[tuple[str, ...]] = ()
    # An open class takes any slot; a wild one meets any restriction.
    is_open: ClassVar[bool] = False
    is_wild: ClassVar[bool] = False
    # A rewording may leave out what is dispensable, and never what is essential.
    is_dispensable: ClassVar[bool] = False
    is_essential: ClassVar[bool] = False
    # The upper ontology sets this, since only it knows what a claim depends on.
    selector: ClassVar[Selector]
    defined_in: ClassVar[Ontology | None] = None
    _values: ClassVar[Mapping[str, tuple[str, ...]]] = {}
    _scope: ClassVar[Mapping[str, Any]] = {}
    _kinds: ClassVar[dict[type[Concept] | None, Kind]] = {}
    _declared: ClassVar[Mapping[str, Slot] | None] = {}

    role: type[Concept] | None = None
    span: Span | None = None

    def __init_subclass__(
        cls,
        name: str | None = None,
        exclusive: bool = False,
        part_of: tuple[str, ...] = (),
        values: Mapping[str, tuple[str, ...]] | None = None,
    ) -> None:
        cls.concept_name = name or notation_name(cls.__name__)
        cls.exclusive, cls.part_of, cls._values = exclusive, part_of, values or {}
        cls._kinds = {}
        cls._declared = vars(cls).get("_declared")
        fields = _field_names(cls)
        if fields:
            # Postponed annotations may name classes that are local to the defining code.
            frame = sys._getframe(1)
            cls._scope = (
                {} if cls._declared is not None else ChainMap(frame.f_locals, frame.f_globals)
            )
            for field in fields:
                setattr(cls, field, vars(cls).get(field))
            attr.s(cls, auto_attribs=True, kw_only=True, init=False, eq=False, repr=False)
            for field in fields:
                setattr(cls, field, _SlotAccess(field.replace("_", "-")))

    if TYPE_CHECKING:

        @property
        def kind(self) -> Kind:
            """The class together with the role."""

        @property
        def fillers(self) -> dict[str, tuple[Filler, ...]]:
            """Every filled slot, by its name in the notation without the colon. Never change it."""

        @property
        def stands_for(self) -> Kind:
            """The kind whose restrictions and mappings apply. Meta classes borrow one."""

    else:
        # Each instance has its own, which are read far too often to be properties.
        kind = fillers = stands_for = None

        def __init__(self, *, role=None, span=None, **slots):
            fillers = {
                name.replace("_", "-"): tuple(value)
                if isinstance(value, tuple | list)
                else (value,)
                for name, value in slots.items()
                if value is not None and value != ()
            }
            kind = self.kind_for(role) if role else self.kind_with(fillers)
            if role is not None and role.concept_name not in kind.names:
                raise SlotError(f"{self.concept_name} has no role {role.concept_name}")
            fill(self, kind, fillers, span)
            self.check()

        def __setattr__(self, name, value):
            raise attr.exceptions.FrozenInstanceError

    @classmethod
    def parents(cls) -> list[type[Concept]]:
        """The fillers of the is-a slot."""
        return [base for base in cls.__bases__ if issubclass(base, Concept)]

    @classmethod
    def ancestors(cls) -> list[type[Concept]]:
        """The class and all above it in any role, the nearest first."""
        return [base for base in cls.__mro__ if issubclass(base, Concept)]

    @classmethod
    def own_slots(cls) -> Mapping[str, Slot]:
        """The slots that this class declares or restricts anew."""
        if cls._declared is None:
            known = {**cls._scope, **{ancestor.__name__: ancestor for ancestor in cls.ancestors()}}
            own = {name: inspect.get_annotations(cls)[name] for name in _field_names(cls)}
            alone = type(cls.__name__, (), {"__annotations__": own, "__module__": cls.__module__})
            hints = typing.get_type_hints(alone, localns=known, include_extras=True)
            slots = [_slot(name.replace("_", "-"), hint) for name, hint in hints.items()]
            declared = {slot.name: slot for slot in slots}
            for name, values in cls._values.items():
                declared[name] = attr.evolve(declared.get(name, Slot(name)), values=values)
            cls._declared = declared
        return cls._declared

    @classmethod
    def kind_for(cls, role: type[Concept] | None = None) -> Kind:
        """This class in a role; by default, under its first exclusive parent."""
        kind = cls._kinds.get(role)
        if kind is None:
            chosen = canonical_role(cls, role)
            kind = cls._kinds.get(chosen) or cls._kinds.setdefault(chosen, Kind(cls, chosen))
            cls._kinds[role] = kind
        return kind

    @classmethod
    def kinds(cls) -> list[Kind]:
        """This class in each of its roles."""
        return [cls.kind_for(role) for role in roles(cls)] or [cls.kind_for()]

    @classmethod
    def kind_with(cls, fillers: Mapping[str, object]) -> Kind:
        """This class in the first role that has all the given slots."""
        fitting = (each for each in cls.kinds() if fillers.keys() <= each.slots.keys())
        return next(fitting, cls.kind_for())

    def concepts(self, slot: str) -> list[Concept]:
        """The concepts in a slot."""
        return concepts_in(self, slot)

    def children(self) -> Iterator[tuple[str, Concept]]:
        """Each slot and concept directly below this one."""
        return iter(children_of(self))

    def walk(self) -> Iterator[Concept]:
        """This instance and all below it, a shared one once."""
        return iter(nodes_of(self))

    def is_a(self, other: type[Concept] | Restriction) -> bool:
        """Whether the instance falls under a class, given its role."""
        return falls_under(self, other.concept_name if isinstance(other, type) else other)

    def fits(self, sem: tuple[Restriction, ...]) -> bool:
        """Whether the instance may fill a slot with these restrictions."""
        return not sem or self.is_wild or any(map(self.is_a, sem))

    def check(self) -> None:
        """Raise `SlotError` for a slot or filler that the class does not allow."""
        for name, fillers in self.fillers.items():
            slot = self.kind.slots.get(name)
            if slot is None and self.is_open:
                continue
            if slot is None:
                role = f" as {self.role.concept_name}" if self.role else ""
                raise SlotError(f"{self.concept_name}{role} has no slot :{name}")
            where = f"slot :{name} of {self.concept_name}"
            if len(fillers) > 1 and not slot.many:
                raise SlotError(f"{where} takes one filler")
            for filler in fillers:
                if slot.literal and not isinstance(filler, slot.literal):
                    raise SlotError(f"{where} takes {slot.literal.__name__}, not {filler!r}")
                if not slot.literal and not (isinstance(filler, Concept) and filler.fits(slot.sem)):
                    wanted = " or ".join(map(str, slot.sem)) or "a concept"
                    raise SlotError(f"{where} takes {wanted}, not {filler!r}")

    def with_fillers(self, fillers: Fillers) -> Self:
        """A copy with these slots replaced, unchecked. An empty tuple clears a slot."""
        return typing.cast(Self, refilled(self, dict(fillers)))

    def as_role(self, role: type[Concept]) -> Self:
        """The same concept under another exclusive parent, without the slots that it lacks."""
        kind = self.kind_for(role)
        if role.concept_name not in kind.names:
            raise SlotError(f"{self.concept_name} has no role {role.concept_name}")
        kept = {name: each for name, each in self.fillers.items() if name in kind.slots}
        return typing.cast(Self, instantiate(kind, kept, self.span))

    def paraphrase(self, language: Paraphraser, budget: int | None = None) -> Concept:
        """The closest representation that `language` can say, or `ParaphraseError`."""
        return language.paraphrase(self, budget)

    def abstraction(self, importance: Iterable[Bounds]) -> Concept | None:
        """The smallest part that is still true and holds every important instance, or None.

        Each pair is an upper and a lower bound on the class. With None below, subclasses match.
        """
        return self.selector.abstraction(self, importance)

    def extraction(self, completeness: Iterable[Requirement]) -> Concept | None:
        """The instances of some classes that have some slots filled, as a sentence, or None."""
        return self.selector.extraction(self, completeness)

    def rewordings(self, language: str) -> Iterator[tuple[Concept, int]]:
        """Override to offer the search other representations, each with its degree (0 or 1)."""
        return iter(())

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Concept):
            return NotImplemented
        return self is other or (
            hash(self) == hash(other)
            and self.kind.lineage == other.kind.lineage
            and self.fillers == other.fillers
        )

    def __hash__(self) -> int:
        state = self.__dict__
        known: int | None = state.get("_hash")
        if known is None:
            known = state["_hash"] = hash((self.kind.name, frozenset(self.fillers.items())))
        return known

    def __repr__(self) -> str:
        from nlcs.concepts.notation import dumps

        return dumps(self)

    def __reduce__(self) -> tuple[Any, ...]:
        role = _locate(self.role) if self.role else None
        return _unpickle, (_locate(type(self)), role, dict(self.fillers), self.span)


Filler = Concept | str | int
Bounds = tuple[type[Concept], type[Concept] | None]
Requirement = tuple[type[Concept], Sequence[str]]
Fillers = Mapping[str, tuple[Filler, ...]]
_Located = type[Concept] | tuple["Ontology", str]


def notation_name(python_name: str) -> str:
    """The name of a class in the notation: `PowerSwitch` is `*power-switch`."""
    return "*" + re.sub(r"(?<=.)([A-Z])", r"-\1", python_name).lower()


def _locate(cls: type[Concept]) -> _Located:
    ontology = vars(cls).get("defined_in")
    return cls if ontology is None else (ontology, cls.concept_name)


def _unpickle(cls: _Located, role: _Located | None, fillers: Fillers, span: Span | None) -> Concept:
    def find(located: _Located) -> type[Concept]:
        return located[0][located[1]] if isinstance(located, tuple) else located

    return instantiate(find(cls).kind_for(find(role) if role else None), fillers, span)


def _field_names(cls: type) -> list[str]:
    annotations = cls.__annotations__
    return [name for name, hint in annotations.items() if "ClassVar" not in str(hint)]


def _slot(name: str, hint: Any) -> Slot:
    many = typing.get_origin(hint) is tuple
    sem: list[Restriction] = []
    literal = None
    waiting = [typing.get_args(hint)[0] if many else hint]
    while waiting:
        option = waiting.pop(0)
        if typing.get_origin(option) in (typing.Union, types.UnionType):
            waiting.extend(typing.get_args(option))
        elif typing.get_origin(option) is typing.Annotated:
            secondary = [each for each in option.__metadata__ if isinstance(each, SecondaryClass)]
            sem.extend(secondary)
            waiting.extend([] if secondary else [option.__origin__])
        elif option in (str, int):
            literal = option
        elif isinstance(option, type) and issubclass(option, Concept) and not option.is_open:
            sem.append(option.concept_name)
    return Slot(name, () if Concept.concept_name in sem else tuple(sem), many, literal)
