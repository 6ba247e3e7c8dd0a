"""Feature structures: unification and subsumption, with re-entrancy, disjunction and pairs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Final, NamedTuple

from nlcs.syntax.tokens import Span

ROOT: Final = "ROOT"
CAT: Final = "CAT"
MEMBER: Final = "MEMBER"

Atom = str | frozenset[str]


class Mark(NamedTuple):
    """Where a phrase's grammatical word stands. A `linking` one ties the phrase to its head."""

    span: Span
    linking: bool = False


class FeatureStructure:
    """Features whose values are atoms, `*or*` sets of atoms, structures or lists of structures.

    One object in two places is re-entrancy. A coordination is the pair of `first`, what
    belongs to the whole, and `rest`, its members.

    >>> FeatureStructure({"NUM": frozenset({"sg", "pl"})}).unify(FeatureStructure({"NUM": "pl"}))
    ((NUM pl))
    """

    __slots__ = ("extent", "features", "marks", "span")

    def __init__(self, features: Mapping[str, Value] | None = None, span: Span | None = None):
        self.features: dict[str, Value] = {} if features is None else dict(features)
        self.span = span
        # The parser widens this from the head word to the whole phrase.
        self.extent = span
        self.marks: tuple[Mark, ...] = ()

    def atom(self, name: str) -> str | None:
        """The value of a feature, if it is a plain atom."""
        value = self.features.get(name)
        return value if isinstance(value, str) else None

    def parts(self) -> list[tuple[str, FeatureStructure]]:
        """Each grammatical function with a structure in it."""
        found = []
        for name, value in self.features.items():
            if isinstance(value, FeatureStructure):
                found.append((name, value))
            elif isinstance(value, tuple):
                for element in value:
                    found.append((name, element))
        return found

    def first(self) -> FeatureStructure:
        """What is peculiar to a coordination; a simple structure itself."""
        if MEMBER not in self.features:
            return self
        return FeatureStructure({k: v for k, v in self.features.items() if k != MEMBER}, self.span)

    def rest(self) -> tuple[FeatureStructure, ...]:
        """The members of a coordination; a simple structure alone."""
        members = self.features.get(MEMBER)
        return members if isinstance(members, tuple) else (self,)

    def unify(self, other: FeatureStructure) -> FeatureStructure | None:
        """The most general structure that both subsume, or None. Neither is changed."""
        unifier = _Unifier()
        return unifier.result(self) if unifier.merge(self, other) else None

    def unify_rest(self, other: FeatureStructure) -> FeatureStructure | None:
        """Unify `other` into every member: the paper's `=` on a pair, where `unify` is `=s`."""
        unifier = _Unifier()
        for member in self.rest():
            # A fresh top for each member keeps the members apart and shares what is below.
            if not unifier.merge(member, FeatureStructure(other.features)):
                return None
        return unifier.result(self)

    def subsumes(self, other: FeatureStructure) -> bool:
        """Whether `other` holds all the information that this structure holds."""
        return _subsumes(self, other, {})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, FeatureStructure) and self.subsumes(other) and other.subsumes(self)

    def __repr__(self) -> str:
        return _write(self, ())


Value = Atom | FeatureStructure | tuple[FeatureStructure, ...]


def meet(one: Atom, other: Atom) -> Atom | None:
    """Unify two atoms."""
    if isinstance(one, str):
        return one if (one == other if isinstance(other, str) else one in other) else None
    if isinstance(other, str):
        return other if other in one else None
    both = one & other
    return next(iter(both)) if len(both) == 1 else both or None


def _meet_values(one: Value, other: Value) -> Atom | None:
    if isinstance(one, (str, frozenset)) and isinstance(other, (str, frozenset)):
        return meet(one, other)
    return None


class _Unifier:
    """Union-find over nodes, kept aside so that the inputs stay as they are."""

    def __init__(self) -> None:
        self.forward: dict[int, FeatureStructure] = {}
        self.merged: dict[int, dict[str, Value]] = {}
        self.copies: dict[int, FeatureStructure] = {}
        self.held: list[FeatureStructure] = []

    def find(self, node: FeatureStructure) -> FeatureStructure:
        while id(node) in self.forward:
            node = self.forward[id(node)]
        return node

    def merge(self, one: FeatureStructure, other: FeatureStructure) -> bool:
        waiting = [(one, other)]
        while waiting:
            one, other = map(self.find, waiting.pop())
            if one is other:
                continue
            self.held.append(other)
            self.forward[id(other)] = one
            features = self.merged.setdefault(id(one), dict(one.features))
            for name, new in self.merged.get(id(other), other.features).items():
                old = features.setdefault(name, new)
                if isinstance(old, FeatureStructure) and isinstance(new, FeatureStructure):
                    waiting.append((old, new))
                elif isinstance(old, tuple) and isinstance(new, tuple) and len(old) == len(new):
                    waiting.extend(zip(old, new, strict=True))
                elif both := _meet_values(old, new):
                    features[name] = both
                else:
                    return False
        return True

    def result(self, node: FeatureStructure) -> FeatureStructure:
        node = self.find(node)
        if id(node) not in self.copies:
            copy = self.copies[id(node)] = FeatureStructure(span=node.span)
            for name, value in self.merged.get(id(node), node.features).items():
                if isinstance(value, FeatureStructure):
                    value = self.result(value)
                elif isinstance(value, tuple):
                    value = tuple(map(self.result, value))
                copy.features[name] = value
        return self.copies[id(node)]


def _subsumes(general: Value, specific: Value | None, images: dict[int, Value]) -> bool:
    if isinstance(general, (str, frozenset)):
        return specific is not None and _meet_values(general, specific) == specific
    if isinstance(general, tuple):
        return (
            isinstance(specific, tuple)
            and len(general) == len(specific)
            and all(_subsumes(a, b, images) for a, b in zip(general, specific, strict=True))
        )
    if not isinstance(specific, FeatureStructure):
        return False
    if id(general) in images:
        return images[id(general)] is specific
    images[id(general)] = specific
    return all(
        _subsumes(value, specific.features.get(name), images)
        for name, value in general.features.items()
    )


def _write(value: Value, above: tuple[int, ...]) -> str:
    if isinstance(value, str):
        return f'"{value}"' if " " in value or not value else value
    if isinstance(value, frozenset):
        return f"(*or* {' '.join(sorted(value))})"
    if isinstance(value, tuple):
        return "{" + " ".join(_write(element, above) for element in value) + "}"
    if id(value) in above:
        return "..."
    pairs = (f"({k} {_write(v, (*above, id(value)))})" for k, v in value.features.items())
    return f"({' '.join(pairs)})"
