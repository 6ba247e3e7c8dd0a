import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlcs.memo import Memo
from nlcs.syntax.spellings import SortedLines, Spellings

TEXT = st.text("ab あ𠮷", min_size=1, max_size=4)


def lines_of(texts):
    return SortedLines("".join(f"{text}\n" for text in sorted(texts)).encode())


@given(st.sets(TEXT), TEXT, st.sampled_from(["", "x" * 400]))
def test_searching_agrees_with_a_scan(starts, key, padding):
    texts = sorted({*starts, *(start + padding for start in starts)})
    lines = lines_of(texts)
    for text in (key, *starts):
        found = [each for each in texts if each.startswith(text)]
        assert lines.has(text) == (text in texts)
        assert lines.rest(text) == (found[0][len(text) :] if found else None)
        is_continued = any(each != text for each in found)
        assert lines.continues(text) == Spellings(texts).continues(text) == is_continued


@pytest.mark.parametrize("text", ["a\nb", "a\n", "\ud800"])
def test_no_line_holds_a_line_feed_or_a_lone_surrogate(text):
    lines = lines_of(["a", "b"])
    assert not lines.has(text) and not lines.continues(text) and lines.rest(text) is None


def test_a_full_memo_starts_afresh():
    memo = Memo(2)
    assert [memo.put(key, key.upper()) for key in "abc"] == ["A", "B", "C"]
    assert [memo.get(key) for key in "abc"] == [None, None, "C"]
