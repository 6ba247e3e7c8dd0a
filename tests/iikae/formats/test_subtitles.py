"""Cues keep their times and styles, and share the sentences that span them."""

import pytest

from iikae import InputError, Translation
from iikae.formats import parse_document


def srt(*texts, pause=0):
    starts = [n * (1 + pause) for n in range(len(texts))]
    return "\n".join(
        f"{n}\n00:00:{start:02},000 --> 00:00:{start + 1:02},000\n{text}\n"
        for n, (start, text) in enumerate(zip(starts, texts, strict=True), 1)
    )


@pytest.mark.parametrize(
    ("source", "target"),
    [
        (["Open the\nfile."], ["書開。"]),
        (["- Open.\n- Red file."], ["- 開。\n- 書赤。"]),
        (["{\\an8}<i>Open <b>red</b> file.</i>"], ["{\\an8}<i>書<b>赤</b>開。</i>"]),
        (["Open the red", "file now.", "Close."], ["今書赤", "開。", "閉。"]),
        (["<i>Close. Open</i>", "<i>the file.</i>"], ["<i>閉。書</i>", "<i>開。</i>"]),
        (["the the", "open"], ["開", "開"]),
        (["Open", "♪", "", "Red"], ["開", "♪", "", "赤"]),
    ],
)
def test_translates_the_cues(through, source, target):
    assert through(srt(*source), "srt").text == srt(*target)


def test_a_sentence_spans_cues_but_no_pause(through):
    result = through(srt("Close.", "Open the", "file. Red."), "srt")
    assert [each.source for each in result.sentences] == ["Close.", "Open the file.", "Red."]
    assert result.lines == (3, 7, 11)
    assert len(parse_document(srt("Open the", "file.", pause=5), "srt").segments) == 2


def test_a_long_line_breaks_between_phrases(through):
    long = "電源を切ってから、ファイルを開いて、カバーを閉じます。"
    text = through(srt("Open."), "srt", lambda source: Translation(source, long)).text
    assert text == srt("電源を切ってから、ファイルを\n開いて、カバーを閉じます。")


def test_webvtt_keeps_all_but_its_cues(through):
    head = "WEBVTT\nLanguage: {}\n\nNOTE Open\n\nSTYLE\n::cue {{ color: red }}\n\nopen\n"
    cue = "00:01.000 --> 00:02.000 align:left\n<v Red>{}\n\nNOTE Close\n"
    source = (head + cue).format("en", "Open <00:01.500><c.a>file</c> &amp; now")
    assert through(source, "vtt").text == (head + cue).format("ja", "今&amp;<c.a>書</c>開")


@pytest.mark.parametrize(
    ("text", "format", "cause"),
    [
        ("Open.", "vtt", "a:1: malformed WebVTT"),
        ("Open.", "srt", "a:1: malformed SRT"),
        (srt("Open.") + "\n2\n00:00:02,000 -> 00:00:03,000\nRed", "srt", "a:6: malformed SRT"),
    ],
)
def test_refuses_with_the_cause(text, format, cause):
    with pytest.raises(InputError, match=cause):
        parse_document(text, format, "a")
