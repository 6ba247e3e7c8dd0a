"""Whatever the engine does, code, placeholders and marks come out once, or with a doubt."""

import pytest

from iikae import InputError, Translation
from iikae.formats.translation import number_arguments


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Open %(name)d ${x} {0} {name}", "{name}{0}${x}%(name)d開"),
        ("Open %s file %-5.2f", "%2$-5.2f書%1$s開"),
        ("Open {} file {!r:>4}", "{1!r:>4}書{0}開"),
        ("Open /a/%s.txt file %d%%", "%2$d%%書/a/%1$s.txt開"),
        ("Open %*d file %s", "%*d開%s書"),
    ],
)
def test_placeholders_still_format(through, source, target):
    assert through(source, "text").text == target


def test_a_manual_only_mentions_its_placeholders(through):
    result = through("Open %s file %s", "md")
    assert result.text == "%s書%s開"
    assert result.sentences[0].doubts == ("its unnamed placeholders changed order",)


def test_a_line_gets_numbers_too():
    line = Translation("%s in %d", "%dの%s", alignment=(((0, 2), (3, 5)), ((6, 8), (0, 2))))
    assert number_arguments(line).text == "%2$dの%1$s"


@pytest.mark.parametrize(
    ("engine", "target", "doubt"),
    [
        (lambda s: Translation(s, "開"), "開 `a`", "`a` found no place"),
        (lambda s: Translation(s, s[-1] + "と" + s[-1]), "`a`と", "`a` is needed twice"),
    ],
)
def test_lost_or_doubled_code_is_mended_and_flagged(through, engine, target, doubt):
    result = through("Open `a`", "md", engine)
    assert result.text == target
    assert doubt in result.sentences[0].doubts[0]


@pytest.mark.parametrize(
    ("source", "target"), [("Open **the** file", "**書**開"), ("Open [the](a) `b`", "`b`[開](a)")]
)
def test_a_mark_with_no_word_of_its_own_is_kept_and_flagged(through, source, target):
    result = through(source, "md")
    assert (result.text, result.trusted) == (target, False)


def test_sentences_come_with_their_lines(through):
    result = through("# Open\n\nOpen `a`.\nClose blue.", "md")
    found = [(each.source, each.text, each.trusted) for each in result.sentences]
    assert found == [
        ("Open", "開", True),
        ("Open `a`.", "`a`開。", True),
        ("Close blue.", "blue閉。", False),
    ]
    assert result.lines == (1, 3, 4)


def test_a_sentence_over_the_limit_is_refused_with_its_line(through):
    with pytest.raises(InputError, match="a:3: a sentence has 14999 characters"):
        through("Open.\n\n" + "file " * 3000, "text")


def test_the_engine_reads_a_marked_sentence_whole(translator, tmp_path):
    (tmp_path / "a.md").write_text("Do not open [the **file**](a.txt).\n\n閉じます。\n")
    translator.translate_file(tmp_path / "a.md", "ja", tmp_path / "b.md")
    written = (tmp_path / "b.md").read_text()
    assert written == "[**ファイル**](a.txt)を開かないでください。\n\n閉じます。\n"


def test_each_sentence_of_a_mixed_text_has_its_own_language(translator):
    mixed = "Open the 設定 file. これは残る。"
    assert translator.translate(mixed, "ja").text == "設定ファイルを開いてください。 これは残る。"
    assert translator.translate(mixed, "en").text.startswith("Open the 設定 file. This")
