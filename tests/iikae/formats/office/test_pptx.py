"""A presentation keeps everything but its words."""

from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from lxml import etree
from stand_in_engines import awkward_texts, identity, saying, sentences

A = "http://schemas.openxmlformats.org/drawingml/2006/main"
SLIDE = f'<sld xmlns:a="{A}"><a:p><a:pPr/>{{}}<a:endParaRPr/></a:p></sld>'
NUMBER = '<a:fld type="slidenum"><a:t>1</a:t></a:fld>'


def run(text, properties="", language="en-US"):
    return f'<a:r><a:rPr lang="{language}"{properties}/><a:t>{escape(text)}</a:t></a:r>'


@pytest.fixture(scope="module")
def slide(package):
    return lambda content: package('<presentation xmlns="p"/>', slide=SLIDE.format(content))


def test_formats_and_fields_move_with_their_words(through, slide, unpack):
    source = run("Op") + run("en ", ' err="1"') + run("red ", ' b="1"') + NUMBER
    target = NUMBER + run("赤", ' b="1"', "ja-JP") + run("開", "", "ja-JP")
    assert unpack(through(slide(source), "pptx").data)["slide"] == SLIDE.format(target)


@given(sentences, sentences)
def test_an_engine_that_changes_nothing_changes_no_part(through, slide, unpack, plain, bold):
    source = slide(run(plain) + "<a:br/>" + run(bold, ' b="1"'))
    assert unpack(through(source, "pptx", identity, "en").data) == unpack(source)


@given(awkward_texts)
def test_awkward_text_stays_text(through, slide, unpack, text):
    written = unpack(through(slide(run("Open")), "pptx", saying(text)).data)["slide"]
    assert [each.text for each in etree.fromstring(written).iter("{*}t")] == [text]
