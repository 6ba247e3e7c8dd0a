"""Choose a sense for each word, and a slot for each dependent, by case frames."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import attrs

from mapping_rules.restrictions import Restrictions
from mapping_rules.rules import LexicalRule, Ranking, Resolution, SlotMap, matches
from mapping_rules.ruleset import Frame, RuleSet
from nlcs.concept import Concept, instantiate
from nlcs.features import CAT, MEMBER, ROOT, FeatureStructure
from nlcs.morphology import GAP, GAP_CATEGORY, SET, STRING, UNKNOWN
from nlcs.ontology import Ontology

_MOST_SENSES = 4
_SENSE_BEAM = 4.5
_MOST_EVIDENCE = 4.0
_SIBLING = -3.0
_STRAY = 5.0
_UNUSED_PARTICLE = 5.0
_MET_GUARD, _UNMET_GUARD = -1.5, 3.0
# A fixed argument that is there is strong evidence for the sense.
_COLLOCATION = -3.5
_MOST_OPEN = 3
_GAP_FEATURE = "GAP"


class Placement(NamedTuple):
    """A dependent in a slot. With no map, the frame has no place for it."""

    link: SlotMap | None
    sense: Sense
    cost: float


@attrs.define(eq=False)
class Sense:
    """One reading of a phrase. `head` is its concept with only what the word itself says."""

    structure: FeatureStructure
    rule: LexicalRule
    head: Concept
    frame: Frame
    placements: tuple[Placement, ...]
    cost: float


class _Dependent(NamedTuple):
    function: str
    structure: FeatureStructure
    antecedent: Concept | None = None


class SenseChooser:
    """Scores the readings of one sentence, and shares the work between them."""

    def __init__(
        self, rules: RuleSet, ontology: Ontology, restrictions: Restrictions, ranking: Ranking
    ) -> None:
        self.rules, self.ontology = rules, ontology
        self.restrictions, self.ranking = restrictions, ranking
        self._done: dict[tuple[int, Concept | None], tuple[FeatureStructure, list[Sense]]] = {}
        self._shared: set[int] = set()

    def senses(self, structure: FeatureStructure, antecedent: Concept | None = None) -> list[Sense]:
        """The best senses of a phrase. `antecedent` is what a gap in it stands for."""
        if _GAP_FEATURE not in structure.features and structure.features.get(ROOT) != GAP:
            antecedent = None
        key = (id(structure), antecedent)
        if key not in self._done:
            whole = self._distribute(structure) if structure.atom(ROOT) == SET else structure
            found = self._read(whole, antecedent) or self._read(_unknown(whole), antecedent)
            found.sort(key=lambda sense: sense.cost)
            found = [
                sense for sense in found[:_MOST_SENSES] if sense.cost < found[0].cost + _SENSE_BEAM
            ]
            self._done[key] = (structure, found)
        found = self._done[key][1]
        return found[:1] if id(structure) in self._shared else found

    def _distribute(self, coordination: FeatureStructure) -> FeatureStructure:
        """Hand shared arguments, and features marked on one member only, to every member."""
        whole, members = coordination.features, coordination.rest()
        shared = {name: whole[name] for name in self.rules.declared["shared"] if name in whole}
        self._shared.update(id(part) for _, part in FeatureStructure(shared).parts())
        spread = {
            k: m.features[k]
            for k in self.rules.declared["spread"]
            for m in members
            if k in m.features
        }
        if not shared and not spread:
            return coordination
        members = tuple(
            FeatureStructure({**spread, **shared, **m.features}, m.span) for m in members
        )
        taken = {name for name in shared if any(m.features[name] is whole[name] for m in members)}
        kept = {name: value for name, value in whole.items() if name not in taken}
        return FeatureStructure({**kept, MEMBER: members}, coordination.span)

    def _read(self, structure: FeatureStructure, antecedent: Concept | None) -> list[Sense]:
        features = structure.features
        dependents = [_Dependent(name, part) for name, part in structure.parts()]
        if _GAP_FEATURE in features:
            gap = FeatureStructure({ROOT: GAP, CAT: GAP_CATEGORY})
            dependents.append(
                _Dependent(f"{_GAP_FEATURE}={features[_GAP_FEATURE]}", gap, antecedent)
            )
        rules = self.rules.lexicon.senses(structure.atom(ROOT) or "")
        costs = [(self._word_cost(rule, structure), rule) for rule in rules]
        senses, best = [], float("inf")
        for cost, rule in sorted(((c, rule) for c, rule in costs if c is not None), key=_first):
            # No frame could make up for so unlikely a sense, unless it is bound to an argument.
            is_bound = rule.guarded or any(each.required for each in rule.maps)
            if cost > best + _MOST_EVIDENCE and not is_bound:
                continue
            sense = self._fill(rule, structure, dependents, antecedent, cost)
            if sense is not None:
                senses.append(sense)
                best = min(
                    best, sense.cost - math.fsum([each.sense.cost for each in sense.placements])
                )
        return senses

    def _word_cost(self, rule: LexicalRule, structure: FeatureStructure) -> float | None:
        features, cost = structure.features, 0.0
        conditions = self.rules.declared["conditions"]
        for name, value in rule.features.items():
            if features.get(name, None if name in conditions else value) != value:
                return None
        for name in self.rules.declared["lexical"]:
            if features.get(name) != rule.features.get(name):
                if name in rule.features:
                    return None
                cost += _UNUSED_PARTICLE
        return cost + self.ranking.read_cost(rule, structure.span)

    def _head(
        self, rule: LexicalRule, structure: FeatureStructure, antecedent: Concept | None
    ) -> Concept:
        ontology, role = self.ontology, self.rules.role(rule)
        fillers = {
            slot: (instantiate(ontology[name].kind_for(), {}),)
            for slot, name in rule.constants.items()
        }
        if rule.word == GAP and antecedent is not None:
            fillers["referent"] = (antecedent,)
        if rule.word == SET:
            fillers["member"] = (self.senses(structure.rest()[0], antecedent)[0].head,)
        return instantiate(
            ontology[rule.concept].kind_for(ontology[role] if role else None), fillers
        )

    def _fill(
        self,
        rule: LexicalRule,
        structure: FeatureStructure,
        dependents: list[_Dependent],
        antecedent: Concept | None,
        cost: float,
    ) -> Sense | None:
        head = self._head(rule, structure, antecedent)
        frame = self.rules.frame(rule, head.kind, head.stands_for, structure.features)
        placements: list[Placement] = []
        for link in frame.required:
            found = next((each for each in dependents if self._is_argument(link, each)), None)
            if found is None and link.function not in structure.features:
                return None
            if found is not None:
                dependents = [each for each in dependents if each is not found]
                cost += _COLLOCATION * (ROOT in link.pattern)
                if link.slot:
                    argument, dependents = self._gather(link, found.structure, dependents)
                    placement = self._best([link], head, self.senses(argument), 0.0)
                    if placement is None:
                        return None
                    placements.append(placement)
                else:
                    dependents += [_Dependent(name, part) for name, part in found.structure.parts()]
            elif not isinstance(structure.features[link.function], str):
                return None
        loose = []
        for dependent in dependents:
            if dependent.function in self.rules.open:
                loose.append(dependent)
                continue
            senses: Sequence[Sense] = self.senses(
                dependent.structure, antecedent if dependent.function == MEMBER else head
            )
            if dependent.function == MEMBER and placements:
                senses = [self._most_akin(senses, placements[-1].sense.head)]
            links = frame.matching(dependent.function, dependent.structure.features)
            if self.ontology.base and self.restrictions.is_users(rule.concept):
                # Otherwise a filler could slip past the user's restriction into an inherited slot.
                links = [each for each in links if each.slot in frame.own] or links
            if any(link.slot == "property" for link in links):
                senses = self._describing(senses, head)
            placements.append(
                self._best(_free(links, head, placements), head, senses, 0.0) or _stray(senses)
            )
        placements += [_stray(self.senses(each.structure)) for each in loose[_MOST_OPEN:]]
        total, chosen = self._resolve(loose[:_MOST_OPEN], head, frame, placements)
        if rule.guarded:
            cost += self._guard_cost(rule, chosen)
        return Sense(structure, rule, head, frame, tuple(chosen), cost + total)

    def _most_akin(self, senses: Sequence[Sense], other: Concept) -> Sense:
        """Coordinated words tend to be of one class: "the yen and the mark"."""
        return min(senses, key=lambda each: each.cost - self.restrictions.kinship(each.head, other))

    def _describing(self, senses: Sequence[Sense], noun: Concept) -> Sequence[Sense]:
        """The noun that an adjective modifies meets its guard as a subject would: "hot soup"."""
        usual = senses[0]
        for rule in self.rules.lexicon.senses(usual.rule.word):
            asked = (link for link in rule.maps if rule.guarded and link.slot == "agent")
            if rule.category == usual.rule.category and any(
                self.restrictions.suits(link, noun) for link in asked
            ):
                dependents = [_Dependent(name, part) for name, part in usual.structure.parts()]
                sense = self._fill(rule, usual.structure, dependents, None, 0.0)
                if sense is not None:
                    return [attrs.evolve(sense, cost=usual.cost)]
        return senses

    def _guard_cost(self, rule: LexicalRule, placed: Sequence[Placement]) -> float:
        """A guarded sense wins with the fillers that it asks for, and loses without them."""
        fillers = {each.link.slot: each.sense.head for each in placed if each.link}
        choosy = [link for link in rule.maps if link.prefer]
        if not choosy:
            return 0.0 if "state" in fillers else _UNMET_GUARD
        is_met = all(
            link.slot in fillers and self.restrictions.suits(link, fillers[link.slot])
            for link in choosy
        )
        return _MET_GUARD if is_met else _UNMET_GUARD

    def _gather(
        self, link: SlotMap, noun: FeatureStructure, dependents: list[_Dependent]
    ) -> tuple[FeatureStructure, list[_Dependent]]:
        """Move to the noun of a light verb those dependents that the noun itself governs."""
        words = self.rules.lexicon.senses(link.pattern[ROOT]) if ROOT in link.pattern else ()
        governed = [
            each for rule in words for each in rule.maps if each.pattern and not each.required
        ]
        for dependent in dependents:
            if any(self._is_argument(each, dependent) for each in governed):
                earlier = noun.features.get(dependent.function)
                parts = (*(earlier if isinstance(earlier, tuple) else ()), dependent.structure)
                moved = FeatureStructure({**noun.features, dependent.function: parts}, noun.span)
                return moved, [each for each in dependents if each is not dependent]
        return noun, dependents

    def _is_argument(self, link: SlotMap, dependent: _Dependent) -> bool:
        resolutions = self.rules.open.get(dependent.function, ())
        placed = dependent.function == link.function or any(
            r.target == link.function for r in resolutions
        )
        return placed and matches(link.pattern, dependent.structure.features)

    def _resolve(
        self, loose: Sequence[_Dependent], head: Concept, frame: Frame, placed: list[Placement]
    ) -> tuple[float, list[Placement]]:
        """Give topics and gaps the free slots that make the whole frame cheapest."""
        if not loose:
            filled = {each.link.slot for each in placed if each.link}
            missing = [cost for slot, cost in frame.absent.items() if slot not in filled]
            return math.fsum(missing + [each.cost for each in placed]), placed
        dependent = loose[0]
        senses = self.senses(dependent.structure, dependent.antecedent)
        outcomes = []
        for resolution in self.rules.open[dependent.function]:
            if resolution.target == "none":
                if not resolution.sem or (
                    dependent.antecedent
                    and self.restrictions.allows(resolution.sem, dependent.antecedent)
                ):
                    cost, chosen = self._resolve(loose[1:], head, frame, placed)
                    outcomes.append((cost + resolution.cost, chosen))
                continue
            links = _free(list(_targets(resolution, frame, dependent)), head, placed)
            placement = self._best(links, head, senses, resolution.cost)
            if placement is not None:
                outcomes.append(self._resolve(loose[1:], head, frame, [*placed, placement]))
        if not outcomes:
            return self._resolve(loose[1:], head, frame, [*placed, _stray(senses)])
        return min(outcomes, key=lambda outcome: outcome[0])

    def _best(
        self,
        links: Sequence[SlotMap],
        head: Concept,
        senses: Sequence[Sense],
        extra: float,
    ) -> Placement | None:
        best = None
        for link in links:
            for sense in senses:
                if self.restrictions.allows(link.sem, sense.head):
                    cost = extra + link.cost + sense.cost
                    cost += self.restrictions.cost(head.stands_for, link, sense.head)
                    if link.function == MEMBER and _is_sibling(head, sense.head):
                        cost += _SIBLING
                    if best is None or cost < best.cost:
                        best = Placement(link, sense, cost)
        return best


def _targets(resolution: Resolution, frame: Frame, dependent: _Dependent) -> Iterator[SlotMap]:
    target = resolution.target
    if target == "own":
        yield from (frame.by_slot[slot][0] for slot in frame.own if frame.by_slot.get(slot))
    elif target.startswith(":"):
        for link in frame.by_slot.get(target[1:], ())[:1]:
            yield SlotMap(link.slot, link.function, link.origin, sem=resolution.sem)
    else:
        yield from frame.matching(target, dependent.structure.features)


def _free(
    links: Sequence[SlotMap], head: Concept, placed: Sequence[Placement]
) -> Sequence[SlotMap]:
    if not placed:
        return links
    slots = head.stands_for.slots
    taken = {each.link.slot for each in placed if each.link}
    return [
        link
        for link in links
        if link.slot not in taken or link.slot not in slots or slots[link.slot].many
    ]


def _first(pair: tuple[float, LexicalRule]) -> float:
    return pair[0]


def _is_sibling(coordination: Concept, member: Concept) -> bool:
    """Whether a unit is another of the first member's kind, as in "the yen and the mark"."""
    first, other = coordination.stands_for.lineage, member.kind.lineage
    return "*unit" in other and first[0] != other[0] and first[1:2] == other[1:2]


def _stray(senses: Sequence[Sense]) -> Placement:
    return Placement(None, senses[0], senses[0].cost + _STRAY)


def _unknown(structure: FeatureStructure) -> FeatureStructure:
    string = structure.atom(STRING) or structure.atom(ROOT) or ""
    return FeatureStructure({**structure.features, ROOT: UNKNOWN, STRING: string}, structure.span)
