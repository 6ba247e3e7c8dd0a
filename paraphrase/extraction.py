"""Extraction: the facts of a meaning that fill a pattern, whatever their wording."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import attrs

from nlcs.concepts.concept import Concept, Filler, Requirement, instantiate
from nlcs.concepts.kinds import roles
from nlcs.concepts.meta import Set
from paraphrase import operators as ops
from paraphrase.abstraction import holding
from paraphrase.claims import Claim, Names, claims
from paraphrase.entailment import (
    has,
    is_any,
    is_clause,
    is_negative,
    parts,
    phrases,
    subject_slot,
    verbs,
)

# The noun of such an event has what undergoes it for its theme: "the fall of the yen".
_UNDERGONE = ("*process", "*motion")
_OF_NOUNS = ("number", "definiteness", "owner", "property", "connector")
# An event happened if it made something else happen, or if something came after it.
_PRESUPPOSING = ("*after-link", "*since-link", "*during-link", *ops.FACTIVE)


class Pattern(NamedTuple):
    """A test of an instance's class, and the slots that it must have filled."""

    matches: Callable[[Concept], bool]
    slots: Sequence[str]


def extraction(concept: Concept, completeness: Iterable[Requirement]) -> Concept | None:
    """The complete instances as one sentence, with all that they depend on, or None."""
    patterns = [Pattern(_is_a(cls), [s.lstrip(":") for s in slots]) for cls, slots in completeness]
    plainly = (attrs.evolve(each, body=plain(each.body)) for each in matches(concept, patterns))
    found = list(dict.fromkeys(each.concept for each in plainly))
    if len(found) < 2:
        return as_statement(found[0]) if found else None
    members = tuple(each.with_fillers({"mood": ()}) for each in found)
    fillers = {"type": _value("*and", concept), "member": members}
    return as_statement(instantiate(Set.kind_for(), fillers))


def matches(sentence: Concept, patterns: Sequence[Pattern], names: Names = ()) -> Iterator[Claim]:
    """Each complete instance, within the smallest claim that holds it."""
    smallest: dict[object, tuple[Claim, Concept, Pattern]] = {}
    for claim in claims(sentence, names):
        if not is_clause(claim.body) and claim.body is not sentence:
            continue
        for whole in _with_events(claim):
            chain = verbs(whole.focus)
            for node in phrases(whole.focus):
                # An infinitive has the subject of the verb before it.
                given = {"agent"} if any(node is each for each in chain[1:]) else set()
                pattern = next((each for each in patterns if _completes(node, each, given)), None)
                if pattern is not None:
                    smallest[node.span or id(node)] = (whole, node, pattern)
    for claim, node, pattern in smallest.values():
        yield attrs.evolve(claim, body=_relevant(claim.body, node, pattern))


def plain(clause: Concept) -> Concept:
    """A clause with no light verb, and in the active voice if it has an agent."""
    event = _light_object(clause)
    if event is not None:
        own = _as_clause(event).fillers
        outer = {slot: each for slot, each in clause.fillers.items() if slot != "theme"}
        outer.pop("voice", None)
        clause = instantiate(_as_clause(event).kind, {**own, **outer}, event.span)
    if has(clause, "voice", "*passive") and "agent" in clause.fillers:
        return clause.with_fillers({"voice": ()})
    return clause


def as_statement(concept: Concept) -> Concept:
    """A clause with the mood and the tense that a whole sentence has."""
    if not is_clause(concept):
        return concept
    return concept.with_fillers(
        {
            "mood": concept.fillers.get("mood") or _value("*declarative", concept),
            "tense": concept.fillers.get("tense")
            or (() if has(concept, "mood", "*imperative") else _value("*present", concept)),
        }
    )


def as_noun(clause: Concept) -> Concept | None:
    """A clause as the noun of its event, or None where that would drop an operator."""
    clause = plain(clause)
    role = next((each for each in roles(type(clause)) if each.concept_name == "*nominal"), None)
    lost = clause.fillers.keys() - clause.kind_for(role).slots.keys()
    if role is None or lost - {"mood", "tense", "aspect", "voice"} or is_negative(clause):
        return None
    if has(clause, "tense", "*future") or any(map(is_clause, clause.concepts("theme"))):
        return None
    if not all(is_any(mood, ops.STATING) for mood in clause.concepts("mood")):
        return None
    noun = clause.as_role(role).with_fillers({"number": _value("*singular", clause)})
    if "theme" in noun.fillers:
        return noun
    slot = "theme" if is_any(noun, _UNDERGONE) else "owner"
    return noun.with_fillers({"agent": (), slot: noun.fillers.get("agent", ())})


def _value(name: str, like: Concept) -> tuple[Concept, ...]:
    """A grammatical value, as a slot's fillers, from the ontology of another concept."""
    ontologies = [node.defined_in for node in like.walk() if node.defined_in is not None]
    return tuple(instantiate(each[name].kind_for(), {}) for each in ontologies[:1])


def _is_a(cls: type[Concept]) -> Callable[[Concept], bool]:
    return lambda node: node.is_a(cls)


def _is_event_noun(concept: Concept) -> bool:
    return concept.is_a("*event") and not is_clause(concept) and not concept.is_open


def _light_object(clause: Concept) -> Concept | None:
    themes = clause.concepts("theme") if is_clause(clause) and is_any(clause, ops.LIGHT) else []
    # "Made no purchase" and "made three purchases" have no place for the quantifier in a verb.
    unfit = {"determiner", "quantity", "relative", "modifier", "apposition", "focus"}
    return next((t for t in themes if _is_event_noun(t) and not t.fillers.keys() & unfit), None)


def _as_clause(noun: Concept) -> Concept:
    """The noun of an event as its verb: "the fall of the yen", "their purchase of it"."""
    fillers: dict[str, tuple[Filler, ...]] = dict(noun.fillers)
    owner = fillers.get("owner")
    if owner:
        fillers["theme" if "agent" in fillers else "agent"] = owner
    if "agent" not in fillers and "theme" in fillers:
        if is_any(noun, _UNDERGONE):
            fillers["agent"] = fillers.pop("theme")
        else:
            fillers["voice"] = _value("*passive", noun)
    kind = noun.kind_for(next(r for r in roles(type(noun)) if r.concept_name == "*predicate"))
    kept = {k: v for k, v in fillers.items() if k in kind.slots and k not in _OF_NOUNS}
    return instantiate(kind, kept, noun.span)


def _with_events(claim: Claim) -> Iterator[Claim]:
    """A claim, and the events that its nouns take for granted."""
    body = claim.body
    yield claim
    if not has(body, "tense", "*past") or body.fillers.keys() & {"likelihood", "modality"}:
        return
    for slot, noun in parts(body):
        granted = slot == "agent" == subject_slot(body) and not is_negative(body)
        granted = granted and "theme" in body.fillers and not is_any(body, ("*state", "*fail"))
        granted |= slot == "cause" or has(noun, "connector", *_PRESUPPOSING)
        qualified = noun.fillers.keys() & {"determiner", "modifier", "relative", "quantity"}
        qualified |= {"property"} if has(noun, "property", *ops.HEDGES) else set()
        if granted and _is_event_noun(noun) and not qualified:
            event = _as_clause(noun).with_fillers({"tense": body.fillers["tense"]})
            yield Claim(event, claim.reports, lifted=True)


def _completes(node: Concept, pattern: Pattern, given: set[str]) -> bool:
    if isinstance(node, Set):
        return False
    seen = _as_clause(node) if _is_event_noun(node) else plain(node)
    filled = seen.fillers.keys() | node.fillers.keys() | given
    return pattern.matches(seen) and filled >= set(pattern.slots)


def _relevant(body: Concept, node: Concept, pattern: Pattern) -> Concept:
    holders = [node, *filter(None, [_light_object(node)])]
    wanted = {id(node)} | {
        id(each)
        for holder in holders
        for slot in pattern.slots
        for filler in holder.concepts(slot)
        for each in _without_asides(filler)
    }
    return holding(body, wanted)


def _without_asides(concept: Concept) -> Iterator[Concept]:
    yield concept
    for slot, child in parts(concept):
        if slot not in ("relative", "apposition", "parenthesis"):
            yield from _without_asides(child)
