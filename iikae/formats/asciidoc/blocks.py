"""The blocks of AsciiDoc, found line by line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from iikae.formats.asciidoc.tables import cells
from iikae.formats.splice import Splice

Role = Literal["paragraph", "lines", "term", "title", "alt"]

_VERBATIM = re.compile(r"-{4,}|\.{4,}|\+{4,}|/{4,}|```[^`]*")
_COMPOUND = re.compile(r"={4,}|\*{4,}|_{4,}|--|~{4,}")
_TABLE = re.compile(r"[|!,:]={3,}")
_CODE_STYLE = re.compile(
    r"\[(?:source|listing|literal|pass|comment|stem|latexmath|asciimath|plantuml|ditaa|mermaid"
    r"|graphviz|synopsis|verse|,)"
)
# Comments and the directives of the preprocessor, which may stand even within a paragraph.
_ASIDE = re.compile(r"//(?!/).*|(?:include|ifdef|ifndef|ifeval|endif)::\S*?\[.*\]")
_CONDITIONAL = re.compile(r"ifn?def::\S*?\[(.+)\]")
_ATTRIBUTES = re.compile(r"\[(?:|[\w.#%{,\"'].*|\[.*\])\]")
_ENTRY = re.compile(r":(!?\w[^:]*):(?:[ \t]+(.*))?")
_PROSE_ENTRY = re.compile(r"description|navtitle|doctitle|reftext|[\w-]+-(?:title|caption|label)")
_MACRO = re.compile(r"(\w[\w-]*::(?:\S.*?)?\[)(.*)\]")
_HEADING = re.compile(r"(?:={1,6}|#{1,6})[ \t]+(.+?)(?:[ \t]+[=#]{1,6})?")
_LEVELS = {"=": 1, "-": 2, "~": 3, "^": 4, "+": 5}
ITEM = re.compile(
    r"[ \t]*(?:-|\*{1,5}|•|\.{1,5}|\d+\.|[a-zA-Z]\.|[IVXivx]+\)|<(?:\d+|\.)>)[ \t]+(?:\[[ x*]\] )?"
)
_TERM = re.compile(r"[ \t]*(\S.{0,500}?)(?::{2,4}|;;)(?:[ \t]+|$)")
ADMONITION = re.compile(r"(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):[ \t]+")
_MANUAL_TITLE = re.compile(r"\S+ ?\(\d\w*\)")


class _Line(NamedTuple):
    start: int
    text: str

    @property
    def end(self) -> int:
        return self.start + len(self.text)


class Prose(NamedTuple):
    """A span to translate. `separator` is that of the table around it."""

    start: int
    end: int
    role: Role
    separator: str


class Section(NamedTuple):
    """The span of a title's words, and of all its lines. One over a rule has a `level`."""

    words: tuple[int, int]
    lines: tuple[int, int]
    level: int
    id: str


class Blocks:
    """Finds the spans of prose."""

    def __init__(self, splice: Splice) -> None:
        self.text, self.splice = splice.text, splice
        self.prose: list[Prose] = []
        self.sections: list[Section] = []
        self.is_old = bool(re.search(r"(?m)^:compat-mode:", self.text))
        self._keeps_lines = bool(re.search(r"(?m)^:hardbreaks(?:-option)?:", self.text))
        self._separator, self._is_manual = "", False

    def read(self, start: int, end: int) -> None:
        """Find the prose in a span of the file."""
        lines, opened, at = self._lines(start, end), list[str](), 0
        attributes, in_list, after_term = "", False, False
        while at < len(lines):
            line = lines[at]
            at += 1
            if not line.text or line.text == "+":
                in_list = in_list and (at == len(lines) or _goes_on(line, lines[at]))
                continue
            if _ATTRIBUTES.fullmatch(line.text):
                attributes += line.text
                continue
            if (following := self._metadata(lines, at - 1)) is not None:
                at = following
                continue
            is_code = bool(_CODE_STYLE.search(attributes))
            if _COMPOUND.fullmatch(line.text) and not is_code:
                opened = opened[:-1] if opened[-1:] == [line.text] else [*opened[-50:], line.text]
            elif any(each.fullmatch(line.text) for each in (_VERBATIM, _COMPOUND, _TABLE)):
                at = self._delimited(lines, at - 1, attributes)
            elif following := self._section(lines, at - 1, attributes, not opened and not in_list):
                at, in_list = following, False
            elif macro := _MACRO.fullmatch(line.text):
                if macro[1].startswith("image"):
                    self._add(line.start, line.end, "alt")
            else:
                item = None if is_code else ITEM.match(line.text) or _TERM.match(line.text)
                in_list = in_list or bool(item)
                first, at = at - 1, _paragraph_end(lines, at, in_list and not is_code)
                is_indented = line.text[0] in " \t" and "[normal" not in attributes
                if is_code or (is_indented and not item and not after_term):
                    self._code(line.start, lines[at - 1].end, attributes)
                else:
                    self._paragraph(lines[first:at], item, "hardbreaks" in attributes)
                is_term = item is not None and item.re is _TERM
                after_term = is_term and at == first + 1 and line.text.endswith((":", ";"))
            attributes = ""

    def _lines(self, start: int, end: int) -> list[_Line]:
        found = re.compile(r"[^\n]*\n|[^\n]+").finditer(self.text, start, end)
        return [_Line(match.start(), match[0].rstrip()) for match in found]

    def _add(self, start: int, end: int, role: Role) -> None:
        self.prose.append(Prose(start, end, role, self._separator))

    def _code(self, start: int, end: int, attributes: str) -> None:
        if "[verse" in attributes:
            self.splice.leave(start, end, "a verse keeps its lines")
        elif not attributes:
            self.splice.leave(start, end, "indented text is literal in AsciiDoc")

    def _metadata(self, lines: Sequence[_Line], at: int) -> int | None:
        """Read an aside, an attribute entry or the title of a block, and give its end."""
        line = lines[at]
        if conditional := _CONDITIONAL.fullmatch(line.text):
            self.splice.leave(line.start + conditional.start(1), line.end - 1, "it is conditional")
        elif entry := _ENTRY.fullmatch(line.text):
            while lines[at].text.endswith(" \\") and at + 1 < len(lines):
                at += 1
            if entry[2] and _PROSE_ENTRY.fullmatch(entry[1]) and lines[at] == line:
                self._add(line.start + entry.start(2), line.end, "title")
            elif entry[2]:
                self.splice.leave(line.start + entry.start(2), lines[at].end, "it is an attribute")
        elif re.match(r"\.\.?[^\s.]", line.text):
            self._add(line.start + 1, line.end, "title")
        elif not _ASIDE.fullmatch(line.text):
            return None
        return at + 1

    def _delimited(self, lines: Sequence[_Line], at: int, attributes: str) -> int:
        opening = lines[at]
        closing = "```" if opening.text.startswith("`") else opening.text
        last = next((n for n in range(at + 1, len(lines)) if lines[n].text == closing), len(lines))
        if last > at + 1:
            start, end = lines[at + 1].start, lines[last - 1].end
            if _TABLE.fullmatch(closing):
                self._table(start, end, closing[0], attributes)
            elif "[verse" in attributes or last == len(lines):
                self.splice.leave(start, end, "it is in a verbatim block")
        return last + 1

    def _table(self, start: int, end: int, separator: str, attributes: str) -> None:
        if separator in ",:" or re.search(r"format=\"?[ctd]sv", attributes):
            self.splice.leave_words(start, end, "the table is in CSV, TSV or DSV")
            return
        own = re.search(r"separator=\"?([^\s\",\]])", attributes)
        outer, self._separator = self._separator, own[1] if own else separator
        for cell in cells(self.text, start, end, self._separator, attributes):
            words = self.text[cell.start : cell.end]
            first = cell.end - len(words.lstrip())
            if cell.style == "a" and not outer:
                self.read(first, cell.end)
            elif cell.style not in ("l", "m"):
                for run in _runs(self._lines(first, cell.end)):
                    self._add(run[0].start, run[-1].end, "paragraph")
        self._separator = outer

    def _section(self, lines: Sequence[_Line], at: int, attributes: str, may_be_ruled: bool) -> int:
        """Read the title of a section, and give its end. With no title, give 0."""
        line, rule = lines[at], lines[at + 1].text if at + 1 < len(lines) else ""
        if heading := _HEADING.fullmatch(line.text):
            words, level, end = (
                (line.start + heading.start(1), line.start + heading.end(1)),
                0,
                at + 1,
            )
        elif (
            may_be_ruled
            and len(set(rule)) == 1
            and rule[0] in _LEVELS
            and abs(len(rule) - len(line.text)) < 2
            and rule != "+"
            and re.match(r"(?!\.).*[^\W_]", line.text)
        ):
            words, level, end = (line.start, line.end), _LEVELS[rule[0]], at + 2
        else:
            return 0
        is_top = not self.sections and (level == 1 or line.text.startswith(("= ", "# ")))
        if is_top and _MANUAL_TITLE.fullmatch(self.text[slice(*words)]):
            self._is_manual, words = True, (words[0], words[0])
        named = re.search(r"\[\[([\w:.-]+)|#([\w:-]+)|\bid=\"?([\w:.-]+)", attributes)
        span = line.start, lines[end - 1].end
        self.sections.append(
            Section(words, span, level, "".join(named.groups("")) if named else "")
        )
        self.is_old |= is_top and level == 1
        # The lines of the author and the revision stay.
        while is_top and end < len(lines) and lines[end].text:
            end = self._metadata(lines, end) or end + 1
        return end

    def _paragraph(self, lines: list[_Line], item: re.Match[str] | None, keeps_lines: bool) -> None:
        first = lines[0]
        if item and item.lastindex:
            self._add(first.start + item.start(1), first.start + item.end(1), "term")
        is_name = self._is_manual and len(self.sections) == 2
        marker = item or ADMONITION.match(first.text)
        marker = marker or (re.match(r"\S+(?:, \S+)* - ", first.text) if is_name else None)
        skipped = marker.end() if marker else 0
        lines[0] = _Line(first.start + skipped, first.text[skipped:])
        if first.text.startswith("> "):
            lines = [_Line(e.start + 2, e.text[2:]) if e.text[:1] == ">" else e for e in lines]
            runs = [[each] for each in lines]
        else:
            runs = list(_runs(lines))
        for run in runs:
            start = run[0].end - len(run[0].text.lstrip())
            self._add(
                start, run[-1].end, "lines" if keeps_lines or self._keeps_lines else "paragraph"
            )


def _goes_on(blank: _Line, line: _Line) -> bool:
    """Whether a list goes on in the line after a blank or a `+`."""
    return bool(blank.text or not line.text[:1].strip() or line.text == "+")


def _paragraph_end(lines: Sequence[_Line], at: int, in_list: bool) -> int:
    for number in range(at, len(lines)):
        text = lines[number].text
        if (
            text in ("", "+")
            or any(each.fullmatch(text) for each in (_VERBATIM, _COMPOUND, _TABLE, _ATTRIBUTES))
            or (in_list and not _ASIDE.fullmatch(text) and (ITEM.match(text) or _TERM.match(text)))
        ):
            return number
    return len(lines)


def _runs(lines: Sequence[_Line]) -> Iterator[list[_Line]]:
    """The lines of prose, parted at blanks and asides."""
    run: list[_Line] = []
    for line in (*lines, _Line(0, "")):
        if line.text and not _ASIDE.fullmatch(line.text):
            run.append(line)
        elif run:
            yield run
            run = []
