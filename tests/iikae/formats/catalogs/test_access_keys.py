import json

import pytest
from stand_in_engines import saying

from iikae.formats.catalogs.access_keys import find_access_key


@pytest.mark.parametrize(
    ("label", "words", "letter"),
    [
        ("E_xit", "Exit", "x"),
        ("Pre&view", "Preview", "v"),
        ("Save _as...", "Save as", "a"),
        ("~Open", "Open", "O"),
        ("_3D view", "3D view", "3"),
        ("&Delete %1 (now)?", "Delete %1 (now)?", "D"),
        ("終了(_X)…", "終了", "X"),
    ],
)
def test_finds_the_key(label, words, letter):
    key = find_access_key(label)
    assert (key.words, key.letter) == (words, letter)


@pytest.mark.parametrize(
    "text",
    ["R&D", "Drag & Drop", "Set MAX_SIZE", "a_b.txt", "Open &amp; close", "~5 min", "?a&b=1"],
)
def test_other_signs_are_no_keys(text):
    assert find_access_key(text, "_&") is None


def test_a_name_in_small_letters_has_a_key_only_among_labels_with_keys():
    assert find_access_key("Select a_ll") is None
    assert find_access_key("Select a_ll", "_").words == "Select all"


@pytest.mark.parametrize(
    ("given", "written"),
    [("Exit", "E&xit..."), ("Quit", "Quit(&X)..."), ("Fix & exit", "Fi&x && exit...")],
)
def test_the_key_goes_on_its_letter_if_the_translation_has_it(through, given, written):
    result = through('{"a": "終了(&X)..."}', "json", saying(given), "en")
    assert json.loads(result.text) == {"a": written}
