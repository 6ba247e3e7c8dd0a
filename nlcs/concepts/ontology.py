"""An ontology: concept classes by name, in layers, made on first use."""

from __future__ import annotations

import functools
import os
import re
import threading
import weakref
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Protocol

import attrs

from nlcs.concepts.concept import Concept
from nlcs.concepts.kinds import ClassSet, Kind, Restriction, SecondaryClass, Slot
from nlcs.concepts.meta import Fun, Set, Var
from nlcs.errors import OntologyError, Origin

MAX_HIERARCHY_DEPTH = 100
_CACHED = 20_000
_WORD = re.compile(r"[^\W_]+")


@attrs.frozen
class Definition:
    """A class as a rule file or a dictionary describes it."""

    name: str
    parents: tuple[str, ...] = ()
    slots: tuple[Slot, ...] = ()
    exclusive: bool = False
    part_of: tuple[str, ...] = ()
    gloss: str = ""
    origin: Origin | None = None


class Source(Protocol):
    """A store of definitions too large to load at once."""

    def definition(self, name: str) -> Definition | None: ...

    def children(self, name: str) -> Iterable[str]: ...

    def names(self) -> Iterable[str]: ...


_alive: weakref.WeakValueDictionary[str, Ontology] = weakref.WeakValueDictionary()


class Ontology:
    """Classes by name. A layer overrides its `base` and never changes it.

    >>> ontology = Ontology()
    >>> ontology.define(Definition("*tool"), Definition("*saw", ("*tool",)))
    >>> ontology["*saw"]().is_a("*tool")
    True
    """

    def __init__(
        self,
        base: Ontology | None = None,
        source: Source | None = None,
        locator: Callable[[], Ontology] | None = None,
    ) -> None:
        self.base = base
        self.source = source
        self.definitions: dict[str, Definition] = {}
        self.secondary: dict[str, SecondaryClass] = {}
        self.written: dict[str, type[Concept]] = {}
        self._locator = locator
        self._classes: dict[str, type[Concept]] = {}
        self._lock = threading.RLock()
        # The engines ask these two for nearly every word and every rule.
        self.kind = functools.lru_cache(_CACHED)(self._kind)
        self.class_set = functools.lru_cache(_CACHED)(self._class_set)
        self._identity = os.urandom(16).hex()
        _alive[self._identity] = self
        if base is None:
            self.add(Concept, Var, Set, Fun)

    def add(self, *classes: type[Concept]) -> None:
        """Add classes written in Python, with their ancestors."""
        for cls in classes:
            for ancestor in cls.ancestors():
                name = ancestor.concept_name
                if self.base is None or name not in self.base or self.base[name] is not ancestor:
                    self.written[name] = ancestor
                    self._forget(name)

    def define(self, *definitions: Definition | SecondaryClass) -> None:
        """Add definitions. Do so before their classes are first used."""
        for definition in definitions:
            if isinstance(definition, SecondaryClass):
                self.secondary[definition.name] = definition
                self.class_set.cache_clear()
            else:
                self.definitions[definition.name] = definition
                self._forget(definition.name)

    def definition(self, name: str) -> Definition | None:
        """How a primary class is defined, whether in Python or as data."""
        if name in self.definitions:
            return self.definitions[name]
        if name in self.written:
            cls = self.written[name]
            parents = tuple(parent.concept_name for parent in cls.parents())
            slots = tuple(cls.own_slots().values())
            return Definition(name, parents, slots, cls.exclusive, cls.part_of, cls.__doc__ or "")
        found = self.source.definition(name) if self.source else None
        return found or (self.base.definition(name) if self.base else None)

    def restriction(self, name: str, _within: tuple[str, ...] = ()) -> Restriction:
        """A name as a restriction: its secondary class if it is one, else the name itself."""
        for layer in self.layers():
            if name in layer.secondary:
                if name in _within or len(_within) > MAX_HIERARCHY_DEPTH:
                    raise OntologyError(f"{name} is a member of itself, or nests too deep")
                found = layer.secondary[name]
                members = (self.restriction(str(each), (*_within, name)) for each in found.members)
                return attrs.evolve(found, members=tuple(members))
            if name in layer.definitions or name in layer.written:
                break
        return name

    def knows(self, name: str) -> bool:
        """Whether a name is a primary or a secondary class."""
        return any(name in layer.secondary for layer in self.layers()) or name in self

    def children(self, name: str, stored: bool = True) -> list[str]:
        """The direct subclasses of a class. Finding the `stored` ones takes a scan."""
        found: list[str] = []
        for layer in self.layers():
            found += [each.name for each in layer.definitions.values() if name in each.parents]
            written = layer.written.items()
            found += [n for n, cls in written if any(p.concept_name == name for p in cls.parents())]
            found += layer.source.children(name) if layer.source and stored else ()
        definitions = map(self.definition, dict.fromkeys(found))
        return [each.name for each in definitions if each and name in each.parents]

    def layers(self) -> Iterator[Ontology]:
        """This layer and those under it."""
        yield self
        if self.base is not None:
            yield from self.base.layers()

    def __iter__(self) -> Iterator[str]:
        names: dict[str, None] = {}
        for layer in self.layers():
            stored = layer.source.names() if layer.source else ()
            names.update(dict.fromkeys([*layer.definitions, *layer.written, *stored]))
        return iter(names)

    def __contains__(self, name: str) -> bool:
        return name in self._classes or name in self.written or self.definition(name) is not None

    def __getitem__(self, name: str) -> type[Concept]:
        cls = self._classes.get(name)
        if cls is None:
            with self._lock:
                cls = self._find(name, ())
        return cls

    def __reduce__(self) -> tuple[Any, ...]:
        if self._locator is not None:
            return self._locator, ()
        # Of a source, only the definitions that have come to life can be in use.
        stored = filter(None, map(self.source.definition, self._classes)) if self.source else ()
        own = [*stored, *self.definitions.values(), *self.secondary.values()]
        return _restore, (self._identity, self.base, list(self.written.values()), own)

    def _kind(self, name: str, role: str | None = None) -> Kind:
        """A class in a role, by their names."""
        return self[name].kind_for(self[role] if role else None)

    def _class_set(self, names: tuple[str, ...]) -> ClassSet:
        """The test for being of any of some classes, primary or secondary."""
        return ClassSet(tuple(map(self.restriction, names)))

    def _forget(self, name: str) -> None:
        self._classes.pop(name, None)
        self.kind.cache_clear()
        self.class_set.cache_clear()

    def _find(self, name: str, below: tuple[str, ...]) -> type[Concept]:
        if name in self._classes:
            return self._classes[name]
        if name in below:
            raise OntologyError(f"is-a cycle: {' -> '.join((*below[below.index(name) :], name))}")
        if len(below) > MAX_HIERARCHY_DEPTH:
            raise OntologyError(f"{below[0]} has over {MAX_HIERARCHY_DEPTH} levels above it")
        cls = None if name in self.definitions else self.written.get(name) or self._shared(name)
        if cls is None:
            definition = self.definition(name)
            if definition is None:
                raise OntologyError(f"unknown class {name}")
            parents = [self._find(parent, (*below, name)) for parent in definition.parents]
            cls = self._make(definition, parents)
        if len(cls.__mro__) > MAX_HIERARCHY_DEPTH:
            raise OntologyError(f"{name} has over {MAX_HIERARCHY_DEPTH} classes above it")
        self._classes[name] = cls
        return cls

    def _shared(self, name: str) -> type[Concept] | None:
        """The base's own class, unless this layer redefines one of its ancestors."""
        if self.base is None or name not in self.base:
            return None
        cls = self.base[name]
        above = (ancestor.concept_name for ancestor in cls.ancestors())
        redefined = any(each in self.definitions or each in self.written for each in above)
        return None if redefined else cls

    def _make(self, definition: Definition, parents: list[type[Concept]]) -> type[Concept]:
        slots = {
            slot.name: attrs.evolve(slot, sem=tuple(self.restriction(str(s)) for s in slot.sem))
            for slot in definition.slots
        }
        bases = parents or [Concept]
        if len(bases) > 1:
            # Python refuses a base that stands before its own subclass.
            bases = [p for p in bases if not any(o is not p and issubclass(o, p) for o in bases)]
        fields = [name.replace("-", "_") for name in slots]
        new = [field for field in fields if not any(hasattr(base, field) for base in bases)]
        namespace = {
            "__annotations__": dict.fromkeys(new, Concept),
            "__doc__": definition.gloss,
            "__module__": __name__,
            "_declared": slots,
            "defined_in": self,
        }
        try:
            return type(
                class_name(definition.name),
                tuple(dict.fromkeys(bases)),
                namespace,
                name=definition.name,
                exclusive=definition.exclusive,
                part_of=definition.part_of,
            )
        except TypeError as error:
            raise OntologyError(f"the parents of {definition.name} conflict in order") from error


def class_name(name: str) -> str:
    """The Python name of a class: `*power-switch` is `PowerSwitch`."""
    joined = "".join([word[0].upper() + word[1:] for word in _WORD.findall(name)])
    return (
        joined
        if joined.isidentifier() and joined not in ("None", "True", "False")
        else f"C{joined}"
    )


def _restore(
    identity: str,
    base: Ontology | None,
    written: list[type[Concept]],
    definitions: list[Definition | SecondaryClass],
) -> Ontology:
    ontology = _alive.get(identity)
    if ontology is None:
        ontology = _alive[identity] = Ontology(base)
        ontology._identity = identity
        ontology.add(*written)
    ontology.define(*(each for each in definitions if each.name not in ontology._classes))
    return ontology
