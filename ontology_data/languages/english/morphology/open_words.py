"""English words that need no entry: code, names, symbols and unknown words."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import LITERAL, NAME, STRING, UNKNOWN, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology import inflection
from ontology_data.languages.english.morphology.commands import commands
from ontology_data.languages.english.morphology.known_words import INFLECTED, NOUN_TAGS
from ontology_data.languages.numerals import TIME_UNIT, UNIT

_UNKNOWN_COST = 5.0
_OTHER_CATEGORY = 3.0
_NAME_LIKE_A_WORD = 4.0
_LABEL_AS_NAME = 1.8
# Quoted words that make no phrase are carried over whole, as an unknown word.
_PROSE = 9.0
_RUN_BONUS = -1.0
_CONTENT = frozenset(("n", "v", "adj", "adv", "caption", "label"))
_UNKNOWN_TAGS = {"n": ("NN", "NNS", "NNP"), "adj": ("JJ",), "adv": ("RB",)}
_OPERATORS = frozenset(("+", "=", "*", "/", "^", "<", "<=", ">=", "==", "!=", "<>", "×"))
_CODE_MARKS = (_OPERATORS - {"/"}) | frozenset("#@\\|~_>")
_PROSE_MARKS = frozenset(',.;:!?()"')
# Runs of tokens that are one word, over a letter for each token (see `_shape`).
_QUOTATION = re.compile(r'"([^"]{1,40})"')
_CODE = re.compile(r"s+.*[cuwn].*|[uon.-].*|c[^w]*|c.*[uo-].*|w|w.*[cuo-].*")
_RUNS = (
    (LITERAL, re.compile(r"[cnIN](?:o[cnIN]){1,12}")),
    (NAME, re.compile(r"[NC](?:I\.?){1,2}[NC]|N{2,4}|CN(?!N)")),
)
_TITLE = re.compile(r"(?:Mrs?|Ms|Miss|Dr)\.?")
_KEYS = re.compile(
    r"Enter|Return|Tab|Esc|Escape|Shift|Ctrl|Control|Alt|Command|Option|Delete|Del|Insert|Home|End"
    r"|Backspace|Space|Spacebar"
)
_ONLY_KEYS = ("Ctrl", "Alt", "Esc", "Del")
_NEXT_TO_A_KEY = re.compile(r"[Pp]ress(?:es|ed|ing)?|[Hh]old|down|hit|keys?")
_KEY_BONUS = -4.0
# Manuals write these in capitals, where any other word would be an abbreviation.
_SIGNAL_WORDS = frozenset(
    ("WARNING", "CAUTION", "DANGER", "NOTE", "NOTICE", "IMPORTANT", "TIP", "HINT", "EXAMPLE")
)
_SHOUTED_WORD = 5.0
_MODIFIER_ENDING = re.compile(
    r"(?:ic|al|ive|ous|ble|less|ful|ed|ing|ly|ish|ar|ary|ory|[ae]nt|ate)$"
)
# What the last part of a word such as "Linux-specific" says of the first.
_LINKS = {
    "based": "based on",
    "specific": "specific to",
    "compatible": "compatible with",
    "oriented": "for",
    "related": "regarding",
    "dependent": "depending on",
    "independent": "regardless of",
    "like": "like",
    "style": "like",
    "free": "without",
    "wide": "in",
    "level": "at the level of",
    "side": "on the side of",
    "only": "specific to",
    "aware": "compatible with",
}
_SPACED_LINKS = ("based", "specific", "related", "compatible", "oriented", "dependent")
_LINKED_BONUS = -1.0


def read(token: Token, position: int, known: Sequence[Word], labelled: bool) -> Iterator[Word]:
    """The readings of one token besides its `known` ones."""
    text = token.text

    def word(root: str, category: str, cost: float, tags: tuple[str, ...] = ()) -> Word:
        features = {ROOT: root, STRING: text}
        return Word(position, position + 1, position, category, "", features, cost, tags)

    if token.kind == "literal":
        yield word(LITERAL, "n", 0.5 if known else 0.0)
    elif token.kind == "punctuation":
        yield word(LITERAL, "sym", 0.0)
    elif token.kind == "word" and _is_abbreviation(text, labelled):
        is_button = text == "OK" and position > 0
        yield word(LITERAL, "n", _SHOUTED_WORD * (text in _SIGNAL_WORDS) + _RUN_BONUS * is_button)
    elif token.kind == "word":
        categories = {each.category for each in known}
        if text[0].isupper():
            cost = _LABEL_AS_NAME if labelled else _NAME_LIKE_A_WORD
            cost += _OTHER_CATEGORY * (not categories <= _CONTENT) * (1 + ("prep" in categories))
            yield word(NAME, "n", cost if known else 0.0, NOUN_TAGS)
        if not categories <= _CONTENT:
            return
        cost = _UNKNOWN_COST + _OTHER_CATEGORY * bool(known)
        for category, tags in _UNKNOWN_TAGS.items():
            if category not in categories:
                is_odd = category != "n" and not _MODIFIER_ENDING.search(text)
                yield word(UNKNOWN, category, cost + _OTHER_CATEGORY * is_odd, tags)
        yield from () if known else _linked_noun(text, position)
        if "v" not in categories and "-" not in text:
            yield from _unknown_verbs(text, position, cost + _OTHER_CATEGORY * text[0].isupper())


def runs(tokens: Sequence[Token], known: Sequence[Sequence[Word]]) -> Iterator[Word]:
    """Quoted code, formulas and long names, each as one word."""
    yield from _spaced_links(tokens, known)
    shapes = "".join(map(_shape, tokens, known))
    spans = [(root, m.span(), 0.0) for root, run in _RUNS for m in run.finditer(shapes)]
    spans += [(LITERAL, span, 0.0) for span in _unspaced_code(tokens)]
    spans += [(LITERAL, span, 0.0) for span in _empty_strings(tokens)]
    spans += [(LITERAL, span, 0.0) for span in commands(tokens, known)]
    for match in _QUOTATION.finditer(shapes):
        is_code = _CODE.fullmatch(match[1])
        spans.append((LITERAL if is_code else UNKNOWN, match.span(1), 0.0 if is_code else _PROSE))
    for root, (start, end), cost in spans:
        if tokens[end - 1].text != ",":
            features = {ROOT: root, STRING: _as_written(tokens[start:end])}
            yield Word(start, end, end - 1, "n", "", features, cost or _RUN_BONUS * (end - start))


def keys(tokens: Sequence[Token]) -> Iterator[Word]:
    """The names of keys, which keep their spelling in every language."""
    for position, token in enumerate(tokens):
        if _KEYS.fullmatch(token.text):
            neighbours = tokens[max(position - 1, 0) : position + 2]
            if token.text in _ONLY_KEYS or any(
                _NEXT_TO_A_KEY.fullmatch(each.text) for each in neighbours
            ):
                features = {ROOT: LITERAL, STRING: token.text}
                yield Word(position, position + 1, position, "n", "", features, _KEY_BONUS)


def addressees(tokens: Sequence[Token], after_greetings: Collection[int]) -> Iterator[Word]:
    """A placeholder that follows a greeting is the name of the one who is greeted."""
    for position, token in enumerate(tokens):
        start = position - (position > 0 and tokens[position - 1].text == ",")
        if token.kind == "literal" and start in after_greetings and not token.text[0].isalnum():
            features = {ROOT: NAME, STRING: token.text}
            yield Word(position, position + 1, position, "n", "", features, _KEY_BONUS)


def _empty_strings(tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    for start, (first, second) in enumerate(pairwise(tokens)):
        is_apart = not start or tokens[start - 1].end < first.start
        if is_apart and first.text == second.text in ('"', "'") and first.end == second.start:
            yield start, start + 2


def _unspaced_code(tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """Runs with no space in them and a sign that prose does not use so: x==1, Input#."""
    start = 0
    for end, token in enumerate(tokens, 1):
        following = tokens[end] if end < len(tokens) else None
        if token.text in _PROSE_MARKS:
            start = end
        elif following is None or following.start > token.end or following.text in _PROSE_MARKS:
            if end - start > 1 and any(each.text in _CODE_MARKS for each in tokens[start:end]):
                yield start, end
            start = end


def _is_abbreviation(text: str, labelled: bool) -> bool:
    if text in ("I", "i", "a", "A"):
        return text == "A" and labelled
    return text.isupper() or len(text) == 1


def _linked_noun(text: str, position: int) -> Iterator[Word]:
    noun, _, ending = text.rpartition("-")
    if noun == "per":
        yield _linked(ending, "per", position, position + 1)
    elif noun and ending in _LINKS:
        yield _linked(noun, _LINKS[ending], position, position + 1)


def _spaced_links(tokens: Sequence[Token], known: Sequence[Sequence[Word]]) -> Iterator[Word]:
    """The same without the hyphen: "password based login"."""
    for start, (noun, ending) in enumerate(pairwise(tokens[:-1])):
        is_noun = not known[start] or any(each.features.get("NUM") == "sg" for each in known[start])
        if ending.text in _SPACED_LINKS and noun.kind != "punctuation" and is_noun:
            is_common = bool(known[start]) and (noun.text.islower() or not start)
            text = noun.text.lower() if is_common else noun.text
            yield _linked(text, _LINKS[ending.text], start, start + 2)


def _linked(noun: str, preposition: str, start: int, end: int) -> Word:
    word = {ROOT: noun, "NUM": "sg"} if noun.islower() else {ROOT: LITERAL, STRING: noun}
    return Word(start, end, end - 1, "n", "linked", {**word, "PREP": preposition}, _LINKED_BONUS)


def _unknown_verbs(text: str, position: int, cost: float) -> Iterator[Word]:
    for lemma, tag in ((text, "VB"), (text, "VBP"), *inflection.analyses(text)[-3:]):
        category, form, inflected, tags = INFLECTED[tag]
        if category == "v":
            features = {ROOT: UNKNOWN, STRING: lemma, **inflected}
            yield Word(position, position + 1, position, "v", form, features, cost, tags)


def _shape(token: Token, known: Sequence[Word]) -> str:
    """One letter for a token.

    c is code, n a number, o an operator, s another symbol, w a word, u an unknown word, I an
    initial, C a capitalized word that is known as a name, N one that is unknown, and W any other.
    """
    text = token.text
    if any(each.features[ROOT] in (UNIT, TIME_UNIT) for each in known):
        return "w"
    if token.kind == "punctuation":
        return "o" if text in _OPERATORS else text if text in ('"', ".", "-") else "s"
    if token.kind != "word":
        return "n" if token.kind == "number" else "c"
    if text.isupper():
        return "I" if len(text) == 1 else "c"
    if not text[0].isupper():
        return "w" if known else "u"
    is_name = any(each.features[ROOT] == text for each in known) and not _TITLE.fullmatch(text)
    return "N" if not known else "C" if is_name else "W"


def _as_written(tokens: Sequence[Token]) -> str:
    gaps = ["", *(" " * (a.end < b.start) for a, b in zip(tokens, tokens[1:], strict=False))]
    return "".join(gap + token.text for gap, token in zip(gaps, tokens, strict=True))
