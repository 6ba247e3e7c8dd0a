"""What may be left out of a claim so that the rest is still true.

"It fell sharply" entails "It fell", but "It did not fall sharply" does not entail "It did not
fall". So each part has a context: an open one allows cuts, and a closed one only those of asides.
"""

from __future__ import annotations

from typing import NamedTuple

from nlcs.concept import Concept
from nlcs.meta import Set, Var
from paraphrase import operators as ops

# What a variable is known to stand for is no part of the sentence.
UNSAID = ("referent", "range", "domain")
# A rule may hold only in its setting: "It is closed on Sundays".
_SETTINGS = ("time", "location", "duration", "instrument", "beneficiary", "manner")
_DIRECTIONS = ("goal", "source", "topic")
_COMPANIONS = ("instrument", "partner", "beneficiary", "purpose", "link", "path")
_DETAILS = (
    *_SETTINGS,
    *_COMPANIONS,
    *_DIRECTIONS,
    "cause",
    "degree",
    "property",
    "relative",
)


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
        timed |= concept.is_a("*action") and has(concept, "time", "*deictic-time", "*calendar-date")
        inherits = "mood" not in concept.fillers or isinstance(concept, Set)
        bare = not any(each.span for each in concept.concepts("agent"))
        episodic = timed or (context.episodic and inherits and bare)
        closed = _closes_clause(concept) or (has(concept, "likelihood", "*would") and not timed)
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
        closed = (unmarked or not inner.episodic) and "quantity" not in child.fillers
    else:
        if has(child, "connector", "*according-link"):
            return Context()
        closed = is_condition(child) or is_any(parent, ops.OPPOSING)
        closed |= not inner.episodic and "number" not in child.fillers and not child.is_open
        closed |= parent.is_a("*be-identity") and slot == "theme" and _defines(child)
    return inner._replace(open=inner.open and not closed)


def may_drop(parent: Concept, slot: str, child: Concept, context: Context) -> bool:
    """Whether a concept is still true, and can still be said, without a filler."""
    if has(parent, "enclosure", "*quoted") and slot != "apposition":
        return False
    if slot == "parenthesis" and not (context.open or is_name(child) or "number" in parent.fillers):
        return False
    if slot in ("apposition", "parenthesis"):
        return not any(is_condition(each) or _qualifies(each) for each in phrases(child))
    if slot == "heading":
        return child.is_a("*location")
    if child.is_a("*connective"):
        return is_any(child, ops.LOOSE)
    inner = within(parent, context)
    if slot == "member":
        return inner.open and is_clause(parent) and has(parent, "type", *ops.CONJOINING)
    if slot in ("source", "goal") and (
        parent.fillers.keys() >= {"source", "goal"} or child.is_a("*time")
    ):
        return False
    if not inner.open or slot not in _DETAILS or is_condition(child) or _qualifies(child):
        return False
    if slot == "link" and "connector" not in child.fillers:
        return False
    if has(child, "connector", "*like-link") or (
        slot == "degree" and "comparison" in child.fillers
    ):
        return False
    if not is_clause(parent):
        # With no number to show that it is a thing, a noun may be a mere peg for its modifier.
        if not _is_thing(parent):
            return False
        if slot == "relative":
            return not _is_content(child, parent)
        if slot in ("manner", "degree"):
            return False
        return slot != "property" or not (is_name(parent) or _is_anaphoric(parent))
    if not inner.episodic and (slot in _SETTINGS or has(child, "connector", *ops.SETTING)):
        return False
    if slot == "manner" and any(map(_qualifies, parent.concepts(slot) + parent.concepts("degree"))):
        return False
    if slot == "duration" and "quantity" in child.fillers and len(parts(parent)) <= 2:
        return False
    if slot == "location" and any(map(_is_ranked, parent.concepts("theme"))):
        return False
    if is_clause(child) and slot == "link":
        # "Is set to open" and "went on to win" say nothing without their infinitive.
        alone = len(parts(parent)) == 2 and has(child, "connector", "*in-order-to-link")
        return not (alone and _completes(parent, slot))
    return child.is_a("*time") or not (_completes(parent, slot) and _is_first(parent, slot, child))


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


def _is_transparent(verb: Concept, theme: Concept) -> bool:
    """Whether a verb's object clause may be cut. Few of our verbs forbid it of an infinitive."""
    is_known = "." not in verb.concept_name and not verb.is_open and not verb.is_a("*attribute")
    is_infinitive = not theme.fillers.keys() & {"agent", "voice", "tense", "connector"}
    is_plain = is_known and is_infinitive and not is_any(verb, ops.OPPOSING)
    return is_plain or is_any(verb, ops.TRANSPARENT)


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


def _participants(clause: Concept) -> list[Concept]:
    nouns = [child for slot, child in parts(clause) if not is_clause(child)]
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
    counted = any("bound" in each.fillers for each in noun.concepts("quantity"))
    special = isinstance(noun, Var) and "string" not in noun.fillers
    return (
        _is_ranked(noun)
        or whole
        or counted
        or special
        or _is_quantified(noun)
        or "focus" in noun.fillers
        or is_any(noun, ops.MEASURING)
    )


def _is_under_way(clause: Concept) -> bool:
    """Whether an aspect marks an occasion. With no number on nouns, it often marks a state."""
    marked = any(
        "number" in each.fillers or has(each, "domain", "*human") for each in phrases(clause)
    )
    return "aspect" in clause.fillers and marked


def _is_thing(noun: Concept) -> bool:
    return "number" in noun.fillers or noun.is_open or is_any(noun, ops.CONCRETE)


def _is_ranked(noun: Concept) -> bool:
    properties = noun.concepts("property")
    clauses = [each for clause in noun.concepts("relative") for each in phrases(clause)[:2]]
    compared = any("comparison" in each.fillers for each in (*properties, *clauses))
    return compared or has(noun, "property", *ops.RANKING)


def _is_quantified(noun: Concept) -> bool:
    return any(not is_any(each, ops.EXISTENTIAL) for each in noun.concepts("determiner"))


def _defines(predicate: Concept) -> bool:
    """Whether the modifiers are the point: "is the head of sales", "is a rare event"."""
    return not has(predicate, "definiteness", "*indefinite") or len(parts(predicate)) == 1


def _is_one_thing(noun: Concept) -> bool:
    return has(noun, "definiteness", "*definite") and not has(noun, "number", "*plural")


def _is_anaphoric(noun: Concept) -> bool:
    return noun.is_a("*time") or (isinstance(noun, Var) and "string" not in noun.fillers)


def _qualifies(phrase: Concept) -> bool:
    """Whether a modifier takes away from its head's claim, or may for all that is known."""
    if phrase.is_a("*adverbial") and ("." in phrase.concept_name or isinstance(phrase, Var)):
        return not has(phrase, "degree", "*time-unit")
    if "focus" in phrase.fillers or any(is_any(each, ops.MERELY) for _, each in parts(phrase)):
        return True
    if is_clause(phrase) and has(phrase, "voice", "*passive") and len(parts(phrase)) == 1:
        return is_any(phrase, ("*mental-action", "*communication"))
    return is_any(phrase, ops.HEDGES) or (not is_clause(phrase) and _is_quantified(phrase))


def _is_first(clause: Concept, slot: str, phrase: Concept) -> bool:
    """Whether no other complement stands between a verb and a phrase."""
    first, last = sorted((clause.span or (0, 0), phrase.span or (0, 0)))
    return slot in ("location", "manner", *_DIRECTIONS) or not any(
        first < (other.span or first) < last
        for name, other in parts(clause)
        if name in (*_COMPANIONS, "goal", "source", "recipient", "state")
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
