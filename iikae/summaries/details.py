"""Split a sentence into its core, which a summary keeps, and optional modifiers, called details.

`paraphrase.abstraction` finds what can go without making the sentence false. This module keeps back
what the sentence still needs to be informative, and describes each remaining detail by features
(`Details.cues`), from which `shortening` estimates whether a headline would keep it.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from iikae.engine.excerpts.sources import Source
from nlcs.concepts.concept import Concept
from paraphrase import operators as ops
from paraphrase.abstraction import holding, prune
from paraphrase.entailment import (
    has,
    is_any,
    is_clause,
    is_gap,
    is_name,
    parts,
    phrases,
    subject_slot,
)

_LIGHT = ("manner", "degree", "time", "apposition", "parenthesis", "heading", "connective")
_KINDS = {
    **dict.fromkeys(("manner", "degree", "connective"), "adverb"),
    **dict.fromkeys(("apposition", "parenthesis", "heading"), "apposition"),
    **dict.fromkeys(("goal", "source", "topic", "purpose", "cause", "partner"), "role"),
    "property": "adjective",
    "modifier": "compound",
    "member": "later clause",
    "relative": "relative",
    "location": "place",
}
_CONNECTORS = {
    "after": ("*after-link", "*when-link"),
    "in order to": ("*in-order-to-link",),
    "meanwhile": ("*as-link", "*while-link", "*and-also-link", "*despite-link", "*among-link"),
    "concerning": ("*against-link", "*over-link", "*about-link", "*on-link", "*of-link"),
}
# A usual number of words for the core of a news sentence.
_USUAL_CORE = 7
_LEAST_CORE = 5


class Detail(NamedTuple):
    """An optional `child` in a `slot` of its `parent`. `within` is the detail that contains it."""

    parent: Concept
    slot: str
    child: Concept
    within: Detail | None


class Details:
    """The core and the details of one sentence. `listed` has outer details before inner ones."""

    def __init__(self, source: Source) -> None:
        self._source, self._phrasing = source, source.phrasing
        optional: dict[int, None] = {}

        def note(parent: Concept, slot: str, child: Concept) -> bool:
            if not self._is_needed(parent, slot, child):
                optional[id(child)] = None
            return True

        prune(source.concept, note, source.asides.spans)
        self._optional = optional
        self.listed = list({id(e.child): e for e in self._below(source.concept, None)}.values())
        self._core = self._phrasing.whole(self.with_only(set()))
        clauses = [each for each in phrases(source.concept) if is_clause(each)]
        self._reports = [each for each in clauses if _is_report(each)]
        self._speakers = _inside([e for each in self._reports for e in each.concepts("agent")])
        self._speakers |= _inside(
            [each for each in phrases(source.concept) if has(each, "connector", *ops.CITING)]
        )

    def with_only(self, chosen: set[int]) -> Concept:
        """The sentence's meaning with only those details whose `id(child)` is in `chosen`."""
        return prune(
            self._source.concept,
            lambda _, __, child: id(child) in chosen or id(child) not in self._optional,
            self._source.asides.spans,
        )

    def cues(self, detail: Detail) -> dict[str, float]:
        """The features of a detail for the logistic model, named as in `weights.py`."""
        parent, _, child, _ = detail
        phrasing = self._phrasing
        words = phrasing.whole(child) | phrasing.links(child)
        first, head = min(words, default=0), max(phrasing.head(parent), default=0)
        follows = first > head
        between = [e for _, e in parts(parent) if _start(parent) < _start(e) < _start(child)]
        flags = {
            "any": True,
            self._kind(detail): True,
            **{name: has(child, "connector", *each) for name, each in _CONNECTORS.items()},
            "set off": follows and phrasing.is_set_off(child),
            "fronted": is_clause(parent) and first < self._subject_start(parent),
            "of a speaker": id(parent) in self._speakers,
            "of a report": any(parent is each for each in self._reports),
            "next to its noun": not is_clause(parent) and first == head + 1,
            "of a bare noun": not is_clause(parent) and self._is_bare(parent),
            "of a verb with no object": is_clause(parent) and follows and not between,
            "name": is_name(child) or (self._is_capitalized(child) and first > 0),
        }
        if flags.get("time"):
            flags["name"] = flags["of a verb with no object"] = False
        # A title has capitals and its bearer has no article, but neither tells anything.
        if flags.get("title"):
            flags["name"] = flags["of a bare noun"] = False
        core = phrasing.whole(holding(child, set(), self._source.asides.spans))
        distance = first - max((each for each in self._core if each < first), default=first - 1)
        return {
            **{name: 1.0 for name, holds in flags.items() if holds},
            "log words": math.log(max(len(core), 1)),
            "log core words": math.log(max(len(self._core), _LEAST_CORE) / _USUAL_CORE),
            "log place": math.log(1 + first / 8) if follows else 0,
            "log distance": math.log(distance),
        }

    def _below(self, node: Concept, outer: Detail | None) -> Iterator[Detail]:
        for slot, child in parts(node):
            detail = Detail(node, slot, child, outer) if id(child) in self._optional else None
            yield from filter(None, [detail])
            yield from self._below(child, detail or outer)

    def _kind(self, detail: Detail) -> str:
        """The grammatical type of a detail, such as "adjective", "time" or "title"."""
        parent, slot, child, _ = detail
        if child is self._source.asides.title(parent):
            return "title"
        if child.is_a("*time") or is_any(child, ops.DAYS):
            return "time"
        is_apart = slot in ("apposition", "parenthesis") or child.span in self._source.asides.spans
        if is_apart and not is_clause(parent) and not is_name(child):
            return "aside"
        if slot == "relative" and len(parts(child)) == 1 and _start(child) < _start(parent):
            return "adjective"
        return _KINDS.get(slot, "clause" if is_clause(child) else "phrase")

    def _is_needed(self, parent: Concept, slot: str, child: Concept) -> bool:
        """Whether a modifier belongs to the core although the sentence stays true without it.

        That holds for parts of names, quotations and idioms, for a verb's complements, and for
        modifiers that carry the sentence's news.
        """
        phrasing, asides = self._phrasing, self._source.asides
        if phrasing.is_quoted(parent) or (slot == "member" and phrasing.is_quoted(child)):
            return True
        if slot == "member":
            return self._is_main(parent, child)
        if parent is self._source.concept and not is_clause(parent):
            return True
        # A title goes as a whole.
        if parent.span in asides.titles:
            return True
        if child is asides.title(parent):
            # "Prince Harry" and "Lady Gaga" are not known by their last word.
            alone = len(phrasing.whole(parent.with_fillers({"modifier": ()}))) == 1
            return alone and len(parent.concepts(slot)) == 1 and self._is_capitalized(child)
        # "The bridge built in 1950" and "it hung in the balance" have just one detail.
        if len(parts(parent)) == 2 and any(is_gap(each) for _, each in parts(parent)):
            return not phrasing.links(parent) or not child.is_a("*time")
        # These are often half of the verb: "come forward", "tie together".
        if is_any(child, ("*place-adverbial", "*together")):
            return not phrasing.is_set_off(child)
        # After its noun, an adjective is often the verb's: "left three people dead".
        is_one_word = slot == "property" or (slot == "relative" and len(phrasing.whole(child)) == 1)
        if is_one_word and _start(parent) < _start(child):
            return not phrasing.is_set_off(child)
        if not phrasing.shares_endings and self._precedes_object(parent, child):
            return True
        if child.span in asides.spans or child.is_a("*time") or slot in _LIGHT:
            return False
        if is_clause(parent):
            return self._is_complement(parent, slot, child)
        if not phrasing.shares_endings and self._is_the_point(parent, slot, child):
            return True
        if asides.is_proper(parent) and _start(child) < _start(parent):
            return True
        if slot == "modifier":
            # "A Dayton man" is a man, but "a crew member" is not just a member.
            return self._is_in_name(child) or not (
                self._is_capitalized(child) or self._speaks(parent)
            )
        if slot == "property" and "quantity" in parent.fillers:
            return has(parent, "definiteness", "*indefinite") or self._is_in_name(child)
        is_kind = has(parent, "number", "*plural") and len(phrasing.own(parent)) == 1
        if is_kind and len(parts(parent)) == len(parent.concepts("property")):
            return child is parent.concepts("property")[0]
        is_idiom = self._is_bare(parent) and not asides.is_proper(parent)
        is_idiom &= bool(phrasing.links(parent)) and len(parts(parent)) == 1
        return self._is_in_name(child) or (is_idiom and not is_clause(child))

    def _precedes_object(self, verb: Concept, phrase: Concept) -> bool:
        """Whether a prepositional phrase parts a verb from its object, as in a misparse."""
        links = self._phrasing.links
        objects = [e for e in verb.concepts("theme") if not (is_clause(e) or links(e))]
        is_linked = is_clause(verb) and bool(links(phrase)) and not is_any(phrase, ops.DAYS)
        return is_linked and any(_start(verb) < _start(phrase) < _start(e) for e in objects)

    def _is_the_point(self, noun: Concept, slot: str, child: Concept) -> bool:
        """Whether a noun is uninformative without a modifier: "a [poor] guess"."""
        if _start(child) < _start(noun):
            is_vague = not (is_any(noun, ops.CONCRETE) or self._source.asides.is_proper(noun))
            is_new = not has(noun, "definiteness", "*definite")
            is_alone = all(name in ("property", "owner") for name, _ in parts(noun))
            return slot == "property" and is_vague and is_new and is_alone
        clauses = [each for each in phrases(self._source.concept) if is_clause(each)]
        return any(
            is_any(clause, ("*be-identity", "*attribute")) or "polarity" in clause.fillers
            for clause in clauses
            if any(noun is each for each in clause.concepts(subject_slot(clause)))
        )

    def _is_complement(self, verb: Concept, slot: str, phrase: Concept) -> bool:
        """Whether a phrase is an argument of the verb, not an adjunct: "act [on advice]"."""
        if has(phrase, "connector", "*as-link") and not is_clause(phrase):
            return True
        if is_clause(phrase) and self._phrasing.shares_endings:
            # The marker of a report or of its source is easily taken for "when" or "and".
            is_report = is_any(verb, ops.REPORTING) and not any(
                map(is_clause, verb.concepts("theme"))
            )
            return is_report or has(phrase, "connector", "*when-link")
        if is_clause(phrase) and slot in ("source", "goal", "topic"):
            return True
        is_sent = slot == "goal" and any(each.is_open for each in verb.concepts("theme"))
        if is_sent or (slot == "location" and is_any(verb, ops.PLACING)):
            return True
        before = min(self._phrasing.links(phrase), default=0) - 1
        is_place = is_any(phrase, ("*location", "*string", "*organization"))
        return slot == "location" and not is_place and before in self._phrasing.head(verb)

    def _speaks(self, noun: Concept) -> bool:
        """Whether a noun is the subject of a reporting verb."""
        reports = filter(_is_report, phrases(self._source.concept))
        return any(noun is each for report in reports for each in report.concepts("agent"))

    def _is_main(self, parent: Concept, child: Concept) -> bool:
        """Whether a coordinated clause must stay: the first, or in Japanese the finite last one."""
        members = parent.concepts("member")
        if not self._phrasing.shares_endings:
            # A verb of saying with nothing to say has lost its clause to the coordination.
            is_cut_off = is_any(members[0], ops.SAYING) and "theme" not in members[0].fillers
            return child is members[0] or is_cut_off
        # Outside a narrative, the earlier clauses are often the topic or the means of the last.
        return child is members[-1] or not has(members[-1], "tense", "*past")

    def _is_in_name(self, child: Concept) -> bool:
        """Whether a modifier is part of a name, as its capitals show: "the National Gallery"."""
        tokens, words = self._phrasing.tokens, self._phrasing.whole(child)
        around = {position + step for position in words for step in (-1, 1)} - words
        is_among = any(tokens[each].text[0].isupper() for each in around if 0 < each < len(tokens))
        return is_among and self._is_capitalized(child) and not self._phrasing.links(child)

    def _is_bare(self, noun: Concept) -> bool:
        """Whether a noun is singular and has no determiner."""
        return has(noun, "number", "*singular") and len(self._phrasing.own(noun)) == 1

    def _is_capitalized(self, word: Concept) -> bool:
        phrasing = self._phrasing
        return any(phrasing.tokens[each].text[0].isupper() for each in phrasing.head(word))

    def _subject_start(self, clause: Concept) -> int:
        subjects = map(self._phrasing.whole, clause.concepts(subject_slot(clause)))
        return min(set().union(*subjects), default=0)


def _is_report(clause: Concept) -> bool:
    return is_any(clause, ops.REPORTING) and any(map(is_clause, clause.concepts("theme")))


def _inside(nouns: list[Concept]) -> set[int]:
    return {id(each) for noun in nouns for each in phrases(noun)}


def _start(concept: Concept) -> int:
    return concept.span[0] if concept.span else 0
