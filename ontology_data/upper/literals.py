"""Numbers, dates, names and strings: open sets that one generic rule maps."""

from typing import ClassVar

from ontology_data.upper.events import Attribute
from ontology_data.upper.objects import AbstractObject, ClockTime, Day, Object, TimeUnit, Unit
from ontology_data.upper.values import Bound


class Amount(AbstractObject):
    """A number."""

    is_essential: ClassVar[bool] = True

    bound: Bound | None = None


class Integer(Amount):
    """A whole number."""

    value: int | None = None


class Numeral(Amount):
    """A number that is kept as it was written, such as 3.5 or 1,024."""

    string: str | None = None


class Ordinal(Attribute):
    """A place in an order."""

    is_essential: ClassVar[bool] = True

    value: int | None = None


class CalendarDate(Day):
    """A year, a month, a day, or several of them."""

    is_essential: ClassVar[bool] = True

    year: int | None = None
    month: int | None = None
    day: int | None = None


class ClockReading(ClockTime):
    """An hour, with or without minutes. `half` is "am" or "pm"."""

    is_essential: ClassVar[bool] = True

    hour: int | None = None
    minute: int | None = None
    half: str | None = None


class UnitSymbol(Unit):
    """A unit that is kept as it was written, such as km/h."""

    is_essential: ClassVar[bool] = True

    string: str | None = None


class TimeSymbol(UnitSymbol, TimeUnit):
    """The symbol of a unit of time, such as ms."""


class String(Object):
    """Code, a path, an identifier or a symbol, which is never translated."""

    is_essential: ClassVar[bool] = True
    is_wild: ClassVar[bool] = True

    string: str | None = None


class ProperName(String):
    """A name that the lexicon does not hold."""
