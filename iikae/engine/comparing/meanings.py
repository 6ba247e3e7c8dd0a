"""Sentences that have been read, as one side of a comparison."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from iikae.engine.comparing.equivalents import Equivalents, Row, contexts
from iikae.engine.comparing.keys import (
    camel_words,
    is_listed,
    is_unnamed,
    kind_and_key,
    negating,
    words_in,
)
from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept
from nlcs.syntax.tokens import Span, Token
from ontology_data.languages.spec import source_spec
from ontology_data.languages.stems import Form
from ontology_data.layers.knowledge import Knowledge, base_knowledge
from ontology_data.layers.preferences import fixed_words
from ontology_data.upper.contrasts import UpperContrasts
from paraphrase.comparison import Meaning, Phrase, Word
from paraphrase.comparison.meaning import LIGHT, Labels

if TYPE_CHECKING:
    from iikae.engine.pipeline import Sentence

# Besides concepts, labels are spellings, values, sounds and the table's keys, each with its sign.
_SPELLING, _VALUE, _SOUND, _KEY = "=", "#", "~", ">"
# The weights of what the table does not list.
_WEIGHTS = {"word": 2.0, "name": 4.0, "number": 6.0, "literal": 6.0, "placeholder": 8.0}
_SIGN, _LIGHT_WORD, _IMPLIED_NEGATION = 1.5, 0.3, 0.25
# The weights of leaving a word in its own letters: where that is usual, possible, or unheard of.
_OFTEN_LEFT, _SELDOM_LEFT, _NEVER_LEFT = 0.2, 1.5, 5.0
# How sure a label is. Two of them multiply.
_SENSE, _PER_COST, _REMOTEST_SENSE = 0.97, 0.04, 0.75
_PIECE, _PART_OF_A_NAME, _SAME_SOUND, _PARAPHRASED = 0.6, 0.5, 0.9, 0.9
_SHARED_WORD, _MOST_WORDS = 0.5, 4
_SHORTEST_SOUND = 3
_CACHED_WORDS = 30_000
_OPEN_SETS = frozenset(
    ("*var", "*set", "*fragments", "*string", "*proper-name", "*integer", "*numeral", "*ordinal",
     "*calendar-date", "*clock-reading")
)  # fmt: skip
_NAMES = ("*string", "*proper-name")
_NUMBERS = ("*integer", "*numeral", "*ordinal")


class Meanings:
    """Lays out the sentences of one language for comparison with those of another."""

    def __init__(self, knowledge: Knowledge, code: str, other: str, table: Equivalents) -> None:
        self._spec, self._other, self._table = source_spec(code), source_spec(other), table
        self._lexicon = knowledge.rules[code].lexicon
        self._other_lexicon = knowledge.rules[other].lexicon
        # The table's keys must not depend on a user's words.
        self._vocabulary = base_knowledge().rules[code].lexicon
        self._word = functools.lru_cache(_CACHED_WORDS)(self._look_up)
        self._senses = functools.lru_cache(_CACHED_WORDS)(self._find_senses)
        self._synonyms = functools.lru_cache(_CACHED_WORDS)(self._find_synonyms)
        self._sound = functools.lru_cache(_CACHED_WORDS)(self._find_sound)
        self._row = functools.lru_cache(_CACHED_WORDS)(functools.partial(table.row, code))

    def meaning(
        self, sentences: Sequence[tuple[int, Sentence]], paraphrases: Sequence[Concept | None] = ()
    ) -> Meaning:
        """Sentences at their offsets, with how the other language would put each, if known."""
        text, implied = "", set()
        words: list[Word] = []
        phrases: list[Phrase] = []
        for number, (offset, sentence) in enumerate(sentences):
            text = text.ljust(offset) + sentence.text
            paraphrase = paraphrases[number] if paraphrases else None
            own, joined = self._words(sentence, paraphrase)
            phrases += [Phrase(tuple(len(words) + at for at in p.words), p.labels) for p in joined]
            words += [w._replace(span=_moved(w.span, offset)) for w in own] if offset else own
            implied |= _implied(sentence.analyses[0].concept, paraphrase) if paraphrase else set()
        trees = [(offset, each.analyses[0].concept) for offset, each in sentences]
        return Meaning(text, trees, words, phrases, implied)

    def _words(
        self, sentence: Sentence, paraphrase: Concept | None
    ) -> tuple[list[Word], list[Phrase]]:
        tokens = [word for token in sentence.tokens for word in words_in(token)]
        plain = [self._word(token._replace(start=0, end=0)) for token in tokens]
        analysis = sentence.analyses[0]
        phrases = list(self._compounds(tokens, plain))
        read: dict[int, str] = {}
        for rule, span in analysis.interpretation.choices:
            numbers = _within(tokens, span)
            if numbers and rule.concept not in ("*set", "*fragments"):
                read.update(dict.fromkeys(numbers, rule.concept))
                if rule.concept not in _OPEN_SETS:
                    phrases.append(self._phrase(rule, numbers, tokens, plain))
        for node in analysis.concept.walk():
            if node.concept_name in _OPEN_SETS and node.is_essential:
                phrases += _values(node, _within(tokens, node.span), plain)
        chosen = {(rule.concept, span) for rule, span in analysis.interpretation.choices}
        for node in paraphrase.walk() if paraphrase else ():
            name = node.concept_name
            is_new = name not in _OPEN_SETS and (name, node.span) not in chosen
            if is_new and (numbers := _within(tokens, node.span)):
                phrases.append(Phrase(numbers, {name: _PARAPHRASED}))
        phrases += _arguments(plain)
        negations = negating(sentence.text, tokens, self._spec)
        keys = ["", *(word.key for word in plain), ""]
        return [
            self._in_context(word, token, keys[at : at + 3], read.get(at), at in negations)
            for at, (word, token) in enumerate(zip(plain, tokens, strict=True))
        ], phrases

    def _in_context(
        self, word: Word, token: Token, keys: list[str], concept: str | None, negates: bool
    ) -> Word:
        """A word as it stands: its neighbours may make it lighter, and so may its reading."""
        kind, weight, idiomatic, untranslated = word.kind, word.weight, word.idiomatic, 0.0
        if is_listed(kind, word.key) and self._row(word.key):
            is_weighed = (weight >= LIGHT and kind != "number") or negates
            for row in map(self._row, contexts(*keys)) if is_weighed else ():
                if row:
                    weight, idiomatic = min(weight, row.weight), max(idiomatic, row.idiomatic)
        elif kind == "word" and concept is None:
            weight = 0.0
        elif kind == "word" and concept in _NAMES:
            kind, weight = "name", _WEIGHTS["name"]
        elif kind == "word" and concept in UpperContrasts.light and self._vocabulary(word.key):
            weight = _LIGHT_WORD
        if concept in _NUMBERS and weight >= LIGHT:
            kind = "number"
        if kind == "word" and token.text == token.text.lower():
            untranslated = word.untranslated
        return Word(
            (token.start, token.end), word.key, word.labels, 0.0 if negates else weight, kind,
            word.foreign, untranslated, negates, word.negative, idiomatic,
        )  # fmt: skip

    def _look_up(self, token: Token) -> Word:
        """A word by itself."""
        kind, key = kind_and_key(token, self._spec, self._vocabulary)
        row = self._row(key) if is_listed(kind, key) else None
        labels = {_SPELLING + key: 1.0}
        if kind == "number":
            labels[_VALUE + key] = 1.0
        elif kind == "word":
            labels[_SPELLING + token.text.casefold()] = 1.0
        elif kind != "placeholder" and len(key) > 2:
            labels[_SPELLING + key.removesuffix("s")] = 1.0
        forms = self._forms(token, kind, key, row)
        for spelling, sureness in forms:
            found = {**self._senses(spelling), **self._listed(spelling)}
            if kind == "word" and sureness > _PIECE:
                found[_SPELLING + spelling] = 1.0
                sound = self._sound(spelling)
                found |= {_SOUND + sound: _SAME_SOUND} if len(sound) >= _SHORTEST_SOUND else {}
            for label, strength in found.items():
                labels[label] = max(labels.get(label, 0.0), strength * sureness)
        weight = _SIGN if token.kind == "punctuation" else _WEIGHTS[kind]
        is_foreign = kind in ("name", "literal") and self._is_foreign(token.text)
        word = Word((0, 0), key, labels, weight, kind, is_foreign, self._left(key, row))
        if row:
            # A failure is as negative as to fail.
            kin = (self._row(spelling) for spelling, sureness in forms if sureness > _PIECE)
            negative = max(each.negative for each in (row, *kin) if each)
            return word._replace(weight=row.weight, negative=negative, idiomatic=row.idiomatic)
        is_negative = kind == "word" and self._spec.implied_negation.search(token.text)
        return word._replace(negative=_IMPLIED_NEGATION) if is_negative else word

    def _forms(self, token: Token, kind: str, key: str, row: Row | None) -> Sequence[Form]:
        stems = self._spec.stems
        if kind == "placeholder":
            return []
        if kind != "word" or stems is None:
            parts = (Form(each, _PART_OF_A_NAME) for each in camel_words(token.text))
            return [*map(Form, dict.fromkeys((key, token.text))), *parts]
        pieces = () if row else stems.pieces(token)
        return [*stems.forms(token, self._vocabulary), *(Form(each, _PIECE) for each in pieces)]

    def _find_senses(self, spelling: str) -> Labels:
        """Every concept that a spelling names by itself."""
        labels: dict[str, float] = {}
        for rule in self._lexicon.senses(spelling):
            if rule.concept not in _OPEN_SETS and not fixed_words(rule):
                sureness = max(_SENSE - _PER_COST * (rule.read_cost or 0.0), _REMOTEST_SENSE)
                labels.setdefault(rule.concept, min(sureness, 1.0))
        return labels

    def _listed(self, key: str) -> Labels:
        """The labels by which the table ties a key to its equivalents."""
        if self._table.first != self._spec.code:
            return {_KEY + key: 1.0}
        row = self._row(key)
        return {_KEY + word: strength for word, strength in row.equivalents.items()} if row else {}

    def _find_sound(self, spelling: str) -> str:
        return self._spec.stems.sound(spelling) if self._spec.stems else ""

    def _is_foreign(self, text: str) -> bool:
        return bool(self._other.script.search(text)) and not self._spec.script.search(text)

    def _left(self, key: str, row: Row | None) -> float:
        """The weight of leaving a word untranslated."""
        if self._other.stems and not self._other.stems.borrows:
            return _NEVER_LEFT if not self._other.script.search(key) else 0.0
        if row and row.equivalents.get(key, 0.0) >= _SENSE:
            return _OFTEN_LEFT
        return _SELDOM_LEFT if row or self._vocabulary(key) else 0.0

    def _phrase(
        self, rule: LexicalRule, numbers: tuple[int, ...], tokens: list[Token], words: list[Word]
    ) -> Phrase:
        """The words that were read as one concept, with the fixed words of an idiom."""
        for fixed in fixed_words(rule):
            found = [
                at
                for at, word in enumerate(words)
                if _SPELLING + fixed in word.labels and at not in numbers
            ]
            nearest = sorted(found, key=lambda at: abs(at - numbers[0]))[:1]
            numbers = tuple(sorted((*numbers, *nearest)))
        labels = {**self._synonyms(rule.concept), **self._senses(rule.word), rule.concept: 1.0}
        return Phrase(numbers, labels)

    def _find_synonyms(self, concept: str) -> Labels:
        """The concepts that share a word of the other language with this one."""
        lexicon = self._other_lexicon
        words = [rule.word for rule in lexicon.words(concept) if not fixed_words(rule)]
        return {
            rule.concept: _SHARED_WORD
            for word in words[:_MOST_WORDS]
            for rule in lexicon.senses(word)
            if not rule.compiled and rule.concept not in _OPEN_SETS and not fixed_words(rule)
        }

    def _compounds(self, tokens: list[Token], words: list[Word]) -> Iterator[Phrase]:
        """Two words in a row may be one word on the other side, or in the lexicon."""
        for at in range(len(words) - 1):
            one, other = words[at : at + 2]
            if min(one.weight, other.weight) < LIGHT or tokens[at + 1].start - tokens[at].end > 1:
                continue
            if "placeholder" in (one.kind, other.kind) or one.kind == other.kind == "number":
                continue
            first, second = tokens[at].text, tokens[at + 1].text
            labels = {_SPELLING + (first + second).casefold(): 1.0}
            if one.kind == other.kind == "word":
                labels |= self._senses(first.lower() + self._spec.separator + other.key)
                if len(sound := self._sound(first + other.key)) > _SHORTEST_SOUND:
                    labels[_SOUND + sound] = _SAME_SOUND
            yield Phrase((at, at + 1), labels)


def _values(node: Concept, numbers: tuple[int, ...], words: Sequence[Word]) -> Iterator[Phrase]:
    """The numbers that words spell out: "two hundred", or the month of a date."""
    if node.concept_name in _NAMES:
        return
    fillers = (filler for each in node.fillers.values() for filler in each)
    values = [str(each).replace(",", "") for each in fillers if not isinstance(each, Concept)]
    if len(values) > 1:
        values = list(Counter(values) - Counter(words[at].key for at in numbers))
        numbers = tuple(at for at in numbers if words[at].kind != "number")
    if numbers and values:
        yield Phrase(numbers, {_VALUE + each: 1.0 for each in values})


def _arguments(words: Sequence[Word]) -> Iterator[Phrase]:
    """Placeholders that take their arguments in order are the same as numbered ones."""
    places = [at for at, word in enumerate(words) if word.kind == "placeholder"]
    for sign in "%{":
        unnamed = [at for at in places if words[at].key[0] == sign and is_unnamed(words[at].key)]
        for rank, at in enumerate(unnamed):
            position = f"{rank + 1}$" if sign == "%" else str(rank)
            yield Phrase((at,), {f"{_SPELLING}{sign}{position}{words[at].key[1:]}": 1.0})


def _implied(concept: Concept, paraphrase: Concept) -> set[str]:
    """The concepts that paraphrase rules have brought in."""
    before = {node.concept_name for node in concept.walk()}
    return {node.concept_name for node in paraphrase.walk() if not node.span} - before - _OPEN_SETS


def _within(tokens: Sequence[Token], span: Span | None) -> tuple[int, ...]:
    start, end = span or (0, 0)
    return tuple([at for at, token in enumerate(tokens) if start <= token.start < end])


def _moved(span: Span, offset: int) -> Span:
    return span[0] + offset, span[1] + offset
