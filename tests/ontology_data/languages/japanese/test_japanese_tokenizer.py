from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ontology_data.languages.japanese.morphology.tokenizer import tokenize

PIECES = [*"aＺ1１二 　。、.:`%（）…㈱ｶﾞをのつ\ue000\u200b\n", "開く", "ファイル"]
TEXTS = st.one_of(st.text(max_size=40), st.lists(st.sampled_from(PIECES), max_size=30).map("".join))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ﾃﾞｰﾀを保存する。", "データ|を|保存|する|。"),
        ("ｃｏｎｆｉｇ．ｙａｍｌを開く", "config.yaml|を|開く"),
        ("LibreOffice Basic で書く", "LibreOffice Basic|で|書く"),
        ("`a` `b`を Python 3 で", "`a`|`b`|を|Python|3|で"),
        ("１，０００円と3.5個", "1,000|円|と|3.5|個"),
        ("９：３０に二十三人", "9:30|に|二十三|人"),
        ("乗算(クロス)のキー-", "乗算|(|クロス|)|の|キー|-"),
        ("「=」、「*」、「~」、「#」を使う", "「|=|」|、|「|*|」|、|「|~|」|、|「|#|」|を|使う"),
        ("1,2,3", "1|,|2|,|3"),
        (" 　", ""),
    ],
)
def test_splitting(text: str, expected: str) -> None:
    assert "|".join(token.text for token in tokenize(text)) == expected


def test_a_word_carries_its_morphology() -> None:
    verb = tokenize("本を読んだ")[2]
    assert (verb.text, verb.lemma, verb.normal, verb.reading) == ("読ん", "読む", "読む", "ヨン")
    assert verb.tag[0] == "動詞"
    assert len(verb.tag) == 6


def test_a_literal_is_a_noun_to_the_particle_after_it() -> None:
    literal, particle, *_ = tokenize("`make all` で作る")
    assert (literal.kind, literal.tag[0]) == ("literal", "名詞")
    assert particle.tag[:2] == ("助詞", "格助詞")


def test_spaces_around_a_number_do_not_change_the_analysis() -> None:
    spaced, plain = tokenize("項目を 1 つ選ぶ"), tokenize("項目を1つ選ぶ")
    assert [token[3:] for token in spaced] == [token[3:] for token in plain]


def test_text_beyond_the_limit_of_sudachi() -> None:
    assert len(tokenize("猫が鳴く。" * 5000)) == 4 * 5000


def test_a_lone_surrogate_is_kept_in_place() -> None:
    assert tokenize("猫\ud800が")[-1].end == 3


def test_threads_agree() -> None:
    texts = [f"{count}個のファイルを削除しました。" for count in range(200)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(tokenize, texts)) == list(map(tokenize, texts))


@settings(derandomize=True, deadline=None, max_examples=300)
@given(TEXTS)
def test_tokens_are_in_order_and_lose_nothing_visible(text: str) -> None:
    tokens = tokenize(text)
    assert all(token.text.strip() and len(token.tag) == 6 for token in tokens)
    assert all(0 <= token.start < token.end <= len(text) for token in tokens)
    assert all(left.end <= right.start for left, right in pairwise(tokens))
    covered = {i for token in tokens for i in range(token.start, token.end)}
    assert all(i in covered for i, character in enumerate(text) if character.isalnum())
