"""A news story's dateline says where it was filed, and is no part of its first sentence."""

import re

from ontology_data.knowledge import Knowledge

_DATELINE = re.compile(
    r"^(?P<place>[A-Z][A-Z.' ]{2,30}?)(?: ?, [A-Z][\w. ]{1,20}?){0,2}"
    r"(?P<agency> (?:\(|-LRB- )[\w -]{2,30}?(?:\)| -RRB-))? ?(?::|--?|[–—]) (?=\S)",
    re.MULTILINE,
)


def without_datelines(text: str, knowledge: Knowledge) -> str:
    """A text with spaces for each dateline, such as "LONDON (Reuters) -", so that spans stay."""

    def blank(match: re.Match[str]) -> str:
        words = (rules.lexicon.senses(match["place"].title()) for rules in knowledge.rules.values())
        kinds = (knowledge.ontology[rule.concept].kind_for() for each in words for rule in each)
        is_dateline = match["agency"] or any("*location" in kind.names for kind in kinds)
        return " " * len(match[0]) if is_dateline else match[0]

    return _DATELINE.sub(blank, text)
