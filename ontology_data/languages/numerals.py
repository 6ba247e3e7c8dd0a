"""Numbers as features, shared by the languages' morphologies."""

import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import NUMBER, STRING, VALUE
from nlcs.syntax.tokens import Token
from ontology_data.languages import symbols

NUMERAL = "@numeral"
ORDINAL = "@ordinal"
DATE = "@date"
CLOCK = "@clock"
UNIT = "@unit"
TIME_UNIT = "@time-unit"

# Longer runs of digits are codes as often as amounts, so they stay as written.
_SMALL_INTEGER = re.compile(r"0|[1-9][0-9]{0,3}")
_CLOCK = re.compile(r"([01]?[0-9]|2[0-4]):([0-5][0-9])")


def digits(text: str) -> dict[str, str]:
    """The features of a number written in digits."""
    if _SMALL_INTEGER.fullmatch(text):
        return {ROOT: NUMBER, VALUE: text}
    return {ROOT: NUMERAL, STRING: text}


def clock(text: str) -> dict[str, str] | None:
    """The features of a time such as 9:30."""
    match = _CLOCK.fullmatch(text)
    return (
        {ROOT: CLOCK, "HOUR": str(int(match[1])), "MINUTE": str(int(match[2]))} if match else None
    )


def decimal(text: str) -> Decimal | None:
    """The value of digits with any separators of thousands."""
    if re.fullmatch(r"[0-9][0-9,]{0,20}(\.[0-9]{1,10})?", text):
        return Decimal(text.replace(",", ""))
    return None


def unit_symbol(tokens: Sequence[Token], position: int) -> dict[str, str] | None:
    """The features of a token that is the symbol of a unit after a number, as in 500 ms."""
    text = tokens[position].text
    if not position or tokens[position - 1].kind != "number" or not symbols.UNIT.fullmatch(text):
        return None
    text = unicodedata.normalize("NFKC", text).replace("m2", "m²").replace("m3", "m³")
    return {ROOT: TIME_UNIT if symbols.TIME_UNIT.fullmatch(text) else UNIT, STRING: text}
