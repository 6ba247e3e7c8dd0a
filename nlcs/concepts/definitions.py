"""Read `defconcept` and `defvconcept`."""

from __future__ import annotations

import keyword
import re

from nlcs.concepts.concept import Concept
from nlcs.concepts.forms import Form, Symbol
from nlcs.concepts.kinds import SecondaryClass, Slot
from nlcs.concepts.notation import slot_name
from nlcs.concepts.ontology import Definition
from nlcs.errors import NotationError

_SLOT_NAME = re.compile(r"[a-z][a-z0-9-]*")


def read_class_name(symbol: Symbol) -> str:
    """A class name, in lower case."""
    if not symbol.startswith("*") or len(symbol) < 2:
        raise NotationError(symbol.origin, f"a class name starts with *, unlike {symbol}")
    return symbol.lower()


def read_definition(form: Form) -> Definition:
    """Read `(defconcept *name (is-a (value *parent)) (:slot (sem *class)) ...)`."""
    name = read_class_name(form.symbol(1, "a class name"))
    links: dict[str, dict[str, tuple[str, ...]]] = {"is-a": {}, "part-of": {}}
    slots, gloss = [], ""
    for item in form[2:]:
        if isinstance(item, Symbol):
            if not item.quoted:
                raise NotationError(item.origin, "expected a slot or a quoted description")
            gloss = str(item)
            continue
        slot = slot_name(item.symbol(0, "a slot name"))
        if slot in links:
            links[slot] = _facets(item, ("value", "exclusive"))
            continue
        field = slot.replace("-", "_")
        if not _SLOT_NAME.fullmatch(slot) or hasattr(Concept, field) or keyword.iskeyword(field):
            raise NotationError(item.origin, f"{slot} cannot be the name of a slot")
        facets = _facets(item, ("sem", "value", "many"))
        many, values = "many" in facets, facets.get("value", ())
        slots.append(Slot(slot, facets.get("sem", ()), many, values=values))
    is_a = links["is-a"]
    if len(is_a) > 1:
        raise NotationError(form.origin, "parents are either all exclusive or none")
    parents = is_a.get("exclusive", is_a.get("value", ()))
    part_of = links["part-of"].get("value", ())
    return Definition(name, parents, tuple(slots), "exclusive" in is_a, part_of, gloss, form.origin)


def read_secondary(form: Form) -> SecondaryClass:
    """Read `(defvconcept *name (def *member ... (include :slot *value)))`."""
    name = read_class_name(form.symbol(1, "a class name"))
    body = form.form(2, "(def ...)")
    if body.symbol(0, "def") != "def" or len(form) > 3:
        raise NotationError(body.origin, "expected one (def ...)")
    members, includes = [], []
    for item in body[1:]:
        if isinstance(item, Symbol):
            members.append(read_class_name(item))
        elif item.symbol(0, "a member or include") == "include":
            value = read_class_name(item.symbol(2, "a class name"))
            includes.append((slot_name(item.symbol(1, "a slot name")), value))
        else:
            start = item[0] in ("value", "member", "or", "*or*")
            members += map(read_class_name, item.symbols(start, "a class name"))
    return SecondaryClass(name, tuple(members), tuple(includes))


def _facets(slot: Form, allowed: tuple[str, ...]) -> dict[str, tuple[str, ...]]:
    facets = {}
    for facet in slot.forms(1, f"a facet: {', '.join(allowed)}"):
        name = facet.symbol(0, "a facet name")
        if name not in allowed:
            raise NotationError(name.origin, f"unknown facet {name}; use {' or '.join(allowed)}")
        facets[str(name)] = tuple(map(read_class_name, facet.symbols(1, "a class name")))
    return facets
