"""Only the strings of Android's resources change."""

import re
from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from lxml import etree
from stand_in_engines import awkward_texts, identity, saying, sentences, shouting

FILE = "<resources xmlns:xliff='urn:oasis:names:tc:xliff:document:1.2'>{}</resources>"
STRING = FILE.format("<!-- Open --><string\n name='a'>{}</string>")
PLURALS = FILE.format('<plurals name="a">{}\n</plurals>')
ITEM = '\n  <item quantity="{}">{}</item>'


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Open <b>red</b>\n  file", "書<b>赤</b>開"),
        ('Open <xliff:g id="n">%1$s file</xliff:g>', '<xliff:g id="n">%1$s file</xliff:g>開'),
        ("Open %s file %d percent", "%%%2$d書%1$s開"),
        ("Open percent", "%開"),
        ("\"Open 'red' \"", "\\'赤\\'開\\u0020"),
        ("Open\\nClose \\u0066ile", "開\\n書閉"),
        ("<![CDATA[Open <i>red</i>]]>", "<![CDATA[<i>赤</i>開]]>"),
        ("Open &lt;i>red&lt;/i>", "&lt;i&gt;赤&lt;/i&gt;開"),
        ("@string/open", "@string/open"),
    ],
)
def test_escapes_tags_and_placeholders(through, source, target):
    assert through(STRING.format(source), "android").text == STRING.format(target)


def test_arrays_change_and_other_resources_stay(through):
    kept = '<string name="a" translatable="false">Open</string><color name="b">red</color>'
    source = FILE.format(kept + "<string-array><item>Close</item></string-array>")
    assert through(source, "android").text == source.replace("Close", "閉")


def test_plurals_have_the_categories_of_the_target(through):
    one, other = ITEM.format("one", "Open"), ITEM.format("other", "Open %d")
    result = through(PLURALS.format(one + other), "android")
    assert result.text == PLURALS.format(ITEM.format("other", "%d開"))
    assert len(result.sentences) == 1
    wanted = ITEM.format("one", "OPEN %d") + ITEM.format("other", "OPEN %d")
    assert through(PLURALS.format(other), "android", shouting, "en").text == PLURALS.format(wanted)


def test_the_declaration_follows_the_encoding(through):
    source = '<?xml version="1.0" encoding="Shift_JIS"?>' + STRING.format("Open")
    assert through(source, "android").text.startswith('<?xml version="1.0" encoding="utf-8"?>')


@given(sentences, sentences)
def test_an_engine_that_changes_nothing_changes_no_byte(through, plain, bold):
    source = STRING.format(f"{escape(plain)} <b>{escape(bold)}</b>".replace("'", "\\'"))
    assert through(source, "android", identity, "en").text == source


@given(awkward_texts)
def test_awkward_text_stays_text(through, text):
    for source in ("Open", "<![CDATA[Open]]>"):
        written = through(STRING.format(source), "android", saying(text)).text
        string = etree.fromstring(written).find("string")
        assert not len(string) and re.fullmatch(r"""(?![@?])(?:[^\\"']|\\.)+""", string.text)
        assert re.sub(r"\\u0020|\\(.)", lambda each: each[1] or " ", string.text) == text
