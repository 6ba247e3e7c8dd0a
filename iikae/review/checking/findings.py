"""What the checker reports."""

from __future__ import annotations

from collections.abc import Iterable

import attrs

from nlcs.errors import InputError
from nlcs.syntax.tokens import Span

CODES = (
    "unknown-word",
    "guessed-sense",
    "unapproved-term",
    "ambiguous-attachment",
    "ambiguous-scope",
    "reduced-relative",
    "noun-stack",
    "unclear-pronoun",
    "long-sentence",
    "no-parse",
)


@attrs.frozen
class Finding:
    """A fault in a `sentence`, at a `span` of the checked text that holds `text`.

    `rewrites` are wordings without the fault: one for each thing that the writer may have meant.
    The `problem` is in the sentence's language, and the `message` adds the rewrites to it.
    """

    code: str
    span: Span
    text: str
    problem: str
    message: str
    sentence: str
    rewrites: tuple[str, ...] = ()


def known_codes(codes: Iterable[str], where: str = "ignore") -> frozenset[str]:
    """Some codes as a set, or `InputError` for one that does not exist."""
    chosen = frozenset(codes)
    for code in sorted(chosen.difference(CODES)):
        raise InputError(f"{where}: unknown rule {code!r}; use {', '.join(CODES)}")
    return chosen
