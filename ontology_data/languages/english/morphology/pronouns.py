"""The forms of English pronouns, both ways."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import Word


class _Forms(NamedTuple):
    accusative: str
    genitive: str
    absolute: str
    reflexive: str


_PERSONAL = {
    "I": _Forms("me", "my", "mine", "myself"),
    "you": _Forms("you", "your", "yours", "yourself"),
    "he": _Forms("him", "his", "his", "himself"),
    "she": _Forms("her", "her", "hers", "herself"),
    "it": _Forms("it", "its", "its", "itself"),
    "we": _Forms("us", "our", "ours", "ourselves"),
    "they": _Forms("them", "their", "theirs", "themselves"),
}
_REFLEXIVES = {forms.reflexive for forms in _PERSONAL.values()} | {"yourselves", "oneself"}
# Each spelling's roots and forms. A "free" pronoun heads a clause: "what he said".
_READINGS: dict[str, list[tuple[str, str]]] = {
    "i": [("I", "")],
    "whom": [("who", "")],
    "whose": [("who", "gen")],
    "what": [("one", "free")],
    "whatever": [("anything", "free")],
    "whoever": [("anyone", "free")],
    "'s": [("one", "elided")],
} | {reflexive: [("self", "")] for reflexive in _REFLEXIVES}
for _root, _forms in _PERSONAL.items():
    _READINGS.setdefault(_forms.genitive, []).append((_root, "gen"))
    if _forms.accusative != _root:
        _READINGS.setdefault(_forms.accusative, []).append((_root, ""))
_TAGS = {"": ("PRP", "WP"), "gen": ("PRP$", "WP$"), "free": ("WP", "WDT"), "elided": ()}

# Within an idiom, the lexicon writes these for any possessive or reflexive pronoun.
_ONES, _ONESELF = "one's", "oneself"
IN_IDIOM = {forms.genitive: _ONES for forms in _PERSONAL.values()} | dict.fromkeys(
    _REFLEXIVES, _ONESELF
)


def read(text: str, position: int) -> Iterator[Word]:
    """The pronouns of which a lower-case word is an inflected form."""
    for root, form in _READINGS.get(text, ()):
        yield Word(position, position + 1, position, "pro", form, {ROOT: root}, 0.0, _TAGS[form])
    if text == "ones":
        yield Word(position, position + 1, position, "pro", "", {ROOT: "one", "NUM": "pl"})


def write(root: str, form: str, features: Mapping[str, str]) -> str | None:
    """A pronoun in a form, or None if it has no such form."""
    forms = _PERSONAL.get(root)
    if form == "gen" and forms:
        return forms.absolute if "ABSOLUTE" in features else forms.genitive
    if form == "gen":
        return {"who": "whose", "self": agreeing(f"{_ONES} own", features)}.get(root)
    if form == "free":
        return {"one": "what", "anything": "whatever"}.get(root)
    if root == "self":
        return _of_subject(features).reflexive
    if forms and features.get("CASE") != "nom":
        return forms.accusative
    if root == "one" and "NEGATED" in features:
        return "nothing"
    return "ones" if root == "one" and features.get("NUM") == "pl" else root


def agreeing(idiom: str, features: Mapping[str, str]) -> str:
    """An idiom with the pronouns of its subject: "do my best"."""
    forms = _of_subject(features)
    return idiom.replace(_ONES, forms.genitive).replace(_ONESELF, forms.reflexive)


def _of_subject(features: Mapping[str, str]) -> _Forms:
    """The pronoun that stands for the subject. A command has none, and means the listener."""
    subject = features.get("SUBJ.ROOT", "you")
    return _PERSONAL.get(subject) or _PERSONAL[features.get("SUBJ.PRONOUN", "it")]
