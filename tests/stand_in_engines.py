"""Engines for one sentence, with which tests pin a file's structure and not its wording."""

import re

from hypothesis import strategies as st

from iikae.results import Translation

_WORD = re.compile(r"\{\w+\}|%(?:[0-9]\$)?[di]|\w+|[^\s\w]")
_SIGNS = [*"\"'<>{}:=#&\\%$@?*[]|,!-~`語", "]]>", "''", ": ", " #", "_x0041_", "yes", "1e3"]

words = st.lists(
    st.sampled_from(["Open", "red", "file", "café", "it's", "R&D"]), min_size=1, max_size=4
)
sentences = words.map(lambda each: "Close " + " ".join(each))
awkward_texts = st.lists(st.sampled_from(_SIGNS), min_size=1, max_size=6).map(
    lambda each: "".join(each).strip()
)


def identity(sentence):
    """It changes nothing."""
    spans = [word.span() for word in _WORD.finditer(sentence)]
    return Translation(sentence, sentence, alignment=tuple((span, span) for span in spans))


def saying(text):
    """An engine that gives one text for every sentence."""
    return lambda sentence: Translation(sentence, text)


def shouting(sentence):
    """Capitals, but for placeholders."""
    same = identity(sentence)
    text = re.sub(r"(?<![%{$\w])[a-zA-Z]+", lambda word: word[0].upper(), sentence)
    return Translation(sentence, text, alignment=same.alignment)
