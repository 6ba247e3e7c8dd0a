"""Tell a catalog from the settings and data that share its file type."""

from __future__ import annotations

import re
from collections.abc import Iterable

from iikae.formats.prose import is_prose

# Commands, options and expressions, which have spaces as prose has.
_COMMAND = re.compile(r"[a-z./][^\n]{0,200}?(?: --?[a-z]|&&|[=/\\]|\.[a-z]{1,4}\b)|[<>^~$]")
# The types of a schema, and encoded data.
_DATA = re.compile(r"string|object|integer|number|boolean|array|[!-~]{60,}")
_WORDS = re.compile(r"[A-Z][a-z]|[^\x00-\x7f]|[A-Za-z] +[A-Za-z]")
# A number, a flag, an address or a lone small word is common in settings, and rare in a catalog.
_WEAK_SIGN = 0.25


def holds_messages(values: Iterable[str | None]) -> bool:
    """Whether most values are words for a reader. None is a value that is not a string.

    >>> holds_messages(["Save", "Open the file", None]), holds_messages(["lib/main.js", "^1.2"])
    (True, False)
    """
    words, against = 0, 0.0
    for value in values:
        if value is None or value.startswith(("http://", "https://")):
            against += _WEAK_SIGN
        elif value and (not is_prose(value) or _COMMAND.match(value) or _DATA.fullmatch(value)):
            against += 1
        elif _WORDS.search(value):
            words += 1
        elif value:
            against += _WEAK_SIGN
    return words >= against
