"""What may be left out of a claim so that the rest is still true.

"It fell sharply" entails "It fell", but "It did not fall sharply" does not entail "It did not
fall". So each part has a context: an open one allows cuts, and a closed one only those of asides.
"""

from __future__ import annotations

from typing import NamedTuple

from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set, Var
from paraphrase import operators as ops

# What a variable is known to stand for is no part of the sentence.
UNSAID = ("referent", "range", "domain")


class Context(NamedTuple):
    """Whether cuts keep a phrase true, it tells of one occasion, and it is what someone said."""

    open: bool = True
    episodic: bool = False
    reported: bool = False


def is_any(concept: Concept, classes: tuple[str, ...]) -> bool:
    """Whether a concept falls under one of some classes."""
    return any(map(concept.is_a, classes))


def has(concept: Concept, slot: str, *classes: str) -> bool:
    """Whether a slot holds an instance of one of some classes."""
    return any(is_any(filler, classes) for filler in concept.concepts(slot))


def parts(concept: Concept) -> list[tuple[str, Concept]]:
    """The phrases directly below a concept, without its grammatical values."""
    return [
        (slot, child)
        for slot, child in concept.children()
        if slot not in UNSAID and not is_any(child, ("*marking", "*operator"))
    ]


def phrases(concept: Concept) -> list[Concept]:
    """A concept and all the phrases below it."""
    return [concept, *(each for _, child in parts(concept) for each in phrases(child))]


def is_gap(concept: Concept) -> bool:
    """Whether a concept is the place of the noun in a relative clause."""
    return isinstance(concept, Var) and concept.span is None and "domain" not in concept.fillers


def is_clause(concept: Concept) -> bool:
    """Whether a concept is in the role of a verb or an adjective."""
    return concept.is_a("*predicate")


def is_name(concept: Concept) -> bool:
    """Whether a concept is a name, which picks out its bearer whatever else is said."""
    return not isinstance(concept, Set) and (
        is_any(concept, ops.NAMES) or has(concept, "name", "*proper-name")
    )


def subject_slot(clause: Concept) -> str:
    """The slot of a clause's grammatical subject."""
    if not has(clause, "voice", "*passive"):
        return "causer" if "causer" in clause.fillers else "agent"
    themes = [each for each in clause.concepts("theme") if not is_clause(each)]
    return "recipient" if "recipient" in clause.fillers and not themes else "theme"


def verbs(clause: Concept) -> list[Concept]:
    """A clause and the infinitives that share its subject: "failed to pay"."""
    following = [each for each in clause.concepts("theme") if is_clause(each)]
    if len(parts(clause)) == 2:
        links = clause.concepts("link")
        following += [each for each in links if has(each, "connector", "*in-order-to-link")]
    if not following or "recipient" in clause.fillers and subject_slot(clause) != "recipient":
        return [clause]
    verb = following[0]
    if isinstance(verb, Set) or subject_slot(verb) in verb.fillers:
        return [clause]
    return [clause, *verbs(verb)]


def is_negative(concept: Concept) -> bool:
    """Whether a clause is negated, by itself or through a participant."""
    return "polarity" in concept.fillers or any(
        has(each, "determiner", "*no") or has(each, "type", "*neither-nor")
        for each in _participants(concept)
    )


def is_personal(concept: Concept) -> bool:
    """Whether a phrase has an "I", a "we" or a "you", which depends on who says it."""
    return any(has(each, "domain", *ops.PERSONAL) for each in phrases(concept))


def is_condition(link: Concept) -> bool:
    """Whether a phrase says under what terms its head holds."""
    return has(link, "connector", *ops.CONDITIONS)


def within(concept: Concept, context: Context) -> Context:
    """The context that a concept's own operators make for its modifiers."""
    if has(concept, "enclosure", "*quoted"):
        return Context(open=False)
    if is_clause(concept):
        timed = any(
            has(each, "tense", "*past", "*future") or _is_under_way(each)
            for each in (concept, *concept.concepts("member"))
        )
        # Within a report, "would" is the future as seen from the past.
        timed |= has(concept, "likelihood", "*would") and context.reported
        timed |= concept.is_a("*action") and any(map(is_one_day, concept.concepts("time")))
        inherits = "mood" not in concept.fillers or isinstance(concept, Set)
        bare = not any(each.span for each in concept.concepts("agent"))
        episodic = timed or (context.episodic and inherits and bare)
        closed = _closes_clause(concept) or (has(concept, "likelihood", "*would") and not timed)
        if has(concept, "modality", *ops.MODALS):
            subjects = concept.concepts(subject_slot(concept))
            closed |= not any(map(is_particular, subjects))
            episodic = False
        return Context(context.open and not closed, episodic)
    if is_name(concept) and "determiner" not in concept.fillers:
        return Context(open=True, episodic=True)
    return Context(context.open and not _closes_noun(concept), episodic=True)


def below(parent: Concept, slot: str, child: Concept, context: Context) -> Context:
    """The context of a filler, given that of its parent."""
    inner = within(parent, context)
    if not is_clause(parent) or isinstance(parent, Set):
        return inner
    if is_clause(child):
        closed = slot == "agent" or is_condition(child)
        closed |= slot == "theme" and not _is_transparent(parent, child)
        if slot == "theme":
            planned = inner.episodic or is_any(parent, ops.PLANNING)
            inner = inner._replace(episodic=planned, reported=is_any(parent, ops.REPORTING))
    elif slot == subject_slot(parent) and _is_one_thing(child):
        return context
    elif slot == subject_slot(parent):
        unmarked = "number" not in child.fillers and not has(parent, "tense", "*past")
        # Whoever says something, or is there, is someone in particular.
        particular = inner.episodic or is_any(parent, ("*exist", *ops.SAYING))
        is_counted = "quantity" in child.fillers
        closed = parent.is_a("*exist") if is_counted else unmarked or not particular
    else:
        if has(child, "connector", *ops.CITING):
            return Context()
        closed = is_condition(child) or is_any(parent, ops.OPPOSING)
        closed &= not has(child, "connector", *ops.CIRCUMSTANTIAL)
        closed |= not inner.episodic and "number" not in child.fillers and not child.is_open
        closed |= parent.is_a("*be-identity") and slot == "theme" and _defines(child)
    return inner._replace(open=inner.open and not closed)


def _is_transparent(verb: Concept, theme: Concept) -> bool:
    """Whether a verb's object clause may be cut. Few of our verbs forbid it of an infinitive."""
    is_known = "." not in verb.concept_name and not verb.is_open and not verb.is_a("*attribute")
    is_infinitive = not theme.fillers.keys() & {"agent", "voice", "tense", "connector"}
    is_plain = is_known and is_infinitive and not is_any(verb, ops.OPPOSING)
    return is_plain or is_any(verb, ops.TRANSPARENT)


def _participants(clause: Concept) -> list[Concept]:
    nouns = [
        child
        for _, child in parts(clause)
        if not is_clause(child) and not has(child, "connector", "*after-link")
    ]
    return [each for noun in nouns for each in (noun, *noun.concepts("owner"))]


def _closes_clause(clause: Concept) -> bool:
    marks = [child for _, child in clause.children()]
    marks += [value for noun in _participants(clause) for _, value in noun.children()]
    marks += [bound for mark in marks for bound in mark.concepts("bound")]
    asks = any(not is_any(mood, ops.STATING) for mood in clause.concepts("mood"))
    # A statement with no subject, and not in the past, may be an instruction.
    if "mood" in clause.fillers:
        steps = clause.concepts("member") or [clause]
        asks |= not any(
            each.fillers.keys() & {"agent", "voice"} or has(each, "tense", "*past")
            for each in steps
        )
    return asks or "comparison" in clause.fillers or any(is_any(m, ops.REVERSING) for m in marks)


def _closes_noun(noun: Concept) -> bool:
    whole = has(noun, "number", "*plural") and has(noun, "definiteness", "*definite")
    measures = is_any(noun, ops.MEASURING) and not is_any(noun, ops.MULTITUDES)
    special = isinstance(noun, Var) and "string" not in noun.fillers
    return (
        is_ranked(noun)
        or whole
        or special
        or is_quantified(noun)
        or "focus" in noun.fillers
        or measures
    )


def is_one_day(time: Concept) -> bool:
    """Whether a time is one occasion: "today", "on May 5"."""
    return not has(time, "number", "*plural") and any(is_any(e, ops.DATES) for e in phrases(time))


def _is_under_way(clause: Concept) -> bool:
    """Whether an aspect marks an occasion. With no number on nouns, it often marks a state."""
    marked = any(
        "number" in each.fillers or has(each, "domain", "*human") for each in phrases(clause)
    )
    return "aspect" in clause.fillers and marked


def is_ranked(noun: Concept) -> bool:
    """Whether a noun is the first, the largest or the like of all that its modifiers take in."""
    properties = noun.concepts("property")
    clauses = [each for clause in noun.concepts("relative") for each in phrases(clause)[:2]]
    compared = any("comparison" in each.fillers for each in (*properties, *clauses))
    return compared or has(noun, "property", *ops.RANKING)


def is_quantified(noun: Concept) -> bool:
    """Whether a noun has a determiner such as "all" or "no"."""
    return any(not is_any(each, ops.EXISTENTIAL) for each in noun.concepts("determiner"))


def _defines(predicate: Concept) -> bool:
    """Whether the modifiers are the point: "is the head of sales", "is a rare event"."""
    return not has(predicate, "definiteness", "*indefinite") or len(parts(predicate)) == 1


def is_particular(noun: Concept) -> bool:
    """Whether a noun is one known person or organization."""
    is_someone = has(noun, "domain", "*male-person", "*female-person")
    return is_someone or is_name(noun) or (_is_one_thing(noun) and is_any(noun, ops.ACTORS))


def _is_one_thing(noun: Concept) -> bool:
    return has(noun, "definiteness", "*definite") and not has(noun, "number", "*plural")
