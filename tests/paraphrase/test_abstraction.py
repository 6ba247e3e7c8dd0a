import pytest

PAPER = "The dollar dropped sharply yesterday, and the yen and mark soared in Tokyo."


@pytest.fixture
def abstract(translator):
    def run(sentence, upper, lower=None):
        ontology = translator.ontology
        bounds = (ontology[upper], ontology[lower] if lower else None)
        return translator.analyze(sentence).abstraction([bounds])

    return run


def test_the_papers_example(translator, abstract):
    assert abstract(PAPER, "*dollar", "*dollar") == translator.analyze("The dollar dropped.")


def test_an_instance_must_lie_between_both_bounds(translator, abstract):
    assert abstract(PAPER, "*currency", "*dollar") == translator.analyze("The dollar dropped.")
    assert abstract(PAPER, "*currency", "*currency") is None
    assert len(abstract(PAPER, "*currency").member) == 2


def test_no_match_is_none(abstract):
    assert abstract(PAPER, "*cat") is None


def test_an_important_instance_keeps_all_its_fillers(translator, abstract):
    found = abstract("Tom sold the old red car in Tokyo yesterday.", "*car")
    assert found == translator.analyze("Tom sold the old red car.")


@pytest.mark.parametrize(
    "sentence",
    [
        "Tom did not sell the red car in Tokyo.",
        "Tom sold no red cars in Tokyo.",
        "Tom sold all the red cars.",
        "Only Tom sold a red car.",
        "Tom sold the largest car in Tokyo.",
        "Tom almost sold a fake diamond.",
        "Tom may park in the garden on Sundays.",
        "Tom works on Sundays.",
        "Tom refused to sell the red car in Tokyo.",
        "Tom denied that he sold the red car.",
        "If it rains heavily, Tom will stay.",
        "Tom sang or Mary danced.",
        "Did Tom sell the red car?",
        "トムは昨日赤い車を売らなかった。",
    ],
)
def test_what_a_claim_depends_on_is_kept(translator, abstract, sentence):
    assert abstract(sentence, "*tom") == translator.analyze(sentence)


def test_a_report_is_kept_and_its_content_is_cut(translator, abstract):
    found = abstract("Mary said that Tom sold a red car in Tokyo.", "*tom")
    assert found == translator.analyze("Mary said that Tom sold a car.")


def test_a_condition_may_reach_over_a_later_clause(abstract):
    found = abstract("If it rains, Mary will stay and Tom will leave.", "*tom")
    assert any(node.is_a("*if-link") for node in found.walk())
