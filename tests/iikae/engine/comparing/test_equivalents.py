from hypothesis import given
from hypothesis import strategies as st

from iikae.engine.comparing.equivalents import (
    Equivalents,
    Row,
    load_equivalents,
    table_path,
    table_text,
)

KEYS = st.text("abあ亜12[]", min_size=1, max_size=4)
TENTHS = st.integers(1, 10).map(lambda n: n / 10)
RATES = st.integers(0, 99).map(lambda n: n / 100)
ROWS = st.builds(
    Row, st.integers(0, 80).map(lambda n: n / 10), RATES, RATES, st.dictionaries(KEYS, TENTHS)
)


@given(st.dictionaries(KEYS, ROWS, max_size=4), st.dictionaries(KEYS, ROWS, max_size=4))
def test_a_table_reads_back_as_it_was_written(first, second):
    table = Equivalents(table_text({"xx": first, "yy": second}))
    assert table.first == "xx"
    assert {key: table.row("xx", key) for key in first} == first
    assert {key: table.row("yy", key) for key in second} == second
    assert table.row("xx", "absent") is None


def test_the_shipped_table_is_small_and_serves_both_ways():
    table = load_equivalents(frozenset(("ja", "en")))
    assert table_path("en", "ja").stat().st_size < 2_000_000
    assert table.row("en", "file").equivalents["ファイル"] == 1
    assert table.row("en", "the").weight < 0.5 < table.row("ja", "ファイル").weight


def test_a_language_has_no_table_with_itself():
    assert load_equivalents(frozenset(("en",))).row("en", "file") is None
