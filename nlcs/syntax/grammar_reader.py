"""Read grammar files. `docs/grammar.md` describes the format."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import attrs

from nlcs.errors import NotationError, Origin
from nlcs.syntax.grammar import (
    Daughter,
    Form,
    Grammar,
    Link,
    Rule,
    Spelling,
    Test,
    is_lexical,
    symbol,
)

_ITEM = re.compile(r'(?:"[^"\s]+"|\{[^}]*\}|[^\s"{])+')
_CONSTITUENT = re.compile(
    r"""(?P<category>(?:"[^"]+"\|?)+|[A-Za-z][\w-]*)
        (?:\[(?P<form>[\w-]+)\])?
        (?:(?P<link>[:>=])(?P<function>[A-Z][\w-]*))?
        (?P<anchor>\^)?(?P<joins>&&?)?
        (?:\{(?P<features>[^}]*)\})?
        (?:/(?P<relations>[\w:|]+))?""",
    re.VERBOSE,
)
_FEATURE = re.compile(r"(?P<soft>~)?(?P<sign>[-+])?(?P<name>[A-Z][\w.-]*)(?:(?P<op>[!:?]?=)(\S+))?")
_COST = re.compile(r"@(-?[\d.]+)(!)?")
_CLASS = re.compile(r"<([a-z][a-z-]*)>")
_IDIOM = re.compile(
    r'idiom ([a-z][a-z-]*): +((?:"[^"\s]+"\|?)+)(?: +\{([^}]*)\})?(?: +@(-?[\d.]+))? *'
)
_ARROWS = {"->": (True, True), "=>": (True, False), "<=": (False, True)}
_LINKS = {":": Link.FILL, ">": Link.APPEND, "=": Link.MARK}
_NAME_LISTS = ("lexical", "fragments", "silent", "linking", "stylistic", "agreement", "inherited")
_COMMAS = {",": ",", ",?": "?", ",!": "!"}


def read_grammar(paths: Iterable[Path], folder: Path) -> Grammar:
    """Read the files of a grammar, named from `folder`. Generation tries rules in this order."""
    reader = _Reader()
    for path in paths:
        for line, origin in _statements(path, folder):
            reader.read(line, origin)
    reader.check()
    return reader.grammar


def _statements(path: Path, folder: Path, may_include: bool = True) -> Iterator[tuple[str, Origin]]:
    """The lines of a file, with those of a file that it includes in their place."""
    name = path.relative_to(folder).as_posix()
    for number, line in _lines(path.read_text(encoding="utf-8")):
        origin = Origin(name, number)
        if may_include and line.startswith("include "):
            included = Path(os.path.normpath(path.parent / line.removeprefix("include ").strip()))
            if not included.is_file():
                raise NotationError(origin, f"there is no file {included.name} to include")
            yield from _statements(included, folder, may_include=False)
        else:
            yield line, origin


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Logical lines: an indented line continues the one before."""
    for match in re.finditer(r"^[^\s;].*(?:\n[ \t]+\S.*)*", text, re.MULTILINE):
        yield text.count("\n", 0, match.start()) + 1, match[0].replace("\n", " ")


class _Idiom(NamedTuple):
    """A set phrase: its spellings as a literal, and what it adds to each rule of its type."""

    literal: str
    features: str
    cost: float
    example: str
    origin: Origin


class _Reader:
    def __init__(self) -> None:
        self.grammar = Grammar()
        self.variables: dict[str, list[str]] = {}
        self.idioms: dict[str, list[_Idiom]] = {}
        self.origin = Origin("", 0)
        self._daughters: dict[Daughter, Daughter] = {}

    def read(self, line: str, origin: Origin) -> None:
        self.origin = origin
        text, _, example = line.partition(" ; ")
        keyword, *items = text.split() if text.startswith("words ") else _ITEM.findall(text)
        if items and items[0] in _ARROWS:
            self._rules(keyword, items, example.strip())
        elif keyword == "class":
            self._class(*text.split()[1:])
        elif keyword == "idiom":
            self._idiom(text, example.strip())
        elif keyword == "vary":
            self.variables[items[0].rstrip(":")] = items[1:]
        elif keyword == "form":
            self.grammar.forms[items[0].rstrip(":")] = Form(items[1], tuple(items[2:]))
        elif keyword in ("clitics", "overshoot", "savings"):
            setattr(self.grammar, keyword, float(items[0]))
        elif keyword == "unmarked":
            self.grammar.unmarked.update(item.partition("=")[::2] for item in items)
        elif keyword in _NAME_LISTS:
            getattr(self.grammar, keyword).extend(items)
        elif keyword == "words":
            heading, _, words = text.partition(":")
            _, category, *tags = heading.split()
            self._words(category, words.split())
            self.grammar.tags.setdefault(category, tuple(tags))
        else:
            raise NotationError(origin, f"expected a rule or a declaration, not {keyword}")

    def check(self) -> None:
        mothers = {rule.mother for rule in self.grammar.rules}
        for rule in self.grammar.rules:
            for daughter in rule.daughters:
                if not is_lexical(daughter.category) and daughter.symbol not in mothers:
                    raise NotationError(rule.origin, f"no rule makes {daughter.symbol}")
                grammatical = daughter.link in (Link.WORD, Link.MARK)
                if grammatical and daughter.category not in self.grammar.words:
                    raise NotationError(rule.origin, f"{daughter.symbol} has no link to its mother")

    def _words(self, category: str, items: list[str]) -> None:
        table = self.grammar.words.setdefault(category, {})
        for item in items:
            value, _, spellings = item.partition("=") if "=" in item[1:] else ("", "", item)
            choices = [_spelling(each) for each in spellings.split("|")]
            table.setdefault(value.replace("_", " ") or choices[0].text, []).extend(choices)

    def _class(self, heading: str = "", *words: str) -> None:
        name = heading.removesuffix(":")
        if not words or name == heading or not _CLASS.fullmatch(f"<{name}>"):
            raise NotationError(self.origin, "expected class NAME: WORD…")
        if name in self.grammar.classes:
            raise NotationError(self.origin, f"the class <{name}> is already defined")
        self.grammar.classes[name] = self._members(words)

    def _members(self, items: Iterable[str]) -> frozenset[str]:
        """The words that some items stand for. Each is a word, or a class in angle brackets."""
        members: set[str] = set()
        for item in items:
            named = _CLASS.fullmatch(item)
            if named and named[1] not in self.grammar.classes:
                raise NotationError(self.origin, f"no class is called {item}")
            members.update(self.grammar.classes[named[1]] if named else [item.replace("_", " ")])
        return frozenset(members)

    def _idiom(self, text: str, example: str) -> None:
        row = _IDIOM.fullmatch(text)
        if row is None:
            raise NotationError(self.origin, 'expected idiom TYPE: "PHRASE" {FEATURES} @COST')
        idiom = _Idiom(row[2], row[3] or "", float(row[4] or 0), example, self.origin)
        self.idioms.setdefault(row[1], []).append(idiom)

    def _rules(self, mother: str, items: list[str], example: str) -> None:
        """A rule, or one for each idiom of the type that a daughter names."""
        named = next(filter(None, map(_CLASS.match, items)), None)
        if named is None:
            self._rule(mother, items, example)
            return
        if named[1] not in self.idioms:
            raise NotationError(self.origin, f"no idiom is of the type {named[0]}")
        category, _, features = mother.removesuffix("}").partition("{")
        for idiom in self.idioms[named[1]]:
            self.origin = idiom.origin
            filled = [item.replace(named[0], idiom.literal) for item in items]
            top = f"{category}{{{features} {idiom.features}}}"
            self._rule(top, filled, idiom.example, idiom.cost)

    def _rule(self, mother: str, items: list[str], example: str, extra: float = 0.0) -> None:
        parses, generates = _ARROWS[items.pop(0)]
        cost = _COST.fullmatch(items[-1])
        top = self._match(mother)
        daughters, comma = [], ""
        for item in items[: -1 if cost else None]:
            if item not in _COMMAS:
                daughters.append(self._daughter(item, comma))
            comma = _COMMAS.get(item, "")
        if len(daughters) == 1 and daughters[0].link is not Link.WORD:
            daughters[0] = attrs.evolve(daughters[0], anchor=True)
        if sum(daughter.anchor for daughter in daughters) != 1:
            raise NotationError(self.origin, "exactly one daughter needs ^")
        features = [self._feature(each) for each in (top["features"] or "").split()]
        forms = [top["form"], *(daughter.form for daughter in daughters)]
        used = [name for name in self.variables if name in forms]
        for values in itertools.product(*(self.variables[name] for name in used)):
            bound = dict(zip(used, values, strict=True))
            rule = Rule(
                mother=symbol(top["category"], bound.get(top["form"], top["form"] or "")),
                daughters=tuple(self._in_form(d, bound.get(d.form, d.form)) for d in daughters),
                defines=tuple((f["name"], _value(f)) for f in features if f["op"] == "="),
                defaults=tuple((f["name"], _value(f)) for f in features if f["op"] == "?="),
                cost=extra + (float(cost[1]) if cost else 0.0),
                parses=parses,
                generates=generates,
                glue=bool(cost and cost[2]),
                origin=self.origin,
                example=example,
            )
            self.grammar.rules.append(rule)

    def _in_form(self, daughter: Daughter, form: str) -> Daughter:
        """Equal daughters are one object, which spares the engines most of their preparation."""
        if form != daughter.form:
            daughter = attrs.evolve(daughter, form=form)
        return self._daughters.setdefault(daughter, daughter)

    def _daughter(self, item: str, comma: str) -> Daughter:
        match = self._match(item)
        category = match["category"]
        if category.startswith('"') and category not in self.grammar.words:
            choices = [_spelling(each) for each in re.findall(r'"([^"]+)"', category)]
            self.grammar.words[category] = {choices[0].text: choices}
        tests, assigns = [], []
        for feature in map(self._feature, (match["features"] or "").split()):
            if feature["op"] == ":=":
                assigns.append((feature["name"], _value(feature)))
                continue
            values = self._members(feature[5].split("|") if feature["op"] else ())
            wanted = feature["op"] != "!=" and feature["sign"] != "-"
            tests.append(Test(feature["name"], values, wanted, bool(feature["soft"])))
        return Daughter(
            category=category,
            form=match["form"] or "",
            link=_LINKS.get(match["link"], Link.HEAD if match["anchor"] else Link.WORD),
            function=match["function"] or "",
            tests=tuple(tests),
            assigns=tuple(assigns),
            relations=tuple(match["relations"].split("|")) if match["relations"] else (),
            anchor=bool(match["anchor"]),
            joins=bool(match["joins"]),
            leans=match["joins"] == "&&",
            comma=comma,
        )

    def _match(self, item: str) -> re.Match[str]:
        match = _CONSTITUENT.fullmatch(item)
        if match is None:
            raise NotationError(self.origin, f"cannot read the constituent {item}")
        return match

    def _feature(self, item: str) -> re.Match[str]:
        match = _FEATURE.fullmatch(item)
        if match is None:
            raise NotationError(self.origin, f"cannot read the feature {item}")
        return match


def _value(feature: re.Match[str]) -> str:
    return feature[5].replace("_", " ")


def _spelling(text: str) -> Spelling:
    cost = re.search(r"(?<=.)@([\d.]+)$", text)
    word = text[: cost.start()] if cost else text
    return Spelling(word.replace("_", " "), float(cost[1]) if cost else 0.0)
