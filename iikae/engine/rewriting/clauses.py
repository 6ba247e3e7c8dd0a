"""Take the sound clauses of a refused proposal, and the draft's for the rest."""

from __future__ import annotations

import re
from collections.abc import Sequence

from iikae.results import Translation
from nlcs.syntax.tokens import Span
from paraphrase.comparison import Comparison

_BOUNDARY = re.compile(r"[,;:] |[、；：]|(?=[(（])")

Alignment = Sequence[tuple[Span, Span]]


def spliced(draft: Translation, text: str, comparison: Comparison) -> str | None:
    """The mixture, if both can be cut at commas with the same source words on either side."""
    cuts = [(0, 0)]
    for ours in _boundaries(draft.text):
        for theirs in _boundaries(text):
            is_onward = theirs > cuts[-1][1] and ours > cuts[-1][0]
            if is_onward and _agree(draft.alignment, ours, comparison.matches, theirs):
                cuts.append((ours, theirs))
    cuts.append((len(draft.text), len(text)))
    # What the proposal lacks belongs where the draft has it.
    in_draft = [
        new[0]
        for each in comparison.serious
        for old, new in draft.alignment
        if each.source_span and _overlap(old, each.source_span)
    ]
    added = (each.target_span for each in comparison.serious if not each.source_span)
    in_text = [span[0] for span in added if span]
    clauses = []
    for (start, first), (end, last) in zip(cuts, cuts[1:], strict=False):
        is_faulty = any(start <= n < end for n in in_draft) or any(
            first <= n < last for n in in_text
        )
        clauses.append(draft.text[start:end] if is_faulty else text[first:last])
    mixture = "".join(clauses)
    return None if mixture in (draft.text, text) else mixture


def _boundaries(text: str) -> list[int]:
    return [match.end() for match in _BOUNDARY.finditer(text) if 0 < match.end() < len(text)]


def _agree(one: Alignment, cut: int, other: Alignment, other_cut: int) -> bool:
    """Whether the source words that both texts have lie on the same sides of their cuts."""
    sides = {
        (new[0] < cut, theirs[0] < other_cut)
        for old, new in one
        for source, theirs in other
        if _overlap(old, source)
    }
    return sides == {(True, True), (False, False)}


def _overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]
