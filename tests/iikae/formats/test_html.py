"""HTML stays byte for byte, but for its prose."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae import InputError
from iikae.formats import parse_document


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("<P CLASS=a>\n Open the\n file.\n<p>Close.", "<P CLASS=a>\n 書開。\n<p>閉。"),
        (
            "Open <a href='x?a&amp;b'>red <b>file</b></a>.",
            "<a href='x?a&amp;b'><b>書</b>赤</a>開。",
        ),
        ("Open <code>red <b>file</b></code>.", "<code>red <b>file</b></code>開。"),
        ("<img alt=Open id=open title='Red file'>", "<img alt=\"開\" id=open title='書赤'>"),
        ("Open &lt;b&gt; &amp; file", "書&amp;&lt;b&gt;開"),
        ("Open file<br>Close file", "書開<br>書閉"),
        ("<li translate=no>Open<li>Close", "<li translate=no>Open<li>閉"),
        (
            "<p translate=no>Open <i translate=yes>red</i>",
            "<p translate=no>Open <i translate=yes>赤</i>",
        ),
        ('<p translate=no><i translate="">red</i>', '<p translate=no><i translate="">赤</i>'),
        ("Open 2<sup>16</sup> file<sup>1</sup>.", "書<sup>1</sup>2<sup>16</sup>開。"),
        ("Open 3<sup><a href=n>1</a></sup>", "3<sup><a href=n>1</a></sup>開"),
        ("Open H<sub>2</sub>SO<sub>4</sub>", "H<sub>2</sub>SO<sub>4</sub>開"),
        ("Open <del>red</del><ins>file</ins>", "<ins>書</ins><del>赤</del>開"),
        ("<sub>Open file</sub>", "<sub>書開</sub>"),
        ("2-<i>Red file</i>", "2-<i>書赤</i>"),
        ("Open a<i>1</i>b", "a<i>1</i>b開"),
        ("<ruby>Red<rp>(<rt>now<rp>)</ruby> file", "書赤"),
        ("<html><p lang=en-US>Open<p lang=fr>1", '<html lang="ja"><p lang="ja">開<p lang=fr>1'),
        ("<meta name=description content=Red>", '<meta name=description content="赤">'),
        ("<input type=submit value='Open'>", "<input type=submit value='開'>"),
        ("<b>Open <i>red file</b>", "<b>開<i>書赤</b>"),
        ("{% if a %}Open file{% else %}Close{% endif %}", "{% if a %}書開{% else %}閉{% endif %}"),
        (
            '<meta charset="Shift_JIS"><title>Open</title>',
            '<meta charset="utf-8"><title>開</title>',
        ),
    ],
)
def test_translates_the_prose(through, source, target):
    assert through(source, "html").text == target


@pytest.mark.parametrize(
    "source",
    [
        "<script>if (a < b) open('<p>Open</p>')</script><style>p { color: red }</style>",
        "<pre>Open\n  file</pre><textarea>Open <b></textarea><!-- Open -->",
        '<div class="x notranslate"><p title="Open">Open</p></div>',
        "<svg><title>Open</title><text>Open</text></svg>",
    ],
)
def test_keeps_what_is_not_prose(through, source):
    assert through(source, "html").text == source


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("<p>\n<a href='x>Open", "a:2: malformed HTML"),
        ("<p>Open<!-- file", "a:1: malformed HTML"),
        ("<div>" * 2000, "limit of 1000"),
        ("<b>" * 200 + "Open", "limit of 100"),
    ],
)
def test_refuses_with_the_cause(source, cause):
    with pytest.raises(InputError, match=cause):
        parse_document(source, "html", "a")


def test_unclosed_paragraphs_do_not_nest(through):
    assert through("<p><font size=2>Open" * 1200, "html").text == "<p><font size=2>開" * 1200


def test_the_words_of_a_drawing_are_counted(through):
    result = through("<svg>\n<text>Open</text></svg>", "html")
    assert (result.trusted, result.lines) == (False, (2,))


PARTS = ["<p>", "</p>", "<b>", "</b>", "<i>", "</i>", "<code>", "</code>", "<br>", "<!--c-->"]


@given(st.lists(st.sampled_from([*PARTS, "Open ", "file. ", "the ", "\n", "&amp;", "🎉"])))
def test_any_tag_soup_keeps_its_tags(through, parts):
    source = "".join(parts)
    assert parse_document(source, "html").render({}, "ja") == source
    target = through(source, "html").text
    assert [target.count(tag) for tag in PARTS] == [source.count(tag) for tag in PARTS]
