"""How a sentence is spelled for the rewriter, and spelled back.

A word looks the same wherever it stands and in either language, so that the model can copy it:
a space comes before it, and its capital is a sign of its own.
"""

from __future__ import annotations

import re

from ontology_data.languages.literals import fold

CAPITAL = "⇧"
# A suggested term follows the source's own: "the ⟪ tile ⟺ タイル ⟫".
TERM_START, TERM_MIDDLE, TERM_END = "⟪", "⟺", "⟫"
DRAFT = "⟹"
CODE_PLACEHOLDERS = tuple(f"⟦{letter}⟧" for letter in "abcdefghijkl")
NUMBER_PLACEHOLDERS = tuple(f"⟦{digit}⟧" for digit in "123456")
SIGNS = (CAPITAL, TERM_START, TERM_MIDDLE, TERM_END, DRAFT)
SYMBOLS = (*SIGNS, *CODE_PLACEHOLDERS, *NUMBER_PLACEHOLDERS)
TAGS = (
    "to-en", "to-ja", "prose", "interface", "everyday", "polite", "plain", "command", "statement"
)  # fmt: skip
PLACEHOLDER = re.compile("⟦.⟧")

_WIDE = "\u3001-\u30ff\u3400-\u9fff\uff61-\uff9f→"
_BESIDE_WIDE = re.compile(rf"(?<=[{_WIDE}]) | (?=[{_WIDE}])")
_WORD_START = re.compile(rf"(?<=[{_WIDE}(\[“])(?=[A-Za-z0-9])|(?<! )(?=⟦)")
_ADDED_SPACE = re.compile(r"(?<=[(\[“]) |(?<=\S[-/]) (?=⟦)|(?<=[$#]) (?=⟦)")
_QUOTED = re.compile(r'"([^"]*)"')
_CAPITALIZED = re.compile(r"(?<!\S)(?:[A-Z](?=[a-z]+(?![A-Za-z]))|A(?= [a-z]))")
_MARKED = re.compile(rf"{CAPITAL} ?(.?)")
_BRACKET_SPACE = re.compile(r" (?=\()|(?<=\)) ")


def spell(text: str, spaced: bool, initial: bool = True) -> str:
    """A text as the model sees it. In a `spaced` language, an `initial` capital is implied.

    >>> spell('Open "Recent Files".', spaced=True)
    'open “ ⇧ recent ⇧ files”.'
    """
    text = _QUOTED.sub(r"“\1”", " ".join(fold(text).split()))
    if not spaced:
        text = _BRACKET_SPACE.sub("", _BESIDE_WIDE.sub("", text))
    text = _CAPITALIZED.sub(lambda m: f"{CAPITAL} {m[0].lower()}", _WORD_START.sub(" ", text))
    return (text.removeprefix(CAPITAL) if spaced and initial else text).strip()


def unspell(text: str, spaced: bool) -> str:
    """The model's spelling as ordinary text, but for an initial capital.

    >>> unspell("⇧ vim の設定( ⟦a⟧)", spaced=False)
    'Vimの設定(⟦a⟧)'
    """
    text = _ADDED_SPACE.sub("", _MARKED.sub(lambda m: m[1].upper(), text))
    text = text.replace("“", '"').replace("”", '"')
    return (text if spaced else _BESIDE_WIDE.sub("", text)).strip()


def suggestion(own: str, suggested: str) -> str:
    """A spelled term of the source, with the term that its translation should use."""
    return f"{TERM_START} {own} {TERM_MIDDLE} {suggested} {TERM_END}"
