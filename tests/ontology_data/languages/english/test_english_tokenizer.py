import time
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ontology_data.languages.english.morphology.tokenizer import tokenize

PIECES = [*"aZé1 .,-'’/\\`*%${}()<>_:@ｗ語\ue000\u0301\u00ad\n", "n't", "can", "not", "http://"]
TEXTS = st.one_of(st.text(max_size=40), st.lists(st.sampled_from(PIECES), max_size=30).map("".join))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I don't, can’t and won't.", "I do n't , ca n't and wo n't ."),
        ("It cannot be Ann's.", "It can not be Ann 's ."),
        ("You shouldn't've", "You should n't 've"),
        ("the users' “files”", 'the users \' " files "'),
        ("Type 'save' at six o'clock", "Type ' save ' at six o'clock"),
        ("Right-click the built-in 32-bit driver.", "Right-click the built-in 32-bit driver ."),
        ("Mr. Lee, e.g., i.e. tea etc.", "Mr. Lee , e.g. , i.e. tea etc."),
        ("the U.S. at 9 a.m.", "the U.S. at 9 a.m."),
        ("and/or input/output", "and / or input / output"),
        ("Ｏｐｅｎ　ｉｔ！", "Open it !"),
        ("Wait... no--stop", "Wait ... no -- stop"),
        ("50% of $5, 10px, 3-5", "50 % of $ 5 , 10 px , 3–5"),
        ("Copy the file(s) (all)", "Copy the files ( all )"),
        ("`x`'s value", "`x` 's value"),
        ("`` He did n't -LRB- or Ann 's -RRB- . ''", "\" He did n't ( or Ann 's ) . \""),
        ("Gov. Lee saw third - quarter sales .", "Gov. Lee saw third-quarter sales ."),
        ("Use ``x`` - not y.", "Use ``x`` - not y ."),
        ("  ", ""),
    ],
)
def test_splitting(text: str, expected: str) -> None:
    assert [token.text for token in tokenize(text)] == expected.split()


@pytest.mark.parametrize("number", ["3", "3.5", "1,000", "9:30", "1st", "22nd", "-1", "1/2"])
def test_numbers(number: str) -> None:
    assert tokenize(f"Take {number}.")[1][:4] == (number, 5, 5 + len(number), "number")


@pytest.mark.parametrize("word", ["I", "OK", "PDFs", "café", "e-mail", "e.g."])
def test_words_are_not_taken_for_literals(word: str) -> None:
    assert [token.kind for token in tokenize(word)] == ["word"]


def test_japanese_script_is_a_literal() -> None:
    assert tokenize("Click ファイルを開く now")[1][:4] == ("ファイルを開く", 6, 13, "literal")


@settings(derandomize=True, deadline=None, max_examples=300)
@given(TEXTS)
def test_tokens_are_in_order_and_lose_nothing_visible(text: str) -> None:
    tokens = tokenize(text)
    assert all(token.text and 0 <= token.start < token.end <= len(text) for token in tokens)
    assert all(left.end <= right.start for left, right in pairwise(tokens))
    covered = {i for token in tokens for i in range(token.start, token.end)}
    assert all(i in covered for i, character in enumerate(text) if character.isalnum())


@pytest.mark.parametrize(
    "unit", ["a", "a.", "a-", "a/", "1", "1,", "`", "<a", "a(", "{", "a's", "_"]
)
def test_long_repetitive_text_takes_no_long_time(unit: str) -> None:
    began = time.process_time()
    tokenize(unit * 10_000)
    assert time.process_time() - began < 3
