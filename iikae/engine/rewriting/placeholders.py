"""Code and numbers go through a model as placeholders, so that it cannot misspell them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence

from iikae.engine.rewriting.notation import CODE_PLACEHOLDERS, NUMBER_PLACEHOLDERS, PLACEHOLDER
from ontology_data.languages.literals import LITERAL, NUMBER, START, fold

# A number of one or two digits stays, since its value decides the wording: 1つ, "a", 3月.
_HIDDEN = re.compile(rf"{LITERAL}|{START}(?=\d[\d.,:]\d){NUMBER}")
_AMOUNT = re.compile(r"[\d.,:]+|%(?:\(\w+\)|[0-9]\$)?[0-9]?l{0,2}[diu]")


def literals(text: str) -> list[str]:
    """The code, addresses, placeholders and long numbers of a text, as it spells them."""
    return [text[slice(*match.span())] for match in _HIDDEN.finditer(fold(text))]


def assign(
    parts: Iterable[str],
    code: Sequence[str] = CODE_PLACEHOLDERS,
    numbers: Sequence[str] = NUMBER_PLACEHOLDERS,
) -> dict[str, str] | None:
    """A placeholder for each distinct part, or None if there are too few."""
    free = {False: iter(code), True: iter(numbers)}
    found = {part: next(free[bool(_AMOUNT.fullmatch(part))], "") for part in dict.fromkeys(parts)}
    return found if all(found.values()) else None


def places(text: str, part: str) -> list[int]:
    """Where a part stands other than within a word or a placeholder."""
    found, start = [], text.find(part) if part else -1
    while start >= 0:
        end = start + len(part)
        before, after = text[start - 1 : start], text[end : end + 1]
        if not (_joins(before, part[0]) or _joins(after, part[-1]) or before == "⟦"):
            found.append(start)
        start = text.find(part, end)
    return found


def hidden(text: str, placeholders: Mapping[str, str]) -> str:
    """A text with the placeholder of each part.

    >>> hidden("Port 8080 is not 80800.", {"8080": "⟦1⟧"})
    'Port ⟦1⟧ is not 80800.'
    """
    for part in sorted(placeholders, key=len, reverse=True):
        for start in reversed(places(text, part)):
            text = text[:start] + placeholders[part] + text[start + len(part) :]
    return text


def revealed(text: str, placeholders: Mapping[str, str]) -> str:
    """The reverse of `hidden`. A placeholder that stands for nothing stays."""
    parts = {placeholder: part for part, placeholder in placeholders.items()}
    return PLACEHOLDER.sub(lambda match: parts.get(match[0], match[0]), text)


def _joins(one: str, other: str) -> bool:
    return len(both := one + other) == 2 and both.isascii() and both.isalnum()
