"""The text of a message as markup: its lines, its tags and its placeholders."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Mapping

import attrs

from iikae.formats import placeholders
from iikae.formats.inline import segmented, text_inline
from iikae.formats.model import Inline, Markup, Position, Syntax
from iikae.formats.stand_ins import STAND_IN

# The placeholders and references of i18next, Vue I18n, Laravel, MediaWiki and browser extensions.
_LIBRARIES = (
    r"\$t\((?:[^()]|\([^()]{0,80}\)){1,200}\)|@(?:\.[a-z]+)?:(?:\([\w.-]+\)|[\w.-]*\w)"
    r"|\$[0-9]{1,2}(?![0-9])|(?<![\w:]):[a-z][a-z_]{1,40}(?![\w:])|__[A-Za-z]\w{0,40}?__"
    r"|\{\{[^{}\n]{1,200}\}\}\}?|\{ {1,3}\$?\w{1,40} {0,3}\}"
)
# With no telling which library fills a `%s` in, it must keep its turn.
ANY_LIBRARY = Syntax(
    arguments="ordered", literal=placeholders.literals(f"{_LIBRARIES}|{placeholders.LOOSE_PRINTF}")
)

_TAG = r"<(?P<slash>/?)(?P<name>[A-Za-z0-9][\w:.-]{0,40})(?:\s[^<>]{0,500})?/?>"
_PIECE = re.compile(
    r"(?P<code><(?P<tag>code|kbd|tt|pre|samp|style|script)\b[^<>]{0,500}>"
    r"(?s:(?P<body>.{0,2000}?))</(?P=tag)>)"
    rf"|{_TAG}|(?P<comment><!(?:--(?s:.{{0,2000}}?)--|DOCTYPE[^<>]{{0,200}})>)"
    r"|(?P<link>\[(?=[^\[\]\n]{1,300}\]\([^()\s]{1,500}\)))|(?P<linked>\]\([^()\s]{1,500}\))"
    r"|(?P<stars>\*\*)|(?P<lines>[ \t]{0,80}\r?\n\s*)|(?P<column>\t+| ?\|+ ?)"
    r"|(?P<arrow>&(?:[lr]arr|#859[24]);)"
    rf"|(?P<colour>\x1b\[[0-9;]{{0,30}}[A-Za-z])|(?P<stand_in>{STAND_IN.pattern})"
)
_ENTITY = re.compile(r"&(?:[A-Za-z][A-Za-z0-9]{1,30}|#[0-9]{1,7}|#x[0-9A-Fa-f]{1,6});")
_BLOCK = re.compile(
    r"(?i)p|div|[oud]l|li|d[dt]|h[1-6r]|t[dhr]|t?(?:head|body)|table|html|meta|qt|title|center"
    r"|blockquote|para|item|list"
)
_NO_CODES: Mapping[str, Inline] = {}


def read_phrase(
    text: str, syntax: Syntax, place: Position, codes: Mapping[str, Inline] = _NO_CODES
) -> Markup:
    """A message as markup. Some of its characters may stand in for the `codes` of its file."""
    pieces = list(_PIECE.finditer(text))
    if pieces:  # what looks like markup within a placeholder, as in `%<count>d`, is part of it
        inner = {n for each in syntax.literal.finditer(text) for n in range(*each.span())}
        pieces = [each for each in pieces if each["stand_in"] or each.start() not in inner]
    tags = {(each["slash"], each["name"]) for each in pieces if each["name"]}
    paired = {name for slash, name in tags if slash and ("", name) in tags}
    is_html = bool(paired or _ENTITY.search(text))
    if is_html:
        syntax = _for_html(syntax, _ENTITY.sub("", _PIECE.sub("", text)))

    def inlines() -> Iterator[Inline]:
        position, is_bold = 0, False
        for piece in (*pieces, None):
            if piece and piece["stand_in"] and piece[0] not in codes:
                continue
            between = text[position : piece.start() if piece else len(text)]
            if between:
                yield text_inline(_unescaped(between) if is_html else between, between)
            if piece is None:
                return
            position = piece.end()
            if piece["stand_in"]:
                yield codes[piece[0]]._replace(markup=(piece[0],))
            elif piece["stars"]:
                is_bold = not is_bold
                yield Inline("open" if is_bold else "close", (piece[0],), name="**")
            else:
                yield _inline(piece, paired)

    return segmented(inlines(), syntax, place)


def _inline(piece: re.Match[str], paired: set[str]) -> Inline:
    markup, name = (piece[0],), piece["name"] or ""
    if piece["code"]:
        is_block = piece["tag"] in ("pre", "style", "script")
        return (
            Inline("break", markup) if is_block else Inline("atom", markup, piece["body"], "code")
        )
    if piece["link"] or piece["linked"]:
        return Inline("open" if piece["link"] else "close", markup, name="link")
    if name.lower() == "br" or (piece["lines"] and piece[0].count("\n") == 1):
        return Inline("wrap", markup)
    # A tag with an unnamed argument must not move past another argument.
    if not name or _BLOCK.fullmatch(name) or placeholders.unnamed(piece[0]):
        return Inline("break", markup)
    if name in paired:
        return Inline("close" if piece["slash"] else "open", markup, name=name)
    return Inline("atom", markup, piece[0])


def _unescaped(text: str) -> str:
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


def _for_html(syntax: Syntax, prose: str) -> Syntax:
    """Escape the signs of HTML, but for those that the message itself leaves bare."""
    entities = {ord(sign): html.escape(sign) for sign in "&<>" if sign not in prose}

    def escape(text: str) -> str:
        # An entity that HTML does not know, such as KDE's `&kde;`, was never read as a character.
        pieces = re.split(f"({_ENTITY.pattern})", syntax.escape(text))
        return "".join(
            each if number % 2 and _unescaped(each) == each else each.translate(entities)
            for number, each in enumerate(pieces)
        )

    return attrs.evolve(syntax, escape=escape)
