"""Find classes by name or by word, and describe them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from nlcs.concepts.kinds import Slot, roles
from nlcs.errors import OntologyError
from ontology_data.layers.knowledge import Knowledge

_MOST_RESULTS = 50


def resolve(knowledge: Knowledge, name: str) -> str:
    """The class that a user means by a name, with or without its star, or by a word."""
    starred = name.lower() if name.startswith("*") else "*" + name.lower()
    if knowledge.ontology.knows(starred):
        return starred
    found = [] if name.startswith("*") else list(_senses(knowledge, name))
    if not found:
        raise OntologyError(f"no class or word {name}; try `iikae ontology search`")
    return found[0]


def search(knowledge: Knowledge, text: str) -> list[str]:
    """The senses of a word, and then the classes whose names contain it."""
    part = text.lower().lstrip("*").replace(" ", "-")
    ontology = knowledge.ontology
    secondary = [name for layer in ontology.layers() for name in layer.secondary]
    named = sorted(
        (n for n in (*secondary, *ontology) if part in n), key=lambda n: ("." in n, len(n), n)
    )
    return list(dict.fromkeys([*_senses(knowledge, text), *named]))[:_MOST_RESULTS]


def members(knowledge: Knowledge, name: str) -> list[str]:
    """The classes in a secondary class, among ours and the user's."""
    ontology = knowledge.ontology
    secondary = ontology.restriction(name)
    if isinstance(secondary, str):
        return []
    named = [str(each) for each in secondary.members]
    held = (n for n in ontology if "." not in n and secondary.holds(ontology[n].kind_for()))
    return list(dict.fromkeys([*named, *held]))


def describe(knowledge: Knowledge, name: str) -> dict[str, Any]:
    """What there is to know of a class, as plain data."""
    ontology = knowledge.ontology
    definition = ontology.definition(name)
    if definition is None or ontology.restriction(name) != name:
        return {"name": name, "members": members(knowledge, name)}
    cls = ontology[name]
    kinds = {role.concept_name: cls.kind_for(role) for role in roles(cls)} or {"": cls.kind_for()}
    return {
        "name": name,
        "gloss": definition.gloss.split("\n")[0],
        "parents": list(definition.parents),
        "ancestors": [each.concept_name for each in cls.ancestors()[1:]],
        "part_of": list(definition.part_of),
        "children": ontology.children(name),
        "slots": {
            role: [_slot(slot) for slot in kind.slots.values()] for role, kind in kinds.items()
        },
        "words": words(knowledge, name),
        "defined": str(definition.origin or ""),
    }


def words(knowledge: Knowledge, name: str) -> dict[str, list[str]]:
    """A class's words in each language, the preferred first."""
    return {
        code: list(dict.fromkeys(rule.word for rule in rules.lexicon.words(name)))
        for code, rules in knowledge.rules.items()
    }


def _senses(knowledge: Knowledge, word: str) -> Iterator[str]:
    for rules in knowledge.rules.values():
        yield from (rule.concept for rule in rules.lexicon.senses(word))


def _slot(slot: Slot) -> str:
    # A slot that takes only grammatical values says so in its name.
    fillers = [each for each in map(str, slot.sem) if each != f"*{slot.name}"]
    fillers += [f"={value}" for value in slot.values]
    return f":{slot.name}" + (f"({' '.join(fillers)})" if fillers else "")
