"""The claims of a sentence: the clauses that hold by themselves, or on someone's word."""

from __future__ import annotations

from collections.abc import Container, Iterator

import attrs

from nlcs.concepts.concept import Concept, Filler
from nlcs.concepts.meta import Set
from nlcs.syntax.tokens import Span
from paraphrase import operators as ops
from paraphrase.abstraction import holding, lone_member
from paraphrase.entailment import (
    has,
    is_any,
    is_clause,
    is_condition,
    is_gap,
    is_name,
    is_negative,
    parts,
    subject_slot,
)
from paraphrase.omission import leans_on

Names = Container[Span | None]
_ASIDES = ("relative", "apposition", "parenthesis")
_UNREAL = {"polarity", "likelihood", "modality"}


@attrs.frozen(eq=False)
class Claim:
    """A phrase of a sentence as it stands alone, within the verbs that report it.

    `body` is a clause, or else a noun whose descriptions hold. A `lifted` body was part of
    another phrase, and has been given what it lacked. `member` is the span of a clause
    that does not hold apart from its coordination, which is then the body.
    """

    body: Concept
    reports: tuple[Concept, ...] = ()
    lifted: bool = False
    member: Span | None = None

    @property
    def focus(self) -> Concept:
        """The clause that the claim is about."""
        members = self.body.concepts("member") if self.member else []
        return next((each for each in members if each.span == self.member), self.body)

    @property
    def concept(self) -> Concept:
        """The claim as one sentence."""
        said = self.body
        for report in reversed(self.reports):
            said = report.with_fillers({"theme": (said.with_fillers({"mood": ()}),)})
        return said


def claims(sentence: Concept, names: Names = ()) -> Iterator[Claim]:
    """The clauses that a sentence asserts or reports, and the nouns that it takes to exist.

    `names` are the spans of the nouns that the caller knows to be names.
    """
    pieces = sentence.concepts("member") if sentence.is_a("*fragments") else [sentence]
    for piece in pieces:
        if not is_clause(piece):
            yield from _of_noun(Claim(piece), real=True, names=names)
        elif piece is sentence or (piece.concepts("agent") and "connector" not in piece.fillers):
            yield from _of_clause(Claim(piece), names=names)


def bare_noun(noun: Concept) -> Concept:
    """A noun without its asides, and without its tie to its head."""
    return noun.with_fillers(dict.fromkeys((*_ASIDES, "connector"), ()))


def _of_clause(claim: Claim, names: Names) -> Iterator[Claim]:
    clause = claim.body
    if isinstance(clause, Set):
        for member in clause.member:
            if _splits(clause) and not leans_on(member, clause):
                alone = lone_member(clause, member)
                yield from _of_clause(Claim(alone, claim.reports, claim.lifted), names=names)
            else:
                yield attrs.evolve(claim, member=member.span)
                yield from _inside(Claim(member, claim.reports), holds=False, names=names)
        return
    yield claim
    themes = [each for each in clause.concepts("theme") if is_clause(each)]
    if themes and _reports(clause):
        report = holding(clause.with_fillers({"theme": ()}), set())
        for theme in filter(_has_subject, themes):
            yield from _of_clause(Claim(theme, (*claim.reports, report), claim.lifted), names=names)
        clause = clause.with_fillers({"theme": ()})
    yield from _inside(attrs.evolve(claim, body=clause), holds=True, names=names)


def _inside(claim: Claim, holds: bool, names: Names) -> Iterator[Claim]:
    """What the phrases of a clause claim. `holds` says whether the clause itself is claimed."""
    clause = claim.body
    real = holds and _is_real(clause)
    for slot, child in parts(clause):
        if not is_clause(child):
            specific = real and _is_specific(clause, slot)
            yield from _of_noun(Claim(child, claim.reports), specific, names=names)
        elif slot == "link" and _is_granted(child, clause, holds, real):
            yield from _of_clause(
                Claim(_linked(child, clause), claim.reports, lifted=True), names=names
            )
        else:
            yield from _inside(Claim(child, claim.reports), holds=False, names=names)


def _of_noun(claim: Claim, real: bool, names: Names) -> Iterator[Claim]:
    noun = claim.body
    # "No cat that sings" and "wants a cat that sings" do not say that any cat sings.
    known = noun.span in names or is_name(noun) or "owner" in noun.fillers
    known |= has(noun, "definiteness", "*definite") or has(noun, "determiner", "*this", "*that")
    quantified = any(not is_any(each, ops.EXISTENTIAL) for each in noun.concepts("determiner"))
    exists = not quantified and (known or (real and not is_condition(noun)))
    if exists:
        yield claim
    for slot, child in parts(noun):
        if not is_clause(child):
            yield from _of_noun(Claim(child, claim.reports), exists, names=names)
        elif slot == "relative" and exists and (filled := _filled(child, noun)):
            yield from _of_clause(Claim(filled, claim.reports, lifted=True), names=names)
        else:
            yield from _inside(Claim(child, claim.reports), holds=False, names=names)


def _is_specific(clause: Concept, slot: str) -> bool:
    """Whether a participant is some actual thing, and not a kind or a thing that is sought."""
    if slot == subject_slot(clause):
        return has(clause, "tense", "*past") or "aspect" in clause.fillers
    return not is_any(clause, (*ops.OPPOSING, *ops.SEEKING))


def _splits(coordination: Concept) -> bool:
    return has(coordination, "type", *ops.CONJOINING) and "polarity" not in coordination.fillers


def _is_real(clause: Concept) -> bool:
    stated = all(is_any(mood, ops.STATING) for mood in clause.concepts("mood"))
    hedged = clause.fillers.keys() & _UNREAL or is_negative(clause)
    return stated and not hedged and not any(map(is_condition, clause.concepts("link")))


def _reports(clause: Concept) -> bool:
    return is_any(clause, ops.REPORTING) and _is_real(clause) and "phase" not in clause.fillers


def _has_subject(clause: Concept) -> bool:
    first = next(iter(clause.concepts("member")), clause)
    asks = any(not is_any(mood, ops.STATING) for mood in clause.concepts("mood"))
    return subject_slot(first) in first.fillers and not asks and "connector" not in clause.fillers


def _is_granted(link: Concept, clause: Concept, holds: bool, real: bool) -> bool:
    if not _has_subject(link.with_fillers({"connector": ()})):
        finite = "tense" in link.fillers and not has(link, "connector", "*and-also-link")
        return real and not finite and has(link, "connector", *ops.SAME_SUBJECT)
    if has(link, "connector", *ops.TEMPORAL):
        past = any(has(each, "tense", "*past") for each in (link, *link.concepts("member")))
        return holds and past and "likelihood" not in clause.fillers
    return holds and has(link, "connector", *ops.FACTIVE) and "likelihood" not in clause.fillers


def _linked(link: Concept, clause: Concept) -> Concept:
    """An adverbial clause by itself. One with no subject has that of its head, and its tense."""
    fillers: dict[str, tuple[Filler, ...]] = {"connector": ()}
    slot = subject_slot(link)
    if slot not in link.fillers and not isinstance(link, Set):
        fillers[slot] = tuple(map(bare_noun, clause.concepts(subject_slot(clause))))
        fillers["tense"] = link.fillers.get("tense") or clause.fillers.get("tense", ())
    return link.with_fillers(fillers)


def _filled(relative: Concept, noun: Concept) -> Concept | None:
    """A relative clause with its noun in the gap, or None if it has no gap or no subject."""
    if isinstance(relative, Set):
        members = [_filled(member, noun) for member in relative.concepts("member")]
        whole = tuple(filter(None, members))
        return relative.with_fillers({"member": whole}) if len(whole) == len(members) else None
    gaps = [slot for slot, child in parts(relative) if is_gap(child)]
    if not gaps or gaps[0] == "related" or subject_slot(relative) not in relative.fillers:
        return None
    fillers = (bare_noun(noun) if is_gap(each) else each for each in relative.concepts(gaps[0]))
    return relative.with_fillers({gaps[0]: tuple(fillers)})
