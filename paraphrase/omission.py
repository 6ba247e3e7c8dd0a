"""Which fillers may be left out of a concept, in the context that `entailment` gives it."""

from __future__ import annotations

from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set, Var
from paraphrase import operators as ops
from paraphrase.entailment import (
    Context,
    has,
    is_any,
    is_clause,
    is_condition,
    is_gap,
    is_name,
    is_negative,
    is_one_day,
    is_particular,
    is_quantified,
    is_ranked,
    parts,
    phrases,
    subject_slot,
    within,
)

# A rule may hold only in its setting: "It is closed on Sundays".
_SETTINGS = ("time", "location", "duration", "instrument", "beneficiary", "manner")
_DIRECTIONS = ("goal", "source", "topic")
_COMPANIONS = ("instrument", "partner", "beneficiary", "purpose", "cause", "link", "path")
DETAILS = (*_SETTINGS, *_COMPANIONS, *_DIRECTIONS, "degree", "property", "relative")


def may_drop(parent: Concept, slot: str, child: Concept, context: Context) -> bool:
    """Whether a concept is still true, and can still be said, without a filler."""
    if has(parent, "enclosure", "*quoted") and slot != "apposition":
        return False
    if slot in ("apposition", "parenthesis"):
        return _may_drop_aside(parent, slot, child, context)
    if slot == "heading":
        return child.is_a("*location")
    if child.is_a("*connective"):
        return is_any(child, ops.LOOSE)
    inner = within(parent, context)
    if slot == "member":
        return inner.open and is_clause(parent) and has(parent, "type", *ops.CONJOINING)
    if not inner.open or is_condition(child) or qualifies(child):
        return False
    if slot == "modifier":
        return _is_counted_person(parent)
    if slot not in DETAILS or _is_half_of_something(parent, slot, child):
        return False
    if is_clause(parent):
        return _may_drop_from_clause(parent, slot, child, inner)
    return _may_drop_from_noun(parent, slot, child)


def leans_on(member: Concept, coordination: Concept) -> list[Concept]:
    """The other clauses of a coordination whose subject or hedge may reach over this one."""
    members = coordination.concepts("member")
    position = next(number for number, each in enumerate(members) if each is member)
    others = members[:position] + ([] if "tense" in member.fillers else members[position + 1 :])
    # "Not only" promises more, and a clause with no subject may be a step or a condition.
    merely = "polarity" in member.fillers and any(
        is_any(e, ops.MERELY) for _, e in member.children()
    )
    if merely or (subject_slot(member) not in member.fillers and not isinstance(member, Set)):
        return [each for each in members if each is not member]
    return [
        other
        for other in others
        if any(map(is_condition, other.concepts("link")))
        or any(_governs(other, member, theme) for theme in other.concepts("theme"))
        or ("tense" not in member.fillers and other.fillers.keys() & {"likelihood", "modality"})
    ]


def qualifies(phrase: Concept) -> bool:
    """Whether a modifier takes away from its head's claim, or may for all that is known."""
    if phrase.is_a("*adverbial") and ("." in phrase.concept_name or isinstance(phrase, Var)):
        return not has(phrase, "degree", "*time-unit")
    if "focus" in phrase.fillers or any(is_any(each, ops.MERELY) for _, each in parts(phrase)):
        return True
    if is_clause(phrase) and has(phrase, "voice", "*passive") and len(parts(phrase)) == 1:
        return is_any(phrase, ("*mental-action", "*communication"))
    return is_any(phrase, ops.HEDGES) or (not is_clause(phrase) and is_quantified(phrase))


def _may_drop_aside(parent: Concept, slot: str, aside: Concept, context: Context) -> bool:
    if slot == "parenthesis" and not (context.open or is_name(aside) or "number" in parent.fillers):
        return False
    # A second description of a thing takes nothing from the first, whatever hedges it has.
    describes = slot == "apposition" and not is_clause(aside)
    return not any(
        is_condition(e) or qualifies(e) for e in ([aside] if describes else phrases(aside))
    )


def _is_half_of_something(parent: Concept, slot: str, child: Concept) -> bool:
    """Whether a filler is one end of a range, a part of a comparison, or tied by nothing."""
    if slot in ("source", "goal"):
        is_range = parent.fillers.keys() >= {"source", "goal"} and not is_clause(parent)
        return is_range or child.is_a("*time")
    if slot == "link":
        return "connector" not in child.fillers or has(child, "connector", "*like-link")
    return slot == "degree" and "comparison" in child.fillers


def _may_drop_from_noun(noun: Concept, slot: str, child: Concept) -> bool:
    # With no number to show that it is a thing, a noun may be a mere peg for its modifier.
    if not ("number" in noun.fillers or noun.is_open or is_any(noun, ops.CONCRETE)):
        return False
    if slot == "relative":
        return not _is_content(child, noun)
    if slot == "property":
        is_pronoun = isinstance(noun, Var) and "string" not in noun.fillers
        return not (is_name(noun) or noun.is_a("*time") or is_pronoun)
    return slot not in ("manner", "degree")


def _may_drop_from_clause(clause: Concept, slot: str, child: Concept, context: Context) -> bool:
    is_setting = slot in _SETTINGS or has(child, "connector", *ops.SETTING)
    if is_setting and not context.episodic and not _is_incidental(clause, child):
        return False
    if slot == "manner" and any(map(qualifies, clause.concepts(slot) + clause.concepts("degree"))):
        return False
    if slot == "duration" and "quantity" in child.fillers and len(parts(clause)) <= 2:
        return False
    # What is "popular in Japan", or "the largest in Asia", need not be so elsewhere.
    is_relative = clause.is_a("*attribute") or any(map(is_ranked, clause.concepts("theme")))
    if slot == "location" and is_relative:
        return False
    if has(child, "connector", *ops.CIRCUMSTANTIAL) and not is_any(clause, ops.PLACING):
        return True
    if has(child, "connector", "*in-order-to-link"):
        # "Is set to open" and "went on to win" say nothing without their infinitive.
        return not (len(parts(clause)) == 2 and _completes(clause, slot))
    return child.is_a("*time") or not (_completes(clause, slot) and _is_first(clause, slot, child))


def _is_incidental(clause: Concept, setting: Concept) -> bool:
    """Whether a setting is no limit to a rule: one day, or the place of someone in particular."""
    if "modality" in clause.fillers:
        return False
    is_someone = any(map(is_particular, clause.concepts(subject_slot(clause))))
    is_when = setting.is_a("*time") or has(setting, "connector", "*when-link", "*while-link")
    return is_someone and (is_one_day(setting) or not is_when) and clause.is_a("*action")


def _is_counted_person(noun: Concept) -> bool:
    """Whether a noun is true of someone without the nouns before it: "a bank manager"."""
    counted = has(noun, "definiteness", "*indefinite") or has(noun, "number", "*plural")
    return counted and noun.is_a("*person") and not is_name(noun) and "name" not in noun.fillers


def _governs(verb: Concept, member: Concept, theme: Concept) -> bool:
    finite = "tense" in member.fillers or "tense" not in verb.fillers
    return is_clause(theme) and (subject_slot(theme) in theme.fillers or not finite)


def _is_content(relative: Concept, noun: Concept) -> bool:
    """Whether a clause is negative, or may say what its noun is about: "reports that he left"."""
    subjects = relative.concepts(subject_slot(relative))
    if is_negative(relative) or not any(map(is_gap, phrases(relative))):
        return True
    if not subjects:
        return not isinstance(relative, Set)
    return is_any(noun, ops.CONTENTFUL) and not any(map(is_gap, subjects))


def _is_first(clause: Concept, slot: str, phrase: Concept) -> bool:
    """Whether no other complement stands between a verb and a phrase."""
    first, last = sorted((clause.span or (0, 0), phrase.span or (0, 0)))
    return slot in ("manner", "goal") or not any(
        first < (other.span or first) < last
        for name, other in parts(clause)
        if name in (*_COMPANIONS, *_DIRECTIONS, "recipient", "state", "location")
        and not other.is_a("*time")
    )


def _completes(clause: Concept, slot: str) -> bool:
    """Whether a phrase may be what the verb asks for, as in "lives in" and "accused of"."""
    lacks_object = "theme" not in clause.fillers or subject_slot(clause) == "theme"
    if slot == "manner":
        return is_any(clause, ops.APPEARING)
    if slot == "location":
        return is_any(clause, ops.PLACING) or (lacks_object and clause.is_a("*state"))
    if slot in _DIRECTIONS:
        return lacks_object or is_any(clause, (*ops.PLACING, *ops.MOVING))
    return lacks_object and slot in _COMPANIONS
