"""HTML. The parser gives offsets, so that everything but prose stays byte for byte."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from html.parser import HTMLParser
from typing import NamedTuple

from iikae.formats.inline import NestingError, segmented, text_inline
from iikae.formats.model import Document, Inline, Lines, Markup, Position, Segment, Syntax
from nlcs.errors import InputError

MAX_DEPTH = 1000


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


_CODE = _names("code kbd samp var tt")
_DRAWN = _names("svg math")
_UNTRANSLATED = _CODE | _DRAWN | _names("pre script style textarea xmp listing")
_EMBEDDED = _names("img embed")
_VOID = _EMBEDDED | _names("area base br col hr input link meta param source track wbr")
_BLOCKS = _names(
    "address area article aside audio base blockquote body canvas caption center col colgroup "
    "datalist dd details dialog dir div dl dt fieldset figcaption figure footer form frame "
    "frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe legend li link listing main "
    "menu meta nav noframes noscript object ol optgroup option p param pre script search section "
    "select style summary table tbody td template textarea tfoot th thead title tr ul video xmp"
)
# The start tags that end an element whose end tag may be left out.
_ENDED_BY = {
    "p": _BLOCKS - _names("script select textarea object video audio iframe canvas"),
    "li": _names("li"),
    **dict.fromkeys(("dt", "dd"), _names("dt dd")),
    **dict.fromkeys(("td", "th"), _names("td th tr")),
    "tr": _names("tr"),
    "option": _names("option optgroup"),
}
_ATTRIBUTE = re.compile(r"""([^\s/>=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?""")
_CHARSET = re.compile(
    r"""(<(?:meta\b[^>]{0,200}charset|\?xml[^>]{0,80}encoding)\s*=\s*["']?)(?!utf-8)[\w-]+""",
    re.IGNORECASE,
)
_TEXT = Syntax(lambda text: html.escape(text, quote=False))
_VALUE = {
    '"': Syntax(lambda text: _TEXT.escape(text).replace('"', "&quot;")),
    "'": Syntax(html.escape),
}


class Token(NamedTuple):
    """A tag, a text or anything else, by its offset. It ends where the next one starts."""

    start: int
    kind: str
    name: str = ""
    attributes: tuple[tuple[str, str | None], ...] = ()


class _Scanner(HTMLParser):
    CDATA_CONTENT_ELEMENTS = ("script", "style", "textarea")  # type: ignore[misc]

    def __init__(self, text: str) -> None:
        super().__init__()
        self.tokens: list[Token] = []
        self._starts = Lines(text).starts

    def note(self, kind: str, name: str = "", *attributes: tuple[str, str | None]) -> None:
        line, column = self.getpos()
        self.tokens.append(Token(self._starts[line - 1] + column, kind, name, attributes))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.note("empty" if tag in _VOID else "start", tag, *attrs)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.note("empty", tag, *attrs)

    def handle_endtag(self, tag: str) -> None:
        self.note("end", tag)

    def handle_data(self, data: str) -> None:
        self.note("text")

    def handle_comment(self, data: str) -> None:
        self.note("other")

    handle_decl = handle_pi = unknown_decl = handle_comment  # type: ignore[assignment]


def scan(text: str) -> list[Token]:
    """The tokens of some HTML. The last is "unclosed" if a tag or a comment never ends."""
    scanner = _Scanner(text)
    try:
        scanner.feed(text)
    except AssertionError:  # how the parser refuses a faulty marked section
        scanner.note("unclosed")
    else:
        if scanner.rawdata:
            scanner.note("unclosed" if re.search("<.", scanner.rawdata) else "text")
    return scanner.tokens


class _Element(NamedTuple):
    name: str
    translated: bool
    is_block: bool
    drawn: bool = False


class HtmlReader:
    """Reads HTML in pieces, and knows which elements are open between them."""

    def __init__(self) -> None:
        self._open = [_Element("", True, True)]

    @property
    def translating(self) -> bool:
        """Whether text at this point is to be translated."""
        return self._open[-1].translated

    def blocks(self, text: str, view: str, tokens: list[Token], start: Position) -> Markup:
        """Some HTML as markup. `view` is `text` with spaces for what is not HTML in it."""
        parts: list[str | Segment] = [text[: tokens[0].start] if tokens else text]
        run: list[Inline] = []
        place = run_start = start
        for token, end in zip(tokens, (*(t.start for t in tokens[1:]), len(text)), strict=False):
            written = text[token.start : end]
            if token.kind == "text":
                inline = self.prose(text_inline(html.unescape(view[token.start : end]), written))
            else:
                inline = self.tag(token, written, place)
            place = place.after(written)
            if inline.kind == "break":
                parts += (*segmented(run, _TEXT, run_start), *inline.markup)
                run, run_start = [], place
            else:
                run.append(inline)
        return (*parts, *segmented(run, _TEXT, run_start))

    def prose(self, inline: Inline) -> Inline:
        """An item between tags, which is part of an atom where nothing is translated."""
        return inline if self.translating else inline._replace(kind="atom")

    def tag(self, token: Token, written: str, place: Position) -> Inline:
        """A tag or a comment as an inline item. The edge of a block is a break."""
        markup: Markup = (written,)
        if token.kind == "end":
            element = self._close(token.name)
        elif token.kind in ("start", "empty"):
            element = self._element(token)
            if token.kind == "start":
                self._open.append(element)
            if len(self._open) > MAX_DEPTH:
                raise NestingError(place.line, MAX_DEPTH)
            markup = tuple(_attributes(written, place)) if element.translated else markup
        else:
            return self.prose(Inline("silent", (written,)))
        if element.is_block:
            return Inline("break", markup)
        if not element.translated or token.name in _EMBEDDED:
            return Inline("atom", markup, name="code" if token.name in _CODE else "")
        if token.kind == "empty":
            return Inline("wrap" if token.name in ("br", "input") else "silent", markup)
        return Inline("open" if token.kind == "start" else "close", markup, name=token.name)

    def _element(self, token: Token) -> _Element:
        while token.name in _ENDED_BY.get(self._open[-1].name, ()):
            self._open.pop()
        parent, attributes = self._open[-1], dict(token.attributes)
        wish = (attributes.get("translate") or "").lower()
        refused = wish == "no" or "notranslate" in (attributes.get("class") or "").split()
        translated = wish == "yes" or (
            parent.translated and not refused and token.name not in _UNTRANSLATED
        )
        resumes = translated and not parent.translated
        is_block = resumes or (token.name in _BLOCKS and not parent.drawn)
        return _Element(token.name, translated, is_block, parent.drawn or token.name in _DRAWN)

    def _close(self, name: str) -> _Element:
        for depth in range(len(self._open) - 1, 0, -1):
            element = self._open[depth]
            if element.name == name:
                del self._open[depth:]
                return element
        return self._open[-1]._replace(is_block=name in _BLOCKS)


def _attributes(tag: str, place: Position) -> Iterator[str | Segment]:
    """A start tag, with a segment for its `alt` and its `title`."""
    position = 0
    for match in _ATTRIBUTE.finditer(tag):
        if match[1].lower() in ("alt", "title") and match[2]:
            quoted = match[2][0] in _VALUE
            quote, value = (match[2][0], match[2][1:-1]) if quoted else ('"', match[2])
            start = place.after(tag[: match.start(2) + quoted])
            yield tag[position : match.start(2)] + quote
            yield from segmented([text_inline(html.unescape(value), value)], _VALUE[quote], start)
            yield quote
            position = match.end(2)
    yield tag[position:]


def parse(text: str, name: str) -> Document:
    """Read a page or a fragment. A declared encoding becomes UTF-8, as the output is."""
    head = re.split(r"(?i)<body", text[:4096], maxsplit=1)[0]
    text = _CHARSET.sub(r"\1utf-8", head) + text[len(head) :]
    tokens = scan(text)
    if tokens and tokens[-1].kind == "unclosed":
        line = Lines(text).place(tokens[-1].start).line
        raise InputError(f"{name}:{line}: malformed HTML: a tag or a comment is never closed")
    return Document.of(name, HtmlReader().blocks(text, text, tokens, Position(1, 1)))
