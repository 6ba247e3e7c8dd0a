"""Concepts come out as natural Japanese."""

import re

import pytest

from iikae import Translator


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        # は, が and what goes unsaid
        ("The dog barked.", "^犬は"),
        ("A dog barked.", "^犬が"),
        ("Who came?", "^誰が"),
        ("You must save the file.", "^ファイルを保存"),
        ("He sold his car.", "^彼は車を"),
        # Negation
        ("Not all dogs bark.", "^すべての犬が.*わけではありません。$"),
        ("I did not meet anyone.", "誰にも会いませんでした。$"),
        ("Neither the dog nor the cat came.", "^犬も猫も来ませんでした。$"),
        ("He rarely swims.", "めったに泳ぎません。$"),
        ("The server may not start.", "ない(可能性があります|かもしれません)。$"),
        # Instructions
        ("To print the file, press Enter.", "印刷するには、"),
        ("When you click the icon, a dialog appears.", "クリックすると、ダイアログが"),
        ("This dialog allows you to print the file.", "では、?ファイルを印刷できます。$"),
        ("You can also print the file.", "印刷することもできます。$"),
        ("Make sure that the cable is connected.", "接続されていることを"),
        ("Delete the selected file.", "^選択したファイルを"),
        # Counting and comparing
        ("I saw three dogs.", "3匹の犬"),
        ("Wait at least 10 seconds.", "10秒以上"),
        ("He came two years ago.", "2年前に"),
        ("The dog is bigger than the cat.", "猫より大きいです。$"),
        ("The dog is not as big as the cat.", "猫ほど大きくありません。$"),
        # Clauses
        ("I know who came.", "誰が来たか(?!どうか)"),
        ("I know whether he came.", "来たかどうか"),
        ("I want him to come.", "彼に来てほしいです。$"),
        ("Give me the book.", "本をください。$"),
    ],
)
def test_wording(translator, text, pattern):
    assert re.search(pattern, translator.translate(text, to="ja").text)


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("The dog did not come.", "犬は来なかった。"),
        ("He is a teacher.", "彼は先生だ。"),
        ("Read the book.", "本を読みなさい。"),
    ],
)
def test_plain_style(text, written):
    assert Translator(style="plain").translate(text, to="ja").text == written
