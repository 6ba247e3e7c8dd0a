"""The lexical classes, for the look-ups that need one before the grammar runs."""

import functools
from pathlib import Path

from nlcs.syntax.grammar_reader import read_grammar

_LEXICON = Path(__file__).resolve().parent.parent / "lexicon"


@functools.cache
def _classes() -> dict[str, frozenset[str]]:
    return read_grammar([_LEXICON / "classes.lex"], _LEXICON).classes


def lexical_class(name: str) -> frozenset[str]:
    """The words of a class in `lexicon/classes.lex`."""
    return _classes()[name]
