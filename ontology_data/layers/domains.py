"""Tell technical text from general text by its words, with a naive Bayes model."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from nlcs.syntax.tokens import Token
from ontology_data.layers.counts import Row

GENERAL = "general"
TECHNICAL = "computing"
DOMAINS = (GENERAL, TECHNICAL)
TABLE = "domains"
# The key that counts all the cues of each domain.
TOTAL = "@total"
_UNPUNCTUATED = "@unpunctuated"

# General text is far wider than any corpus of it, so a word that neither domain knows is general.
_UNSEEN = {GENERAL: 2.5e-5, TECHNICAL: 0.8e-5}
_MOST_EVIDENCE = 3.0
# Cues this weak say more about style than about the subject.
_LEAST_EVIDENCE = 0.3
_THRESHOLD = 0.6
# Manuals use everyday words far more readily than everyday text uses technical ones.
_GENERAL_WEIGHT = 0.65


def cue(token: Token) -> str:
    """A token as it is counted."""
    is_open = token.kind in ("literal", "number")
    return f"@{token.kind}" if is_open else (token.lemma or token.text).lower()


def cues(tokens: Sequence[Token]) -> list[str]:
    """What a sentence tells of its domain: its words, and the kinds of its other tokens."""
    found = list(map(cue, tokens))
    if tokens and tokens[-1].kind != "punctuation":
        found.append(_UNPUNCTUATED)
    elif tokens:
        # A full-width stop shares its lemma with the dot of file names.
        found[-1] = tokens[-1].text
    return list(dict.fromkeys(found))


def guess_domain(tokens: Sequence[Token], row: Callable[[str, str], Row]) -> str:
    """The domain that a sentence most likely belongs to. `row` looks up counts."""
    totals = row(TABLE, TOTAL)
    score = sum(_evidence(row(TABLE, each), totals) for each in cues(tokens))
    return TECHNICAL if score > _THRESHOLD else GENERAL


def _evidence(counts: Row, totals: Row) -> float:
    general, technical = (
        counts.get(domain, 0.0) / totals.get(domain, 1.0) + _UNSEEN[domain] for domain in DOMAINS
    )
    odds = math.log(technical / general)
    size = min(max(abs(odds) - _LEAST_EVIDENCE, 0.0), _MOST_EVIDENCE)
    return size if odds > 0 else -_GENERAL_WEIGHT * size
