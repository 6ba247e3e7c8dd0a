"""Inline formatting and macros, as items of a paragraph."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Iterator

import attrs

from iikae.formats.asciidoc.syntax import AsciiDocSyntax, escape
from iikae.formats.inline import NestingError, segmented, text_inline
from iikae.formats.model import MAX_NESTING, Inline, Position

_ROLE = r"(?:\[[^\[\]\n]{1,80}\])?"
_TIGHT = r"(?:\S|\S.{0,1000}?\S)"
_BRACKETS = r"(?:[^\]\\]|\\.){0,1000}"
_URL = r"(?<![^\s<>(\[\]\"'*_#])(?:https?|ftp|irc|file)://[^\s\[\]<>]{1,1000}"
_SHARED = (
    r"(?P<hard>[ \t]\+(?:\n[ \t]*|\Z))|\\(?P<escaped>[*_`#^~+{\[\]|<'])"
    r"|\\[A-Za-z][\w@:/.-]{0,300}(?<![.:])(?:\[[^\]]{0,200}\])?|(?P<entity>&(?:[a-zA-Z]{2,20}\d{0,2}|#\d{2,6}|#x[\da-fA-F]{2,5});)"
    r"|(?P<silent>\[\[\[?[\w:.-]{1,200}(?:,[^\[\]]{0,200})?\]\]\]?|\(\(\(.{1,300}?\)\)\)"
    rf"|(?:anchor|indexterm):[^\s\[]{{0,200}}\[{_BRACKETS}\])"
    r"|(?P<term>\(\()(?P<indexed>[^()]{1,300})\)\)"
    r"|<<(?P<id>[\w#/.:{][^,<>]{0,300})(?:, *(?P<label>[^<>]{1,500}))?>>"
    rf"|(?P<macro>(?:link|xref|mailto|image|icon|footnote|footnoteref|kbd|btn|menu|pass|stem"
    rf"|latexmath|asciimath|(?<![A-Za-z])[a-z]{{2,20}}):(?!:)[^\s\[]{{0,1000}}|menu:[^\n\[]{{1,80}}|{_URL}"
    rf"|\{{[\w-]{{1,80}}\}}[^\s\[]{{0,300}})\[(?P<content>{_BRACKETS})\]"
    rf"|(?P<address>{_URL}(?<![.,;:!?)*_#])|<{_URL}>|[A-Za-z0-9][A-Za-z0-9_.+-]{{0,80}}@"
    r"[A-Za-z0-9-]{1,80}(?:\.[A-Za-z0-9-]{1,80}){1,9})|\{[\w:-]{1,80}\}(?:/[!-Z^-~]{0,300}(?<![.,;:!?)*_#]))?"
    rf"|(?P<code>{_ROLE}(?:\+\+\+.{{1,1000}}?\+\+\+|\+\+.{{1,1000}}?\+\+|\$\$.{{1,1000}}?\$\$"
    rf"|``(?![^`]{{1,200}}'').{{1,1000}}?``)|(?<![\w;:}}`]){_ROLE}(?:`(?!`){_TIGHT}`(?![\w`])"
    rf"|\+{_TIGHT}\+(?!\w)))"
    rf"|(?P<double>{_ROLE}(?P<twice>\*\*|__|##))(?P<loose>.{{1,1000}}?)(?P=twice)"
    r"|(?P<raising>[\^~])(?P<raised>[^\s^~]{1,40})(?P=raising)"
)
_CURVED = r"""["']`(?=[^\s`].{0,500}?`["'])|(?<=[^\s(])`["']"""
# The older syntax, which a title over a line of `=` turns on, has emphasis in single quotes.
_MARKUP = {
    is_old: re.compile(
        rf"(?P<quote>{curved})|{_SHARED}|(?<![\w;:}}&])(?P<single>{_ROLE}(?P<once>[*_#{sign}]))"
        rf"(?P<tight>{_TIGHT})(?P=once)(?!\w)",
        re.DOTALL,
    )
    for is_old, curved, sign in ((False, _CURVED, ""), (True, "``(?=[^`]{1,300}'')|''", "'"))
}
_NAMES = {"*": "strong", "_": "em", "'": "em", "#": "mark", "^": "sup", "~": "sub"}
_CHARACTERS = {"{nbsp}": " ", "{sp}": " ", "{empty}": "", "{blank}": "", "``": '"', "''": '"'}
# The words of a link or an image, before any other attributes.
_LABEL = re.compile(r'"((?:[^"\\]|\\.)+)"(?=,|\Z)|([^=]+?)(?=, *[\w-]+=|\^?\Z)')
_ALT = re.compile(r'(?:.*\balt=)?(?:"((?:[^"\\]|\\.)+)"|([^=,"]+))(?=,|\Z)')


class SpanReader:
    """`section_id` gives the id of the section that a reference names by its title, if any.

    `addresses` are the attributes that are known to hold one.
    """

    def __init__(
        self, section_id: Callable[[str], str | None], is_old: bool, addresses: frozenset[str]
    ) -> None:
        self._section_id, self._pattern = section_id, _MARKUP[is_old]
        self.syntax = AsciiDocSyntax(escape, is_old=is_old, addresses=addresses)
        self._bracketed = attrs.evolve(self.syntax, in_brackets=True)

    def read(self, text: str, place: Position, depth: int = 0) -> Iterator[Inline]:
        """The items of a paragraph."""
        if depth > MAX_NESTING:
            raise NestingError(place.line)
        position = 0
        for match in self._pattern.finditer(text):
            yield text_inline(text[position : match.start()])
            place, position = place.after(text[position : match.start()]), match.end()
            yield from self._items(match, place, depth + 1)
            place = place.after(match[0])
        yield text_inline(text[position:])

    def image(self, opening: str, content: str, place: Position) -> Inline:
        """An image, with a segment for its alternative text."""
        alt = _ALT.match(content)
        if alt is None or not alt.lastindex:
            return Inline("atom", (f"{opening}{content}]",))
        start, end = alt.span(alt.lastindex)
        words = text_inline(html.unescape(content[start:end]), content[start:end])
        markup = segmented([words], self._bracketed, place.after(opening + content[:start]))
        return Inline("atom", (opening + content[:start], *markup, f"{content[end:]}]"))

    def _items(self, match: re.Match[str], place: Position, depth: int) -> list[Inline]:
        whole = match[0]

        def marked(opening: str, words: str, closing: str, name: str) -> list[Inline]:
            inside = self.read(words, place.after(opening), depth)
            ends = Inline("open", (opening,), name=name), Inline("close", (closing,), name=name)
            return [ends[0], *inside, ends[1]]

        if match["hard"]:
            return [Inline("wrap", (whole,))]
        if match["escaped"] or match["entity"] or match["quote"] or whole in _CHARACTERS:
            shown = match["escaped"] or _CHARACTERS.get(whole, html.unescape(whole.strip("`")))
            return [text_inline(shown, whole)]
        if match["silent"]:
            return [Inline("silent", (whole,))]
        if match["term"]:
            return marked("((", match["indexed"], "))", "term")
        if match["id"]:
            target = self._section_id(match["id"]) or match["id"]
            if match["label"]:
                return marked(f"<<{target},", match["label"], ">>", "link")
            return [Inline("atom", (f"<<{target}>>",), whole)]
        if match["macro"]:
            opening, content = f"{match['macro']}[", match["content"]
            kind = "link" if "://" in opening or opening[0] == "{" else opening.partition(":")[0]
            label = _LABEL.match(content.partition(",")[0] if kind == "mailto" else content)
            if kind in ("link", "xref", "mailto", "btn") and label and label.lastindex:
                start, end = label.span(label.lastindex)
                closing = f"{content[end:]}]"
                return marked(opening + content[:start], content[start:end], closing, "link")
            return [self._macro(kind, opening, content, place, depth)]
        if match["raising"]:
            sign = match["raising"]
            first, _, last = marked(sign, "", sign, _NAMES[sign])
            return [first, Inline("atom", (match["raised"],), match["raised"]), last]
        if match["double"] or match["single"]:
            opening, sign = match["double"] or match["single"], match["twice"] or match["once"]
            name = "del" if "line-through" in opening else _NAMES[sign[0]]
            return marked(opening, match["loose"] or match["tight"], sign, name)
        if match["code"]:
            return [Inline("atom", (whole,), whole.strip("`+"), "code")]
        return [Inline("atom", (whole,), whole)]

    def _macro(self, kind: str, opening: str, content: str, place: Position, depth: int) -> Inline:
        whole = f"{opening}{content}]"
        if kind == "image":
            return self.image(opening, content, place)
        if kind == "footnote":
            inside = list(self.read(content, place.after(opening), depth))
            words = segmented(inside, self._bracketed, place.after(opening))
            return Inline("silent", (opening, *words, "]"))
        if kind == "menu":
            steps = [
                Inline("break", (each,)) if number % 2 else text_inline(each)
                for number, each in enumerate(re.split(r"(\[| *> *)", whole[len("menu:") : -1]))
            ]
            return Inline("atom", ("menu:", *segmented(steps, self._bracketed, place), "]"), whole)
        return Inline("atom", (whole,), whole)
