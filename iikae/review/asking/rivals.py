"""The close readings of a sentence, and how they differ from the best."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from iikae.engine.reading import Analysis
from iikae.review.asking.links import LISTED, Links, Phrase, is_member_of, links, words_of
from iikae.review.asking.phrasebook import Phrasebook

# How far the parser looks. The guide is far surer of an attachment than a reader can be.
SEARCH_MARGIN = 7.5
# What any reading may cost more than the best, and one that only moves a modifier.
CLOSE = 1.0
_MOVED = 2.0
_MOVED_BY_SLOT = {"property": 5.0, "instrument": 7.0, "partner": 4.0, "location": 3.0, "time": 3.0}
_OTHER_SCOPE = 7.5
_ARGUMENTS = ("agent", "theme", "recipient", "goal", "source", "state", "standard")


class Reading(NamedTuple):
    """An analysis with its links."""

    analysis: Analysis
    links: Links


class Move(NamedTuple):
    """One phrase, with one head in the best reading and another in a rival."""

    best: Phrase
    rival: Phrase

    @property
    def is_scope(self) -> bool:
        """Whether the choice is between a coordination of nouns and one of its members."""
        one, other = self.best.head, self.rival.head
        is_either = is_member_of(one, other) or is_member_of(other, one)
        return is_either and one is not None and one.is_noun


def close_readings(analyses: Sequence[Analysis], book: Phrasebook) -> list[Reading]:
    """The best reading, and those with other links that the writer could well have meant."""
    best, *others = (Reading(each, links(each)) for each in analyses)
    distinct = {_claims(best, book): best}
    for other in () if best.analysis.reading.glued else others:
        if _is_close(best, other):
            distinct.setdefault(_claims(other, book), other)
    return list(distinct.values())


def moves(best: Reading, other: Reading) -> list[Move]:
    """The phrases that have another head in another reading."""
    pairs = (Move(each, other.links[at]) for at, each in best.links.items() if at in other.links)
    return [
        move
        for move in pairs
        if (move.best.head and move.best.head.anchor)
        != (move.rival.head and move.rival.head.anchor)
    ]


def is_argument(phrase: Phrase) -> bool:
    """Whether a phrase is a participant of a verb, which holds it more firmly than a noun can."""
    head = phrase.head
    is_asked_for = head is not None and phrase.slot in head.frame and phrase.slot != "location"
    return head is not None and not head.is_noun and (phrase.slot in _ARGUMENTS or is_asked_for)


def _claims(reading: Reading, book: Phrasebook) -> frozenset[tuple[object, str]]:
    return frozenset((at, each.claim(book)) for at, each in reading.links.items())


def _is_close(best: Reading, other: Reading) -> bool:
    words, other_words = words_of(best.links), words_of(other.links)
    is_faulty = other.analysis.reading.glued or _strays(other) > _strays(best)
    if is_faulty or words.keys() != other_words.keys():
        return False
    allowed = CLOSE
    moved = moves(best, other)
    same_slots = all(
        each.slot == other.links[at].slot or any(each is move.best for move in moved)
        for at, each in best.links.items()
        if at in other.links
    )
    if words == other_words and moved and same_slots:
        allowed = min(map(_margin, moved))
    return other.analysis.cost - best.analysis.cost <= allowed


def _strays(reading: Reading) -> int:
    return len(reading.analysis.interpretation.doubts)


def _margin(move: Move) -> float:
    if (
        is_argument(move.best)
        or is_argument(move.rival)
        or None in (move.best.head, move.rival.head)
    ):
        return CLOSE
    if move.is_scope and move.best.slot == move.rival.slot != LISTED:
        return _OTHER_SCOPE
    # Nothing in the grammar tells whether a second prepositional phrase goes with the first.
    if any(each.slot == "location" and each.head and each.head.is_marked for each in move):
        return SEARCH_MARGIN
    return max(_MOVED_BY_SLOT.get(each.slot, _MOVED) for each in move)
