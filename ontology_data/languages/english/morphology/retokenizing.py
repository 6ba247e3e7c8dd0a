"""Corrections to English tokens that depend on their neighbours."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence

from nlcs.syntax.tokens import Token
from ontology_data.languages.english.morphology.word_list import is_word

# Nouns that a letter or a Roman numeral may follow: Appendix A, Chapter I.
NUMBERED = (
    "Chapter", "Part", "Section", "Appendix", "Annex", "Volume", "Book", "Act", "Article", "Title",
    "Table", "Figure", "Phase", "Stage", "Step", "Level", "Class", "Type", "War",
)  # fmt: skip
KEY_VERB = re.compile(r"(?i)press(?:es|ed|ing)?|hold(?:s|ing)?|hit(?:s|ting)?|typ(?:es?|ing)|down")
_TWO_WORD_KEY = re.compile(r"Page (?:Up|Down)|Print Screen|(?:Up|Down|Left|Right) Arrow")
_LOCK_KEY = re.compile(r"(?:Caps|Num|Scroll) Lock")
# Neither the article "a" nor the pronoun "I" stands before these.
_AFTER_A_LETTER = re.compile(r"[.,;:?!)]?|to|is|are|into|twice|keys?")
_CONSTANT = re.compile(r"None|True|False|Null|Nil|Nothing")
_BEFORE_A_CONSTANT = re.compile(
    r"(?i)return(?:s|ed|ing)?|yields?|pass(?:es|ed|ing)?|is|be|not|to|or|and|if|of|as|becomes?"
)
_FUNCTION_WORD = re.compile(
    "(?:an?|the|and|or|nor|but|if|of|to|in|on|at|by|for|from|with|into|onto|as|is|are|be|do|not?"
    "|n't|'s|ca|wo|you|your|it|its|this|that|these|those|any|all|when|while|before|after|until"
    "|unless|without|during|than|can|cannot|may|must|shall|should|will|we|our|they|their|them|here)"
)
# Abbreviations that are spelled like a word.
_ABBREVIATIONS = frozenset(
    (
        "US",
        "ID",
        "OS",
        "AC",
        "DC",
        "PC",
        "TV",
        "OK",
        "RAM",
        "ROM",
        "LED",
        "LAN",
        "SIM",
        "PIN",
        "GNU",
    )
)
_SQL = re.compile(
    r"(?:CREATE|ALTER|DROP|TRUNCATE) (?:OR REPLACE |UNIQUE )?(?:TABLE|INDEX|VIEW|DATABASE|SCHEMA)"
    r"|INSERT INTO|DELETE FROM|SELECT .*FROM|(?:GROUP|ORDER) BY$|.*(?:JOIN|NULL|IF EXISTS)$"
)


def retokenized(tokens: list[Token]) -> list[Token]:
    """Tokens with capitals undone where they only shout, and keys and constants as literals."""
    tokens = list(_with_keys(_unshouted(tokens)))
    texts = ["", *(token.text for token in tokens), ""]
    return [
        token._replace(kind="literal") if _is_literal(texts, position) else token
        for position, token in enumerate(tokens, 1)
    ]


def _unshouted(tokens: list[Token]) -> list[Token]:
    """A sentence in capitals throughout as an ordinary one. Abbreviations and SQL stay."""
    words = [token.text for token in tokens if token.kind == "word"]
    if len(words) < 2 or not all(map(str.isupper, words)):
        return tokens
    is_prose = tokens[-1].text in (".", "!", "?")
    common = {word for word in words if _is_common(word)}
    if not is_prose and (_SQL.match(" ".join(words)) or tokens[-1].text == ";"):
        text = "".join(" " * (a.end < b.start) + b.text for a, b in itertools.pairwise(tokens))
        return [Token(tokens[0].text + text, tokens[0].start, tokens[-1].end, "literal")]
    if 2 * sum(word in common for word in words) <= len(words):
        return tokens
    plain = []
    for position, token in enumerate(tokens):
        if token.kind == "word" and token.text in common:
            is_first = not position or tokens[position - 1].text == ":"
            token = token._replace(text=token.text.capitalize() if is_first else token.text.lower())
        plain.append(token)
    return plain


def _is_common(word: str) -> bool:
    lower = word.lower()
    if word in _ABBREVIATIONS:
        return False
    return bool(_FUNCTION_WORD.fullmatch(lower)) or (
        len(word) > 1 and all(map(is_word, lower.split("-")))
    )


def _with_keys(tokens: Sequence[Token]) -> Iterator[Token]:
    """The tokens, with the two words of a key's name as one: Page Down, Ctrl+Page Down."""
    position = 0
    while position < len(tokens):
        pair = tokens[position : position + 2]
        name = " ".join(token.text for token in pair)
        around = [each.text for each in tokens[max(position - 2, 0) : position + 3]]
        is_pressed = "+" in name or any(
            e in ("key", "keys") or KEY_VERB.fullmatch(e) for e in around
        )
        last = name.rpartition("+")[2]
        if _LOCK_KEY.fullmatch(last) or (is_pressed and _TWO_WORD_KEY.fullmatch(last)):
            yield Token(name, pair[0].start, pair[1].end, "literal")
            position += 2
        else:
            yield pair[0]
            position += 1


def _is_literal(texts: Sequence[str], position: int) -> bool:
    """Whether a word is a letter, a Roman numeral or a constant of a programming language."""
    before, text, after = texts[position - 1 : position + 2]
    if text in ("a", "A"):
        is_paired = after in ("and", "or", "then") and bool(before)
        is_alone = _AFTER_A_LETTER.fullmatch(after) and not after.startswith("key")
        return bool(is_alone or is_paired or before == "the")
    if text in ("I", "i"):
        is_regnal = position > 2 and before.istitle() and after in (".", "'s", "")
        is_key = bool(
            _AFTER_A_LETTER.fullmatch(after) and (KEY_VERB.fullmatch(before) or before == "the")
        )
        return before in NUMBERED or is_regnal or is_key
    is_title = after.istitle() and not _CONSTANT.fullmatch(after)
    return bool(_CONSTANT.fullmatch(text) and _BEFORE_A_CONSTANT.fullmatch(before) and not is_title)
