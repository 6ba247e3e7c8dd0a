"""English numbers, both ways."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import NUMBER, STRING, VALUE, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.numerals import (
    NUMERAL,
    ORDINAL,
    TIME_UNIT,
    decimal,
    digits,
    unit_symbol,
)
from ontology_data.languages.symbols import FIGURE

_SMALL: list[str] = re.findall(
    r"\w+",
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen",
)
_TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
_VALUES = {w: n for n, w in enumerate(_SMALL)} | {w: 20 + 10 * n for n, w in enumerate(_TENS)}
_SCALES = {
    "hundred": 100,
    "thousand": 10**3,
    "million": 10**6,
    "billion": 10**9,
    "trillion": 10**12,
}
_ORDINALS = re.findall(
    r"\w+",
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth",
)
_PARTS = {"quarter": 4} | {word: parts for parts, word in enumerate(_ORDINALS[2:10], 3)}
_AND_A_HALF = ["and", "a", "half"]
_AGED = "-year-old"
_JOINED = re.compile(
    r"(.+)-(second|minute|hour|day|week|month|year-old|year|meter|mile|dollar|yen|bit|byte|digit)"
)
_COUNTING = re.compile(r"%(?:\d\$|\(\w+\))?'?[lz]{0,2}[diun]|\{\{?(?:n|num|count)\}?\}")
_FIRST_WORDS = frozenset((*_VALUES, *_ORDINALS, "a"))
_SPELLED_OUT = 10
LONGEST_NUMBER = 8
WHOLE_PHRASE = -1.5


def read(tokens: Sequence[Token], start: int) -> Iterator[Word]:
    """The numbers that start at a token."""
    first, is_figure = tokens[start].text, tokens[start].kind == "number"
    yield from _compounds(tokens, start)
    yield from _by_neighbours(tokens, start)
    if not is_figure and not may_start(first):
        return
    if place := ordinal(first):
        features = {ROOT: ORDINAL, VALUE: str(place)}
        yield Word(start, start + 1, start, "adj", "", features, 0.5, ("JJ",))
    elif is_figure:
        yield Word(start, start + 1, start, "num", "", digits(first))
    value, length = cardinal([token.text for token in tokens[start : start + LONGEST_NUMBER]])
    if length > is_figure:
        features, tags = {ROOT: NUMBER, VALUE: str(value)}, ("CD",) if length == 1 else ()
        cost = WHOLE_PHRASE * (length - 1)
        yield Word(start, start + length, start, "num", "", features, cost, tags)


def _by_neighbours(tokens: Sequence[Token], start: int) -> Iterator[Word]:
    """Units, placeholders that count, and odds: 5 ms, 3x, %d files, one in ten."""
    token = tokens[start]
    following = [each.text for each in tokens[start + 1 : start + 2 + LONGEST_NUMBER]]
    is_count = _COUNTING.fullmatch(token.text) or FIGURE.fullmatch(token.text)
    if unit := unit_symbol(tokens, start):
        time = {"TIME": "+"} if unit[ROOT] == TIME_UNIT else {}
        yield Word(start, start + 1, start, "n", "", {**unit, **time}, 2 * WHOLE_PHRASE)
    elif token.text == "x" and start and tokens[start - 1][2:4] == (token.start, "number"):
        features = {ROOT: "time", "NUM": "pl", "TIME": "+"}
        yield Word(start, start + 1, start, "n", "", features, 2 * WHOLE_PHRASE)
    elif is_count and following[:1] and following[0].isalpha():
        features = {ROOT: NUMERAL, STRING: token.text}
        yield Word(start, start + 1, start, "num", "", features, WHOLE_PHRASE)
    elif token.text.lower() in ("one", "1") and following[:1] == ["in"]:
        whole, length = cardinal(following[1:])
        if whole > 1 and following[1 + length : 2 + length] in ([], ["."], [","], ["of"]):
            features = {ROOT: NUMERAL, STRING: f"1/{whole}", "COUNTS": "fraction"}
            yield Word(start, start + 2 + length, start, "num", "", features, 3 * WHOLE_PHRASE)


def _compounds(tokens: Sequence[Token], start: int) -> Iterator[Word]:
    """Ages and fractions: ten-year-old, two thirds of, two and a half, an hour and a half."""
    first = tokens[start].text.lower()
    if first != "an" and not may_start(first):
        return
    rest = [token.text.lower() for token in tokens[start + 1 : start + 5]]
    joined = _JOINED.fullmatch(first)
    count = joined[1] if joined else first
    value = 1 if count in ("a", "an") else cardinal([count])[0]
    if not value:
        return
    if joined:
        kind = {"COUNTS": "age"} if first.endswith(_AGED) else {"MEASURE": joined[2]}
        features = {ROOT: NUMBER, VALUE: str(value), **kind}
        yield Word(start, start + 1, start, "num", "joined", features, WHOLE_PHRASE)
    elif rest[:3] == _AND_A_HALF:
        features = {ROOT: NUMERAL, STRING: f"{value}.5"}
        yield Word(start, start + 4, start, "num", "", features, 3 * WHOLE_PHRASE)
    elif rest[1:] == _AND_A_HALF:
        yield Word(start, start + 1, start, "num", "half", {ROOT: NUMERAL, STRING: f"{value}.5"})
    elif rest[1:2] == ["of"] and (parts := _PARTS.get(rest[0].removesuffix("s"))):
        features = {ROOT: NUMERAL, STRING: f"{value}/{parts}", "COUNTS": "fraction"}
        yield Word(start, start + 2, start + 1, "num", "", features, 2 * WHOLE_PHRASE)


def _fraction(text: str) -> str:
    above, below = map(int, text.split("/"))
    part = next((word for word, parts in _PARTS.items() if parts == below), None)
    if (above, below) == (1, 2):
        return "half"
    if part is None:
        return f"{above}/{below:,}"
    return f"{write_cardinal(above, _SPELLED_OUT)} {part}{'s' * (above > 1)}"


def may_start(text: str) -> bool:
    """Whether a number can start with this word."""
    return text[0].isdigit() or text.lower().partition("-")[0] in _FIRST_WORDS


def write(root: str, features: Mapping[str, str]) -> str | None:
    """A number in words or digits, or None for another root."""
    if features.get("COUNTS") == "fraction":
        return _fraction(features[STRING])
    if features.get("COUNTS") == "age" or "MEASURE" in features:
        unit = f"-{features['MEASURE']}" if "MEASURE" in features else _AGED
        return write_cardinal(int(features[VALUE]), _SPELLED_OUT) + unit
    if root == NUMBER:
        counts = features.keys() & {"COUNTING", "COUNTS"} and "FIGURES" not in features
        return write_cardinal(int(features[VALUE]), _SPELLED_OUT if counts else 0)
    if root != ORDINAL:
        return None
    return write_ordinal(int(features[VALUE]), _SPELLED_OUT)


def write_ordinal(value: int, spelled_out: int) -> str:
    """A place in an order, in words up to `spelled_out`."""
    ending = {1: "st", 2: "nd", 3: "rd"}.get(0 if value % 100 in (11, 12, 13) else value % 10, "th")
    return _ORDINALS[value - 1] if 0 < value <= spelled_out else f"{value}{ending}"


def write_cardinal(value: int, spelled_out: int) -> str:
    """A whole number, in words up to `spelled_out`."""
    if 0 < value <= spelled_out:
        return _SMALL[value]
    for name in ("trillion", "billion", "million"):
        if value >= _SCALES[name] and value % (_SCALES[name] // 10) == 0:
            return f"{Decimal(value) / _SCALES[name]:,} {name}"
    return f"{value:,}" if abs(value) >= 10_000 else str(value)


def ordinal(text: str) -> int | None:
    """The value of a word such as "third" or "21st"."""
    if text.lower() in _ORDINALS:
        return _ORDINALS.index(text.lower()) + 1
    match = re.fullmatch(r"([0-9]{1,9})(?:st|nd|rd|th)", text)
    return int(match[1]) if match else None


def cardinal(texts: Sequence[str]) -> tuple[int, int]:
    """The value and the length of the whole number that the texts start with."""
    total, group, length = Decimal(0), Decimal(0), 0
    words = [text.lower() for text in texts]
    for text, following in zip(words, [*words[1:], ""], strict=False):
        figure = None if length else decimal(text)
        small = _below_a_hundred(text)
        if figure is not None or (text == "a" and not length and following in _SCALES):
            group = Decimal(1) if figure is None else figure
        elif text in _SCALES and group:
            group *= _SCALES[text]
            total, group = (total, group) if text == "hundred" else (total + group, Decimal(0))
        elif small is not None and (not length or _may_follow(words[length - 1], small)):
            group += small
        elif not (text == "and" and words[length - 1] == "hundred" and _below_a_hundred(following)):
            break
        length += 1
    value = total + group
    return (int(value), length) if value == int(value) else (0, 0)


def _below_a_hundred(text: str) -> int | None:
    tens, hyphen, units = text.partition("-")
    if not hyphen:
        return _VALUES.get(text)
    is_number = tens in _TENS and 0 < _VALUES.get(units, 0) < 10
    return _VALUES[tens] + _VALUES[units] if is_number else None


def _may_follow(previous: str, value: int) -> bool:
    return previous in _SCALES or previous == "and" or (previous in _TENS and 0 < value < 10)
