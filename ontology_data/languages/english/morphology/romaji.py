"""Kana in Latin letters (Hepburn), for words that have no English."""

import re
import unicodedata

_KANA = re.compile(r"[ぁ-ゖァ-ヺー]+")
_HEPBURN = {
    "si": "shi",
    "ti": "chi",
    "tu": "tsu",
    "hu": "fu",
    "zi": "ji",
    "di": "ji",
    "du": "zu",
    "wo": "o",
}


def romanize(text: str) -> str:
    """A word in kana, in Latin letters. Any other text stays as it is."""
    if not _KANA.fullmatch(text):
        return text
    written, doubled = "", False
    for letter in text:
        *_, size, name = unicodedata.name(letter).lower().split()
        if letter == "ー":
            continue
        if size == "small" and name == "tu":
            doubled = True
        elif size == "small":
            stem = written[:-1] or "w"
            written = stem + (
                name[1:] if name[0] == "y" and stem.endswith(("sh", "ch", "j")) else name
            )
        else:
            sound = _HEPBURN.get(name, name)
            written += (sound[0].replace("c", "t") if doubled else "") + sound
            doubled = False
    return written or text
