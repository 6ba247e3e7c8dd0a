"""What a model is asked about one sentence, and what it answers."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, Protocol

import attrs

from nlcs.syntax.tokens import Span


class Suggestion(NamedTuple):
    """The words that the translation should have for a span of the source."""

    span: Span
    text: str


@attrs.frozen
class Request:
    """A sentence and its draft. `placeholders` stand for what both spell alike.

    `tags` name the register, the style and the mood.
    """

    source: str
    draft: str
    languages: tuple[str, str]
    tags: tuple[str, ...]
    placeholders: Mapping[str, str]
    suggestions: tuple[Suggestion, ...] = ()


class Candidate(NamedTuple):
    """A whole translation, with the negative logarithm of how likely a model finds it."""

    cost: float
    text: str


class Proposer(Protocol):
    """A model that proposes wordings. The same request always gets the same ones."""

    def propose(self, request: Request) -> list[Candidate]:
        """Translations, the likeliest first."""
