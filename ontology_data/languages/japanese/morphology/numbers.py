"""Japanese numbers, dates and times, both ways."""

import re
from collections.abc import Iterator, Mapping, Sequence

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import NUMBER, STRING, VALUE, Vocabulary, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.japanese.morphology.figures import DIGITS, LARGE, value
from ontology_data.languages.japanese.morphology.lookup import ADVERBIAL
from ontology_data.languages.numerals import (
    CLOCK,
    DATE,
    NUMERAL,
    ORDINAL,
    clock,
    decimal,
    digits,
    unit_symbol,
)
from ontology_data.languages.symbols import FIGURE, RANGE, range_of

_N = r"[0-9〇一二三四五六七八九十]{1,4}"
_DATE = re.compile(rf"(?:(?P<YEAR>[0-9]{{4}})年)?(?:(?P<MONTH>{_N})月(?:(?P<DAY>{_N})日)?)?")
_CLOCK = re.compile(
    rf"(?P<HALF>午[前後])?(?P<HOUR>{_N})時(?!間)(?:(?P<MINUTE>{_N})分|(?P<half>半))?"
)
_ORDINAL = re.compile(rf"第({_N})|({_N})(?:[番つ個人本枚冊台]目|つめ|番め)")
_DECADE = re.compile(r"([0-9]{1,3}0)年代")
_FIGURE = r"[0-9〇一二三四五六七八九十百千万億,]{1,12}"
_FRACTION = re.compile(rf"({_FIGURE})分の({_FIGURE})")
_TILDES = ("〜", "~", "-", "–")
# The grammar reads a range that counts something by itself, and is to do so where it can.
_RANGE_AS_NUMERAL = 0.5
_RANKED = ("階", "世紀", "学期", "楽章")
_DAYS = 31
_COUNTED = {"ひとつ": "1つ", "ふたつ": "2つ", "みっつ": "3つ", "ひとり": "1人", "ふたり": "2人"}
_LONGEST = 8
_WHOLE_PHRASE = -1.0


def read(tokens: Sequence[Token], start: int, vocabulary: Vocabulary) -> Iterator[Word]:
    """The numbers, dates and times that start at a token."""
    yield from _amounts(tokens[start], start, vocabulary)
    if (pair := "".join(token.text for token in tokens[start : start + 2])) in _COUNTED:
        for word in _amounts(tokens[start]._replace(text=pair, kind="word"), start, vocabulary):
            yield word._replace(last=min(start + 2, len(tokens)), cost=2 * _WHOLE_PHRASE)
    if tokens[start].kind == "literal" and _is_counted(tokens[start : start + 2]):
        yield Word(start, start + 1, start, "num", "", {ROOT: NUMERAL, STRING: tokens[start].text})
    if _is_some(tokens[start : start + 3], vocabulary):
        for category, root in (("pro", "いくつか"), ("floating", "いくつかの")):
            yield Word(start, start + 3, start + 1, category, "", {ROOT: root}, 2 * _WHOLE_PHRASE)
    if tokens[start].kind == "number":
        yield from _by_what_follows(tokens, start)
        yield from _range_or_negative(tokens, start)
    elif unit := unit_symbol(tokens, start):
        yield Word(start, start + 1, start, "n", "", {**unit, **ADVERBIAL}, 2 * _WHOLE_PHRASE)
    text = ""
    for end in range(start + 1, min(start + _LONGEST, len(tokens)) + 1):
        text += tokens[end - 1].text
        if not re.match(rf"{_FIGURE}|第|午", text):
            return
        cost = _WHOLE_PHRASE * (end - start)
        for root, pattern in ((DATE, _DATE), (CLOCK, _CLOCK)):
            if match := pattern.fullmatch(text):
                features = {ROOT: root, **ADVERBIAL, **_fields(match)}
                yield Word(start, end, end - 1, "n", "", features, cost)
        if match := _DECADE.fullmatch(text):
            features = {ROOT: DATE, "YEAR": match[1], "COUNTS": "decade"}
            yield Word(start, end, end - 1, "n", "", features, cost + _WHOLE_PHRASE)
        if match := _FRACTION.fullmatch(text):
            fraction = f"{value(match[2])}/{value(match[1])}"
            features = {ROOT: NUMERAL, STRING: fraction, "COUNTS": "fraction"}
            yield Word(start, end, end - 1, "num", "", features, cost + _WHOLE_PHRASE)
        if match := _ORDINAL.fullmatch(text):
            features = {ROOT: ORDINAL, VALUE: str(value(match[1] or match[2]))}
            yield Word(start, end, end - 1, "na", "", features, cost)


def is_range(tokens: Sequence[Token], start: int) -> bool:
    """Whether two figures with a tilde or a dash between them start at a token."""
    return _range(tokens, start) is not None


def _range(tokens: Sequence[Token], start: int) -> str | None:
    texts = [token.text for token in tokens[start : start + 3]] if start >= 0 else []
    if len(texts) < 3 or texts[1] not in _TILDES:
        return None
    is_figures = all(decimal(each) is not None or clock(each) for each in texts[::2])
    return range_of(texts[0], texts[2]) if is_figures else None


def is_minus(tokens: Sequence[Token], position: int) -> bool:
    """Whether a token is the sign of the figure after it."""
    sign, *rest = tokens[position : position + 2]
    follows = position and tokens[position - 1].kind in ("number", "literal")
    is_apart = not follows or tokens[position - 1].end < sign.start
    touches = any(each.start == sign.end and decimal(each.text) is not None for each in rest)
    return sign.text in ("-", "−", "±") and is_apart and touches


def _range_or_negative(tokens: Sequence[Token], start: int) -> Iterator[Word]:
    if text := _range(tokens, start):
        features = {ROOT: NUMERAL, STRING: text}
        yield Word(start, start + 3, start + 2, "num", "", features, _RANGE_AS_NUMERAL)
    if start and is_minus(tokens, start - 1):
        features = {ROOT: NUMERAL, STRING: tokens[start - 1].text + tokens[start].text}
        yield Word(start - 1, start + 1, start, "num", "", features, 2 * _WHOLE_PHRASE)


def _by_what_follows(tokens: Sequence[Token], start: int) -> Iterator[Word]:
    """A number that is no plain count: 3階, 3日目, 3時間半, and the day of a month."""
    number = value(tokens[start].text)
    unit, after, later = [*(token.text for token in tokens[start + 1 : start + 4]), "", "", ""][:3]
    if number is None:
        return
    if unit in _RANKED or after in ("目", "め"):
        yield Word(start, start + 1, start, "na", "rank", {ROOT: ORDINAL, VALUE: str(number)})
    if after == "半":
        yield Word(start, start + 1, start, "num", "half", {ROOT: NUMERAL, STRING: f"{number}.5"})
    in_month = "".join(token.text for token in tokens[max(start - 2, 0) : start]).endswith("月の")
    is_when = after == "に" and number > 1 and value(later[:1]) is None
    if unit == "日" and after != "間" and number <= _DAYS and (in_month or is_when):
        features = {ROOT: DATE, **ADVERBIAL, "DAY": str(number)}
        yield Word(start, start + 2, start + 1, "n", "", features, 2 * _WHOLE_PHRASE)


def _is_counted(run: Sequence[Token]) -> bool:
    """Whether a placeholder or a variable stands for a number: %d 個, n 回."""
    is_number = re.fullmatch(rf"[a-zA-Z]|[%{{$<].*|{FIGURE.pattern}", run[0].text) is not None
    return is_number and len(run) > 1 and run[1].tag[2].startswith("助数詞")


def _is_some(run: Sequence[Token], vocabulary: Vocabulary) -> bool:
    """Whether three tokens are 何, a counter and か."""
    texts = [token.text for token in run]
    return texts[::2] == ["何", "か"] and any(e.category == "counter" for e in vocabulary(texts[1]))


def _amounts(token: Token, place: int, vocabulary: Vocabulary) -> Iterator[Word]:
    """A token as a number, which may have its counter in it: 2人, ひとつ."""
    if len(token.text) == 2 and token.text in "一二三四五六七八九":
        low, high = list(token.text.translate(DIGITS))
        yield Word(place, place + 1, place, "num", "", {ROOT: NUMERAL, STRING: f"{low}-{high}"})
    elif token.kind == "number":
        number = None if token.text.isascii() else value(token.text)
        if number is not None or token.text.isascii():
            features = digits(token.text) if number is None else {ROOT: NUMBER, VALUE: str(number)}
            yield Word(place, place + 1, place, "num", "", features)
        if time := clock(token.text):
            yield Word(place, place + 1, place, "n", "", time, _WHOLE_PHRASE)
    elif match := re.fullmatch(rf"({_N})(.)", _COUNTED.get(token.text, token.text)):
        for entry in vocabulary(match[2]):
            if entry.category == "counter" and not entry.cost:
                features = {ROOT: NUMBER, VALUE: str(value(match[1])), "COUNTER": entry.root}
                yield Word(place, place + 1, place, "num", "counted", features, _WHOLE_PHRASE)


def write(root: str, features: Mapping[str, str]) -> str | None:
    """A number, a date or a time."""
    if root == NUMBER:
        rest, text = int(features[VALUE]), ""
        for unit, size in LARGE.items():
            if rest >= size:
                text, rest = f"{text}{rest // size}{unit}", rest % size
        return text + str(rest) if rest or not text else text
    if root == ORDINAL:
        return features[VALUE] + ("" if "BARE" in features else "番目")
    if features.get("COUNTS") == "fraction":
        parts = (write(NUMBER, {VALUE: each}) or each for each in features[STRING].split("/"))
        return "分の".join([*parts][::-1])
    if root == NUMERAL:
        return features[STRING].replace(RANGE, "〜")
    if features.get("COUNTS") == "decade":
        return f"{features['YEAR']}年代"
    units = {
        DATE: {"YEAR": "年", "MONTH": "月", "DAY": "日"},
        CLOCK: {"HOUR": "時", "MINUTE": "分"},
    }.get(root)
    if units is None:
        return None
    if features.get("MINUTE") == "0":
        del units["MINUTE"]
    half = {"am": "午前", "pm": "午後"}.get(features.get("HALF", ""), "")
    return half + "".join(features[name] + unit for name, unit in units.items() if name in features)


def _fields(match: re.Match[str]) -> dict[str, str]:
    found = {name: text for name, text in match.groupdict().items() if text}
    fields = {
        name: str(value(text)) for name, text in found.items() if name not in ("HALF", "half")
    }
    if "half" in found:
        fields["MINUTE"] = "30"
    if "HALF" in found:
        fields["HALF"] = "am" if found["HALF"] == "午前" else "pm"
    return fields
