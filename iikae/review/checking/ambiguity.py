"""Rules about ambiguity: where a phrase belongs, and what a modifier or a negation covers."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import attrs

from iikae.review.asking.interview import as_answered
from iikae.review.asking.links import LISTED, Phrase, name_head
from iikae.review.asking.rivals import CLOSE, Move, Reading, is_argument, moves
from iikae.review.asking.scope import with_plain_scope
from iikae.review.checking.subject import Draft, Fault, Subject
from nlcs.concepts.concept import Concept, instantiate
from nlcs.concepts.meta import Var
from ontology_data.languages.spec import source_spec

# The slots of phrases that change the sense by changing their head.
_CIRCUMSTANCES = ("location", "time", "instrument", "partner", "link", "manner", "purpose")
_MODIFIERS = ("property", "relative")
_UNIVERSAL = ("*all", "*every", "*both")


def attachments(subject: Subject) -> Iterator[Fault]:
    """Phrases with two likely heads."""
    readings = as_answered(subject.pipeline, subject.sentence).readings()
    likely = readings[0].analysis.cost + CLOSE
    reported = set()
    for best, other in itertools.combinations(readings, 2):
        if best.analysis.cost > likely:
            break
        moved = moves(best, other)
        if len(moved) != 1 or moved[0].best.anchor in reported or not _matters(moved[0]):
            continue
        move = moved[0]
        reported.add(move.best.anchor)
        first, second = (
            name_head(each, list(move), subject.sentence.text, subject.book) for each in move
        )
        yield subject.fault(
            "ambiguous-scope" if move.is_scope else "ambiguous-attachment",
            min((each.extent for each in move), key=lambda span: span[1] - span[0]),
            [_drafts(subject, best, move.best), _drafts(subject, other, move.rival)],
            first=first,
            second=second,
        )


def negations(subject: Subject) -> Iterator[Fault]:
    """A negation beside "all" or before a reason, which it may or may not cover."""
    for phrase in subject.links.values():
        head, concept = phrase.head, phrase.concept
        if head is None or not _has(head.concept, "polarity", "*negative"):
            continue
        meanings = []
        if phrase.slot in ("agent", "theme") and _has(concept, "determiner", *_UNIVERSAL):
            # What follows a negation is under it.
            if phrase.anchor > head.anchor:
                continue
            for name in ("*not-all", "*no"):
                noun = concept.with_fillers({"determiner": (subject.new(name),)})
                clause = head.concept.with_fillers({"polarity": (), phrase.slot: (noun,)})
                meanings.append([subject.replacing(head.concept, clause)])
        elif not (
            _has(concept, "connector", "*because-link") and _follows_closely(subject, phrase)
        ):
            continue
        message = subject.book.say("finding", "negation-scope", phrase=subject.text(phrase.extent))
        yield Fault("ambiguous-scope", phrase.extent, message, meanings)


def _has(concept: Concept, slot: str, *names: str) -> bool:
    return any(each.concept_name in names for each in concept.concepts(slot))


def _follows_closely(subject: Subject, reason: Phrase) -> bool:
    """Whether a reason trails its verb with no comma to put it outside the negation."""
    head, is_comma = reason.head, source_spec(subject.sentence.language).morphology.is_comma
    before = [token for token in subject.sentence.tokens if token.end <= reason.extent[0]]
    return head is not None and head.anchor < reason.anchor and not is_comma(before[-1])


def _matters(move: Move) -> bool:
    """Whether the two heads make two meanings, and a reader could take either."""
    if any(each.head is None or each.slot == LISTED or is_argument(each) for each in move):
        return False
    if move.is_scope:
        return move.best.slot in (*_CIRCUMSTANCES, *_MODIFIERS, "modifier") and _is_bare(move)
    heads = [each.head for each in move if each.head]
    if all(head.is_noun for head in heads):
        # A clause beside "the name of the file" is taken to describe the nearer noun.
        is_owned = move.best.slot == "relative" and any(head.slot == "owner" for head in heads)
        return all(each.slot in _MODIFIERS for each in move) and not is_owned
    if any(each.slot not in _CIRCUMSTANCES for each in move) or any(h.is_set for h in heads):
        return False
    if not any(head.is_noun for head in heads):
        return all(each.slot != "link" for each in move)
    on_noun, on_verb = move if heads[0].is_noun else reversed(move)
    noun, verb = heads if heads[0].is_noun else reversed(heads)
    if on_verb.slot in ("instrument", "partner") and not on_verb.concept.is_a("*time"):
        # Anybody can have a thing with them. Beside an object, a tool is what is used.
        return noun.concept.is_a("*animate") or not _is_tool(on_verb.concept)
    # To act on a thing in a place is to act in that place, so that choice misleads nobody.
    is_acted_on = not noun.is_marked or verb.concept.is_a("*action")
    return on_noun.slot == on_verb.slot == "location" and is_argument(noun) and not is_acted_on


def _is_bare(move: Move) -> bool:
    """Whether no other member has its own word in the modifier's slot, which would settle it."""
    whole = next(each.head for each in move if each.head and each.head.is_set)
    return not any(move.best.slot in each.fillers for each in whole.concept.concepts("member"))


def _is_tool(thing: Concept) -> bool:
    is_device = any(map(thing.is_a, ("*tool", "*device", "*software", "*body-part", "*vehicle")))
    return is_device or not _has(thing, "definiteness", "*definite")


def _drafts(subject: Subject, reading: Reading, phrase: Phrase) -> list[Draft]:
    """Ways to say one reading, of which the first without the ambiguity serves."""
    root, head, span = reading.analysis.concept, phrase.head, phrase.concept.span
    if head is None or span is None:
        return []
    plain = Draft((with_plain_scope(root, [span], subject.sentence.language),))
    if not head.is_noun:
        return [attrs.evolve(plain, fronted=span), plain]
    rest = tuple(each for each in head.concept.concepts(phrase.slot) if each.span != span)
    relatives = (*head.concept.concepts("relative"), *_as_relative(subject, phrase, head.concept))
    noun = head.concept.with_fillers({"relative": relatives, phrase.slot: rest})
    is_new = len(relatives) > len(head.concept.concepts("relative"))
    return [plain, *([subject.replacing(head.concept, noun, root)] if is_new else [])]


def _as_relative(subject: Subject, phrase: Phrase, noun: Concept) -> list[Concept]:
    gap = Var(referent=instantiate(noun.kind, {}))
    tense = subject.new("*present")
    if phrase.slot == "location":
        return [subject.new("*be-located", agent=gap, location=phrase.concept, tense=tense)]
    if _has(phrase.concept, "connector", "*with-link"):
        thing = phrase.concept.with_fillers({"connector": ()})
        return [subject.new("*have", agent=gap, theme=thing, tense=tense)]
    return []
