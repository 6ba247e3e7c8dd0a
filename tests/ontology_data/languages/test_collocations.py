"""Senses that only a neighbouring word brings out."""

import pytest


@pytest.mark.parametrize(
    ("sentence", "to", "words"),
    [
        ("The shop ran out of bread.", "ja", "使い果たし"),
        ("The singer is well known in Italy.", "ja", "有名"),
        ("We asked our neighbors to the party.", "ja", "招待"),
        ("Water will revive the flower.", "ja", "生き返らせ"),
        ("Overwrite the existing files.", "ja", "既存の"),
        ("在庫があるかどうか問い合わせてください。", "en", "ask whether"),
        ("ファイルを保存してください。", "en", "the file"),
        ("May I use it tomorrow?", "ja", "てもよい"),
        ("私は先生に同意しない。", "en", "agree with"),
        ("私は母に感謝している。", "en", "grateful to"),
        ("兄は去年学校をやめた。", "en", " quit "),
        ("Call me when you arrive.", "ja", "着いたら"),
        ("Spring came.", "ja", "春が"),
        ("駅に着いたら電話してください。", "en", "When"),
        ("その戦争は去年起きた。", "en", "happened"),
        ("弟は7時に起きた。", "en", "got up"),
        ("残高を教えてください。", "en", "Tell me"),
        ("この庭は日が当たらない。", "en", "does not get sunshine"),
    ],
)
def test_the_word_that_is_written(translator, sentence, to, words):
    assert words in translator.translate(sentence, to).text
