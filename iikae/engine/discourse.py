"""Discourse memory: what earlier sentences of a text say about the next one."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Sequence

import attrs

from iikae.engine.procedures import Procedure
from iikae.engine.reading import Analysis
from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept, Filler, instantiate
from nlcs.concepts.meta import Var
from nlcs.concepts.ontology import Ontology
from ontology_data.layers.preferences import GENERAL

_RECENT_SENTENCES = 2
_TERM_CATEGORY = "n"
# The domains of pronouns that point back: the class of what they point to, and its number.
_ANAPHORS = {
    "*third-party": ("*nominal", "*singular"),
    "*third-parties": ("*nominal", "*plural"),
    "*male-person": ("*person", "*singular"),
    "*female-person": ("*person", "*singular"),
    "*physical-object": ("*object", None),
}
# What names a thing, as against what one sentence happens to say of it.
_IDENTIFYING = (
    "string",
    "modifier",
    "name",
    "number",
    "definiteness",
    "enclosure",
    "type",
    "member",
)


class Discourse:
    """The memory of one text: its domain, its terms, and the things that it has mentioned."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        # A term keeps the sense and the wording that it first had.
        self.senses: dict[str, str] = {}
        self.words: dict[str, str] = {}
        self._votes: Counter[str] = Counter()
        self._mentioned: set[str] = set()
        self._recent: deque[list[Concept]] = deque(maxlen=_RECENT_SENTENCES)
        self._subject: Concept | None = None
        self._procedure = Procedure(ontology)

    @property
    def domain(self) -> str:
        """The domain of most of the text."""
        return self._votes.most_common(1)[0][0] if self._votes else GENERAL

    def vote(self, domain: str, words: int) -> None:
        """Count one sentence's domain."""
        self._votes[domain] += words

    def note_words(self, words: Iterable[LexicalRule]) -> None:
        """Remember how the terms of a sentence were written."""
        for rule in filter(_is_term, words):
            self.words.setdefault(rule.concept, rule.word)

    def hear(self, analyses: Sequence[Analysis]) -> list[Analysis]:
        """The readings of the next sentence in their context. The best one is remembered."""
        heard = [attrs.evolve(each, concept=self._in_context(each.concept)) for each in analyses]
        best = heard[0]
        for rule, _ in best.interpretation.choices:
            if _is_term(rule):
                self.senses.setdefault(rule.word, rule.concept)
        things = _things(best.concept)
        self._recent.appendleft(things)
        self._mentioned.update(thing.concept_name for thing in things)
        self._subject = next(iter(best.concept.concepts("agent")), None)
        return heard

    def with_steps(self, analyses: Sequence[Analysis], is_numbered: bool) -> list[Analysis]:
        """The readings of the next sentence, marked if it is a step of a procedure."""
        marked = [
            attrs.evolve(each, concept=self._procedure.marked(each.concept, is_numbered))
            for each in analyses
        ]
        self._procedure.hear(marked[0].concept)
        return marked

    def _in_context(self, root: Concept) -> Concept:
        return self._with_subject(self._visit(root, None, "", root, {}))

    def _visit(
        self,
        node: Concept,
        parent: Concept | None,
        slot: str,
        root: Concept,
        done: dict[int, Concept],
    ) -> Concept:
        """A node in its context. Shared nodes stay shared."""
        if id(node) not in done:
            changed: dict[str, tuple[Filler, ...]] = {}
            for name, fillers in node.fillers.items():
                for position, filler in enumerate(fillers):
                    if isinstance(filler, Concept) and filler.span:
                        new = self._visit(filler, node, name, root, done)
                        if new is not filler:
                            so_far = changed.get(name, fillers)
                            changed[name] = (*so_far[:position], new, *so_far[position + 1 :])
            if isinstance(node, Var) and parent is not None:
                changed.update(self._resolve(node, parent, slot, root))
            elif node.concept_name in self._mentioned and self._is_known(node, slot):
                changed["definiteness"] = (self._instance("*definite"),)
            done[id(node)] = node.with_fillers(changed) if changed else node
        return done[id(node)]

    def _is_known(self, node: Concept, slot: str) -> bool:
        marked = node.fillers.keys() & {
            "number",
            "definiteness",
            "determiner",
            "quantity",
            "owner",
            "property",
        }
        return (
            _is_thing(node)
            and not marked
            and slot not in ("modifier", "")
            and not node.is_essential
        )

    def _resolve(
        self, pronoun: Var, parent: Concept, slot: str, root: Concept
    ) -> dict[str, tuple[Filler, ...]]:
        """The candidates of a pronoun as its range, and a lone one as its referent."""
        domain = pronoun.domain.concept_name if pronoun.domain else ""
        if domain not in _ANAPHORS or "determiner" in pronoun.fillers or not pronoun.span:
            return {}
        wanted, number = _ANAPHORS[domain]
        definition = parent.stands_for.slots.get(slot)
        sem = definition.sem if definition else ()
        sisters = [] if slot == "owner" else [child for _, child in parent.children()]
        earlier = [
            t
            for t in _things(root)
            if t.span and t.span < pronoun.span and not any(t is s for s in sisters)
        ]
        for group in (earlier, *self._recent):
            candidates = list(
                dict.fromkeys(
                    identity(t) for t in group if _agrees(t, wanted, number, domain) and t.fits(sem)
                )
            )
            if candidates:
                break
        narrowed = (
            [each for each in sem if isinstance(each, str)]
            if definition and definition.narrowed
            else []
        )
        found: dict[str, tuple[Filler, ...]] = {"range": tuple(candidates)}
        if number is None and narrowed:
            found["range"] = tuple(map(self._instance, narrowed))
        if len(candidates) == 1:
            found["referent"] = (candidates[0],)
        return found

    def _with_subject(self, clause: Concept) -> Concept:
        """A statement with no subject goes on about the person of the sentence before."""
        subject = self._subject
        if subject is None or not subject.is_a("*human") or not clause.is_a("*proposition"):
            return clause
        is_statement = any(mood.is_a("*declarative") for mood in clause.concepts("mood"))
        if (
            not is_statement
            or clause.is_open
            or clause.fillers.keys() & {"agent", "voice"}
            or not clause.is_a("*action")
        ):
            return clause
        same = subject if isinstance(subject, Var) else identity(subject)
        return clause.with_fillers({"agent": (instantiate(same.kind, same.fillers),)})

    def _instance(self, name: str) -> Concept:
        return instantiate(self.ontology[name].kind_for(), {})


def _is_term(rule: LexicalRule) -> bool:
    return rule.category == _TERM_CATEGORY and not rule.word.startswith("@")


def _is_thing(node: Concept) -> bool:
    return (
        node.span is not None
        and not node.is_open
        and node.is_a("*nominal")
        and not node.is_a("*time")
    )


def _things(root: Concept) -> list[Concept]:
    """The noun phrases of a sentence that a pronoun could stand for."""
    nodes = list(root.walk())
    parts = {
        id(part)
        for node in nodes
        for slot in ("modifier", "name", "quantity")
        for part in node.fillers.get(slot, ())
    }
    return [node for node in nodes if _is_thing(node) and id(node) not in parts]


def _agrees(thing: Concept, wanted: str, number: str | None, domain: str) -> bool:
    if number and any(not each.is_a(number) for each in thing.concepts("number")):
        return False
    if domain == "*third-party" and thing.is_a("*person"):
        return False
    return thing.is_a(wanted) or thing.is_a("*proper-name")


def identity(thing: Concept) -> Concept:
    """A thing without what was said of it, and without spans, which belong to another sentence."""

    def bare(filler: Filler) -> Filler:
        return identity(filler) if isinstance(filler, Concept) else filler

    kept = {
        slot: tuple(map(bare, each))
        for slot, each in thing.fillers.items()
        if slot in _IDENTIFYING or not any(isinstance(f, Concept) for f in each) or slot == "domain"
    }
    return instantiate(thing.kind, kept)
