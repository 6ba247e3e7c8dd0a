"""MessageFormat patterns as messages: whole sentences, in the target's plural categories."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping

import attrs

from iikae.formats.catalogs.icu_syntax import (
    CHOICE,
    Argument,
    Branch,
    Choice,
    Count,
    Parts,
    Quoted,
    parse_pattern,
)
from iikae.formats.catalogs.locales import CATEGORIES, plural_categories
from iikae.formats.catalogs.messages import Message, MessageReader, is_unchanged
from iikae.formats.model import Inline, Position, Segment, Targets
from iikae.formats.stand_ins import STAND_IN, StandIns

MAX_VARIANTS = 64
_APART = "translated apart from the words in its plural or select"
# These two mark what goes between apostrophes, until the apostrophes of the text are doubled.
_OPEN, _CLOSE = "\ufdd0", "\ufdd1"
_WITHIN = f"{_OPEN}[^{_CLOSE}]*{_CLOSE}"
_AMBIGUOUS = re.compile(rf"{_WITHIN}|''+|'(?={_OPEN}|{STAND_IN.pattern}|\Z)")


def has_choice(text: str) -> bool:
    """Whether a text has the start of a plural or a select."""
    return CHOICE.search(text) is not None


def read(
    text: str, reader: MessageReader, place: Position, codes: Mapping[str, Inline]
) -> Message | None:
    """A pattern as a message, or None if the text is not one."""
    java = reader.quoting == "java" and not has_choice(text)
    parts = None if _OPEN in text or _CLOSE in text else parse_pattern(text, java)
    if parts is None:
        return None
    if _can_lift(parts):
        parts = _lifted(parts)
    context = _Context(text, reader, Position(place.line), codes, java or "''" in text)
    return _Whole(text, _Pattern(parts, context, ""))


def _choices(parts: Parts) -> Iterator[Choice]:
    for part in parts:
        if isinstance(part, Choice):
            yield part
            for branch in part.branches:
                yield from _choices(branch.parts)


def _variants(parts: Parts) -> int:
    choices = (part for part in parts if isinstance(part, Choice))
    return math.prod(sum(_variants(branch.parts) for branch in each.branches) for each in choices)


def _can_lift(parts: Parts) -> bool:
    """With an offset, `#` has no equivalent under another choice."""
    choices = list(_choices(parts))
    has_offset = len(choices) > 1 and any(each.has_offset for each in choices)
    return not has_offset and len(choices) <= MAX_VARIANTS and _variants(parts) <= MAX_VARIANTS


def _lifted(parts: Parts) -> Parts:
    """The same pattern with its choices outermost, so that each branch is a whole sentence."""
    for number, part in enumerate(parts):
        if isinstance(part, Choice):
            before, after = parts[:number], parts[number + 1 :]
            if all(isinstance(each, str) and each.isspace() for each in (*before, *after)):
                return (*before, _around(part, (), ()), *after)
            return (_around(part, before, after),)
    return parts


def _around(choice: Choice, before: Parts, after: Parts) -> Choice:
    branches = (b._replace(parts=_lifted((*before, *b.parts, *after))) for b in choice.branches)
    return choice._replace(branches=tuple(branches))


@attrs.frozen(eq=False)
class _Context:
    """What the patterns of a message share. If it `doubles`, each apostrophe is written twice."""

    text: str
    reader: MessageReader
    place: Position
    codes: Mapping[str, Inline]
    doubles: bool


class _Pattern:
    """A message or a branch. `plural` names the argument that `#` stands for in it."""

    def __init__(self, parts: Parts, context: _Context, plural: str) -> None:
        self._context, self._plural = context, plural
        self._items: StandIns[Quoted | Argument | Count | _Cases] = StandIns(context.text)
        text = "".join(
            part
            if isinstance(part, str)
            else self._items.add(_Cases(part, context) if isinstance(part, Choice) else part)
            for part in parts
        )
        self.choices = [each for each in self._items.values() if isinstance(each, _Cases)]
        reader = context.reader
        if self.choices:
            syntax = attrs.evolve(reader.syntax, review=lambda _: [_APART])
            reader = attrs.evolve(reader, syntax=syntax)
        codes = {character: _atom(item) for character, item in self._items.items()}
        self._message = reader.plain(text, context.place, {**context.codes, **codes})

    def segments(self, to: str | None) -> Iterator[Segment]:
        yield from self._message.segments(to)
        for choice in self.choices:
            yield from choice.segments(to)

    def keeps_cases(self, to: str) -> bool:
        """Whether a language has just the branches that the source has."""
        return all(each.keeps_cases(to) for each in self.choices)

    def write(self, targets: Targets, to: str) -> str:
        def written(item: Quoted | Argument | Count | _Cases) -> str:
            if isinstance(item, Count):
                return "#" if item.name == self._plural else f"{{{item.name}, number}}"
            return item.write(targets, to) if isinstance(item, _Cases) else item[0]

        return self._items.expand(self._quoted(self._message.write(targets, to)), written)

    def _quoted(self, text: str) -> str:
        """Text with apostrophes around the signs of the syntax, and its own ones doubled."""
        signs = "[{}#]+" if self._plural else "[{}]+"
        text = re.sub(signs, rf"{_OPEN}\g<0>{_CLOSE}", text)
        items = self._items
        text = STAND_IN.sub(
            lambda m: (
                _OPEN + item.text + _CLOSE if isinstance(item := items.get(m[0]), Quoted) else m[0]
            ),
            text,
        )
        # An apostrophe right after a closing one would be read as a pair with it.
        text = re.sub(f"{_CLOSE}('*)({_OPEN})?", lambda m: m[1] + _CLOSE * (not m[2]), text)
        if self._context.doubles:
            text = text.replace("'", "''")
        else:
            text = _AMBIGUOUS.sub(lambda found: found[0].replace("'", "''"), text)
        return text.replace(_OPEN, "'").replace(_CLOSE, "'")


def _atom(item: Quoted | Argument | Count | _Cases) -> Inline:
    if isinstance(item, Count):
        return Inline("atom", (), f"{{{item.name}}}", "literal")
    if isinstance(item, _Cases):
        return Inline("atom", (), f"{{{item.choice.name}}}")
    return Inline("atom", (), item[0], "literal")


class _Cases:
    """The branches of a choice, for each language."""

    def __init__(self, choice: Choice, context: _Context) -> None:
        self.choice, self._context = choice, context
        self._plural = "" if choice.kind == "select" else choice.name
        self._own = [(b, _Pattern(b.parts, context, self._plural)) for b in choice.branches]
        self._by_language: dict[str | None, list[tuple[Branch, _Pattern]]] = {None: self._own}

    def segments(self, to: str | None) -> Iterator[Segment]:
        for pattern in dict.fromkeys(pattern for _, pattern in self._cases(to)):
            yield from pattern.segments(to)

    def keeps_cases(self, to: str) -> bool:
        return self._cases(to) == self._own and all(each.keeps_cases(to) for _, each in self._own)

    def write(self, targets: Targets, to: str) -> str:
        cases = (
            f"{branch.before}{branch.selector}{branch.after}{{{pattern.write(targets, to)}}}"
            for branch, pattern in self._cases(to)
        )
        return self.choice.head + "".join(cases) + self.choice.foot

    def _cases(self, to: str | None) -> list[tuple[Branch, _Pattern]]:
        if to is not None and to not in self._by_language:
            self._by_language[to] = self._for_language(to)
        return self._by_language[to]

    def _for_language(self, to: str) -> list[tuple[Branch, _Pattern]]:
        own = {branch.selector: (branch, pattern) for branch, pattern in self._own}
        if not self._plural or "other" not in own:
            return self._own
        categories = plural_categories(to, self.choice.kind == "selectordinal")
        cases = [case for selector, case in own.items() if selector not in CATEGORIES]
        # Writers use `zero` for the number 0, though few languages have the category.
        if "zero" in own and "zero" not in categories and "=0" not in own:
            cases.insert(0, (own["zero"][0]._replace(selector="=0"), own["zero"][1]))
        branch, general = own["other"]
        for category in categories:
            added = branch._replace(selector=category)
            if category in own:
                cases.append(own[category])
            elif category != "one" or self.choice.kind != "plural":
                cases.append((added, general))
            elif "=1" not in own or self.choice.has_offset:
                reader = self._context.reader.counting_one(f"{{{self._plural}}}")
                context = attrs.evolve(self._context, reader=reader)
                cases.append((added, _Pattern(branch.parts, context, self._plural)))
        return self._own if {b.selector for b, _ in cases} == own.keys() else cases


@attrs.frozen(eq=False)
class _Whole:
    """A pattern that stays as it was written unless its words or its branches change."""

    source: str
    pattern: _Pattern

    def segments(self, to: str | None) -> Iterator[Segment]:
        return self.pattern.segments(to)

    def write(self, targets: Targets, to: str) -> str:
        if self.pattern.keeps_cases(to) and is_unchanged(self.pattern, targets, to):
            return self.source
        return self.pattern.write(targets, to)
