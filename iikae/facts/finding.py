"""Enumerate the claims of a sentence: each clause, apposition and list member by itself."""

from __future__ import annotations

from collections.abc import Iterator

import attrs

from iikae.engine.excerpts.asides import Asides
from iikae.engine.excerpts.phrasing import Phrasing
from iikae.engine.excerpts.sources import Source
from nlcs.concepts.concept import Concept, instantiate
from nlcs.concepts.meta import Set
from paraphrase import operators as ops
from paraphrase.abstraction import lone_member, prune
from paraphrase.claims import Claim, bare_noun, claims
from paraphrase.entailment import (
    Context,
    below,
    has,
    is_any,
    is_clause,
    is_personal,
    parts,
    subject_slot,
)

_SPECIFIERS = {"definiteness", "determiner", "owner", "quantity"}
_QUESTIONS = ("*interrogative", "*confirmative")
_LISTS = ("*and", "*both-and", "*as-well-as", "*listed")


def all_claims(source: Source) -> Iterator[Claim]:
    """The clauses and descriptions of a sentence, each without the others, and with lists split."""
    phrasing, found = source.phrasing, list(claims(source.concept, source.asides.names))
    apart = {claim.focus.span for claim in found if is_clause(claim.body)}

    def keep(_: Concept, slot: str, child: Concept) -> bool:
        if slot in ("apposition", "parenthesis", "connective", "heading"):
            return False
        own = any(each.span in apart for each in (child, *child.concepts("member")))
        opens = min(phrasing.links(child) | phrasing.whole(child), default=1) == 0
        return slot == "member" or not (own and (phrasing.is_set_off(child) or opens))

    for claim in found:
        # Out of its quotation marks, "I" would be the writer.
        if claim.lifted and phrasing.is_quoted(claim.focus) and is_personal(claim.body):
            continue
        is_noun = not is_clause(claim.body)
        for clause in _descriptions(claim.body, source) if is_noun else [claim.body]:
            if _is_attributive(clause, phrasing) or has(clause, "mood", *_QUESTIONS):
                continue
            clause = _in_time(clause, source)
            singles = list(_split(prune(clause, keep, source.asides.spans), source.asides))
            lifted = claim.lifted or is_noun or len(singles) > 1
            yield from (attrs.evolve(claim, body=each, lifted=lifted) for each in singles)


def _in_time(clause: Concept, source: Source) -> Concept:
    """A participle has no tense of its own, and takes that of the sentence."""
    phrasing = source.phrasing
    structure = phrasing.structures.get(clause.span or (0, 0))
    if structure is None or "GAP" not in structure.features or "tense" in clause.fillers:
        return clause
    if phrasing.links(clause) or phrasing.shares_endings:
        return clause
    main = next(iter(source.concept.concepts("member")), source.concept)
    return clause.with_fillers({"tense": main.fillers.get("tense", ())})


def _is_attributive(clause: Concept, phrasing: Phrasing) -> bool:
    """Whether a clause is a mere participle, as in "frozen food" and "a newly built house"."""
    structure = phrasing.structures.get(clause.span or (0, 0))
    if structure is None or "GAP" not in structure.features:
        return False
    others = [child for slot, child in parts(clause) if slot not in ("manner", "degree")]
    return len(others) == 1 and len(phrasing.own(clause) | phrasing.links(clause)) == 1


def _descriptions(noun: Concept, source: Source) -> Iterator[Concept]:
    """What an apposition or a title says of a noun, as a clause."""
    asides, ontology = source.asides, source.sentence.discourse.ontology

    def clause(name: str, subject: Concept, slot: str, other: Concept) -> Concept:
        return instantiate(ontology[name].kind_for(), {"agent": (subject,), slot: (other,)})

    if isinstance(noun, Set) or noun.is_a("*time"):
        return
    plain = bare_noun(noun)
    if title := asides.title(noun):
        given = tuple(each for each in plain.concepts("modifier") if each is not title)
        plain = plain.with_fillers({"modifier": given})
        # A word for a kind of person takes an article, and the name of an office does not.
        if not title.fillers.keys() & {"enclosure", "string", *_SPECIFIERS}:
            indefinite = instantiate(ontology["*indefinite"].kind_for(), {})
            title = title.with_fillers({"definiteness": (indefinite,)})
        yield clause("*be-identity", plain, "theme", title)
    for other in noun.concepts("apposition"):
        if is_clause(other) or other.is_a("*time") or "connector" in other.fillers:
            continue
        if not asides.is_proper(next(iter(other.concepts("member")), other)):
            yield clause("*be-identity", plain, "theme", other)
        elif not asides.is_proper(noun):
            yield clause("*be-identity", bare_noun(other), "theme", plain)
        elif other.is_a("*location"):
            yield clause("*be-located", plain, "location", bare_noun(other))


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


def _split(clause: Concept, asides: Asides) -> Iterator[Concept]:
    """A clause for each member of its last list. Two lists need not hold of every pair."""
    lists = sorted(_lists(clause), key=lambda each: each[1].span or (0, 0))
    if not lists:
        yield clause
        return
    slot, nouns = lists[-1]
    first = nouns.concepts("member")[0]
    for member in nouns.concepts("member"):
        alone = lone_member(nouns, member)
        # "The yen and mark" has one article for both.
        if not asides.is_proper(alone) and not alone.fillers.keys() & _SPECIFIERS:
            definite = has(first, "definiteness", "*definite") and not alone.is_open
            alone = alone.with_fillers(
                {"definiteness": first.fillers["definiteness"]} if definite else {}
            )
        fillers = tuple(alone if each is nouns else each for each in clause.fillers[slot])
        yield clause.with_fillers({slot: fillers})
