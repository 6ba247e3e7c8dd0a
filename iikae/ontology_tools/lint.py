"""Find what is wrong with an ontology."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from iikae.engine.writing import TargetLanguage
from nlcs.concepts.concept import instantiate
from nlcs.concepts.kinds import Restriction, meets
from nlcs.concepts.ontology import Definition, Ontology
from nlcs.errors import OntologyError, Origin
from ontology_data.languages.spec import languages
from ontology_data.layers.knowledge import Knowledge, base_knowledge
from paraphrase.patterns import Pattern


class Finding(NamedTuple):
    """One fault, and where it is written."""

    origin: Origin
    message: str

    def __str__(self) -> str:
        return f"{self.origin}: {self.message}"


def lint(texts: Iterable[tuple[str, str]]) -> list[Finding]:
    """The faults of rule files, given as name and text; with none, of the built-in concepts."""
    texts = list(texts)
    knowledge, errors = base_knowledge().drafted(texts)
    findings = [Finding(error.origin, error.cause) for error in errors]
    ontology = knowledge.ontology
    names = ontology.definitions if texts else [name for name in ontology if "." not in name]
    for definition in filter(None, map(ontology.definition, names)):
        if definition.origin is not None:
            try:
                messages = list(_clashes(ontology, definition))
                messages += [] if errors else _unsayable(knowledge, definition)
            except OntologyError:
                continue  # the loader has reported it
            findings += [Finding(definition.origin, message) for message in messages]
    return sorted(dict.fromkeys(findings))


def _clashes(ontology: Ontology, definition: Definition) -> Iterator[str]:
    """Restrictions on one slot that no filler could meet together."""
    sources = [(parent, ontology[parent].kind_for().slots) for parent in definition.parents]
    pairs = [] if definition.exclusive else list(itertools.combinations(sources, 2))
    own = (definition.name, ontology[definition.name].own_slots())
    for (first, one), (second, other) in (*pairs, *((own, source) for source in sources)):
        for name in sorted(one.keys() & other.keys()):
            left, right = one[name].sem, other[name].sem
            if left and right and not any(_overlap(ontology, a, b) for a in left for b in right):
                yield (
                    f"slot :{name} of {definition.name} has clashing restrictions: "
                    f"{' or '.join(map(str, left))} from {first}, "
                    f"but {' or '.join(map(str, right))} from {second}"
                )


def _overlap(ontology: Ontology, one: Restriction, other: Restriction) -> bool:
    if not isinstance(one, str):
        return bool(one.includes) or any(_overlap(ontology, each, other) for each in one.members)
    if not isinstance(other, str):
        return _overlap(ontology, other, one)
    return meets(ontology[one].kind_for(), other) or meets(ontology[other].kind_for(), one)


def _names(pattern: Pattern, name: str) -> bool:
    return any(name in each.classes for each in pattern.walk())


def _unsayable(knowledge: Knowledge, definition: Definition) -> Iterator[str]:
    """Languages with neither a word nor a paraphrase rule. A mere grouping needs none."""
    name, ontology = definition.name, knowledge.ontology
    cls = ontology[name]
    missing = [
        code
        for code, rules in knowledge.rules.items()
        if not rules.lexicon.words(name)
        and name not in rules.index.by_concept
        and not any(
            code in (rule.languages or (code,)) and _names(rule.left, name)
            for rule in knowledge.book.rules
        )
    ]
    constants = {
        c
        for rules in knowledge.rules.values()
        for r in rules.lexicon.words("*var")
        for c in r.constants.values()
    }
    # Only a rule of the language that says it brings in a concept that no text is read as.
    words = [rule for rules in knowledge.rules.values() for rule in rules.lexicon.words(name)]
    is_unread = bool(words) and all(rule.read_cost is None for rule in words)
    if is_unread and any(_names(rule.right, name) for rule in knowledge.book.rules):
        return
    is_grammatical = cls.is_dispensable or cls.is_essential or name in constants
    if is_grammatical or (len(missing) == len(knowledge.rules) and ontology.children(name)):
        return
    for code in missing:
        search = TargetLanguage(languages()[code], knowledge, None, "").search()
        wordings = (search.solve(instantiate(kind, {})) for kind in cls.kinds())
        nearest = next((f"; it becomes {w.concept.concept_name}" for w in wordings if w), "")
        yield f"{code} cannot say {name}{nearest}"
