import pytest
import toy_language as toy
from hypothesis import given
from hypothesis import strategies as st

from generator.writer import Generator
from nlcs import FeatureStructure

NOUNS = st.sampled_from(toy.NOUNS)
PHRASES = st.tuples(NOUNS, st.sampled_from(["ki", "ka"])).map(" ".join)
SENTENCES = st.tuples(
    NOUNS,
    st.lists(PHRASES, max_size=3).map(" ".join),
    NOUNS | st.just(""),
    st.sampled_from(["tak", "run-ta"]),
    st.sampled_from(["", "nu"]),
).map(lambda parts: " ".join(filter(None, parts)))


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    return toy.grammar(tmp_path_factory.mktemp("toy"))


@given(SENTENCES)
def test_one_grammar_writes_what_it_reads(grammar, sentence):
    for reading in toy.parse(grammar, sentence):
        text = Generator(grammar, toy.Morphology()).generate(reading.structure, {})
        assert (text.text, text.problems) == (sentence, ())
        assert all(source == target for source, target in text.alignment)


def test_what_cannot_be_said_is_reported_and_no_word_is_lost(grammar):
    subject = FeatureStructure({"ROOT": "bo", "CAT": "n", "POL": "neg"})
    clause = FeatureStructure({"ROOT": "run", "CAT": "v", "SUBJ": subject})
    text = Generator(grammar, toy.Morphology()).generate(clause, {})
    assert (text.text, text.problems) == ("bo run", ('the grammar cannot say POL neg on "bo"',))
    clause.features["ODD"] = FeatureStructure({"ROOT": "zu", "CAT": "n"})
    text = Generator(grammar, toy.Morphology()).generate(clause, {})
    assert sorted(text.text.split()) == ["bo", "run", "zu"] and text.problems
