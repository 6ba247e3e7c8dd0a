"""A set of spellings that can tell whether any starts with a text."""

import bisect
from collections.abc import Iterable


class Spellings:
    """Sorted spellings."""

    def __init__(self, spellings: Iterable[str]) -> None:
        self._sorted = sorted(spellings)

    def continues(self, text: str) -> bool:
        """Whether a longer spelling starts with the text."""
        position = bisect.bisect_right(self._sorted, text)
        return position < len(self._sorted) and self._sorted[position].startswith(text)
