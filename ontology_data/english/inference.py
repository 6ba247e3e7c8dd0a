"""What English must mark and a concept may leave open: number, definiteness and subjects."""

from __future__ import annotations

import attrs

from mapping_rules.rules import LexicalRule
from nlcs.concept import Concept, Filler, instantiate
from nlcs.meta import Set, Var
from nlcs.ontology import Ontology
from ontology_data.preferences import GENERAL, SentenceRanking
from paraphrase.search import ROOT_PLACE, Place, Step

_PLURAL_DETERMINERS = (
    "*all",
    "*many",
    "*few",
    "*a-few",
    "*several",
    "*both",
    "*how-many",
    "*most-of",
    "*not-all",
    "*other",
    "*some",
)
_SINGULAR_DETERMINERS = ("*each", "*every", "*another", "*either", "*this", "*that")
_BARE_PLACES = ("modifier", "name", "heading", "parenthesis", ROOT_PLACE, "member")
_NONFINITE_LINKS = (
    "*in-order-to-link",
    "*by-means-link",
    "*without-link",
    "*before-link",
    "*after-link",
    "*while-link",
    "*instead-link",
    "*for-link",
    "*and-also-link",
)


@attrs.frozen
class EnglishInference:
    """Implements `paraphrase.search.Inference`."""

    ontology: Ontology
    ranking: SentenceRanking

    def __call__(
        self, concept: Concept, place: Place, word: LexicalRule
    ) -> tuple[Concept, tuple[Step, ...]]:
        if word.category == "n" and not concept.is_open and not word.word.startswith("@"):
            added, safe = self._noun(concept, place, word), True
        elif concept.is_a("*predicate"):
            added, safe = self._subject(concept, place, word)
        else:
            return concept, ()
        steps = tuple(
            Step("inference", slot, concept.span, 1, safe, concept.concept_name) for slot in added
        )
        return (
            concept.with_fillers({k: (v,) for k, v in added.items()}) if added else concept
        ), steps

    def _value(self, name: str) -> Concept:
        return instantiate(self.ontology[name].kind_for(), {})

    def _pronoun(self, domain: str) -> Concept:
        return instantiate(Var.kind_for(), {"domain": (self._value(domain),)})

    def _noun(self, noun: Concept, place: Place, word: LexicalRule) -> dict[str, Filler]:
        fillers, count = noun.fillers, word.features.get("COUNT")
        if (
            "number" in fillers
            or count == "name"
            or place.slot == "modifier"
            or _has(noun, "enclosure")
        ):
            return {}
        quantity = next(iter(noun.concepts("quantity")), None)
        plural = _has(noun, "determiner", *_PLURAL_DETERMINERS) or count == "plural"
        plural |= quantity is not None and quantity.fillers.get("value") != (1,)
        added: dict[str, Filler] = {
            "number": self._value("*plural" if plural and count != "mass" else "*singular")
        }
        possessed = any(
            each.is_a("*animate") or isinstance(each, Var) for each in noun.concepts("owner")
        )
        if (
            possessed
            or quantity
            or fillers.keys() & {"determiner", "definiteness", "name"}
            or place.slot in _BARE_PLACES[:-1]
        ):
            return added
        parent = place.parent.concept_name if place.parent else ""
        new = (parent, place.slot) in (
            ("*be-identity", "theme"),
            ("*exist", "agent"),
            ("*have", "theme"),
        )
        new |= place.slot == "state" or (
            place.slot == "theme" and place.parent is not None and place.parent.is_a("*creation")
        )
        if fillers.keys() & {"owner", "theme"} or not (new or count == "mass"):
            added["definiteness"] = self._value("*definite")
        elif not count:
            added["definiteness"] = self._value("*indefinite")
        return added

    def _subject(
        self, clause: Concept, place: Place, word: LexicalRule
    ) -> tuple[dict[str, Filler], bool]:
        members = list(clause.member) if isinstance(clause, Set) else [clause]
        first, last = members[0], members[-1]
        passive = _has(first, "voice", "*passive")
        subject = "theme" if passive else "agent"
        if (
            subject in first.fillers
            or subject in clause.fillers
            or any(m.function == "SUBJ" and m.required for m in word.maps)
        ):
            return {}, True
        if not self._is_finite(clause, last, place) or _has(
            clause, "mood", "*imperative", "*hortative"
        ):
            return {}, True
        technical = self.ranking.domain != GENERAL
        acts = first.is_a("*action") and not passive
        marked = last.fillers.keys() & {"modality", "aspect", "likelihood"} or _has(
            last, "tense", "*past"
        )
        if (
            technical
            and place.slot == ROOT_PLACE
            and first.is_a("*event")
            and not marked
            and not passive
            and not _has(clause, "mood", "*interrogative")
        ):
            return {}, True  # the subjectless style of help text
        if passive or (
            not acts
            and (
                technical
                or not (first.is_a("*emotion") or first.is_a("*event"))
                or first.concept_name == "*be-identity"
            )
        ):
            return {subject: self._pronoun("*third-party")}, not passive
        asks = _has(clause, "mood", "*interrogative") or _has(
            last, "modality", "*must", "*should", "*may"
        )
        return {"agent": self._pronoun("*listener" if technical or asks else "*speaker")}, technical

    def _is_finite(self, clause: Concept, last: Concept, place: Place) -> bool:
        if place.slot == ROOT_PLACE:
            return "mood" in clause.fillers
        if place.slot == "link":
            return not _has(clause, "connector", *_NONFINITE_LINKS)
        return (
            place.slot == "theme"
            and (_has(last, "tense", "*past") or "modality" in last.fillers)
            and not _has(clause, "mood")
        )


def _has(concept: Concept, slot: str, *names: str) -> bool:
    """Whether a slot is filled, and if names are given, with one of them."""
    return any(not names or filler.concept_name in names for filler in concept.concepts(slot))
