"""CommonMark with tables. Only prose is replaced, so the rest of the file stays as written."""

from __future__ import annotations

import functools
import html
import re
from collections.abc import Iterator, Sequence
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.common.utils import unescapeAll
from markdown_it.rules_core import StateCore
from markdown_it.token import Token

from iikae.formats.html import HtmlReader, scan
from iikae.formats.html import Token as Tag
from iikae.formats.inline import MAX_MARKS, CrowdingError, NestingError, segmented, text_inline
from iikae.formats.links import Headings, Links
from iikae.formats.markdown import jsx
from iikae.formats.markdown.blocks import add_block_rules
from iikae.formats.markdown.front_matter import read_front_matter, relabelled
from iikae.formats.markdown.spans import add_inline_rules
from iikae.formats.markdown.syntax import EMPHASIS, MarkdownSyntax, escape_all, escape_tags
from iikae.formats.model import MAX_NESTING, Document, Inline, Markup, Position, Syntax, fill
from iikae.formats.splice import Splice

_TITLE = re.compile(r"""\s(["'])((?:\\.|(?!\1)[^\\])+)\1\s*\)?\Z""")
_HEADING_ID = re.compile(r"^#.* \{#[^\s{}]+\}$", re.MULTILINE)
# Fences whose content is no code: directives of MyST, and admonitions of an Obsidian plug-in.
_PROSE_FENCE = re.compile(r"\{(?!code|literal|math|raw|mermaid|r\b|python)|ad-|mdx-code-block")
_JSX_TEXT = re.compile(r"(?<=>)[^<>{}]+(?=</)|(?<=[\"'])[^\"'\n]+(?=[\"'])")


def parse(text: str, name: str, links: Links | None = None) -> Document:
    """Read Markdown. A page that imports a module is MDX, as it is for Docusaurus."""
    reader = _Reader(text, name, links, is_mdx=False)
    if any(token.type == "import" for token in reader.tokens):
        return parse_mdx(text, name, links)
    return reader.document(name)


def parse_mdx(text: str, name: str, links: Links | None = None) -> Document:
    """Read MDX."""
    return _Reader(text, name, links, is_mdx=True).document(name)


def _limit_brackets(state: StateCore) -> None:
    """Refuse a crowded paragraph before the slow search for its links."""
    for token in state.tokens:
        if token.type == "inline" and token.map:
            if sum(map(token.content.count, "[{")) > 2 * MAX_MARKS:
                raise CrowdingError(token.map[0] + 1)
        elif token.map and token.level > MAX_NESTING:
            raise NestingError(token.map[0] + 1)


def _commonmark() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING + 2})
    return parser.enable(["table", "strikethrough"])


_plain_parser = functools.cache(_commonmark)


@functools.cache
def _parser(is_mdx: bool) -> MarkdownIt:
    parser = _commonmark().disable("text_join")
    parser.core.ruler.before("inline", "limit", _limit_brackets)
    add_block_rules(parser)
    add_inline_rules(parser)
    if is_mdx:
        jsx.add_mdx_rules(parser)
    return parser


class _Reader:
    def __init__(self, text: str, name: str, links: Links | None, is_mdx: bool) -> None:
        self.text, self.splice, self.is_mdx = text, Splice(text), is_mdx
        self.html, self.headings = HtmlReader("`*[|\\"), Headings(text, name, links)
        self.writes_ids = bool(_HEADING_ID.search(text))
        self.cursor = read_front_matter(self.splice)
        # What the parser sees has the offsets of the text.
        front, body = re.sub(".", " ", text[: self.cursor]), text[self.cursor :]
        self.view = front + body.replace("\r", " ").replace("\0", "\ufffd")
        self.environment: dict[str, Any] = {}
        self.tokens = _parser(is_mdx).parse(self.view, self.environment)

    def document(self, name: str) -> Document:
        starts, torn_row = self.splice.lines.starts, -1
        for previous, token in zip((None, *self.tokens), self.tokens, strict=False):
            if token.map is None or token.map[0] == torn_row:
                continue
            start, end = starts[token.map[0]], min(starts[token.map[1]], len(self.text))
            self.cursor = max(self.cursor, token.meta.get("end", start))
            if token.type == "tr_open" and _has_bar_in_code(self.text[start:end]):
                torn_row = token.map[0]
                self.splice.leave_words(start, end, "a bar within code parts the cells of this row")
            elif token.type == "code_block":
                self.splice.leave(start, end, "indented text is code in Markdown")
            elif token.type == "fence" and _PROSE_FENCE.match(token.info):
                self.splice.leave(starts[token.map[0] + 1], self._fence_end(token), "it is fenced")
            elif token.type in ("statement", "jsx_block"):
                self._jsx_block(token.type, token.meta["start"], token.meta["end"])
            elif token.type in ("inline", "html_block") and token.content.strip():
                self._block(token, previous.type if previous else "")
        self._definitions()
        return self.splice.document(name, relabelled)

    def _fence_end(self, token: Token) -> int:
        assert token.map is not None
        return self.splice.lines.starts[max(token.map[1] - 1, token.map[0] + 1)]

    def _definitions(self) -> None:
        """The titles in the definitions of links."""
        starts = self.splice.lines.starts
        for reference in self.environment.get("references", {}).values():
            start, end = (starts[line] for line in reference["map"])
            written = self.text[start:end].rstrip()
            if reference["title"] and not re.match(r"\s*\[(?://|comment)\]", written):
                titled = self._titled(written, self.splice.place(start))
                self.splice.put(start, start + len(written), titled)

    def _jsx_block(self, kind: str, start: int, end: int) -> None:
        for first, last in jsx.pieces(self.text, start) if kind == "jsx_block" else ():
            inline = self._jsx(self.text[first:last], self.splice.place(first))
            self.splice.put(first, last, inline.markup)
        for match in _JSX_TEXT.finditer(self.text, start, end):
            if kind == "statement" or self.text.rfind("{", start, match.start()) > max(
                self.text.rfind("}", start, match.start()), -1
            ):
                self.splice.leave(*match.span(), "it is part of a script")

    def _block(self, token: Token, parent: str) -> None:
        in_cell = parent in ("th_open", "td_open")
        content = token.content.replace("|", "\\|") if in_cell else token.content
        spans = []
        for line in filter(None, map(str.strip, content.split("\n"))):
            first = self.view.index(line, self.cursor)
            self.cursor = first + len(line)
            spans.append((first, self.cursor))
        start, end, place = spans[0][0], self.cursor, self.splice.place(spans[0][0])
        if token.type == "html_block":
            view = []
            for (first, last), (following, _) in zip(spans, (*spans[1:], spans[-1]), strict=True):
                view += [self.view[first:last], self.view[last:following].replace(">", " ")]
            seen = "".join(view)
            blocks = self.html.blocks(self.text[start:end], seen, scan(seen), place)
            self.splice.put(start, end, blocks)
            return
        margin = self.text[spans[0][1] : spans[1][0]].rpartition("\n")[2] if spans[1:] else ""
        with self.html.paragraph():
            inlines = [
                each._replace(markup=_in_block(each.markup, margin, in_cell))
                for each in self._inlines(token.children or (), place)
            ]
        reserved = "|" if in_cell else token.meta.get("reserved", "")
        markup = segmented(inlines, self._syntax(reserved), place)
        if parent == "heading_open":
            self._heading(start, end, inlines, markup)
        else:
            self.splice.put(start, end, markup)

    def _heading(self, start: int, end: int, inlines: Sequence[Inline], markup: Markup) -> None:
        """A heading that a link leads to keeps its old name as an anchor."""
        whole = "".join(each.text for each in inlines)
        words = "".join(each.text for each in inlines if each.kind == "text" or each.name == "code")
        names = self.headings.fragments(whole, words)
        if self.headings.has_wiki_link(whole):
            self.splice.leave_words(start, end, "a wiki link leads to this heading by its words")
        elif self.writes_ids and len(names) == 1 and not self.text[start:end].endswith("}"):
            self.splice.put(start, end, (*markup, f" {{#{names[0]}}}"))
        else:
            anchors = "".join(f'<a id="{html.escape(each)}"></a>' for each in names)
            self.splice.put(start, end, (anchors, *markup))

    def _syntax(self, reserved: str) -> Syntax:
        def render(text: str) -> str:
            return str(_plain_parser().renderInline(text, self.environment))

        def escape(text: str) -> str:
            return escape_all(text).replace("|", "\\|") if "|" in reserved else escape_all(text)

        return MarkdownSyntax(escape, render=render, reserved=reserved, is_mdx=self.is_mdx)

    def _inlines(self, tokens: Sequence[Token], place: Position) -> list[Inline]:
        inlines: list[Inline] = []
        closed = {each.content[2:-1].strip().lower() for each in tokens if each.content[:2] == "</"}
        for number, token in enumerate(tokens):
            if token.type == "html_inline":
                tag = scan(token.content)[0]
                if tag.kind == "start" and tag.name not in closed and _is_mention(tag):
                    own = [Inline("atom", (token.content,), token.content)]
                else:
                    own = [self.html.tag(tag, token.content, place)]
            elif token.type == "jsx":
                own = [self._jsx(token.content, place)]
            elif token.type == "pair":
                own = list(map(self.html.prose, self._pair(token, place)))
            else:
                own = [self.html.prose(self._inline(token, tokens[max(number - 1, 0)], place))]
            place = place.after("".join(fill(each.markup, {}) for each in own))
            if token.meta.get("kind") == "attributes" and inlines and inlines[-1].kind != "text":
                inlines[-1] = inlines[-1]._replace(markup=inlines[-1].markup + own[0].markup)
            else:
                inlines += own
        # The end of a line stays where it meets a break.
        kinds = ["", *(each.kind for each in inlines), ""]
        return [
            Inline("break", each.markup)
            if each == text_inline("\n") and "break" in (kinds[number], kinds[number + 2])
            else each
            for number, each in enumerate(inlines)
        ]

    def _jsx(self, written: str, place: Position) -> Inline:
        if tag := jsx.tag_at(written, 0):
            return self.html.tag(tag[0], written, place, tag[1])
        if re.fullmatch(r"""\{(["']) \1\}""", written):
            return self.html.prose(text_inline(" ", written))
        is_silent = written.startswith(("<!--", "{/*", "{#"))
        return Inline("silent", (written,)) if is_silent else Inline("atom", (written,), written)

    def _pair(self, token: Token, place: Position) -> Iterator[Inline]:
        opening, closing = token.meta["opening"], token.meta["closing"]
        inside = self._inlines(token.children or (), place.after(opening))
        if token.tag == "note":
            words = segmented(inside, self._syntax("[]"), place.after(opening))
            yield Inline("silent", (opening, *words, closing))
            return
        yield Inline("open", (opening,), name=token.tag)
        is_exact = token.tag in ("sup", "sub")
        yield from [Inline("atom", (token.content,), token.content)] if is_exact else inside
        yield Inline("close", (closing,), name=token.tag)

    def _inline(self, token: Token, previous: Token, place: Position) -> Inline:
        written = token.meta.get("written", token.content)
        if token.type == "softbreak":
            return text_inline("\n")
        if token.type == "hardbreak":
            return Inline("wrap", ("\\\n" if written else "  \n",))
        if token.type == "code_inline":
            return Inline("atom", (written.replace("\n", " "),), token.content, "code")
        if token.type == "extension":
            kind = token.meta["kind"].replace("attributes", "silent")
            return Inline(kind, (written,), written * (kind == "atom"))
        if token.type == "image":
            label = self._inlines(token.children or (), place.after("!["))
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
        if token.type == "text" and previous.type == "link_open" and previous.info:
            return Inline("atom", (), token.content)
        return text_inline(token.content, written)

    def _closing(self, token: Token, place: Position) -> Markup:
        """The end of a link or an image. One that its own words refer to now needs a label."""
        closing: str = token.meta["closing"]
        if closing in ("]", "][]"):
            label = " ".join(token.meta["label"].split())
            changes = self.html.translating and not re.fullmatch(r"`[^`]*`|[\W\d]*|v[\d.]+", label)
            return (f"][{label}]" if changes else closing,)
        return self._titled(closing, place)

    def _titled(self, written: str, place: Position) -> Markup:
        """The address of a link, with a segment for any title after it."""
        title = _TITLE.search(written)
        if title is None or not self.html.translating:
            return (written,)
        syntax = Syntax(lambda text: re.sub(rf"[\\{title[1]}]", r"\\\g<0>", escape_tags(text)))
        words = segmented(
            [text_inline(unescapeAll(title[2]), title[2])], syntax, Position(place.line)
        )
        return (written[: title.start(2)], *words, written[title.end(2) :])


def _is_mention(tag: Tag) -> bool:
    """A bare tag that is never closed, such as `<name>`, is mostly a word of its sentence."""
    return not tag.attributes and tag.name not in ("b", "i", "u", "p", "li", "details", "center")


def _has_bar_in_code(row: str) -> bool:
    """MkDocs takes such a bar for code, and GitHub for the end of a cell."""
    return any(re.search(r"(?<!\\)\|", code) for _, code in re.findall(r"(`+)(.+?)\1", row))


def _in_block(markup: Markup, margin: str, in_cell: bool) -> Markup:
    """Give back what the block around some inline markup took away."""
    old, new = ("|", "\\|") if in_cell else ("\n", f"\n{margin}")
    return tuple(part.replace(old, new) if isinstance(part, str) else part for part in markup)
