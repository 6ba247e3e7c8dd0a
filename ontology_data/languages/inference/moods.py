"""Whether a sentence with no subject is a command ("Open it.") or a description ("Opens it.")."""

from __future__ import annotations

import math
from collections.abc import Iterator

from nlcs.concepts.concept import Concept
from ontology_data.languages.inference import evidence
from ontology_data.languages.inference.guesses import has, likelihoods, members_of
from ontology_data.layers.preferences import SentenceRanking

_CONDITIONS = ("*if-link", "*when-link")
_SEQUENCING = (
    "*first-time-adverbial", "*first-of-all", "*next-time-adverbial", "*then-next", "*afterwards",
    "*last-time-adverbial", "*instead", "*alternatively", "*for-example", "*to-do-this",
)  # fmt: skip
_POINTING_AHEAD = ("*following", "*next", "*following-items", "*as-follows")
# How much each sign multiplies the odds of a command, from its counts in translated manuals.
_ODDS = {
    "sequence": 30.0,
    "choice": 6.0,
    "pointer": 6.0,
    "place": 5.0,
    "colon": 4.0,
    "means": 3.0,
    "given": 0.3,
}


def chance_of_command(clause: Concept, ranking: SentenceRanking) -> float:
    """The probability that a clause tells its reader what to do."""
    members = members_of(clause)
    links = [link for each in dict.fromkeys((clause, *members)) for link in each.concepts("link")]
    # A purpose or a menu path tells the reader how to do something, whatever the verb.
    has_path = any(has(each, "type", "*menu-path") for each in members[0].concepts("theme"))
    if has_path or any(has(each, "connector", "*in-order-to-link") for each in links):
        return 1.0
    shape = []
    if any(has(each, "connector", *_CONDITIONS) for each in links):
        shape.append("condition")
    if len(members) > 1:
        shape.append("sequel")
    theme = next((each.concept_name for each in members[0].concepts("theme")), "")
    setting = evidence.ClauseSetting(members[0].concept_name, theme, tuple(shape) or ("nothing",))
    chance = likelihoods(ranking, evidence.MOODS, setting.evidence()).get(evidence.COMMAND, 0.0)
    odds = math.prod(_ODDS[sign] for sign in set(_signs(clause, links)))
    return odds * chance / (odds * chance + 1 - chance)


def _signs(clause: Concept, links: list[Concept]) -> Iterator[str]:
    for part in dict.fromkeys((clause, *members_of(clause))):
        themes = part.concepts("theme")
        if has(part, "connective", *_SEQUENCING) or has(part, "manner", *_SEQUENCING):
            yield "sequence"
        pointers = (has(each, "property", *_POINTING_AHEAD) for each in themes)
        if any(pointers) or any(has(part, slot, *_POINTING_AHEAD) for slot in ("theme", "manner")):
            yield "pointer"
        if any(each.is_a("*interface-element") for each in part.concepts("location")):
            yield "place"
        relatives = (relative for each in themes for relative in each.concepts("relative"))
        if any(has(each, "tense", "*past") and has(each, "voice") for each in relatives):
            yield "given"
    if has(clause, "ending", "*colon-ending"):
        yield "colon"
    if any(has(each, "connector", "*by-means-link") for each in links):
        yield "means"
    # After "if you want to", it is still the reader who acts.
    if any(has(each, "connector", "*if-link") and _is_readers_choice(each) for each in links):
        yield "choice"


def _is_readers_choice(condition: Concept) -> bool:
    marked = condition.fillers.keys() & {"agent", "voice", "tense", "aspect"}
    return condition.is_a("*action") and not marked
