"""Conjugation: every cell that is written is read again as the same cell."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ontology_data.languages.japanese.morphology import numbers
from ontology_data.languages.japanese.morphology.inflection import inflect
from ontology_data.languages.japanese.morphology.predicates import forms, lemmas
from ontology_data.languages.japanese.morphology.tokenizer import tokenize

POLITE, NEGATIVE, PAST = {"STYLE": "polite"}, {"POL": "neg"}, {"TENSE": "past"}


@pytest.mark.parametrize(
    ("word", "form", "features", "written"),
    [
        ("書く", "te", {}, "書いて"),
        ("行く", "fin", PAST, "行った"),
        ("帰る", "fin", POLITE, "帰ります"),
        ("変える", "fin", POLITE, "変えます"),
        ("来る", "fin", NEGATIVE, "来ない"),
        ("ある", "fin", NEGATIVE, "ない"),
        ("属する", "fin", NEGATIVE, "属さない"),
        ("保存する", "fin", POLITE | {"DERIVE": "can"}, "保存できます"),
        ("読む", "fin", {"VOICE": "causative"}, "読ませる"),
        ("知っている", "fin", POLITE | NEGATIVE, "知りません"),
        ("知っている", "te", {"VOICE": "passive"}, "知られて"),
        ("持っている", "stem", {"LINK": "+"}, "持っており"),
        ("いい", "fin", PAST, "よかった"),
        ("だ", "fin", POLITE | NEGATIVE, "ではありません"),
    ],
)
def test_forms(word, form, features, written):
    assert inflect(word, "v", form, features) == written


def test_a_potential_that_looks_like_a_passive_is_not_written():
    assert inflect("割り当てる", "v", "fin", {"DERIVE": "can"}) is None


@settings(derandomize=True, max_examples=80, deadline=None)
@given(
    verb=st.sampled_from(
        ["書く", "泳ぐ", "話す", "待つ", "遊ぶ", "読む", "買う", "食べる", "信じる"]
    ),
    marks=st.lists(st.sampled_from([POLITE, NEGATIVE, PAST])),
    voice=st.sampled_from([{}, {"VOICE": "passive"}, {"VOICE": "causative"}]),
)
def test_what_is_written_is_read(verb, marks, voice):
    features = {name: value for mark in (*marks, voice) for name, value in mark.items()}
    tokens = tokenize(f"彼が{inflect(verb, 'v', 'fin', features)}。")
    readings = [
        {**lemma.features, **cell}
        for lemma in lemmas(tokens[2])
        if verb in lemma.spellings
        for end, form, cell in forms(tokens, 2, lemma)
        if form == "fin" and end == len(tokens) - 1
    ]
    assert features in readings


@settings(derandomize=True)
@given(st.integers(0, 10**14))
def test_a_written_number_has_its_value(number):
    assert numbers.value(numbers.write("@number", {"VALUE": str(number)})) == number


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("登録内容", ["登録", "内容"]),
        ("動き始める", ["動き", "始める"]),
        ("書き込む", ["書き込む"]),
    ],
)
def test_compounds_come_in_parts(text, parts):
    assert [token.text for token in tokenize(text)] == parts
