"""English terms in a glossary."""

from __future__ import annotations

import re
from collections.abc import Sequence

from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology import inflection
from ontology_data.languages.terms import ADJECTIVE, ADVERB, NAME, NOUN, VERB, Knows

_CLASSES = {NOUN: "n", NAME: "name", VERB: "vt", ADJECTIVE: "adj", ADVERB: "adv"}
_JOINT = re.compile(r"(?<=\w)-(?=\w)|\s+")
_LOOSE_SIGN = re.compile(r" ?([^\w ]) ?")
_COMPOUND = re.compile(r"[A-Za-z]{3,}(?:-[A-Za-z]{3,})+")


class EnglishTerms:
    """Implements `ontology_data.languages.terms.TermForms`."""

    names: tuple[str, ...] = ("en", "eng", "english", "英語", "英文", "英")
    parts = {"n": NOUN, "v": VERB, "adj": ADJECTIVE, "adv": ADVERB}

    def key(self, text: str) -> str:
        if text.replace(" ", "").isalnum():
            return text
        return _LOOSE_SIGN.sub(r"\1", _JOINT.sub(" ", text))

    def stem(self, key: str) -> str:
        return key.removeprefix("to ")

    def bases(self, key: str) -> Sequence[str]:
        return key, key.removesuffix("s"), key.removesuffix("es"), re.sub("ies$", "y", key)

    def shown_part(self, text: str) -> str | None:
        return VERB if re.fullmatch(r"to (?!do\b)\w+", text) else None

    def suits(self, text: str, part: str, knows: Knows) -> bool:
        return knows(self.stem(text.lower()), part)

    def row(self, text: str, part: str, knows: Knows) -> tuple[str, str]:
        if part == VERB or self.shown_part(text):
            text = self.stem(text)
        if part in (VERB, ADJECTIVE, ADVERB) and text.istitle():
            text = text.lower() if part != ADJECTIVE or knows(text.lower(), part) else text
        last = text.partition(" of ")[0].rpartition(" ")[2].lower()
        is_plural = part == NOUN and any(
            tag == "NNS" and lemma != last and knows(lemma, NOUN)
            for lemma, tag in inflection.analyses(last)
        )
        return text, "plural" if is_plural else _CLASSES[part]

    def units(self, token: Token) -> Sequence[Token]:
        if not _COMPOUND.fullmatch(token.text) or token.end - token.start != len(token.text):
            return [token]
        return [
            Token(word[0], token.start + word.start(), token.start + word.end())
            for word in re.finditer(r"\w+", token.text)
        ]
