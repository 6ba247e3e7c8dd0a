"""Sorted text that can tell whether anything in it starts with a given text."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import Final

_BLOCK: Final = 1024


class Spellings:
    """Sorted spellings."""

    def __init__(self, spellings: Iterable[str]) -> None:
        self._sorted = sorted(spellings)

    def continues(self, text: str) -> bool:
        """Whether a longer spelling starts with the text."""
        position = bisect_right(self._sorted, text)
        return position < len(self._sorted) and self._sorted[position].startswith(text)


class SortedLines:
    """Sorted lines of UTF-8, searched where they lie, since there are too many to split up.

    Each line ends in a line feed.
    """

    def __init__(self, data: bytes) -> None:
        self._data = data
        # The first line of each block, and where it starts.
        self._heads: list[bytes] = []
        self._starts: list[int] = []
        start = 0
        while start < len(data):
            self._heads.append(self._line(start))
            self._starts.append(start)
            start = data.find(b"\n", start + _BLOCK) + 1 or len(data)
        self._starts.append(len(data))

    def has(self, text: str) -> bool:
        """Whether a text is one of the lines."""
        key = _encoded(text)
        start = self._first(key)
        return start >= 0 and self._line(start) == key

    def continues(self, text: str) -> bool:
        """Whether a longer line starts with the text."""
        key = _encoded(text)
        start = self._first(key)
        if start < 0:
            return False
        return self._line(start) != key or self._line(start + len(key) + 1).startswith(key)

    def rest(self, text: str) -> str | None:
        """What follows a text on the first line that starts with it."""
        key = _encoded(text)
        start = self._first(key)
        return None if start < 0 else self._line(start + len(key)).decode()

    def _first(self, key: bytes) -> int:
        """Where the first line that starts with a key is, or -1."""
        if not self._heads or key.find(b"\n") >= 0:
            return -1
        block = max(bisect_right(self._heads, key) - 1, 0)
        if self._heads[block].startswith(key):
            return self._starts[block]
        # The search reaches into the first line of the next block.
        end = self._starts[block + 1] + len(key)
        found = self._data.find(b"\n" + key, self._starts[block], end)
        return found + 1 if found >= 0 else -1

    def _line(self, start: int) -> bytes:
        return self._data[start : self._data.find(b"\n", start)]


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")
