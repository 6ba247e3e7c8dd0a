"""The lemmas, derivations and sounds of English words."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from nlcs.syntax.morphology import Vocabulary
from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology import inflection
from ontology_data.languages.stems import Form, consonants

_INFLECTED, _DERIVED = 0.95, 0.85
_ENDINGS = ("s", "ed", "ing")
_SHORTEST_STEM = 3
# A suffix, and what the word that it is added to may end in.
_SUFFIXES = {
    "ication": ("y", "icate"), "ation": ("", "e", "ate"), "ition": ("e", ""), "ion": ("", "e"),
    "ment": ("",), "ness": ("",), "ability": ("", "e", "able"), "ity": ("", "e"),
    "able": ("", "e"), "ance": ("", "e", "ant"), "ence": ("", "ent"), "ency": ("", "ent"),
    "al": ("", "e"), "ive": ("", "e", "ion"), "er": ("", "e"), "or": ("", "e"), "ize": ("", "e"),
    "ise": ("ize",), "isation": ("ize",), "our": ("or",),
}  # fmt: skip
_PREFIX = re.compile("(?:un|non|re|pre|sub|auto|multi|mis|de|over)(?=[a-z]{4})")
_SHORTEST_PIECE = 4
_SOUNDS = [
    (re.compile(spelling), sound)
    for spelling, sound in (
        ("ph", "f"), ("[st]ion|[ct]ial", "sn"), ("t?ch|ture", "t"), ("[st]h|c(?=[eiy])", "s"),
        ("x", "ks"), ("d?g(?=e|y|in[^g])", "j"), ("gh|(?<=w)h", ""), ("^k(?=n)|^w(?=r)", ""),
        ("(?<=[aeiou])r+(?![aeiouyr])|(?<=[aeiou])re$", ""), ("m(?=[bp])", "n"), ("z|j", "s"),
    )
]  # fmt: skip


class EnglishStems:
    """Implements `ontology_data.languages.stems.Stems`."""

    borrows = False

    def forms(self, token: Token, vocabulary: Vocabulary) -> Sequence[Form]:
        word = token.text.lower()
        analyses = [(stem, tag) for stem, tag in inflection.analyses(word) if len(stem) > 1]
        lemmas = [stem for stem, tag in analyses if tag[0] in "NV" and vocabulary(stem)]
        if not word.endswith(_ENDINGS) and any(e.category == "n" for e in vocabulary(word)):
            lemmas = []  # "bit" and "left" are seldom verbs
        key = min(lemmas, key=lambda stem: min(e.cost for e in vocabulary(stem)), default=word)
        inflected = [
            word,
            token.text,
            *(stem for stem, _ in analyses),
            *inflection.adjectives(word),
        ]
        derived = [*_bases(key), *(stem for stem, _ in inflection.analyses(key))]
        found = {key: 1.0}
        for spellings, sureness in ((inflected, _INFLECTED), (derived, _DERIVED)):
            for spelling in spellings:
                if spelling == word or vocabulary(spelling):
                    found.setdefault(spelling, sureness)
        if not vocabulary(key) and word.endswith("s"):
            found.setdefault(word[:-1], _INFLECTED)
        return [Form(*each) for each in found.items()]

    def pieces(self, token: Token) -> Sequence[str]:
        word = token.text.lower()
        cuts = range(_SHORTEST_PIECE, len(word) - _SHORTEST_PIECE + 1)
        prefix = _PREFIX.match(word)
        halves = [half for cut in cuts for half in (word[:cut], word[cut:])]
        return [*halves, word[: prefix.end()], word[prefix.end() :]] if prefix else halves

    def sound(self, spelling: str) -> str:
        if not (spelling.isascii() and spelling.isalpha()):
            return ""
        sounds = spelling.lower()
        for pattern, sound in _SOUNDS:
            sounds = pattern.sub(sound, sounds)
        return consonants(sounds)


def _bases(word: str) -> Iterator[str]:
    for suffix, endings in _SUFFIXES.items():
        stem = word.removesuffix(suffix)
        if stem != word and len(stem) >= _SHORTEST_STEM:
            yield from (stem + ending for ending in endings)
            if stem[-1] == stem[-2]:
                yield stem[:-1]
