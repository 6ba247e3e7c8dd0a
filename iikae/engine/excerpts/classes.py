"""What users mean by the names that they give: a class, a word for one, or a proper name."""

from __future__ import annotations

from collections.abc import Callable

from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set
from nlcs.errors import InputError
from ontology_data.languages.spec import sources
from ontology_data.layers.knowledge import Knowledge
from paraphrase.extraction import Pattern


def matcher(knowledge: Knowledge, name: str) -> Callable[[Concept], bool]:
    """A test for instances of a class or of a word's senses, with their subclasses."""
    ontology, name = knowledge.ontology, name.strip()
    starred = "*" + name.lower().removeprefix("*").replace(" ", "-")
    if not name or (name.startswith("*") and not ontology.knows(starred)):
        raise InputError(f"unknown class {name!r}; try `iikae ontology search`")
    names = [starred] if ontology.knows(starred) else []
    names += [] if name.startswith("*") else _senses(knowledge, name)
    classes = [ontology.restriction(each) for each in dict.fromkeys(names)]

    def matches(node: Concept) -> bool:
        strings = [str(each).casefold() for each in node.fillers.get("string", ())]
        spelled = any(f" {name.casefold()} " in f" {each} " for each in strings)
        return spelled or (not isinstance(node, Set) and any(map(node.is_a, classes)))

    return matches


def pattern(knowledge: Knowledge, text: str) -> Pattern:
    """Read a pattern such as "buy:agent,theme"."""
    name, _, listed = text.partition(":")
    slots = [each.strip(" :") for each in listed.split(",") if each.strip(" :")]
    ontology = knowledge.ontology
    classes = ["*proposition", *_senses(knowledge, name), "*" + name.removeprefix("*")]
    known = {
        slot
        for cls in (ontology[each] for each in classes if each in ontology)
        for ancestor in cls.ancestors()
        for slot in ancestor.own_slots()
    }
    for slot in slots:
        if slot not in known:
            raise InputError(f"{text!r}: there is no slot {slot!r}; try agent, theme or location")
    return Pattern(matcher(knowledge, name), slots)


def _senses(knowledge: Knowledge, word: str) -> list[str]:
    """The classes that a word names in any source language, in any of its forms."""
    found = []
    for code, spec in sources().items():
        morphology, rules = spec.morphology, knowledge.rules[code]
        tokens = morphology.tokenize(word)
        words = morphology.words(tokens, rules.lexicon) if tokens else ()
        roots = [w.features["ROOT"] for w in words if (w.first, w.last) == (0, len(tokens))]
        for root in dict.fromkeys((word, *roots)):
            senses = () if root.startswith("@") else rules.lexicon.senses(root)
            # "Drop" is not meant as "drop off", nor "it" as every pronoun.
            found += [r.concept for r in senses if "PRT" not in r.features and not r.constants]
    return found
