"""How wide text is on a line, and where a line may end."""

from __future__ import annotations

import re
import unicodedata

# After a space, a wide comma or stop, or a kana that mostly ends a phrase.
_LINE_END = re.compile(
    r"(?<=\S) +(?=\S)|(?<=[、。！？])(?=[^\s、。！？」）])"
    r"|(?<=[をにはがでとのへもやてらばるた])(?=[^\sぁ-ゖー、。！？」）!?.,)])"
)
_PAUSES = tuple("、。！？,.;:!?")


def is_wide(character: str) -> bool:
    """Whether a character belongs to a script that needs no spaces."""
    is_picture = not character or unicodedata.category(character) == "So"
    return not is_picture and unicodedata.east_asian_width(character) in "WFH"


def columns(text: str) -> int:
    """The columns that a text fills in a font of fixed width.

    >>> columns("a表")
    3
    """
    if text.isascii():
        return len(text)
    return sum(
        1 + (unicodedata.east_asian_width(each) in "WF")
        for each in text
        if not unicodedata.combining(each)
    )


def line_starts(text: str) -> list[int]:
    """The offsets within a text at which a new line may start.

    >>> line_starts("Open it"), line_starts("電源を切る")
    ([5], [3])
    """
    return [match.end() for match in _LINE_END.finditer(text)]


def awkwardness(text: str, point: int, aim: float) -> float:
    """How bad a place is for the end of a line: the distance from `aim`, but less after a comma."""
    return abs(point - aim) / (
        4 if text[max(point - 2, 0) : point].rstrip().endswith(_PAUSES) else 1
    )
