"""What holds for every format of manuals and subtitles, whatever the translator returns."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from iikae import InputError, Translation
from iikae.formats import parse_document
from iikae.formats.placeholders import IN_PROSE

CUE = "00:00:01.000 --> 00:00:02.000\n"
MARKDOWN = [
    "@", "# @", "@\n===", "- @\n  - @", "> @", "|@|@|\n|-|-|\n|@|@|", ":::tip[@]\n@\n:::",
    "> [!note] @\n> @", "[^a]: @", '<img alt="@" />', "```\nopen\n```", "[@](a)", "1. **@**",
]  # fmt: skip
# The start of a file, and its blocks. Each @ is a sentence.
PARTS = {
    "text": ("", ["@", "- @", "$ open"]),
    "html": ("", ["<p>@</p>", "<li><b>@</b></li>", "<p title='@'></p>", "<pre>open</pre>"]),
    "md": ("---\ntitle: @\n---\n", [*MARKDOWN, '!!! note "@"\n    @', '=== "@"\n\n    @']),
    "mdx": ("import A from 'a'\n\n", [*MARKDOWN, '<A label="@">\n\n@\n\n</A>', "<B>@</B>"]),
    "rst": ("", [
        "@\n==========", "@", "- @", ".. note:: @", "@\n   @", ":a: @", "| @", "**@**",
        "`@ <a.html>`__", ".. code::\n\n   open", ".. [1] @", ".. csv-table::\n\n   @, @",
        "+------+\n| @ |\n+------+", "====== ====\n@   @\n====== ====",
    ]),
    "adoc": ("= @\n\n", [
        "== @", "@", "* @", "NOTE: @", "@:: @", ".@\n====\n@\n====", "|===\n|@ |@\n|===", "*@*",
        "link:a[@]", "image::a[@]", "----\nopen\n----",
    ]),
    "srt": ("", [f"1\n{CUE}@", f"2\n{CUE}<i>@</i>"]),
    "vtt": ("WEBVTT\n\n", [f"{CUE}@", f"a\n{CUE}<v A>@", "NOTE open"]),
}  # fmt: skip
SIGNS = [*"\"'<>{}:=*_`|[]\\&#!-+^~$,;", "::", "==", "<b>", "{a}", "&lt;", "](a)", "-->", " ", "a"]
each_format = pytest.mark.parametrize("format", PARTS)


def documents(format):
    start, blocks = PARTS[format]
    drawn = st.lists(st.sampled_from(blocks), min_size=1, max_size=5)
    return drawn.map(lambda own: (start + "\n\n".join(own)).replace("@", "Open") + "\n")


@each_format
@given(data=st.data())
@settings(max_examples=25)
def test_a_translator_that_changes_nothing_changes_nothing(through, format, data):
    source = data.draw(documents(format))
    assert through(source, format, lambda text: Translation(text, text)).text == source


@pytest.mark.parametrize("format", [each for each in PARTS if each not in ("text", "srt", "vtt")])
@given(data=st.data(), signs=st.lists(st.sampled_from(SIGNS), min_size=2, max_size=8))
@settings(max_examples=60)
def test_awkward_text_stays_text(through, format, data, signs):
    source, half = data.draw(documents(format)), len(signs) // 2
    awkward = " ".join(f"{''.join(signs[:half])}開{''.join(signs[half:])}".split())
    assume("開" in IN_PROSE.sub("", awkward))  # or it would be read back as a placeholder
    target = through(source, format, lambda text: Translation(text, awkward)).text
    old, new = (parse_document(each, format).segments for each in (source, target))
    assert [each.text for each in new] == [awkward] * len(old)
    assert [len(each.marks) for each in new] == [len(each.marks) for each in old]


@pytest.mark.parametrize("format", ["srt", "vtt"])
@given(data=st.data(), signs=st.lists(st.sampled_from(SIGNS), max_size=8))
@settings(max_examples=40)
def test_awkward_text_makes_no_cue_and_no_tag(through, format, data, signs):
    source = data.draw(documents(format))
    target = through(source, format, lambda text: Translation(text, "開" + "".join(signs))).text
    pieces = ("-->", "<b>", "<i>", "\n\n", "{\\")
    assert list(map(target.count, pieces)) == list(map(source.count, pieces))


@each_format
@given(data=st.data())
@settings(max_examples=60)
def test_any_scraps_are_read_or_refused_with_a_cause(through, format, data):
    start, blocks = PARTS[format]
    scraps = [*(line for block in blocks for line in block.split("\n")), *SIGNS, *"\n\n\n\t@", "  "]
    drawn = data.draw(
        st.lists(st.sampled_from(scraps).flatmap(lambda s: st.sampled_from([s, s + "\n"])))
    )
    source = (start + "".join(drawn)).replace("@", "Open file")
    try:
        assert parse_document(source, format).render({}, "ja") == source
        through(source, format)
    except InputError as error:
        assert "malformed" in str(error)
