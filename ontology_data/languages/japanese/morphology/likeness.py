"""What makes two nouns look like members of one coordination."""

import re
from collections.abc import Sequence

from nlcs.syntax.tokens import Token

_CONJUNCTION = re.compile("、?(?:または|又は|および|及び|あるいは|もしくは)|[とやか、・/]")
_LONGEST_CONJUNCTION = 3
_KANJI = re.compile("[一-鿿]+")
_REACH = 9
_SHARED_ENDING = 3
_LONGEST_TWIN = 3


def likeness(tokens: Sequence[Token], position: int) -> dict[str, str]:
    """The feature LIKE of a noun near a conjunction. Members that share it are preferred.

    It is `echo` where the noun or its ending recurs across the conjunction, as in
    ファイル名と保存先のパス名, and `verbal` for the noun of a verb. A `twin` repeats the whole
    noun before the conjunction, so it can only start a longer member: セルまたはセルの範囲.
    """
    token, own = tokens[position], next_member(tokens, position)
    firsts = [n for n in range(max(position - _REACH, 0), position) if next_member(tokens, n)]
    if any(_repeats(tokens, first, position) for first in firsts):
        return {"LIKE": "twin"}
    others = [*(tokens[n] for n in firsts), *(tokens[own : own + _REACH] if own else ())]
    if any(_echoes(token, other) for other in others):
        return {"LIKE": "echo"}
    return {"LIKE": "verbal"} if others and is_verbal(token) else {}


def next_member(tokens: Sequence[Token], position: int) -> int:
    """Where the next member starts if a conjunction follows this noun, and otherwise 0."""
    following = tokens[position + 1 : position + 1 + _LONGEST_CONJUNCTION]
    if tokens[position].tag[0] not in ("名詞", "接尾辞") or not following:
        return 0
    if following[0].tag[0] == "名詞":
        return 0
    for size in range(len(following), 0, -1):
        if _CONJUNCTION.fullmatch("".join(token.text for token in following[:size])):
            start = position + 1 + size
            return start if start < len(tokens) else 0
    return 0


def is_verbal(token: Token) -> bool:
    """Whether a token is a noun that する makes a verb."""
    return token.tag[2] == "サ変可能"


def _repeats(tokens: Sequence[Token], first: int, last: int) -> bool:
    second = [token.text for token in tokens[next_member(tokens, first) : last + 1]]
    start = first + 1 - len(second)
    if not 0 < len(second) <= _LONGEST_TWIN or start < 0:
        return False
    is_whole = not start or tokens[start - 1].tag[0] != "名詞"
    return is_whole and second == [token.text for token in tokens[start : first + 1]]


def _echoes(one: Token, other: Token) -> bool:
    if one.text[-_SHARED_ENDING:] == other.text[-_SHARED_ENDING:]:
        return True
    return one.text[-1] == other.text[-1] and bool(_KANJI.fullmatch(one.text + other.text))
