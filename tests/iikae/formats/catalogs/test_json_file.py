"""Only the messages of a JSON catalog change."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from stand_in_engines import awkward_texts, identity, saying, sentences, shouting

from iikae import InputError
from iikae.formats import read_document

trees = st.recursive(
    sentences | st.none() | st.integers(),
    lambda each: st.lists(each, max_size=3) | st.dictionaries(st.text('ab"\\', max_size=3), each),
    max_leaves=6,
)


def test_layout_comments_and_other_values_stay(through):
    source = (
        '{ // Open\n  "Open file" :"Open \\u0066ile", /* red */ "n": 1.50,\n'
        '  "at": ["a/file.png", "MMM d, yyyy", "https://example.com/file", true, "Close",],\n}'
    )
    wanted = source.replace('"Open \\u0066ile"', '"書開"').replace('"Close"', '"閉"')
    assert through(source, "json").text == wanted


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Open {{name, uppercase}} $t(common.file)", "$t(common.file){{name, uppercase}}開"),
        ("Open <1>red</1> <b>file</b>", "<b>書</b><1>赤</1>開"),
        ("Open [red](a.html) **file**", "**書**[赤](a.html)開"),
        ("Open file | Close {n} file", "書開 | 書{n}閉"),
        ("Open :name @:common.file $1", "$1@:common.file:name開"),
        ("Open file\n\nClose <code>file</code>", "書開\n\n<code>file</code>閉"),
        ("Open %s file %s", "%s開%s書"),
        ("&larr; Open file", "&larr; 書開"),
        ("&Open file", "書開(&O)"),
    ],
)
def test_placeholders_and_tags_of_the_usual_libraries(through, source, target):
    assert json.loads(through(json.dumps({"a": source}), "json").text) == {"a": target}


@pytest.mark.parametrize(
    ("source", "target"),
    [
        (
            {"@@locale": "en", "a": "Open", "@a": {"description": "Close"}},
            {"@@locale": "ja", "a": "開", "@a": {"description": "Close"}},
        ),
        (
            {"a": {"message": "Open", "description": "Close"}},
            {"a": {"message": "開", "description": "Close"}},
        ),
        (
            {"b": "Open", "a": {"message": "Open", "description": "Close"}},
            {"b": "開", "a": {"message": "開", "description": "閉"}},
        ),
        ({"a": [{"id": "open", "title": "open"}]}, {"a": [{"id": "open", "title": "開"}]}),
        ({"language": "Open", "locale": "en-US"}, {"language": "開", "locale": "ja"}),
    ],
)
def test_notes_and_ids_stay_and_the_locale_follows(through, source, target):
    assert json.loads(through(json.dumps(source), "json").text) == target


def test_a_missing_plural_form_is_added_and_none_is_removed(through):
    source = '{\n  "a_other": "{{count}} file",\n  "kind_other": "Red"\n}'
    assert through(source, "json", shouting, "en").text == (
        '{\n  "a_one": "{{count}} FILE",\n  "a_other": "{{count}} FILE",\n  "kind_other": "RED"\n}'
    )
    both = '{"a_one": "Open", "a_other": "Close"}'
    assert through(both, "json").text == '{"a_one": "開", "a_other": "閉"}'


def test_the_singular_is_made_by_the_grammar(translator, tmp_path):
    (tmp_path / "a.json").write_text('{"a_other": "{{count}}個のファイル"}', encoding="utf-8")
    written = json.loads(translator.translate_file(tmp_path / "a.json", "en").text)
    assert written == {"a_one": "{{count}} file", "a_other": "{{count}} files"}


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('{\n"a": Open}', "a:2: malformed JSON"),
        ('{"a": "Open"} /* b', "malformed JSON"),
        ("", "malformed JSON"),
        ("[" * 5000, "deeper than the limit of 100"),
        ('{"en": {"a": "Open"}, "fr": {"a": "Ouvrir"}}', "several languages"),
    ],
)
def test_refuses_with_the_cause(through, source, cause):
    with pytest.raises(InputError, match=cause):
        through(source, "json")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.json", '{"name": "tool", "version": "1.2.0", "about": "A tool", "main": "lib/a.js"}'),
        ("a.json", '[{"id": 1, "name": "Alice"}]'),
        ("a.yml", "host: localhost\nport: 80\n"),
        ("a.properties", "log.level=debug\nlog.file=/var/log/a.log\n"),
        ("a.xml", "<project><name>Open</name></project>"),
        ("a.ts", 'const name = "Open the file";\n'),
    ],
)
def test_settings_data_and_code_are_no_catalogs(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match="--format text"):
        read_document(tmp_path / name)
    assert read_document(tmp_path / name, "text").name.endswith(name)


@given(trees, st.booleans(), st.sampled_from([None, 2]))
def test_an_engine_that_changes_nothing_changes_no_byte(through, tree, ascii_only, indent):
    source = json.dumps({"a": tree}, ensure_ascii=ascii_only, indent=indent)
    assert through(source, "json", identity, "en").text == source


@given(sentences, awkward_texts)
def test_awkward_text_stays_text(through, source, text):
    written = through(json.dumps({"a": [source], "b": 1}), "json", saying(text)).text
    assert json.loads(written) == {"a": [text], "b": 1}
