"""Raised, lowered and struck text, which must never run together with its neighbours."""

from __future__ import annotations

import re
from collections.abc import Sequence

from iikae.formats.model import Inline, fill
from iikae.formats.widths import is_wide

_SIGNS = {"sup": "^", "sub": "_", **dict.fromkeys(("s", "del", "strike", "ins"), "~")}
_FIGURE = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
_WORDS = re.compile(r"[^\W\d_]{4}|[^\W\d_]\s+[^\W\d_]|[぀-鿿]{2}")
_BASE = re.compile(r"(?:[A-Za-z0-9]{1,30}[.,](?=[0-9]))?[A-Za-z0-9]{1,30}\Z")
_REST = re.compile(r"[A-Za-z0-9]{1,30}(?:[.,][0-9]{1,30})*")
_NEW_FIGURE = re.compile(r" ?[$€£¥]?[0-9]{1,30}(?:[.,][0-9]{1,30})*")


def with_raised_text(items: Sequence[Inline]) -> list[Inline]:
    """Paired items in which 2¹⁶ or H₂O is one atom, and the sign of a note is silent."""
    rest, done = list(reversed(items)), list[Inline]()
    while rest:
        each = rest.pop()
        if each.kind != "open" or each.name not in _SIGNS:
            done.append(each)
            continue
        group, depth = [each], 1
        while depth:
            group.append(rest.pop())
            depth += (group[-1].kind == "open") - (group[-1].kind == "close")
        sign = _SIGNS[each.name]
        words = "".join(item.text for item in group if item.kind == "text")
        before = done[-1].text if done and done[-1].kind == "text" else ""
        base = match[0] if (match := _BASE.search(before[-62:])) else ""
        if sign == "~":
            is_exact = len(group) == 3 and bool(_FIGURE.fullmatch(words))
        else:
            is_exact = not _WORDS.search(words) or (0 < len(base) <= 2 and " " not in words)
        if not is_exact:
            done += [*_gap(_nearest(done)[-1:], words), each]
            rest += [*_gap(words, _nearest(rest)), *reversed(group[1:])]
        elif sign == "^" and _is_note(base, done):
            done.append(Inline("silent", tuple(part for item in group for part in item.markup)))
        else:
            done.append(_formula(group, base, done, rest))
    return done


def _nearest(stack: Sequence[Inline]) -> str:
    return next((each.text for each in reversed(stack[-4:]) if each.text), "")


def _gap(left: str, right: str) -> list[Inline]:
    """A space that the file lacks, between two words that only markup parts."""
    edges = left[-1:] + right[:1]
    touch = len(edges) == 2 and edges.isalnum() and not any(map(is_wide, edges))
    return [Inline("text", ("",), " ")] if touch else []


def _is_note(base: str, done: Sequence[Inline]) -> bool:
    """A sign after a word or a full stop refers to a note. After a number or a unit, it may not."""
    if base:
        return base.isalpha() and len(base) > 2
    return bool(done) and done[-1].kind != "atom" and not done[-1].text.endswith((" ", ")"))


def _formula(group: list[Inline], base: str, done: list[Inline], rest: list[Inline]) -> Inline:
    """A group as one atom with the characters that touch it, which it takes from its neighbours."""
    sign, tail = _SIGNS[group[0].name], ""
    if base and (written := fill(done[-1].markup, {})).endswith(base):
        done[-1] = Inline("text", (written.removesuffix(base),), done[-1].text.removesuffix(base))
    else:
        base = ""
    if rest and rest[-1].kind == "text":
        text, written = rest[-1].text, fill(rest[-1].markup, {})
        match = (sign == "~" and _NEW_FIGURE.match(text)) or _REST.match(text)
        if match and written.startswith(tail := match[0]):
            rest[-1] = Inline("text", (written.removeprefix(tail),), text.removeprefix(tail))
            if written == tail:
                rest.pop()
        else:
            tail = ""
    own = "".join(item.text for item in group)
    shown = f"{base}{sign}{own}{sign * (sign == '~' or bool(tail))}{tail}"
    markup = (base, *(part for item in group for part in item.markup), tail)
    return Inline("atom", tuple(part for part in markup if part), shown)
