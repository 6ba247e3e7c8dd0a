"""Write AsciiDoc in which formatting is still recognized, and text stays text."""

from __future__ import annotations

import re
from collections.abc import Sequence

import attrs

from iikae.formats.model import Inline, Syntax, Targets, fill

_PAIRED = "*_#`+^~$"
# An attribute, a reference, a macro, an entity, an index term, a hard break, a backslash.
_STARTS = (
    r"\{(?=[\w:-]+\})|<(?=<|\Z)|(?<=[!-~])\[|\A\[|\[(?=\[)|\](?=[*_#`+^~]|\Z)|&(?=#?\w+;)"
    r"|\((?=\()|(?<= )\+\Z|\\|:(?=:(?: |\Z))"
)
_FORMATTING = ("strong", "em", "mark", "del")
_WORD = re.compile(r"[\w;:}&`\"'\]]")
_ADDRESS = re.compile(r"[a-z]+://|[\w.+-]+@|\{[\w-]+\}(?:/|\S*\[)|\{[\w-]*(?:ur[il]|link)")


def _entities(signs: str, text: str) -> str:
    pattern = f"{_STARTS}|[{re.escape(signs)}]" if signs else _STARTS
    text = re.sub(pattern, lambda match: f"&#{ord(match[0])};", text)
    return re.sub(r";;(?= |\Z)", ";;{empty}", text)


def escape(text: str) -> str:
    """Text in which nothing can become markup."""
    return _entities(_PAIRED, text)


@attrs.frozen(kw_only=True)
class AsciiDocSyntax(Syntax):
    """`in_brackets` is for the text of a macro, where a comma or a bracket would end it."""

    is_old: bool = False
    in_brackets: bool = False
    addresses: frozenset[str] = frozenset()

    def write(self, inlines: Sequence[Inline], targets: Targets) -> str:
        """A sign that finds no partner in its paragraph needs no escape."""
        parts = [
            each.text if each.kind == "text" else fill(each.markup, targets) for each in inlines
        ]
        whole = "".join(parts)
        signs = "".join(sign for sign in _PAIRED + "'" * self.is_old if whole.count(sign) > 1)
        opened: list[int] = []
        for number, each in enumerate(inlines):
            if each.kind == "text":
                within = self.in_brackets or any(inlines[n].name == "link" for n in opened)
                parts[number] = _entities(signs + '[]=,">' * within, each.text)
            elif each.kind == "open":
                opened.append(number)
            elif each.kind == "close" and each.name in _FORMATTING:
                _unconstrain(parts, opened.pop(), number)
            elif each.kind == "close":
                opened.pop()
        text = ""
        for number, (each, written) in enumerate(zip(inlines, parts, strict=True)):
            previous = inlines[number - 1] if number else None
            text += " " * self._would_fuse(text, previous, each, written) + written
        return text

    def _would_fuse(self, text: str, previous: Inline | None, inline: Inline, written: str) -> bool:
        """Whether code, an address or a macro needs a space to be told from its neighbour."""
        if previous is None or not text[-1:].strip() or not written[:1].strip():
            return False
        if previous.kind == "open" or inline.kind == "close":
            return False
        last = fill(previous.markup, {}) if previous.kind == "atom" else ""
        if last.endswith(("`", "+")) and _WORD.match(written) and written[0] not in ";:":
            return True
        if self._is_address(last) and not last.endswith("]"):
            return not re.match(r"[.,;:!?)]+(?: |\Z)", written)
        if inline.kind == "text":
            return False
        if self._is_address(written):
            return text[-1] != "("
        is_macro = re.match(r"[a-z]+:", written) and inline.kind != "silent"
        return bool(
            (written[0] in "`+" and _WORD.match(text[-1]))
            or (written[0] in "*_#[" and text[-1] == "]")
            or (
                is_macro
                and (text[-1].isascii() or not written.startswith(("link", "xref", "image")))
            )
        )

    def _is_address(self, written: str) -> bool:
        return written[1:-1] in self.addresses or bool(_ADDRESS.match(written))


def _unconstrain(parts: list[str], first: int, last: int) -> None:
    """Double the signs around formatted text that touches a word, as single ones would not work."""
    before, after = "".join(parts[max(first - 2, 0) : first]), "".join(parts[last + 1 : last + 3])
    inside = "".join(parts[first + 1 : last])
    is_free = before[-1:] in " (" and after[:1] in " .,;:!?)" and inside == inside.strip()
    if len(parts[last]) == 1 and not is_free:
        doubled = parts[last].replace("'", "_") * 2
        parts[first], parts[last] = parts[first][:-1] + doubled, doubled
