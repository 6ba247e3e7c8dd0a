"""Names of people, firms and products that are spelled like common words: Bill Gates, React."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import NAME, STRING, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology.classes import lexical_class

# These start many a label or question as well, so more than capitals must speak for the name.
_ALSO_VERBS = ("Mark", "Will", "Bill")
_BEFORE_A_LABEL = ("click", "choose", "select", "press", "tap", "the", ">", "-", '"')
_NAME_BONUS = -3.0
_CONTENT = frozenset(("n", "v", "adj", "adv", "caption", "label"))
_LIKE_A_LABEL, _AT_THE_START = 1.8, 2.8


def read(tokens: Sequence[Token], known: Sequence[Sequence[Word]]) -> Iterator[Word]:
    """The names in a sentence whose capitals tell something. `known` are each token's words."""
    texts = [*(token.text for token in tokens), "", ""]
    for start, text in enumerate(texts[:-2]):
        following = texts[start + 1]
        if text in lexical_class("given-name") and following.istitle() and following.isalpha():
            is_label = start > 0 and texts[start - 1].lower() in _BEFORE_A_LABEL
            is_subject = start + 2 < len(known) and _is_finite(known[start + 2])
            if text not in _ALSO_VERBS or (not is_label and (start > 0 or is_subject)):
                is_common = any(each.features[ROOT].islower() for each in known[start + 1])
                if is_common or text in _ALSO_VERBS:
                    yield _name(f"{text} {following}", start, start + 2)
        elif text in lexical_class("firm-name") and (
            start > 0 or (following and _is_finite(known[start + 1]))
        ):
            yield _name(text, start, start + 1)


def capitalized(tokens: Sequence[Token], known: Sequence[Sequence[Word]]) -> Iterator[Word]:
    """Each lone common word with a capital, as a name. The grammar knows where that is likely."""
    capitals = [len(token.text) > 1 and token.text.istitle() for token in tokens] + [False]
    for start, words in enumerate(known):
        is_alone = not capitals[start + 1] and not (start > 1 and capitals[start - 1])
        if capitals[start] and is_alone and _is_common(words) and (start or _needs_article(words)):
            # At the start of a sentence a capital tells nothing, so only the guide's tag can.
            place, cost = ("+", _LIKE_A_LABEL) if start else ("initial", _AT_THE_START)
            features = {ROOT: NAME, STRING: tokens[start].text, "CAPITAL": place}
            yield Word(start, start + 1, start, "n", "", features, cost, ("NNP",))


def _is_common(words: Sequence[Word]) -> bool:
    return bool(words) and all(
        word.category in _CONTENT and word.features[ROOT].islower() for word in words
    )


def _needs_article(words: Sequence[Word]) -> bool:
    return not any(word.features.get("NUM") == "pl" or word.form == "ing" for word in words)


def _is_finite(words: Sequence[Word]) -> bool:
    return any(each.form == "fin" and each.features.get("AGR") != "other" for each in words)


def _name(text: str, start: int, end: int) -> Word:
    features = {ROOT: NAME, STRING: text}
    return Word(start, end, end - 1, "n", "", features, _NAME_BONUS * (end - start))
