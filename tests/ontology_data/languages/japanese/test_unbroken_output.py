"""Japanese output is never visibly broken, and loses no code, whatever the English is."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

BROKEN = re.compile(
    r"@[a-z]+|\)(?:たい|ます|ませ|ながら|ください|いる|います)|^、|[、。][、。]|\b(?:the|of|is|which|whose)\b"
)
NOUNS = st.sampled_from(
    [
        "the file",
        "`alpha`",
        "the day she left",
        "a list whose name is long",
        "the Starting Balance field",
        "both the size of the page and the name of the font",
        "the rows (and the columns)",
        "the same key as `beta`",
    ]
)
FRAMES = st.sampled_from(
    [
        "Delete {} (see below) while reading {}.",
        "If you want to copy {} (for example, use a new one), open {}.",
        "This causes {} to be saved - Check {}.",
        "You can edit {} (but only once) and print {}.",
        "Is {} shown (as usual) in {}?",
        "Open {} and check that it is named {} correctly (see below).",
        # These are not English.
        "{} of the which is {}.",
        "Save {} and ; whose {} the.",
        "When {} because of, {} to",
    ]
)


@settings(max_examples=60)
@given(FRAMES, NOUNS, NOUNS)
def test_output_is_whole(translator, frame, first, second):
    english = frame.format(first, second)
    japanese = translator.translate(english, to="ja", source="en").text
    assert not BROKEN.search(japanese)
    assert all(code in japanese for code in re.findall("`.*?`", english))


def test_fragments_are_kept_apart(translator):
    result = translator.translate("Open the file of ; the list is empty.", to="ja")
    assert re.fullmatch("ファイルを開いてください。.*リストは空です。", result.text)
    assert "no full parse" in result.doubts
