"""Plain sentences are trusted, shaky ones name a doubt, and the user's own words settle it."""

import re

import pytest

from iikae import Translator
from iikae.review.asking.phrasebook import phrasebook

RISKS = re.compile(r"(unsure of the sense of|unsure how|unsure of the structure|unusual wording) ")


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


def test_a_risk_is_one_doubt_that_quotes_the_text(translator):
    source = "The printer drinks the window."
    result = translator.translate(source, "ja")
    (doubt,) = result.doubts
    assert RISKS.match(doubt)
    assert all(each in source + result.text for each in re.findall('"(.*?)"', doubt))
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
