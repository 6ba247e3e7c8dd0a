"""Patterns for the signs that go with numbers and text in every language."""

import re

# Joins the ends of a range within one numeral. Each language writes it in its own way.
RANGE = "–"
# A number that is kept as a literal, since normalizing would change it: 1½, 10⁶.
FIGURE = re.compile(r"[0-9][0-9.,]*[¼-¾⅐-⅞⁰¹²³⁴-⁾]+")

_METRIC = r"[nµμumcdhk]?(?:m[²³]?|g)|[mdcµμ]?L|[mdcµμ]l|cc|[mkMG]?(?:V|W|Wh|Ah|Pa|J|Ω)|hPa|[mµμ]A"
_DATA = r"[kKMGTP]i?(?:B|b|bit)|[kKMGT]?bps|[kKMGT]?Hz|dB[mAi]?|dpi|ppi|fps|rpm|ppm|k?cal|VA"
_OTHER = r"px|pt|r?em|dp|sp|vh|vw|lbs?|oz|ft|yd|mph|psi|Nm|lm|lx|°[CF]?|[℃℉‰]|[\u3380-\u33df]"
_TIME = r"[nµμum]s(?:ec)?|secs?|mins?|hrs?"
# A letter is a unit only where a space parts it from the number: "1990s" and "2A" are no amounts.
TIME_UNIT = re.compile(rf"{_TIME}|[sh]")
UNIT = re.compile(rf"(?:{_METRIC}|{_DATA}|{_OTHER})(?:/(?:{_TIME}|[sh]|{_METRIC}))?|{_TIME}|[sh]")

# Faces, gestures, hearts and cheers, which comment on a sentence and are seldom a part of it.
_FEELING = (
    r"[\U0001f600-\U0001f64f\U0001f90c-\U0001f92f\U0001f970-\U0001f97a\U0001f44b-\U0001f450"
    r"\U0001f493-\U0001f49f\U0001f4aa\U0001f4af\U0001f389\U0001f38a\U0001f680\U0001f525❤✨✅☺♪]"
)
PICTURE = r"[\U0001f000-\U0001faff\u2600-\u27bf\u2b50\u2b55\u231a\u231b\u23e9-\u23fa]"
_MODIFIERS = r"[\ufe0f\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]{0,8}"
EMOJI = rf"{PICTURE}{_MODIFIERS}(?:\u200d{PICTURE}{_MODIFIERS}){{0,8}}"
FEELING = rf"(?={_FEELING}){EMOJI}"
_FACE = r"[\^＾´｀`・･*＊;；_＿><＞＜▽∀ω≧≦Дд°゜ー.oT -]"
EMOTICON = (
    r"(?<![!-~])(?:[:;]-?[)(DP]|:'\(|<3|\^_?\^|[xX]D)(?![!-~])"
    rf"|m\(_ ?_\)m|[(（](?=[^)）]{{0,8}}(?:[\^＾▽∀ω≧Дд]|[;T>]_)){_FACE}{{2,9}}[)）](?:ノ|/|;)?"
)


def range_of(low: str, high: str) -> str | None:
    """The numeral for two figures with a dash between them, unless they are a code, as 555-0134.

    >>> range_of("8000", "8080"), range_of("2024", "01")
    ('8000–8080', None)
    """
    is_phone = (
        (len(low), len(high)) == (3, 4) and high.isdigit() and high[-1] != "0" and "0" not in low
    )
    values = [[float(part) for part in each.replace(",", "").split(":")] for each in (low, high)]
    return None if is_phone or values[0] >= values[1] else f"{low}{RANGE}{high}"
