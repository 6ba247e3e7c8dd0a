"""English numbers, dates, pronouns and spelling, each by itself."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlcs.syntax.morphology import NUMBER, VALUE, Piece
from ontology_data.languages.english.morphology import dates, numbers, open_words
from ontology_data.languages.english.morphology.inflection import analyses
from ontology_data.languages.english.morphology.spelling import spell
from ontology_data.languages.english.morphology.tokenizer import tokenize
from ontology_data.languages.english.morphology.word_forms import inflect
from ontology_data.languages.numerals import CLOCK, DATE


def longest(read, text, start=0):
    """The features of the longest word that a reader finds at a token."""
    return dict(max(read(tokenize(text), start), key=lambda word: word.last).features)


@pytest.mark.parametrize(
    ("text", "value", "length"),
    [
        ("twenty-three dogs", 23, 1),
        ("twenty three dogs", 23, 2),
        ("a hundred", 100, 2),
        ("two hundred and five", 205, 4),
        ("two hundred and more", 200, 2),
        ("2.5 million", 2_500_000, 2),
        ("one two", 1, 1),
        ("one-way", 0, 0),
    ],
)
def test_cardinal(text, value, length):
    assert numbers.cardinal(text.split()) == (value, length)


@given(st.integers(1, 10**13), st.booleans())
def test_a_written_number_reads_back(value, counting):
    features = {VALUE: str(value), **({"COUNTING": "+"} if counting else {})}
    words = numbers.write(NUMBER, features).split()
    assert numbers.cardinal(words) == (value, len(words))


@given(st.integers(1000, 2099), st.integers(1, 12), st.integers(1, 28))
def test_a_written_date_reads_back(year, month, day):
    features = {"YEAR": str(year), "MONTH": str(month), "DAY": str(day)}
    assert longest(dates.read, dates.write(DATE, features)).items() >= features.items()


@given(st.integers(1, 12), st.integers(0, 59), st.sampled_from(["am", "pm"]))
def test_a_written_time_reads_back(hour, minute, half):
    features = {"HOUR": str(hour), "MINUTE": str(minute), "HALF": half}
    assert longest(dates.read, dates.write(CLOCK, features)).items() >= features.items()


@pytest.mark.parametrize(
    ("text", "features"),
    [
        ("at half past six", {"HOUR": "6", "MINUTE": "30"}),
        ("at three twenty.", {"HOUR": "3", "MINUTE": "20"}),
        ("on 3rd of March", {"MONTH": "3", "DAY": "3"}),
        ("in 1867.", {"YEAR": "1867"}),
    ],
)
def test_spoken_dates_and_times(text, features):
    assert longest(dates.read, text, 1).items() >= features.items()


@pytest.mark.parametrize("text", ["in 2000 files", "with Jan", "at three stations"])
def test_what_only_looks_like_a_time(text):
    assert not list(dates.read(tokenize(text), 1))


@pytest.mark.parametrize(
    ("text", "whole"),
    [
        ('Run "ls -l /tmp" now.', "ls -l /tmp"),
        ("Enter x==1 here.", "x==1"),
        ("Press Ctrl + S now.", "Ctrl + S"),
    ],
)
def test_code_of_several_tokens_is_one_word(text, whole):
    tokens = tokenize(text)
    found = open_words.runs(tokens, [[] for _ in tokens])
    assert {"ROOT": "@string", "STRING": whole} in [word.features for word in found]


@pytest.mark.parametrize(
    ("root", "category", "form", "features", "expected"),
    [
        ("be", "v", "fin", {"SUBJ.PERS": "1"}, "am"),
        ("be", "v", "fin", {"SUBJ.NUM": "pl", "TENSE": "past"}, "were"),
        ("run", "v", "en", {}, "run"),
        ("do one's best", "v", "fin", {"SUBJ.ROOT": "she"}, "does her best"),
        ("save+ing", "n", "", {}, "saving"),
        ("table of contents", "n", "", {"NUM": "pl"}, "tables of contents"),
        ("big", "adj", "graded", {"COMPARE": "most"}, "biggest"),
        ("useful", "adj", "graded", {"COMPARE": "more"}, None),
        ("ever", "adv", "negative", {}, "never"),
        ("we", "pro", "gen", {"ABSOLUTE": "+"}, "ours"),
        ("self", "pro", "", {"SUBJ.ROOT": "he"}, "himself"),
    ],
)
def test_inflect(root, category, form, features, expected):
    assert inflect(root, category, form, features) == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("a/det hour/n and/conj a/det user/n", "An hour and a user"),
        ("will/aux n't/aux you/pro ?/mark", "Won't you?"),
        ("the/det users/n 's/mark files/n", "The users' files"),
        ("x/verbatim grep/n works/v", "grep works"),
        ("click/v x/open-capitals save/v to/prep disk/n x/close-capitals", "Click Save to Disk"),
        ("Tom/n ,/mark my/pro son/n ,/mark ./mark", "Tom, my son."),
    ],
)
def test_spell(words, expected):
    pieces = [Piece(*word.split("/")) for word in words.split()]
    assert "".join(spell(pieces)) == expected


@pytest.mark.parametrize(("form", "lemma"), [("learned", "learn"), ("burned", "burn")])
def test_a_regular_past_is_a_participle_too(form, lemma):
    assert (lemma, "VBN") in analyses(form)
