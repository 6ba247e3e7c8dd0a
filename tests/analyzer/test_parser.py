import pytest
import toy_language as toy
from hypothesis import given
from hypothesis import strategies as st


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    return toy.grammar(tmp_path_factory.mktemp("toy"))


def roots(structure):
    own = (
        []
        if structure.atom("ROOT") == "@fragments"
        else [structure.atom("STRING") or structure.atom("ROOT")]
    )
    return own + [root for _, part in structure.parts() for root in roots(part)]


def test_equations_build_the_structure(grammar):
    [reading] = toy.parse(grammar, "bo mi tak-ta nu")
    features = reading.structure.features
    assert (features["ROOT"], features["TENSE"], features["POL"]) == ("tak", "past", "neg")
    assert (features["SUBJ"].atom("ROOT"), features["OBJ"].span) == ("bo", (3, 5))


def test_packed_readings_come_out_in_order_of_cost(grammar):
    high, low = toy.parse(grammar, "bo zu kaa mi tak")
    assert high.structure.features["PPADJUNCT"][0].atom("PREP") == "ka"
    assert "PPADJUNCT" in low.structure.features["OBJ"].features
    assert low.cost - high.cost == 0.5


def test_the_guide_outweighs_a_rules_cost(grammar):
    best = toy.parse(grammar, "bo zu ki mi tak", heads=[(1, 3), (2, 1)])[0]
    assert "PPADJUNCT" in best.structure.features["OBJ"].features


def test_a_feature_is_expressed_once(grammar):
    assert toy.parse(grammar, "bo run nu nu")[0].glued


def test_the_work_is_bounded_however_many_readings_there_are(grammar):
    readings = toy.parse(grammar, "bo " + "zu ki " * 40 + "mi tak")
    assert 1 <= len(readings) <= 5 and roots(readings[0].structure).count("zu") == 40


@given(
    st.lists(
        st.sampled_from([*toy.NOUNS, *toy.VERBS, "ki", "nu", "xx", ","]), min_size=1, max_size=9
    )
)
def test_every_reading_holds_every_content_word_once(grammar, words):
    content = sorted(word for word in words if word not in ("ki", "nu", ","))
    for reading in toy.parse(grammar, " ".join(words)):
        assert sorted(r for r in roots(reading.structure) if r not in ("ki", "nu", ",")) == content
