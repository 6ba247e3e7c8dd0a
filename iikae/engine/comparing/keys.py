"""Tokens as a comparison counts them: cut into words, each under the key of all its forms."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from nlcs.syntax.morphology import Vocabulary
from nlcs.syntax.tokens import Token, TokenKind
from ontology_data.languages.literals import LATIN, PLACEHOLDER, fold
from ontology_data.languages.spec import SourceSpec
from paraphrase.comparison.meaning import WordKind

_PLACEHOLDER = re.compile(PLACEHOLDER)
_UNNAMED = re.compile(r"%[-+#0-9*.hlz]*[A-Za-z@]|\{(?:[:!].*)?\}")
# The arguments of a function are often translated where it is not marked as code.
_CALL = re.compile(r"[A-Z][A-Z0-9_.]+\(.+\)")
_CALL_PART = re.compile(r"\w(?:[\w.:]*\w)?")
_CAMEL = re.compile(r"(?:[A-Z][a-z]*){2,}[0-9]?")
_SHORTEST_CODE = 4
_PLAIN_WORD = re.compile(rf"[{LATIN}][a-z'\u00df-\u00ff]*|[A-Z]+s?")
_PLURAL = re.compile("(?<=[A-Z]{2})s$")
_WORDS = re.compile(rf"[{LATIN}0-9][\w'.+#/]*(?:[ -][{LATIN}0-9][\w'.+#/]*)+")
_HYPHENATED = re.compile(rf"(?:[{LATIN}']+|[0-9.,]+)(?:-(?:[{LATIN}']+|[0-9]+))+")
_MARKUP = re.compile(
    r"^(?::[A-Za-z]+)+:(?=`)|^[`*]+(?=[^`*])|(?<=[^`*])[`*]+_*$|(?<=\w)\(\)(?=`*$)"
)
_FIGURE = re.compile(r"[-.]?[0-9][0-9,.:/]*")
# Signs of code and formulas. All other punctuation is the translator's to choose.
_SIGNS = re.compile(r"[<=>!]=|[<=*|^@#$+\\]")


def words_in(token: Token) -> Iterator[Token]:
    """The words of a token: none for most punctuation, and several if they are only joined."""
    if token.kind == "punctuation" and not _SIGNS.fullmatch(token.text):
        return
    text = token.text
    if token.kind == "literal" and _CALL.fullmatch(text):
        for part in _CALL_PART.finditer(text):
            is_figure = _FIGURE.fullmatch(part[0])
            yield _part(token, part[0], part.start(), "number" if is_figure else "literal")
    elif token.end - token.start != len(text) or (" " not in text and "-" not in text):
        yield token
    elif " " in text and _WORDS.fullmatch(text):
        for each in _parts(token, " "):
            yield from words_in(each)
    elif _HYPHENATED.fullmatch(text) and all(
        _PLAIN_WORD.fullmatch(each) or _FIGURE.fullmatch(each) for each in text.split("-")
    ):
        yield from _parts(token, "-")
    else:
        yield token


def _parts(token: Token, joint: str) -> Iterator[Token]:
    offset = 0
    for text in token.text.split(joint):
        yield _part(token, text, offset, "number" if _FIGURE.fullmatch(text) else token.kind)
        offset += len(text) + len(joint)


def _part(token: Token, text: str, offset: int, kind: TokenKind) -> Token:
    start = token.start + offset
    return Token(text, start, start + len(text), kind, token.tag, text, text)


def camel_words(text: str) -> list[str]:
    """The words of a name such as "StartDate", which a translation may spell out."""
    return re.findall("[a-z]{3,}", re.sub("(?=[A-Z])", " ", text).lower()) * bool(
        _CAMEL.fullmatch(text)
    )


def is_unnamed(placeholder: str) -> bool:
    """Whether a placeholder takes the next argument."""
    return _UNNAMED.fullmatch(placeholder) is not None


def is_listed(kind: WordKind, key: str) -> bool:
    """Whether the table may have a word. Code and all but the smallest numbers stay as they are."""
    if kind == "number":
        return key in ("0", "1", "2")
    if kind == "literal":
        return key.isalnum() and len(key) < _SHORTEST_CODE
    return kind != "placeholder" and key.split() == [key]


def kind_and_key(token: Token, spec: SourceSpec, vocabulary: Vocabulary) -> tuple[WordKind, str]:
    """What a word is, and what it has in common with its other forms."""
    text = fold(token.text)
    if token.kind == "number" and (figure := _FIGURE.match(text)):
        digits = figure[0].replace(",", "").lstrip("-")
        return "number", (digits.lstrip("0") or "0") if digits.isdigit() else digits
    if token.kind in ("word", "number") and not _PLURAL.search(text):
        forms = spec.stems.forms(token, vocabulary) if spec.stems else ()
        return "word", forms[0].spelling if forms else text.casefold()
    if _PLACEHOLDER.fullmatch(text):
        return "placeholder", text
    if _PLAIN_WORD.fullmatch(text):
        return "name", _PLURAL.sub("", text).casefold()
    return "literal", " ".join(_MARKUP.sub("", text).casefold().split()) or text


def negating(text: str, words: Sequence[Token], spec: SourceSpec) -> set[int]:
    """The numbers of the words of a sentence that are plain negations."""
    found = set()
    for match in spec.negation.finditer(text):
        touched = [
            number
            for number, word in enumerate(words)
            if word.start < match.end() and match.start() < word.end and word.kind == "word"
        ]
        own = [number for number in touched if spec.negation.fullmatch(words[number].text)]
        found.update((own or touched)[:1])
    return found
