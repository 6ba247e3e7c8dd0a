"""Shorten a long attribution to an adverb: "X, a ministry spokesman said" to "reportedly X"."""

from __future__ import annotations

from typing import NamedTuple

from iikae.engine.excerpts.sources import Source
from nlcs.concepts.concept import Concept, instantiate
from nlcs.concepts.meta import Set
from paraphrase import operators as ops
from paraphrase.entailment import (
    has,
    is_any,
    is_clause,
    is_negative,
    is_personal,
    parts,
    phrases,
    subject_slot,
)

HEDGE = "*reportedly"
# An attribution of fewer words stays as it is: "police said".
_LONG = 3
_STANDING = {"polarity", "likelihood", "modality", "phase"}


class Hearsay(NamedTuple):
    """A claim with the hedge in place of its attribution, and the token that the hedge precedes."""

    concept: Concept
    position: int


def as_hearsay(source: Source, concept: Concept) -> Hearsay | None:
    """The sentence with "reportedly" for its trailing attribution, or None if that must stay."""
    phrasing, claim = source.phrasing, _claim(concept)
    # Where the verb ends every sentence, a speaker that comes last is no afterthought.
    if claim is None or phrasing.shares_endings or not _stands_alone(claim, source):
        return None
    words = phrasing.whole(claim)
    attribution = phrasing.whole(concept) - words
    subject = set().union(*map(phrasing.whole, claim.concepts(subject_slot(claim))))
    verb = sorted(phrasing.own(claim))
    if len(attribution) < _LONG or min(attribution) < max(words) or not (subject and verb):
        return None
    if max(subject) > verb[0] or any(e.span in source.referents for e in phrases(claim)):
        return None
    hedge = instantiate(source.sentence.discourse.ontology[HEDGE].kind_for(), {})
    mood = concept.fillers.get("mood", ())
    hedged = claim.with_fillers({"manner": (hedge, *claim.concepts("manner")), "mood": mood})
    has_helper = verb[0] not in phrasing.head(claim) and not is_negative(claim)
    return Hearsay(hedged, verb[0] + has_helper)


def _claim(concept: Concept) -> Concept | None:
    """What a plain report reports, or a clause without its "according to"."""
    links = concept.concepts("link")
    if any(has(each, "connector", *ops.CITING) for each in links):
        others = tuple(each for each in links if not has(each, "connector", *ops.CITING))
        return concept.with_fillers({"link": others}) if has(concept, "tense", "*past") else None
    if not is_any(concept, ops.INFORMING) or concept.fillers.keys() & _STANDING:
        return None
    themes = [each for each in concept.concepts("theme") if is_clause(each)]
    return themes[0] if len(themes) == 1 and not is_negative(concept) else None


def _stands_alone(claim: Concept, source: Source) -> bool:
    """Whether a claim is one clause of news: no opinion, no quotation and no speaker's "we"."""
    if isinstance(claim, Set) or claim.fillers.keys() & {"modality", "enclosure", "likelihood"}:
        return False
    if is_any(claim, ops.REPORTING) or any(e.is_a("*attitude") for _, e in parts(claim)):
        return False
    if is_negative(claim.with_fillers({"polarity": ()})) or source.phrasing.is_quoted(claim):
        return False
    return not is_personal(claim)
