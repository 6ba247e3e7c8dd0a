"""What MDX adds to Markdown: imports and exports, JSX tags, and expressions in braces."""

from __future__ import annotations

import bisect
import re
from collections.abc import Iterator

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline

from iikae.formats.html import Attribute, Token

_LONGEST = 20_000
_NAME = re.compile(r"<(/?)([A-Za-z_$][\w$.:-]*|(?=>))")
_ATTRIBUTE = re.compile(r"""[\s]*(?:([\w$:-]+)(?:\s*=\s*("[^"]*"|'[^']*'|(?=\{)))?|(?=\{))""")
_TAG_END = re.compile(r"\s*(/?)\s*>")
_SPACE = re.compile(r"[ \t]*")
# Brackets, and what may hide one. An apostrophe in the text of an element starts no string.
_CODE = re.compile(
    r"""[{}()\[\]]|\n[ \t]*(?=\n)|/\*.{0,5000}?\*/|(?<![:\w])//[^\n]*|`(?:[^`\\]|\\.)*`"""
    r"""|"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'""",
    re.DOTALL,
)
_STATEMENT = re.compile(r"(?:import|export)[ {*]")


def add_mdx_rules(parser: MarkdownIt) -> None:
    """Make a parser read MDX, in which an indent means nothing and every tag is JSX."""
    parser.disable(["code", "autolink"])
    parser.block.ruler.before("_box", "statement", _statement)
    interrupted = ["paragraph", "reference", "blockquote"]
    parser.block.ruler.before("table", "jsx", _flow, {"alt": interrupted})
    parser.block.ruler.disable("html_block")
    parser.inline.ruler.after("text", "jsx", _inline)


def tag_at(text: str, start: int) -> tuple[Token, list[Attribute], int] | None:
    """The JSX tag at an offset, its attributes with values in quotes, and its end."""
    name = _NAME.match(text, start)
    if name is None:
        return None
    position, attributes = name.end(), []
    while not (ending := _TAG_END.match(text, position)):
        match = _ATTRIBUTE.match(text, position, start + _LONGEST)
        if match is None:
            return None
        if match[2]:
            attributes.append(Attribute(match[1], match.start(2) - start, match.end(2) - start))
        position = match.end()
        if text.startswith("{", position) and not (position := _expression_end(text, position)):
            return None
    values = tuple(
        ("class" if key == "className" else key, text[start + first + 1 : start + last - 1])
        for key, first, last in attributes
    )
    kind = "end" if name[1] else "empty" if ending[1] else "start"
    return Token(start, kind, name[2], values), attributes, ending.end()


def pieces(text: str, start: int) -> Iterator[tuple[int, int]]:
    """The spans of the tags, expressions and comments that follow one another on a line."""
    while end := _piece_end(text, start):
        yield start, end
        space = _SPACE.match(text, end)
        start = space.end() if space else end


def _piece_end(text: str, start: int) -> int:
    if text.startswith("{", start):
        return _expression_end(text, start)
    if text.startswith("<!--", start):
        end = text.find("-->", start, start + _LONGEST)
        return end + 3 if end > 0 else 0
    tag = tag_at(text, start)
    return tag[2] if tag else 0


def _expression_end(text: str, start: int) -> int:
    """The end of the expression that a brace opens, or 0."""
    depth = 0
    for match in _CODE.finditer(text, start, start + _LONGEST):
        depth += (match[0] == "{") - (match[0] == "}")
        if not depth:
            return match.end()
        if depth > 50:
            break
    return 0


def _statement(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """An import or export goes on to the first blank line outside its brackets."""
    start = state.bMarks[line]
    if state.level or not _STATEMENT.match(state.src, start):
        return False
    depth, last = 0, len(state.src)
    for match in _CODE.finditer(state.src, start):
        depth += (match[0] in "{([") - (match[0] in "})]")
        if depth <= 0 and match[0].startswith("\n"):
            last = match.start()
            break
    _push(state, "statement", line, end, start, last)
    return True


def _flow(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """Lines that hold only tags and expressions. What stands between such lines is Markdown."""
    start = state.bMarks[line] + state.tShift[line]
    last = max((last for _, last in pieces(state.src, start)), default=0)
    if not last or not re.match(r"[ \t]*(?:\n|\Z)", state.src[last : last + 200]):
        return False
    if not silent:
        _push(state, "jsx_block", line, end, start, last)
    return True


def _push(state: StateBlock, kind: str, line: int, end: int, start: int, last: int) -> None:
    state.line = min(bisect.bisect_left(state.eMarks, last, line) + 1, end)
    token = state.push(kind, "", 0)
    token.map = [line, state.line]
    token.meta.update(start=start, end=last)


def _inline(state: StateInline, silent: bool) -> bool:
    end = _piece_end(state.src, state.pos)
    if not state.pos < end <= state.posMax:
        return False
    if not silent:
        state.push("jsx", "", 0).content = state.src[state.pos : end]
    state.pos = end
    return True
