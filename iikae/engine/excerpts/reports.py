"""Repair a parse in which a trailing "he said" was attached low, though it governs the sentence."""

from __future__ import annotations

from iikae.engine.excerpts.phrasing import Phrasing
from nlcs.concepts.concept import Concept
from paraphrase import operators as ops
from paraphrase.abstraction import lone_member
from paraphrase.entailment import is_any, is_clause, is_gap, is_name, parts, phrases


def with_report_on_top(sentence: Concept, phrasing: Phrasing) -> Concept:
    """The sentence as the object of its parenthetical reporting verb, if it has such a verb."""
    if not is_clause(sentence):
        return sentence
    report = next((each for each in phrases(sentence)[1:] if _is_stray(each, phrasing)), None)
    if report is None:
        return sentence
    said = _without(sentence, report)
    objects = [each for each in report.concepts("theme") if not is_gap(each)]
    return report.with_fillers(
        {
            "theme": (said.with_fillers({"mood": ()}),),
            "time": (*report.concepts("time"), *(e for e in objects if e.is_a("*time"))),
            "recipient": (
                *report.concepts("recipient"),
                *(e for e in objects if not e.is_a("*time")),
            ),
            "mood": sentence.fillers.get("mood", ()),
            "connector": (),
        }
    )


def _is_stray(clause: Concept, phrasing: Phrasing) -> bool:
    if not is_clause(clause) or clause.is_open or not is_any(clause, ops.REPORTING):
        return False
    return (
        any(each.span for each in clause.concepts("agent"))
        and all(_is_no_report(clause, each) for each in clause.concepts("theme"))
        and "voice" not in clause.fillers
        and not phrasing.links(clause)
        and phrasing.is_set_off(clause)
    )


def _is_no_report(verb: Concept, theme: Concept) -> bool:
    hearer = verb.is_a("*tell") and not is_clause(theme) and "recipient" not in verb.fillers
    return (hearer and is_name(theme)) or theme.is_a("*time") or is_gap(theme)


def _without(concept: Concept, part: Concept) -> Concept:
    if not any(each is part for each in phrases(concept)):
        return concept
    fillers = {
        slot: tuple(_without(each, part) for each in concept.concepts(slot) if each is not part)
        for slot, _ in parts(concept)
    }
    smaller = concept.with_fillers(fillers)
    members = smaller.concepts("member")
    return lone_member(smaller, members[0]) if len(members) == 1 else smaller
