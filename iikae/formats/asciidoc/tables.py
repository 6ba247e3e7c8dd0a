"""The cells of a table, each with the style that it or its column gives it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

_SPECIFIER = re.compile(
    r"(?<=\s)(?:(?P<across>\d{1,3})?(?:\.(?P<down>\d{1,3})?)?[*+])?[<^>]?(?:\.[<^>])?"
    r"(?P<style>[adehlmsv])?\Z"
)
_COLUMNS = re.compile(r"""\bcols=(?:"([^"]*)"|'([^']*)'|([^,\]]*))""")
_LONGEST_SPECIFIER = 14


class Cell(NamedTuple):
    """A span of the file. Style `a` holds blocks, and `l` and `m` hold code."""

    start: int
    end: int
    style: str


def cells(text: str, start: int, end: int, separator: str, attributes: str) -> Iterator[Cell]:
    """The cells between the delimiters of a table with these attributes."""
    styles, first_line = _column_styles(attributes), text[start:end].partition("\n")[0]
    has_header = "noheader" not in attributes and (
        "header" in attributes or text.startswith("\n\n", start + len(first_line))
    )
    bars = list(re.compile(rf"(?<!\\){re.escape(separator)}").finditer(text, start, end))
    specifiers = [
        _SPECIFIER.search(text, max(bar.start() - _LONGEST_SPECIFIER, start), bar.start())
        for bar in bars
    ]
    ends = [(found or bar).start() for found, bar in zip(specifiers, bars, strict=True)]
    slot, spanned = 0, set[int]()
    for bar, found, last in zip(bars, specifiers, (*ends[1:], end), strict=False):
        while slot in spanned:
            slot += 1
        own = found.groupdict("") if found else {}
        inherited = styles[slot % len(styles)] if styles else ""
        is_header = has_header and slot < len(styles)
        yield Cell(bar.end(), last, "" if is_header else own.get("style") or inherited)
        across, down = (min(int(own.get(each) or 1), 100) for each in ("across", "down"))
        spanned.update(slot + y * len(styles) + x for y in range(1, down) for x in range(across))
        slot += across


def _column_styles(attributes: str) -> list[str]:
    match = _COLUMNS.search(attributes)
    styles = []
    for column in re.split("[,;]", "".join(match.groups(""))) if match else ():
        count = re.match(r"\s*(\d{1,3})\*", column)
        style = column.strip()[-1:]
        styles += [style if style.isalpha() else ""] * (int(count[1]) if count else 1)
    return styles
