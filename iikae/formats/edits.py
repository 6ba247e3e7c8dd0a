"""Change spans of a text, and leave the rest as it was written."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple


class Edit(NamedTuple):
    """What replaces a span. An empty span is an insertion."""

    start: int
    end: int
    text: str


def edited(text: str, edits: Iterable[Edit]) -> str:
    """A text after edits that do not overlap. Insertions at one point keep their order.

    >>> edited("a = 1", [Edit(4, 5, "2"), Edit(0, 0, "# ")])
    '# a = 2'
    """
    parts, position = [], 0
    for start, end, new in sorted(edits, key=lambda edit: edit[:2]):
        parts += [text[position:start], new]
        position = end
    return "".join(parts) + text[position:]


def margin_before(text: str, offset: int) -> str:
    """The white space that ends at an offset."""
    start = offset
    while start and text[start - 1].isspace():
        start -= 1
    return text[start:offset]


def line_break_before(text: str, offset: int) -> str:
    """The line feed and indent before an offset, or the space there if it starts no line."""
    margin = margin_before(text, offset)
    return margin[max(margin.rfind("\n"), 0) :]
