"""Compare two meanings, and name what was dropped, added or changed.

A parse of real text is noisy, so the trees are not laid over each other. Words are linked by
whatever they may both mean, and what is left over costs as much as it is rare for a faithful
translation to lack it. The trees say where negations and modals belong, and who does what.
"""

from __future__ import annotations

from collections.abc import Sequence

from paraphrase.comparison.contrasts import Contrasts, Force
from paraphrase.comparison.leftovers import leftover_differences
from paraphrase.comparison.linking import Linking
from paraphrase.comparison.meaning import Meaning, Phrase, Word
from paraphrase.comparison.negation import negation_differences
from paraphrase.comparison.relations import relation_differences
from paraphrase.comparison.results import LENIENT, STRICT, Comparison, Difference

__all__ = [
    "LENIENT",
    "STRICT",
    "Comparison",
    "Contrasts",
    "Difference",
    "Force",
    "Meaning",
    "Phrase",
    "Word",
    "compare",
]


def compare(
    source: Meaning,
    target: Meaning,
    contrasts: Contrasts,
    tolerance: float = STRICT,
    known: Sequence[Difference] = (),
) -> Comparison:
    """How a target differs from its source. What weighs `tolerance` or more is serious.

    The differences that are `known` already stand for any omission or change of the same words.
    """
    linking = Linking(source, target)
    settled = {each.source_span for each in known}
    found = [
        *known,
        *(each for each in leftover_differences(linking) if each.source_span not in settled),
        *negation_differences(linking, contrasts),
        *relation_differences(linking, contrasts),
    ]
    # Words that often translate each other may still be found to contrast, and then do not agree.
    changed = {(each.source_span, each.target_span) for each in found if each.kind == "changed"}
    matches = [pair for pair in linking.matches() if pair not in changed]
    return Comparison.of(found, matches, tolerance)
