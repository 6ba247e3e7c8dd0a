"""A Qt catalog gets its missing translations, and nothing else changes."""

from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from lxml import etree
from stand_in_engines import awkward_texts, identity, saying, sentences, shouting

from iikae import InputError

FILE = '<!DOCTYPE TS>\n<TS language="{}"><context><name>Open</name>{}</context></TS>'
EMPTY = '<message><source>{}</source><translation type="unfinished"/></message>'
PLURAL = '<message numerus="yes"><source>Open %n</source><translation{}</translation></message>'


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Open %1 file %L2", "<translation>%L2書%1開</translation>"),
        ("Cl&amp;ose...", "<translation>閉(&amp;O)...</translation>"),
        ("Open &apos;%1&apos;", "<translation>&apos;%1&apos;開</translation>"),
        (
            "Open blue",
            "<translatorcomment>iikae: unknown blue</translatorcomment>"
            '<translation type="unfinished">blue開</translation>',
        ),
    ],
)
def test_only_a_trusted_translation_is_finished(through, source, target):
    wanted = FILE.format("ja", f"<message><source>{source}</source>{target}</message>")
    assert through(FILE.format("", EMPTY.format(source)), "qt").text == wanted


def test_translated_and_vanished_messages_stay(through):
    source = FILE.format(
        "ja_JP",
        '<message><source>Open</source><translation type="unfinished">既</translation></message>'
        '<message><source>Close</source><translation type="vanished"/></message>',
    )
    assert through(source, "qt").text == source


@pytest.mark.parametrize(("to", "count"), [("ja", 1), ("en", 2)])
def test_a_plural_has_the_forms_of_the_target(through, to, count):
    source = FILE.format("", PLURAL.format(' type="unfinished"><numerusform/><numerusform/>'))
    forms = "<numerusform>OPEN %n</numerusform>" * count
    assert through(source, "qt", shouting, to).text == FILE.format(to, PLURAL.format(f">{forms}"))


def test_a_file_for_another_language_is_refused(through):
    with pytest.raises(InputError, match="for the language 'de_DE'"):
        through(FILE.format("de_DE", EMPTY.format("Open")), "qt")


@given(sentences, awkward_texts)
def test_the_translation_is_just_what_the_engine_gave(through, source, text):
    for engine, wanted in ((identity, source), (saying(text), text.replace("%1", "％1"))):
        written = through(FILE.format("", EMPTY.format(escape(source))), "qt", engine, "en").text
        message = etree.fromstring(written).find(".//message")
        assert (message.findtext("source"), message.findtext("translation")) == (source, wanted)
