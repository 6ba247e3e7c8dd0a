import re

import pytest

from iikae import Translator


@pytest.fixture(scope="module")
def translators():
    return {domain: Translator(domain=domain) for domain in ("general", "computing")}


@pytest.mark.parametrize(
    ("domain", "source", "pattern"),
    [
        ("computing", "ボタンをクリックします。", r"Click the button\."),
        ("computing", "現在のページを表示します。", r"(Displays|Shows) the current page\."),
        ("computing", "ログを見るには、ウィンドウを表示します。", r".*\b(display|show) .*"),
        ("computing", "新しいファイルを作成できます。", r"You can create a new file\."),
        ("computing", "すべてのファイルを閉じてください。", r"Close all files\."),
        ("computing", "ファイルを保存しました。", r"The file (was|has been) saved\."),
        ("computing", "削除してください。", r"(Delete|Remove) it\."),
        ("computing", "ツール → 設定 を選びます。", r"(Choose|Select) .*"),
        ("general", "机の上に本があります。", r"There is a book on the desk\."),
        ("general", "彼女は忙しいと言った。", r"She said (that )?she (is|was) busy\."),
        ("general", "私には兄がいます。", r"I have an? (older )?brother\."),
        ("general", "彼は医者です。", r"He is a doctor\."),
        ("general", "彼らは医者です。", r"They are doctors\."),
        ("general", "彼女は手を洗った。", r"She washed her hands\."),
        ("general", "母は歌った。", r"My mother sang\."),
        ("general", "私は学校に行った。", r"I went to school\."),
        ("general", "水を飲みたい。", r"I want to drink water\."),
        ("general", "泳ぎたいですか。", r"Do you want to swim\?"),
        ("general", "寒い。", r"It is cold\."),
    ],
)
def test_what_english_must_mark(translators, domain, source, pattern):
    assert re.fullmatch(pattern, translators[domain].translate(source, "en").text)


def test_a_guess_that_may_change_the_meaning_is_untrusted(translators):
    guessed = translators["general"].translate("本を買った。", "en")
    assert guessed.text.startswith("I bought")
    assert guessed.doubts == ("guessed :agent of *buy",)
    assert translators["general"].translate("私は本を買った。", "en").trusted


@pytest.mark.parametrize(
    "sentence",
    ["Clicks the button.", "Open the name of a file.", "Delete files.", "Select a cell to delete."],
)
def test_english_comes_back_without_a_guess(translators, sentence):
    translator = translators["computing"]
    result = translator.generate(translator.analyze(sentence), "en")
    assert (result.text, result.degree) == (sentence, 0)
