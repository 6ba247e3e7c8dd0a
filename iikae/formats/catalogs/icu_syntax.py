"""The grammar of ICU MessageFormat, and of Java's, which has other rules for apostrophes."""

from __future__ import annotations

import re
from typing import NamedTuple, TypeAlias

MAX_DEPTH = 20
CHOICE = re.compile(
    r"\{\s*(?P<name>[^\s{},]{1,80})\s*,\s*(?P<kind>plural|selectordinal|select)\s*,"
    r"(?P<offset>\s*offset:\s*[0-9]+)?"
)
_ARGUMENT = re.compile(r"\{\s*\w[\w.-]{0,80}\s*(?:\}|,)")
_SELECTOR = re.compile(r"(\s*)([^\s{}]{1,80})(\s*)\{")
_END = re.compile(r"(\s*)\}")
_TEXT = re.compile(r"[^{}#']+|''|.", re.DOTALL)
_QUOTED = re.compile(r"'((?:[^']++|'')*+)'")


class Quoted(NamedTuple):
    """Text between apostrophes, which holds signs of the syntax."""

    text: str


class Argument(NamedTuple):
    """A placeholder as it is written, such as `{when, date}`."""

    written: str


class Count(NamedTuple):
    """`#`, the number of the plural that it stands in."""

    name: str


class Branch(NamedTuple):
    """A case of a choice, with the space before and after its selector."""

    selector: str
    parts: Parts
    before: str = " "
    after: str = " "


class Choice(NamedTuple):
    """A plural or a select. `head` and `foot` are what is written around its branches."""

    name: str
    kind: str
    has_offset: bool
    head: str
    branches: tuple[Branch, ...]
    foot: str


Parts: TypeAlias = tuple[str | Quoted | Argument | Count | Choice, ...]


class _MalformedError(Exception):
    pass


def parse_pattern(text: str, java: bool = False) -> Parts | None:
    """The parts of a pattern, or None if the text is not one."""
    parser = _Parser(text, java)
    try:
        parts = parser.parts("", 0)
    except _MalformedError:
        return None
    return parts if parser.position == len(text) else None


class _Parser:
    def __init__(self, text: str, java: bool) -> None:
        self.text, self.java, self.position = text, java, 0

    def parts(self, plural: str, depth: int) -> Parts:
        """Up to a closing brace. `plural` names the argument that `#` stands for."""
        parts: list[str | Quoted | Argument | Count | Choice] = []
        text = self.text
        while self.position < len(text) and text[self.position] != "}":
            sign, following = text[self.position], text[self.position + 1 : self.position + 2]
            quotes = following != "'" if self.java else following in ("{", "}", plural and "#")
            if sign == "{":
                parts.append(self._choice(plural, depth) or self._argument())
            elif sign == "#" and plural:
                parts.append(Count(plural))
                self.position += 1
            elif sign == "'" and quotes and (following or self.java):
                parts.append(Quoted(self._take(_QUOTED)[1].replace("''", "'")))
            else:
                parts.append(self._take(_TEXT)[0].replace("''", "'"))
        return tuple(parts)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str]:
        found = pattern.match(self.text, self.position)
        if found is None:
            raise _MalformedError
        self.position = found.end()
        return found

    def _choice(self, plural: str, depth: int) -> Choice | None:
        if not CHOICE.match(self.text, self.position):
            return None
        if depth >= MAX_DEPTH:
            raise _MalformedError
        head, branches = self._take(CHOICE), []
        counted = plural if head["kind"] == "select" else head["name"]
        while not _END.match(self.text, self.position):
            before, selector, after = self._take(_SELECTOR).groups()
            branches.append(Branch(selector, self.parts(counted, depth + 1), before, after))
            self._take(_END)
        if not branches:
            raise _MalformedError
        foot = self._take(_END)[0]
        return Choice(
            head["name"], head["kind"], bool(head["offset"]), head[0], tuple(branches), foot
        )

    def _argument(self) -> Argument:
        start = self.position
        depth = int(self._take(_ARGUMENT)[0].endswith(","))
        while depth:
            sign = self._take(_TEXT)[0]
            depth += (sign == "{") - (sign == "}")
        return Argument(self.text[start : self.position])
