"""Mapping rules, run backwards, turn one concept into a feature structure."""

import pytest

from mapping_rules.expression import Expresser
from nlcs import loads


@pytest.fixture
def expresser(engine_parts):
    return Expresser(*engine_parts)


@pytest.fixture
def express(expresser):
    def said(concept):
        _, rule = expresser.words(concept)[0]
        return expresser.express(concept, rule, lambda _, child: said(child).structure)

    return lambda text: said(loads(text, expresser.ontology)[0])


def test_words_come_best_first_without_those_that_are_only_read(expresser):
    [zog] = loads("(*zog)", expresser.ontology)
    assert [rule.word for _, rule in expresser.words(zog)] == ["zog", "zoglet"]


def test_slots_become_functions_with_their_markers(express):
    said = express("(*blick (:agent (*wug)) (:theme (*zog)) (:target (*wug)))")
    parts = {name: (part.atom("ROOT"), part.atom("PREP")) for name, part in said.structure.parts()}
    assert parts == {"SUBJ": ("wug", None), "OBJ": ("zog", None), "PPADJUNCT": ("wug", "against")}
    assert said.unsaid == []


def test_grammatical_values_become_atoms(express):
    clause = express("(*blick (:theme (*zog (:number (*plural)))) (:tense (*past)))").structure
    assert (clause.atom("TENSE"), clause.features["OBJ"].atom("NUM")) == ("past", "pl")


def test_an_idiom_brings_its_fixed_argument(express):
    assert express("(*doze)").structure.features["OBJ"].atom("ROOT") == "zoglet"


def test_a_word_is_not_offered_without_its_required_argument(expresser):
    [bare] = loads("(*blick-gently (role *predicate))", expresser.ontology)
    assert expresser.words(bare) == []


def test_a_filler_with_no_place_is_reported(express):
    said = express("(*blick (:theme (*zog)) (:voice (*humble)))")
    assert [(slot, filler.concept_name) for slot, filler in said.unsaid] == [("voice", "*humble")]


def test_a_node_fails_if_a_filler_cannot_be_said(expresser):
    [clause] = loads("(*blick (:theme (*zog)))", expresser.ontology)
    _, rule = expresser.words(clause)[0]
    assert expresser.express(clause, rule, lambda slot, child: None) is None
