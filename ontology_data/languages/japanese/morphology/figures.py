"""The values of Japanese figures, and the ways to count that other languages lack."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from nlcs.syntax.tokens import Token
from ontology_data.languages.numerals import decimal

DIGITS = str.maketrans("〇一二三四五六七八九零", "01234567890")
LARGE = {"兆": 10**12, "億": 10**8, "万": 10**4}
_SMALL = {"十": 10, "百": 100, "千": 1000}
# The year before the first of each era.
_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_NUMBER_TAG = ("名詞", "数詞", "*", "*", "*", "*")
_UNIT_TAG = ("名詞", "普通名詞", "助数詞可能", "*", "*", "*")
_NOUN_TAG = ("名詞", "普通名詞", "一般", "*", "*", "*")
_N = "[0-9〇一二三四五六七八九十]"
_ERA_YEAR = re.compile(rf"({'|'.join(_ERAS)})(元|{_N}{{1,3}})(年度?)")
_TENTHS = re.compile(rf"({_N}{{1,2}})割(?:({_N})分(?:({_N})厘)?)?(引き?)?")
_LONGEST = 7


def value(text: str) -> int | None:
    """The value of a whole number in kanji, in digits or in both."""
    total = section = Decimal(0)
    pending: Decimal | None = None
    for part in re.findall(r"[0-9.,]+|.", text.translate(DIGITS)):
        if part in _SMALL:
            section, pending = section + (pending or 1) * _SMALL[part], None
        elif part in LARGE:
            total += (section + (pending or 0) or 1) * LARGE[part]
            section, pending = Decimal(0), None
        elif (pending := decimal(part)) is None:
            return None
    whole = total + section + (pending or 0)
    return int(whole) if text and whole == int(whole) else None


def restated(tokens: Sequence[Token]) -> Iterator[Token]:
    """The tokens with 昭和60年 as 1985年, and 3割 as 30パーセント."""
    start = 0
    while start < len(tokens):
        token = tokens[start]
        may_start = token.text[:2] in _ERAS or re.match(_N, token.text)
        for end in range(min(start + _LONGEST, len(tokens)), start, -1) if may_start else ():
            if found := _restatement("".join(each.text for each in tokens[start:end])):
                yield from _tokens(found, token.start, tokens[end - 1].end)
                start = end
                break
        else:
            yield token
            start += 1


def _restatement(text: str) -> list[str]:
    """A figure and the words after it, if a text counts in a Japanese way."""
    if match := _ERA_YEAR.fullmatch(text):
        return [str(_ERAS[match[1]] + (value(match[2]) or 1)), match[3]]
    if match := _TENTHS.fullmatch(text):
        tenths, hundredths, thousandths = (value(each or "0") or 0 for each in match.groups()[:3])
        percent = f"{10 * tenths + hundredths + thousandths / 10:g}"
        return [percent, "パーセント", *["割引"] * bool(match[4])]
    return []


def _tokens(texts: list[str], start: int, end: int) -> Iterator[Token]:
    """Each word spans one of the source's last characters, and the figure the rest."""
    figure, *words = texts
    yield Token(figure, start, end - len(words), "number", _NUMBER_TAG, figure, figure)
    for place, word in enumerate(words, end - len(words)):
        yield Token(
            word, place, place + 1, "word", _NOUN_TAG if word == "割引" else _UNIT_TAG, word, word
        )
