"""A stand-in for the engine, so that these tests pin markup and not wording."""

import re

import pytest

from iikae.engine.sentences import split_sentences
from iikae.formats import parse_document
from iikae.formats.translation import translate_document
from iikae.results import Translation, joined
from ontology_data.languages.spec import language_spec

WORDS = {"open": "開", "file": "書", "red": "赤", "close": "閉", "now": "今", "percent": "%"}


def reversing(sentence):
    """The words backwards and with no spaces. It drops "the", and doubts what it does not know."""
    text, alignment, doubts = "", [], []
    for word in reversed(
        list(re.finditer(r"&?\w+;?|</?\w+>|%(?:\(\w+\))?d|\{\w+\}|[^\s.]", sentence))
    ):
        new = {"the": "", "(": "」", ")": "「", **WORDS}.get(word[0].lower(), word[0])
        doubts += [f"unknown {new}"] if new.isascii() and new.isalpha() else []
        if new and new not in "「」":
            alignment.append((word.span(), (len(text), len(text) + len(new))))
        text += new
    text += "。" * sentence.endswith(".")
    return Translation(sentence, text, doubts=tuple(doubts), alignment=tuple(alignment))


@pytest.fixture(scope="session")
def through():
    """Translate the text of a file, with `reversing` or another engine for single sentences."""

    def translate(text, format, engine=reversing, to="ja", links=None):
        def batch(texts):
            for each in texts:
                spans = split_sentences(each, language_spec("en"))
                yield joined(each, [(span, engine(each[slice(*span)])) for span in spans], "")

        return translate_document(parse_document(text, format, "a", links), to, batch)

    return translate
