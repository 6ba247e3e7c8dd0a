"""How English joins two nouns whose relation is left open: file name, list of files, key for it."""

from __future__ import annotations

from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept
from ontology_data.languages.english.inference.habits import COMPOUND, RELATIONS, relation_evidence
from ontology_data.languages.inference.guesses import OPEN_SLOT, likelihoods
from ontology_data.layers.preferences import GENERAL, SentenceRanking

_SLOTS = {COMPOUND: "modifier", "for": "purpose", "in": "location", "about": "topic"}
# "Of" is seldom plain wrong, so another way must be this many times likelier.
_LEAST_ODDS = {COMPOUND: 2.0, "for": 1.5, "in": 3.0, "about": 2.0}


def guess_relation(noun: Concept, word: LexicalRule, ranking: SentenceRanking) -> str | None:
    """A better slot for the owner of a noun that has no number, if that owner is a mere thing."""
    owner = next(iter(noun.concepts(OPEN_SLOT)), None)
    if owner is None or "number" in noun.fillers or "number" in owner.fillers:
        return None
    if owner.is_open or owner.is_essential or owner.is_a("*animate") or not owner.is_a("*nominal"):
        return None
    evidence = relation_evidence(word.word.rpartition(" ")[2], owner.concept_name)
    odds = likelihoods(ranking, RELATIONS, evidence)
    # A compound that has never been seen is often no English at all.
    is_seen = COMPOUND in ranking.row(RELATIONS, evidence[-1][0])
    ways = [
        way
        for way, slot in _SLOTS.items()
        if odds.get(way, 0.0) > _LEAST_ODDS[way] * odds.get("of", 1.0)
        and slot not in noun.fillers
        and (way != "in" or ranking.domain != GENERAL or owner.is_a("*location"))
        and (way != COMPOUND or (is_seen and _may_compound(noun, owner)))
    ]
    return _SLOTS[max(ways, key=odds.__getitem__)] if ways else None


def _may_compound(noun: Concept, owner: Concept) -> bool:
    is_plain = not noun.fillers.keys() & {"name", "property", "modifier"}
    return is_plain and owner.fillers.keys() <= {"modifier", "definiteness"}
