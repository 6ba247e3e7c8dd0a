"""HTML. The parser gives offsets, so that everything but prose stays byte for byte."""

from __future__ import annotations

import contextlib
import functools
import html
import re
from collections.abc import Iterator, Sequence
from html.parser import HTMLParser
from typing import NamedTuple

from iikae.engine.sentences import detect_language
from iikae.formats.inline import NestingError, segmented, text_inline
from iikae.formats.leftovers import left_as_written
from iikae.formats.model import Document, Inline, Lines, Markup, Position, Segment, Syntax
from iikae.formats.splice import Splice
from nlcs.errors import InputError

MAX_DEPTH = 1000


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


_CODE = _names("code kbd samp var tt")
_DRAWN = _names("svg math")
_UNTRANSLATED = _CODE | _DRAWN | _names("pre script style textarea xmp listing codeblock mermaid")
# A reading belongs to the words of one language, so a translation has none.
_READING = _names("rt rp rtc")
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
    "a": _names("a"),
    **dict.fromkeys(("rb", "rt", "rp"), _names("rb rt rp rtc")),
}
_PROSE_ATTRIBUTES = _names("alt title placeholder label aria-label aria-description summary")
_COMPONENT_ATTRIBUTES = _PROSE_ATTRIBUTES | _names("description caption heading subtitle")
_PROSE_META = re.compile(r"(?i)(?:og:|twitter:)?(?:description|title|image:alt)")
_ATTRIBUTE = re.compile(r"""([^\s/>=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?""")
_CHARSET = re.compile(
    r"""(<(?:meta\b[^>]{0,200}charset|\?xml[^>]{0,80}encoding)\s*=\s*["']?)(?!utf-8)[\w-]+""",
    re.IGNORECASE,
)
_TEXT = Syntax(lambda text: html.escape(text, quote=False))
_QUOTES = ('"', "'")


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


class Attribute(NamedTuple):
    """An attribute's name, and the span of its value in the tag, with any quotes."""

    name: str
    start: int
    end: int


class _Element(NamedTuple):
    """`wanted` is what the `translate` attributes say. Code is not `translated` even so."""

    name: str
    translated: bool
    is_block: bool
    drawn: bool = False
    wanted: bool = True
    is_reading: bool = False


class HtmlReader:
    """Reads HTML in pieces, and knows which elements are open between them.

    `reserved` signs are markup of the format around the HTML, even in the value of an attribute.
    """

    def __init__(self, reserved: str = "") -> None:
        self._reserved = reserved
        self._open = [_Element("", True, True)]

    @property
    def translating(self) -> bool:
        """Whether text at this point is to be translated."""
        return self._open[-1].translated

    @contextlib.contextmanager
    def paragraph(self) -> Iterator[None]:
        """A paragraph of another format, whose end closes the tags that were left open in it."""
        depth = len(self._open)
        yield
        del self._open[depth:]

    def blocks(self, text: str, view: str, tokens: list[Token], start: Position) -> Markup:
        """Some HTML as markup. `view` is `text` with spaces for what is not HTML in it."""
        parts: list[str | Segment] = [text[: tokens[0].start] if tokens else text]
        run: list[Inline] = []
        place = run_start = start
        for token, end in zip(tokens, (*(t.start for t in tokens[1:]), len(text)), strict=False):
            written = text[token.start : end]
            if token.kind == "text":
                own = self._text(written, view[token.start : end], place)
            else:
                own = [self.tag(token, written, place)]
            place = place.after(written)
            if own[0].kind == "break":
                parts += (*segmented(run, _TEXT, run_start), *own[0].markup)
                run, run_start = [], place
            else:
                run += own
        return (*parts, *segmented(run, _TEXT, run_start))

    def _text(self, written: str, seen: str, place: Position) -> list[Inline]:
        """A text, apart from the space at its ends, which may hold the margin of a quotation."""
        element = self._open[-1]
        if element.drawn and element.wanted and element.name in ("text", "tspan"):
            return [Inline("atom", (left_as_written(written, place, "it is part of a drawing"),))]
        start, end = len(seen) - len(seen.lstrip()), len(seen.rstrip())
        spans = ((0, start), (start, end), (end, len(seen))) if end else ((0, start),)
        return [
            self.prose(text_inline(html.unescape(seen[first:last]), written[first:last]))
            for first, last in spans
            if first < last
        ] or [text_inline("")]

    def prose(self, inline: Inline) -> Inline:
        """An item between tags, which is part of an atom where nothing is translated."""
        if not self.translating:
            return inline._replace(kind="atom")
        return Inline("text", inline.markup) if self._open[-1].is_reading else inline

    def tag(
        self,
        token: Token,
        written: str,
        place: Position,
        attributes: Sequence[Attribute] | None = None,
    ) -> Inline:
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
            if element.translated or (element.wanted and token.name == "textarea"):
                found = _attributes(written) if attributes is None else attributes
                prose = [each for each in found if _is_prose(each.name.lower(), token)]
                markup = tuple(_with_segments(written, prose, place, self._reserved))
        else:
            return self.prose(Inline("silent", (written,)))
        if element.is_block:
            return Inline("break", markup)
        is_component = token.kind == "empty" and token.name[:1].isupper()
        if not element.translated or token.name in _EMBEDDED or is_component:
            return Inline("atom", markup, name="code" if token.name in _CODE else "")
        if element.is_reading or token.name in ("ruby", "rb"):
            return text_inline("", written)
        if token.kind == "empty":
            return Inline("wrap" if token.name in ("br", "input") else "silent", markup)
        return Inline("open" if token.kind == "start" else "close", markup, name=token.name)

    def _element(self, token: Token) -> _Element:
        self._end_implied(token.name)
        parent, attributes = self._open[-1], dict(token.attributes)
        wish = (attributes.get("translate", "inherit") or "yes").lower()
        refused = wish == "no" or "notranslate" in (attributes.get("class") or "").split()
        wanted = wish == "yes" or (parent.wanted and not refused)
        translated = wish == "yes" or (
            parent.translated and wanted and token.name.lower() not in _UNTRANSLATED
        )
        resumes = translated and not parent.translated
        is_block = resumes or (token.name in _BLOCKS and not parent.drawn)
        drawn = parent.drawn or token.name in _DRAWN
        is_reading = token.name in _READING or (parent.is_reading and not is_block)
        return _Element(token.name, translated, is_block, drawn, wanted, is_reading)

    def _end_implied(self, name: str) -> None:
        """Close what a start tag ends, with any inline elements that were left open in it."""
        for depth in range(len(self._open) - 1, 0, -1):
            element = self._open[depth]
            if name in _ENDED_BY.get(element.name, ()):
                del self._open[depth:]
            elif element.name in _BLOCKS or element.name == "ruby" or element.drawn:
                return

    def _close(self, name: str) -> _Element:
        for depth in range(len(self._open) - 1, 0, -1):
            element = self._open[depth]
            if element.name == name:
                del self._open[depth:]
                return element
        return self._open[-1]._replace(is_block=name in _BLOCKS)


def _attributes(tag: str) -> list[Attribute]:
    return [Attribute(match[1], *match.span(2)) for match in _ATTRIBUTE.finditer(tag) if match[2]]


def _is_prose(attribute: str, token: Token) -> bool:
    values = {name: value or "" for name, value in token.attributes}
    if attribute == "content":
        return bool(_PROSE_META.fullmatch(values.get("name") or values.get("property", "")))
    if attribute == "value":
        # The value of a button with a name is sent to the server.
        is_button = values.get("type", "").lower() in ("button", "reset", "submit")
        return token.name == "input" and is_button and "name" not in values
    return attribute in (_COMPONENT_ATTRIBUTES if token.name[:1].isupper() else _PROSE_ATTRIBUTES)


def _with_segments(
    tag: str, attributes: Sequence[Attribute], place: Position, reserved: str
) -> Iterator[str | Segment]:
    """A start tag, with a segment for the value of each of some attributes."""
    position = 0
    for _, start, end in attributes:
        quoted = tag[start] in _QUOTES
        quote, value = (tag[start], tag[start + 1 : end - 1]) if quoted else ('"', tag[start:end])
        words = text_inline(html.unescape(value), value)
        yield tag[position:start] + quote
        syntax = _value_syntax(quote + reserved)
        yield from segmented([words], syntax, place.after(tag[: start + quoted]))
        yield quote
        position = end
    yield tag[position:]


@functools.cache
def _value_syntax(signs: str) -> Syntax:
    entities = {ord(sign): "&quot;" if sign == '"' else f"&#{ord(sign)};" for sign in signs}
    return Syntax(lambda text: _TEXT.escape(text).translate(entities))


def _relabelled(sources: frozenset[str], text: str, to: str) -> str:
    """A page in which the root, and what was in one of its `sources`, names its new language."""
    reader, tokens, parts = HtmlReader(), scan(text), []
    ends = (*(each.start for each in tokens[1:]), len(text))
    for token, end in zip(tokens, ends, strict=True):
        tag = text[token.start : end]
        if token.kind in ("start", "end"):
            reader.tag(token, tag, Position(1), ())
        if token.kind == "start" and reader.translating:
            own = [each for each in _attributes(tag) if each.name.lower() in ("lang", "xml:lang")]
            for _, first, last in reversed(own):
                code = re.split("[-_]", tag[first:last].strip("\"'").lower())[0]
                if code != to and (code in sources or token.name == "html"):
                    tag = f'{tag[:first]}"{to}"{tag[last:]}'
            if token.name == "html" and not own:
                tag = f'{tag[: len("<html")]} lang="{to}"{tag[len("<html") :]}'
        parts.append(tag)
    return "".join(parts)


def parse(text: str, name: str) -> Document:
    """Read a page or a fragment. A declared encoding becomes UTF-8, as the output is."""
    head = re.split(r"(?i)<body", text[:4096], maxsplit=1)[0]
    text = _CHARSET.sub(r"\1utf-8", head) + text[len(head) :]
    tokens = scan(text)
    if tokens and tokens[-1].kind == "unclosed":
        line = Lines(text).place(tokens[-1].start).line
        raise InputError(f"{name}:{line}: malformed HTML: a tag or a comment is never closed")
    splice = Splice(text)
    splice.put(0, len(text), HtmlReader().blocks(text, text, tokens, Position(1, 1)))

    def relabel(page: str, to: str) -> str:
        if not re.search(r"(?i)<html|\blang *=", page):
            return page
        sources = frozenset(filter(None, (detect_language(each.text) for each in splice.segments)))
        return _relabelled(sources, page, to)

    return splice.document(name, relabel)
