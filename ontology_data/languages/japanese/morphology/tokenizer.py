"""Japanese text to tokens: literals by pattern, and the text between them by Sudachi."""

import json
import re
import threading
import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import Any

from nlcs.syntax.tokens import Span, Token, TokenKind
from ontology_data.languages.japanese.morphology.figures import restated
from ontology_data.languages.literals import (
    END,
    INVISIBLE,
    LATIN,
    LITERAL,
    NUMBER,
    fold,
    literal_text,
)
from ontology_data.languages.symbols import UNIT

LITERAL_TAG = ("名詞", "普通名詞", "一般", "*", "*", "*")

_UNIT = rf"(?:(?<=\d)|(?<=\d ))(?:{UNIT.pattern}){END}"
_LITERAL = re.compile(
    rf"(?P<unit>{_UNIT})|{LITERAL}|[{LATIN}][{LATIN}0-9\u0300-\u036f]*(?:[-'][{LATIN}]+)*"
)
_LATIN_WORD = re.compile(rf"[{LATIN}][{LATIN}0-9_.'+#/-]*")
_NUMBER = re.compile(NUMBER)
_BLANK = re.compile(rf"[{INVISIBLE}]*")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
# Manuals put spaces around literals, numbers and labels. Sudachi reads a space as a break, and
# then takes the particle or counter after it for the start of a sentence.
_PADDING = re.compile(
    r"^ +|(?<! ) +$|(?<=\d) (?=[ぁ-ヿ一-鿿])|(?<=[ぁ-ゖ]) (?=\d)"
    r"|(?<=[^ ぁ-ゖ]) (?=[をにのはがでとへもかやま])"
    r"|[\u00ad\u200b-\u200d\u2060\ufeff]"
)
# Stands for a neighbouring literal: Sudachi takes it for an unknown noun, and joins it to nothing.
_STAND_IN = "Zqxj"
# Sudachi refuses input over 48 KB, counted after its own normalization too.
_PIECE = re.compile(r".{1,1000}\Z|.{1,999}[。、\s]|.{1,1000}", re.DOTALL)
# Sudachi's defaults also drop kana in brackets after a kanji, and take "-" for a long vowel.
_CONFIGURATION = {
    "inputTextPlugin": [
        {"class": "com.worksap.nlp.sudachi.DefaultInputTextPlugin"},
        {
            "class": "com.worksap.nlp.sudachi.ProlongedSoundMarkPlugin",
            "prolongedSoundMarks": ["ー", "〜"],
            "replacementSymbol": "ー",
        },
    ]
}
_SYMBOLS = re.compile(r"\W{2,}")
# Inside a sentence these are a particle and "line", and no row of the kana table.
_KANA_ROW = re.compile("[はがかや]行")
_SYMBOL_TAG = ("補助記号", "一般", "*", "*", "*", "*")

_KATAKANA_COMPOUND = re.compile("[ァ-ヶー]{6,30}")
_SHORTEST_LOANWORD = 3
_PHASES = ("始める", "続ける", "終える", "終わる", "すぎる", "過ぎる")

_lock = threading.Lock()


def tokenize(text: str) -> list[Token]:
    """Split one sentence, and its compounds. Offsets point into `text` as given.

    >>> [token.text for token in tokenize("LibreOffice Basic を開く。")]
    ['LibreOffice Basic', 'を', '開く', '。']
    """
    tokens: list[Token] = []
    position = 0
    for start, end in _literal_spans(fold(text)):
        tokens.extend(_morphemes(text, position, start))
        literal = literal_text(text[start:end])
        tokens.append(Token(literal, start, end, "literal", LITERAL_TAG, literal, literal))
        position = end
    tokens.extend(_morphemes(text, position, len(text)))
    return list(restated(_join_numerals(tokens)))


def shortest_units(token: Token) -> list[Token]:
    """The words of a compound noun, or of a run of Latin words. Any other token stays whole."""
    units = []
    if token.kind == "literal" and all(map(_LATIN_WORD.fullmatch, token.text.split(" "))):
        for word in re.finditer(r"\S+", token.text):
            start, end = token.start + word.start(), token.start + word.end()
            units.append(Token(word[0], start, end, "literal", LITERAL_TAG, word[0], word[0]))
    elif token.kind == "word" and token.tag[0] == "名詞":
        from sudachipy import SplitMode

        with _lock:
            morphemes = _sudachi().tokenize(token.text, SplitMode.A)
        for each in morphemes:
            end = token.end if each.end() == len(token.text) else token.start + each.end()
            span = min(token.start + each.begin(), token.end), min(end, token.end)
            units.append(_token(each, each.surface(), span))
    return units if len(units) > 1 else [token]


def _literal_spans(folded: str) -> list[Span]:
    spans: list[Span] = []
    after_word = False
    for match in _LITERAL.finditer(folded):
        start, end = match.span()
        is_word = not match["unit"] and _LATIN_WORD.fullmatch(match[0]) is not None
        if is_word and after_word and folded[spans[-1][1] : start] == " ":
            start = spans.pop()[0]
        spans.append((start, end))
        after_word = is_word
    return spans


def _morphemes(text: str, start: int, end: int) -> Iterator[Token]:
    for piece in _PIECE.finditer(text, start, end):
        source = _SURROGATE.sub("\ufffd", piece[0])
        padding = {i for match in _PADDING.finditer(fold(source)) for i in range(*match.span())}
        kept = [i for i in range(len(source)) if i not in padding]
        bare = "".join(source[i] for i in kept)
        before = _STAND_IN if piece.start() == start > 0 else ""
        after = _STAND_IN if piece.end() == end < len(text) else ""
        if before and fold(bare[:1]).isdigit():
            before += " "
        with _lock:  # a Sudachi tokenizer serves one call at a time
            units = _sudachi().tokenize(before + bare + after) if bare else ()
            morphemes = [part for unit in units for part in _parts(unit)]
        for morpheme in morphemes:
            first = max(morpheme.begin() - len(before), 0)
            last = min(morpheme.end() - len(before), len(bare))
            starts = [piece.start() + i for i in kept[first:last]]
            surface = bare[first:last]
            if first >= last or _BLANK.fullmatch(surface):
                continue
            if (before or first) and _KANA_ROW.fullmatch(surface):
                yield from _morphemes(text, starts[0], starts[1])
                yield from _morphemes(text, starts[1], starts[1] + 1)
            elif morpheme.is_oov() and _SYMBOLS.fullmatch(surface):
                yield from _symbols(surface, starts)
            elif morpheme.is_oov() and (parts := _loanwords(surface)):
                for part in parts:
                    size = len(part.surface())
                    yield _token(part, part.surface(), (starts[0], starts[size - 1] + 1))
                    starts = starts[size:]
            else:
                yield _token(morpheme, surface, (starts[0], starts[-1] + 1))


def _parts(unit: Any) -> Any:
    """A compound as its parts: the lexicon joins again those that it knows."""
    tag = unit.part_of_speech()
    if tag[1] != "普通名詞" and tag[0] != "動詞":
        return (unit,)
    parts = unit.split("A")
    if len(parts) < 2 or (
        tag[0] == "動詞" and parts[len(parts) - 1].dictionary_form() not in _PHASES
    ):
        return (unit,)
    return parts


def _loanwords(run: str) -> list[Any]:
    """An unknown run of katakana as known words, the longest first, if it consists of such."""
    if not _KATAKANA_COMPOUND.fullmatch(run):
        return []
    best: list[list[Any] | None] = [[]]
    for end in range(1, len(run) + 1):
        found = (
            [*before, entries[0]]
            for start, before in enumerate(best[: max(end - 1, 0)])
            if before is not None and (entries := _dictionary().lookup(run[start:end]))
        )
        best.append(min(found, key=len, default=None))
    parts = best[-1] or []
    return parts if len(parts) * _SHORTEST_LOANWORD <= len(run) else []


def _symbols(run: str, starts: list[int]) -> Iterator[Token]:
    """Take apart a run of signs that Sudachi guessed to be one unknown noun."""
    for sign, start in zip(fold(run), starts, strict=True):
        if not _BLANK.fullmatch(sign):
            yield Token(sign, start, start + 1, "punctuation", _SYMBOL_TAG, sign, sign)


def _token(morpheme: Any, surface: str, span: Span) -> Token:
    tag = tuple(morpheme.part_of_speech())
    kind: TokenKind = "word"
    if tag[1] == "数詞":
        kind = "number"
    elif tag[0] in ("補助記号", "空白"):
        kind = "punctuation"
    return Token(
        unicodedata.normalize("NFKC", surface).strip() or surface,
        *span,
        kind,
        tag,
        morpheme.dictionary_form(),
        morpheme.normalized_form(),
        morpheme.reading_form(),
    )


def _join_numerals(tokens: list[Token]) -> list[Token]:
    joined: list[Token] = []
    for token in tokens:
        joined.append(token)
        for width in (2, 3):
            run = joined[-width:]
            if len(run) == width and _is_one_number(run):
                text = "".join(part.text for part in run)
                reading = "".join(part.reading for part in run)
                start, tag = run[0].start, run[0].tag
                joined[-width:] = [
                    Token(text, start, token.end, "number", tag, text, text, reading)
                ]
                break
    return joined


def _is_one_number(run: list[Token]) -> bool:
    """Two numerals that touch, or a time or decimal that Sudachi cut at its separator."""
    if not run[0].kind == run[-1].kind == "number":
        return False
    if any(left.end != right.start for left, right in pairwise(run)):
        return False
    return len(run) == 2 or _NUMBER.fullmatch("".join(part.text for part in run)) is not None


@cache
def _dictionary() -> Any:
    from sudachipy import Dictionary

    return Dictionary(config=json.dumps(_CONFIGURATION))


@cache
def _sudachi() -> Any:
    return _dictionary().tokenizer("C")
