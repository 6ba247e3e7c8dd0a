"""One private-use character for each piece of markup, so that a message can be a plain string."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

from nlcs.errors import InputError

Item = TypeVar("Item")

_CODES = range(0xF0000, 0xFFFFE)
STAND_IN = re.compile("([\U000f0000-\U000ffffd])")


class StandIns(dict[str, Item], Generic[Item]):
    """Items by their stand-ins, none of which occurs in the text that they are for."""

    def __init__(self, text: str = "", taken: Iterable[str] = ()) -> None:
        super().__init__()
        used = {*STAND_IN.findall(text), *taken}
        self._free = (chr(code) for code in _CODES if chr(code) not in used)

    def add(self, item: Item) -> str:
        """A new stand-in for an item."""
        character = next(self._free, None)
        if character is None:
            raise InputError(f"the limit for a message is {len(_CODES)} tags and placeholders")
        self[character] = item
        return character

    def split(self, text: str) -> list[str]:
        """A text in pieces: plain text at the even positions, and stand-ins at the odd ones."""
        pieces, position = [], 0
        for found in STAND_IN.finditer(text):
            if found[0] in self:
                pieces += [text[position : found.start()], found[0]]
                position = found.end()
        return [*pieces, text[position:]]

    def expand(
        self, text: str, written: Callable[[Item], str], escape: Callable[[str], str] = str
    ) -> str:
        """A text with its items written out, and the rest escaped."""
        return "".join(
            written(self[piece]) if number % 2 else escape(piece)
            for number, piece in enumerate(self.split(text))
        )
