"""Where a modifier can be dropped without making a sentence false."""

import pytest

from nlcs import loads
from paraphrase import entailment
from paraphrase.entailment import Context, below, within

PAST = "(:mood (*declarative)) (:tense (*past))"
PRESENT = "(:mood (*declarative)) (:tense (*present))"
THE_DOG = "(*dog (:number (*singular)) (:definiteness (*definite)))"
DOGS = "(*dog (:number (*plural)))"


@pytest.fixture
def concept(translator):
    return lambda text: loads(text, translator.ontology)[0]


@pytest.mark.parametrize(
    ("slots", "is_open"),
    [
        (f"(:agent {THE_DOG}) {PAST}", True),
        (f"(:agent {THE_DOG}) {PAST} (:polarity (*negative))", False),
        (f"(:agent (*dog (:determiner (*no)))) {PAST}", False),
        (f"(:agent {THE_DOG}) (:mood (*interrogative))", False),
        ("(:mood (*imperative))", False),
        (f"(:agent {DOGS}) {PRESENT} (:modality (*must))", False),
        (f"(:agent {THE_DOG}) {PAST} (:enclosure (*quoted))", False),
    ],
)
def test_only_a_plain_statement_allows_cuts(concept, slots, is_open):
    assert within(concept(f"(*walk {slots})"), Context()).open is is_open


def test_a_closed_context_stays_closed(concept):
    assert not within(concept(f"(*walk (:agent {THE_DOG}) {PAST})"), Context(open=False)).open


@pytest.mark.parametrize(("tense", "is_open"), [(PAST, True), (PRESENT, False)])
def test_a_generic_subject_keeps_its_modifiers(concept, tense, is_open):
    """ "Big dogs walked" entails "dogs walked", but "big dogs walk" is not about all dogs."""
    clause = concept(f"(*walk (:agent {DOGS}) {tense})")
    assert below(clause, "agent", clause.agent, Context()).open is is_open


@pytest.mark.parametrize(("verb", "is_open"), [("*say", True), ("*deny", False)])
def test_a_verb_decides_whether_its_object_clause_allows_cuts(concept, verb, is_open):
    clause = concept(f"({verb} (:theme (*walk (:agent {THE_DOG}) (:tense (*past)))) {PAST})")
    assert below(clause, "theme", clause.theme, Context()).open is is_open


@pytest.mark.parametrize(
    ("slots", "is_open"),
    [("(:determiner (*some))", True), ("(:determiner (*all))", False), ("(:focus (*only))", False)],
)
def test_a_quantified_noun_keeps_its_modifiers(concept, slots, is_open):
    assert within(concept(f"(*dog {slots})"), Context()).open is is_open


def test_parts_are_phrases_and_not_grammatical_values(concept):
    clause = concept(f"(*walk (:agent {THE_DOG}) {PAST})")
    assert [each.concept_name for each in entailment.phrases(clause)] == ["*walk", "*dog"]


def test_the_subject_of_a_passive_is_its_theme(concept):
    assert (
        entailment.subject_slot(concept(f"(*buy (:theme {DOGS}) (:voice (*passive)))")) == "theme"
    )
    assert entailment.subject_slot(concept(f"(*buy (:theme {DOGS}))")) == "agent"


def test_a_participant_can_negate_its_clause(concept):
    assert entailment.is_negative(concept("(*walk (:agent (*dog (:determiner (*no)))))"))
    assert not entailment.is_negative(concept(f"(*walk (:agent {DOGS}))"))
