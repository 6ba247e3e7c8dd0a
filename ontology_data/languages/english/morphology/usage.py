"""English as a corpus shows it: lemmas and terms by the guide's tags."""

from __future__ import annotations

import functools
import itertools
import math
import re
from collections.abc import Hashable, Iterator, Mapping, Sequence

from nlcs.syntax.morphology import NOUN, Vocabulary
from nlcs.syntax.tokens import Token
from ontology_data.languages import terms as parts_of_speech
from ontology_data.languages.english.inference.habits import habits
from ontology_data.languages.english.morphology import inflection
from ontology_data.languages.usage import PASSIVE, Arc, Guess, Phrase, Tagged, Variant

_CATEGORIES = {
    "NN": (NOUN, "adj", "v"),
    "VB": ("v", "adj", NOUN),
    "JJ": ("adj", NOUN),
    "RB": ("adv", "adj"),
}
_HELPERS = ("aux", "aux:pass", "cop", "compound:prt", "case", "mark", "fixed")
_DETERMINERS = ("several", "few", "many", "much", "little", "other", "such", "own", "same", "only")
_UNALIGNED = frozenset(
    """a an the of to in on at for by with from as that which and or it its you your
    be is are was were been being am 's 're 'm do does did will has have had""".split()  # noqa: SIM905
)
_NEGATIONS = frozenset(("not", "n't", "no", "never", "nor", "without"))
_NEGATION_REACH = 3
_OBJECT_STARTS = ("DT", "NN", "JJ", "PR", "CD", "PD", "WD", "WP", "li", "nu")
_CLAUSE_STARTS = ("that", "whether", "how", '"')
_LONGEST_PHRASE = 3
_TERM_LETTERS = re.compile("[a-z]{2,}(?:[ -][a-z]{2,})*")
# The classes that a sighting of a noun shows, besides the plain one.
_COUNTED, _PLURAL, _NAME = "counted", "several", "name"
_NEARLY_ALL = 0.85
_LEAST_FOR_MASS = 8
_SHORTEST_NOUN = 3
_CACHED_WORDS = 200_000


class EnglishUsage:
    """Implements `ontology_data.languages.usage.Usage`."""

    parts: Mapping[str, str] = {
        **dict.fromkeys((NOUN, _COUNTED, _PLURAL, _NAME), parts_of_speech.NOUN),
        **dict.fromkeys(("vt", "vi", PASSIVE), parts_of_speech.VERB),
        **{"adj": parts_of_speech.ADJECTIVE, "adv": parts_of_speech.ADVERB},
    }
    habits = staticmethod(habits)

    def tag(
        self, sentences: Sequence[Sequence[Token]], guess: Guess, vocabulary: Vocabulary
    ) -> list[list[Tagged]]:
        assert isinstance(vocabulary, Hashable)
        return [
            [_tagged(t.text, t.kind, arc, vocabulary) for t, arc in zip(tokens, arcs, strict=True)]
            for tokens, arcs in zip(sentences, guess(sentences), strict=True)
        ]

    def stems(self, token: Token, vocabulary: Vocabulary) -> tuple[str, ...]:
        lower = token.text.lower()
        if token.kind != "word":
            return () if token.kind == "punctuation" else tuple(lower.split())
        if lower in _UNALIGNED:
            return ()
        stems = [stem for stem, tag in inflection.analyses(lower) if tag[0] in "NV"]
        known = [stem for stem in stems if len(stem) > 1 and vocabulary(stem)]
        return tuple(_likeliest(known or [lower], vocabulary).split("-"))

    def variant(self, token: Token) -> Variant | None:
        return None

    def phrases(self, words: Sequence[Tagged], vocabulary: Vocabulary) -> Iterator[Phrase]:
        for first, word in enumerate(words):
            if word.categories:
                yield Phrase(first, first + 1, word.lemma, word.categories)
                for spelling, categories in _other_readings(word):
                    yield Phrase(first, first + 1, spelling, categories)
            if not any(
                vocabulary.continues(each + " ") for each in (word.lemma, word.text.lower())
            ):
                continue
            for last in range(first + 2, min(first + _LONGEST_PHRASE, len(words)) + 1):
                texts = [each.text.lower() for each in words[first:last]]
                if word.categories[:1] == ("v",):
                    yield Phrase(first, last, " ".join([word.lemma, *texts[1:]]), ("v",))
                if words[last - 1].categories and (word.categories or word.tag == "IN"):
                    spelling = " ".join([*texts[:-1], words[last - 1].lemma])
                    yield Phrase(first, last, spelling, (NOUN, "adv", "adj"))

    def compounds(self, words: Sequence[Tagged]) -> Iterator[tuple[int, int]]:
        first = 0
        for inside, group in itertools.groupby([word.tag in ("NN", "NNS") for word in words]):
            last = first + len(list(group))
            if inside:
                yield first, last
            first = last

    def terms(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        for first, last in self.compounds(words):
            for at in range(first, last):
                yield from _term(words, at, at + 1, _noun_class(words, at, at + 1))
            if last - first > 1:
                yield from _term(words, first, last, _noun_class(words, first, last))
            before = words[first - 1] if first else None
            if before and _describes(words, first - 1):
                yield from _term(words, first - 1, last, _noun_class(words, first - 1, last))
            elif before and before.tag in ("VB", "VBP", "VBG"):
                yield from _term(words, first - 1, last, "")
            if last < len(words) and words[last].tag == "JJ" and not _is_negated(words, first):
                yield from _term(words, last - 1, last + 1, "adj")
        for at, word in enumerate(words):
            if word.categories and word.categories[0] != NOUN and not _is_negated(words, at):
                yield from _predicate(words, at)

    def word_class(
        self, spelling: str, shown: Mapping[str, int], head: Mapping[str, str]
    ) -> str | None:
        total = sum(shown.values())
        if not shown.keys() <= {NOUN, _COUNTED, _PLURAL, _NAME}:
            commonest = max(sorted(shown), key=shown.__getitem__)
            is_verb = commonest in ("vt", "vi", PASSIVE)
            return ("vi" if 2 * shown.get("vi", 0) > total else "vt") if is_verb else commonest
        if shown.get(_NAME, 0) > _NEARLY_ALL * total or len(spelling) < _SHORTEST_NOUN:
            return None
        if head.get("COUNT") == "plural":
            return "plural"
        if shown.get(_PLURAL, 0) > _NEARLY_ALL * total:
            return _PLURAL
        counted = shown.get(_COUNTED, 0) + shown.get(_PLURAL, 0)
        if head.get("COUNT") == "mass" or spelling.endswith("ing"):
            return "mass" if counted < (1 - _NEARLY_ALL) * total else NOUN
        return "mass" if not head and not counted and total >= _LEAST_FOR_MASS else NOUN

    def is_unit(self, spelling: str) -> bool:
        return True

    def is_form_of(self, text: str, term: str) -> bool:
        before, space, last = term.rpartition(" ")
        return text.lower() in (term, f"{before}{space}{inflection.inflect(last, 'NNS')}")


@functools.lru_cache(_CACHED_WORDS)
def _tagged(text: str, kind: str, arc: Arc, vocabulary: Vocabulary) -> Tagged:
    if kind != "word":
        return Tagged(text, text, (), kind, arc.head, arc.relation)
    lower, tag = text.lower(), arc.tag.replace("NNP", "NN")
    stems = [stem for stem, each in inflection.analyses(lower) if each == tag] or [lower]
    categories = () if arc.relation in _HELPERS else _CATEGORIES.get(tag[:2], ())
    return Tagged(text, _likeliest(stems, vocabulary), categories, tag, arc.head, arc.relation)


def _likeliest(stems: Sequence[str], vocabulary: Vocabulary) -> str:
    if len(stems) == 1:
        return stems[0]
    return min(stems, key=lambda stem: min((e.cost for e in vocabulary(stem)), default=math.inf))


def _other_readings(word: Tagged) -> Iterator[tuple[str, tuple[str, ...]]]:
    lower = word.text.lower()
    if word.tag == "RB":
        yield from ((adjective, ("adj",)) for adjective in inflection.adjectives(lower))
    elif lower != word.lemma:
        yield lower, ("adj", NOUN) if word.tag[0] == "V" else (NOUN,)
    elif word.text != lower and word.tag in ("NN", "JJ"):
        yield word.text, (NOUN, "adj")


def _term(words: Sequence[Tagged], first: int, last: int, word_class: str) -> list[Phrase]:
    spelling = words[last - 1].lemma
    if last - first > 1:
        spelling = " ".join([*(word.text.lower() for word in words[first : last - 1]), spelling])
    if last - first > _LONGEST_PHRASE or not _TERM_LETTERS.fullmatch(spelling):
        return []
    return [Phrase(first, last, spelling, (word_class,) if word_class else ())]


def _describes(words: Sequence[Tagged], at: int) -> bool:
    """Whether a word before a noun is an adjective, or a participle that serves as one."""
    word = words[at]
    if word.tag in ("VBG", "VBN"):
        return words[at - 1].tag in ("DT", "PRP$", "JJ") if at else word.tag == "VBN"
    return word.tag == "JJ" and word.lemma not in _DETERMINERS


def _noun_class(words: Sequence[Tagged], first: int, last: int) -> str:
    head = words[last - 1]
    if head.text[0].isupper() and words[first].text[0].isupper():
        return _NAME
    if head.tag == "NNS":
        return _PLURAL
    return _COUNTED if first and words[first - 1].lemma in ("a", "an") else NOUN


def _predicate(words: Sequence[Tagged], at: int) -> list[Phrase]:
    word = words[at]
    if word.tag == "RB":
        adjectives = inflection.adjectives(word.lemma)
        # The grammar derives the adverb of an adjective.
        return [] if adjectives else _term(words, at, at + 1, "adv")
    if word.tag[0] != "V":
        is_name = at > 0 and not word.text.islower()
        return _term(words, at, at + 1, "adj") if word.tag == "JJ" and not is_name else []
    if word.tag == "VBN":
        return _term(words, at, at + 1, PASSIVE)
    following = words[at + 1] if at + 1 < len(words) else word
    has_object = following.tag[:2] in _OBJECT_STARTS or following.text in _CLAUSE_STARTS
    return _term(words, at, at + 1, "vt" if has_object else "vi")


def _is_negated(words: Sequence[Tagged], at: int) -> bool:
    """A negated word may be translated by its opposite: "not valid" by 無効."""
    return any(word.lemma in _NEGATIONS for word in words[max(at - _NEGATION_REACH, 0) : at])
