"""Concepts to feature structures, one node at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from mapping_rules.restrictions import Restrictions
from mapping_rules.rules import ABSENT, PRESENT, LexicalRule, Ranking, SlotMap
from mapping_rules.ruleset import Frame, RuleSet
from nlcs.concept import Concept, Filler
from nlcs.features import CAT, MEMBER, ROOT, FeatureStructure, Value
from nlcs.morphology import FRAGMENTS, GAP
from nlcs.ontology import Ontology

# What is known of a variable from its context needs no words.
_SILENT = ("referent", "range")
_BROADER_CONSTANT = 1.0

Realize = Callable[[str, Concept], FeatureStructure | None]


class Expression(NamedTuple):
    """A node as a feature structure, and the fillers that it has no place for."""

    structure: FeatureStructure
    unsaid: tuple[tuple[str, Filler], ...]
    cost: float


class Expresser:
    """Runs the mapping rules of one language backwards."""

    def __init__(
        self, rules: RuleSet, ontology: Ontology, restrictions: Restrictions, ranking: Ranking
    ) -> None:
        self.rules, self.ontology = rules, ontology
        self.restrictions, self.ranking = restrictions, ranking

    def words(
        self, concept: Concept, head: Concept | None = None
    ) -> list[tuple[float, LexicalRule]]:
        """The words for a concept in its role, the best first."""
        found = []
        for rule in self.rules.lexicon.words(concept.concept_name):
            cost = self._fit(rule, concept)
            if cost is not None:
                found.append((cost + self.ranking.say_cost(rule, concept, head), rule))
        return sorted(found, key=lambda each: each[0])

    def express(self, concept: Concept, rule: LexicalRule, realize: Realize) -> Expression | None:
        """Say a node with a word. None if a filler cannot be said, or the word does not suit."""
        conditions = self.rules.declared["conditions"]
        features: dict[str, Value] = {k: v for k, v in rule.features.items() if k not in conditions}
        features[ROOT] = rule.word
        frame = self.rules.frame(rule, concept.kind, concept.stands_for, features)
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
        frame = self.rules.frame(rule, concept.kind, concept.stands_for, features)
        for link in frame.required:
            if link.says and not link.slot:
                features[link.function] = self._dummy(link)
        return self._say_phrases(concept, rule, frame, phrases, features, realize)

    def _fit(self, rule: LexicalRule, concept: Concept) -> float | None:
        role = self.rules.role(rule)
        if (
            concept.role
            and concept.kind_for(self.ontology[role] if role else None) is not concept.kind
        ):
            return None
        if any(
            link.required and link.slot and link.slot not in concept.fillers for link in rule.maps
        ):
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
        links = frame.by_slot.get(slot, ())
        if not isinstance(filler, Concept):
            features.update((link.function, str(filler)) for link in links[:1])
            return bool(links)
        values = () if filler.fillers else self.rules.by_concept.get(filler.concept_name, ())
        for link in links if values else ():
            for rule in values:
                named = rule.feature in ("", link.function)
                if (
                    named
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
        phrases: Sequence[tuple[str, Filler]],
        features: dict[str, Value],
        realize: Realize,
    ) -> Expression | None:
        unsaid, total = [], 0.0
        placed: list[tuple[SlotMap, FeatureStructure]] = []
        taken = set(features)
        lists = self.rules.declared["lists"]

        def rank(phrase: tuple[str, Filler]) -> int:
            links = frame.by_slot.get(phrase[0])
            return frame.rank[links[0]] if links else 0

        for slot, filler in sorted(phrases, key=rank):
            links = [
                link
                for link in frame.by_slot.get(slot, ())
                if link.function not in taken and link.function not in self.rules.atomic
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
            best = min(
                self._options(concept, rule, links, filler, part), key=lambda o: o[0], default=None
            )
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
            placed.append(
                (link, FeatureStructure({**part.features, **marks}, part.span) if marks else part)
            )
            if link.function not in lists:
                taken.add(link.function)
        if any(
            link.required and link.slot == slot for slot, _ in unsaid for link in frame.required
        ):
            return None
        for link, part in sorted(placed, key=lambda each: frame.rank[each[0]]):
            earlier = features.get(link.function)
            features[link.function] = (
                (*(earlier if isinstance(earlier, tuple) else ()), part)
                if link.function in lists
                else part
            )
        # Fragments are written one by one, so they share nothing.
        if MEMBER in features and rule.word != FRAGMENTS:
            self._hoist(features)
        return Expression(FeatureStructure(features, concept.span), tuple(unsaid), total)

    def _options(
        self,
        head: Concept,
        rule: LexicalRule,
        links: Sequence[SlotMap],
        filler: Concept,
        part: FeatureStructure,
    ) -> Iterator[tuple[float, SlotMap]]:
        rivals = [
            link
            for link in links
            if self.restrictions.allows(link.sem, filler) and _compatible(link, part)
        ]
        for link in rivals:
            suits = self.restrictions.cost(head.kind, link, filler) if link.prefer else 0.0
            yield link.cost + suits + self.ranking.link_cost(rule, link, part, rivals), link

    def _dummy(self, link: SlotMap) -> Value:
        senses = self.rules.lexicon.senses(link.pattern.get(ROOT, ""))
        category = next((s.category for s in senses if s.category == "pro"), "n")
        dummy = FeatureStructure({CAT: category, "DUMMY": "+", **link.pattern})
        return (dummy,) if link.function in self.rules.declared["lists"] else dummy

    def _hoist(self, features: dict[str, Value]) -> None:
        """Say an argument that the members of a coordination share only once."""
        members = FeatureStructure(features).rest()
        features[CAT] = members[0].features.get(CAT, "")
        for position, name in enumerate(self.rules.declared["shared"]):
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
