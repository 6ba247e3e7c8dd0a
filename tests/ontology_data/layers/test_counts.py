import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlcs.errors import NotationError
from ontology_data.languages.spec import languages
from ontology_data.layers.counts import Counts, CountTables
from ontology_data.layers.knowledge import base_knowledge
from ontology_data.layers.learned_terms import COUNTS, TermConcepts

WORDS = st.text("ab *あ", min_size=1, max_size=3)


@given(st.dictionaries(WORDS, st.dictionaries(WORDS, st.integers(1, 99), min_size=1)), WORDS)
def test_tables_give_back_what_was_written(tmp_path_factory, rows, other):
    counts, tables = Counts(), CountTables(tmp_path_factory.mktemp("counts"))
    for key, row in rows.items():
        for outcome, count in row.items():
            counts.add("table", key, outcome, count)
    tables.write(counts)
    assert all(tables.row("table", key) == rows.get(key, {}) for key in (*rows, other))


@pytest.mark.parametrize("row", ["(key word)", "(key word 0)", "(key word nan)", "()", "key"])
def test_a_faulty_row_names_its_line(row):
    with pytest.raises(NotationError, match="own:2:"):
        base_knowledge().extended([("own", f"(emap-counts words\n{row})")])


def test_a_users_counts_stay_in_their_layer():
    upper = base_knowledge().extended([("own", "(emap-counts words (key word 3))")])
    assert upper.preferences["en"].row("words", "key") == {"word": 3}
    assert not base_knowledge().preferences["en"].row("words", "key")


def test_a_term_outlives_its_parent(tmp_path):
    (tmp_path / "computing").mkdir()
    (tmp_path / "computing" / "terms.tsv").write_text("*a-term\t*no-such-class\n*b-term\t*tool\n")
    terms = TermConcepts(tmp_path, base_knowledge().ontology.knows)
    assert terms.definition("*a-term").parents == ("*abstract-object",)
    assert terms.definition("*b-term").parents == ("*tool",)


def test_the_shipped_files_stay_small():
    files = [path for spec in languages().values() for path in (spec.folder / COUNTS).rglob("*")]
    counts = [path for path in files if path.parent.name != "weights"]
    assert 0 < sum(path.stat().st_size for path in counts) < 7_000_000
