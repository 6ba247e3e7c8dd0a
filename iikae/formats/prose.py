"""Tell words for a reader from the other strings of catalogs and spreadsheets."""

from __future__ import annotations

import re

# One token with a sign of code in it: a path, a key, a colour, an address, a version.
_IDENTIFIER = re.compile(
    r"(?=[!-~]+\Z)(?:"
    r"[#.~^@:$/\\-][\w./@:~-]+|[a-z0-9]*_[\w.-]*|[A-Z0-9]+_[A-Z0-9_]+|[a-z]+[A-Z]\w*"
    r"|[A-Za-z]+[-_]?[0-9][\w.-]*|[\w.+-]+@[\w.-]+|[\w*-]+(?:[./\\:]+[a-z0-9*][\w*-]*)+/?"
    r"|[a-z]+:\S*/\S*|[0-9]+[A-Za-z]{1,3}"
    r")\Z"
)
_DATE_FIELD = re.compile(r"y{1,4}|Y{2,4}|M{1,5}|Do|[dDE]{1,4}|[hHms]{1,2}|S{1,3}|[aAzZTL]|LLL+|LT")
_LATIN_WORD = re.compile(r"[A-Za-z]+")


def is_prose(text: str) -> bool:
    """Whether a string is meant to be read as words.

    >>> [is_prose(each) for each in ("Save", "logo.png", "MMM d, yyyy", "42")]
    [True, False, False, False]
    """
    text = text.strip()
    if not any(map(str.isalpha, text)) or (len(text) < 500 and _IDENTIFIER.match(text)):
        return False
    fields = _LATIN_WORD.findall(text) if text.isascii() else []
    return not (fields and all(map(_DATE_FIELD.fullmatch, fields)))
