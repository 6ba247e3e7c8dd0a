import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae.translator import pipeline_of
from ontology_data.languages.english.grammar.sketch import sketch

WORDS = "the Tom dog not if , and said was sold big in 5 $ ( ) that who to more it 's . or".split()  # noqa: SIM905


@pytest.fixture(scope="module")
def sketched(translator):
    reader = pipeline_of(translator).reader("en")

    def run(text):
        tokens = reader.language.morphology.tokenize(text)
        tree = reader.parser.tree(
            tokens, reader.parser.guide.advise([tokens])[0], reader.rules.lexicon
        )
        return sketch(tree, reader.language.grammar)

    return run


def test_auxiliaries_become_features(sketched):
    clause = sketched("The house has not been sold by the bank.").features
    wanted = {"ROOT": "sell", "ASPECT": "perfect", "VOICE": "passive", "POL": "neg"}
    assert wanted.items() <= clause.items()
    assert (clause["SUBJ"].atom("DET"), clause["PPADJUNCT"][0].atom("PREP")) == ("the", "by")


def test_a_copula_heads_its_noun(sketched):
    clause = sketched("She was a doctor who lived in Paris.").features
    assert (clause["ROOT"], clause["TENSE"]) == ("be", "past")
    assert clause["PRED"].features["RELATIVE"][0].atom("GAP") == "subj"


def test_verbs_share_their_subject_and_their_auxiliaries(sketched):
    both = sketched("The car was stolen and sold.")
    assert [member.atom("ROOT") for member in both.rest()] == ["steal", "sell"]
    assert (both.atom("VOICE"), both.features["SUBJ"].atom("ROOT")) == ("passive", "car")


def test_a_condition_keeps_its_word(sketched):
    assert sketched("We will stay if it rains.").features["CLAUSE"][0].atom("SUBORD") == "if"


def spans(structure):
    own = [] if "MEMBER" in structure.features else [structure.span]
    below = [span for _, part in structure.parts() for span in spans(part)]
    return [*own, *(mark.span for mark in structure.marks), *below]


@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=14))
def test_no_negation_is_lost_from_any_run_of_words(sketched, words):
    text = " ".join(words)
    covered = {position for span in spans(sketched(text)) for position in range(*span)}
    assert all(at in covered for at in range(len(text)) if text.startswith("not", at))
