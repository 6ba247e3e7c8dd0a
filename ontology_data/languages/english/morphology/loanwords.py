"""Back-transliteration: the English words that an unknown word in katakana was borrowed from.

Each run of sounds has a few likely spellings. A best-first search looks for the cheapest way to
spell all the sounds as listed words, each with any common prefix and suffix.
"""

from __future__ import annotations

import functools
import heapq
import re
from collections.abc import Iterator
from typing import NamedTuple

from ontology_data.languages.english.morphology.romaji import romanize, sounds_of
from ontology_data.languages.english.morphology.word_list import CORE, word_list

# Sounds, and their spellings with the likeliest first. ":" is a long vowel.
# Japanese adds u, or o after t and d, to a consonant that English leaves bare.
_TABLE = """
    a a u o er e ar or | i i y e ee a ie ui | u u oo o | e e a ea ai | o o a au ou
    a: er ar or ur ir a ear ure our re | i: ee y ea e ie ey i | u: oo u ew ou o ue ui
    e: a ai ay ey ea ei eigh | o: o or au ow oa al aw ou our oar a ough | ai i y igh ie ei ui uy
    au ou ow | ei a ai ay ei ey | oi oi oy | ou o ow oa | ia ia ear eer ier ere ea | ea are air ear
    aia ire ia ier | aia: ire ier yer | aua: ower our | oa ore oor | yu: u ew eu ue iew | yu u
    yua ure ua | ya a u ia ya ar er | ya: ure ar er yer | yo yo io | y y
    k c k ck ch q | ku c k ck q ch que | kuo quo qua
    ki k | kis x ex | kisu x | kusu x cs ks | kus x cc xc
    kush cti x | kushon ction | guz x | guj x | g g gu gh | gu g gue | s s c th sc | su s th ce se
    sh sh s c ti ci ch th ssi sc | shu sh ch | shon tion sion ssion cian | sha tia cia sha
    z z s th | zu s se z ze th ds es | j g j z s d dg | ji ge dge | jon sion gion | ja: ger sure
    t t th | to t ed | ch ch t tch | chi ch tch | cha: ture cher tcher | chu tu | chon tion
    tch tch ch | tchi tch ch
    ts t tw | tsu ts t | d d | do d ed | n n m ng gn kn | nu n | h h wh | f f ph gh
    fu f ph gh | m m mb | mu m mb mn | r r l wr rh | ru l le r | w w wh u | u wo w
    b b v | bu b ve v | p p | pu p | v v | vu v ve
"""
_LATER_SPELLING, _DOUBLED, _SILENT_E = 0.2, 0.15, 0.2
_CORE_WORD, _OTHER_WORD, _NEXT_WORD, _AFFIX, _INFLECTION = 0.0, 0.6, 1.5, 0.9, 0.5
_PREFIXES = ("pre", "re", "un", "de", "sub", "multi", "auto", "non", "inter", "meta", "tele")
_INFLECTIONS = ("s", "es", "ed", "ing")
_SUFFIXES = (
    *_INFLECTIONS, "er", "or", "able", "ability", "ity", "ive", "ivity", "ion", "ation", "al",
    "ize", "izer", "ization", "ment", "less", "ness", "ly",
)  # fmt: skip
_PARTICLES = ("up", "in", "on", "to", "of", "by", "no", "go", "as")
_SHORTEST_WORD = 3
# A match may cost this much for each sound, and a name far less, since it is often no loanword.
_TOLERANCE, _TOLERANCE_FOR_NAMES = 0.32, 0.12
_MOST_STEPS = 4000
# A long vowel is seldom one letter in a closed syllable: "code", and not "cod".
_SHORT_SPELLING = re.compile("[^aeiou][aiou][^aeiourwy]$")
_LONG_SOUND = re.compile("(?:ai|ei|:)[^aeiou]{1,2}[uo]?$")
_DIPHTHONGS = ("ai", "ei", "au")
_LOANWORD = re.compile("[ァ-ヺ][ァ-ヺー]{1,39}")


class _State(NamedTuple):
    """A spelling up to a `position` in the sounds, with the `piece` that is not yet complete."""

    cost: float
    position: int
    done: str
    piece: str
    is_suffix: bool = False


@functools.lru_cache(1000)
def original(text: str, is_name: bool = False) -> str:
    """The English spelling of a word in katakana. Any other text stays as it is.

    A word that sounds like no listed word is romanized, so that a reader can trace it.

    >>> original("リアクティビティトランスフォーム")
    'reactivity transform'
    """
    if not _LOANWORD.fullmatch(text):
        return text
    sounds = sounds_of(text)
    found = _search(sounds, len(sounds) * (_TOLERANCE_FOR_NAMES if is_name else _TOLERANCE))
    if is_name:
        return found.title() if found else text
    return found or romanize(text)


def _search(sounds: str, most: float) -> str | None:
    queue = [_State(0.0, 0, "", "")]
    seen: set[object] = set()
    while queue and len(seen) < _MOST_STEPS:
        state = heapq.heappop(queue)
        key = state.position, state.piece, state.is_suffix, state.done[-1:]
        if key in seen:
            continue
        seen.add(key)
        if state.position == len(sounds) and not state.piece and state.done.endswith(" "):
            return state.done.strip()
        for following in (*_spelled_on(state, sounds), *_completed(state, sounds)):
            if following.cost <= most:
                heapq.heappush(queue, following)
    return None


def _spelled_on(state: _State, sounds: str) -> Iterator[_State]:
    """The state with one more run of sounds, in each spelling that some word goes on with."""
    options = list(_options(sounds, state.position))
    if state.piece and state.piece[-1] not in "aeiouy":
        options += [(0, "e", _SILENT_E), (0, state.piece[-1], _DOUBLED)]
    # No word begins with a voiced s.
    if not state.piece and not state.is_suffix and sounds.startswith("z", state.position):
        options = [each for each in options if not each[1].startswith("s")]
    for length, letters, cost in options:
        piece = state.piece + letters
        if any(
            each.startswith(piece) for each in (_SUFFIXES if state.is_suffix else _PREFIXES)
        ) or (not state.is_suffix and _starts_a_word(piece)):
            yield _State(
                state.cost + cost, state.position + length, state.done, piece, state.is_suffix
            )


def _completed(state: _State, sounds: str) -> Iterator[_State]:
    """The states in which the piece is a whole word, a stem, a prefix or a suffix."""
    cost, position, done, piece, is_suffix = state
    further = _NEXT_WORD * (position < len(sounds))
    if is_suffix:
        if piece in _SUFFIXES and (done[-1] != "\0" or piece[0] in "aeiou"):
            cost += further + (_INFLECTION if piece in _INFLECTIONS else _AFFIX)
            yield _State(cost, position, done.rstrip("\0") + piece + " ", "")
        return
    if piece in _PREFIXES and done[-1:] in ("", " "):
        yield _State(cost + _AFFIX, position, done + piece, "")
    if len(piece) < _SHORTEST_WORD and piece not in _PARTICLES:
        return
    if (own := _word_cost(piece)) is not None:
        is_short = _SHORT_SPELLING.search(piece) and _LONG_SOUND.search(sounds[:position])
        yield _State(cost + own + further + bool(is_short), position, f"{done}{piece} ", "")
        if not piece.endswith("e"):
            yield _State(cost + own, position, done + piece, "", True)
    # A stem that has lost its e, or doubled its consonant, is marked as needing a vowel.
    for stem in (piece + "e", *[piece[:-1]] * (piece[-1] == piece[-2])):
        if (own := _word_cost(stem)) is not None:
            yield _State(cost + own, position, f"{done}{piece}\0", "", True)
    if piece.endswith("ation") and (own := _word_cost(piece[:-3] + "e")) is not None:
        yield _State(cost + own + _AFFIX + further, position, f"{done}{piece} ", "")


def _starts_a_word(piece: str) -> bool:
    return word_list().continues(re.sub("(?<=at)i(?:on?)?$", "", piece))


def _word_cost(word: str) -> float | None:
    rank = word_list().rest(f"{word}\t")
    return None if rank is None else _CORE_WORD if rank == CORE else _OTHER_WORD


def _options(sounds: str, position: int) -> Iterator[tuple[int, str, float]]:
    """The length, spelling and cost of each run of sounds at a position, the longest first."""
    splits = sounds[position : position + 2] in _DIPHTHONGS
    for length in range(min(len(sounds) - position, len("kushon")), 0, -1):
        for rank, letters in enumerate(_spellings().get(sounds[position : position + length], ())):
            yield length, letters, (rank + 3 * (splits and length == 1)) * _LATER_SPELLING


@functools.cache
def _spellings() -> dict[str, list[str]]:
    table: dict[str, list[str]] = {}
    for sounds, *spellings in filter(None, map(str.split, re.split(r"[|\n]", _TABLE))):
        table.setdefault(sounds, []).extend(spellings)
    return table
