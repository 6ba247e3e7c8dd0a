"""Feature structures to concepts."""

from __future__ import annotations

from typing import Final, NamedTuple

from mapping_rules.restrictions import Restrictions
from mapping_rules.rules import LexicalRule, SlotMap, matches
from mapping_rules.ruleset import RuleSet
from mapping_rules.senses import Sense
from nlcs.concepts.concept import Concept, Filler
from nlcs.concepts.instances import instantiate
from nlcs.concepts.kinds import Slot
from nlcs.concepts.ontology import Ontology
from nlcs.errors import Origin
from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import STRING, UNKNOWN
from nlcs.syntax.tokens import Span

# The slot for a dependent that no frame has a place for, so that it is not lost.
RELATED: Final = "related"


class Choice(NamedTuple):
    """The rule that read one word."""

    rule: LexicalRule
    span: Span | None


class Interpretation:
    """Builds the concepts of chosen senses, and records how."""

    def __init__(self, rules: RuleSet, ontology: Ontology, restrictions: Restrictions) -> None:
        self.rules, self.ontology, self.restrictions = rules, ontology, restrictions
        self.choices: list[Choice] = []
        self.origins: list[Origin] = []
        self.doubts: list[str] = []
        self._built: dict[Sense, Concept] = {}

    @property
    def senses(self) -> list[Sense]:
        """The senses that have been built, each once."""
        return list(self._built)

    def concept(self, sense: Sense, link: SlotMap | None = None) -> Concept:
        """The concept of a sense. `link` has already read the markers in its pattern."""
        if sense in self._built:
            return self._built[sense]
        structure, rule = sense.structure, sense.rule
        word = structure.atom(STRING) or structure.atom(ROOT)
        self.choices.append(Choice(rule, structure.span))
        if rule.word == UNKNOWN:
            self.doubts.append(f'unknown word "{word}"')
        fillers = {k: v for k, v in sense.head.fillers.items() if k != "member"}
        for name, value in structure.features.items():
            is_unread = isinstance(value, str) and self._is_unread(sense, link, name, value)
            if is_unread and not self._read_atom(sense, name, str(value), fillers):
                self.doubts.append(f'no meaning for "{value}" on "{word}"')
        for below, child, _ in sense.placements:
            slot = below.slot if below else RELATED
            fillers[slot] = fillers.get(slot, ()) + (self.concept(child, below),)
            if below is None:
                other = child.structure.atom(STRING) or child.structure.atom(ROOT)
                self.doubts.append(f'unclear how "{other}" relates to "{word}"')
            else:
                self.origins.append(below.origin)
        self._built[sense] = instantiate(sense.head.kind, fillers, structure.span)
        return self._built[sense]

    def _is_unread(self, sense: Sense, link: SlotMap | None, name: str, value: str) -> bool:
        """Whether a feature means something, and neither the word nor the link has read it."""
        if name in sense.rule.features:
            return False
        if link is not None and not link.keeps and link.pattern.get(name) == value:
            return False
        index = self.rules.index
        return name in index.meaningful or name in index.lexical or bool(sense.frame.reading(name))

    def _read_atom(
        self, sense: Sense, name: str, value: str, fillers: dict[str, tuple[Filler, ...]]
    ) -> bool:
        head = sense.head
        for link in sense.frame.reading(name):
            slot = head.kind.slots.get(link.slot) or head.stands_for.slots.get(link.slot)
            if slot is None or (link.slot in fillers and not slot.many):
                continue
            filler = slot.literal(value) if slot.literal else self._value(sense, link, slot, value)
            if filler is not None:
                fillers[link.slot] = fillers.get(link.slot, ()) + (filler,)
                self.origins.append(link.origin)
                return True
        return False

    def _value(self, sense: Sense, link: SlotMap, slot: Slot, value: str) -> Concept | None:
        for rule in self.rules.index.by_value.get(value) or []:
            if rule.feature in ("", link.function) and matches(rule.host, sense.structure.features):
                filler = instantiate(self.ontology.kind(rule.concept), {})
                if filler.fits(slot.sem) and self.restrictions.allows(link.sem, filler):
                    self.origins.append(rule.origin)
                    return filler
        return None
