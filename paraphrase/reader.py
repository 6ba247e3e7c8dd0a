"""Read `equiv`, `semi-equiv` and `defrelation`, and what a `<=f=>` rule evaluates to."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from nlcs.concepts.definitions import read_class_name
from nlcs.concepts.forms import Form, Symbol
from nlcs.concepts.notation import slot_name
from nlcs.errors import NotationError
from paraphrase.patterns import ROOT_VARIABLE, Pattern
from paraphrase.rules import Rule, RuleBook

KEYWORDS = ("equiv", "semi-equiv", "defrelation")
_VARIABLE = re.compile(r"\*[A-Z]\d*")
_NOUN, _VERB = "*nominal", "*predicate"
_LISTS = {"for": "languages", "domain": "domains", "in": "places"}


class RuleReader:
    """Adds rules to a book."""

    def __init__(self, book: RuleBook) -> None:
        self.book = book
        self.classes_used: list[Symbol] = []
        self.relations_used: list[Symbol] = []

    def read(self, form: Form, targets: tuple[str, ...] = ()) -> None:
        """Read one form. With `targets`, its rule is for those languages alone."""
        if form[0] == "defrelation":
            pairs = self.book.relations.setdefault(str(form.symbol(1, "a name")), [])
            for pair in form.forms(2, "a pair of classes"):
                pairs.append(
                    (self._class(pair.symbol(0, "a class")), self._class(pair.symbol(1, "a class")))
                )
            return
        named = len(form) > 1 and isinstance(form[1], Symbol)
        left, right = (self._pattern(form.form(n + named, "a pattern")) for n in (1, 2))
        rule = Rule(str(form[named]), left, right, form.origin, int(form[0] == "semi-equiv"))
        rule = replace(rule, languages=targets)
        options = form[3 + named :]
        rule = self._options(rule, options)
        self._add(rule, both_ways=not (rule.degree or rule.preferred or "one-way" in options))

    def read_function(self, form: Form, heads: Sequence[str]) -> None:
        """Make a light verb or an idiom equivalent to its value.

        `heads` are the concepts of its argument's word, for `(head =filler ...)`.
        """
        name = read_class_name(form.symbol(1, "a class name"))
        lines = [item for item in form[4:] if isinstance(item, Form) and len(item) == 3]
        head = next((line for line in lines if line[0] == "head"), None)
        if head is None or head[1] not in ("=filler", "=sem"):
            raise NotationError(
                form.origin, "a function needs (head =filler ...) or (head =sem ...)"
            )
        value = head.form(2, "the head in parentheses")
        constants = [
            (slot_name(line.symbol(0, "a slot")), (self._pattern(line.form(2, "a class")),))
            for line in lines
            if line[1] == "=sem" and line is not head and line[0] != "role"
        ]
        if head[1] == "=sem":
            renamed = [
                [slot_name(s) for s in pair.symbols(0, "a slot")]
                for pair in value.forms(1, "two slots")
            ]
            if any(len(pair) != 2 for pair in renamed):
                raise NotationError(value.origin, "expected (:new-slot :old-slot)")
            fillers = [(Pattern(f"*X{n}"),) for n in range(len(renamed))]
            old = [(pair[1], filler) for pair, filler in zip(renamed, fillers, strict=True)]
            new = [(pair[0], filler) for pair, filler in zip(renamed, fillers, strict=True)]
            result = self._class(value.symbol(0, "a class name"))
            left = Pattern(None, (name,), (*old, *constants))
            self._add(
                Rule(name, left, Pattern(None, (result,), (*new, *constants)), form.origin), True
            )
            return
        slot = slot_name(value.symbol(0, "a slot name"))
        for concept in heads:
            for left, right in _light_verb(name, slot, concept):
                self._add(Rule(name, left, right, form.origin), both_ways=False)

    def _add(self, rule: Rule, both_ways: bool) -> None:
        sides = [(rule.left, rule.right), (rule.right, rule.left)]
        for left, right in sides if both_ways else sides[:1]:
            bound = {each.variable for each in left.walk()}
            bound.update(name for condition in rule.conditions for name in condition[1:])
            free = [
                each.variable
                for each in right.walk()
                if each.variable and each.variable not in bound
            ]
            if free:
                raise NotationError(
                    rule.origin, f"{free[0]} is on one side only; add one-way if that is meant"
                )
            if left.variable is None:
                left = replace(left, variable=ROOT_VARIABLE)
            # Slots of the root that the rule does not name go to the new root.
            if all(each.variable != left.variable for each in right.walk()):
                right = replace(right, carries=left.variable)
            self.book.add(replace(rule, left=left, right=right))

    def _options(self, rule: Rule, options: Sequence[Form | Symbol]) -> Rule:
        changes: dict[str, Any] = {}
        for option in options:
            if option in ("prefer", "safe", "listed"):
                changes["preferred" if option == "prefer" else str(option)] = True
            elif isinstance(option, Form) and option.symbol(0, "an option") in _LISTS:
                changes[_LISTS[str(option[0])]] = tuple(map(slot_name, option.symbols(1, "a name")))
            elif isinstance(option, Form) and option[0] == "such-that":
                conditions = option.forms(1, "a relation and two variables")
                self.relations_used += [each.symbol(0, "a relation") for each in conditions]
                changes["conditions"] = tuple(
                    tuple(str(each.symbol(n, "a relation and two variables")) for n in range(3))
                    for each in conditions
                )
            elif option != "one-way":
                raise NotationError(
                    option.origin,
                    "expected prefer, safe, listed, one-way, for, in, domain or such-that",
                )
        return replace(rule, **changes)

    def _pattern(self, item: Form | Symbol) -> Pattern:
        if isinstance(item, Symbol) and (item.quoted or re.fullmatch("[0-9]{1,18}", item)):
            return Pattern(literal=str(item) if item.quoted else int(item))
        head = item if isinstance(item, Symbol) else item.symbol(0, "a class or a variable")
        first, _, constraint = head.partition("/")
        variable = first if _VARIABLE.fullmatch(first) else None
        names = constraint.split("|") if constraint else [] if variable else first.split("|")
        slots, role = [], None
        for line in [] if isinstance(item, Symbol) else item.forms(1, "a slot"):
            name = line.symbol(0, "a slot name").removeprefix(":")
            fillers = [each for each in line[1:] if each != "none"]
            if len(fillers) == 1 and isinstance(fillers[0], Form) and fillers[0][:1] == ["value"]:
                fillers = fillers[0][1:]
            patterns = tuple(map(self._pattern, fillers))
            if name == "role" and patterns and patterns[0].classes:
                role = patterns[0].classes[0]
            else:
                slots.append((name if len(name) == 1 else name.lower(), patterns))
        return Pattern(
            variable, tuple(self._class(_at(name, head)) for name in names), tuple(slots), role
        )

    def _class(self, symbol: Symbol) -> str:
        self.classes_used.append(symbol)
        return read_class_name(symbol)


def _light_verb(name: str, slot: str, concept: str) -> Iterator[tuple[Pattern, Pattern]]:
    """From a light verb with a noun to the noun's own verb, and back."""

    def holding(noun: Pattern) -> Pattern:
        return Pattern(None, (name,), ((slot, (noun,)),))

    filler = (Pattern("*X"),)
    for before, after in (((("property", filler),), (("manner", filler),)), ((), ())):
        yield holding(Pattern("*Y", (concept,), before, _NOUN)), Pattern("*Y", (), after, _VERB)
    for moved in (((slot, filler),), ((slot, ()),)):
        yield (
            Pattern(None, (concept,), moved, _VERB),
            holding(Pattern(None, (concept,), moved, _NOUN)),
        )


def _at(text: str, place: Symbol) -> Symbol:
    symbol = Symbol(text)
    symbol.origin, symbol.quoted = place.origin, False
    return symbol
