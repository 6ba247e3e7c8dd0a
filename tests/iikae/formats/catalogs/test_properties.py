"""Only the values of a resource bundle change."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from stand_in_engines import awkward_texts, identity, saying, sentences

from iikae import InputError

separators = st.sampled_from(["=", " = ", ":", " ", "=\\\n  "])


@pytest.mark.parametrize(
    ("source", "target"),
    [
        (
            "# Open \\\n! red\n\n Open\\ file : Open \\\n    file\n",
            "# Open \\\n! red\n\n Open\\ file : 書開\n",
        ),
        ("a=Open\\nClose\nb\nc=file.png\nd.mnemonic=F", "a=開\\n閉\nb\nc=file.png\nd.mnemonic=F"),
        ("a=Open \\u0066ile", "a=\\u66F8\\u958B"),
        ("a=Open ''{0}'' '{'{1,number}'}'", "a='{'{1,number}'}'''{0}''開"),
    ],
)
def test_keys_comments_and_arguments_stay(through, source, target):
    assert through(source, "properties").text == target


@pytest.mark.parametrize(
    ("source", "target"),
    [("Open {0}", "it''s '{' {0}"), ("Open", "it's {"), ("Can't open {0}", "it's { {0}")],
)
def test_only_a_pattern_doubles_its_apostrophes(through, source, target):
    assert through(f"a={source}", "properties", saying("it's {")).text == f"a={target}"


def test_a_faulty_escape_is_refused_with_its_line(through):
    with pytest.raises(InputError, match="a:2: malformed escape"):
        through("a=Open\nb=C:\\users", "properties")


@given(st.lists(st.tuples(separators, sentences, st.sampled_from(["", " {0}"]))))
def test_an_engine_that_changes_nothing_changes_no_byte(through, lines):
    source = "".join(f"key{''.join(line)}\n" for line in lines)
    assert through(source, "properties", identity, "en").text == source


@given(separators, sentences, awkward_texts)
def test_awkward_text_stays_text(through, separator, source, text):
    written = through(f"a{separator}{source}\nb=1", "properties", saying(text)).text
    value = written.removeprefix(f"a{separator}").removesuffix("\nb=1")
    assert re.fullmatch(r"(?![=:])(?:[^\\\n]|\\.)+", value)
    assert re.sub(r"\\(.)", r"\1", value) == text
