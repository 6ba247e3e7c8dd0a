"""Japanese as a corpus shows it: lemmas and terms by Sudachi's tags, and particles by verb."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Iterator, Mapping, Sequence

from nlcs.syntax.morphology import NOUN, Vocabulary
from nlcs.syntax.tokens import Token
from ontology_data.languages import terms as parts_of_speech
from ontology_data.languages.japanese.morphology.tokenizer import tokenize
from ontology_data.languages.usage import PASSIVE, Guess, Habit, Phrase, Tagged, Variant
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
    "[内上中下間用時後前等各他際方]|よう|やすさ|ごと|たち|すべて|全て|場合|ため|こと|もの|とき"
    "|以[上下外前降]|ところ|とおり|通り|はず|ら|さ"
)
_TERM_LETTERS = re.compile("[ぁ-ヿ一-鿿々]+")
_UNALIGNED = ("為る", "居る", "有る", "こと", "事", "下さる", "御")
_ALIGNED_PARTICLES = ("だけ", "のみ", "など", "まで", "ない", "ず", "より", "べし", "たい")
_PASSIVE_ENDINGS, _CAUSATIVE_ENDINGS = ("れる", "られる"), ("せる", "させる")
_NEGATIONS = ("ない", "無い", "ぬ", "ず")
_POTENTIAL = re.compile("[えけげせてねべめれ]る$")
_ENDING_REACH = 6
# A verb whose object takes に.
_TAKES_NI = "vi :theme=に"
# An object is often a topic, or stands after the verb as the head of a relative clause.
_LEAST_WITH_OBJECT = 0.25
_LEAST_WITH_NA = 0.15
_DESCRIBING = re.compile("^[ァ-ヶー]+$|^[非未]|(固有|関連|可能|型|形|済み)$")
_LOANWORD = re.compile("[ァ-ヶー]{3,}")
_UNSETTLED_SOUNDS = re.compile("[ーイィッ]")
# The Cabinet's guide to loanwords writes English -er, -or and -ar with a long vowel.
_LONG_A = re.compile("([カガサザタダナハバパマヤャラワ]|ファ)ー$")
_CACHED_WORDS = 200_000


class JapaneseUsage:
    """Implements `ontology_data.languages.usage.Usage`."""

    parts: Mapping[str, str] = {
        **dict.fromkeys(("vt", "vi", _TAKES_NI, PASSIVE), parts_of_speech.VERB),
        **dict.fromkeys(("i", "na", "no", "pre", "quality"), parts_of_speech.ADJECTIVE),
        **{NOUN: parts_of_speech.NOUN, "adv": parts_of_speech.ADVERB},
    }

    def tag(
        self, sentences: Sequence[Sequence[Token]], guess: Guess, vocabulary: Vocabulary
    ) -> list[list[Tagged]]:
        return [_words(tokens) for tokens in sentences]

    def stems(self, token: Token, vocabulary: Vocabulary) -> tuple[str, ...]:
        if token.kind != "word":
            return () if token.kind == "punctuation" else tuple(token.text.lower().split())
        is_particle = token.tag[0] in ("助詞", "助動詞") and token.normal not in _ALIGNED_PARTICLES
        return () if is_particle or token.normal in _UNALIGNED else (token.normal,)

    def variant(self, token: Token) -> Variant | None:
        if token.kind != "word" or not _LOANWORD.fullmatch(token.text):
            return None
        word = f"{token.normal} {_UNSETTLED_SOUNDS.sub('', token.text)}"
        return Variant(word, _LONG_A.search(token.text) is not None)

    def phrases(self, words: Sequence[Tagged], vocabulary: Vocabulary) -> Iterator[Phrase]:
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
                if not vocabulary.continues(before):
                    break

    def compounds(self, words: Sequence[Tagged]) -> Iterator[tuple[int, int]]:
        first = 0
        for inside, group in itertools.groupby(map(_is_part, words)):
            last = first + len(list(group))
            if inside:
                yield first, last
            first = last

    def terms(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        runs = list(self.compounds(words))
        for first, last in runs:
            yield from _nominals(words, first, last)
            if first and words[first - 1].categories == ("adj",):
                yield from _term(words, first - 1, last, (NOUN,))
            elif _is_verbal_noun(words, last) and words[last - 1].tag == "接頭辞":
                yield from _verb(words, last - 1, last)
        for (first, end), (start, last) in itertools.pairwise(runs):
            joint = words[end].text if start == end + 1 else ""
            if joint in ("の", "な"):
                yield from _term(words, first, last, (NOUN,))
            elif joint == "と" and _is_verbal_noun(words, last + 1) and words[last].text == "を":
                if _is_negated(words, last + 2):
                    continue
                # A quality that takes a clause to say: 大文字と小文字を区別する.
                spelling = "".join([word.text for word in words[first : last + 1]])
                yield Phrase(first, last + 2, spelling + words[last + 1].lemma, ("quality",))
        for at, word in enumerate(words):
            if word.categories == ("v",) and not (at and _is_part(words[at - 1])):
                yield from _verb(words, at, at)
            elif word.categories == ("adj",) and not _is_negated(words, at + 1):
                yield Phrase(at, at + 1, word.lemma, ("i",))
            elif word.categories == ("adv",):
                yield Phrase(at, at + 1, word.text, ("adv",))

    def word_class(
        self, spelling: str, shown: Mapping[str, int], head: Mapping[str, str]
    ) -> str | None:
        total = sum(shown.values())
        commonest = max(sorted(shown), key=shown.__getitem__)
        if commonest in ("vt", "vi", _TAKES_NI, PASSIVE):
            with_object = shown.get("vt", 0) + shown.get(PASSIVE, 0)
            word_class = "vt" if with_object >= _LEAST_WITH_OBJECT * total else commonest
            return None if _is_potential(spelling) else word_class
        if commonest in ("na", "no", "pre"):
            if shown.get("na", 0) >= _LEAST_WITH_NA * total:
                return "na"
            # Most nouns say an adjective only in a compound or a phrase: 互換性のある.
            is_adjective = bool(head) or _DESCRIBING.search(spelling) is not None
            return "no" if commonest == "no" and is_adjective else None
        return "vi" if commonest == "quality" else commonest

    def is_unit(self, spelling: str) -> bool:
        return "の" not in spelling[1:-1]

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


def _words(tokens: Sequence[Token]) -> list[Tagged]:
    words: list[Tagged] = []
    follows_verb = False
    for token, following in itertools.zip_longest(tokens, tokens[1:]):
        is_verbal = bool(following) and following.lemma in _LIGHT_VERBS and token.tag[0] == "名詞"
        words.append(
            _tagged(token.text, token.kind, token.lemma, token.tag, is_verbal, follows_verb)
        )
        follows_verb = is_verbal or token.text in ("て", "で")
    return words


@functools.lru_cache(_CACHED_WORDS)
def _tagged(
    text: str, kind: str, lemma: str, tag: tuple[str, ...], is_verbal: bool, follows_verb: bool
) -> Tagged:
    if kind != "word":
        return Tagged(text, text, (), kind)
    if is_verbal:
        return Tagged(text, text + "する", ("v",), tag[0])
    helps = follows_verb and tag[1] == "非自立可能"
    categories = () if helps else _CATEGORIES.get(tag[0], ())
    return Tagged(text, text if tag[0] in _NOMINAL else lemma, categories, tag[0])


@functools.lru_cache(_CACHED_WORDS)
def _is_part(word: Tagged) -> bool:
    is_written = NOUN in word.categories and _TERM_LETTERS.fullmatch(word.text) is not None
    return is_written and not _OUTSIDE_TERMS.fullmatch(word.text)


def _is_verbal_noun(words: Sequence[Tagged], at: int) -> bool:
    return at < len(words) and words[at].categories == ("v",) and words[at].tag == "名詞"


def _term(
    words: Sequence[Tagged], first: int, last: int, word_classes: tuple[str, ...]
) -> list[Phrase]:
    if (
        last - first > _LONGEST_TERM
        or words[first].tag == "接尾辞"
        or words[last - 1].tag == "接頭辞"
    ):
        return []
    return [Phrase(first, last, "".join([word.text for word in words[first:last]]), word_classes)]


def _nominals(words: Sequence[Tagged], start: int, end: int) -> Iterator[Phrase]:
    """A run of nouns and its parts, each as a noun and as what would translate an adjective."""
    following = words[end].text if end < len(words) else ""
    is_negated = following in ("で", "じゃ") and _is_negated(words, end)
    for first, last in itertools.combinations(range(start, end + 1), 2):
        word = words[last - 1]
        # One character in a compound is seldom a word by itself: 名 of ファイル名.
        if last - first == 1 < end - start and len(word.text) == 1:
            continue
        is_adjective = word.tag == "形状詞" or word.text == "的"
        if last == end and (following == "な" or (is_adjective and following != "の")):
            yield from () if is_negated else _term(words, first, last, ("na",))
        elif last < end:
            yield from _term(words, first, last, (NOUN, "na" if is_adjective else "pre"))
        else:
            yield from _term(words, first, last, (NOUN,) if is_negated else (NOUN, "no"))


def _verb(words: Sequence[Tagged], first: int, at: int) -> list[Phrase]:
    """A verb, unless its ending makes it say something else."""
    ending = [word.lemma for word in words[at + 1 : at + 3]]
    if _is_negated(words, at + 1) or any(each in _CAUSATIVE_ENDINGS for each in ending):
        return []
    if at + 1 < len(words) and words[at + 1].categories and words[at].tag == "動詞":
        return []
    clause = itertools.takewhile(lambda word: word.categories != ("v",), reversed(words[:first]))
    particles = [word.text for word in clause if word.tag == "助詞"]
    if any(each in _PASSIVE_ENDINGS for each in ending):
        word_class = PASSIVE
    elif "を" in particles:
        word_class = "vt"
    else:
        word_class = _TAKES_NI if first and words[first - 1].text == "に" else "vi"
    spelling = "".join([*(word.text for word in words[first:at]), words[at].lemma])
    return [Phrase(first, at + 1, spelling, (word_class,))]


def _is_potential(verb: str) -> bool:
    """使える is a form of 使う, and says more than its translation "use"."""
    return bool(_POTENTIAL.search(verb)) and not _POTENTIAL.search(tokenize(verb)[-1].normal)


def _is_negated(words: Sequence[Tagged], at: int) -> bool:
    """A negated word may translate its opposite: 正しくない is "invalid"."""
    for word in words[at : at + _ENDING_REACH]:
        if word.lemma in _NEGATIONS:
            return True
        if word.tag in ("名詞", "literal", "punctuation"):
            break
    return False
