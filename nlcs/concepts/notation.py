"""Concept instances in the notation of the Shalt2 paper."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterator

from nlcs.concepts.concept import Concept, Filler, instantiate
from nlcs.concepts.forms import Form, Symbol, read_forms
from nlcs.concepts.kinds import Kind
from nlcs.concepts.ontology import Ontology
from nlcs.errors import NotationError, OntologyError

_NUMBERED = re.compile(r"(.+)-\d+")
_INTEGER = re.compile(r"-?[0-9]{1,100}")


def dumps(concept: Concept, indent: bool = False) -> str:
    """Write a concept. A node with two parents gets a number, and is spelled out once."""
    uses = Counter(id(child) for node in concept.walk() for _, child in node.children())
    labels: dict[int, str] = {}

    def write(filler: Filler, depth: int) -> str:
        if not isinstance(filler, Concept):
            return json.dumps(filler, ensure_ascii=False)
        if id(filler) in labels:
            return f"({labels[id(filler)]})"
        name = filler.concept_name
        if uses[id(filler)] > 1:
            name = labels[id(filler)] = f"{name}-{len(labels) + 1}"
        parts = [name]
        if filler.role and filler.kind is not filler.kind_with(filler.fillers):
            parts.append(f"(role ({filler.role.concept_name}))")
        for slot, fillers in filler.fillers.items():
            parts.append(f"(:{slot} {' '.join(write(each, depth + 1) for each in fillers)})")
        return "(" + ("\n" + "  " * depth if indent else " ").join(parts) + ")"

    return write(concept, 1)


def loads(text: str, ontology: Ontology, file: str = "<text>", line: int = 1) -> list[Concept]:
    """Read every concept of a text. Slots must exist; restrictions are only preferences."""
    return [_Reader(ontology).instance(form) for form in read_forms(text, file, line)]


def slot_name(symbol: str) -> str:
    """A slot's name. The colon is optional, as in the paper."""
    return symbol.removeprefix(":").lower()


class _Reader:
    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.labelled: dict[str, Concept] = {}

    def instance(self, item: Form | Symbol) -> Concept:
        label = item if isinstance(item, Symbol) else item.symbol(0, "a class name")
        slots = [] if isinstance(item, Symbol) else item.forms(1, "a slot, as in (:theme ...)")
        if label in self.labelled:
            if slots:
                raise NotationError(label.origin, f"{label} is spelled out twice")
            return self.labelled[label]
        cls = self._class(label)
        fillers: dict[str, tuple[Filler, ...]] = {}
        for form in slots:
            name = slot_name(form.symbol(0, "a slot name"))
            fillers[name] = (*fillers.get(name, ()), *self._fillers(form))
        role = fillers.pop("role", ())
        kind = cls.kind_with(fillers)
        if role:
            kind = cls.kind_for(type(role[0]) if isinstance(role[0], Concept) else None)
            if not isinstance(role[0], Concept) or role[0].concept_name not in kind.names:
                raise NotationError(label.origin, f"{cls.concept_name} has no role {role[0]}")
        for form in slots:
            name = slot_name(form.symbol(0, "a slot name"))
            if name in fillers and (fault := slot_fault(kind, name, fillers[name])):
                raise NotationError(form.origin, fault)
        concept = instantiate(kind, {name: each for name, each in fillers.items() if each})
        if cls.concept_name != label.lower():
            self.labelled[label] = concept
        return concept

    def _class(self, label: Symbol) -> type[Concept]:
        name = label.lower()
        if name not in self.ontology and (numbered := _NUMBERED.fullmatch(name)):
            name = numbered[1]
        try:
            return self.ontology[name]
        except OntologyError as error:
            raise NotationError(label.origin, str(error)) from None

    def _fillers(self, slot: Form) -> Iterator[Filler]:
        for item in slot[1:]:
            if isinstance(item, Form) and item and item[0] == "value":
                yield from self._fillers(item)
            elif isinstance(item, Symbol) and item.quoted:
                yield str(item)
            elif isinstance(item, Symbol) and _INTEGER.fullmatch(item):
                yield int(item)
            else:
                yield self.instance(item)


def slot_fault(kind: Kind, name: str, fillers: tuple[Filler, ...]) -> str | None:
    """Why stored fillers cannot stand in a slot, restrictions aside."""
    slot = kind.slots.get(name)
    if slot is None and not kind.cls.is_open:
        role = f" as {kind.role.concept_name}" if kind.role else ""
        return f"{kind.name}{role} has no slot :{name}"
    wanted = (slot and slot.literal) or Concept
    if not all(isinstance(filler, wanted) for filler in fillers):
        return f"slot :{name} takes {wanted.__name__} fillers"
    return f"slot :{name} takes one filler" if slot and not slot.many and len(fillers) > 1 else None
