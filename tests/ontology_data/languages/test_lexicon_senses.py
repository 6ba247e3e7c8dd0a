"""Frames, fillers and fixed arguments choose among the senses of a word."""

import pytest

from iikae import Translator

# A sentence, and the concept that it must hold.
GENERAL = [
    ("We took a taxi.", "*ride"),
    ("We took the children to the zoo.", "*take-person"),
    ("I took two pills.", "*take-medicine-dose"),
    ("She took a long trip.", "*take-activity"),
    ("She plays the flute.", "*play-instrument"),
    ("She plays rugby.", "*play"),
    ("He wears a helmet.", "*wear-hat"),
    ("He wears old boots.", "*wear-on-legs"),
    ("He wears a sweater.", "*wear"),
    ("I broke my arm.", "*snap-off"),
    ("I broke the vase.", "*smash"),
    ("I broke the printer.", "*break"),
    ("They broke the law.", "*violate"),
    ("We missed the ferry.", "*miss-vehicle"),
    ("The franc fell.", "*value-falls"),
    ("We bought dollars and marks.", "*mark-currency"),
    ("The apple fell.", "*fall"),
    ("The bank cut the fee.", "*cut-amount"),
    ("The cook cut the bread.", "*cut"),
    ("She stood up.", "*stand-up"),
    ("We count on our neighbors.", "*rely"),
    ("The soup looks hot.", "*look-seem"),
    ("I like hot soup.", "*hot-touch"),
    ("I like hot days.", "*hot"),
    ("I am looking for my glasses.", "*look-for"),
    ("The coat looks good.", "*look-seem"),
    ("The coat looks good on her.", "*look-good"),
    ("She is short of cash.", "*short-of"),
    ("She did her best.", "*do-ones-best"),
    ("I gave my aunt a call.", "*call-phone"),
    ("We found the shop by chance.", "*by-chance"),
    ("Is the nurse on duty?", "*be-on-duty"),
    ("弟はギターをひいた。", "*play-instrument"),
    ("弟はくじを引いた。", "*draw-lots"),
    ("弟はロープを引いた。", "*pull"),
    ("姉は眼鏡をかけた。", "*put-on-glasses"),
    ("姉は窓に鍵をかけた。", "*lock"),
    ("姉は怖い夢を見た。", "*dream-a-dream"),
    ("姉は錠剤を飲んだ。", "*take-medicine-dose"),
    ("姉は牛乳を飲んだ。", "*drink"),
    ("島が見える。", "*be-visible"),
    ("兄は頭がいい。", "*smart"),
]
COMPUTING = [
    ("Replace the fuse.", "*replace-part"),
    ("Replace the string.", "*replace"),
    ("Raise the cover.", "*raise"),
    ("Raise an exception.", "*raise-exception"),
    ("Do not drop the camera.", "*drop"),
    ("Remove the lid.", "*detach"),
    ("The network is down.", "*system-down"),
    ("The value meets the condition.", "*satisfy-condition"),
    ("警告が出ました。", "*appear"),
    ("ヒューズが切れました。", "*bulb-burns-out"),
]
# A sentence, and the word that its translation must hold.
WRITTEN = [
    ("I will wait for the guests.", "ja", "を待"),
    ("Boil the potatoes.", "ja", "ゆで"),
    ("Boil the water.", "ja", "沸か"),
    ("Create a virtual disk.", "ja", "仮想ディスク"),
    ("Print the entire document.", "ja", "全体を"),
    ("彼女は最善を尽くした。", "en", "her best"),
    ("私たちは最善を尽くした。", "en", "our best"),
    ("私は驚かなかった。", "en", "was not surprised"),
]


@pytest.mark.parametrize(
    ("domain", "sentence", "concept"),
    [("general", *row) for row in GENERAL] + [("computing", *row) for row in COMPUTING],
)
def test_the_sense_that_is_read(domain: str, sentence: str, concept: str) -> None:
    meaning = Translator(domain=domain).analyze(sentence)
    assert concept in [each.concept_name for each in meaning.walk()]


@pytest.mark.parametrize(("sentence", "to", "words"), WRITTEN)
def test_the_word_that_is_written(
    translator: Translator, sentence: str, to: str, words: str
) -> None:
    assert words in translator.translate(sentence, to).text
