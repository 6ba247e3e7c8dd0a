"""Japanese words: from tokens to leaves of the grammar, and from roots to spellings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from nlcs.syntax.morphology import Vocabulary, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.japanese.morphology import (
    companies,
    inflection,
    numbers,
    open_words,
    spelling,
)
from ontology_data.languages.japanese.morphology.lookup import uninflected
from ontology_data.languages.japanese.morphology.predicates import conjugated
from ontology_data.languages.japanese.morphology.tokenizer import tokenize


class JapaneseMorphology:
    """Implements `nlcs.syntax.morphology.Morphology`."""

    comma = spelling.COMMA
    tokenize = staticmethod(tokenize)
    inflect = staticmethod(inflection.inflect)
    spell = staticmethod(spelling.spell)

    def is_comma(self, token: Token) -> bool:
        return token.text in (self.comma, ",")

    def words(self, tokens: Sequence[Token], vocabulary: Vocabulary) -> Iterator[Word]:
        known: list[Word] = []
        for position in range(len(tokens)):
            known += numbers.read(tokens, position, vocabulary)
            known += uninflected(tokens, position, vocabulary)
            known += conjugated(tokens, position, vocabulary)
        yield from known
        yield from companies.read(tokens)
        yield from open_words.read(tokens, known)


def citation(word: str, features: Mapping[str, str]) -> str:
    """The lexicon's form of a word in a rule, which may give a sahen verb without its ending."""
    return word + "する" if features.get("VTYPE") == "sahen" and not word.endswith("する") else word
