"""What a document is about, by its own concepts, and which of its sentences say most of it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from iikae.engine.excerpts.sources import Source
from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set
from paraphrase import operators as ops
from paraphrase.entailment import is_any, is_clause, phrases

_EMPTY = ("*be-identity", "*be-located", "*exist", "*have", "*adverbial", "*time", "*fragments")
# A concept that has been said counts this much of what it did.
_ONCE_SAID = 0.4
_ONCE_SEEN = 0.15
# A sentence with more of its concepts in the summary than this says nothing new.
_REPEATS = 0.7
_OPENING = 1.0
_DANGLING = 0.5
_ROUGH = 0.8


def term(node: Concept) -> str | None:
    """The key under which mentions of one thing are counted, or None for a word with no content."""
    node = next(iter(node.concepts("referent")), node)
    string = node.fillers.get("string") or node.fillers.get("value")
    if string:
        return str(string[0]).casefold()
    if node.is_open or is_any(node, (*_EMPTY, *ops.REPORTING, *ops.LIGHT)):
        return None
    return node.concept_name


class Salience:
    """Counts the sentences in which each concept occurs."""

    def __init__(self, sources: Sequence[Source]) -> None:
        self._terms = {source: _terms(source) for source in sources}
        self._counts = Counter(each for terms in self._terms.values() for each in terms)
        self._most = max(self._counts.values(), default=1)

    def __call__(self, node: Concept) -> float:
        """From 0, for a concept that occurs once, to 1 for the most frequent."""
        return max(self._counts[term(node) or ""] - 1, 0) / max(self._most - 1, 1)

    def ranked(self, sources: Sequence[Source]) -> Iterator[Source]:
        """Sentences by what each adds to those before it. Repetitions are left out."""
        weights = {each: math.log(count) + _ONCE_SEEN for each, count in self._counts.items()}
        waiting = {source: _standing(source, number) for number, source in enumerate(sources)}
        said: set[str] = set()

        def gain(source: Source) -> float:
            terms = self._terms[source]
            return (
                waiting[source]
                * sum(weights[each] for each in terms)
                / math.pow(len(terms) + 4, 0.7)
            )

        while waiting:
            best = max(waiting, key=gain)
            del waiting[best]
            terms = self._terms[best]
            if not said or len(said.intersection(terms)) <= _REPEATS * len(terms):
                yield best
                said.update(terms)
                weights.update({each: weights[each] * _ONCE_SAID for each in terms})


def _terms(source: Source) -> list[str]:
    found = [term(node) for node in phrases(source.concept)]
    # A denial does not repeat what it denies.
    if any("polarity" in node.fillers for node in phrases(source.concept)):
        found += [f"not {term(node)}" for node in phrases(source.concept) if is_clause(node)]
    return list(dict.fromkeys(filter(None, found)))


def _standing(source: Source, number: int) -> float:
    """A sentence's prior weight: higher if it is early and has no unresolved pronoun."""
    concept = source.concept
    first = concept.concepts("member")[0] if isinstance(concept, Set) else concept
    pronouns = [each for each in source.pronouns(concept) if each.span not in source.referents]
    dangles = any(each is subject for each in pronouns for subject in source.subjects()[:1])
    standing = 1 + _OPENING / (1 + number)
    # A table's cell or a list's item ends oddly, and leans on what is around it.
    leans = dangles or "connective" in first.fillers or "ending" in concept.fillers
    standing *= _DANGLING if leans else 1
    return standing * (_ROUGH if source.is_rough else 1)
