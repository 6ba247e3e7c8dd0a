"""Markdown keeps all but its prose, and renders as it did."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from iikae import InputError
from iikae.formats import Position, parse_document

render = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("## Open file ##\n", "## 書開 ##\n"),
        ("Open\nfile\n===\n", "書開\n===\n"),
        ("> - Open the\n>   file.\n", "> - 書開。\n"),
        ("> Open.\\\n> Close.", "> 開。\\\n> 閉。"),
        ("Open the _red __file___ now.", "今***書**赤*開。"),
        ("Open **(file)** now.", "今「**書**」開。"),
        ("Open **`a`** now.", "今 **`a`** 開。"),
        ("Open `a` `b`.", "`b` `a`開。"),
        ('Open [the *red* file](<a b> "Red file") now.', '今[書*赤*](<a b> "書赤")開。'),
        ("Open [file].\n\n[file]: /x", "[書][file]開。\n\n[file]: /x"),
        ("Open ![red file](a.png).", "![書赤](a.png)開。"),
        ("Open http://a.b/c_d_ now.", "今 http://a.b/c_d_ 開。"),
        ("Open <http://a.b> now.", "今<http://a.b>開。"),
        ("Open &lt;b&gt; now.", "今&lt;b&gt;開。"),
        ("Open \\*file\\* now.", "今\\*書\\*開。"),
        ("Open <span translate=no>red *file*</span>.", "<span translate=no>red *file*</span>開。"),
        ("|Open|`a\\|b` file|\n|-|-|\n|red|red|", "|開|書`a\\|b`|\n|-|-|\n|赤|赤|"),
        ("- [ ] Open[^1] file.", "- [ ] 書開[^1]。"),
        ("> [!NOTE]\n> Open file.", "> [!NOTE]\n> 書開。"),
        ("# 1.2. Open file 🎉", "# 1.2. 書開 🎉"),
        ("[Open](a) | [Close](b)", "[開](a) | [閉](b)"),
        ("> <p>Open\n> file</p>", "> <p>書開</p>"),
    ],
)
def test_translates_the_prose(through, source, target):
    assert through(source, "md").text == target


@pytest.mark.parametrize(
    "source",
    [
        "---\nslug: Open file\n---\n",
        "+++\nlayout = 'Open'\n+++\n",
        "```\nOpen file.\n```\n\n    Open file.\n",
        "<!-- Open file. -->\n",
        '<div translate="no">\n\nOpen *file*.\n\n</div>\n',
        "$$\nopen + file\n$$\n",
    ],
)
def test_keeps_what_is_not_prose(through, source):
    assert through(source, "md").text == source


def test_a_segment_knows_where_its_words_stand():
    (segment,) = parse_document("\n> Open the [red](a)\n> `x` file.", "md").segments
    assert segment.text == "Open the red `x` file."
    places = [segment.place(segment.text.index(word)) for word in ("Open", "red", "file")]
    assert places == [Position(2, 3), Position(2, 13), Position(3, 7)]


def test_refuses_deep_nesting():
    with pytest.raises(InputError, match=r"a\.md:1: markup nests deeper than the limit of 100"):
        parse_document(">" * 5000 + " Open", "md", "a.md")


@pytest.mark.parametrize("source", ["[" * 5000, "*a* " * 2001], ids=["brackets", "emphasis"])
def test_refuses_a_crowded_paragraph(source):
    with pytest.raises(InputError, match="a:1: the limit for a paragraph is 2000"):
        parse_document(source, "md", "a")


WORD = st.sampled_from(["open", "file", "the", "red", "(now)", "`a*`", "%s", "&lt;i&gt;", "\\*"])
PHRASE = st.recursive(
    WORD,
    lambda inner: st.builds(
        str.format,
        st.sampled_from(["{}", "*{}*", "__{}__", "~~{}~~", "[{}](/a)", "<b>{}</b>"]),
        st.lists(inner, min_size=1, max_size=3).map(" ".join),
    ),
    max_leaves=8,
)


@given(st.lists(PHRASE, min_size=1, max_size=4))
def test_the_output_renders_the_same_elements(through, phrases):
    source = f"Open {' '.join(phrases)} now."
    tags = [
        sorted(re.findall(r"<[^>]+>|%s|a\*", render(each)))
        for each in (source, through(source, "md").text)
    ]
    assert tags[0] == tags[1]
