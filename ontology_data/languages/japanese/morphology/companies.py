"""The name of a company, whose words are read by their sound: 青空 is Aozora, and no sky."""

import re
from collections.abc import Iterator, Sequence

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import NAME, STRING, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.japanese.morphology.open_words import sound

_LEGAL_FORMS = ("株式", "有限", "合同", "合資", "合名")
# Words that end the name of a firm, after a proper noun.
_TRADES = ("商事", "物産", "電機", "工業", "製作所", "商店", "建設", "商会", "製薬", "産業")
_NATIVE = re.compile("[ぁ-ゖ一-鿿々]+")
_LONGEST_NAME = 3
_IN_A_NAME = -3.0


def read(tokens: Sequence[Token]) -> Iterator[Word]:
    """Each native word that is part of a company's name, as a name."""
    for position in sorted({each for at in range(len(tokens)) for each in _name(tokens, at)}):
        token = tokens[position]
        if token.reading and _NATIVE.fullmatch(token.text):
            features = {ROOT: NAME, STRING: sound(token)}
            yield Word(position, position + 1, position, "n", "", features, _IN_A_NAME)


def _name(tokens: Sequence[Token], at: int) -> list[int]:
    """The positions of the name that a word shows to be a company's."""
    if tokens[at].text in _TRADES:
        return [at] if at and tokens[at - 1].tag[1] == "固有名詞" else []
    if tokens[at].text not in _LEGAL_FORMS or [t.text for t in tokens[at + 1 : at + 2]] != ["会社"]:
        return []
    return _nouns(tokens, at - 1, -1) or _nouns(tokens, at + 2, 1)


def _nouns(tokens: Sequence[Token], start: int, step: int) -> list[int]:
    found: list[int] = []
    for position in range(start, start + step * _LONGEST_NAME, step):
        if not 0 <= position < len(tokens) or tokens[position].tag[0] != "名詞":
            break
        found.append(position)
    return found
