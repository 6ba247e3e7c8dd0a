"""Choose a sense for each word, and a slot for each dependent, by case frames."""

from __future__ import annotations

import math
from operator import itemgetter
from typing import Final, NamedTuple

from mapping_rules.frames import Frame
from mapping_rules.restrictions import Restrictions
from mapping_rules.rules import LexicalRule, Ranking, Resolution, SlotMap, matches
from mapping_rules.ruleset import RuleSet
from nlcs.concepts.concept import Concept, Filler
from nlcs.concepts.instances import instantiate
from nlcs.concepts.ontology import Ontology
from nlcs.syntax.features import CAT, MEMBER, ROOT, FeatureStructure
from nlcs.syntax.morphology import GAP, GAP_CATEGORY, SET, STRING, UNKNOWN

_MOST_SENSES: Final = 4
_SENSE_BEAM: Final = 4.5
_MOST_EVIDENCE: Final = 4.0
_SIBLING: Final = -3.0
_STRAY: Final = 5.0
_NO_SENSE: Final = 6.0
_UNUSED_PARTICLE: Final = 5.0
_MET_GUARD, _UNMET_GUARD = -1.5, 3.0
# A fixed argument that is there is strong evidence for the sense.
_COLLOCATION: Final = -3.5
_MOST_OPEN: Final = 3
_GAP_FEATURE: Final = "GAP"
_FIRST: Final = itemgetter(0)


class Placement(NamedTuple):
    """A dependent in a slot. With no map, the frame has no place for it."""

    link: SlotMap | None
    sense: Sense
    cost: float


class Sense:
    """One reading of a phrase. `head` is its concept with only what the word itself says."""

    def __init__(
        self,
        structure: FeatureStructure,
        rule: LexicalRule,
        head: Concept,
        frame: Frame,
        placements: tuple[Placement, ...],
        cost: float,
    ) -> None:
        self.structure, self.rule, self.head, self.frame = structure, rule, head, frame
        self.placements, self.cost = placements, cost


class _Dependent:
    def __init__(
        self, function: str, structure: FeatureStructure, antecedent: Concept | None = None
    ) -> None:
        self.function, self.structure, self.antecedent = function, structure, antecedent


class SenseChooser:
    """Scores the readings of one sentence, and shares the work between them."""

    def __init__(
        self, rules: RuleSet, ontology: Ontology, restrictions: Restrictions, ranking: Ranking
    ) -> None:
        self.rules, self.index, self._kind = rules, rules.index, ontology.kind
        self.restrictions, self.ranking = restrictions, ranking
        self._done: dict[object, list[Sense]] = {}
        # Results are filed under the identity of a structure, which must therefore stay alive.
        self._held: list[FeatureStructure] = []
        self._shared: set[int] = set()

    def senses(self, structure: FeatureStructure, antecedent: Concept | None = None) -> list[Sense]:
        """The best senses of a phrase. `antecedent` is what a gap in it stands for."""
        if _GAP_FEATURE not in structure.features and structure.atom(ROOT) != GAP:
            antecedent = None
        identity = id(structure)
        key: object = identity if antecedent is None else (identity, antecedent)
        found = self._done.get(key)
        if found is None:
            whole = self._distribute(structure) if structure.atom(ROOT) == SET else structure
            found = self._read(whole, antecedent) or self._as_unknown(whole, antecedent)
            if len(found) > 1:
                found.sort(key=_cost)
                limit = found[0].cost + _SENSE_BEAM
                found = [sense for sense in found[:_MOST_SENSES] if sense.cost < limit]
            self._done[key] = found
            self._held.append(structure)
        return found[:1] if identity in self._shared else found

    def _distribute(self, coordination: FeatureStructure) -> FeatureStructure:
        """Hand shared arguments, and features marked on one member only, to every member."""
        whole, members = coordination.features, coordination.rest()
        shared = {name: whole[name] for name in self.index.shared if name in whole}
        self._shared.update(id(part) for _, part in FeatureStructure(shared).parts())
        spread = {k: m.features[k] for k in self.index.spread for m in members if k in m.features}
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
        dependents = _dependents(structure)
        if _GAP_FEATURE in features:
            gap = FeatureStructure({ROOT: GAP, CAT: GAP_CATEGORY})
            dependents.append(
                _Dependent(f"{_GAP_FEATURE}={features[_GAP_FEATURE]}", gap, antecedent)
            )
        costs = []
        for rule in self.index.lexicon.senses(structure.atom(ROOT) or ""):
            own = self._word_cost(rule, structure)
            if own is not None:
                costs.append((own, rule))
        costs.sort(key=_FIRST)
        senses, best = [], math.inf
        for cost, rule in costs:
            # No frame could make up for so unlikely a sense, unless it is bound to an argument.
            if cost > best + _MOST_EVIDENCE and not (rule.guarded or rule.is_bound):
                continue
            sense = self._fill(rule, structure, dependents, antecedent, cost)
            if sense is not None:
                senses.append(sense)
                best = min(best, sense.cost - _total([e.sense.cost for e in sense.placements]))
        return senses

    def _as_unknown(self, structure: FeatureStructure, antecedent: Concept | None) -> list[Sense]:
        """A word none of whose senses fits. Another reading of the sentence is likelier."""
        senses = self._read(_unknown(structure), antecedent)
        for sense in senses if structure.atom(ROOT) != UNKNOWN else []:
            sense.cost += _NO_SENSE
        return senses

    def _word_cost(self, rule: LexicalRule, structure: FeatureStructure) -> float | None:
        features, cost = structure.features, 0.0
        for name, value in rule.features.items():
            given = features.get(name)
            if name in self.index.conditions if given is None else given != value:
                return None
        for name in self.index.lexical:
            if features.get(name) != rule.features.get(name):
                if name in rule.features:
                    return None
                cost += _UNUSED_PARTICLE
        return cost + self.ranking.read_cost(rule, structure.span)

    def _head(
        self, rule: LexicalRule, structure: FeatureStructure, antecedent: Concept | None
    ) -> Concept:
        fillers: dict[str, tuple[Filler, ...]] = {
            slot: (instantiate(self._kind(name), {}),) for slot, name in rule.constants.items()
        }
        if rule.word == GAP and antecedent is not None:
            fillers["referent"] = (antecedent,)
        if rule.word == SET:
            fillers["member"] = (self.senses(structure.rest()[0], antecedent)[0].head,)
        return instantiate(self._kind(rule.concept, self.rules.role(rule)), fillers)

    def _fill(
        self,
        rule: LexicalRule,
        structure: FeatureStructure,
        dependents: list[_Dependent],
        antecedent: Concept | None,
        cost: float,
    ) -> Sense | None:
        head = self._head(rule, structure, antecedent)
        frame = self.index.frame(rule, head.kind, head.stands_for, structure.features)
        placements: list[Placement] = []
        for link in frame.required:
            found = self._argument(link, dependents)
            if found is None and link.function not in structure.features:
                return None
            if found is not None:
                dependents = [each for each in dependents if each is not found]
                cost += _COLLOCATION if ROOT in link.pattern else 0.0
                if link.slot:
                    argument, dependents = self._gather(link, found.structure, dependents)
                    placement = self._best([link], head, self.senses(argument), 0.0)
                    if placement is None:
                        return None
                    placements.append(placement)
                else:
                    dependents += _dependents(found.structure)
            elif not isinstance(structure.features[link.function], str):
                return None
        loose = []
        for dependent in dependents:
            if dependent.function in self.rules.open:
                loose.append(dependent)
                continue
            senses = self.senses(
                dependent.structure, antecedent if dependent.function == MEMBER else head
            )
            if dependent.function == MEMBER and placements:
                senses = [self._most_akin(senses, placements[-1].sense.head)]
            links = frame.matching(dependent.function, dependent.structure.features)
            if self.restrictions.has_users_layer and self.restrictions.is_users(rule.concept):
                # Otherwise a filler could slip past the user's restriction into an inherited slot.
                links = [each for each in links if each.slot in frame.own] or links
            if any(link.slot == "property" for link in links):
                senses = self._describing(senses, head)
            placement = self._best(_free(links, head, placements), head, senses, 0.0)
            placements.append(_stray(senses) if placement is None else placement)
        placements += [_stray(self.senses(each.structure)) for each in loose[_MOST_OPEN:]]
        total, chosen = self._resolve(loose[:_MOST_OPEN], head, frame, placements)
        if rule.guarded:
            cost += self._guard_cost(rule, chosen)
        return Sense(structure, rule, head, frame, tuple(chosen), cost + total)

    def _most_akin(self, senses: list[Sense], other: Concept) -> Sense:
        """Coordinated words tend to be of one class: "the yen and the mark"."""
        return min(senses, key=lambda each: each.cost - self.restrictions.kinship(each.head, other))

    def _describing(self, senses: list[Sense], noun: Concept) -> list[Sense]:
        """The noun that an adjective modifies meets its guard as a subject would: "hot soup"."""
        usual = senses[0]
        for rule in self.index.lexicon.senses(usual.rule.word):
            if (
                rule.guarded
                and rule.category == usual.rule.category
                and any(m.slot == "agent" and self.restrictions.suits(m, noun) for m in rule.maps)
            ):
                dependents = _dependents(usual.structure)
                sense = self._fill(rule, usual.structure, dependents, None, 0.0)
                if sense is not None:
                    sense.cost = usual.cost
                    return [sense]
        return senses

    def _guard_cost(self, rule: LexicalRule, placed: list[Placement]) -> float:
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
        words = self.index.lexicon.senses(link.pattern[ROOT]) if ROOT in link.pattern else ()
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

    def _argument(self, link: SlotMap, dependents: list[_Dependent]) -> _Dependent | None:
        for dependent in dependents:
            if self._is_argument(link, dependent):
                return dependent
        return None

    def _is_argument(self, link: SlotMap, dependent: _Dependent) -> bool:
        resolutions = self.rules.open.get(dependent.function) or []
        placed = dependent.function == link.function or any(
            r.target == link.function for r in resolutions
        )
        return placed and matches(link.pattern, dependent.structure.features)

    def _resolve(
        self, loose: list[_Dependent], head: Concept, frame: Frame, placed: list[Placement]
    ) -> tuple[float, list[Placement]]:
        """Give topics and gaps the free slots that make the whole frame cheapest."""
        if not loose:
            missing = [cost for slot, cost in frame.absent.items() if not _is_filled(slot, placed)]
            return _total(missing + [each.cost for each in placed]), placed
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
            links = _free(_targets(resolution, frame, dependent), head, placed)
            placement = self._best(links, head, senses, resolution.cost)
            if placement is not None:
                outcomes.append(self._resolve(loose[1:], head, frame, [*placed, placement]))
        if not outcomes:
            return self._resolve(loose[1:], head, frame, [*placed, _stray(senses)])
        return min(outcomes, key=_FIRST)

    def _best(
        self,
        links: list[SlotMap],
        head: Concept,
        senses: list[Sense],
        extra: float,
    ) -> Placement | None:
        chosen: Sense | None = None
        place: SlotMap | None = None
        least, kind = 0.0, head.stands_for
        for link in links:
            for sense in senses:
                if self.restrictions.allows(link.sem, sense.head):
                    cost = extra + link.cost + sense.cost
                    cost += self.restrictions.cost(kind, link, sense.head)
                    if link.function == MEMBER and _is_sibling(head, sense.head):
                        cost += _SIBLING
                    if chosen is None or cost < least:
                        place, chosen, least = link, sense, cost
        return None if chosen is None else Placement(place, chosen, least)


def _dependents(structure: FeatureStructure) -> list[_Dependent]:
    return [_Dependent(name, part) for name, part in structure.parts()]


def _targets(resolution: Resolution, frame: Frame, dependent: _Dependent) -> list[SlotMap]:
    target = resolution.target
    if target == "own":
        return [link for slot in frame.own for link in frame.saying(slot)[:1]]
    if target.startswith(":"):
        first = frame.saying(target[1:])[:1]
        return [SlotMap(m.slot, m.function, m.origin, sem=resolution.sem) for m in first]
    return frame.matching(target, dependent.structure.features)


def _free(links: list[SlotMap], head: Concept, placed: list[Placement]) -> list[SlotMap]:
    if not placed:
        return links
    slots = head.stands_for.slots
    return [
        link
        for link in links
        if not _is_filled(link.slot, placed) or link.slot not in slots or slots[link.slot].many
    ]


def _is_filled(slot: str, placed: list[Placement]) -> bool:
    return any(each.link is not None and each.link.slot == slot for each in placed)


def _cost(sense: Sense) -> float:
    return sense.cost


def _total(costs: list[float]) -> float:
    """A sum that does not depend on the order, so that equal readings tie."""
    return math.fsum(costs) if costs else 0.0


def _is_sibling(coordination: Concept, member: Concept) -> bool:
    """Whether a unit is another of the first member's kind, as in "the yen and the mark"."""
    first, other = coordination.stands_for.lineage, member.kind.lineage
    return "*unit" in other and first[0] != other[0] and first[1:2] == other[1:2]


def _stray(senses: list[Sense]) -> Placement:
    return Placement(None, senses[0], senses[0].cost + _STRAY)


def _unknown(structure: FeatureStructure) -> FeatureStructure:
    string = structure.atom(STRING) or structure.atom(ROOT) or ""
    return FeatureStructure({**structure.features, ROOT: UNKNOWN, STRING: string}, structure.span)
