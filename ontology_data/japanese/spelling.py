"""Spaces and commas between written words."""

import re
from collections.abc import Sequence

from nlcs.morphology import Piece

COMMA = "、"
# A topic is set off with a comma when this many characters follow it.
_LONG_COMMENT = 18
_LATIN = re.compile(r"[!-~]")


def spell(pieces: Sequence[Piece], sentence: bool) -> list[str]:
    """Each piece as it is written among its neighbours."""
    written: list[str] = []
    previous, left = "", sum(len(piece.text) for piece in pieces)
    for piece in pieces:
        text = piece.text
        left -= len(text)
        if text == COMMA and previous[-1:] in (COMMA, ""):
            text = ""
        elif piece.category == "topic" and left >= _LONG_COMMENT:
            text += COMMA
        elif text and (previous == ":" or _are_apart(previous, piece)):
            text = " " + text
        written.append(text)
        previous = text or previous
    return written


def _are_apart(previous: str, piece: Piece) -> bool:
    """Two words in Latin letters keep their space."""
    both_latin = _LATIN.match(previous[-1:]) and _LATIN.match(piece.text)
    return bool(both_latin and piece.span and previous not in "([" and piece.text not in ")]%")
