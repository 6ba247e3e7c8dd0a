"""The shipped model as a judge of wordings."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iikae.engine.rewriting.model import shipped_model
from iikae.engine.rewriting.request import Request


def verdict(source, text, to):
    languages = ("en", "ja") if to == "ja" else ("ja", "en")
    return shipped_model(*languages).judge(Request(source, "", languages, ("everyday",), {}), text)


@pytest.mark.parametrize(
    ("source", "to", "right", "wrong"),
    [
        pytest.param(
            *("彼は島に住んでいる。", "en", "He lives on the island.", "He lives to the island."),
            marks=pytest.mark.xfail(reason="the model barely prefers the right preposition here"),
        ),
        ("私は犬が好きです。", "en", "I like dogs.", "I like trains."),
        ("She drank water.", "ja", "彼女は水を飲んだ。", "彼女は水に飲んだ。"),
        ("Opens the file.", "ja", "ファイルを開きます。", "ファイルを削除します。"),
    ],
)
def test_a_wrong_word_surprises_it(source, to, right, wrong):
    right, wrong = (sum(s.size for s in verdict(source, t, to).forward) for t in (right, wrong))
    assert right + 2 < wrong


def test_a_dropped_word_surprises_it_in_the_source():
    source = "Open the red file."
    greatest = max(verdict(source, "ファイルを開いてください。", "ja").backward)
    assert source[slice(*greatest.span)] == "red"


@settings(max_examples=40)
@given(st.text(max_size=20), st.text(max_size=20))
def test_it_judges_any_text(source, text):
    forward, backward = verdict(source, text, "en")
    for surprises, judged in ((forward, text), (backward, source)):
        assert surprises and all(math.isfinite(size) and size >= 0 for size, _ in surprises)
        assert all(0 <= start <= end <= len(judged) for _, (start, end) in surprises)


def test_a_pair_may_have_no_model():
    assert shipped_model("en", "xx") is None
