"""A news story's dateline says where it was filed, and is no part of its first sentence."""

import re

from ontology_data.layers.knowledge import Knowledge

_DATELINE = re.compile(
    r"^(?P<place>[A-Z][A-Za-z.']+(?: [A-Z][A-Za-z.']+){0,2})(?: ?, [A-Z][A-Za-z. ]{1,20}?){0,2}"
    r"(?P<date> ?, [A-Z][a-z.]{2,8} \d\d?(?: ?, \d{4})?)?"
    r"(?P<agency> (?:\(|-LRB- |/ ?)[\w -]{2,30}?(?:\)| -RRB-| ?/))?"
    r" ?(?::|(?<= )-|--|[–—]) (?=\S)",
    re.MULTILINE,
)


def without_datelines(text: str, knowledge: Knowledge) -> str:
    """A text with spaces for each dateline, such as "LONDON (Reuters) -", so that spans stay."""

    def blank(match: re.Match[str]) -> str:
        words = (rules.lexicon.senses(match["place"].title()) for rules in knowledge.rules.values())
        kinds = (knowledge.ontology[rule.concept].kind_for() for each in words for rule in each)
        # Without capitals throughout, a place must be a city: "Library: …" is a label.
        place = "*location" if match["place"].isupper() else "*city"
        is_dateline = match["agency"] or match["date"] or any(place in k.names for k in kinds)
        return " " * len(match[0]) if is_dateline else match[0]

    return _DATELINE.sub(blank, text)
