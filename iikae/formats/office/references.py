"""What the sheets of a workbook say of its strings: where each is shown, and which are named.

A sheet is often large and all numbers, so it is searched here, and parsed only if it has text.
"""

from __future__ import annotations

import html
import re

_SHARED_CELL = re.compile(
    r"""<(?:\w+:)?c\s(?=[^<>]*?\bt=["']s["'])([^<>]*)>\s*<(?:\w+:)?v>([0-9]{1,9})<"""
)
_ROW = re.compile(r"""\br=["'][A-Z]{1,3}([0-9]{1,7})""")
_FORMULA = re.compile(
    r"<(?:\w+:)?(?:f|formula[12]?|definedName|\w+Formula)(?:\s[^<>]*)?(?<!/)>([^<]+)"
)
_FILTER = re.compile(
    r'<(?:\w+:)?(?:filter|customFilter|cacheField|s)\s[^<>]*?\b(?:val|name|v)="([^"]*)'
)
# A string, or the column of a table.
_NAME = re.compile(r'"((?:[^"]|"")*+)"|\[@?((?:[^\[\]\']|\'.)++)\]')


class References:
    """Collects, part by part, the first row of each shared string and the texts that are named."""

    def __init__(self) -> None:
        self.rows: dict[int, int] = {}
        self._named: set[str] = set()

    def scan(self, xml: str) -> None:
        """Take in the text of a part."""
        for cell in _SHARED_CELL.finditer(xml):
            if int(cell[2]) not in self.rows and (row := _ROW.search(cell[1])):
                self.rows[int(cell[2])] = int(row[1])
        for formula in {each[1] for each in _FORMULA.finditer(xml)}:
            for string, column in _NAME.findall(html.unescape(formula)):
                named = string.replace('""', '"') or re.sub("'(.)", r"\1", column)
                self._named.update(map(_key, (named, *named.split(","))))
        self._named.update(_key(html.unescape(each)) for each in _FILTER.findall(xml))

    def names(self, text: str) -> bool:
        """Whether a formula, a list of choices, a filter or a pivot table depends on a text."""
        return _key(text) in self._named


def _key(text: str) -> str:
    """Criteria ignore letter case, and may have an operator or a wildcard."""
    return text.strip("<>=*? ").casefold()
