"""Plain text falls into paragraphs and items, however it is wrapped."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae.formats import parse_document


@pytest.mark.parametrize(
    ("source", "texts"),
    [
        ("Open the\nfile.\n\nClose it.", ["Open the file.", "Close it."]),
        ("Open it.\nClose it.", ["Open it.", "Close it."]),
        ("Usage\n=====\nOpen it.", ["Usage", "Open it."]),
        ("apples\npears\nplums", ["apples", "pears", "plums"]),
        ("1. Open the\n   file\n2) Close it\n  - Wait", ["Open the file", "Close it", "Wait"]),
        ("ファイルを開いて\nください。\n・閉じる", ["ファイルを開いてください。", "閉じる"]),
        (
            "Open the file that the other program made in\nTokyo and close it.",
            ["Open the file that the other program made in Tokyo and close it."],
        ),
        ("Usage\n~~~~~\n\nOpen.\n\nNotes\n~~~~~\nWait.", ["Usage", "Open.", "Notes", "Wait."]),
        ("~~~~~\nUsage\n~~~~~\n\n~~~\nls\n~~~\n```\nOpen.", ["Usage", "Open."]),
        ("Run this:\n\n    make all\n\n$ make test", ["Run this:"]),
        ("Ｏｐｅｎ\u00a0the cafe\u0301. ﾌｧｲﾙ", ["Open the café. ファイル"]),
    ],
)
def test_finds_the_segments(source, texts):
    assert [each.text for each in parse_document(source, "text").segments] == texts


def test_keeps_the_layout(through):
    source = "Open\n----\n\n  * Open the\n    file.\n  * Red\tfile\n"
    assert through(source, "text").text == "開\n----\n\n  * 書開。\n  * 赤\t書\n"


def test_a_colour_stays_on_its_words(through):
    assert through("Open \x1b[31mred\x1b[0m file.", "text").text == "書\x1b[31m赤\x1b[0m開。"


def test_sentences_that_are_indented_as_code_are_counted(through):
    result = through("Open:\n\n    Is it red?", "text")
    assert (result.sentences[1].trusted, result.lines[1]) == (False, 3)


@given(st.text(st.sampled_from("aB.:-*> \n\t<>/%{}`1あ🎉\u0301\ue000")))
def test_any_text_renders_back_as_it_was(through, text):
    assert parse_document(text, "text").render({}, "ja") == text
    assert through(text, "text").text.count("\ue000") == text.count("\ue000")
