"""Japanese terms in a glossary."""

from __future__ import annotations

import re
from collections.abc import Sequence

from nlcs.syntax.tokens import Token
from ontology_data.languages.japanese.morphology.tokenizer import shortest_units, tokenize
from ontology_data.languages.terms import ADJECTIVE, ADVERB, NAME, NOUN, VERB, Knows

# する after a verbal noun, and な or の after an adjective.
_ENDING = re.compile(r"(?<=[^ぁ-ゖ])[なの]$|(?<=.)する$")
_KATAKANA = re.compile(r"[ァ-ヶー]+")


class JapaneseTerms:
    """Implements `ontology_data.languages.terms.TermForms`."""

    names: tuple[str, ...] = ("ja", "jp", "jpn", "japanese", "日本語", "和文", "和訳", "日")
    parts = {"n": NOUN, "v": VERB, "adv": ADVERB, **dict.fromkeys(("adj", "na", "pre"), ADJECTIVE)}

    def key(self, text: str) -> str:
        return text.replace(" ", "").replace("・", "") or text

    def stem(self, key: str) -> str:
        return _ENDING.sub("", key) if key.endswith(("な", "の", "する")) else key

    def bases(self, key: str) -> Sequence[str]:
        return [key]

    def shown_part(self, text: str) -> str | None:
        tag = _last_tag(text)
        if tag[0] in ("動詞", "形容詞") and tag[5].startswith(("終止形", "連体形")):
            return VERB if tag[0] == "動詞" else ADJECTIVE
        if self.stem(text) != text:
            return VERB if text.endswith("する") else ADJECTIVE
        return ADVERB if re.search("[^ぁ-ゖ]に$", text) or tag[0] == "副詞" else None

    def suits(self, text: str, part: str, knows: Knows) -> bool:
        stem, shown = self.stem(text), self.shown_part(text)
        if shown and stem == text:
            return part == shown
        if part == VERB:
            verbal = _last_tag(stem)[2].startswith("サ変") or knows(f"{stem}する", VERB)
            return shown == VERB or verbal or bool(_KATAKANA.fullmatch(stem))
        return part != ADVERB or _last_tag(stem)[2] == "副詞可能"

    def row(self, text: str, part: str, knows: Knows) -> tuple[str, str]:
        stem, shown = self.stem(text), self.shown_part(text)
        if part == VERB:
            return (text if shown == VERB else f"{stem}する"), "vt"
        if part == ADVERB:
            return text, "adv"
        if part in (NOUN, NAME):
            return (stem if text.endswith("する") else text), "n"
        if shown and stem == text:
            return text, "i" if shown == ADJECTIVE else "vi" if shown == VERB else "pre"
        tag = _last_tag(stem)
        if tag[0] in ("連体詞", "助動詞"):
            return stem, "pre"
        takes_na = text.endswith("な") or (text == stem and "形状詞" in "".join(tag))
        return stem, "na" if takes_na else "no"

    def units(self, token: Token) -> Sequence[Token]:
        return shortest_units(token)


def _last_tag(text: str) -> tuple[str, ...]:
    tokens = tokenize(text)
    return tokens[-1].tag if tokens else ("",) * 6
