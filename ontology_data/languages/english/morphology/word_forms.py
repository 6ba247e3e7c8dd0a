"""From a root and its features to an English word."""

import re
from collections.abc import Mapping

from nlcs.syntax.morphology import NAME, NUMBER, STRING, UNKNOWN
from ontology_data.languages.english.morphology import (
    dates,
    inflection,
    loanwords,
    numbers,
    pronouns,
)
from ontology_data.languages.english.morphology.romaji import romanize

# The ending that `emap-derive` gives the noun of any verb.
GERUND = "+ing"
# Adverbs that take a negation into themselves.
NEGATIVE_ADVERBS = {"ever": "never", "anymore": "no longer"}

_LONG_ADJECTIVE = re.compile(
    r"(?:[aeiouy]+[^aeiouy]+){2}[aeiouy]*[^y]$|[aeiouy][^aeiouy]+[aeiou]+[^aeiouy]+e?$"
)
_NONFINITE_TAGS = {"base": "VB", "en": "VBN", "ing": "VBG"}


def inflect(root: str, category: str, form: str, features: Mapping[str, str]) -> str | None:
    """The word in a form, or None if it has no such form."""
    if form == "silent":
        return ""
    if category == "pro":
        return pronouns.write(root, form, features)
    text = (
        numbers.write(root, features) or dates.write(root, features) or features.get(STRING, root)
    )
    if root in (UNKNOWN, NAME):
        text = loanwords.original(text, root == NAME)
    if root in (NAME, UNKNOWN) and (sound := romanize(text)) != text:
        # A foreign word takes no English ending.
        return sound.capitalize() if root == NAME else None if form == "negative" else sound
    if root.startswith("@") and root != UNKNOWN:
        return None if form else text
    inflected = _content_word(text, category, form, features)
    if inflected and features.get("MARKS") == "label":
        return " ".join(word[:1].upper() + word[1:] for word in inflected.split(" "))
    return inflected


def _content_word(text: str, category: str, form: str, features: Mapping[str, str]) -> str | None:
    if text.endswith(GERUND):
        return _verb(text.removesuffix(GERUND), "ing", features)
    if (text, form) == ("go", "en") and "VISITED" in features:
        return "been"
    if form == "negative":
        return NEGATIVE_ADVERBS.get(text)
    if form == "ly":
        return inflection.adverb(text)
    if form == "graded":
        ending = {"more": "R", "most": "S"}.get(features.get("COMPARE", ""), "")
        if not ending or _LONG_ADJECTIVE.search(text):
            return None
        adverb = inflection.inflect(text, "RB" + ending) if category == "adv" else None
        return adverb or inflection.inflect(text, "JJ" + ending)
    if form:
        return _verb(text, form, features)
    if category == "n" and features.get("NUM") == "pl" and "COUNT" not in features:
        head, of, rest = text.partition(" of ")
        before, space, last = head.rpartition(" ")
        return f"{before}{space}{inflection.inflect(last, 'NNS')}{of}{rest}"
    return pronouns.agreeing(text, features)


def _verb(text: str, form: str, features: Mapping[str, str]) -> str:
    lemma, space, rest = text.partition(" ")
    person = features.get("SUBJ.PERS")
    plural = (
        features.get("SUBJ.NUM") == "pl"
        or features.get("SUBJ.VALUE", "1") != "1"
        and features["SUBJ.ROOT"] == NUMBER
        and features.get("SUBJ.NUM") != "sg"
        or person == "2"
        or features.get("SUBJ.CONJ") in ("and", "both", "etc", "list")
    )
    finite = "VBD" if features.get("TENSE") == "past" else "VBP" if plural or person else "VBZ"
    tag = _NONFINITE_TAGS.get(form, finite)
    if lemma == "be" and (tag, plural) in (("VBD", True), ("VBP", False)):
        first = "were" if plural else "am"
    else:
        first = inflection.inflect(lemma, tag) or lemma
    return first + space + pronouns.agreeing(rest, features)
