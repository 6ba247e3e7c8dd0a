"""Top-down search for the closest representation that the target language can say."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple, Protocol

from mapping_rules.expression import Expresser
from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept, Filler
from nlcs.concepts.instances import instantiate, nodes_of, refilled
from nlcs.concepts.kinds import roles
from nlcs.concepts.meta import Var
from nlcs.errors import Origin
from nlcs.syntax.features import FeatureStructure
from nlcs.syntax.tokens import Span
from paraphrase.rules import Rule, RuleBook

MOST_REWRITES: Final = 4
_MOST_STATES: Final = 4000
_MOST_DEPTH: Final = 120
_MOST_PREFERRED: Final = 12
_MOST_WORDS: Final = 4
_MOST_SPECIALIZATIONS: Final = 8
_LAST_DOMAIN: Final = "*nominal"
_COMPOUNDING: Final = "modifier"
ROOT_PLACE: Final = "root"


class Step(NamedTuple):
    """One rule applied. A `safe` step changes only what the target cannot or must mark."""

    rule: str
    slot: str | None
    span: Span | None
    degree: int
    safe: bool
    concept: str
    origin: Origin | None = None


class Wording(NamedTuple):
    """A representation that can be said, its feature structure, and how it was reached.

    `degree` counts the semi-equivalent steps, and `dropped` the phrases that they left out.
    """

    concept: Concept
    structure: FeatureStructure
    steps: tuple[Step, ...]
    words: tuple[LexicalRule, ...]
    cost: float
    degree: int
    dropped: int

    @property
    def rank(self) -> tuple[int, int]:
        """Leaving out a phrase is one step, but worse than any number of others."""
        return self.dropped, self.degree

    def after(self, steps: Sequence[Step]) -> Wording:
        """The same wording, reached by these steps first."""
        if not steps:
            return self
        concept, structure, later, words, cost, degree, dropped = self
        degree += sum(step.degree for step in steps)
        return Wording(concept, structure, (*steps, *later), words, cost, degree, dropped)


class Place(NamedTuple):
    """Where a concept stands: the slot, the concept that holds it, and that one's place."""

    slot: str
    parent: Concept | None = None
    outer: Place | None = None


class Inference(Protocol):
    """Supplies what the target language must mark and the concept leaves open."""

    def __call__(
        self, concept: Concept, place: Place, word: LexicalRule
    ) -> tuple[Concept, tuple[Step, ...]]: ...


def infer_nothing(
    concept: Concept, place: Place, word: LexicalRule
) -> tuple[Concept, tuple[Step, ...]]:
    """The inference of a language that may leave everything open."""
    return concept, ()


class Search:
    """The search for one sentence. It reuses finished subtrees, and always ends."""

    def __init__(
        self,
        expresser: Expresser,
        book: RuleBook,
        infer: Inference,
        domain: str = "",
        lenient: bool = False,
    ) -> None:
        self.expresser, self.book, self.infer = expresser, book, infer
        self.ontology, self.language = expresser.ontology, expresser.rules.language
        self.domain, self.lenient = domain, lenient
        # Set to keep a representation that can be said, though a rule would lower its degree.
        self.literal = False
        # Further names that a rule's `domain` may have, such as that of a register.
        self.conventions: tuple[str, ...] = ()
        self.unsayable: list[str] = []
        self._rules = book.index(self.language, self.ontology)
        self._done: dict[object, Wording | None] = {}
        # Results are filed under the identity of a concept, which must therefore stay alive.
        self._held: list[Concept] = []
        self._states = 0
        self._depth = 0

    def solve(self, concept: Concept, place: Place | None = None) -> Wording | None:
        """The wording of least degree, or None. With no `place`, the concept is the root."""
        if place is None:
            place = Place(ROOT_PLACE)
        key: object = (id(concept), place.slot)
        if key not in self._done and self._depth < _MOST_DEPTH:
            self._done[key] = None
            self._held.append(concept)
            self._depth += 1
            self._done[key] = self._search(concept, place)
            self._depth -= 1
        return self._done.get(key)

    def rewrites(
        self, concept: Concept, place: Place, listing: bool = False
    ) -> list[tuple[Concept, Step]]:
        """What one rule of the concept's class makes of it."""
        found: list[tuple[Concept, Step]] = []
        for rule in self._rules.rules_of(concept, preferred=False):
            if (listing or not rule.listed) and self._in_force(rule, place):
                found += [(result, _step(rule, concept)) for result in self._apply(rule, concept)]
        for result, degree in concept.rewordings(self.language):
            name = f"{type(concept).__name__}.rewordings"
            placed = instantiate(result.kind, result.fillers, result.span or concept.span)
            found.append((placed, general_step(name, concept, not degree, degree=degree)))
        return found

    def _apply(self, rule: Rule, concept: Concept) -> list[Concept]:
        results = rule.apply(concept, self.ontology, self.book.relations)
        if results and self.expresser.index.lexicon.binding:
            terms = self._terms(concept)
            return [each for each in results if terms <= self._terms(each)]
        return results

    def _terms(self, concept: Concept) -> set[str]:
        """The concepts that a binding layer has words for, which no rule may reword."""
        lexicon = self.expresser.index.lexicon
        names = [node.kind.name for node in nodes_of(concept)]
        bound = lexicon.layers[: lexicon.binding]
        return {name for name in names if any(layer.by_concept(name) for layer in bound)}

    def _in_force(self, rule: Rule, place: Place) -> bool:
        return (not rule.places or place.slot in rule.places) and (
            not rule.domains
            or self.domain in rule.domains
            or any(each in rule.domains for each in self.conventions)
        )

    def _search(self, concept: Concept, place: Place) -> Wording | None:
        concept, first = self._prefer(concept, place)
        queue: list[tuple[int, int, Concept, tuple[Step, ...]]] = [(0, 0, concept, ())]
        seen: dict[Concept, int] = {}
        best: Wording | None = None
        while queue:
            degree, _, state, steps = heapq.heappop(queue)
            if best is not None and not best.dropped and degree >= best.degree:
                break
            if steps and seen.get(state, MOST_REWRITES + 1) <= len(steps):
                continue
            words = self.expresser.words(state, place.parent)
            wording = self._say(state, words, place)
            if wording is not None:
                wording = wording.after(steps) if steps else wording
                best = wording if best is None or wording.rank < best.rank else best
            settled = best is not None and (self.literal or not (best.dropped or best.degree))
            if settled or len(steps) >= MOST_REWRITES or self._states >= _MOST_STATES:
                continue
            rewrites = self.rewrites(state, place)
            if not words:
                rewrites += self._general_rewrites(state, steps)
            for result, step in rewrites:
                self._states += 1
                seen[state] = len(steps)
                # The count of states breaks ties in favour of the earlier.
                heapq.heappush(queue, (degree + step.degree, self._states, result, (*steps, step)))
        if best is None:
            self.unsayable.append(concept.concept_name)
            best = self._label(concept, place) if self.lenient else None
        return best.after(first) if best is not None and first else best

    def _prefer(self, concept: Concept, place: Place) -> tuple[Concept, list[Step]]:
        steps: list[Step] = []
        while len(steps) < _MOST_PREFERRED and self._states < _MOST_STATES:
            rewritten = self._first_preferred(concept, place)
            if rewritten is None:
                break
            self._states += 1
            concept = rewritten[0]
            steps.append(rewritten[1])
        return concept, steps

    def _first_preferred(self, concept: Concept, place: Place) -> tuple[Concept, Step] | None:
        for rule in self._rules.rules_of(concept, preferred=True):
            if not rule.listed and self._in_force(rule, place):
                for result in self._apply(rule, concept):
                    return result, _step(rule, concept)
        return None

    def _general_rewrites(
        self, concept: Concept, steps: tuple[Step, ...]
    ) -> Iterator[tuple[Concept, Step]]:
        """For a concept with no word: another role, a broader class, or a narrower one."""
        cls, done = type(concept), {step.rule for step in steps}
        for role in roles(cls) if "role change" not in done else ():
            changed = recast(concept, cls, role)
            if changed is not None and changed.kind is not concept.kind:
                yield changed, general_step("role change", concept, safe=True)
        for parent in (
            cls.parents() if "specialization" not in done and not cls.is_essential else ()
        ):
            broader = recast(concept, parent, concept.role)
            if broader is not None:
                if (spelled_out := self._with_values(broader, concept)) is not None:
                    yield spelled_out, general_step("generalization", concept)
                yield broader, general_step("generalization", concept)
        children = [] if steps else self.ontology.children(cls.concept_name, stored=False)
        for name in children if len(children) <= _MOST_SPECIALIZATIONS else ():
            narrower = recast(concept, self.ontology[name], concept.role)
            if narrower is not None:
                yield narrower, general_step("specialization", concept)

    def _with_values(self, broader: Concept, concept: Concept) -> Concept | None:
        """A broader concept, with the values that set the narrower class apart: "home" folder."""
        fillers = broader.fillers.copy()
        for name, slot in broader.kind.slots.items():
            own = concept.kind.slots.get(name)
            if own is not None and own.values != slot.values and (slot.many or name not in fillers):
                role = self.ontology[_LAST_DOMAIN] if name == _COMPOUNDING else None
                kinds = [self.ontology[value].kind_for(role) for value in own.values]
                values: list[Filler] = [instantiate(kind, {}, concept.span) for kind in kinds]
                fillers[name] = (*fillers.get(name, ()), *values)
        return None if fillers == broader.fillers else refilled(broader, fillers)

    def _say(
        self, concept: Concept, words: list[tuple[float, LexicalRule]], place: Place
    ) -> Wording | None:
        if not words:
            return None
        concept, inferred = self.infer(concept, place, words[0][1])
        if len(words) == 1:
            return self._say_with(concept, place, words[0][1], words[0][0], inferred)
        best: Wording | None = None
        tried: set[object] = set()
        for cost, rule in words:
            names = (*rule.constants, *rule.features)
            shape: object = (rule.maps, rule.category, rule.gloss, rule.forbids, names)
            if shape in tried or (best is not None and len(tried) >= _MOST_WORDS):
                continue
            tried.add(shape)
            wording = self._say_with(concept, place, rule, cost, inferred)
            if wording and (best is None or (wording.rank, wording.cost) < (best.rank, best.cost)):
                best = wording
        return best

    def _say_with(
        self,
        concept: Concept,
        place: Place,
        rule: LexicalRule,
        cost: float,
        inferred: tuple[Step, ...],
    ) -> Wording | None:
        below: dict[tuple[str, int], Wording] = {}

        def realize(slot: str, filler: Concept) -> FeatureStructure | None:
            wording = self.solve(filler, Place(slot, concept, place))
            if wording is None:
                return None
            below[slot, id(filler)] = wording
            return wording.structure

        expression = self.expresser.express(concept, rule, realize)
        if expression is None:
            return None
        steps = list(inferred)
        if rule.gloss:
            steps.append(general_step("gloss", concept))
        unmarked = self.expresser.index.unmarked
        fillers, words, dropped = concept.fillers.copy(), [rule], 0
        for slot, filler in expression.unsaid:
            if is_essential(filler) and not self.lenient:
                self.unsayable.append(f":{slot} of {concept.concept_name}")
                return None
            below.pop((slot, id(filler)), None)
            fillers[slot] = tuple(each for each in fillers[slot] if each is not filler)
            safe = slot in unmarked or (
                isinstance(filler, Concept) and filler.concept_name in unmarked
            )
            steps.append(general_step("projection", concept, safe, slot))
            if not safe and not (isinstance(filler, Concept) and filler.is_dispensable):
                dropped += 1
        for (slot, key), wording in below.items():
            fillers[slot] = tuple(
                wording.concept if id(each) == key else each for each in fillers[slot]
            )
            steps += wording.steps
            words += wording.words
            cost, dropped = cost + wording.cost, dropped + wording.dropped
        return Wording(
            refilled(concept, fillers),
            expression.structure,
            tuple(steps),
            tuple(words),
            cost + expression.cost,
            sum(step.degree for step in steps),
            dropped,
        )

    def _label(self, concept: Concept, place: Place) -> Wording | None:
        """The last resort: carry the concept's own name over, as an unknown word."""
        name = concept.concept_name[1:].split(".")[0].replace("-", " ").replace("_", " ")
        for domain in (concept.stands_for, self.ontology[_LAST_DOMAIN].kind_for()):
            fillers = {"string": (name,), **concept.fillers, "domain": (instantiate(domain, {}),)}
            unknown = instantiate(Var.kind_for(), fillers, concept.span)
            wording = self._say(unknown, self.expresser.words(unknown), place)
            if wording is not None:
                return wording.after([general_step("no word", concept)])
        return None


def _step(rule: Rule, concept: Concept) -> Step:
    safe = rule.safe or not rule.degree
    return Step(rule.name, None, concept.span, rule.degree, safe, concept.kind.name, rule.origin)


def general_step(
    rule: str, concept: Concept, safe: bool = False, slot: str | None = None, degree: int = 1
) -> Step:
    return Step(rule, slot, concept.span, degree, safe, concept.concept_name)


def is_essential(filler: Filler) -> bool:
    return not isinstance(filler, Concept) or any(node.is_essential for node in nodes_of(filler))


def recast(concept: Concept, cls: type[Concept], role: type[Concept] | None) -> Concept | None:
    """The same fillers under another class or role, unless that would lose content."""
    kind = cls.kind_for(role)
    kept = {slot: fillers for slot, fillers in concept.fillers.items() if slot in kind.slots}
    lost = [child for slot, child in concept.children() if slot not in kept]
    return (
        instantiate(kind, kept, concept.span) if all(each.is_dispensable for each in lost) else None
    )
