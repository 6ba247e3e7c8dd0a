"""A Word document keeps everything but its words, and their formats move with them."""

import re
from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from stand_in_engines import awkward_texts, identity, saying, sentences

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
FORMATS = {
    "b": "<w:b/>",
    "i": "<w:i/>",
    "^": '<w:vertAlign w:val="superscript"/>',
    "c": '<w:rFonts w:ascii="Courier New"/>',
    "l": '<w:lang w:val="en-GB"/>',
}


def run(text, format=""):
    properties = f"<w:rPr>{FORMATS[format]}</w:rPr>" if format else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def other(xml):
    return f"<w:r>{xml}</w:r>"


def field(code, result):
    begin, separate, end = (
        other(f'<w:fldChar w:fldCharType="{kind}"/>') for kind in ("begin", "separate", "end")
    )
    return begin + other(f"<w:instrText>{code}</w:instrText>") + separate + result + end


def story(content, root="document"):
    paragraph = f'<w:p><w:pPr><w:jc w:val="left"/></w:pPr>{content}</w:p>'
    return f'<w:{root} xmlns:w="{W}">{paragraph}</w:{root}>'


def without_language(xml):
    return re.sub(r"<w:lang [^>]*>", "", xml).replace("<w:rPr></w:rPr>", "")


NOTE = other('<w:footnoteReference w:id="2"/>')
START, END = '<w:bookmarkStart w:id="1" w:name="a"/>', '<w:bookmarkEnd w:id="1"/>'
LINK = '<w:hyperlink w:anchor="a">{}</w:hyperlink>'
BOX = other("<w:pict><w:txbxContent><w:p>{}</w:p></w:txbxContent></w:pict>")
PICTURE = other("<w:drawing/>")


@pytest.mark.parametrize(
    ("source", "target"),
    [
        (run("Op") + "<w:proofErr/>" + run("en fi", "l") + run("le."), run("書開。")),
        (
            run("Open ") + run("red", "b") + run(" ") + run("file", "i") + run(".", "b"),
            run("書", "i") + run("赤", "b") + run("開。"),
        ),
        (run("Open ") + run("red file now", "b"), run("今書赤", "b") + run("開")),
        (run("Open ") + LINK.format(run("file", "i")), LINK.format(run("書", "i")) + run("開")),
        (run("Open ") + field("REF a", run("file")), field("REF a", run("file")) + run("開")),
        (
            run("Open ") + field("HYPERLINK a", run("file")),
            field("HYPERLINK a", run("書")) + run("開"),
        ),
        (run("Open ") + START + run("file") + END, START + run("書") + END + run("開")),
        (run("Open") + START + END + run(" file"), run("書開") + START + END),
        (END + run("Open file") + START, END + run("書開") + START),
        (run("Open ") + END + run("file"), run("書開") + END),
        (run("Open file") + NOTE + run(" now."), run("今書") + NOTE + run("開。")),
        (run("Open 10") + run("6", "^"), run("10") + run("6", "^") + run("開")),
        (run("Open now ") + run("file", "c"), run("file", "c") + run("今開")),
        (run("Open file", "c"), run("書開", "c")),
        (run("Open ") + PICTURE + run("."), PICTURE + run("開。")),
        (run("Open") + other("<w:tab/>") + run("Close"), run("開") + other("<w:tab/>") + run("閉")),
        (BOX.format(run("Close")) + run("Open file"), BOX.format(run("閉")) + run("書開")),
    ],
)
def test_a_sentence_over_runs_is_one_sentence(through, package, unpack, source, target):
    written = unpack(through(package(story(source)), "docx").data)["main"]
    assert without_language(written) == story(target)


def test_headers_notes_and_comments_are_translated_and_other_parts_stay(through, package, unpack):
    stories = {kind: story(run("Close"), kind) for kind in ("header", "footnotes", "comments")}
    result = through(package(story(run("Open")), **stories, image="Open"), "docx")
    parts = unpack(result.data)
    assert all("閉" in parts[kind] for kind in stories) and parts["image"] == "Open"
    assert '<w:lang w:eastAsia="ja-JP"/>' in parts["main"]
    assert (result.text, result.lines) == ("開\n閉\n閉\n閉\n", (1, 2, 3, 4))


def test_the_labels_of_a_chart_are_counted_for_review(through, package):
    chart = "<chart><strCache><pt><v>Red</v></pt></strCache></chart>"
    result = through(package(story(run("Open 2") + run("16", "^")), chart=chart), "docx")
    assert result.text == "2^16開\nRed\n"
    assert [each.trusted for each in result.sentences] == [True, False]


runs = st.lists(st.tuples(sentences, st.sampled_from(["", *FORMATS])), min_size=1, max_size=4)


@given(runs)
def test_an_engine_that_changes_nothing_changes_no_part(through, package, unpack, runs):
    source = package(story("".join(run(f"{text} ", format) for text, format in runs)))
    assert unpack(through(source, "docx", identity, "en").data) == unpack(source)


@given(awkward_texts)
def test_awkward_text_stays_text(through, package, unpack, text):
    written = unpack(through(package(story(run("Open", "b"))), "docx", saying(text)).data)["main"]
    assert [each.text for each in etree.fromstring(written).iter("{*}t")] == [text]
