"""Concepts as versioned JSON: a flat list of nodes, so that shared nodes stay shared."""

from __future__ import annotations

import json
from typing import Any

import attrs

from nlcs.concepts.concept import Concept, Filler, instantiate
from nlcs.concepts.forms import MAX_NESTING
from nlcs.concepts.notation import slot_fault
from nlcs.concepts.ontology import Ontology
from nlcs.errors import OntologyError, SerializationError

FORMAT_VERSION = 1


@attrs.frozen
class _Node:
    concept: str
    role: str | None = None
    span: tuple[int, int] | None = None
    slots: dict[str, list[int]] = attrs.Factory(dict)
    strings: dict[str, list[str]] = attrs.Factory(dict)
    integers: dict[str, list[int]] = attrs.Factory(dict)


@attrs.frozen
class _Graph:
    """Fillers come before the nodes that hold them, and the root comes last."""

    version: int
    nodes: list[_Node]


def to_json(concept: Concept) -> str:
    """Write a concept with its roles, spans and shared nodes."""
    import cattrs

    numbers: dict[int, int] = {}
    nodes: list[_Node] = []

    def number(node: Concept) -> int:
        if id(node) not in numbers:
            role = node.role.concept_name if node.role else None
            stored = _Node(node.concept_name, role, node.span)
            for slot, fillers in node.fillers.items():
                for filler in fillers:
                    if isinstance(filler, Concept):
                        stored.slots.setdefault(slot, []).append(number(filler))
                    elif isinstance(filler, str):
                        stored.strings.setdefault(slot, []).append(filler)
                    else:
                        stored.integers.setdefault(slot, []).append(filler)
            numbers[id(node)] = len(nodes)
            nodes.append(stored)
        return numbers[id(node)]

    number(concept)
    data = cattrs.Converter(omit_if_default=True).unstructure(_Graph(FORMAT_VERSION, nodes))
    return json.dumps(data, ensure_ascii=False)


def from_json(text: str, ontology: Ontology) -> Concept:
    """Read what `to_json` wrote."""
    concepts: list[Concept] = []
    depths: list[int] = []
    for node in _graph(text).nodes:
        below = [number for numbers in node.slots.values() for number in numbers]
        if not all(0 <= number < len(concepts) for number in below):
            raise SerializationError(f"node {len(concepts)} names a node that is not before it")
        depths.append(1 + max((depths[number] for number in below), default=0))
        if depths[-1] > MAX_NESTING // 2:
            raise SerializationError(f"concepts are nested over {MAX_NESTING // 2} levels deep")
        try:
            kind = ontology[node.concept].kind_for(ontology[node.role] if node.role else None)
        except OntologyError as error:
            raise SerializationError(str(error)) from None
        fillers: dict[str, tuple[Filler, ...]] = {
            **{slot: tuple(concepts[n] for n in each) for slot, each in node.slots.items()},
            **{slot: tuple(each) for slot, each in node.strings.items()},
            **{slot: tuple(each) for slot, each in node.integers.items()},
        }
        for slot, each in fillers.items():
            if fault := slot_fault(kind, slot, each):
                raise SerializationError(fault)
        concepts.append(instantiate(kind, {k: v for k, v in fillers.items() if v}, node.span))
    if not concepts:
        raise SerializationError("no concept is stored")
    return concepts[-1]


def _graph(text: str) -> _Graph:
    import cattrs

    try:
        data: Any = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise SerializationError(f"not JSON: {error}") from None
    version = data.get("version") if isinstance(data, dict) else None
    if version != FORMAT_VERSION:
        raise SerializationError(f"format version {version} is not {FORMAT_VERSION}")
    try:
        return cattrs.structure(data, _Graph)
    except cattrs.BaseValidationError as error:
        raise SerializationError("; ".join(cattrs.transform_error(error))) from None
