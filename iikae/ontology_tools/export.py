"""Write classes as typed Python, or as OWL."""

from __future__ import annotations

import re
from collections.abc import Iterable
from urllib.parse import quote

from nlcs.concepts.concept import Concept
from nlcs.concepts.kinds import Restriction, SecondaryClass, Slot
from nlcs.concepts.ontology import Definition, Ontology, class_name
from ontology_data.layers.knowledge import Knowledge

NAMESPACE = "urn:iikae:"


def to_python(ontology: Ontology, names: Iterable[str]) -> str:
    """A module with these classes, and every class that they name and that is not Python yet."""
    definitions = _closure(ontology, names)
    written = {name: cls for layer in ontology.layers() for name, cls in layer.written.items()}
    python: dict[str, str] = {}
    for name in sorted(definitions, key=lambda name: name not in written):
        identifier = class_name(name)
        while identifier in (*python.values(), "Annotated", "SecondaryClass"):
            identifier += "_"
        python[name] = identifier
    imports: dict[str, set[str]] = {"nlcs": {"Concept", "Set", "Var"}, "ontology_data": set()}
    body = [
        _python_class(ontology, each, python)
        for name, each in definitions.items()
        if name not in written
    ]
    header = [
        '"""Concept classes. Pass them to `iikae.Translator(concepts=...)`."""',
        "from __future__ import annotations",
    ]
    used = set(re.findall(r"\w+", "".join(body)))
    for name in definitions.keys() & written.keys():
        imports[written[name].__module__.split(".")[0]].add(python[name])
    imports = {module: names & used for module, names in imports.items()}
    if any("Annotated[" in text for text in body):
        header.append("from typing import Annotated")
        imports["nlcs"].add("SecondaryClass")
    header.append(
        "\n".join(
            f"from {module} import {', '.join(sorted(each))}"
            for module, each in imports.items()
            if each
        )
    )
    return "\n\n\n".join(["\n\n".join(header), *body]) + "\n"


def to_owl(knowledge: Knowledge, names: Iterable[str], syntax: str = "turtle") -> str:
    """These classes and all that they name, with their words as labels."""
    from rdflib import OWL, RDF, RDFS, BNode, Graph, Literal, URIRef
    from rdflib.collection import Collection
    from rdflib.term import Node

    graph, ontology = Graph(), knowledge.ontology
    graph.bind("", NAMESPACE)
    graph.add((URIRef(NAMESPACE + "ontology"), RDF.type, OWL.Ontology))

    def term(name: str) -> URIRef:
        return URIRef(NAMESPACE + quote(name.removeprefix("*"), safe=""))

    def union(options: list[Node]) -> Node:
        if len(options) == 1:
            return options[0]
        node, items = BNode(), BNode()
        graph.add((node, RDF.type, OWL.Class))
        graph.add((node, OWL.unionOf, Collection(graph, items, options).uri))
        return node

    def restricted(slot: str, quantifier: URIRef, fillers: Node) -> Node:
        node, link = BNode(), term(f"slot.{slot}")
        graph.add((link, RDF.type, OWL.ObjectProperty))
        graph.add((node, RDF.type, OWL.Restriction))
        graph.add((node, OWL.onProperty, link))
        graph.add((node, quantifier, fillers))
        return node

    def expression(restriction: Restriction) -> Node:
        if not isinstance(restriction, str) and (term(restriction.name), None, None) not in graph:
            options = [expression(each) for each in restriction.members]
            options += [restricted(s, OWL.someValuesFrom, term(v)) for s, v in restriction.includes]
            graph.add((term(restriction.name), RDF.type, OWL.Class))
            graph.add((term(restriction.name), OWL.equivalentClass, union(options)))
        return term(str(restriction))

    names = list(names)
    for name in names:
        expression(ontology.restriction(name))
    for name, definition in _closure(ontology, names).items():
        above: list[Node] = [term(parent) for parent in definition.parents]
        above = [union(above)] if definition.exclusive and above else above
        above += [
            restricted("part-of", OWL.someValuesFrom, term(each)) for each in definition.part_of
        ]
        for slot in ontology[name].own_slots().values():
            above += [restricted(slot.name, OWL.someValuesFrom, term(each)) for each in slot.values]
            if slot.sem:
                above.append(
                    restricted(slot.name, OWL.allValuesFrom, union([*map(expression, slot.sem)]))
                )
        graph.add((term(name), RDF.type, OWL.Class))
        for each in above:
            graph.add((term(name), RDFS.subClassOf, each))
        if definition.gloss:
            graph.add((term(name), RDFS.comment, Literal(definition.gloss)))
        for code, rules in knowledge.rules.items():
            for rule in rules.lexicon.words(name):
                if not rule.word.startswith("@") and not rule.constants:
                    graph.add((term(name), RDFS.label, Literal(rule.word, lang=code)))
    return graph.serialize(format=syntax)


def _closure(ontology: Ontology, names: Iterable[str]) -> dict[str, Definition]:
    """The primary classes that some classes name, directly or not, parents first."""
    found: dict[str, Definition] = {}
    waiting = list(names)[::-1]
    while waiting:
        restriction = ontology.restriction(waiting.pop())
        if isinstance(restriction, SecondaryClass):
            waiting += [
                *map(str, restriction.members),
                *(value for _, value in restriction.includes),
            ]
            continue
        for cls in reversed(ontology[restriction].ancestors()):
            definition = ontology.definition(cls.concept_name)
            if definition is not None and definition.name not in found:
                found[definition.name] = definition
                named = (
                    str(each) for slot in definition.slots for each in (*slot.sem, *slot.values)
                )
                waiting += [*named, *definition.part_of]
    return found


def _python_class(ontology: Ontology, definition: Definition, python: dict[str, str]) -> str:
    cls = ontology[definition.name]
    arguments = [python[parent.concept_name] for parent in cls.parents()]
    arguments.append(f"name={definition.name!r}")
    values = {slot.name: slot.values for slot in definition.slots if slot.values}
    options = {"exclusive": definition.exclusive, "part_of": definition.part_of, "values": values}
    arguments += [f"{key}={value!r}" for key, value in options.items() if value]
    lines = [repr(definition.gloss)] if definition.gloss else []
    inherited = {
        name: slot
        for parent in cls.parents()
        for kind in parent.kinds()
        for name, slot in kind.slots.items()
    }
    for name, slot in cls.own_slots().items():
        if slot.sem or name not in inherited:
            lines.append(_python_slot(slot, inherited.get(name, slot).many, python))
    return f"class {python[definition.name]}({', '.join(arguments)}):\n    " + "\n    ".join(
        lines or ["pass"]
    )


def _python_slot(slot: Slot, many: bool, python: dict[str, str]) -> str:
    types = [
        python[each] if isinstance(each, str) else f"Annotated[Concept, {each!r}]"
        for each in slot.sem
    ]
    union = " | ".join([*types, "Var", "Set"]) if types else Concept.__name__
    field = slot.name.replace("-", "_")
    return f"{field}: tuple[{union}, ...] = ()" if many else f"{field}: {union} | None = None"
