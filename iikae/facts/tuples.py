"""A claim as a relation and its arguments, in the words of the source."""

from __future__ import annotations

from typing import NamedTuple

from iikae.engine.excerpts.phrasing import Phrasing
from nlcs.concepts.concept import Concept
from paraphrase.entailment import is_clause, parts, subject_slot, verbs

_OF_THE_VERB = ("manner", "degree")
_OBJECTS = ("theme", "state", "recipient")


class Words(NamedTuple):
    """Tokens of a sentence. The first argument is the subject, which may be empty."""

    relation: set[int]
    arguments: list[set[int]]


def words_of(phrasing: Phrasing, clause: Concept) -> Words:
    """Sort the words of a clause into its relation and its arguments."""
    chain = verbs(clause)
    relation = set().union(*(phrasing.own(verb) | phrasing.shared(verb) for verb in chain))
    relation = relation.union(*map(phrasing.links, chain[1:]))
    subject = _subject(phrasing, clause)
    others = [
        (slot, child)
        for verb in chain
        for slot, child in parts(verb)
        if child is not subject and not any(child is each for each in chain)
        if not child.is_a("*connective") and phrasing.whole(child)
    ]
    last = max(relation, default=0)
    arguments: list[tuple[bool, set[int], set[int]]] = []
    for slot, child in others:
        words, links = phrasing.whole(child), phrasing.links(child)
        if slot in _OF_THE_VERB and len(words) == 1 and abs(max(words) - last) <= len(relation):
            relation |= words
        elif is_clause(child) and slot in ("theme", "link") and links:
            arguments.append((slot == "theme", words | links, set()))
        else:
            arguments.append((slot in _OBJECTS and not links, words, links))
    # The objects come first, then what follows the verb, and last what was put before it.
    arguments.sort(key=lambda each: (not each[0], max(each[1]) < last, min(each[1])))
    listed = [words | links for _, words, links in arguments]
    quality = phrasing.head(chain[-1]) if chain[-1].is_a("*attribute") else set()
    follows = arguments and not arguments[0][0] and min(arguments[0][2], default=0) - 1 in relation
    if follows:
        relation, listed[0] = relation | arguments[0][2], arguments[0][1]
    elif quality and min(relation) < min(quality) and len(chain) == 1:
        described = {position for position in relation if position >= min(quality)}
        relation, listed = relation - described, [described, *listed]
    if subject is None:
        return Words(relation, [set(), *listed])
    return Words(relation, [phrasing.whole(subject), *listed])


def _subject(phrasing: Phrasing, clause: Concept) -> Concept | None:
    structure = phrasing.structures.get(clause.span or (0, 0))
    spans = [part.span for name, part in structure.parts() if name == "SUBJ"] if structure else []
    parsed = [child for _, child in parts(clause) if child.span in spans]
    return next(
        iter(parsed or clause.concepts(subject_slot(clause)) or clause.concepts("topic")), None
    )
