"""XLIFF gets its missing targets, each with a state."""

from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from lxml import etree
from stand_in_engines import awkward_texts, identity, saying, sentences

from iikae import InputError
from iikae.formats import parse_document

OLD = (
    '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">'
    "<file><body>{}</body></file></xliff>"
)
NEW = '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0"><file>{}</file></xliff>'


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ('Open <g id="1">red</g> <x id="2"/>', '<x id="2"/><g id="1">赤</g>開'),
        ('Open <bx id="1"/>red<ex id="1"/>', '<bx id="1"/>赤<ex id="1"/>開'),
        ('Open <ph id="1">&lt;file/&gt;</ph>', '<ph id="1">&lt;file/&gt;</ph>開'),
        ('Open <mrk mtype="protected">red</mrk>', '<mrk mtype="protected">red</mrk>開'),
        ("Open &lt;b&gt; %s file %d", "%2$d書%1$s&lt;b&gt;開"),
    ],
)
def test_inline_codes_move_with_their_words(through, source, target):
    written = through(OLD.format(f"<trans-unit><source>{source}</source></trans-unit>"), "xlf").text
    assert f'<source>{source}</source><target state="translated">{target}</target>' in written
    assert 'target-language="ja"' in written


def test_finished_and_protected_units_stay(through):
    units = (
        "<trans-unit><source>Open</source><target>既訳</target><note>Ours</note></trans-unit>"
        '<!-- Open --><group translate="no"><trans-unit><source>Open</source></trans-unit></group>'
    )
    assert f"<body>{units}</body>" in through(OLD.format(units), "xliff").text


def test_doubts_become_states_and_notes(through):
    old = OLD.format("<trans-unit><source>Open blue</source><target/></trans-unit>")
    assert (
        '<target state="needs-review-translation">blue開</target>'
        '<note from="iikae">Needs review: unknown blue</note>'
    ) in through(old, "xliff").text
    new = NEW.format('<unit><segment><source>Open <pc id="1">blue</pc></source></segment></unit>')
    assert (
        '<unit><notes><note category="iikae">Needs review: unknown blue</note></notes>'
        '<segment state="initial" subState="iikae:needs-review">'
        '<source>Open <pc id="1">blue</pc></source><target><pc id="1">blue</pc>開</target>'
    ) in through(new, "xliff").text


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('<!DOCTYPE xliff [\n<!ENTITY a "b">]>' + OLD.format("&a;"), "a:2: .* declares entities"),
        ('<!DOCTYPE xliff SYSTEM "absent.dtd">' + OLD.format("&a;"), "a:1: .*&a;|'a'"),
        (OLD.format("\n<group>"), "a:2: malformed XML"),
        (OLD.format("<group>" * 300 + "</group>" * 300), "depth"),
        ("<html/>", "not XLIFF"),
    ],
)
def test_refuses_with_the_cause(source, cause):
    with pytest.raises(InputError, match=cause):
        parse_document(source, "xliff", "a")


def part(number, text):
    return f'<mrk mtype="seg" mid="{number}">{text}</mrk>'


@pytest.mark.parametrize("done", [part(1, "") + part(2, "既") + part(3, ""), part(2, "既")])
def test_the_rest_of_a_partly_translated_unit_is_filled_in(through, done):
    parts = part(1, "Open.") + part(2, "Red.") + part(3, "Close.")
    unit = (
        f"<trans-unit><source/><seg-source>{parts}</seg-source><target>{done}</target></trans-unit>"
    )
    assert (
        part(1, "開。") + part(2, "既") + part(3, "閉。") in through(OLD.format(unit), "xlf").text
    )


@pytest.mark.parametrize(
    ("state", "target"), [("", "開"), (' state="initial"', "開"), (' state="final"', "Open")]
)
def test_an_initial_copy_is_translated(through, state, target):
    copy = '<source>Open</source><target xml:lang="en">Open</target>'
    unit = f"<unit><segment{state}>{copy}</segment></unit>"
    language = "en" if target == "Open" else "ja"
    assert f'<target xml:lang="{language}">{target}<' in through(NEW.format(unit), "xlf").text


@pytest.mark.parametrize(
    ("limit", "trusted"),
    [('maxwidth="2"', True), ('maxwidth="1" size-unit="char"', False), ('maxbytes="5"', False)],
)
def test_a_text_over_the_limit_is_flagged(through, limit, trusted):
    unit = f"<group {limit}><trans-unit><source>Open file</source></trans-unit></group>"
    result = through(OLD.format(unit), "xlf")
    assert result.trusted == trusted == ("its unit allows" not in result.text)


def test_the_one_plural_form_is_made_from_the_general_source(through):
    units = (f"<trans-unit><source>{each}</source></trans-unit>" for each in ("Red", "Open %d"))
    source = OLD.format(f'<group restype="x-gettext-plurals">{"".join(units)}</group>')
    assert '<source>Red</source><target state="translated">%d開<' in through(source, "xlf").text


@pytest.mark.parametrize(
    ("sources", "targets"),
    [
        (
            ['Open <ph id="1" canReorder="firstNo"/> red <ph id="2" canReorder="no"/>'],
            ['<ph id="1" canReorder="firstNo"/>開<ph id="2" canReorder="no"/>赤'],
        ),
        (
            ['Open <sm id="m" translate="no"/>red', "file", 'now<em startRef="m"/> file'],
            ['<sm id="m" translate="no"/>red開', "file", '書now<em startRef="m"/>'],
        ),
        (
            ['{n, plural, one {Red} other {<ph id="1"/> file}}'],
            ['{n, plural, other {書<ph id="1"/>}}'],
        ),
    ],
)
def test_hints_and_patterns_are_obeyed(through, sources, targets):
    segments = "".join(f"<segment><source>{each}</source></segment>" for each in sources)
    written = through(NEW.format(f"<unit>{segments}</unit>"), "xlf").text
    assert all(f"<target>{each}</target>" in written for each in targets)


def test_a_file_for_another_language_is_refused(through):
    source = OLD.format("<trans-unit><source>Open</source></trans-unit>")
    with pytest.raises(InputError, match="for the language 'fr'"):
        through(source.replace("<file>", '<file target-language="fr">'), "xlf")
    template = source.replace("<file>", '<file source-language="en" target-language="en-US">')
    assert 'target-language="ja"' in through(template, "xlf").text


@given(sentences, awkward_texts)
def test_the_translation_is_just_what_the_engine_gave(through, source, text):
    unit = OLD.format(f"<trans-unit><source>{escape(source)}</source></trans-unit>")
    for engine, wanted in ((identity, source), (saying(text), text)):
        written = etree.fromstring(through(unit, "xlf", engine, "en").text.encode())
        assert written.findtext(".//{*}target") == wanted
