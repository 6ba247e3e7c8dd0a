"""Whose a thing is, where the language says so and the concept does not: "he raised his hand"."""

from __future__ import annotations

from nlcs.concepts.concept import Concept
from ontology_data.languages.inference.evidence import NounSetting
from ontology_data.languages.inference.guesses import (
    LISTENER,
    PEOPLE,
    SPEAKER,
    THEY,
    Guess,
    ancestors,
    domain_of,
    has,
    subject_of,
)
from paraphrase.search import Place

_GENDERS = {"*male-human": "*male-person", "*female-human": "*female-person"}
_LEAST_OWNED = 0.55


def guess_owner(
    noun: Concept, place: Place, setting: NounSetting, odds: dict[str, float]
) -> Guess | None:
    """Relatives, parts of the body and the like belong to the subject, or else to the speaker."""
    inalienable = noun.is_a("*relative") or noun.is_a("*body-part")
    owned = sum(share for outcome, share in odds.items() if outcome.startswith("own"))
    if (
        noun.fillers.keys() & {"owner", "definiteness"}
        or setting.role in ("existent", "complement")
        or _is_whose(place)
        or (place.parent is not None and place.parent.is_a("*have"))
        or owned < (_LEAST_OWNED / 2 if inalienable else _LEAST_OWNED)
    ):
        return None
    clauses = [each for each in ancestors(place) if each.is_a("*predicate")]
    subjects = [subject_of(each) for each in clauses[setting.role == "subject" :]]
    people = (each for each in subjects if each is not None and each.is_a("*animate"))
    others = (each for each in subjects if each is not None)
    subject = next((each for each in (*people, *others) if each is not noun), None)
    if domain_of(subject) in (*PEOPLE, THEY):
        return Guess("owner", domain_of(subject), inalienable, pronoun=True)
    if subject is not None and subject.is_a("*animate"):
        pronoun = next((each for kind, each in _GENDERS.items() if subject.is_a(kind)), None)
        pronoun = pronoun or (THEY if inalienable and subject.is_a("*human") else None)
        return Guess("owner", pronoun, inalienable, pronoun=True) if pronoun else None
    if any(has(each, "mood", "*hortative") for each in clauses):
        return Guess("owner", "*speakers", inalienable, pronoun=True)
    asks = any(has(each, "mood", "*imperative", "*interrogative") for each in clauses)
    safe = inalienable and (noun.is_a("*relative") != asks)
    return Guess("owner", LISTENER if asks else SPEAKER, safe, pronoun=True)


def _is_whose(place: Place) -> bool:
    """Whether this is the subject of a clause with no gap: "a boy whose father is a doctor"."""
    clause = place.parent
    if clause is None or place.slot != "agent" or not place.outer or place.outer.slot != "relative":
        return False
    head = place.outer.parent
    if head is None or not head.is_a("*human"):
        return False
    return not any(each.is_open and not has(each, "domain") for _, each in clause.children())
