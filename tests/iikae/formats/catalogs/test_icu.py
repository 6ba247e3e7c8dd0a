"""A MessageFormat pattern keeps its frame, and gets the plural categories of the target."""

import json

import pytest
from hypothesis import given
from stand_in_engines import awkward_texts, identity, saying, sentences, shouting

from iikae.formats.catalogs.icu_syntax import Quoted, parse_pattern


@pytest.fixture(scope="module")
def pattern(through):
    def translate(source, *engine):
        return json.loads(through(json.dumps({"a": source}), "json", *engine).text)["a"]

    return translate


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("{n, plural, =0 {Close} one {Open} other {# file}}", "{n, plural, =0 {閉} other {書#}}"),
        ("{n,plural,zero{Close} other{{n} file}}", "{n,plural,=0{閉} other{書{n}}}"),
        ("Open {n, plural, one {file} other {# file}} now.", "{n, plural, other {今書#開。}}"),
        (
            "{g, select, a {Open} other {Close}} {n, plural, other {# file}}",
            "{g, select, a {{n, plural, other {書#開}}} other {{n, plural, other {書#閉}}}}",
        ),
        (
            "{n, plural, other {#}} {g, select, other {red}}",
            "{n, plural, other {{g, select, other {赤{n, number}}}}}",
        ),
        (
            "Open # {n, selectordinal, two {#} other {# file}}",
            "{n, selectordinal, other {書#'#'開}}",
        ),
        (
            "{n, plural, offset:1 other {Open <b>{at, date, ::yMd}</b> '{'}}",
            "{n, plural, offset:1 other {'{'<b>{at, date, ::yMd}</b>開}}",
        ),
    ],
)
def test_each_branch_is_a_whole_sentence(pattern, source, target):
    assert pattern(source) == target


@pytest.mark.parametrize(
    ("kind", "selectors"), [("plural", "one other"), ("selectordinal", "one two few other")]
)
def test_missing_categories_are_added(pattern, kind, selectors):
    branches = "".join(f" {each} {{# FILE}}" for each in selectors.split())
    assert (
        pattern(f"{{n, {kind}, other {{# file}}}}", shouting, "en") == f"{{n, {kind},{branches}}}"
    )


def test_too_many_combinations_are_translated_apart_and_flagged(through):
    source = "Open" + " {g, select, a {red} b {red} other {file}}" * 4
    result = through(json.dumps({"a": source}), "json")
    assert json.loads(result.text)["a"] == "{g, select, a {赤} b {赤} other {書}}" * 4 + "開"
    assert "translated apart" in result.sentences[0].doubts[0]


def test_any_catalog_may_hold_a_pattern(through):
    source, target = "{n, plural, one {Close} other {Open}}", "{n, plural, other {開}}"
    for format, file in (
        ("yaml", 'a: "{}"'),
        ("properties", "a={}"),
        ("android", "<resources><string>{}</string></resources>"),
        ("qt", "<TS><message><source>{}</source></message></TS>"),
        ("po", 'msgid "{}"\nmsgstr ""'),
        ("xliff", '<xliff version="1.2"><trans-unit><source>{}</source></trans-unit></xliff>'),
    ):
        assert target in through(file.format(source), format).text


@given(sentences, sentences)
def test_an_engine_that_changes_nothing_changes_no_byte(pattern, before, within):
    source = f"{before} {{n, plural, one {{{within}}} other {{# '{{' {within}}}}}"
    assert pattern(source, identity, "en") == source


@given(awkward_texts)
def test_awkward_text_stays_text(pattern, text):
    (choice,) = parse_pattern(pattern("{n, plural, other {Open}}", saying(text)))
    parts = choice.branches[0].parts
    assert "".join(each.text if isinstance(each, Quoted) else each for each in parts) == text
