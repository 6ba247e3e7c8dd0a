"""English words: from tokens to leaves of the grammar, and from roots to spellings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import Vocabulary, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology import (
    dates,
    inflection,
    known_words,
    names,
    numbers,
    open_words,
    word_forms,
)
from ontology_data.languages.english.morphology.spelling import spell
from ontology_data.languages.english.morphology.tokenizer import tokenize

_CONTENT = ("n", "v", "adj", "adv", "greeting")
# After these, capitals mark the name of a command even where every word has one.
_MENU_VERBS = ("Choose", "Click", "Press")
# The guide takes the name of a command for a noun or an adjective.
_LABEL_TAGS = ("NNP", "NN", "JJ")
_LIKE_A_CLAUSE = ("that is", "you know", "you see", "I mean", "that said", "I think", "I guess")
_DASHES = ("-", "--", "–", "—")
_AFTER_A_VERB = ("the", "a", "an", "this", "that", "both", "all", "your", "whether")
_CAPITAL_INSIDE_A_SENTENCE = 2.0


class EnglishMorphology:
    """Implements `nlcs.syntax.morphology.Morphology`."""

    comma = ","
    tokenize = staticmethod(tokenize)
    inflect = staticmethod(word_forms.inflect)
    spell = staticmethod(spell)

    def is_comma(self, token: Token) -> bool:
        return token.text == ","

    def words(self, tokens: Sequence[Token], vocabulary: Vocabulary) -> Iterator[Word]:
        is_title = _is_title(tokens)
        singles, greetings = [], set()
        for start, token in enumerate(tokens):
            found = [*numbers.read(tokens, start), *dates.read(tokens, start)]
            found += known_words.read(tokens, start, vocabulary)
            singles.append([word for word in found if word.last == start + 1])
            greetings |= {word.last for word in found if word.category == "greeting"}
            labelled = not is_title and _has_telling_capital(tokens, start)
            for word in found:
                if _is_spaced_right(word, tokens) and _is_set_off(word, tokens):
                    yield _as_label(word) if labelled else word if is_title else _as_common(word)
            yield from open_words.read(token, start, singles[-1], labelled)
        yield from open_words.runs(tokens, singles)
        yield from open_words.keys(tokens)
        if not is_title:
            yield from names.read(tokens, singles)
            yield from names.capitalized(tokens, singles)
        yield from open_words.addressees(tokens, greetings)


def citation(word: str, features: Mapping[str, str]) -> str:
    """The lexicon's form of a word in a rule, which may be given as a participle."""
    if features.get("FORM") == "prsprt":
        return next((lemma for lemma, tag in inflection.analyses(word) if tag == "VBG"), word)
    return word


def _is_title(tokens: Sequence[Token]) -> bool:
    """Whether capitals say nothing, because every long word has one."""
    words = [token.text for token in tokens if token.kind == "word" and len(token.text) > 4]
    is_menu = tokens[0].text in _MENU_VERBS or any(token.text == "-" for token in tokens)
    return tokens[-1].text != "." and not is_menu and all(word[0].isupper() for word in words)


def _has_telling_capital(tokens: Sequence[Token], position: int) -> bool:
    if not tokens[position].text[0].isupper():
        return False
    if not position:
        return len(tokens) > 2 and tokens[1].text == "-" and tokens[2].text[0].isupper()
    before, after = tokens[position - 1].text, tokens[position + 1 : position + 2]
    if before in _DASHES and after and after[0].text in _AFTER_A_VERB:
        return False  # a new clause, and no step of a menu path
    return before not in (":", '"', ".")


def _as_label(word: Word) -> Word:
    if word.category not in _CONTENT or not word.features[ROOT][0].islower():
        return word
    marked = word._replace(features={**word.features, "MARKS": "label"})
    if word.category == "v" and word.form == "fin":
        return marked._replace(cost=word.cost + _CAPITAL_INSIDE_A_SENTENCE)
    if word.form == "base" or word.category in ("n", "adv"):
        return marked._replace(tags=(*word.tags, *_LABEL_TAGS))
    return marked


def _as_common(word: Word) -> Word:
    """A common noun that opens a sentence, which the guide should not take for a name."""
    if word.first or word.last > 1 or not word.features[ROOT].islower() or "NN" not in word.tags:
        return word
    return word._replace(tags=tuple(tag for tag in word.tags if tag != "NNP"))


def _is_set_off(word: Word, tokens: Sequence[Token]) -> bool:
    """Whether an adverb that is spelled like a clause has the comma that tells it from one."""
    if word.category != "adv" or word.features[ROOT] not in _LIKE_A_CLAUSE:
        return True
    return word.last < len(tokens) and tokens[word.last].text in (",", ":")


def _is_spaced_right(word: Word, tokens: Sequence[Token]) -> bool:
    """Whether a quotation mark stands against its text, and a dash of a menu path apart."""
    if word.category not in ("open-quote", "close-quote", "dash", "hyphen"):
        return True
    position = word.first
    left = position > 0 and tokens[position - 1].end == tokens[position].start
    right = position + 1 < len(tokens) and tokens[position].end == tokens[position + 1].start
    if word.category == "hyphen":
        return left and right
    if word.category == "dash":
        return not (left and right and tokens[position].text == "-")
    return left == right or right == (word.category == "open-quote")
