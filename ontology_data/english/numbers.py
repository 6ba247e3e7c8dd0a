"""English numbers, dates and times, both ways."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from nlcs.features import ROOT
from nlcs.morphology import NUMBER, VALUE, Word
from nlcs.tokens import Token
from ontology_data.numerals import CLOCK, DATE, ORDINAL, clock, decimal, digits

_SMALL = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split()  # noqa: E501, SIM905
_TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
_VALUES = {w: n for n, w in enumerate(_SMALL)} | {w: 20 + 10 * n for n, w in enumerate(_TENS)}
_SCALES = {
    "hundred": 100,
    "thousand": 10**3,
    "million": 10**6,
    "billion": 10**9,
    "trillion": 10**12,
}
_ORDINALS = [
    "first",
    "second",
    "third",
    "fourth",
    "fifth",
    "sixth",
    "seventh",
    "eighth",
    "ninth",
    "tenth",
    "eleventh",
    "twelfth",
]  # noqa: SIM905
_MONTHS = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
]  # noqa: E501, SIM905
_BEFORE_YEAR = ("in", "since", "until", "from", "by", "of", "before", "after")
_BEFORE_HOUR = ("at", "until", "till", "by", "before", "after", "around", "about")
_AFTER_HOUR = (
    ".",
    "?",
    "!",
    ",",
    "in",
    "on",
    "every",
    "this",
    "tomorrow",
    "yesterday",
    "tonight",
    "and",
)
_LONGEST_NUMBER = 8
_WHOLE_PHRASE = -1.5


def read(tokens: Sequence[Token], start: int) -> Iterator[Word]:
    """The numbers, dates and times that start at a token."""
    texts = [token.text for token in tokens[start : start + _LONGEST_NUMBER]] + ["", "", "", ""]
    before = tokens[start - 1].text.lower() if start else ""
    ordinal = _ordinal(texts[0])
    if ordinal:
        yield Word(
            start, start + 1, start, "adj", "", {ROOT: ORDINAL, VALUE: str(ordinal)}, 0.5, ("JJ",)
        )
    elif tokens[start].kind == "number":
        yield Word(start, start + 1, start, "num", "", digits(texts[0]))
    value, length = _cardinal(texts)
    if length > (tokens[start].kind == "number"):
        features = {ROOT: NUMBER, VALUE: str(value)}
        yield Word(
            start,
            start + length,
            start,
            "num",
            "",
            features,
            _WHOLE_PHRASE * (length - 1),
            ("CD",) * (length == 1),
        )
    for features, size in (
        *_times(texts, value if length == 1 else None, before),
        *_dates(texts, before),
    ):
        yield Word(start, start + size, start, "n", "", features, _WHOLE_PHRASE * size)


def write(root: str, features: Mapping[str, str]) -> str | None:
    """A number, a date or a time in words or digits."""
    if root == NUMBER:
        return _write_cardinal(int(features[VALUE]), "COUNTING" in features)
    if root == ORDINAL:
        value = int(features[VALUE])
        ending = (
            "th"
            if value % 100 in (11, 12, 13)
            else {1: "st", 2: "nd", 3: "rd"}.get(value % 10, "th")
        )
        return _ORDINALS[value - 1] if 0 < value <= len(_ORDINALS) else f"{value}{ending}"
    if root == DATE:
        number, day, year = int(features.get("MONTH", 0)), features.get("DAY"), features.get("YEAR")
        month = (
            _MONTHS[number - 1]
            if 0 < number <= len(_MONTHS)
            else features.get("MONTH", "day" if day else "")
        )
        return " ".join(filter(None, (month, f"{day}," if day and year else day, year)))
    if root == CLOCK:
        hour, half = (
            features.get("HOUR", ""),
            {"am": " a.m.", "pm": " p.m."}.get(features.get("HALF", ""), ""),
        )
        if "MINUTE" in features:
            return f"{hour}:{int(features['MINUTE']):02}{half}"
        return hour + half if half else f"{_write_cardinal(int(hour or 0), True)} o'clock"
    return None


def _write_cardinal(value: int, counting: bool) -> str:
    if counting and 0 < value <= 10:
        return _SMALL[value]
    for name in ("trillion", "billion", "million"):
        if value >= _SCALES[name] and value % (_SCALES[name] // 10) == 0:
            return f"{Decimal(value) / _SCALES[name]:,} {name}"
    return f"{value:,}" if abs(value) >= 10_000 else str(value)


def _ordinal(text: str) -> int | None:
    if text.lower() in _ORDINALS:
        return _ORDINALS.index(text.lower()) + 1
    match = re.fullmatch(r"([0-9]{1,9})(?:st|nd|rd|th)", text)
    return int(match[1]) if match else None


def _cardinal(texts: Sequence[str]) -> tuple[int, int]:
    """The value and the length of the number that the texts start with."""
    total, group, length = Decimal(0), Decimal(0), 0
    for text in map(str.lower, texts):
        parts = [_VALUES.get(part) for part in text.split("-")]
        figure = decimal(text) if not length else None
        if figure is not None or (text == "a" and not length and texts[1] in _SCALES):
            group = Decimal(1) if figure is None else figure
        elif text in _SCALES and group:
            group *= _SCALES[text]
            total, group = (total, group) if text == "hundred" else (total + group, Decimal(0))
        elif None not in parts and _may_follow(group, sum(part or 0 for part in parts)):
            group += sum(part or 0 for part in parts)
        else:
            break
        length += 1
    value = total + group
    return (int(value), length) if value == int(value) else (0, 0)


def _may_follow(group: Decimal, value: int) -> bool:
    return group % 100 == 0 or (group % 10 == 0 and group % 100 >= 20 and value < 10)


def _times(
    texts: Sequence[str], hour: int | None, before: str
) -> Iterator[tuple[dict[str, str], int]]:
    exact = clock(texts[0])
    features = exact or ({ROOT: CLOCK, "HOUR": str(hour)} if hour and hour <= 24 else None)
    half = texts[1].lower().replace(".", "")
    if features and half in ("am", "pm"):
        yield {**features, "HALF": half}, 2
    elif features and half == "o'clock":
        yield features, 2
    elif features and (
        exact or (before in _BEFORE_HOUR and texts[0].isalpha() and texts[1] in _AFTER_HOUR)
    ):
        yield features, 1


def _dates(texts: Sequence[str], before: str) -> Iterator[tuple[dict[str, str], int]]:
    def day(text: str) -> int | None:
        value = int(text) if re.fullmatch("[0-9]{1,2}", text) else _ordinal(text)
        return value if value and value <= 31 else None

    def is_year(text: str) -> bool:
        return re.fullmatch(r"1[0-9]{3}|20[0-9]{2}", text) is not None

    features, size = {ROOT: DATE}, 0
    if texts[0] in _MONTHS or (day(texts[0]) and texts[1] in _MONTHS):
        month, number = texts[:2] if texts[0] in _MONTHS else texts[1::-1]
        features["MONTH"], size = str(_MONTHS.index(month) + 1), 1
        if day(number):
            features["DAY"], size = str(day(number)), 2
        elif month == "May" and not before:
            return
        after = size + (texts[size] == ",")
        if is_year(texts[after]):
            features["YEAR"], size = texts[after], after + 1
    elif is_year(texts[0]) and before in _BEFORE_YEAR and not re.fullmatch("[a-z]{3,}s", texts[1]):
        features["YEAR"], size = texts[0], 1
    if size:
        yield features, size
