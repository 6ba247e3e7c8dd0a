"""The proposals for a draft, and what became of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import attrs

from paraphrase.comparison import Comparison

if TYPE_CHECKING:
    from iikae.engine.pipeline import Sentence

THE_DRAFT = "the draft"


@attrs.frozen
class Proposal:
    """A wording, where it came from, and why it was refused, if it was."""

    text: str
    origin: str
    refusal: str | None = None
    comparison: Comparison | None = None
    read_back: Sequence[Sentence] = ()


@attrs.frozen
class Rewriting:
    """All proposals for one draft, in order, and the wording to write.

    That may be the draft itself, read back like any other.
    """

    proposals: tuple[Proposal, ...] = ()
    accepted: Proposal | None = None
