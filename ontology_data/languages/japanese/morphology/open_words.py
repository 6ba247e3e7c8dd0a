"""Readings that need no entry of their own: literals, names, symbols and unknown words."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import LITERAL, NAME, STRING, UNKNOWN, Word
from nlcs.syntax.tokens import Token
from ontology_data.languages.japanese.morphology.conjugation import COPULA
from ontology_data.languages.japanese.morphology.lookup import (
    CONJUGATING,
    FUNCTION_PARTS,
    TERM_BONUS,
)
from ontology_data.languages.japanese.morphology.numbers import is_minus, is_range
from ontology_data.languages.japanese.morphology.predicates import forms, lemmas
from ontology_data.languages.japanese.morphology.tokenizer import tokenize
from ontology_data.languages.numerals import unit_symbol

_UNKNOWN_COST = 5.0
_NAME_COST = 1.0
_SYMBOL_AS_NOUN = 2.0
_CONTENT = ("n", "pro", "na", "adv", "num", "pre")
_CATEGORIES = {
    **dict.fromkeys(("名詞", "接尾辞", "接頭辞", "代名詞", "連体詞"), "n"),
    **dict.fromkeys(("副詞", "接続詞", "感動詞"), "adv"),
    "形状詞": "na",
}
_QUOTES = {'"': '"', "'": "'", "「": "」", "『": "』", "“": "”", "《": "》", "〈": "〉", "【": "】"}
# Punctuation that belongs to the sentence, and so ends a run of code.
_DELIMITERS = re.compile(r"[()\[\]\"',:;.!?]|[^!-~]")
_BRACKETS = "()[]\"'「」『』“”《》〈〉【】、。"
_SEPARATORS = ",:;.!?-/・→>〜~..."
_JAPANESE = re.compile(r"[ぁ-ヿ一-鿿]")
_KATAKANA = re.compile("[ァ-ヺー]+")
_AS_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
_UNITS = ("助数詞", "助数詞可能")
_FUNCTION = re.compile(r"[A-Z][A-Z0-9_.]+")
_SIGN_NOUNS = ("キー", "記号", "ボタン")
_CAPTIONED = ("表", "図", "例")
_CODE_NUMBER = re.compile(r"[1-9](?!00)[0-9]{2}")
_MEASURE = re.compile(
    r"[a-z]|(?:[KMGT]i?B|[MG]?Hz|[A-Z])$|以|未満|文字|バイト|ビット|ピクセル|ページ|行|個|件"
)
_SHORTEST_MESSAGE = 3


def read(tokens: Sequence[Token], known: Sequence[Word]) -> Iterator[Word]:
    """The open readings of a sentence whose `known` words are already found."""
    covered = {
        word.first
        for word in known
        if word.last == word.first + 1
        and word.cost < _UNKNOWN_COST - 1
        and word.category in _CONTENT
    }
    verbs = {word.head for word in known if word.category in CONJUGATING and word.form != "bare"}
    for position, token in enumerate(tokens):
        if token.tag[0] in ("動詞", "形容詞"):
            yield from () if position in verbs else _unknown_predicate(tokens, position)
        else:
            yield from _single(tokens, position, position in covered)
    for position, (token, following) in enumerate(pairwise(tokens)):
        if token.kind == "literal" and following.normal in ("為る", "出来る"):
            yield from _borrowed_verb(tokens, position)
    yield from _quotations(tokens)
    yield from _code(tokens)
    yield from _calls(tokens)
    if _is_caption_number(tokens, 0):
        yield Word(0, 1, 0, "n", "code", {ROOT: LITERAL, STRING: tokens[0].text})


def _single(tokens: Sequence[Token], position: int, known: bool) -> Iterator[Word]:
    token = tokens[position]

    def word(root: str, category: str, cost: float, string: str = token.text) -> Word:
        features = {ROOT: root, STRING: string}
        return Word(position, position + 1, position, category, "", features, cost)

    if token.kind == "literal":
        yield word(LITERAL, "n", 0.5 if known else 0.0)
    elif token.kind == "punctuation" or token.tag[0] == "記号":
        yield word(LITERAL, "sym", 0.0)
        following = tokens[position + 1 : position + 2]
        is_named = any(each.tag[0] == "助詞" or each.text in _SIGN_NOUNS for each in following)
        if token.text not in _BRACKETS and (is_named or token.text not in _SEPARATORS):
            yield word(LITERAL, "n", _SYMBOL_AS_NOUN)
    elif token.tag[0] in FUNCTION_PARTS:
        yield word(token.text, "particle", 0.0)
        if token.text == "は":
            # With no copula in the sentence, the topic marker stands for it: 単位はラジアン.
            yield Word(position, position + 1, position, "cop", "omitted", {ROOT: COPULA})
    elif not known and token.tag[1] == "固有名詞":
        yield word(NAME, "n", _NAME_COST, sound(token))
    elif not known and token.tag[0] in _CATEGORIES:
        yield word(UNKNOWN, _CATEGORIES[token.tag[0]], _UNKNOWN_COST, sound(token))


def sound(token: Token) -> str:
    """How an unknown word is read: in katakana if it is a loanword, and else in hiragana."""
    if _KATAKANA.fullmatch(token.text):
        return token.text
    return (token.reading or token.text).translate(_AS_HIRAGANA)


def _unknown_predicate(tokens: Sequence[Token], position: int) -> Iterator[Word]:
    spoken = "".join(sound(token) for token in tokenize(tokens[position].lemma))
    for lemma in lemmas(tokens[position]):
        category = "adj" if lemma.kind == "adjective" else "v"
        for end, form, features in forms(tokens, position, lemma):
            merged = {ROOT: UNKNOWN, STRING: spoken, **lemma.features, **features}
            yield Word(position, end, position, category, form, merged, _UNKNOWN_COST)


def _borrowed_verb(tokens: Sequence[Token], position: int) -> Iterator[Word]:
    """A verb that する makes of a Latin word or of code: killする."""
    for lemma in lemmas(tokens[position + 1]):
        for end, form, features in forms(tokens, position + 1, lemma):
            if lemma.features or lemma.text == "する":
                merged = {
                    ROOT: UNKNOWN,
                    STRING: tokens[position].text,
                    **lemma.features,
                    **features,
                }
                yield Word(position, end, position, "v", form, merged)


def _quotations(tokens: Sequence[Token]) -> Iterator[Word]:
    """Quotation marks in pairs. What they hold is one string, unless it has Japanese in it."""
    unclosed: list[int] = []
    for position, token in enumerate(tokens):
        if unclosed and token.text == _QUOTES[tokens[unclosed[-1]].text]:
            opening = unclosed.pop()
            for place, form in ((opening, "open"), (position, "close")):
                yield Word(place, place + 1, place, "quote", form, {ROOT: '"'})
            inside = tokens[opening + 1 : position]
            if len(inside) > 1 and not any(_JAPANESE.search(each.text) for each in inside):
                yield _string(tokens, opening + 1, position)
        elif token.text in _QUOTES:
            unclosed.append(position)


def _calls(tokens: Sequence[Token]) -> Iterator[Word]:
    """The bracket that opens the arguments of a function, as in SUM(数値)."""
    for position, (name, bracket) in enumerate(pairwise(tokens), 1):
        if bracket.text == "(" and name.end == bracket.start and _FUNCTION.fullmatch(name.text):
            yield Word(position, position + 1, position, "open-call", "", {ROOT: "("})


def _code(tokens: Sequence[Token]) -> Iterator[Word]:
    """Runs of literals, digits and symbols that are one string: 1.00E+03, Debian 12."""
    start = 0
    for end in range(len(tokens) + 1):
        if end == len(tokens) or not _is_code(tokens, end):
            if end - start > 1:
                yield _string(tokens, start, end)
            start = end + 1


def _is_code(tokens: Sequence[Token], position: int) -> bool:
    token, following = tokens[position], tokens[position + 1 : position + 2]
    if _is_dash(tokens, position) or _is_caption_number(tokens, position):
        return False
    if _is_amount(tokens, position):
        return False
    if token.kind == "number":
        return token.text.isascii() and not any(each.tag[2] in _UNITS for each in following)
    if token.text in (".", ":", "!", "?") and following:
        touches = token.end == following[0].start and following[0].text.isascii()
        if token.text == ":" and position and tokens[position - 1].tag[0] == "名詞":
            touches &= tokens[position - 1].kind != "word"
        return touches and following[0].text not in ")]\"'"
    return token.kind == "literal" or (
        token.kind == "punctuation" and not _DELIMITERS.match(token.text)
    )


def _is_amount(tokens: Sequence[Token], position: int) -> bool:
    """Whether a token is part of a range, or of a number with the symbol of its unit."""
    if any(is_range(tokens, position - back) for back in range(3)):
        # With a hyphen and no unit it may as well be a code.
        return any(each.text in ("〜", "~") for each in tokens[max(position - 1, 0) : position + 2])
    ahead = 2 if is_minus(tokens, position) else int(tokens[position].kind == "number")
    return position + ahead < len(tokens) and bool(unit_symbol(tokens, position + ahead))


def _is_caption_number(tokens: Sequence[Token], position: int) -> bool:
    """Whether a number names a table, a figure or a message, whose text follows after a space."""
    if tokens[position].kind != "number" or position + 1 == len(tokens):
        return False
    number, following = tokens[position : position + 2]
    if position:
        is_named = position == 1 and tokens[0].text in _CAPTIONED
    else:
        counts = following.tag[2] in _UNITS or following.kind in ("number", "punctuation")
        is_named = len(tokens) > _SHORTEST_MESSAGE and bool(_CODE_NUMBER.fullmatch(number.text))
        is_named &= not counts and following.tag[0] not in (*FUNCTION_PARTS, "接尾辞", "接続詞")
        is_named &= not _MEASURE.match(following.text)
    return is_named and number.end < following.start


def _is_dash(tokens: Sequence[Token], position: int) -> bool:
    """Whether a sign parts a heading from its text, or the steps of a menu path."""
    first = last = position
    while first and tokens[first].text == tokens[first - 1].text == "-":
        first -= 1
    while last + 1 < len(tokens) and tokens[last].text == tokens[last + 1].text == "-":
        last += 1
    if tokens[position].text.strip("->") or not 0 < first <= last < len(tokens) - 1:
        return False
    left, right = tokens[first - 1], tokens[last + 1]
    if left.end == tokens[first].start or tokens[last].end == right.start:
        return False
    is_long = tokens[last].end - tokens[first].start > 1
    return is_long or any(each.kind == "word" and each.tag[0] == "名詞" for each in (left, right))


def _string(tokens: Sequence[Token], start: int, end: int) -> Word:
    text = tokens[start].text
    for position in range(start + 1, end):
        text += " " * (tokens[position - 1].end < tokens[position].start) + tokens[position].text
    head = max((n for n in range(start, end) if tokens[n].kind != "punctuation"), default=start)
    features = {ROOT: LITERAL, STRING: text}
    return Word(start, end, head, "n", "", features, TERM_BONUS * (end - start - 1))
