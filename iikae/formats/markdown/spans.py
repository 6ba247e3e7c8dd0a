"""Inline rules for the extensions that CommonMark would take for text."""

from __future__ import annotations

import re
from collections.abc import Callable

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

_Rule = Callable[[StateInline, bool], bool]
_RECORDED = ("escape", "backticks", "link", "image", "autolink", "entity")

# Each stays as written, and is one kind of item of its paragraph.
_WHOLE = [
    (kind, re.compile(pattern, re.MULTILINE))
    for kind, pattern in (
        # A displayed formula, the box of a task, and a statement of a template.
        ("break", r"^\$\$[^$]{1,2000}\$\$ *$|^\[[ xX]\] |\{%.{1,300}?%\}"),
        # Attributes of the element before them.
        ("attributes", r"\{:? ?(?:[#.][^\s{}]|[\w-]{1,40}=)[^{}\n]{0,200}\}"),
        # A reference to a footnote, comments, and the name of a block.
        ("silent", r"\[\^[^\s\]]{1,80}\]|(?<!\S)%%.{1,500}?%%|\{>>.{1,500}?<<\}"),
        ("silent", r"(?<= )\^[A-Za-z0-9-]{1,40}$"),
        # A variable, a role before code, a formula, and the name of an emoji.
        ("atom", r"\{\{.{1,300}?\}\}|\{[\w:-]{1,40}\}(?=`)|\$\$[^$]{1,2000}\$\$"),
        ("atom", r"\$(?![\s{(])[ -#%-_a-~]{1,200}(?<=\S)\$(?![\w{(])|\\\([ -~]{1,200}?\\\)"),
        ("atom", r"(?<![\w:]):[a-z][a-z0-9_+-]{1,60}:(?![\w:])"),
        # A wiki link, an embedded note, a tag, keys, an include, and a correction.
        ("atom", r"!\[\[[^\[\]\n]{1,300}\]\]|\[\[[^\[\]|\n]{1,300}\]\](?![(\[])"),
        ("atom", r"(?<!\S)#[^\W\d][\w/-]{0,60}|\+\+[\w\"-][\w\"+ &;-]{0,80}?(?<! )\+\+"),
        ("atom", r"\{![^{}\n]{1,200}!\}|\{~~.{1,300}?~~\}"),
    )
]
# Each has an opening, an inside and a closing. The name is that of the element that it makes.
_PAIRS = [
    (name, re.compile(pattern, re.DOTALL))
    for name, pattern in (
        ("mark", r"(?<!=)(==)(?![\s=])([^`]{1,500}?)(?<![\s=])(==)(?!=)"),
        ("mark", r"(\{==)(.{1,500}?)(==\})"),
        ("ins", r"(\^\^)(?![\s^])([^`]{1,500}?)(?<!\s)(\^\^)"),
        ("ins", r"(\{\+\+)(.{1,500}?)(\+\+\})"),
        ("del", r"(\{--)(.{1,500}?)(--\})"),
        ("sup", r"(\^)((?:[^\s^`]|(?<=\\) ){1,80})(?<!\[)(\^)"),
        ("sub", r"(?<!~)(~)((?:[A-Za-z0-9+−-]|\\ ){1,40})(~)(?!~)"),
        ("link", r"(\[\[[^\[\]|\n]{1,300}\|)([^\[\]\n]{1,300})(\]\])"),
        ("note", r"(\^\[)((?:[^\[\]]|\[[^\[\]]{0,200}\]){1,1000})(\])"),
    )
]


def add_inline_rules(parser: MarkdownIt) -> None:
    """Teach a parser the extensions, and to keep the source of its inline tokens."""
    ruler = parser.inline.ruler
    for name, rule in zip(ruler.get_active_rules(), ruler.getRules(""), strict=True):
        if name in _RECORDED:
            ruler.at(name, _recording(rule))
    ruler.after("text", "pair", _pair)
    ruler.after("pair", "whole", _whole)


def _whole(state: StateInline, silent: bool) -> bool:
    """It leaves the brackets of a link to the link's rule."""
    for kind, pattern in _WHOLE if not silent else ():
        match = pattern.match(state.src, state.pos, state.posMax)
        if match and not state.src.startswith("](", match.end() - 1):
            state.push("extension", "", 0).meta.update(kind=kind, written=match[0])
            state.pos = match.end()
            return True
    return False


def _pair(state: StateInline, silent: bool) -> bool:
    for name, pattern in _PAIRS if not silent else ():
        match = pattern.match(state.src, state.pos, state.posMax)
        if match and not (name == "note" and state.src.startswith(("(", "["), match.end())):
            children: list[Token] = []
            state.md.inline.parse(match[2], state.md, state.env, children)
            token = state.push("pair", name, 0)
            token.children, token.content = children, match[2]
            token.meta.update(opening=match[1], closing=match[3])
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
