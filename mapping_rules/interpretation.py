"""Feature structures to concepts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import attrs

from mapping_rules.restrictions import Restrictions
from mapping_rules.rules import LexicalRule, SlotMap, ValueRule, matches
from mapping_rules.ruleset import RuleSet
from mapping_rules.senses import Sense
from nlcs.concept import Concept, Filler, instantiate
from nlcs.errors import Origin
from nlcs.features import ROOT
from nlcs.kinds import Slot
from nlcs.morphology import STRING, UNKNOWN
from nlcs.ontology import Ontology
from nlcs.tokens import Span

# The slot for a dependent that no frame has a place for, so that it is not lost.
RELATED = "related"


class Choice(NamedTuple):
    """The rule that read one word."""

    rule: LexicalRule
    span: Span | None


@attrs.define
class Interpretation:
    """Builds the concepts of chosen senses, and records how."""

    rules: RuleSet
    ontology: Ontology
    restrictions: Restrictions
    choices: list[Choice] = attrs.Factory(list)
    origins: list[Origin] = attrs.Factory(list)
    doubts: list[str] = attrs.Factory(list)
    _built: dict[Sense, Concept] = attrs.Factory(dict)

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
        for name, value in self._atoms(sense, link):
            if not self._read_atom(sense, name, value, fillers):
                self.doubts.append(f'no meaning for "{value}" on "{word}"')
        for below, child, _ in sense.placements:
            slot = below.slot if below else RELATED
            fillers[slot] = (*fillers.get(slot, ()), self.concept(child, below))
            if below is None:
                other = child.structure.atom(STRING) or child.structure.atom(ROOT)
                self.doubts.append(f'unclear how "{other}" relates to "{word}"')
            else:
                self.origins.append(below.origin)
        self._built[sense] = instantiate(sense.head.kind, fillers, structure.span)
        return self._built[sense]

    def _atoms(self, sense: Sense, link: SlotMap | None) -> Iterator[tuple[str, str]]:
        """The features that mean something, and that neither the word nor the link has read."""
        rules, frame = self.rules, sense.frame
        for name, value in sense.structure.features.items():
            read = name in sense.rule.features or (
                link and not link.keeps and link.pattern.get(name) == value
            )
            means = (
                name in rules.meaningful
                or name in frame.by_function
                or name in rules.declared["lexical"]
            )
            if isinstance(value, str) and means and not read:
                yield name, value

    def _read_atom(
        self, sense: Sense, name: str, value: str, fillers: dict[str, tuple[Filler, ...]]
    ) -> bool:
        head = sense.head
        for link in sense.frame.by_function.get(name, ()):
            slot = head.kind.slots.get(link.slot) or head.stands_for.slots.get(link.slot)
            if slot is None or (link.slot in fillers and not slot.many):
                continue
            filler = slot.literal(value) if slot.literal else self._value(sense, link, slot, value)
            if filler is not None:
                fillers[link.slot] = (*fillers.get(link.slot, ()), filler)
                self.origins.append(link.origin)
                return True
        return False

    def _value(self, sense: Sense, link: SlotMap, slot: Slot, value: str) -> Concept | None:
        rule: ValueRule
        for rule in self.rules.by_value.get(value, ()):
            if rule.feature in ("", link.function) and matches(rule.host, sense.structure.features):
                filler = instantiate(self.ontology[rule.concept].kind_for(), {})
                if filler.fits(slot.sem) and self.restrictions.allows(link.sem, filler):
                    self.origins.append(rule.origin)
                    return filler
        return None
