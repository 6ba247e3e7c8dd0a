"""XLIFF gets its missing targets, each with a state."""

import pytest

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
