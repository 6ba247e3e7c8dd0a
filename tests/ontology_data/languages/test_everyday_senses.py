"""Phrasal verbs, idioms and collocations, and the plain readings that they must leave alone."""

import pytest

from iikae import Translator

INTO_JAPANESE = [
    ("She fell out with her neighbor.", "と仲たがい"),
    ("The sailor swam across the bay.", "泳いで渡"),
    ("She was brought up by her aunt.", "育て"),
    ("Who paid for the tickets?", "代金を払"),
    ("My aunt is in her fifties.", "50代"),
    ("His answer makes no sense.", "なしません"),
    ("The singer was killed in an accident.", "死"),
    ("It will be fine on Sunday.", "晴れ"),
    ("My aunt drinks strong tea.", "濃い"),
    ("She is pleased with her bicycle.", "気に入"),
    ("I do not know where she went.", "わかりません"),
    ("What will become of the village?", "どうな"),
]
INTO_ENGLISH = [
    ("姉は医者のふりをした。", "pretended"),
    ("妹は頭が悪くない。", "not stupid"),
    ("私たちは隣のチームに勝った。", "beat"),
    ("トイレを借りてもいいですか。", "use"),
    ("彼は台所の掃除をした。", "cleaned"),
    ("この机は木でできている。", "made of"),
    ("彼女は胃の病気が治った。", "got over"),
    ("誰が来るかわからない。", "know"),
    ("彼女はぎょっとした。", "was taken aback"),
    ("彼女は弟に風邪をうつした。", "gave"),
]
# A sentence, and an idiom's concept that it must not hold.
PLAIN = [
    ("The teacher killed a fly in the war museum.", "*die"),
    ("It is fine.", "*be-fine-weather"),
    ("The goods were transferred to the shop.", "*be-transferred"),
    ("私にできる仕事はない。", "*be-made-of"),
    ("その話を聞いて泣いた。", "*listen-to"),
    ("子供が泣いている。", "*be-in-tears"),
]


@pytest.mark.parametrize(("sentence", "words"), INTO_JAPANESE)
def test_into_japanese(translator: Translator, sentence: str, words: str) -> None:
    assert words in translator.translate(sentence, "ja").text


@pytest.mark.parametrize(("sentence", "words"), INTO_ENGLISH)
def test_into_english(translator: Translator, sentence: str, words: str) -> None:
    assert words in translator.translate(sentence, "en").text


@pytest.mark.parametrize(("sentence", "idiom"), PLAIN)
def test_an_idiom_leaves_the_plain_reading_alone(
    translator: Translator, sentence: str, idiom: str
) -> None:
    assert idiom in translator.ontology
    assert idiom not in [each.concept_name for each in translator.analyze(sentence).walk()]
