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
    return _written(text, "") or text if _KANA.fullmatch(text) else text


def sounds_of(kana: str) -> str:
    """The sounds of a word, with ":" after a long vowel. Only ch is doubled."""
    return _written(re.sub("ッ(?!チ)", "", kana), ":")


def _written(text: str, long_mark: str) -> str:
    written, doubled = "", False
    for letter in text:
        *_, size, name = unicodedata.name(letter).lower().split()
        if letter == "ー":
            written += long_mark
        elif size == "small" and name == "tu":
            doubled = True
        elif size == "small":
            stem = written[:-1] + ("w" if written[-2:-1] in "aeiou:" else "")
            written = stem + (
                name[1:] if name[0] == "y" and stem.endswith(("sh", "ch", "j")) else name
            )
        else:
            sound = _HEPBURN.get(name, name)
            written += (sound[0].replace("c", "t") if doubled else "") + sound
            doubled = False
    return written
