"""CommonMark with tables. Only prose is replaced, so the rest of the file stays as written."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.common.utils import unescapeAll
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from iikae.formats.html import HtmlReader, scan
from iikae.formats.inline import MAX_MARKS, CrowdingError, NestingError, segmented, text_inline
from iikae.formats.markdown_syntax import EMPHASIS, MarkdownSyntax, escape_all, escape_tags
from iikae.formats.model import (
    MAX_NESTING,
    Document,
    Inline,
    Lines,
    Markup,
    Position,
    Segment,
    Syntax,
    fill,
    segments_in,
)

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*\n(?:(?=[^\n]*[:=]|[#\[]).*?\n)??(?:\1|\.\.\.)[ \t]*(?:\n|\Z)", re.DOTALL
)
# Common extensions, which CommonMark takes for text.
_EXTENSIONS = [
    (kind, re.compile(pattern, re.MULTILINE))
    for kind, pattern in (
        # Alerts, containers, admonitions and displayed formulas.
        ("break", r'^(?:\[![A-Z]+\]|\[TOC\]|(?::::|!!!|\?\?\?|///|=== ").*|\$\$[^$]+\$\$) *$'),
        # The start of a footnote, a task or a definition, and a statement of a template.
        ("break", r"^(?:\[\^[^\s\]]{1,80}\]: *|\[[ xX]\] |: +)|\{%.{1,300}?%\}"),
        # A reference to a footnote, and attributes.
        ("silent", r"\[\^[^\s\]]{1,80}\]|\{:? ?[#.][\w-][^{}\n]{0,200}\}"),
        # A variable, a role before code, a formula, and the name of an emoji.
        ("atom", r"\{\{.{1,300}?\}\}|\{[\w:-]{1,40}\}(?=`)|\$\$[^$]{1,2000}\$\$"),
        ("atom", r"\$(?![\s{(])[ -#%-_a-~]{1,200}(?<=\S)\$(?![\w{(])"),
        ("atom", r"(?<![\w:]):[a-z][a-z0-9_+-]{1,40}:(?![\w:])"),
    )
]
_TITLE = re.compile(r"""\s(["'])((?:\\.|(?!\1)[^\\])+)\1\s*\)\Z""")
_Rule = Callable[[StateInline, bool], bool]


def _extension(state: StateInline, silent: bool) -> bool:
    """An inline rule for the extensions. It leaves the brackets of a link to the link's rule."""
    for kind, pattern in _EXTENSIONS if not silent else ():
        match = pattern.match(state.src, state.pos, state.posMax)
        if match and not state.src.startswith("](", match.end() - 1):
            state.push("extension", "", 0).meta.update(kind=kind, written=match[0])
            state.pos = match.end()
            return True
    return False


def _recording(rule: _Rule) -> _Rule:
    """Make an inline rule note the source of what it reads, which the library throws away."""

    def recorded(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        if not silent and len(state.tokens) > count:
            token, written = state.tokens[-1], state.src[start : state.pos]
            token.meta["written"] = written
            if token.type == "image" or (token.type == "link_close" and token.info != "auto"):
                bracket = start + (token.type == "image")
                end = state.md.helpers.parseLinkLabel(state, bracket)
                token.meta["label"] = state.src[bracket + 1 : end]
                token.meta["closing"] = state.src[end : state.pos]
        return True

    return recorded


def _limit_brackets(state: StateCore) -> None:
    """Refuse a crowded paragraph before the slow search for its links."""
    for token in state.tokens:
        if token.type == "inline" and token.map and token.content.count("[") > 2 * MAX_MARKS:
            raise CrowdingError(token.map[0] + 1)


def _commonmark() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING + 2})
    return parser.enable(["table", "strikethrough"])


@functools.cache
def _parsers() -> tuple[MarkdownIt, MarkdownIt]:
    """One parser that keeps the source of inline tokens, and a plain one to check output with."""
    parser = _commonmark().disable("text_join")
    ruler = parser.inline.ruler
    for name, rule in zip(ruler.get_active_rules(), ruler.getRules(""), strict=True):
        if name in ("escape", "backticks", "link", "image", "autolink", "entity"):
            ruler.at(name, _recording(rule))
    parser.core.ruler.before("inline", "limit", _limit_brackets)
    ruler.before("text", "extension", _extension)
    return parser, _commonmark()


def parse(text: str, name: str) -> Document:
    """Read Markdown. Front matter stays as it is."""
    return Document.of(name, _Reader(text).markup())


class _Reader:
    def __init__(self, text: str) -> None:
        self.text, self.lines = text, Lines(text)
        self.html = HtmlReader()
        self.references: dict[str, Any] = {}
        self.cursor = 0

    def markup(self) -> Markup:
        front = _FRONT_MATTER.match(self.text)
        blank = "\n" * front[0].count("\n") + self.text[front.end() :] if front else self.text
        tokens = _parsers()[0].parse(blank, self.references)
        parts: list[str | Segment] = []
        position = 0
        for previous, token in zip((None, *tokens), tokens, strict=False):
            if token.map and token.level > MAX_NESTING:
                raise NestingError(token.map[0] + 1)
            if token.map and token.type in ("inline", "html_block") and token.content.strip():
                in_cell = previous is not None and previous.type in ("th_open", "td_open")
                start, end, markup = self._block(token, token.map, in_cell)
                if any(segments_in(markup)):
                    parts += (self.text[position:start], *markup)
                    position = end
        return (*parts, self.text[position:])

    def _block(self, token: Token, rows: Sequence[int], in_cell: bool) -> tuple[int, int, Markup]:
        content = token.content.replace("|", "\\|") if in_cell else token.content
        self.cursor = max(self.cursor, self.lines.starts[rows[0]])
        spans = []
        for line in filter(None, map(str.strip, content.split("\n"))):
            first = self.text.index(line, self.cursor)
            self.cursor = first + len(line)
            spans.append((first, self.cursor))
        start, place = spans[0][0], self.lines.place(spans[0][0])
        written = self.text[start : self.cursor]
        if token.type == "html_block":
            view = []
            for (first, last), (following, _) in zip(spans, (*spans[1:], spans[-1]), strict=True):
                view += [self.text[first:last], self.text[last:following].replace(">", " ")]
            seen = "".join(view)
            return start, self.cursor, self.html.blocks(written, seen, scan(seen), place)
        margin = self.text[spans[0][1] : spans[1][0]].rpartition("\n")[2] if spans[1:] else ""
        inlines = []
        for inline in self._inlines(token.children or (), place):
            markup = tuple(_in_block(part, margin, in_cell) for part in inline.markup)
            inlines.append(inline._replace(markup=markup))
        return start, self.cursor, segmented(inlines, self._syntax(in_cell), place)

    def _syntax(self, in_cell: bool) -> Syntax:
        def render(text: str) -> str:
            return str(_parsers()[1].renderInline(text, self.references))

        def escape(text: str) -> str:
            return escape_all(text).replace("|", "\\|") if in_cell else escape_all(text)

        return MarkdownSyntax(escape, render=render, in_cell=in_cell)

    def _inlines(self, tokens: Sequence[Token], place: Position) -> Iterator[Inline]:
        for number, token in enumerate(tokens):
            if token.type == "html_inline":
                inline = self.html.tag(scan(token.content)[0], token.content, place)
            else:
                neighbours = tokens[max(number - 1, 0) : number + 2]
                inline = self.html.prose(self._inline(token, neighbours, place))
            place = place.after(fill(inline.markup, {}))
            yield inline

    def _inline(self, token: Token, neighbours: Sequence[Token], place: Position) -> Inline:
        written = token.meta.get("written", token.content)
        if token.type == "softbreak":
            apart = any(each.meta.get("kind") == "break" for each in neighbours)
            return Inline("break", ("\n",)) if apart else text_inline("\n")
        if token.type == "hardbreak":
            return Inline("wrap", ("\\\n" if written else "  \n",))
        if token.type == "code_inline":
            return Inline("atom", (written.replace("\n", " "),), token.content, "code")
        if token.type == "extension":
            return Inline(token.meta["kind"], (written,), written * (token.meta["kind"] == "atom"))
        if token.type == "image":
            label = list(self._inlines(token.children or (), place.after("![")))
            alt = segmented(label, Syntax(escape_all), place.after("!["))
            return Inline("atom", ("![", *alt, *self._closing(token, place)))
        if token.info == "auto":
            return Inline("atom", (written if token.nesting < 0 else "",))
        if token.type == "link_open":
            return Inline("open", ("[",), name="link")
        if token.type == "link_close":
            return Inline("close", self._closing(token, place), name="link")
        if token.tag in EMPHASIS:
            return Inline("open" if token.nesting > 0 else "close", (token.markup,), name=token.tag)
        if token.type == "text" and neighbours[0].type == "link_open" and neighbours[0].info:
            return Inline("atom", (), token.content)
        return text_inline(token.content, written)

    def _closing(self, token: Token, place: Position) -> Markup:
        """The end of a link or an image. One that its own words refer to now needs a label."""
        closing: str = token.meta["closing"]
        if closing in ("]", "][]"):
            label = " ".join(token.meta["label"].split())
            changes = self.html.translating and not re.fullmatch(r"`[^`]*`|[\W\d]*|v[\d.]+", label)
            return (f"][{label}]" if changes else closing,)
        title = _TITLE.search(closing)
        if title is None or not self.html.translating:
            return (closing,)
        syntax = Syntax(lambda text: re.sub(rf"[\\{title[1]}]", r"\\\g<0>", escape_tags(text)))
        words = segmented(
            [text_inline(unescapeAll(title[2]), title[2])], syntax, Position(place.line)
        )
        return (closing[: title.start(2)], *words, closing[title.end(2) :])


def _in_block(part: str | Segment, margin: str, in_cell: bool) -> str | Segment:
    """Give back what the block around some inline markup took away."""
    if not isinstance(part, str):
        return part
    return part.replace("|", "\\|") if in_cell else part.replace("\n", f"\n{margin}")
