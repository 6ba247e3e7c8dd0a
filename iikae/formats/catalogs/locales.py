"""The language that a catalog says it is for, and the plural categories of a language."""

from __future__ import annotations

import functools
import re
from collections.abc import Collection

from nlcs.errors import InputError
from ontology_data.languages.spec import languages

CATEGORIES = ("zero", "one", "two", "few", "many", "other")
# What templates hold where the language goes.
_UNSET = ("", "c", "language", "ll", "none", "und", "x", "xx")
_TAG = re.compile(r"([a-z]{2,3})(?:[-_][A-Za-z0-9]{2,8}){0,2}")


@functools.cache
def plural_categories(code: str, ordinal: bool = False) -> tuple[str, ...]:
    """CLDR's categories for a language, in their usual order.

    >>> plural_categories("en"), plural_categories("ja")
    (('one', 'other'), ('other',))
    """
    from babel import Locale, UnknownLocaleError

    try:
        locale = Locale(code)
    except UnknownLocaleError:
        return ("other",)
    tags = (locale.ordinal_form if ordinal else locale.plural_form).tags
    return tuple(each for each in CATEGORIES if each in tags or each == "other")


def language_of(label: str) -> str:
    """The code in a label such as "ja_JP.UTF-8" or "Japanese". It is empty for a template's."""
    first = re.split(r"[-_@.\s]", label.strip().lower())[0]
    if first in _UNSET or first in languages():
        return first * (first not in _UNSET)
    from babel import Locale
    from babel.core import get_global

    names = Locale("en").languages
    named = (code for code in languages() if names.get(code, "").lower() == first)
    return next(named, get_global("language_aliases").get(first, first))


def is_locale(text: str) -> bool:
    """Whether a string is the tag of a language, as a file or a key would be named."""
    found = _TAG.fullmatch(text)
    if not found or found[1] in languages():
        return bool(found)
    from babel.localedata import exists

    return exists(found[1])


def check_language(
    label: str, to: str, name: str, translated: bool, sources: Collection[str | None] = ()
) -> None:
    """Refuse a catalog for another language. An empty one may name that of its `sources`."""
    code = language_of(label)
    if code not in ("", to) and (translated or code not in sources):
        raise InputError(
            f"{name}: the file is for the language {label!r}, not {to!r}; "
            "translate its template, or a copy with no language and no translations"
        )


def relabelled(label: str, to: str) -> str:
    """A label for a language: the old one if it fits, as it may have a region."""
    return label if language_of(label) == to else to
