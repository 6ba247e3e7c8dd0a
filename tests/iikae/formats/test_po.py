"""A catalog gets its missing translations, and nothing else changes."""

import shutil
import subprocess

import polib
import pytest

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
