"""The words of the lexicon and the grammar that a run of English tokens may be."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from nlcs.features import ROOT
from nlcs.morphology import Entry, Vocabulary, Word
from nlcs.tokens import Token
from ontology_data.english import inflection, pronouns
from ontology_data.english.word_forms import GERUND, NEGATIVE_ADVERBS


class Inflected(NamedTuple):
    """What a Penn tag says of a word, and the guide's tags that fit it."""

    category: str
    form: str
    features: Mapping[str, str]
    tags: tuple[str, ...]


INFLECTED = {
    "NNS": Inflected("n", "", {"NUM": "pl"}, ("NNS", "NNPS")),
    "VB": Inflected("v", "base", {}, ("VB",)),
    "VBP": Inflected("v", "fin", {"AGR": "other"}, ("VBP",)),
    "VBZ": Inflected("v", "fin", {"AGR": "3sg"}, ("VBZ",)),
    "VBD": Inflected("v", "fin", {"TENSE": "past"}, ("VBD",)),
    "VBN": Inflected("v", "en", {}, ("VBN",)),
    "VBG": Inflected("v", "ing", {}, ("VBG",)),
    "JJR": Inflected("adj", "graded", {"COMPARE": "more"}, ("JJR", "RBR")),
    "JJS": Inflected("adj", "graded", {"COMPARE": "most"}, ("JJS", "RBS")),
    "RBR": Inflected("adv", "graded", {"COMPARE": "more"}, ("JJR", "RBR")),
    "RBS": Inflected("adv", "graded", {"COMPARE": "most"}, ("JJS", "RBS")),
}
NOUN_TAGS = ("NN", "NNP")
_PLAIN_TAGS = {
    "n": NOUN_TAGS,
    "adj": ("JJ", "NNP"),
    "adv": ("RB", "RP", "UH"),
    "pro": ("PRP", "DT", "NN", "WP", "WDT", "CD", "JJ"),
    "proadv": ("RB", "WRB"),
}
# Spellings that stand for another word in a special form: root, category, form and features.
_STAND_INS: dict[str, tuple[str, str, str, dict[str, str]]] = {
    "but": ("however", "adv", "conjunction", {}),
    "and": ("in addition", "adv", "conjunction", {}),
    "or": ("alternatively", "adv", "conjunction", {}),
    "yet": ("however", "adv", "conjunction", {}),
    "so": ("therefore", "adv", "conjunction", {}),
    "only": ("simply", "adv", "sufficing", {}),
    "such as": ("for example", "adv", "", {}),
    "would like": ("want", "v", "fin", {"LACKS-PRED": "+", "LACKS-PRT": "+"}),
    "'d like": ("want", "v", "fin", {"LACKS-PRED": "+", "LACKS-PRT": "+"}),
    "like": ("want", "v", "offered", {}),
    "as possible": ("as much as possible", "adv", "utmost", {}),
    "%": ("percent", "n", "", {"NUM": "sg"}),
    "per cent": ("percent", "n", "", {"NUM": "sg"}),
    "=": ("be", "v", "fin", {}),
    "less": ("small", "adj", "graded", {"COMPARE": "more"}),
    "$": ("dollar", "n", "sign", {}),
    "€": ("euro", "n", "sign", {}),
    "£": ("pound", "n", "sign", {}),
    "¥": ("yen", "n", "sign", {}),
    "can": ("do", "v", "elliptic", {"MODAL": "can"}),
    "could": ("do", "v", "elliptic", {"MODAL": "can", "TENSE": "past"}),
    "should": ("do", "v", "elliptic", {"MODAL": "should"}),
    "must": ("do", "v", "elliptic", {"MODAL": "must"}),
    "may": ("do", "v", "elliptic", {"MODAL": "may"}),
    "will": ("do", "v", "elliptic", {"TENSE": "future"}),
} | {word: (root, "adv", "negative", {}) for root, word in NEGATIVE_ADVERBS.items()}
_OPENERS = frozenset(("been", *(text.split()[0] for text in _STAND_INS if " " in text)))
_STAND_IN_COSTS = {"and": 0.4, "or": 0.4, "=": 1.0, "less": 2.0, "such": 3.0}
# The nouns that can say when or how long with no preposition.
_TIME_NOUNS = frozenset(
    """today tomorrow yesterday tonight morning afternoon evening night noon day week weekend
    month year decade century hour minute second moment while time times spring summer autumn
    fall winter season quarter semester term Monday Tuesday Wednesday Thursday Friday Saturday
    Sunday life""".split()  # noqa: SIM905
)
_COMPLEMENTS = ("OBJ", "OBJ2", "PRED")
_LONGEST_TERM = 6
_PARTICLE_REACH = 8
_CACHED_TERMS = 50_000
_TERM_BONUS = -1.3
# The guide sees "by chance" as a prepositional phrase, and charges for an adverb in its place.
_SET_PHRASE_BONUS = -2.0
_SHOUTED = 2.5
_PARTICIPLE_ENDINGS = ("ed", "en", "ing", "t", "wn")
_PARTICIPLE_AS_ADJECTIVE = 0.8
_DERIVED_ADVERB = 0.6


def read(tokens: Sequence[Token], start: int, vocabulary: Vocabulary) -> list[Word]:
    """Every known word that starts at a token."""
    found = list(pronouns.read(tokens[start].text.lower(), start))
    for end in range(start + 1, min(start + _LONGEST_TERM, len(tokens)) + 1):
        written = [token.text for token in tokens[start:end]]
        lower = [text.lower() for text in written]
        bonus, goes_on = _TERM_BONUS * (end - start - 1), False
        for words in _spellings(tokens[start:end], written, lower, vocabulary):
            is_shouted = words != written and len(written[0]) > 1 and written[0].isupper()
            cost = bonus + _SHOUTED * is_shouted
            found += _uninflected(words, start, end, vocabulary, cost)
            found += _inflected(words, start, end, vocabulary, cost)
            goes_on = goes_on or _goes_on(words, vocabulary)
        if stand_in := _STAND_INS.get(" ".join(lower)):
            root, category, form, features = stand_in
            cost = bonus + _STAND_IN_COSTS.get(lower[0], 0.0)
            found.append(Word(start, end, end - 1, category, form, {ROOT: root, **features}, cost))
        if lower == ["been", "to"]:
            visited = {ROOT: "go", "VISITED": "+", "LACKS-PRED": "+"}
            found.append(Word(start, start + 1, start, "v", "en", visited, _TERM_BONUS))
        if not goes_on and " ".join(lower) not in _OPENERS:
            break
    return [_with_particles(word, tokens, vocabulary) for word in found]


def _with_particles(word: Word, tokens: Sequence[Token], vocabulary: Vocabulary) -> Word:
    """Mark a verb that none of its own particles follows, so that it takes no other."""
    if word.category != "v":
        return word
    following = {token.text.lower() for token in tokens[word.last : word.last + _PARTICLE_REACH]}
    for entry in vocabulary(word.features[ROOT]):
        if any(each.partition(" ")[0] in following for each in entry.takes):
            return word
    return word._replace(features={**word.features, "LACKS-PRT": "+"})


def _goes_on(words: list[str], vocabulary: Vocabulary) -> bool:
    """Whether a longer term starts with these words, or with their verb uninflected."""
    text = " ".join(words)
    if vocabulary.continues(text + " ") or vocabulary.continues(text + "'"):
        return True
    if "'" in text and vocabulary.continues(text.replace(" '", "'") + " "):
        return True
    rest = text[len(words[0]) :] + " "
    return any(vocabulary.continues(lemma + rest) for lemma, _ in inflection.analyses(words[0]))


def _spellings(
    tokens: Sequence[Token], written: list[str], lower: list[str], vocabulary: Vocabulary
) -> Iterator[list[str]]:
    yield written
    # Only the exact spelling of code or of an abbreviation is that word.
    if any(token.kind == "literal" for token in tokens):
        return
    if written != lower:
        yield lower
    elif tokens[0].kind == "word" and not vocabulary(" ".join(lower)):
        yield [text.capitalize() for text in lower]
    if len(lower) > 1 and any(text in pronouns.IN_IDIOM for text in lower):
        yield [pronouns.IN_IDIOM.get(text, text) for text in lower]
    if len(lower) == 1 and "-" in lower[0][1:-1]:
        yield lower[0].split("-")
        yield [lower[0].replace("-", "")]


def _uninflected(
    words: list[str], start: int, end: int, vocabulary: Vocabulary, bonus: float
) -> Iterator[Word]:
    spaced = " ".join(words)
    for text in dict.fromkeys((spaced, spaced.replace(" '", "'"))):
        for entry in vocabulary(text):
            if entry.category == "v":
                continue
            is_noun = entry.category == "n"
            is_phrase = end - start > 1 and not is_noun
            tags = () if is_phrase else entry.tags or _PLAIN_TAGS.get(entry.category, ())
            is_set_phrase = is_phrase and entry.category == "adv" and entry.cost < 1
            plain = Inflected(entry.category, "", {"NUM": "sg"} if is_noun else {}, tags)
            yield _word(entry, plain, start, end, bonus + _SET_PHRASE_BONUS * is_set_phrase)
            if entry.category == "adj" and not is_phrase and text.endswith(_PARTICIPLE_ENDINGS):
                participle = plain._replace(tags=("VBN", "VBG"))
                yield _word(entry, participle, start, end, _PARTICIPLE_AS_ADJECTIVE)


def _inflected(
    words: list[str], start: int, end: int, vocabulary: Vocabulary, bonus: float
) -> Iterator[Word]:
    for lemma, tag in _lemmas(" ".join(words)):
        inflected = INFLECTED[tag]
        for entry in vocabulary(lemma):
            if entry.category == inflected.category or (tag[0] == "V" and entry.grammatical):
                yield _word(entry, inflected, start, end, bonus)
        for entry in vocabulary(lemma + GERUND) if tag == "VBG" and len(words) == 1 else ():
            yield _word(entry, Inflected("n", "", {"NUM": "sg"}, NOUN_TAGS), start, end, bonus)
    for adjective in inflection.adjectives(words[0]) if len(words) == 1 else ():
        for entry in vocabulary(adjective):
            if entry.category == "adj":
                yield _word(entry, Inflected("adj", "ly", {}, ("RB",)), start, end, _DERIVED_ADVERB)


@functools.lru_cache(_CACHED_TERMS)
def _lemmas(text: str) -> tuple[tuple[str, str], ...]:
    """The terms of which a text may be a form. A verb inflects its first word, a noun its last."""
    first, space, rest = text.partition(" ")
    before, gap, last = text.rpartition(" ")
    found = [(text, "VB")] if first == "be" else [(text, "VB"), (text, "VBP")]
    found += [(verb + space + rest, t) for verb, t in inflection.analyses(first) if t[0] == "V"]
    found += [(before + gap + word, t) for word, t in inflection.analyses(last) if t[0] != "V"]
    return tuple(dict.fromkeys(found))


def _word(entry: Entry, inflected: Inflected, start: int, end: int, cost: float) -> Word:
    category = entry.category
    features = {ROOT: entry.root, **inflected.features}
    if category == "v":
        features.update({f"LACKS-{each}": "+" for each in _COMPLEMENTS if each not in entry.takes})
    elif category in ("n", "pro") and entry.root.rpartition(" ")[2] in _TIME_NOUNS:
        features["TIME"] = "+"
    if entry.cost >= 1 and not entry.grammatical:
        # A compiled phrase is often only a chance run of words, so it gets no bonus.
        cost = max(cost, -1.0 if category == "n" else 0.0)
    head = start if inflected.category == "v" else end - 1
    form, tags = inflected.form, inflected.tags
    return Word(start, end, head, category, form, features, entry.cost + cost, tags)
