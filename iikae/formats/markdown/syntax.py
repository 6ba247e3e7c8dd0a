"""Write Markdown that renders as it is meant, with as few escapes as will do."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence

import attrs

from iikae.formats.model import Inline, Syntax, Targets, fill

EMPHASIS = ("em", "strong", "s")
_ENTITY = re.compile(r"&(?=#?\w+;)")
_SPECIAL = re.compile(r"[\\`*\[\]~]|(?<![^\W_])_|_(?![^\W_])|!\Z")
# What would start a heading, a list, a quotation or a fence at the start of a line.
_BLOCK_START = re.compile(r"^(\d{1,9}(?=[.)](?: |$))|(?=#|[-+*](?: |$)|>|-+$))")
# Signs that an extension would take up. Not every renderer lets a backslash escape them.
_EXTENSION = re.compile(
    r"\{|=(?==)|\^|\+(?=\+\S)|%(?=%)|\$(?=.*\$)|\[(?=[\[^!])|(?<=\s)#(?=[^\W\d]|#*$)"
    r"|`|\\(?=\||$)|~(?=~|[A-Za-z0-9+-]+~)|:(?=[a-z][a-z0-9_+-]+:)"
)
_EXTENSION_LINE = re.compile(
    r"^(?::(?=[: ])|!(?=!!)|\?(?=\?\?)|/(?=//)|=$|-(?=-*8&lt;)|\[(?=.*\]:|[ xX]\]))"
)
_STATEMENT = re.compile(r"^[ie](?=[mx]port )")
# These are recognized only between words.
_APART = re.compile(r"==|\^\^|#\w.*")


def _entity(match: re.Match[str]) -> str:
    return f"&#{ord(match[0])};"


def escape_tags(text: str) -> str:
    """Text in which nothing can become a tag, an entity or part of an extension."""
    text = _EXTENSION.sub(_entity, _ENTITY.sub("&amp;", text))
    return text.replace("<", "&lt;").replace(">", "&gt;") if "<" in text else text


def escape_all(text: str) -> str:
    """Text in which nothing can become markup."""
    return _SPECIAL.sub(r"\\\g<0>", escape_tags(text))


@attrs.frozen(kw_only=True)
class MarkdownSyntax(Syntax):
    """`render` gives the HTML of inline Markdown. `reserved` signs would end a cell or a title."""

    render: Callable[[str], str]
    reserved: str = ""
    is_mdx: bool = False

    def write(self, inlines: Sequence[Inline], targets: Targets) -> str:
        """The plainest way of writing that renders just as the safest way does."""
        parts = [(each, fill(each.markup, targets)) for each in _padded(inlines)]
        safest = self._spell(parts, escape_all, as_tags=True)
        meant = self.render(safest)
        plainer = (self._spell(parts, each, as_tags=False) for each in (escape_tags, escape_all))
        return next((text for text in plainer if self.render(text) == meant), safest)

    def _spell(
        self, parts: Sequence[tuple[Inline, str]], escape: Callable[[str], str], as_tags: bool
    ) -> str:
        text = ""
        for inline, written in parts:
            if inline.kind == "text":
                written = escape(inline.text)
                for sign in self.reserved:
                    written = re.sub(rf"(?<!\\)((?:\\\\)*)\{sign}", rf"\1\\{sign}", written)
                if "|" not in self.reserved and not text.rpartition("\n")[2].strip("> "):
                    written = _EXTENSION_LINE.sub(_entity, _BLOCK_START.sub(r"\1\\", written))
                    written = _STATEMENT.sub(_entity, written) if self.is_mdx else written
            elif as_tags and _is_delimiter(inline):
                written = f"<{'/' * (inline.kind == 'close')}{inline.name}>"
                written += fill(inline.markup[1:], {})
            text += written
        return text


def _is_delimiter(inline: Inline) -> bool:
    return inline.name in EMPHASIS and str(inline.markup[0])[0] in "*_~"


def _padded(inlines: Sequence[Inline]) -> Iterator[Inline]:
    """Add the spaces without which CommonMark would misread two neighbours.

    A delimiter with punctuation inside it needs a space or punctuation outside it, and one of
    underscores does not work within a word, which is everywhere in a script with no spaces.
    """
    items = [
        each._replace(markup=(str(each.markup[0]).replace("_", "*"), *each.markup[1:]))
        if _is_delimiter(each)
        else each
        for each in inlines
    ]
    written = [each.text if each.kind == "text" else fill(each.markup, {}) for each in items]

    def inside(numbers: range, edge: int) -> str:
        return next(
            (written[n][edge] for n in numbers if written[n] and not _is_delimiter(items[n])), ""
        )

    for number, each in enumerate(items):
        if number:
            last, left, right = items[number - 1], written[number - 1][-1:], written[number][:1]
            opens = each.kind == "open" and _is_delimiter(each)
            closed = last.kind == "close" and _is_delimiter(last)
            if (
                (
                    opens
                    and _is_letter(left)
                    and not _is_letter(inside(range(number, len(items)), 0))
                )
                or (
                    closed and _is_letter(right) and not _is_letter(inside(range(number)[::-1], -1))
                )
                or (opens and closed)
                or left == right == "`"
                or (
                    each.kind in ("open", "atom")
                    and _is_apart(written[number])
                    and left.strip()
                    and last.kind != "open"
                )
                or (
                    last.kind in ("close", "atom")
                    and _is_apart(written[number - 1])
                    and _is_letter(right)
                )
                or (left == "]" and right in ("(", "[") and last.kind in ("atom", "silent"))
            ):
                yield Inline("text", (), " ")
        yield each


def _is_apart(written: str) -> bool:
    return bool(_APART.fullmatch(written))


def _is_letter(character: str) -> bool:
    return bool(character) and unicodedata.category(character)[0] not in "PSZC"
