"""What the guesses of inference have in common: evidence, and a look at the sentence."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set, Var
from ontology_data.languages.inference.evidence import ANY
from ontology_data.layers.preferences import SentenceRanking
from paraphrase.search import Place

SPEAKER, LISTENER, IT, THEY = "*speaker", "*listener", "*third-party", "*third-parties"
PEOPLE = (SPEAKER, LISTENER, "*speakers", "*male-person", "*female-person")
# The slot of a noun whose relation to its head is left open.
OPEN_SLOT = "owner"
# A key's own counts take over from the general ones after about this many sightings.
_SMOOTHING = 4.0


class Guess(NamedTuple):
    """A filler for a slot: a value, or the pronoun for a domain. `safe` keeps the meaning."""

    slot: str
    value: str
    safe: bool = True
    pronoun: bool = False


class Conventions(NamedTuple):
    """What inference needs to know of the language that it writes for."""

    # The word of a noun's entry that the counts are filed under: "bar" in "status bar".
    head_noun: Callable[[str], str]
    # A noun's entry that begins with one of these takes no article: "each line".
    determiners: tuple[str, ...] = ()
    # A better slot for a noun's owner, where the language has other ways to join two nouns.
    relation: Callable[[Concept, LexicalRule, SentenceRanking], str | None] | None = None


def likelihoods(
    ranking: SentenceRanking, table: str, evidence: Iterable[tuple[str, float]]
) -> dict[str, float]:
    """The probability of each outcome. Each key moves the general odds by its weight."""
    general = ranking.row(table, ANY)
    prior = {outcome: count / sum(general.values()) for outcome, count in general.items()}
    scores = {outcome: math.log(share) for outcome, share in prior.items()}
    for key, weight in evidence:
        row = ranking.row(table, key)
        total = sum(row.values()) + _SMOOTHING
        for outcome, share in prior.items() if row else ():
            scores[outcome] += weight * math.log((row.get(outcome, 0) / share + _SMOOTHING) / total)
    whole = sum(map(math.exp, scores.values()))
    return {outcome: math.exp(score) / whole for outcome, score in scores.items()}


def has(concept: Concept, slot: str, *names: str) -> bool:
    """Whether a slot is filled, and if names are given, with one of them."""
    return any(not names or filler.concept_name in names for filler in concept.concepts(slot))


def own_place(place: Place) -> Place:
    """The place of a concept, or of the coordination that it is a member of."""
    while place.slot == "member" and isinstance(place.parent, Set) and place.outer:
        place = place.outer
    return place


def ancestors(place: Place | None) -> Iterator[Concept]:
    """The concepts above a place, the nearest first."""
    while place is not None and place.parent is not None:
        yield place.parent
        place = place.outer


def members_of(clause: Concept) -> list[Concept]:
    """The clauses of a coordination, or a single clause by itself."""
    return (clause.concepts("member") if isinstance(clause, Set) else []) or [clause]


def subject_of(clause: Concept) -> Concept | None:
    """The subject of a clause, in its voice."""
    found = clause.concepts("theme" if has(clause, "voice", "*passive") else "agent")
    members = clause.concepts("member") if isinstance(clause, Set) else []
    return found[0] if found else subject_of(members[0]) if members else None


def domain_of(concept: Concept | None) -> str:
    """What a personal pronoun stands for, or "" for any other concept."""
    if isinstance(concept, Var) and concept.domain and not has(concept, "determiner"):
        return concept.domain.concept_name
    return ""
