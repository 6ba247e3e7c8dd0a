"""English as a corpus shows it: lemmas and terms by the guide's tags."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Sequence

from nlcs.syntax.morphology import NOUN, Vocabulary
from nlcs.syntax.tokens import Token
from ontology_data.languages.english.inference.habits import habits
from ontology_data.languages.english.morphology import inflection
from ontology_data.languages.usage import Arc, Guess, Phrase, Tagged

_CATEGORIES = {
    "NN": (NOUN, "adj", "v"),
    "VB": ("v", "adj", NOUN),
    "JJ": ("adj", NOUN),
    "RB": ("adv", "adj"),
}
_HELPERS = ("aux", "aux:pass", "cop", "compound:prt", "case", "mark", "fixed")
_DETERMINERS = ("several", "few", "many", "much", "little", "other", "such", "own", "same", "only")
_LONGEST_PHRASE = 3
_TERM_LETTERS = re.compile("[a-z]{2,}(?:[ -][a-z]{2,})*")


class EnglishUsage:
    """Implements `ontology_data.languages.usage.Usage`."""

    habits = staticmethod(habits)

    def tag(
        self, sentences: Sequence[Sequence[Token]], guess: Guess, vocabulary: Vocabulary
    ) -> list[list[Tagged]]:
        return [
            [_tagged(token, arc, vocabulary) for token, arc in zip(tokens, arcs, strict=True)]
            for tokens, arcs in zip(sentences, guess(sentences), strict=True)
        ]

    def phrases(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        for first, word in enumerate(words):
            if word.categories:
                yield Phrase(first, first + 1, word.lemma, word.categories)
                for spelling, categories in _other_readings(word):
                    yield Phrase(first, first + 1, spelling, categories)
            for last in range(first + 2, min(first + _LONGEST_PHRASE, len(words)) + 1):
                texts = [each.text.lower() for each in words[first:last]]
                if word.categories[:1] == ("v",):
                    yield Phrase(first, last, " ".join([word.lemma, *texts[1:]]), ("v",))
                if words[last - 1].categories and (word.categories or word.tag == "IN"):
                    spelling = " ".join([*texts[:-1], words[last - 1].lemma])
                    yield Phrase(first, last, spelling, (NOUN, "adv", "adj"))

    def terms(self, words: Sequence[Tagged]) -> Iterator[Phrase]:
        for first, last in _noun_runs(words):
            before_run = words[max(first - 1, 0)]
            described = before_run.tag == "JJ" and before_run.lemma not in _DETERMINERS
            for start in (first, first - 1) if described else (first,):
                before = (word.text.lower() for word in words[start : last - 1])
                spelling = " ".join([*before, words[last - 1].lemma])
                if last - start <= _LONGEST_PHRASE and _TERM_LETTERS.fullmatch(spelling):
                    yield Phrase(start, last, spelling, (NOUN,))
        for at, word in enumerate(words):
            if word.categories[:1] == ("v",) and _TERM_LETTERS.fullmatch(word.lemma):
                yield Phrase(at, at + 1, word.lemma, ("vt",))

    def is_form_of(self, text: str, term: str) -> bool:
        before, space, last = term.rpartition(" ")
        return text.lower() in (term, f"{before}{space}{inflection.inflect(last, 'NNS')}")


def _tagged(token: Token, arc: Arc, vocabulary: Vocabulary) -> Tagged:
    if token.kind != "word":
        return Tagged(token.text, token.text, (), token.kind, arc.head, arc.relation)
    lower, tag = token.text.lower(), arc.tag.replace("NNP", "NN")
    stems = [stem for stem, each in inflection.analyses(lower) if each == tag] or [lower]
    lemma = min(stems, key=lambda stem: min((e.cost for e in vocabulary(stem)), default=math.inf))
    categories = () if arc.relation in _HELPERS else _CATEGORIES.get(tag[:2], ())
    return Tagged(token.text, lemma, categories, tag, arc.head, arc.relation)


def _other_readings(word: Tagged) -> Iterator[tuple[str, tuple[str, ...]]]:
    lower = word.text.lower()
    if word.tag == "RB":
        yield from ((adjective, ("adj",)) for adjective in inflection.adjectives(lower))
    elif lower != word.lemma:
        yield lower, ("adj", NOUN) if word.tag[0] == "V" else (NOUN,)
    elif word.text != lower and word.tag in ("NN", "JJ"):
        yield word.text, (NOUN, "adj")


def _noun_runs(words: Sequence[Tagged]) -> Iterator[tuple[int, int]]:
    def is_part(at: int) -> bool:
        return words[at].tag in ("NN", "NNS", "literal")

    for inside, group in itertools.groupby(range(len(words)), is_part):
        positions = list(group)
        if inside:
            yield positions[0], positions[-1] + 1
