"""The words of the lexicon and the grammar that a run of English tokens may be."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Final, NamedTuple

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import Entry, Vocabulary, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology import inflection, pronouns
from ontology_data.languages.english.morphology.classes import lexical_class
from ontology_data.languages.english.morphology.word_forms import GERUND, NEGATIVE_ADVERBS


class Inflected(NamedTuple):
    """What a Penn tag says of a word, and the guide's tags that fit it."""

    category: str
    form: str
    features: dict[str, str]
    tags: tuple[str, ...]


INFLECTED: Final = {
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
NOUN_TAGS: Final = ("NN", "NNP")
_SINGULAR: Final = {"NUM": "sg"}
_GERUND: Final = Inflected("n", "", _SINGULAR, NOUN_TAGS)
_PARTICIPLE: Final = Inflected("adj", "", {}, ("VBN", "VBG"))
_IN_LY: Final = Inflected("adj", "ly", {}, ("RB",))
_PLAIN_TAGS: Final = {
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
    "how much": ("how", "proadv", "extent", {}),
    "which": ("this", "pro", "sentential", {}),
    "back": ("again", "adv", "restoring", {}),
    "if": ("be", "v", "verbless", {"SUBORD": "if"}),
    "when": ("be", "v", "verbless", {"SUBORD": "when"}),
    "while": ("be", "v", "verbless", {"SUBORD": "while"}),
    "also": ("in addition", "adv", "additive", {}),
    "in which case": ("in that case", "adv", "relative", {}),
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
# What a prefix adds to a word of each category.
_PREFIXES: Final = {
    "re": {"v": {"NUANCE": "again"}},
    "pre": {"v": {"NUANCE": "beforehand"}},
    "auto": {"v": {"NUANCE": "automatically"}},
    "non": {"adj": {"POL": "neg"}, "n": {"PREFIX": "non"}},
    "sub": {"n": {"PREFIX": "sub"}},
}
_OPENERS: Final = frozenset(
    ("been", *(text[:at] for text in _STAND_INS for at, sign in enumerate(text) if sign == " "))
)
_STAND_IN_COSTS: Final = {"and": 0.4, "or": 0.4, "=": 1.0, "less": 2.0, "such": 3.0}
_CAUSATIVES: Final = (
    "cause",
    "causes",
    "caused",
    "causing",
    "force",
    "forces",
    "forced",
    "forcing",
)
_COMPLEMENTS: Final = {name: f"LACKS-{name}" for name in ("OBJ", "OBJ2", "PRED")}
_LONGEST_TERM: Final = 6
_PARTICLE_REACH: Final = 8
_CACHED_TERMS: Final = 20_000
_TERM_BONUS: Final = -1.3
# The guide sees "by chance" as a prepositional phrase, and charges for an adverb in its place.
_SET_PHRASE_BONUS: Final = -2.0
_SHOUTED: Final = 2.5
_PARTICIPLE_ENDINGS: Final = ("ed", "en", "ing", "t", "wn")
_PARTICIPLE_AS_ADJECTIVE: Final = 0.8
_DERIVED_ADVERB: Final = 0.6


def read(tokens: Sequence[Token], start: int, vocabulary: Vocabulary) -> list[Word]:
    """Every known word that starts at a token."""
    found = list(pronouns.read(tokens[start].text.lower(), start))
    written: list[str] = []
    lower: list[str] = []
    is_word, has_literal = tokens[start].kind == "word", False
    for end in range(start + 1, min(start + _LONGEST_TERM, len(tokens)) + 1):
        token = tokens[end - 1]
        written.append(token.text)
        lower.append(token.text.lower())
        has_literal = has_literal or token.kind == "literal"
        bonus, goes_on = _TERM_BONUS * (end - start - 1), False
        is_capitals = len(written[0]) > 1 and written[0].isupper()
        # Only the exact spelling of code or of an abbreviation is that word.
        others = [] if has_literal else _other_spellings(written, lower, is_word, vocabulary)
        for words in [written, *others]:
            cost = bonus + (_SHOUTED if is_capitals and words != written else 0.0)
            text = " ".join(words)
            found += _uninflected(text, start, end, vocabulary, cost)
            if " '" in text:
                found += _uninflected(text.replace(" '", "'"), start, end, vocabulary, cost)
            found += _inflected(text, len(words) == 1, start, end, vocabulary, cost)
            goes_on = goes_on or _goes_on(text, words[0], vocabulary)
        phrase = " ".join(lower)
        if is_word and not has_literal:
            found += _unhyphenated(lower, start, vocabulary)
            goes_on = goes_on or (len(lower) == 1 and vocabulary.continues(phrase + "-"))
        if phrase in _STAND_INS:
            root, category, form, features = _STAND_INS[phrase]
            cost = bonus + _STAND_IN_COSTS.get(lower[0], 0.0)
            found.append(Word(start, end, end - 1, category, form, {ROOT: root, **features}, cost))
        if phrase == "been to":
            visited = {ROOT: "go", "VISITED": "+", "LACKS-PRED": "+"}
            found.append(Word(start, start + 1, start, "v", "en", visited, _TERM_BONUS))
        if not goes_on and phrase not in _OPENERS:
            break
    if is_word and not found:
        found = _prefixed(tokens[start].text.lower(), start, vocabulary)
    if _follows_a_causative(tokens, start):
        found = [word._replace(tags=()) if word.form == "base" else word for word in found]
    _mark_particles(found, tokens, vocabulary)
    return found + _announcing(found, tokens)


def _follows_a_causative(tokens: Sequence[Token], start: int) -> bool:
    """Whether a word is the X of "cause it to X", which the guide often takes for a noun."""
    if start < 3 or tokens[start - 1].text != "to":
        return False
    earlier = tokens[max(start - _PARTICLE_REACH, 0) : start - 2]
    return any(token.text.lower() in _CAUSATIVES for token in earlier)


def _prefixed(text: str, start: int, vocabulary: Vocabulary) -> list[Word]:
    """An unlisted word as a known one with a prefix: "re-enable", "non-empty"."""
    prefix, _, rest = text.partition("-")
    added = _PREFIXES.get(prefix) if rest else None
    if added is None:
        return []
    words = _uninflected(rest, start, start + 1, vocabulary, 0.0)
    words += _inflected(rest, True, start, start + 1, vocabulary, 0.0)
    return [
        word._replace(features={**word.features, **added[word.category]})
        for word in words
        if word.category in added
    ]


def _unhyphenated(words: list[str], start: int, vocabulary: Vocabulary) -> list[Word]:
    """A compound adjective that is written without its hyphen: "case sensitive"."""
    if len(words) != 2 or any(
        e.grammatical and e.category == "prep" for w in words for e in vocabulary(w)
    ):
        return []
    found = _uninflected("-".join(words), start, start + 2, vocabulary, 0.0)
    return [word for word in found if word.category == "adj"]


def _announcing(words: list[Word], tokens: Sequence[Token]) -> list[Word]:
    """A preposition before the final colon, read with the list that it announces."""
    if tokens[-1].text != ":":
        return []
    return [
        word._replace(
            category="n",
            form="announced",
            features={ROOT: "following", "PREP": word.features[ROOT]},
        )
        for word in words
        if word.category == "prep" and word.last == len(tokens) - 1
    ]


def _mark_particles(words: list[Word], tokens: Sequence[Token], vocabulary: Vocabulary) -> None:
    """Mark each verb that none of its own particles follows, so that it takes no other."""
    following: dict[int, set[str]] = {}
    for position, word in enumerate(words):
        if word.category != "v":
            continue
        if word.last not in following:
            reach = tokens[word.last : word.last + _PARTICLE_REACH]
            following[word.last] = {token.text.lower() for token in reach}
        entries = vocabulary(word.features[ROOT])
        if all(following[word.last].isdisjoint(_first_words(each.takes)) for each in entries):
            first, last, head, category, form, features, cost, tags = word
            marked = {**features, "LACKS-PRT": "+"}
            words[position] = Word(first, last, head, category, form, marked, cost, tags)


@functools.lru_cache(_CACHED_TERMS)
def _first_words(phrases: frozenset[str]) -> frozenset[str]:
    return frozenset(each.partition(" ")[0] for each in phrases)


def _goes_on(text: str, first: str, vocabulary: Vocabulary) -> bool:
    """Whether a longer term starts with these words, or with their verb uninflected."""
    if vocabulary.continues(text + " ") or vocabulary.continues(text + "'"):
        return True
    if "'" in text and vocabulary.continues(text.replace(" '", "'") + " "):
        return True
    rest = text[len(first) :] + " "
    return any(vocabulary.continues(lemma + rest) for lemma, _ in inflection.analyses(first))


def _other_spellings(
    written: list[str], lower: list[str], is_word: bool, vocabulary: Vocabulary
) -> list[list[str]]:
    found = []
    if written != lower:
        found.append(lower)
    elif is_word and not vocabulary(" ".join(lower)):
        found.append([text.capitalize() for text in lower])
    if len(lower) > 1 and any(text in pronouns.IN_IDIOM for text in lower):
        found.append([pronouns.IN_IDIOM.get(text, text) for text in lower])
    if len(lower) == 1 and "-" in lower[0][1:-1]:
        found += [lower[0].split("-"), [lower[0].replace("-", "")]]
    return found


def _uninflected(
    text: str, start: int, end: int, vocabulary: Vocabulary, bonus: float
) -> list[Word]:
    found = []
    for entry in vocabulary(text):
        if entry.category == "v":
            continue
        is_noun = entry.category == "n"
        is_phrase = end - start > 1 and not is_noun
        tags = () if is_phrase else entry.tags or _PLAIN_TAGS.get(entry.category, ())
        is_set_phrase = is_phrase and entry.category == "adv" and entry.cost < 1
        plain = Inflected(entry.category, "", _SINGULAR if is_noun else {}, tags)
        cost = bonus + (_SET_PHRASE_BONUS if is_set_phrase else 0.0)
        found.append(_word(entry, plain, start, end, cost))
        if entry.category == "adj" and not is_phrase and text.endswith(_PARTICIPLE_ENDINGS):
            found.append(_word(entry, _PARTICIPLE, start, end, _PARTICIPLE_AS_ADJECTIVE))
    return found


def _inflected(
    text: str, is_single: bool, start: int, end: int, vocabulary: Vocabulary, bonus: float
) -> list[Word]:
    found = []
    for lemma, tag in _lemmas(text):
        inflected = INFLECTED[tag]
        for entry in vocabulary(lemma):
            if entry.category == inflected.category or (entry.grammatical and tag[0] == "V"):
                found.append(_word(entry, inflected, start, end, bonus))
        if is_single and tag == "VBG":
            found += [_word(e, _GERUND, start, end, bonus) for e in vocabulary(lemma + GERUND)]
    for adjective in inflection.adjectives(text) if is_single and text != "only" else []:
        for entry in vocabulary(adjective):
            if entry.category == "adj":
                found.append(_word(entry, _IN_LY, start, end, _DERIVED_ADVERB))
    return found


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
        for function, lack in _COMPLEMENTS.items():
            if function not in entry.takes:
                features[lack] = "+"
    elif category in ("n", "pro") and entry.root.rpartition(" ")[2] in lexical_class("time-noun"):
        features["TIME"] = "+"
    if entry.cost >= 1 and not entry.grammatical:
        # A compiled phrase is often only a chance run of words, so it gets no bonus.
        cost = max(cost, -1.0 if category == "n" else 0.0)
    head = start if inflected.category == "v" else end - 1
    form, tags = inflected.form, inflected.tags
    return Word(start, end, head, category, form, features, entry.cost + cost, tags)
