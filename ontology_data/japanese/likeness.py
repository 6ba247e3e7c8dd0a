"""What makes two nouns look like members of one coordination."""

import re
from collections.abc import Sequence

from nlcs.tokens import Token

CONJUNCTIONS = frozenset(
    ("と", "や", "か", "または", "および", "及び", "又は", "あるいは", "もしくは", "、", "・", "/")
)
_KANJI = re.compile("[一-鿿]+")
_REACH = 9
_SHARED_ENDING = 3
_LONGEST_TWIN = 3


def likeness(tokens: Sequence[Token], position: int) -> dict[str, str]:
    """The feature LIKE of a noun near a conjunction. Members that share it are preferred.

    It is `echo` where the noun or its last character recurs across the conjunction, as in
    ファイル名と保存先のパス名, and `verbal` for the noun of a verb. A `twin` repeats the whole
    noun before the conjunction, so it can only start a longer member: セルまたはセルの範囲.
    """
    token = tokens[position]
    start = max(position - _REACH, 0)
    firsts = [tokens[n] for n in range(start, position - 1) if tokens[n + 1].text in CONJUNCTIONS]
    following = tokens[position + 1 : position + 1 + _REACH]
    seconds = following[1:] if following and following[0].text in CONJUNCTIONS else ()
    if _repeats(tokens, position):
        return {"LIKE": "twin"}
    if any(_echoes(token, other) for other in (*firsts, *seconds)):
        return {"LIKE": "echo"}
    return {"LIKE": "verbal"} if (firsts or seconds) and is_verbal(token) else {}


def is_verbal(token: Token) -> bool:
    """Whether a token is a noun that する makes a verb."""
    return token.tag[2] == "サ変可能"


def _repeats(tokens: Sequence[Token], position: int) -> bool:
    for size in range(1, min(position // 2, _LONGEST_TWIN) + 1):
        start = position - 2 * size
        texts = [token.text for token in tokens[start : position + 1]]
        if texts[size] in CONJUNCTIONS and texts[:size] == texts[size + 1 :]:
            return not start or tokens[start - 1].tag[0] != "名詞"
    return False


def _echoes(one: Token, other: Token) -> bool:
    if one.text[-_SHARED_ENDING:] == other.text[-_SHARED_ENDING:]:
        return True
    return one.text[-1] == other.text[-1] and bool(_KANJI.fullmatch(one.text + other.text))
