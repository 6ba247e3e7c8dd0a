"""Names of people and firms that are spelled like common words: Bill Gates, Apple."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import NAME, STRING, Word
from nlcs.syntax.tokens import Token

_GIVEN_NAMES = frozenset(
    """Adam Alan Alex Alice Amy Andrew Andy Ann Anna Anne Ben Betty Bill Billy Bob Brad Brian Bruce
    Carl Carol Charles Chris Chuck Cliff Dan Daniel Dave David Dean Dick Don Donald Doug Drew Edward
    Elizabeth Emily Emma Eric Frank Fred Gary George Grace Greg Guy Harry Helen Henry Holly Ian Jack
    James Jane Jason Jeff Jim Jimmy Joe John Julia Kate Ken Kevin Larry Laura Lily Linda Lisa Mark
    Martin Mary Matt Michael Mike Nancy Nick Pat Paul Peggy Penny Peter Ray Richard Rob Robert Robin
    Rose Sally Sam Sarah Scott Stephen Steve Sue Susan Ted Thomas Tim Tom Tony Victor Walter Will
    William""".split()  # noqa: SIM905
)
# These start many a label or question as well, so more than capitals must speak for the name.
_ALSO_VERBS = ("Mark", "Will", "Bill")
_BEFORE_A_LABEL = ("click", "choose", "select", "press", "tap", "the", ">", "-", '"')
_FIRMS = frozenset(("Apple", "Amazon", "Oracle", "Adobe", "Slack", "Ford", "Canon", "Sharp"))
_NAME_BONUS = -3.0


def read(tokens: Sequence[Token], known: Sequence[Sequence[Word]]) -> Iterator[Word]:
    """The names in a sentence whose capitals tell something. `known` are each token's words."""
    texts = [*(token.text for token in tokens), "", ""]
    for start, text in enumerate(texts[:-2]):
        following = texts[start + 1]
        if text in _GIVEN_NAMES and following.istitle() and following.isalpha():
            is_label = start > 0 and texts[start - 1].lower() in _BEFORE_A_LABEL
            is_subject = start + 2 < len(known) and _is_finite(known[start + 2])
            if text not in _ALSO_VERBS or (not is_label and (start > 0 or is_subject)):
                is_common = any(each.features[ROOT].islower() for each in known[start + 1])
                if is_common or text in _ALSO_VERBS:
                    yield _name(f"{text} {following}", start, start + 2)
        elif text in _FIRMS and (start > 0 or (following and _is_finite(known[start + 1]))):
            yield _name(text, start, start + 1)


def _is_finite(words: Sequence[Word]) -> bool:
    return any(each.form == "fin" and each.features.get("AGR") != "other" for each in words)


def _name(text: str, start: int, end: int) -> Word:
    features = {ROOT: NAME, STRING: text}
    return Word(start, end, end - 1, "n", "", features, _NAME_BONUS * (end - start))
