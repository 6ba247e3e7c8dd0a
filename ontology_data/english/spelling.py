"""English words among their neighbours: spaces, capitals, and "a" or "an"."""

import re
from collections.abc import Sequence

from nlcs.morphology import Piece
from ontology_data.english.romaji import romanize

_NO_SPACE_BEFORE = (",", ".", ":", ";", "?", "!", ")", "]", "'s", "%", "”")
_NO_SPACE_AFTER = ("(", "[", "“")
_VOWEL_SOUND = re.compile(
    r"(?!uni|us[aeu]|ut[io]|eu|one\b|U[A-Z])[aeiouAEIOU]|hour|hon[eo]|heir|8|1[18]\b|[FHLMNRSX](?:[A-Z0-9]|\b)"
)


def spell(pieces: Sequence[Piece], sentence: bool) -> list[str]:
    """Each piece as it is written, with any space before it."""
    texts = [romanize(piece.text) if piece.category[0:1] != '"' else piece.text for piece in pieces]
    written: list[str] = []
    quoting, previous = False, "("
    for position, (piece, text) in enumerate(zip(pieces, texts, strict=True)):
        following = texts[position + 1] if position + 1 < len(texts) else ""
        closes = text == '"' and quoting
        quoting ^= text == '"'
        if text == "a" and piece.span is None and _VOWEL_SOUND.match(following):
            text = "an"
        if (
            text == ","
            and following in (",", ".", "?", "!", ":", ")")
            or (text == "." and previous.endswith(".m."))
        ):
            text = ""
        if text == "'s" and previous.endswith("s") and previous.islower():
            written.append("'")
            continue
        if (
            previous == "("
            and not position
            and (text.replace(" ", "").replace("-", "").isalpha() and text.islower())
            and piece.category != "literal"
        ):
            text = text[0].upper() + text[1:]
        joined = text in _NO_SPACE_BEFORE or previous in _NO_SPACE_AFTER or closes or not text
        joined |= (previous == '"' and quoting and text != '"') or (previous.lower(), text) == (
            "can",
            "not",
        )
        written.append(text if joined else " " + text)
        previous = text or previous
    return written
