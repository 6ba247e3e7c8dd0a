"""The words of manuals, notices and messages get their technical sense, and only there."""

import pytest

from iikae import Translator

# A sentence, and what its translation must hold.
INTO_JAPANESE = [
    ("Draw a line between the two shapes.", "線を"),
    ("You can see the result in the preview.", "確認"),
    ("Enter the amount of space.", "間隔を"),
    ("Install the latest driver.", "最新"),
    ("The macro does not work.", "動きません"),
    ("This rule takes precedence over the filter.", "より優先され"),
    ("Feed the envelope into the printer.", "給紙"),
    ("The balancer distributes traffic across the servers.", "に分散"),
    ("Do not drop the unit.", "本体を"),
    ("Use the strap supplied with the camera.", "に付属"),
    ("Lower the lid and increase the pressure.", "を上げ"),
    ("Select the unit of time.", "単位"),
    ("Allow the motor to cool down.", "冷えるまで"),
    ("Please find attached the report.", "添付します"),
    ("Failure to tighten the screws may result in an accident.", "ない場合"),
]
INTO_ENGLISH = [
    ("アドレスは4つの数からなります。", "consists of"),
    ("合計を計算し直してください。", "Recalculate"),
    ("このルーターは新しい規格に対応しています。", "supports"),
    ("各行を削除してください。", "each line"),
    ("故障の原因となります。", "may cause"),
    ("説明書をよくお読みください。", "carefully"),
    ("サーバーとの通信に失敗しました。", "server failed"),
    ("メモリが不足しています。", "insufficient"),
    ("本製品を分解しないでください。", "this product"),
]
# The everyday sense of a word that also has a technical one.
EVERYDAY = [
    ("We watched the game.", "見"),
    ("My answer is right.", "正し"),
    ("She filled the bucket.", "バケツ"),
    ("He likes his job.", "仕事"),
]


@pytest.fixture(scope="module")
def technical() -> Translator:
    return Translator(engine="rules", domain="computing")


@pytest.mark.parametrize(("sentence", "words"), INTO_JAPANESE)
def test_into_japanese(technical: Translator, sentence: str, words: str) -> None:
    assert words in technical.translate(sentence, "ja").text


@pytest.mark.parametrize(("sentence", "words"), INTO_ENGLISH)
def test_into_english(technical: Translator, sentence: str, words: str) -> None:
    assert words in technical.translate(sentence, "en").text


@pytest.mark.parametrize(("sentence", "words"), EVERYDAY)
def test_everyday_text_keeps_its_senses(translator: Translator, sentence: str, words: str) -> None:
    assert words in translator.translate(sentence, "ja").text
