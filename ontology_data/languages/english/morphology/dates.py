"""English dates and times of day, both ways."""

import re
from collections.abc import Iterator, Mapping, Sequence

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology import numbers
from ontology_data.languages.numerals import CLOCK, DATE, clock

_MONTHS = re.findall(
    r"\w+",
    "January February March April May June July August September October November December",
)
_MONTH_NUMBERS = {
    spelling: number
    for number, name in enumerate(_MONTHS, 1)
    for spelling in (name, name[:3], name[:3] + ".", name[:4] + ".")
}
_BEFORE_YEAR = ("in", "since", "until", "from", "by", "of", "before", "after", "during")
_BEFORE_HOUR = ("at", "until", "till", "by", "before", "after", "around", "about")
_AFTER_HOUR = re.compile(r"[.?!,]?|in|on|every|this|tomorrow|yesterday|tonight|today|and|last")
_FRACTIONS = {"half": 30, "quarter": 15}
_HOURS = 12
_HALVES = {"am": " a.m.", "pm": " p.m."}
_DECADE = re.compile(r"((?:1[0-9]|20)?[0-9]0)s")
_YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")

# Features, and how many tokens say them.
_Found = tuple[dict[str, str], int]


def read(tokens: Sequence[Token], start: int) -> Iterator[Word]:
    """The dates and times that start at a token."""
    first = tokens[start].text
    if not (numbers.may_start(first) or first in _MONTH_NUMBERS or first in _FRACTIONS):
        return
    texts = [token.text for token in tokens[start : start + numbers.LONGEST_NUMBER]]
    texts += [""] * numbers.LONGEST_NUMBER
    before = tokens[start - 1].text.lower() if start else ""
    for found in (
        _time(texts, before),
        _minutes_past(texts),
        _minutes_to(texts, before),
        _date(texts, before),
    ):
        if found:
            features, size = {**found[0], "TIME": "+"}, found[1]
            yield Word(start, start + size, start, "n", "", features, numbers.WHOLE_PHRASE * size)


def write(root: str, features: Mapping[str, str]) -> str | None:
    """A date or a time, or None for another root."""
    if features.get("COUNTS") == "decade":
        return f"the {features['YEAR']}s"
    if root == DATE and "DAY" in features and "MONTH" not in features:
        return f"the {numbers.write_ordinal(int(features['DAY']), 0)}"
    if root == DATE:
        number, day, year = int(features.get("MONTH", 0)), features.get("DAY"), features.get("YEAR")
        is_month = 0 < number <= len(_MONTHS)
        month = _MONTHS[number - 1] if is_month else features.get("MONTH", "")
        return " ".join(filter(None, (month, f"{day}," if day and year else day, year)))
    if root != CLOCK:
        return None
    hour, half = features.get("HOUR", ""), _HALVES.get(features.get("HALF", ""), "")
    if "MINUTE" in features:
        return f"{hour}:{int(features['MINUTE']):02}{half}"
    return hour + half if half else f"{numbers.write_cardinal(int(hour or 0), _HOURS)} o'clock"


def _number(text: str, most: int) -> int | None:
    value, length = numbers.cardinal([text])
    return value if length and 0 < value <= most else None


def _time(texts: Sequence[str], before: str) -> _Found | None:
    exact, hour = clock(texts[0]), _number(texts[0], 24)
    if not (exact or hour):
        return None
    features, size = exact or {ROOT: CLOCK, "HOUR": str(hour)}, 1
    is_spoken = before in _BEFORE_HOUR and texts[0].isalpha()
    if is_spoken and (minute := _number(texts[1], 59)):
        features["MINUTE"], size = str(minute), 2
    following = texts[size].lower().replace(".", "")
    if following in _HALVES:
        return {**features, "HALF": following}, size + 1
    if following == "o'clock":
        return features, size + 1
    return (features, size) if exact or (is_spoken and _AFTER_HOUR.fullmatch(texts[size])) else None


def _minutes_past(texts: Sequence[str]) -> _Found | None:
    """A time such as "half past six" or "ten minutes past two"."""
    if "past" not in texts[1:3]:
        return None
    size = texts.index("past") + 2
    words = [text for text in texts[: size - 2] if text not in ("a", "minutes")]
    minute = (_FRACTIONS.get(words[0]) or _number(words[0], 59)) if len(words) == 1 else None
    hour = _number(texts[size - 1], 12)
    features = {ROOT: CLOCK, "HOUR": str(hour), "MINUTE": str(minute)}
    return (features, size) if hour and minute else None


def _minutes_to(texts: Sequence[str], before: str) -> _Found | None:
    """A time such as "a quarter to eight", which needs more to tell it from a range."""
    if "to" not in texts[1:3]:
        return None
    size = texts.index("to") + 2
    words = [text for text in texts[: size - 2] if text not in ("a", "minutes")]
    is_time = before in ("'s", "at") or "minutes" in texts[:size] or words == ["quarter"]
    if len(words) != 1 or not is_time or not _AFTER_HOUR.fullmatch(texts[size]):
        return None
    minute, hour = (
        _FRACTIONS.get(words[0]) or _number(words[0], 29),
        _number(texts[size - 1], _HOURS),
    )
    if not (hour and minute):
        return None
    return {ROOT: CLOCK, "HOUR": str(hour - 1 or _HOURS), "MINUTE": str(60 - minute)}, size


def _day(text: str) -> int | None:
    value = int(text) if re.fullmatch("[0-9]{1,2}", text) else numbers.ordinal(text)
    return value if value and value <= 31 else None


def _date(texts: Sequence[str], before: str) -> _Found | None:
    features = {ROOT: DATE}
    if before == "the" and (decade := _DECADE.fullmatch(texts[0])):
        return {**features, "YEAR": decade[1], "COUNTS": "decade"}, 1
    if texts[0] in _MONTH_NUMBERS:
        month, day = texts[0], _day(texts[1])
        size = 1 + bool(day)
    elif (day := _day(texts[0])) and texts[1 + (texts[1] == "of")] in _MONTH_NUMBERS:
        size = 2 + (texts[1] == "of")
        month = texts[size - 1]
    else:
        counts = re.fullmatch("[a-z]{3,}s", texts[1])
        is_year = before in _BEFORE_YEAR and _YEAR.fullmatch(texts[0]) and not counts
        return ({**features, "YEAR": texts[0]}, 1) if is_year else None
    features["MONTH"] = str(_MONTH_NUMBERS[month])
    if day:
        features["DAY"] = str(day)
    after = size + (texts[size] == ",")
    if _YEAR.fullmatch(texts[after]):
        features["YEAR"], size = texts[after], after + 1
    # By themselves, "Jan" may be a name, and "May" at the start is a verb.
    is_doubtful = month not in _MONTHS or (month == "May" and not before)
    return None if size == 1 and is_doubtful else (features, size)
