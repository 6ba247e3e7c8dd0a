"""A run of inline items as one segment: plain text, with its atoms and a tree of marks."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from iikae.formats import placeholders
from iikae.formats.model import (
    MAX_NESTING,
    Atom,
    Inline,
    Mark,
    Markup,
    Position,
    Segment,
    Syntax,
    fill,
)
from iikae.formats.raised import with_raised_text
from iikae.formats.widths import is_wide
from nlcs.errors import InputError

MAX_MARKS = 2000
_LETTER = re.compile(r"[^\W\d_]")
_SPACE = re.compile(r"\s+")
# Full-width letters and digits, and half-width kana.
_OTHER_WIDTH = re.compile(r"[０-９Ａ-Ｚａ-ｚ\uff61-\uff9f]+")
_PICTURES = r"[\U0001f000-\U0001faff\u2190-\u21ff\u2300-\u2bff\ufe0f\u200d]{1,20}"
# A picture or a section number before the words, and a picture after them, belong to no sentence.
_LEAD = re.compile(rf"\s*(?:(?:{_PICTURES}|\d{{1,3}}(?:\.\d{{1,3}})*\.(?=\s))\s*)*")
_TRAIL = re.compile(rf"(?:(?<!\s)\s+{_PICTURES})?(?<!\s)\s*\Z")
_NUMBERING = re.compile(r"\s*\(?\d{1,3}(?:\.\d{1,3})*[-–—:)）.．]\s*")
_FINAL = re.compile(r"[.!?](?:\s|$)")
_CONTROLS = ("a", "link", "button", "label")


class LimitError(InputError):
    """Markup beyond a limit. The message starts with the line, and lacks the file."""


class CrowdingError(LimitError):
    """One paragraph has too many links and tags."""

    def __init__(self, line: int) -> None:
        super().__init__(f"{line}: the limit for a paragraph is {MAX_MARKS} links and tags")


class NestingError(LimitError):
    """Markup nests too deep."""

    def __init__(self, line: int, limit: int = MAX_NESTING) -> None:
        super().__init__(f"{line}: markup nests deeper than the limit of {limit}")


def text_inline(text: str, written: str | None = None) -> Inline:
    """Prose, which a file may write otherwise than it reads."""
    return Inline("text", (text if written is None else written,), text)


def segmented(inlines: Iterable[Inline], syntax: Syntax, start: Position) -> Markup:
    """A run as markup: one segment between its margins, or no segment if it has no words."""
    given = _silent_at_the_ends(list(inlines))
    items = [part for each in _merged(given) for part in _statements(each)]
    if _has_words(items, syntax):
        items = _merged(with_raised_text(_paired(items, start.line)))
    if not _has_words(items, syntax):
        return _markup(items)
    before, items, after = _without_margins(_separated(_with_wraps_joined(items)))
    builder = _Builder(syntax)
    for each, following in itertools.zip_longest(items, items[1:]):
        builder.add(each, following)
    start = start.after(fill(before, {}))
    return (*before, builder.segment(_markup(items), start), *after)


def _markup(inlines: Iterable[Inline]) -> Markup:
    return tuple(part for each in inlines for part in each.markup)


def _has_words(items: Sequence[Inline], syntax: Syntax) -> bool:
    return any(
        _LETTER.search(syntax.literal.sub("", each.text)) or placeholders.CHOICE.search(each.text)
        for each in items
        if each.kind == "text"
    )


def _worded(items: Sequence[Inline]) -> list[int]:
    """The numbers of atoms and words. Text that shows nothing, as a reading, goes with words."""
    return [
        number
        for number, each in enumerate(items)
        if each.kind == "atom"
        or (each.kind == "text" and (each.text.strip() or (not each.text and any(each.markup))))
    ]


def _silent_at_the_ends(items: list[Inline]) -> list[Inline]:
    words = _worded(items)
    return [
        Inline("silent", each.markup)
        if each.kind == "text" and each.text and words and not words[0] <= n <= words[-1]
        else each
        for n, each in enumerate(items)
    ]


def _merged(inlines: Iterable[Inline]) -> list[Inline]:
    """Neighbouring texts as one, and neighbouring atoms too."""
    merged: list[Inline] = []
    for kind, group in itertools.groupby(inlines, key=lambda each: each.kind):
        run = list(group)
        text = "".join(each.text for each in run)
        if kind == "text":
            written = fill(_markup(run), {})
            merged += [text_inline(text, written)] if text or written else []
        elif kind == "atom" and (run[1:] or run[0].name != "literal"):
            names = {each.name for each in run}
            shown = f"`{_SPACE.sub(' ', text).replace('`', '')}`" if "code" in names else text
            merged.append(Inline("atom", _markup(run), shown or "\ufffc"))
        else:
            merged += run
    return merged


def _statements(inline: Inline) -> Iterator[Inline]:
    """Cut a text at the statements of a template."""
    texts = placeholders.STATEMENT.split(inline.text if inline.kind == "text" else "")
    written = placeholders.STATEMENT.split(fill(inline.markup, {})) if texts[1:] else []
    if len(texts) != len(written):
        yield inline
        return
    for number, (text, source) in enumerate(zip(texts, written, strict=True)):
        yield Inline("break", (source,)) if number % 2 else text_inline(text, source)


def _paired(items: Sequence[Inline], line: int) -> list[Inline]:
    """A tag with no partner cannot move, so it becomes a break."""
    paired, opened = [], []
    for number, each in enumerate(items):
        if each.kind == "open":
            opened.append(number)
            if len(opened) > MAX_NESTING:
                raise NestingError(line)
        elif each.kind == "close" and any(items[first].name == each.name for first in opened):
            while items[first := opened.pop()].name != each.name:
                continue
            paired += [first, number]
    if len(paired) > 2 * MAX_MARKS:
        raise CrowdingError(line)
    whole = set(paired)
    return [
        each._replace(kind="break") if each.kind in ("open", "close") and n not in whole else each
        for n, each in enumerate(items)
    ]


def _with_wraps_joined(items: list[Inline]) -> list[Inline]:
    """A wrap within a sentence reads as a space. Lines of a word or two are more often a list."""
    wraps = [number for number, each in enumerate(items) if each.kind == "wrap"]
    edges = itertools.pairwise((-1, *wraps, len(items)))
    lines = ["".join(each.text for each in items[a + 1 : b]).strip() for a, b in edges]
    for number, (last, line) in zip(wraps, itertools.pairwise(lines), strict=True):
        is_phrase = _FINAL.search(line) or max(last.count(" "), line.count(" ")) > 1
        is_short_word = 0 < len(last.rpartition(" ")[2]) <= 3 and " " in last
        if last.endswith(("、", ",")) or (line[:1].islower() and (is_phrase or is_short_word)):
            items[number] = items[number]._replace(text=" ")
    return items


def _separated(items: list[Inline]) -> list[Inline]:
    """Links or components with no words between them are a menu, and not a sentence."""
    outside, depth = [], 0
    for number, each in enumerate(items):
        depth -= each.kind == "close"
        outside += [] if depth else [number]
        depth += each.kind == "open"
    tops = [items[number] for number in outside]
    names = (each.name for each in tops if each.kind == "open")
    controls = sum(name in _CONTROLS or name[:1].isupper() for name in names)
    if controls < 2 or any(each.kind == "text" and _LETTER.search(each.text) for each in tops):
        return items
    separated, top = [], set(outside)
    for number, each in enumerate(items):
        loose = number in top and each.kind in ("text", "atom")
        separated.append(each._replace(kind="break") if loose else each)
        if number in top and each.kind == "close":
            separated.append(Inline("break", ()))
    return separated


def _without_margins(items: list[Inline]) -> tuple[Markup, list[Inline], Markup]:
    """Split off the space and the ornaments at both ends, which stay where they are."""
    first, following = _worded(items)[0], "".join(each.text for each in items)
    if _NUMBERING.fullmatch(number := items[first].text) and items[first + 1].kind == "open":
        is_label = not following.partition(number)[2][:1].islower()
        items[first] = Inline("silent", items[first].markup) if is_label else items[first]
    items = _silent_at_the_ends(items)
    words = _worded(items)
    first, last = words[0], words[-1]
    if items[last].kind == "text":
        written = fill(items[last].markup, {})
        if (trail := _TRAIL.search(written)) and items[last].text.endswith(trail[0]):
            kept = text_inline(items[last].text.removesuffix(trail[0]), written[: trail.start()])
            items[last : last + 1] = [kept, Inline("silent", (trail[0],))]
    if items[first].kind == "text":
        written = fill(items[first].markup, {})
        if (lead := _LEAD.match(written)) and items[first].text.startswith(lead[0]):
            kept = text_inline(items[first].text[lead.end() :], written[lead.end() :])
            items[first : first + 1] = [Inline("silent", (lead[0],)), kept]
    inner = [n for n, each in enumerate(items) if each.kind not in ("silent", "break", "wrap")]
    start, end = inner[0], inner[-1] + 1
    return _markup(items[:start]), items[start:end], _markup(items[end:])


class _Builder:
    """Collects the text, atoms and marks of a segment."""

    def __init__(self, syntax: Syntax) -> None:
        self.syntax = syntax
        self.text, self.written = "", 0
        self.atoms: list[Atom] = []
        self.anchors: list[tuple[int, int]] = []
        self.levels: list[list[Mark]] = [[]]
        self.opened: list[tuple[int, Inline]] = []

    def add(self, inline: Inline, following: Inline | None) -> None:
        here, written = len(self.text), fill(inline.markup, {})
        self.anchors.append((here, self.written))
        if inline.kind == "text":
            self._prose(inline.text, written, following.text[:1] if following else "")
        elif inline.kind == "atom":
            self._atom(inline)
        elif inline.kind == "open":
            self.opened.append((here, inline))
            self.levels.append([])
        elif inline.kind == "close":
            (start, opening), children = self.opened.pop(), tuple(self.levels.pop())
            self.levels[-1].append(Mark(start, here, opening, inline, children))
        else:
            self.levels[-1].append(Mark(here, here, inline))
            if inline.kind == "wrap" and inline.text:
                sides = self.text[-1:], following.text[:1] if following else ""
                self._words("" if all(map(is_wide, sides)) else " ")
            elif inline.kind != "silent":
                self.text += "\n"
        self.written += len(written)

    def segment(self, source: Markup, start: Position) -> Segment:
        atoms, marks = tuple(self.atoms), tuple(self.levels[0])
        return Segment(self.text, start, atoms, marks, source, self.syntax, tuple(self.anchors))

    def _atom(self, inline: Inline) -> None:
        self.atoms.append(Atom(len(self.text), len(self.text) + len(inline.text), inline))
        self.text += inline.text

    def _prose(self, text: str, written: str, following: str) -> None:
        line_starts = (match.end() for match in re.finditer(r"\n[\s>]*", written))
        for number, line in enumerate(lines := re.split(r"[^\S\n]{0,80}\n\s*", text)):
            if number:
                # A wrapped line joins the next with a space only between narrow characters.
                sides = self.text[-1:], line[:1] or following * (number == len(lines) - 1)
                self._words("" if any(map(is_wide, sides)) else " ")
                self.anchors.append((len(self.text), self.written + next(line_starts, 0)))
            for piece, is_literal in _pieces(line, self.syntax.literal):
                if is_literal:
                    is_plain = text == written or (piece in written and f"\\{piece}" not in written)
                    exact = piece if is_plain else self.syntax.escape(piece)
                    self._atom(Inline("atom", (exact,), piece, "literal"))
                else:
                    self._words(piece)

    def _words(self, text: str) -> None:
        text = _OTHER_WIDTH.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
        text = _SPACE.sub(" ", unicodedata.normalize("NFC", text))
        self.text += text if self.text[-1:].strip() else text.lstrip()


def _pieces(text: str, literal: re.Pattern[str]) -> Iterator[tuple[str, bool]]:
    position = 0
    for match in literal.finditer(text):
        yield text[position : match.start()], False
        yield match[0], True
        position = match.end()
    yield text[position:], False
