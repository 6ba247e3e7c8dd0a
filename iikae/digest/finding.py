"""Every claim of a sentence, one to a fact."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import attrs

from iikae.digest.phrasing import Phrasing
from nlcs.concept import Concept, instantiate
from nlcs.meta import Set
from paraphrase import operators as ops
from paraphrase.abstraction import lone_member, prune
from paraphrase.claims import Claim, bare_noun, claims, value
from paraphrase.entailment import (
    Context,
    below,
    has,
    is_any,
    is_clause,
    is_name,
    is_titled,
    parts,
    phrases,
    subject_slot,
)

_MOST_COMBINATIONS = 12
_LISTS = ("*and", "*both-and", "*as-well-as", "*listed")


def all_claims(sentence: Concept, phrasing: Phrasing) -> Iterator[Claim]:
    """The clauses and descriptions of a sentence, each without the others, and with lists split."""
    found = list(claims(sentence))
    apart = {claim.body.span for claim in found if is_clause(claim.body)}

    def keep(parent: Concept, slot: str, child: Concept) -> bool:
        if slot in ("apposition", "parenthesis", "connective", "heading"):
            return False
        own = any(each.span in apart for each in (child, *child.concepts("member")))
        return slot == "member" or not (own and (phrasing.is_set_off(child) or _opens(child)))

    def _opens(child: Concept) -> bool:
        return "connector" in child.fillers and min(phrasing.links(child), default=1) == 0

    for claim in found:
        is_noun = not is_clause(claim.body)
        for clause in _descriptions(claim.body) if is_noun else [claim.body]:
            if _is_attributive(clause, phrasing) or not _is_statement(clause):
                continue
            for single in _split(prune(clause, keep)):
                lifted = claim.lifted or is_noun or single is not clause and _lists(clause) != []
                yield attrs.evolve(claim, body=single, lifted=lifted)


def _is_statement(clause: Concept) -> bool:
    return not has(clause, "mood", "*interrogative", "*confirmative")


def _is_attributive(clause: Concept, phrasing: Phrasing) -> bool:
    """Whether a clause is one word that stands by a noun, as "frozen" in "frozen food"."""
    structure = phrasing.structures.get(clause.span or (0, 0))
    relative = structure is not None and "GAP" in structure.features
    return (
        relative
        and len(parts(clause)) == 1
        and len(phrasing.own(clause) | phrasing.links(clause)) == 1
    )


def _descriptions(noun: Concept) -> Iterator[Concept]:
    """What an apposition or a title says of a noun, as a clause."""
    if isinstance(noun, Set) or noun.is_a("*time"):
        return
    plain = bare_noun(noun)
    if is_titled(noun):
        *others, title = reversed(noun.concepts("modifier"))
        plain = plain.with_fillers({"modifier": (), "property": (), "owner": ()})
        before = {
            "modifier": (*title.concepts("modifier"), *reversed(others)),
            "property": (*title.concepts("property"), *noun.concepts("property")),
            "owner": tuple(title.concepts("owner") or noun.concepts("owner")),
        }
        yield _clause("*be-identity", plain, "theme", title.with_fillers(before))
    for other in noun.concepts("apposition"):
        if is_clause(other) or other.is_a("*time") or "connector" in other.fillers:
            continue
        if is_name(noun) and is_name(other):
            if other.is_a("*location"):
                yield _clause("*be-located", plain, "location", bare_noun(other))
        elif is_name(other) or (isinstance(other, Set) and is_name(other.member[0])):
            yield _clause("*be-identity", bare_noun(other), "theme", plain)
        else:
            yield _clause("*be-identity", plain, "theme", other)


def _clause(name: str, subject: Concept, slot: str, other: Concept) -> Concept:
    known = next((node for node in phrases(other) if node.defined_in), subject)
    return instantiate(value(name, known).kind, {"agent": (subject,), slot: (other,)})


def _lists(clause: Concept) -> list[tuple[str, Concept]]:
    """The lists among a clause's participants, if it holds of each member alone."""
    others = [clause, *(child for _, child in parts(clause))]
    if isinstance(clause, Set) or any(
        is_any(each, ops.COLLECTIVE) and not each.is_a("*be-identity") for each in others
    ):
        return []
    counts = any("quantity" in each.fillers for each in others[1:] if not each.is_a("*time"))
    return [
        (slot, child)
        for slot, child in parts(clause)
        if isinstance(child, Set) and has(child, "type", *_LISTS) and not is_clause(child)
        if below(clause, slot, child, Context(episodic=True)).open or _are_plain(clause, child)
        if not has(child, "connector", *ops.COLLECTIVE) and "quantity" not in child.fillers
        if slot != subject_slot(clause) or not (counts or clause.is_a("*be-identity"))
    ]


def _are_plain(clause: Concept, nouns: Concept) -> bool:
    return not clause.fillers.keys() & {"polarity", "focus"} and "focus" not in nouns.fillers


def _split(clause: Concept) -> Iterator[Concept]:
    lists = _lists(clause)
    choices = list(itertools.product(*(nouns.concepts("member") for _, nouns in lists)))
    if not lists or len(choices) > _MOST_COMBINATIONS:
        yield clause
        return
    for members in choices:
        single = clause
        for (slot, nouns), member in zip(lists, members, strict=True):
            alone = lone_member(nouns, member)
            fillers = tuple(alone if each is nouns else each for each in single.fillers[slot])
            single = single.with_fillers({slot: fillers})
        yield single
