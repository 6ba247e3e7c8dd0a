"""What only the wording shows: names, their titles, and modifiers that commas set apart."""

from __future__ import annotations

from iikae.digest.phrasing import Phrasing
from iikae.reading import Analysis
from nlcs.concept import Concept
from nlcs.tokens import Span
from paraphrase import operators as ops
from paraphrase.entailment import (
    has,
    is_clause,
    is_condition,
    is_name,
    is_negative,
    parts,
    phrases,
    subject_slot,
)


class Asides:
    """Finds the parts of a sentence that describe a thing without narrowing it."""

    def __init__(self, sentence: Concept, analysis: Analysis, phrasing: Phrasing) -> None:
        self._phrasing = phrasing
        self.names = {
            span
            for rule, span in analysis.interpretation.choices
            if rule.word[:1].isupper() or rule.features.get("COUNT") == "name"
        }
        self.spans: set[Span] = {
            each.span
            for node in phrases(sentence)
            for each in (
                self._afterthoughts(node)
                if is_clause(node)
                else (*self._set_off(node), *self.title(node))
            )
            if each.span
        }

    def is_proper(self, noun: Concept) -> bool:
        """Whether a noun is a name."""
        return (noun.span in self.names and not noun.is_open) or noun.is_a("*string")

    def title(self, noun: Concept) -> list[Concept]:
        """The words of a description before a name, its own head first: "poet" and "young"."""
        modifiers = noun.concepts("modifier")
        common = [n for n, each in enumerate(modifiers) if not self.is_proper(each)]
        if (
            not common
            or not self.is_proper(noun)
            or noun.fillers.keys() & {"owner", "definiteness"}
        ):
            return []
        # A first name may be a common noun too, but a title with no capital is surely one.
        common = [n for n in common if "enclosure" not in modifiers[n].fillers][:1] + common
        common = common if modifiers[common[0]].is_a("*person") else common[1:] or common
        head = modifiers[common[0]]
        words = common[0] + len(noun.concepts("name")) + len(self._phrasing.head(noun))
        is_full_name = words > 1 and not self._phrasing.shares_endings
        if "name" in head.fillers:
            return []
        if not head.is_a("*person") and (not is_full_name or "enclosure" in head.fillers):
            return []
        before = [*noun.concepts("property"), *noun.concepts("relative")]
        return modifiers[common[0] :] + [each for each in before if _precedes(each, head)]

    def _afterthoughts(self, clause: Concept) -> list[Concept]:
        """The reasons and the like that stand outside a clause's negation or modality."""
        phrasing = self._phrasing
        if "connector" in clause.fillers or subject_slot(clause) not in clause.fillers:
            return []
        return [
            link
            for link in clause.concepts("link")
            if has(link, "connector", *ops.FACTIVE) and not is_negative(link)
            if (phrasing.is_set_off(link) and _precedes(clause, link))
            or (_precedes(link, clause) and not has(link, "connector", "*and-also-link"))
        ]

    def _set_off(self, noun: Concept) -> list[Concept]:
        is_named = self.is_proper(noun) or is_name(noun)
        return [
            child
            for slot, child in parts(noun)
            if _precedes(noun, child) and not is_condition(child)
            if (slot in ("relative", "property") and self._phrasing.is_set_off(child))
            or (is_named and child.is_a("*time"))
        ]


def _precedes(one: Concept, other: Concept) -> bool:
    return (one.span or (0, 0)) < (other.span or (0, 0))
