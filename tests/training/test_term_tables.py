import pytest

from iikae.project.learning.terms import Namer, Term, TermSpelling
from ontology_data.layers.knowledge import base_ontology
from ontology_data.layers.learned_terms import TermConcepts
from training.term_tables import TermTables


def term(name, english, japanese):
    spellings = {"en": english, "ja": japanese}
    words = {code: TermSpelling(word, "n", True) for code, word in spellings.items()}
    return Term(name, "*tool", "computing", words, 3)


TRAY, LEVER = term("*tray-term", "tray", "受け皿"), term("*lever-term", "lever", "てこ")


@pytest.fixture
def tables(tmp_path):
    return TermTables(tmp_path / "concepts", {code: tmp_path / code for code in ("en", "ja")})


def test_a_concept_outlives_every_rebuild_and_can_still_be_written(tables):
    for terms in ([TRAY], [LEVER], []):
        tables.replace(terms)
    concepts = TermConcepts(tables.concepts, base_ontology().knows)
    assert sorted(concepts.names()) == ["*lever-term", "*tray-term"]
    rows = (tables.words["ja"] / "retired.tsv").read_text(encoding="utf-8").splitlines()
    assert rows[1] == "*tray-term\t受け皿\tn learned @computing say"


def test_a_term_that_comes_back_has_its_old_name(tables):
    tables.replace([TRAY])
    tables.replace([])
    assert Namer(base_ontology(), tables.names()).name(("tray", "受け皿")) == "*tray-term"
    tables.replace([TRAY])
    assert [path.name for path in tables.words["en"].iterdir()] == ["terms.tsv"]


def test_a_name_never_goes_to_other_words():
    names = TermTables.shipped().names()
    (english, _), name = next(iter(names.items()))
    assert Namer(base_ontology(), names).name((english, "別の語")) not in (name, *names.values())
