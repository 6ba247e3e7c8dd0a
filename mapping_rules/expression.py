"""Concepts to feature structures, one node at a time."""

from __future__ import annotations

from collections.abc import Callable
from operator import itemgetter
from typing import Final

from mapping_rules.frames import Frame
from mapping_rules.restrictions import Restrictions
from mapping_rules.rules import ABSENT, PRESENT, LexicalRule, Ranking, SlotMap
from mapping_rules.ruleset import RuleSet
from nlcs.concepts.concept import Concept, Filler
from nlcs.concepts.ontology import Ontology
from nlcs.syntax.features import CAT, MEMBER, ROOT, FeatureStructure, Value
from nlcs.syntax.morphology import END, FRAGMENTS, GAP

# What is known of a variable from its context needs no words.
_SILENT: Final = ("referent", "range")
_BROADER_CONSTANT: Final = 1.0
_FIRST: Final = itemgetter(0)

Realize = Callable[[str, Concept], FeatureStructure | None]


class Expression:
    """A node as a feature structure, and the fillers that it has no place for."""

    def __init__(
        self, structure: FeatureStructure, unsaid: list[tuple[str, Filler]], cost: float
    ) -> None:
        self.structure, self.unsaid, self.cost = structure, unsaid, cost


class Expresser:
    """Runs the mapping rules of one language backwards."""

    def __init__(
        self, rules: RuleSet, ontology: Ontology, restrictions: Restrictions, ranking: Ranking
    ) -> None:
        self.rules, self.index, self.ontology = rules, rules.index, ontology
        self.restrictions, self.ranking = restrictions, ranking

    def words(
        self, concept: Concept, head: Concept | None = None
    ) -> list[tuple[float, LexicalRule]]:
        """The words for a concept in its role, the best first."""
        found = []
        for rule in self.index.lexicon.words(concept.kind.name):
            cost = self._fit(rule, concept)
            if cost is not None:
                found.append((cost + self.ranking.say_cost(rule, concept, head), rule))
        found.sort(key=_FIRST)
        return found

    def express(self, concept: Concept, rule: LexicalRule, realize: Realize) -> Expression | None:
        """Say a node with a word. None if a filler cannot be said, or the word does not suit."""
        conditions = self.index.conditions
        features: dict[str, Value] = {k: v for k, v in rule.features.items() if k not in conditions}
        features[ROOT] = rule.word
        frame = self.index.frame(rule, concept.kind, concept.stands_for, features)
        phrases = []
        for slot, fillers in concept.fillers.items():
            for filler in () if slot in _SILENT else fillers[slot in rule.constants :]:
                if not self._say_atom(frame, slot, filler, features):
                    phrases.append((slot, filler))
        if any(
            features.get(name) != rule.features[name]
            for name in conditions
            if name in rule.features
        ):
            return None
        frame = self.index.frame(rule, concept.kind, concept.stands_for, features)
        for link in frame.required:
            if link.says and not link.slot:
                features[link.function] = self._dummy(link)
        return self._say_phrases(concept, rule, frame, phrases, features, realize)

    def _fit(self, rule: LexicalRule, concept: Concept) -> float | None:
        kind = concept.kind
        if kind.role is not None:
            role = self.rules.role(rule)
            if concept.kind_for(self.ontology[role] if role else None) is not kind:
                return None
        for link in rule.maps:
            if link.required and link.slot and link.slot not in concept.fillers:
                return None
        if rule.word == GAP and "domain" in concept.fillers:
            return None
        cost = 0.0
        for slot, name in rule.constants.items():
            filler = concept.fillers.get(slot, ("",))[0]
            if not isinstance(filler, Concept) or name not in filler.kind.names or filler.fillers:
                return None
            cost += _BROADER_CONSTANT * filler.kind.lineage.index(name) - 1
        return cost

    def _say_atom(
        self, frame: Frame, slot: str, filler: Filler, features: dict[str, Value]
    ) -> bool:
        links = frame.saying(slot)
        if not isinstance(filler, Concept):
            if links:
                features[links[0].function] = str(filler)
            return bool(links)
        values = None if filler.fillers else self.index.by_concept.get(filler.kind.name)
        if values is None:
            return False
        for link in links:
            for rule in values:
                if (
                    (not rule.feature or rule.feature == link.function)
                    and link.function not in features
                    and self.restrictions.allows(link.sem, filler)
                ):
                    features[link.function] = rule.value
                    return True
        return False

    def _say_phrases(
        self,
        concept: Concept,
        rule: LexicalRule,
        frame: Frame,
        phrases: list[tuple[str, Filler]],
        features: dict[str, Value],
        realize: Realize,
    ) -> Expression | None:
        unsaid: list[tuple[str, Filler]] = []
        placed: list[tuple[int, str, FeatureStructure]] = []
        taken, lists, total = set(features), self.index.lists, 0.0
        for slot, filler in _in_order(phrases, frame):
            links = [
                link
                for link in frame.saying(slot)
                if link.function not in taken and link.function not in self.index.atomic
            ]
            if not links or not isinstance(filler, Concept):
                unsaid.append((slot, filler))
                continue
            part = realize(slot, filler)
            if part is None:
                return None
            if links[0].required:
                # An idiom dictates the form of its argument, though not the word.
                fixed = {k: v for k, v in links[0].pattern.items() if k not in (ROOT, CAT)}
                links, part = links[:1], FeatureStructure({**part.features, **fixed}, part.span)
            best = self._best_link(concept, rule, links, filler, part)
            if best is None:
                unsaid.append((slot, filler))
                continue
            cost, link = best
            # A marker of its own is evidence for a word in reading, but no reason to write it.
            total += cost - min(link.cost, 0.0)
            marks = {
                k: v
                for k, v in link.pattern.items()
                if v not in (ABSENT, PRESENT) and k not in part.features
            }
            if marks:
                part = FeatureStructure({**part.features, **marks}, part.span)
            placed.append((frame.rank(link), link.function, part))
            if link.function not in lists:
                taken.add(link.function)
        for slot, _ in unsaid:
            if any(link.slot == slot for link in frame.required):
                return None
        placed.sort(key=_FIRST)
        for _rank, function, phrase in placed:
            earlier = features.get(function)
            if function in lists:
                features[function] = (earlier if isinstance(earlier, tuple) else ()) + (phrase,)
            else:
                features[function] = phrase
        # Fragments are written one by one, so they share nothing.
        if MEMBER in features and rule.word != FRAGMENTS:
            self._hoist(features)
        return Expression(FeatureStructure(features, concept.span), unsaid, total)

    def _best_link(
        self,
        head: Concept,
        rule: LexicalRule,
        links: list[SlotMap],
        filler: Concept,
        part: FeatureStructure,
    ) -> tuple[float, SlotMap] | None:
        rivals = [
            link
            for link in links
            if self.restrictions.allows(link.sem, filler) and _compatible(link, part)
        ]
        best: SlotMap | None = None
        least = 0.0
        for link in rivals:
            suits = self.restrictions.cost(head.kind, link, filler) if link.prefer else 0.0
            cost = link.cost + suits + self.ranking.link_cost(rule, link, part, rivals)
            if best is None or cost < least:
                best, least = link, cost
        return None if best is None else (least, best)

    def _dummy(self, link: SlotMap) -> Value:
        senses = self.index.lexicon.senses(link.pattern.get(ROOT, ""))
        category = next((s.category for s in senses if s.category == "pro"), "n")
        dummy = FeatureStructure({CAT: category, "DUMMY": "+", **link.pattern})
        return (dummy,) if link.function in self.index.lists else dummy

    def _hoist(self, features: dict[str, Value]) -> None:
        """Say an argument that the members of a coordination share only once."""
        members = FeatureStructure(features).rest()
        features[CAT] = members[0].features.get(CAT, "")
        if any(END in member.features for member in members):
            return  # Whole sentences share nothing.
        for position, name in enumerate(self.index.shared):
            first, *others = (member.features.get(name) for member in members)
            # A missing subject, which is declared first, continues the one before it.
            same = all(_same(first, other) or (other is None and not position) for other in others)
            if first is not None and same and name not in features:
                features[name] = first
                members = tuple(
                    FeatureStructure({k: v for k, v in m.features.items() if k != name}, m.span)
                    for m in members
                )
        features[MEMBER] = members


def _in_order(phrases: list[tuple[str, Filler]], frame: Frame) -> list[tuple[str, Filler]]:
    """Slots with their fillers, in the order of the frame."""
    if len(phrases) < 2:
        return phrases
    ranked = []
    for phrase in phrases:
        links = frame.saying(phrase[0])
        ranked.append((frame.rank(links[0]) if links else 0, phrase))
    ranked.sort(key=_FIRST)
    return [phrase for _, phrase in ranked]


def _same(one: Value | None, other: Value | None) -> bool:
    if isinstance(one, FeatureStructure) and isinstance(other, FeatureStructure):
        return one is other or (one.span == other.span and one == other)
    return False


def _compatible(link: SlotMap, part: FeatureStructure) -> bool:
    for name, wanted in link.pattern.items():
        if wanted in (ABSENT, PRESENT):
            if (name in part.features) != (wanted == PRESENT):
                return False
        elif part.features.get(name, wanted) != wanted:
            return False
    return True
