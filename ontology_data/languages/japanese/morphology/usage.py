"""Japanese as a corpus shows it: lemmas and terms by Sudachi's tags, and particles by verb."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence

from nlcs.syntax.morphology import NOUN, Vocabulary
from nlcs.syntax.tokens import Token
from ontology_data.languages.usage import Guess, Habit, Phrase, Tagged
from ontology_data.layers.preferences import COMPOUND, MARKERS, marker_keys

_CATEGORIES = {
    "名詞": (NOUN, "na", "adv"),
    "接尾辞": (NOUN,),
    "接頭辞": (NOUN, "pre"),
    "形状詞": ("na", NOUN),
    "動詞": ("v",),
    "形容詞": ("adj",),
    "副詞": ("adv",),
    "接続詞": ("adv",),
    "連体詞": ("pre",),
}
_NOMINAL = ("名詞", "接尾辞", "接頭辞", "形状詞")
_LIGHT_VERBS = ("する", "できる", "出来る")
_LONGEST_PHRASE = 4
_LONGEST_TERM = 4
# Nouns that place or count the noun before them, and so end a term without being part of it.
_OUTSIDE_TERMS = re.compile(
    "[内上中下間用時後前的等各他]|よう|やすさ|ごと|たち|すべて|場合|ため|こと|もの|とき|以[上下外前降]"
)
_TERM_LETTERS = re.compile("[ぁ-ヿ一-鿿々]+")


class JapaneseUsage:
    """Implements `ontology_data.languages.usage.Usage`."""

    def tag(
        self, sentences: Sequence[Sequence[Token]], guess: Guess, vocabulary: Vocabulary
    ) -> list[list[Tagged]]:
        return [[_tagged(tokens, at) for at in range(len(tokens))] for tokens in sentences]

    def phrases(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        for first in (at for at, word in enumerate(words) if word.categories):
            before = ""
            for last, word in enumerate(words[first : first + _LONGEST_PHRASE], first + 1):
                if word.tag in ("literal", "punctuation") or word.text in ("は", "を"):
                    break
                if word.categories or word.tag == "動詞":
                    yield Phrase(first, last, before + word.lemma, word.categories or ("v",))
                elif word.text in ("に", "で", "て", "と", "も") and last == first + 2:
                    yield Phrase(first, last, before + word.text, ("adv",))
                before += word.text

    def terms(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        runs = list(_noun_runs(words))
        linked = [
            (first, last)
            for (first, end), (start, last) in itertools.pairwise(runs)
            if start == end + 1 and words[end].text in ("の", "な")
        ]
        described = [(a - 1, b) for a, b in runs if a and words[a - 1].categories == ("adj",)]
        for first, last in (*runs, *linked, *described):
            spelling = "".join(word.text for word in words[first:last])
            if last - first <= _LONGEST_TERM and _TERM_LETTERS.fullmatch(spelling):
                yield Phrase(first, last, spelling, (NOUN,))
        for at, word in enumerate(words):
            is_tail = at > 0 and words[at - 1].tag in _NOMINAL
            if word.categories == ("v",) and word.tag == "名詞" and not is_tail:
                yield Phrase(at, at + 1, word.lemma, ("vt",))

    def is_form_of(self, text: str, term: str) -> bool:
        return text == term

    def habits(self, words: Sequence[Tagged], concepts: Sequence[str]) -> Iterator[Habit]:
        yield from _joins(words)
        for at in range(1, len(words)):
            noun, particle = words[at - 1], words[at]
            if noun.tag == "名詞" and particle.tag == "助詞" and particle.text in "にでへと":
                rest = itertools.takewhile(lambda word: word.tag != "punctuation", words[at + 1 :])
                verb = next((word for word in rest if word.categories == ("v",)), None)
                if verb:
                    # Either word by itself says little: に also marks goals and times.
                    *_, between = marker_keys(verb.lemma, noun.lemma)
                    yield Habit(MARKERS, between, particle.text)


def _joins(words: Sequence[Tagged]) -> Iterator[Habit]:
    """Whether two nouns make a compound, or have の between them."""
    nouns = [at for at, word in enumerate(words) if word.tag == "名詞" and NOUN in word.categories]
    for left, right in itertools.pairwise(nouns):
        marker = "".join(word.text for word in words[left + 1 : right]) or COMPOUND
        if marker in (COMPOUND, "の"):
            keys = marker_keys(words[right].lemma, words[left].lemma)
            yield from (Habit(MARKERS, key, marker) for key in keys)


def _tagged(tokens: Sequence[Token], at: int) -> Tagged:
    token = tokens[at]
    if token.kind != "word":
        return Tagged(token.text, token.text, (), token.kind)
    part, before = token.tag[0], tokens[at - 1] if at else token
    if _takes_light_verb(tokens, at):
        return Tagged(token.text, token.text + "する", ("v",), part)
    helps = token.tag[1] == "非自立可能" and (
        before.text in ("て", "で") or _takes_light_verb(tokens, at - 1)
    )
    categories = () if helps else _CATEGORIES.get(part, ())
    return Tagged(token.text, token.text if part in _NOMINAL else token.lemma, categories, part)


def _takes_light_verb(tokens: Sequence[Token], at: int) -> bool:
    return (
        0 <= at < len(tokens) - 1
        and tokens[at].tag[0] == "名詞"
        and tokens[at + 1].lemma in _LIGHT_VERBS
    )


def _noun_runs(words: Sequence[Tagged]) -> Iterator[tuple[int, int]]:
    def is_part(at: int) -> bool:
        word = words[at]
        nominal = word.tag in ("literal", "number") or NOUN in word.categories
        return nominal and not _OUTSIDE_TERMS.fullmatch(word.text)

    for inside, group in itertools.groupby(range(len(words)), is_part):
        positions = list(group)
        if inside:
            yield positions[0], positions[-1] + 1
