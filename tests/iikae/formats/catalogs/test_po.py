"""A catalog gets its missing translations, and nothing else changes."""

import shutil
import subprocess

import polib
import pytest
from hypothesis import given
from stand_in_engines import awkward_texts, identity, saying, sentences

from iikae import InputError
from iikae.formats import parse_document

CATALOG = r"""
# Ours
#. Theirs
#: a.c:1
#, c-format
msgctxt "menu"
msgid "Open %s file %d percent\n"
msgstr ""

#, python-format
msgid "Open %s file %s"
msgstr ""

#, c-format
msgid "%s\nClose %s\n\nOpen %s file %s"
msgstr ""

msgid "Close"
msgstr "既訳"

#, c-format
msgid "Open file"
msgid_plural "Open %d file"
msgstr[0] ""
msgstr[1] ""

msgid "_Open file..."
msgstr ""

msgid "\a Open <b>red</b>"
msgstr ""

#~ msgid "Old"
#~ msgstr "古"
"""


@pytest.fixture(scope="module")
def written(through):
    return through(CATALOG, "po").text


def test_fills_only_empty_messages(written):
    first, _, lines, kept, plural, label, _, old = polib.pofile(written)
    assert first.msgstr == "%%%2$d書%1$s開\n"
    assert (first.tcomment, first.comment, first.msgctxt) == ("Ours", "Theirs", "menu")
    assert (first.occurrences, first.flags) == ([("a.c", "1")], ["c-format"])
    assert lines.msgstr == "%1$s\n%2$s閉\n\n%4$s書%3$s開"
    assert (kept.msgstr, old.msgstr, label.msgstr) == ("既訳", "古", "書開(_O)...")
    assert plural.msgstr_plural == {0: "書%d開"}
    assert 'msgid "\\a Open <b>red</b>"\nmsgstr "<b>赤</b>開\\a"' in written


def test_python_arguments_keep_their_order_and_say_why(written):
    entry = polib.pofile(written)[1]
    assert (entry.msgstr, entry.flags) == ("%s開%s書", ["fuzzy", "python-format"])
    assert "keep their order" in entry.tcomment


def test_plural_forms_follow_the_target(through, written):
    assert polib.pofile(written).metadata["Plural-Forms"] == "nplurals=1; plural=0;"
    english = polib.pofile(through(CATALOG, "po", to="en").text)
    assert english.metadata["Plural-Forms"] == "nplurals=2; plural=(n != 1);"
    assert english[4].msgstr_plural == {0: "書開", 1: "書%d開"}


@pytest.mark.skipif(not shutil.which("msgfmt"), reason="needs gettext")
def test_passes_msgfmt(written):
    command = ["msgfmt", "--check", "--use-fuzzy", "-o", "-", "-"]
    done = subprocess.run(command, input=written.encode(), capture_output=True, check=False)
    assert done.returncode == 0, done.stderr


def test_a_second_run_changes_nothing(through, written):
    assert through(written, "po").text == written


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('msgid "Open\nmsgstr ""', "a:1: malformed PO: expected"),
        ('msgid "a"\nmsgstr ""\n\nmsgid "b"', "a:4: malformed PO: the message has no msgstr"),
        ('msgstr "a"', "a:1: malformed PO"),
        ('msgid "a"\nmsgstr ""\n\nmsgid "a"\nmsgstr ""', "a:4: .* repeats that of line 1"),
    ],
)
def test_refuses_with_the_line(source, cause):
    with pytest.raises(InputError, match=cause):
        parse_document(source, "po", "a")


FORMAT_STRINGS = {
    "c objc": "Open % d file %<PRIu64> red %'.2f",
    "python": "Open %(a)s file %(b)d",
    "python-brace csharp": "Open {0} file {1} {{red}}",
    "java": "Open ''{0}'' file '{'{1,number,#.#}'}'",
    "java-printf": "Open %,d file %tY red %<td%n",
    "javascript lua awk tcl elisp librep perl php": "Open %s file %d",
    "lisp scheme": "Open ~D file~:P ~{~A~^, ~} red ~S",
    "ruby": "Open %<a>d file %{b}",
    "sh": "Open $a file ${b}",
    "object-pascal": "Open %1:d file %s red %0:s",
    "smalltalk ycp qt kde boost": "Open %1% file %2%",
    "qt-plural": "Open %Ln file",
    "kde-kuit": "Open <b>%1</b> file %2",
    "boost": "Open %|5d| file %|s|",
    "perl-brace": "Open {a} file {b}",
    "gcc-internal": "Open %qs file %<red %s%> %wd",
    "gfc-internal": "Open %s file %L %d",
}


@pytest.mark.skipif(not shutil.which("msgfmt"), reason="needs gettext")
@pytest.mark.parametrize("extra", ["", "% { } ' ~ $ <"])
def test_every_kind_of_format_string_passes_msgfmt(through, extra):
    messages = [
        (kind, text if kind == "boost" else text.replace("%1% ", "%1 ").replace("%2%", "%2"))
        for kinds, text in FORMAT_STRINGS.items()
        for kind in kinds.split()
    ]
    source = "".join(
        f'#, {kind}-format\nmsgctxt "{number}"\nmsgid "{text}"\nmsgstr ""\n\n'
        for number, (kind, text) in enumerate(messages)
    )
    written = through(source, "po", *[saying(extra)] * bool(extra)).text
    assert not any(each.msgstr in ("", each.msgid) for each in polib.pofile(written))
    test_passes_msgfmt(written)


@pytest.mark.parametrize(
    "source",
    [
        'msgid\n"Open"\nmsgstr\n\n""',
        'msgid"Op" "en" msgstr "" # Ours',
        'msgid "a"\nmsgid_plural\n"Open"\nmsgstr [ 0 ]\n""',
        '#| msgid\n#| "a"\nmsgid "Open"\nmsgstr ""\n#~ msgid\n#~ "b"\n#~ msgstr "c"',
    ],
)
def test_reads_any_layout_that_gettext_reads(through, source):
    entry = polib.pofile(through(source, "po").text)[0]
    assert (entry.msgstr or entry.msgstr_plural[0]) == "開"


HEADER = 'msgid ""\nmsgstr "Language: {}\\nPlural-Forms: nplurals=2; plural=n>1;\\n"\n\n'
PLURAL = 'msgid "Open"\nmsgid_plural "Close"\nmsgstr[0] "{}"\nmsgstr[1] "{}"\n'


@pytest.mark.parametrize(
    ("language", "forms"), [("fr", ("", "")), ("en", ("a", "a")), ("jam", ("", "")), ("", "ab")]
)
def test_a_catalog_for_another_language_is_refused(through, language, forms):
    with pytest.raises(InputError, match="language"):
        through(HEADER.format(language) + PLURAL.format(*forms), "po")


@pytest.mark.parametrize(
    ("language", "forms", "label", "kept"),
    [
        ("en_US", ("", ""), "ja", ["閉"]),
        ("Japanese", ("", "既"), "Japanese", ["既"]),
        ("ja_JP", ("一", "多"), "ja_JP", ["一", "多"]),
    ],
)
def test_no_plural_form_is_lost(through, language, forms, label, kept):
    catalog = polib.pofile(through(HEADER.format(language) + PLURAL.format(*forms), "po").text)
    assert list(catalog[0].msgstr_plural.values()) == kept
    assert catalog.metadata["Language"] == label
    assert f"nplurals={len(kept)}" in catalog.metadata["Plural-Forms"]


@given(sentences, awkward_texts)
def test_the_translation_is_just_what_the_engine_gave(through, source, text):
    for engine, wanted in ((identity, source), (saying(text), text)):
        (entry,) = polib.pofile(through(f'msgid "{source}"\nmsgstr ""', "po", engine, "en").text)
        assert (entry.msgid, entry.msgstr) == (source, wanted)
