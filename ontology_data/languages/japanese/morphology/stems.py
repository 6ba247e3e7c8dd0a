"""The lemmas, derivations and sounds of Japanese words."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from nlcs.syntax.morphology import Vocabulary
from nlcs.syntax.tokens import Token
from ontology_data.languages.stems import Form, consonants

_DERIVED = 0.9
_GRAMMATICAL = ("助詞", "助動詞")
# From the stem that serves as a noun to the verb: 読み込み, 読み込む.
_VERB_ENDINGS = dict(zip("いきぎしちにびみり", "うくぐすつぬぶむる", strict=True))
_KANJI = re.compile("[一-鿿]")
_KATAKANA = re.compile("[ァ-ヶー]{2,}")
_SHORTEST_LOANWORD = 3
_SOUNDS = [(re.compile(spelling), sound) for spelling, sound in (("m(?=[bp])", "n"), ("z|j", "s"))]


class JapaneseStems:
    """Implements `ontology_data.languages.stems.Stems`."""

    borrows = True

    def forms(self, token: Token, vocabulary: Vocabulary) -> Sequence[Form]:
        key = token.normal or token.text
        found = {key: 1.0}
        if token.tag and token.tag[0] in _GRAMMATICAL:
            # A particle is not the noun that is spelled like it.
            return [Form(key)]
        stem = token.text
        verb = stem[:-1] + _VERB_ENDINGS[stem[-1]] if stem[-1] in _VERB_ENDINGS else stem + "る"
        is_noun = bool(token.tag) and token.tag[0] == "名詞"
        for spelling, sureness in (
            (token.lemma, 1.0),
            (f"{token.lemma}する", 1.0),
            (f"{key}する", 1.0),
            (verb if is_noun else stem, _DERIVED),
        ):
            if (len(spelling) > 1 or _KANJI.match(spelling)) and vocabulary(spelling):
                found.setdefault(spelling, sureness)
        return [Form(*each) for each in found.items()]

    def pieces(self, token: Token) -> Sequence[str]:
        word = token.text
        shortest = _SHORTEST_LOANWORD if _KATAKANA.fullmatch(word) else 2
        cuts = range(shortest, len(word) - shortest + 1)
        return [*(half for cut in cuts for half in (word[:cut], word[cut:])), *_KANJI.findall(word)]

    def sound(self, spelling: str) -> str:
        if not _KATAKANA.fullmatch(spelling):
            return ""
        names = (unicodedata.name(letter).lower().split() for letter in spelling if letter != "ー")
        # Small kana only lengthen a consonant, or change a vowel.
        sounds = "".join(name[-1] for name in names if "small" not in name)
        for pattern, sound in _SOUNDS:
            sounds = pattern.sub(sound, sounds)
        return consonants(sounds)
