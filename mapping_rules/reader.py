"""Read `emap`, `jmap` and their companions. `docs/rule-files.md` describes the format."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from mapping_rules.rules import (
    Alternation,
    Atoms,
    DerivedForm,
    LexicalRule,
    Resolution,
    SlotMap,
    ValueRule,
)
from mapping_rules.ruleset import RuleSet
from nlcs.concepts.definitions import read_class_name
from nlcs.concepts.forms import Form, Symbol, read_features, read_number
from nlcs.concepts.notation import slot_name
from nlcs.errors import NotationError, Origin
from nlcs.syntax.features import CAT, MEMBER
from nlcs.syntax.morphology import STRING

_LEXICAL = ("<=l=>", "<=1=>")
FUNCTIONAL = "<=f=>"
_LINKS = ("=syn", "=arg", "=darg")
_MOST_VARIANTS = 200
_HAS_VERB = ("*proposition",)

Citation = Callable[[str, Atoms], str]


class RuleReader:
    """Adds rules to a rule set. `citation` gives the lexicon's form of a word as written."""

    def __init__(self, rules: RuleSet, citation: Citation) -> None:
        self.rules, self.citation = rules, citation
        self.classes_used: list[Symbol] = []
        self._structural: dict[str, int] = {}
        self._values = 0

    def read(self, form: Form, directive: str) -> None:
        """Read one form. `directive` is what follows `emap` or `jmap` in its first word."""
        readers = {
            "": self._mapping,
            "-class": self._class,
            "-values": self._value_table,
            "-voice": self._alternation,
            "-open": self._open,
            "-derive": self._derive,
            "-declare": self._declare,
        }
        if directive not in readers:
            raise NotationError(form.origin, f"unknown kind of rule {form[0]}")
        readers[directive](form)

    def _mapping(self, form: Form) -> None:
        concept = self._class_name(form.symbol(1, "a class name"))
        arrow = form.symbol(2, "<=l=>, <=v=>, <=s=> or <=f=>")
        if arrow in (*_LEXICAL, FUNCTIONAL):
            word = str(form.symbol(3, "a word"))
            written = self._body(LexicalRule(concept, word, form.origin), form[4:])
            if any(item[:2] == ["head", "=filler"] for item in form[4:]):
                # Only the noun of a verb can stand in for that verb.
                maps = [
                    replace(m, sem=m.sem or _HAS_VERB) if m.required else m for m in written.maps
                ]
                written = written.replace(maps=tuple(maps))
            for rule in self._lexical(written):
                self.rules.lexical.add(rule)
        elif arrow == "<=v=>":
            feature = form.form(4, "a feature").symbol(0, "a feature").upper() if form[4:] else ""
            hosts = _variants(form.form(5, "features")) if form[5:] else [{}]
            for host in hosts:
                self._value(
                    ValueRule(concept, str(form.symbol(3, "a value")), form.origin, feature, host)
                )
        elif arrow == "<=s=>":
            maps = [each for line in form.forms(3, "a slot mapping") for each in self._maps(line)]
            old, cut = self.rules.structural.get(concept, []), self._structural.get(concept, 0)
            self.rules.structural[concept] = [*old[:cut], *maps, *old[cut:]]
            self._structural[concept] = cut + len(maps)
        else:
            raise NotationError(arrow.origin, f"expected <=l=>, <=v=>, <=s=> or <=f=>, not {arrow}")

    def _lexical(self, rule: LexicalRule) -> Iterator[LexicalRule]:
        """A rule as the lexicon holds it: one for each choice among its required arguments."""
        rule = rule.replace(word=self.citation(rule.word, rule.features))
        if rule.word.startswith("@") and not rule.category:
            # The paper leaves out the category of a gap or an unknown word.
            below = [each for layer in self.rules.lower_layers for each in layer.by_word(rule.word)]
            rule = rule.replace(features=below[0].features if below else {})
        choices: dict[Origin, list[SlotMap]] = {}
        for link in rule.maps:
            if link.required or link.function == STRING:
                choices.setdefault(link.origin, []).append(replace(link, required=True))
        optional = [link for link in rule.maps if link.origin not in choices]
        for required in itertools.islice(itertools.product(*choices.values()), _MOST_VARIANTS):
            yield rule.replace(maps=(*required, *optional)) if required else rule

    def _value(self, rule: ValueRule) -> None:
        self.rules.values.insert(self._values, rule)
        self._values += 1

    def _value_table(self, form: Form) -> None:
        feature = form.symbol(1, "a feature").upper()
        for row in form.forms(2, "a class with its values"):
            concept = self._class_name(row.symbol(0, "a class name"))
            for value in row.symbols(1, "a value"):
                self._value(ValueRule(concept, str(value), row.origin, feature))

    def _class(self, form: Form) -> None:
        name = form.symbol(1, "a name for the mapping class")
        self.rules.classes[str(name)] = self._body(LexicalRule("", "", form.origin), form[2:])

    def _alternation(self, form: Form) -> None:
        feature, value = form.symbol(1, "a feature"), form.symbol(2, "a value")
        moves, adds = [], []
        for line in form.forms(3, "a function and where it goes"):
            if len(line) > 1 and line[1] == "=syn":
                adds += self._maps(line)
            else:
                source = line.symbol(0, "a function").upper()
                moves += [
                    (source, each)
                    for each in self._targets(SlotMap("", "", line.origin), line[1:], line)
                ]
        self.rules.alternations.append(
            Alternation(feature.upper(), str(value), tuple(moves), tuple(adds))
        )

    def _open(self, form: Form) -> None:
        self.rules.open[str(form.symbol(1, "a function"))] = [
            Resolution(
                str(line.symbol(0, "a function or a slot")),
                read_number(line.symbol(1, "a cost")),
                tuple(map(self._class_name, line.symbols(2, "a class name"))),
            )
            for line in form.forms(2, "a function and its cost")
        ]

    def _derive(self, form: Form) -> None:
        category, stem, suffix, new = (
            str(form.symbol(n, "a category or an affix")) for n in range(1, 5)
        )
        template = self._body(LexicalRule("", "", form.origin), form[5:])
        self.rules.derived.append(DerivedForm(category, suffix, new, template, stem))

    def _declare(self, form: Form) -> None:
        what = form.symbol(1, "what to declare")
        if what == "roles":
            for pair in form.forms(2, "a category and a role"):
                role = self._class_name(pair.symbol(1, "a role"))
                self.rules.roles[str(pair.symbol(0, "a category"))] = role
        elif what in ("lexical", "conditions", "lists", "shared", "spread", "unmarked"):
            self.rules.declared[what] += map(str, form.symbols(2, "a name"))
        else:
            raise NotationError(what.origin, f"cannot declare {what}")

    def _body(self, rule: LexicalRule, items: Sequence[Form | Symbol]) -> LexicalRule:
        for item in items:
            if isinstance(item, Symbol):
                if item not in self.rules.classes:
                    raise NotationError(item.origin, f"unknown mapping class {item}")
                rule = inherit(rule, self.rules.classes[item])
            elif all(isinstance(part, Form) for part in item):
                rule = rule.replace(features={**rule.features, **_variants(item)[0]})
            elif item[0] in ("read", "say"):
                value = item.symbol(1, "a cost or never")
                cost: Any = None if value == "never" else read_number(value)
                rule = rule.replace(**{f"{item[0]}_cost": cost})
            elif item[0] == "without":
                forbids = map(slot_name, item.symbols(1, "a slot name"))
                rule = rule.replace(forbids=(*rule.forbids, *forbids))
            elif item[0] == "head":
                continue  # what a function evaluates to is a paraphrase rule
            elif len(item) > 1 and item[1] == "=sem":
                rule = self._constant(rule, item)
            else:
                rule = rule.replace(maps=(*rule.maps, *self._maps(item)))
        # The paper repeats a subcategorized preposition on the verb, where no parse has it.
        repeated = {pair for each in rule.maps for pair in each.pattern.items() if pair[0] != CAT}
        return rule.replace(features=dict(p for p in rule.features.items() if p not in repeated))

    def _constant(self, rule: LexicalRule, line: Form) -> LexicalRule:
        slot = slot_name(line.symbol(0, "a slot name"))
        value = self._class_name(line.form(2, "a class in parentheses").symbol(0, "a class name"))
        if slot == "role":
            return rule.replace(role=value)
        return rule.replace(constants={**rule.constants, slot: value})

    def _maps(self, line: Form) -> list[SlotMap]:
        link = line.symbol(1, " or ".join(_LINKS))
        if link not in _LINKS:
            raise NotationError(link.origin, f"expected =syn, =sem, =arg or =darg, not {link}")
        slot = line[0] if isinstance(line[0], Symbol) else line[0].symbol(0, "a slot name")
        facets: dict[str, Any] = {}
        for facet in line[0].forms(1, "(sem ...)") if isinstance(line[0], Form) else ():
            name = facet.symbol(0, "sem or prefer")
            if name not in ("sem", "prefer"):
                raise NotationError(name.origin, f"expected sem or prefer, not {name}")
            facets[str(name)] = tuple(map(self._class_name, facet.symbols(1, "a class name")))
        name_or_none = "" if link == "=darg" else slot_name(slot)
        template = SlotMap(name_or_none, "", line.origin, required=link != "=syn", **facets)
        return list(self._targets(template, line[2:], line))

    def _targets(
        self, template: SlotMap, items: Sequence[Form | Symbol], line: Form
    ) -> Iterator[SlotMap]:
        accessor = items[0] if items and items[0] in ("first", "rest") else None
        rest = items[1:] if accessor else items
        place, options = rest[0] if rest else None, rest[1:]
        if not isinstance(place, Form):
            raise NotationError(line.origin, "expected a function in parentheses, as in (OBJ)")
        function = MEMBER if accessor == "rest" else place.symbol(0, "a function").upper()
        template = _with_options(replace(template, function=function), options)
        for pattern in _variants(place.form(1, "features")) if place[1:] else [{}]:
            yield replace(template, pattern=pattern)

    def _class_name(self, symbol: Symbol) -> str:
        self.classes_used.append(symbol)
        return read_class_name(symbol)


def inherit(rule: LexicalRule, parent: LexicalRule) -> LexicalRule:
    """A rule with what a mapping class adds. The rule's own slot maps come first."""
    return rule.replace(
        features={**parent.features, **rule.features},
        maps=(*rule.maps, *parent.maps) if rule.maps else parent.maps,
        constants={**parent.constants, **rule.constants},
        forbids=(*rule.forbids, *parent.forbids),
        role=rule.role or parent.role,
    )


def _with_options(slot_map: SlotMap, options: Sequence[Form | Symbol]) -> SlotMap:
    for option in options:
        if option in ("read", "say"):
            slot_map = replace(slot_map, reads=option == "read", says=option == "say")
        elif option == "keep":
            slot_map = replace(slot_map, keeps=True)
        elif isinstance(option, Form) and option[:1] == ["host"]:
            slot_map = replace(slot_map, host=_variants(option.form(1, "features"))[0])
        elif isinstance(option, Form) and option[:1] in (["cost"], ["absent"]):
            number: Any = read_number(option.symbol(1, "a number"))
            slot_map = replace(slot_map, **{str(option[0]): number})
        else:
            raise NotationError(
                option.origin, "expected read, say, keep, (cost N), (absent N) or (host ...)"
            )
    return slot_map


def _variants(form: Form) -> list[Atoms]:
    """A pattern as plain atoms: one for each choice in its `*or*` values, in the order written."""
    choices, count = [], 1
    for (name, value), pair in zip(read_features(form).features.items(), form, strict=False):
        if isinstance(value, str):
            choices.append([(name, value)])
        elif isinstance(value, frozenset) and value:
            choices.append([(name, str(each)) for each in pair[1][1:]])
        else:
            raise NotationError(pair.origin, f"{name} needs an atom or (*or* ...) here")
        count *= len(choices[-1])
        if count > _MOST_VARIANTS:
            raise NotationError(form.origin, f"over {_MOST_VARIANTS} combinations of *or*")
    return [dict(pairs) for pairs in itertools.product(*choices)]
