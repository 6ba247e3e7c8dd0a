"""Spaces and commas between written words."""

import re
from collections.abc import Sequence

from nlcs.syntax.morphology import Piece

COMMA = "、"
# A topic is set off with a comma when this many characters follow it without one.
_LONG_COMMENT = 16
_LATIN = re.compile(r"[!-~]")


def spell(pieces: Sequence[Piece]) -> list[str]:
    """Each piece as it is written among its neighbours."""
    written: list[str] = []
    previous = ""
    for position, piece in enumerate(pieces):
        text = piece.text
        if text == COMMA and previous[-1:] in (COMMA, ""):
            text = ""
        elif piece.category == "topic" and _needs_pause(pieces, position):
            text += COMMA
        elif text and (previous in (":", ";") or _are_apart(previous, piece)):
            text = " " + text
        written.append(text)
        previous = text or previous
    return written


def _needs_pause(pieces: Sequence[Piece], topic: int) -> bool:
    comment = "".join(piece.text for piece in pieces[topic + 1 :]).partition(COMMA)[0]
    return pieces[topic - 1].category != "pro" and len(comment) >= _LONG_COMMENT


def _are_apart(previous: str, piece: Piece) -> bool:
    """Two words in Latin letters keep their space."""
    both_latin = _LATIN.match(previous[-1:]) and _LATIN.match(piece.text)
    return bool(both_latin and piece.span and previous not in "([/" and piece.text not in ")]%")
