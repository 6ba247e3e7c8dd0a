"""Grid tables and simple tables, whose lines are drawn anew around what the cells now hold."""

from __future__ import annotations

import itertools
import re
import textwrap
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from iikae.formats.widths import columns

GRID_BORDER = re.compile(r"\+-[-+]*-\+")
SIMPLE_BORDER = re.compile(r"=+(?: +=+)+")
_RULE = re.compile(r"=[= ]*|-[- ]*")


class Cell(NamedTuple):
    """The rows of text that a cell fills, and its columns. Both ranges leave out their ends."""

    top: int
    bottom: int
    left: int
    right: int
    text: str


def _slots(line: str) -> list[str]:
    """What stands in each column of a line. A wide character leaves the next one empty."""
    slots: list[str] = []
    for each in line:
        if unicodedata.combining(each) and slots:
            slots[-1] += each
        else:
            slots += [each, ""][: max(columns(each), 1)]
    return slots


def _cell(rows: Sequence[list[str]], top: int, bottom: int, left: int, right: int) -> Cell:
    lines = ("".join(row[left:right]).rstrip() for row in rows[top:bottom])
    return Cell(top, bottom, left, right, textwrap.dedent("\n".join(lines)))


def _padded(text: str, width: int) -> str:
    return text + " " * (width - columns(text))


def _widened(edges: Sequence[int], needs: Sequence[tuple[int, int, int]]) -> dict[int, int]:
    """New places for the edges of columns, so that each pair has the room that it needs."""
    ending: dict[int, list[tuple[int, int]]] = {}
    for left, right, room in needs:
        ending.setdefault(right, []).append((left, room))
    moved = {edges[0]: edges[0]}
    for before, edge in itertools.pairwise(edges):
        wanted = (moved[left] + room for left, room in ending.get(edge, ()))
        moved[edge] = max((moved[before] + edge - before, *wanted))
    return moved


class GridTable:
    """A table drawn with `+`, `-` and `|`. A malformed one has no cells."""

    def __init__(self, lines: Sequence[str]) -> None:
        self._rows = [_slots(line) for line in lines]
        self.cells: list[Cell] = []
        if len(set(map(len, self._rows))) > 1 or not GRID_BORDER.fullmatch(lines[-1]):
            return
        width, area = len(self._rows[0]), 0
        reached = [0] * width
        for top, row in enumerate(self._rows[:-1]):
            for left in range(width - 1):
                is_corner = row[left] == "+" and reached[left] == top
                if is_corner and (corner := self._far_corner(top, left)):
                    bottom, right = corner
                    reached[left:right] = [bottom] * (right - left)
                    area += (bottom - top) * (right - left)
                    self.cells.append(_cell(self._rows, top + 1, bottom, left + 1, right))
        if area != (len(lines) - 1) * (width - 1):
            self.cells = []

    def _far_corner(self, top: int, left: int) -> tuple[int, int] | None:
        rows = self._rows
        for right in range(left + 1, len(rows[top])):
            if rows[top][right] not in ("+", "-", "="):
                break
            for bottom in range(top + 1, len(rows)) if rows[top][right] == "+" else ():
                sides = rows[bottom][left], rows[bottom][right]
                if not set(sides) <= {"+", "|"}:
                    break
                if sides == ("+", "+") and set(rows[bottom][left:right]) <= {"+", "-", "="}:
                    return bottom, right
        return None

    def drawn(self, texts: Sequence[str]) -> list[str]:
        """The table with these texts in its cells. None has more lines than it had."""
        edges = sorted({edge for cell in self.cells for edge in (cell.left - 1, cell.right)})
        inside: dict[tuple[int | None, int], tuple[str, int]] = {}
        needs = []
        for cell, text in zip(self.cells, texts, strict=True):
            lines = text.split("\n")
            needs.append((cell.left - 1, cell.right, max(map(columns, lines)) + 3))
            for row, line in itertools.zip_longest(range(cell.top, cell.bottom), lines):
                inside[row, cell.left - 1] = f" {line or ''}", cell.right
        moved, following = _widened(edges, needs), dict(itertools.pairwise(edges))
        drawn = []
        for number, slots in enumerate(self._rows):
            line, edge = slots[0], 0
            while edge in following:
                text, right = inside.get((number, edge), ("", following[edge]))
                room = moved[right] - moved[edge] - 1
                line += (_padded(text, room) if text else slots[right - 1] * room) + slots[right]
                edge = right
            drawn.append(line)
        return drawn


class SimpleTable:
    """A table under a border of `=`. A rule below a row may join its columns."""

    def __init__(self, lines: Sequence[str]) -> None:
        self._lines, rows = lines, [_slots(line) for line in lines]
        self._columns = [match.span() for match in re.finditer("=+", lines[0])]
        self._starts = [start for start, _ in self._columns]
        self.cells: list[Cell] = []
        is_rule = [bool(_RULE.fullmatch(line)) for line in lines]
        tops = [
            number
            for number, row in enumerate(rows)
            if is_rule[number] or is_rule[number - 1] or "".join(row[: self._starts[1]]).strip()
        ]
        for top, bottom in itertools.pairwise(tops):
            rule = lines[bottom if is_rule[bottom] else 0]
            lefts = [match.start() for match in re.finditer("[-=]+", rule)]
            if not set(lefts) <= set(self._starts) or any(
                "".join(row[left - 1 : left]).strip()
                for row in rows[top:bottom] * (not is_rule[top])
                for left in lefts
            ):
                self.cells = []
                return
            for left, right in itertools.pairwise((*lefts, 10**9)) if not is_rule[top] else ():
                self.cells.append(_cell(rows, top, bottom, left, right))

    def drawn(self, texts: Sequence[str]) -> list[str]:
        """The table with these texts in its cells."""
        # Each column reaches to the start of the next, less a gap of two.
        last = self._columns[-1][1] + 2
        cells = [
            cell._replace(right=min(cell.right, last), text=text)
            for cell, text in zip(self.cells, texts, strict=True)
        ]
        needs = [(c.left, c.right, max(map(columns, c.text.split("\n"))) + 2) for c in cells]
        needs += [(left, right, 3) for left, right in itertools.pairwise(self._starts)]
        moved = _widened([*self._starts, last], needs)
        drawn = [self._rule(line, moved, last) for line in self._lines]
        for cell in cells:
            for row, line in enumerate(cell.text.split("\n"), cell.top):
                drawn[row] = _padded(drawn[row], moved[cell.left]) + line
        return [line.rstrip() for line in drawn]

    def _rule(self, line: str, moved: dict[int, int], last: int) -> str:
        if not _RULE.fullmatch(line):
            return ""
        lefts = [match.start() for match in re.finditer("[-=]+", line)]
        widths = (moved[right] - moved[left] for left, right in itertools.pairwise((*lefts, last)))
        return "  ".join(line[0] * (width - 2) for width in widths)
