"""Shorten one sentence: its core, and then the likeliest details as far as there is room."""

from __future__ import annotations

from collections.abc import Callable

from iikae.digest.sources import Source
from nlcs.concept import Concept
from paraphrase import operators as ops
from paraphrase.abstraction import prune
from paraphrase.entailment import has, is_any, is_clause, is_gap, parts, phrases

# How readily a headline keeps each kind of detail. One of weight 1 fits in this many words.
_ROOM = 22
_WEIGHTS = {
    "property": 0.6,
    "location": 0.55,
    "relative": 0.35,
    "degree": 0.3,
    "manner": 0.25,
    "duration": 0.35,
    "time": 0.15,
    "apposition": 0.1,
    "parenthesis": 0.0,
    "heading": 0.0,
    "connective": 0.0,
}
_INSEPARABLE = 1.2
_COMPLEMENT = 0.9
_LIGHT = ("manner", "degree", "time", "apposition", "parenthesis", "heading", "connective")
_PHRASE = 0.65
_CLAUSE = 0.45
_LATER_CLAUSE = 0.3
_SET_OFF = 0.3
# A sentence of fewer words than this takes a lighter detail too, up to twice that length.
_SHORT = 7
_FILLING = 0.3

_Detail = tuple[Concept, str, Concept]


def shorten(
    source: Source,
    ratio: float | None = None,
    salience: Callable[[Concept], float] = lambda _: 0.0,
) -> Concept:
    """A sentence's meaning at the length of a headline, or at about a `ratio` of its words.

    `salience`, from 0 to 1, favours the details that the rest of a document is about.
    """
    if not is_clause(source.concept) or source.is_broken:
        return source.concept
    chosen: set[int] = set()
    offered: dict[int, _Detail] = {}

    def keep(parent: Concept, slot: str, child: Concept) -> bool:
        if _is_needed(source, parent, slot, child):
            return True
        offered.setdefault(id(child), (parent, slot, child))
        return id(child) in chosen

    def weight(key: int) -> float:
        child = offered[key][2]
        return _weight(source, *offered[key]) * (1 + max(map(salience, phrases(child))) / 2)

    size = len(source.phrasing.whole(source.concept))
    best = prune(source.concept, keep, source.asides.spans)
    tried: set[int] = set()
    while waiting := [key for key in offered if key not in tried]:
        key = max(waiting, key=lambda each: (weight(each), -_start(source, offered[each][2])))
        tried.add(key)
        chosen.add(key)
        known = set(offered)
        longer = prune(source.concept, keep, source.asides.spans)
        room = _ROOM * weight(key) if ratio is None else ratio * size
        if ratio is None and len(source.phrasing.whole(best)) < _SHORT and weight(key) >= _FILLING:
            room = max(room, 2 * _SHORT)
        if len(source.phrasing.whole(longer)) <= room:
            best = longer
        else:
            chosen.remove(key)
            tried |= offered.keys() - known
    # Where the guide hangs a kept word on one that was cut, the parse may be wrong: undo the cut.
    while lost := source.heads_missing_from(best):
        cut = (key for key in offered if key not in chosen)
        undone = {key for key in cut if lost & source.phrasing.whole(offered[key][2])}
        if not undone:
            break
        chosen |= undone
        best = prune(source.concept, keep, source.asides.spans)
    last = max(source.phrasing.whole(source.concept), default=0)
    is_unfinished = source.phrasing.shares_endings and last not in source.phrasing.whole(best)
    return source.concept if is_unfinished else best


def _is_needed(source: Source, parent: Concept, slot: str, child: Concept) -> bool:
    """Whether a phrase would say too little without a detail, though it would still be true."""
    if slot == "member":
        return _is_main(source, parent, child)
    # "The bridge built in 1950" and "it hung in the balance" have just one detail.
    if len(parts(parent)) == 2 and any(is_gap(each) for _, each in parts(parent)):
        return True
    # These are often half of the verb: "come forward", "tie together".
    if is_any(child, ("*place-adverbial", "*together")):
        return True
    if child.span in source.asides.spans or child.is_a("*time") or slot in _LIGHT:
        return False
    if is_clause(parent):
        others = [each for _, each in parts(parent) if not each.is_a("*time")]
        return len(others) == 2 and not is_clause(child)
    is_kind = has(parent, "number", "*plural") and len(source.phrasing.own(parent)) == 1
    if is_kind and len(parts(parent)) == len(parent.concepts("property")):
        return child is parent.concepts("property")[0]
    is_idiom = _is_bare(source, parent) and not source.asides.is_proper(parent)
    is_idiom &= bool(source.phrasing.links(parent)) and parent.is_a("*proposition")
    return _is_in_name(source, parent, child) or (is_idiom and not is_clause(child))


def _is_bare(source: Source, noun: Concept) -> bool:
    return has(noun, "number", "*singular") and len(source.phrasing.own(noun)) == 1


def _is_main(source: Source, parent: Concept, child: Concept) -> bool:
    """Whether a clause leads its coordination: the first, or the one that has the ending."""
    members = parent.concepts("member")
    if not source.phrasing.shares_endings:
        return child is members[0]
    # Outside a narrative, the earlier clauses are often the topic or the means of the last.
    return child is members[-1] or not has(members[-1], "tense", "*past")


def _is_in_name(source: Source, parent: Concept, child: Concept) -> bool:
    """Whether a modifier is part of a name, as its capitals show: "the National Gallery"."""
    phrasing = source.phrasing
    words = phrasing.head(parent) | phrasing.whole(child) | phrasing.links(child)
    return all(phrasing.tokens[position].text[0].isupper() for position in words)


def _weight(source: Source, parent: Concept, slot: str, child: Concept) -> float:
    if slot == "member":
        # Two clauses of three would be left with no conjunction.
        return _LATER_CLAUSE if len(parent.concepts(slot)) == 2 else 0.0
    if child.span in source.asides.spans:
        return 0.0
    before = _start(source, child) < (parent.span or (0, 0))[0]
    if child.is_a("*time") or has(child, "connector", "*during-link"):
        weight = _WEIGHTS["duration" if slot == "duration" else "time"]
    elif slot == "property" or (slot == "relative" and before and len(parts(child)) == 1):
        # With no article, the two are often one term: "in critical condition".
        weight = _INSEPARABLE if _is_bare(source, parent) else _WEIGHTS["property"]
    elif has(child, "connector", "*in-order-to-link") and _follows_content(source, child):
        weight = _INSEPARABLE
    elif (
        slot in ("topic", "purpose", "link")
        and not is_clause(parent)
        and is_any(parent, ops.CONTENTFUL)
    ):
        weight = _COMPLEMENT
    else:
        weight = _WEIGHTS.get(slot, _CLAUSE if is_clause(child) else _PHRASE)
    opens = is_clause(parent) and before and _start(source, child) < _subject_start(source, parent)
    return weight * _SET_OFF if opens or source.phrasing.is_set_off(child) else weight


def _follows_content(source: Source, infinitive: Concept) -> bool:
    """Whether an infinitive may spell out the noun before it: "approved a plan to close it"."""
    before = min(source.phrasing.links(infinitive), default=0) - 1
    nouns = (node for node in phrases(source.concept) if before in source.phrasing.head(node))
    return any(not is_clause(noun) and is_any(noun, ops.CONTENTFUL) for noun in nouns)


def _start(source: Source, concept: Concept) -> int:
    first = min(source.phrasing.whole(concept), default=0)
    return source.sentence.tokens[first].start


def _subject_start(source: Source, clause: Concept) -> int:
    structure = source.phrasing.structures.get(clause.span or (0, 0))
    subjects = [part for name, part in structure.parts() if name == "SUBJ"] if structure else []
    return next((each.span[0] for each in subjects if each.span), 0)
