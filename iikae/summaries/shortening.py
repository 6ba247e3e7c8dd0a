"""Shorten one sentence: its core, and then the details that a headline is likely to keep."""

from __future__ import annotations

import math
from collections.abc import Callable

from iikae.engine.excerpts.sources import Source
from iikae.summaries.details import Details
from iikae.summaries.seams import torn
from iikae.summaries.weights import WEIGHTS
from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set
from paraphrase import operators as ops
from paraphrase.entailment import has, is_any, is_clause, phrases

# A word raises the expected F1 if its chance is over half of that F1.
_WORTH_KEEPING = 0.42
# What it adds to the log odds of a detail to be about a document's commonest concept.
_SALIENT = 1.0


def shorten(
    source: Source,
    ratio: float | None = None,
    salience: Callable[[Concept], float] = lambda _: 0.0,
) -> Concept:
    """A sentence's meaning at the length of a headline, or at about a `ratio` of its words.

    `salience`, from 0 to 1, favours the details that the rest of a document is about.
    """
    # A noun that ends in a full stop is most often a sentence whose verb was misread.
    is_sentence = is_clause(source.concept) or has(source.concept, "ending", "*full-stop")
    if not is_sentence or source.is_broken or _is_misread(source):
        return source.concept
    details, phrasing = Details(source), source.phrasing
    chances = _chances(details, salience)
    if ratio is None:
        chosen = {key for key, chance in chances.items() if chance >= _WORTH_KEEPING}
    else:
        chosen, room = set(), ratio * len(phrasing.whole(source.concept))
        for detail in sorted(details.listed, key=lambda each: -chances[id(each.child)]):
            longer = chosen | {id(detail.child)}
            is_reached = detail.within is None or id(detail.within.child) in chosen
            if is_reached and len(phrasing.whole(details.with_only(longer))) <= room:
                chosen = longer
    best = _mended(source, details, chosen)
    last = max(phrasing.whole(source.concept), default=0)
    is_unfinished = phrasing.shares_endings and last not in phrasing.whole(best)
    return source.concept if is_unfinished else best


def _is_misread(source: Source) -> bool:
    """Whether the main verb is a reporting verb with no object clause, a sign of misparsing."""
    verb = source.concept
    if source.phrasing.shares_endings or isinstance(verb, Set) or not is_any(verb, ops.INFORMING):
        return False
    says = "topic" in verb.fillers or any(not e.is_a("*person") for e in verb.concepts("theme"))
    return not says


def _chances(details: Details, salience: Callable[[Concept], float]) -> dict[int, float]:
    """The chance of each detail, by the id of its filler. It is at most that of one around it."""
    chances: dict[int, float] = {}
    for detail in details.listed:
        odds = sum(WEIGHTS[name] * value for name, value in details.cues(detail).items())
        odds += _SALIENT * max(map(salience, phrases(detail.child)))
        outer = chances.get(id(detail.within.child), 1.0) if detail.within else 1.0
        chances[id(detail.child)] = outer / (1 + math.exp(-odds))
    return chances


def _mended(source: Source, details: Details, chosen: set[int]) -> Concept:
    """The chosen details, corrected where the guide attaches a kept word to a removed one.

    A detail is dropped with the word that the guide attaches it to. Any other such cut is undone.
    """
    phrasing, guide = source.phrasing, source.attachments
    titles = [e.child for e in details.listed if e.child is source.asides.title(e.parent)]
    nodes = [each for each in phrases(source.concept) if not each.is_a("*time")]
    titled = set().union(*map(phrasing.whole, titles))
    content = set().union(*map(phrasing.head, nodes)) - titled
    restored: set[int] = set()
    while True:
        best = details.with_only(chosen | restored)
        kept = phrasing.whole(best)
        cut = content - kept
        orphans = {
            id(each.child)
            for each in details.listed
            if id(each.child) in chosen and guide.heads_of(phrasing.head(each.child)) & cut
        }
        needed = (guide.needed_by(kept) | guide.heads_of(kept & content)) & cut
        if not phrasing.shares_endings:
            needed |= torn(guide, phrasing.whole(source.concept), kept, titled)
        undone = {id(e.child) for e in details.listed if needed & phrasing.whole(e.child)}
        if orphans:
            chosen = chosen - orphans
        elif undone - restored:
            restored |= undone
        else:
            return best
