"""Only the messages of a YAML catalog change."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from stand_in_engines import awkward_texts, identity, saying, sentences, shouting

from iikae import InputError

SOURCE = """\
# Open
en:
  plain: &first Open file  # red
  again: *first
  quoted: ['Open', "Close %{name}", 3]
  symbol: :file
  block: |  # now
    Open file.

    Close file.

  folded: >-
    Open red
    file.
  yes: Yes
  object: !!python/object/apply:os.getcwd []
  tagged: !secret Open
"""
TARGET = """\
# Open
ja:
  plain: &first 書開  # red
  again: *first
  quoted: ['開', "%{name}閉", 3]
  symbol: :file
  block: |  # now
    書開。

    書閉。

  folded: >-
    書赤開。
  yes: Yes
  object: !!python/object/apply:os.getcwd []
  tagged: !secret Open
"""
styles = st.sampled_from([None, "'", '"', "|", ">"])


def test_comments_anchors_and_styles_stay(through):
    result = through(SOURCE, "yaml")
    assert result.text == TARGET
    assert [each.source for each in result.sentences][-1] == "Yes"


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("a:\n  other: Open %{count}\n", "a:\n  one: OPEN %{count}\n  other: OPEN %{count}\n"),
        ("a: {other: 'Open %{count}'}", "a: {one: 'OPEN %{count}', other: 'OPEN %{count}'}"),
        ("a:\n  other: Open\n", "a:\n  other: OPEN\n"),
    ],
)
def test_a_missing_plural_form_is_added(through, source, target):
    assert through(source, "yaml", shouting, "en").text == target


def test_aliases_are_never_expanded(through):
    levels = (f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(40))
    result = through("a0: &a0 Open\n" + "".join(levels), "yaml")
    assert len(result.sentences) == 1


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("a: Open\nb: 'Close", "a:2: malformed YAML"),
        ("a: Open\n\x07", "a:2: malformed YAML"),
        ("[" * 500, "deeper than the limit"),
    ],
)
def test_refuses_with_the_line(through, source, cause):
    with pytest.raises(InputError, match=cause):
        through(source, "yaml")


@given(st.lists(sentences, min_size=1, max_size=3), styles, st.booleans())
def test_an_engine_that_changes_nothing_changes_no_byte(through, texts, style, flow):
    source = yaml.safe_dump({"a": texts}, default_style=style, default_flow_style=flow, width=20)
    assert through(source, "yaml", identity, "en").text == source


@given(sentences, st.sampled_from(["", "\n"]), awkward_texts, styles, st.booleans())
def test_awkward_text_stays_text(through, source, end, text, style, flow):
    tree = {"a": {"b": source + end}, "c": [source]}
    written = yaml.safe_dump(tree, default_style=style, default_flow_style=flow, width=20)
    loaded = yaml.safe_load(through(written, "yaml", saying(text)).text)
    assert loaded == {"a": {"b": text + end}, "c": [text]}
