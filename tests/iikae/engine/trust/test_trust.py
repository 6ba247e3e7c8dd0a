"""Plain sentences are trusted, shaky ones name a doubt, and the user's own words settle it."""

import re

import pytest

from iikae import Translator
from iikae.review.asking.phrasebook import phrasebook

RISKS = re.compile(r'(unsure of the sense of|unsure how|unsure of the structure|".*" may not) .*: ')
SHAKY = "The printer drinks the window."


@pytest.mark.parametrize(
    ("source", "to"),
    [
        ("Install the operating system.", "ja"),
        ("Do not unplug the cable.", "ja"),
        ("Back up the database before you upgrade the server.", "ja"),
        ("Press the power button.", "ja"),
        ("設定を変更した場合は、アプリを再起動してください。", "en"),
        ("ファイルを保存してください。", "en"),
    ],
)
def test_a_plain_sentence_is_trusted(translator, source, to):
    assert translator.translate(source, to).doubts == ()


@pytest.mark.parametrize(
    ("source", "to"),
    [
        ("The bank ran a light check on the spring.", "ja"),
        ("The board eats the power of the table.", "ja"),
        ("彼は机の風を月に引いた。", "en"),
    ],
)
def test_a_shaky_sentence_is_not(translator, source, to):
    assert not translator.translate(source, to).trusted


def test_a_risk_is_one_doubt_that_quotes_the_source(translator):
    source = "The printer drinks the window."
    result = translator.translate(source, "ja")
    (doubt,) = result.doubts
    assert RISKS.match(doubt)
    assert all(each in source for each in re.findall('"(.*?)"', doubt))
    for code in ("en", "ja"):
        assert any(re.fullmatch(each, doubt) for each in phrasebook(code).sections["doubts"])


@pytest.mark.parametrize(
    ("source", "to", "term"),
    [("Fold the horse.", "ja", "支持台"), ("馬に電源を接続してください。", "en", "trestle")],
)
def test_one_glossary_line_makes_a_sentence_trusted(translator, tmp_path, source, to, term):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("en,ja\nhorse,支持台\ntrestle,馬\n", encoding="utf-8")
    assert not translator.translate(source, to).trusted
    result = Translator(glossary=glossary).translate(source, to)
    assert term in result.text and result.doubts == ()


def test_repeating_a_sentence_in_a_document_does_not_make_it_trusted(translator):
    results = translator.translate_all(["The printer drinks the window."] * 3, "ja", connected=True)
    assert [each.trusted for each in results] == [False] * 3


def test_an_operator_never_turns_into_a_word_unnoticed(translator):
    result = translator.translate('Type "a" & "b" in the cell.', "ja")
    assert "&" in result.text or '"&" was lost' in result.doubts


@pytest.mark.parametrize("engine", ["rules", "rewriter"])
def test_a_term_vouches_for_itself_alone(tmp_path, engine):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("en,ja\nprinter,プリンター\nwindow,ウィンドウ\n", encoding="utf-8")
    result = Translator(glossary=glossary, engine=engine).translate(SHAKY, "ja")
    assert not result.trusted and "drinks" in result.doubts[0]


@pytest.mark.parametrize("engine", ["rules", "rewriter"])
def test_trust_begins_at_the_least_confidence(engine):
    plain, shaky = Translator(engine=engine).translate_all(["Save the file.", SHAKY], "ja")
    assert 0 <= shaky.confidence < plain.confidence == plain.record()["confidence"] <= 1
    for least, trusted in ((shaky.confidence, True), (shaky.confidence + 0.01, False)):
        translator = Translator(engine=engine, min_confidence=least)
        assert translator.translate(SHAKY, "ja").trusted == trusted


def test_a_text_has_the_confidence_of_its_weakest_sentence(translator):
    result = translator.translate(f"Save the file. {SHAKY}", "ja")
    assert result.confidence == result.sentences[1].confidence < result.sentences[0].confidence


def test_no_confidence_makes_up_for_an_unknown_word():
    assert not Translator(min_confidence=0).translate("Open the frobnitz.", "ja").trusted
