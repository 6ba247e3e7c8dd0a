"""English words among their neighbours: spaces, capitals, contractions, and "a" or "an"."""

import re
from collections.abc import Sequence

from nlcs.syntax.morphology import Piece
from ontology_data.languages.english.morphology.romaji import romanize

_NO_SPACE_BEFORE = (",", ".", ":", ";", "?", "!", ")", "]", "'s", "'", "n't", "%", "”", "...")
_NO_SPACE_AFTER = ("(", "[", "“", "")
_PREFIX = re.compile(r"[A-Za-z]+-")
_ENDS_IN_A_QUOTED_SENTENCE = re.compile(r'[a-z][.?!]"$')
# Signs with no space on either side.
_CLOSE_SET = ("open-call", "slash")
_CLOSERS = (",", ".", "?", "!", ":", ";", ")")
_CONTRACTED = {"can": "ca", "will": "wo", "am": "are", "shall": "sha"}
_VOWEL_SOUND = re.compile(
    r"(?!uni|Uni|[uU]s[aeu]|ut[io]|[eE]u|one\b|U[A-Z])[aeiouAEIOU]|hour|hon[eo]|heir|8|1[18]\b"
    r"|[FHLMNRSX](?:[A-Z0-9]|\b)"
)
_SMALL_WORDS = frozenset(
    ("a", "an", "the", "and", "or", "of", "to", "in", "on", "at", "as", "by", "for", "with", "from")
)
# The grammar's words with no letters: the edges of a title, the start of a quoted sentence, and
# the mark before code.
_CAPITALS, _CAPITAL, _VERBATIM = "capitals", "capital", "verbatim"
# Japanese punctuation that a sentence with no full parse leaves over.
_PUNCTUATION = {
    **{"。": ".", "、": ",", "・": "/", "〜": "~", "【": "[", "】": "]"},
    **dict.fromkeys("「『《〈", "“"),
    **dict.fromkeys("」』》〉", "”"),
}


def spell(pieces: Sequence[Piece]) -> list[str]:
    """Each piece as it is written, with any space before it."""
    texts = _cased(pieces)
    spoken = [position for position, text in enumerate(texts) if text]
    written = [""] * len(pieces)
    previous, opened = "", True
    for position, after in zip(spoken, [*spoken[1:], None], strict=False):
        piece, following = pieces[position], "" if after is None else texts[after]
        text = _adjusted(texts[position], piece, previous, following)
        if text == "." and _ENDS_IN_A_QUOTED_SENTENCE.search("".join(written)):
            continue
        joined = text in _NO_SPACE_BEFORE or previous in _NO_SPACE_AFTER or opened
        joined |= bool(_PREFIX.fullmatch(previous))
        joined |= piece.category == "close-quote" or (previous.lower(), text) == ("can", "not")
        joined |= piece.category in _CLOSE_SET or text.startswith("°")
        if text:
            written[position] = text if joined else " " + text
            previous, opened = text, piece.category in ("open-quote", *_CLOSE_SET)
    return written


def _cased(pieces: Sequence[Piece]) -> list[str]:
    """The texts with the capitals of titles and of the first word. Code stays as it is."""
    texts, titles, is_first, is_code = [], 0, True, False
    for piece in pieces:
        text = "" if piece.category.endswith(_CAPITALS) else romanize(piece.text)
        text = _PUNCTUATION.get(text, text)
        if piece.category == f"open-{_CAPITALS}":
            titles += 1
        elif piece.category == f"close-{_CAPITALS}":
            titles -= 1
        elif piece.category == _CAPITAL:
            text, is_first = "", True
        elif piece.category == _VERBATIM:
            text, is_code = "", True
        elif text:
            if titles and not is_code:
                text = " ".join(w if w in _SMALL_WORDS else _capital(w) for w in text.split(" "))
            if is_first and not is_code:
                text = _capital(text)
            is_first, is_code = is_first and text == "(", False
        texts.append(text)
    return texts


def _capital(word: str) -> str:
    return word[:1].upper() + word[1:] if word.partition(" ")[0].islower() else word


def _adjusted(text: str, piece: Piece, previous: str, following: str) -> str:
    if piece.span is None and text.rpartition(" ")[2] in ("a", "A"):
        return text + "n" * bool(_VOWEL_SOUND.match(following))
    if piece.span is None and text in ("an", "An") and not _VOWEL_SOUND.match(following):
        return text[0]
    if following == "n't" and text.lower() in _CONTRACTED:
        return text[0] + _CONTRACTED[text.lower()][1:]
    if (text == "," and following in _CLOSERS) or (
        text == "." and re.search(r"[\w.]\.$", previous)
    ):
        return ""
    return "'" if text == "'s" and previous.endswith("s") and previous[1:].islower() else text
