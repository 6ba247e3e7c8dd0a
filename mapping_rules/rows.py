"""Lexicon rows: lexical rules in one line each, as a mapping class and a few options."""

from __future__ import annotations

from dataclasses import replace

from mapping_rules.reader import inherit
from mapping_rules.rules import LexicalRule, SlotMap
from mapping_rules.ruleset import RuleSet
from nlcs.errors import NotationError, Origin
from nlcs.syntax.features import ROOT

RARE = 2.0
_ADJUNCT, _MARKER = "PPADJUNCT", "PREP"
_ARGUMENTS = ("SUBJ", "SUBJ2", "OBJ", "OBJ2", "PRED")
_LATER_MARKER = 0.1
_DISPLACED = 0.7
# A rare sense is nearly usual where its own marker or predicative is there: "count on".
_TELLING = 0.4 - RARE
# A sense that names the place of its object is less likely without one: "stand up for".
_NO_THEME = 0.6
# A `bound` idiom is no idiom without its object: "look good on".
_NO_IDIOM = 6.0


class RowReader:
    """Turns options such as `vt :goal=into PRT=off` into rules. Equal options share their maps."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._templates: dict[str, LexicalRule] = {}

    def rule(self, concept: str, word: str, options: str, origin: Origin) -> LexicalRule:
        """The rule of one row."""
        template = self._templates.get(options)
        if template is None:
            template = self._templates[options] = self._template(options, origin)
        return template.for_word(concept, word, origin)

    def _template(self, options: str, origin: Origin) -> LexicalRule:
        rule = LexicalRule("", "", origin)
        words = options.split()
        for option in words:
            if option not in self.rules.classes:
                rule = self._option(rule, option, origin)
        if "rare" in words:
            guarded = any(each.prefer or each.slot == "state" for each in rule.maps)
            rule = rule.replace(maps=tuple(map(_telling, rule.maps)), guarded=guarded)
        claimed = {each.slot for each in rule.maps} | {
            e.function for e in rule.maps if e.function in _ARGUMENTS
        }
        for name in reversed([word for word in words if word in self.rules.classes]):
            parent = self.rules.classes[name]
            if claimed:
                maps = [
                    m.dearer(_DISPLACED) if {m.slot, m.function} & claimed and not m.sem else m
                    for m in parent.maps
                ]
                parent = parent.replace(maps=tuple(maps))
            rule = inherit(rule, parent)
        if not rule.category:
            raise NotationError(origin, f"no word class in: {options}")
        return rule

    def _option(self, rule: LexicalRule, option: str, origin: Origin) -> LexicalRule:
        name, _, value = option.partition("=")
        value = value.replace("_", " ")
        if option == "rare":
            return rule.replace(read_cost=None if rule.read_cost is None else rule.read_cost + RARE)
        if option == "read":
            return rule.replace(say_cost=None)
        if option == "say":
            return rule.replace(read_cost=None)
        if option == "bound":
            maps = (
                replace(each, absent=_NO_IDIOM) if each.slot == "theme" else each
                for each in rule.maps
            )
            return rule.replace(maps=tuple(maps))
        if option == "learned":
            return rule.replace(learned=True)
        if option == "gloss":
            return rule.replace(gloss=True)
        if option.startswith("@"):
            return rule.replace(domain=option[1:])
        if name.startswith(":") and value.startswith("*"):
            return rule.replace(constants={**rule.constants, name[1:]: value})
        if name.startswith(":") and value:
            return rule.replace(maps=(*rule.maps, *self._maps(name[1:], value, origin)))
        if name in _ARGUMENTS and value:
            dummy = SlotMap("", name, origin, {ROOT: value}, required=True)
            return rule.replace(maps=(*rule.maps, dummy))
        if name.isupper() and value:
            return rule.replace(features={**rule.features, name: value})
        raise NotationError(origin, f"unknown option or word class {option}")

    def _maps(self, slot: str, places: str, origin: Origin) -> list[SlotMap]:
        places, _, suits = places.partition("/")
        prefer = tuple(suits.split(",")) if suits else ()
        maps = []
        for rank, place in enumerate(places.split(",")):
            # A language may name a place after its particle, as a mapping class with one map.
            named = self.rules.classes.get(f"={place}")
            function = (
                named.maps[0].function if named else place if place in _ARGUMENTS else _ADJUNCT
            )
            pattern = {_MARKER: place} if function == _ADJUNCT else {}
            cost = rank * _LATER_MARKER - (0.6 if pattern else 0.0)
            absent = _NO_THEME if slot == "theme" else 0.0
            maps.append(
                SlotMap(slot, function, origin, pattern, prefer=prefer, cost=cost, absent=absent)
            )
        return maps


def _telling(slot_map: SlotMap) -> SlotMap:
    marked = slot_map.function in (_ADJUNCT, "PRED") and not slot_map.prefer
    return slot_map.dearer(_TELLING) if marked else slot_map
