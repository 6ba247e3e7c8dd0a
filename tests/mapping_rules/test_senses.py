"""Case frames choose the sense of a word and the slot of each dependent."""

import pytest

from mapping_rules.senses import SenseChooser
from mapping_rules.steering import Steered
from nlcs import FeatureStructure


def noun(root, **features):
    return FeatureStructure({"ROOT": root, "CAT": "n", **features})


def blick(**features):
    return FeatureStructure({"ROOT": "blick", "CAT": "v", **features})


def slots(sense):
    return {each.link and each.link.slot: each.sense.rule.concept for each in sense.placements}


@pytest.fixture
def senses(engine_parts):
    return SenseChooser(*engine_parts).senses


@pytest.mark.parametrize(("theme", "concept"), [("zog", "*blick"), ("wug", "*blick-gently")])
def test_the_class_of_the_object_chooses_the_sense(senses, theme, concept):
    assert senses(blick(OBJ=noun(theme)))[0].rule.concept == concept


def test_dependents_go_to_the_slots_of_their_function_and_marker(senses):
    clause = blick(SUBJ=noun("wug"), OBJ=noun("zog"), PPADJUNCT=(noun("wug", PREP="against"),))
    assert slots(senses(clause)[0]) == {"agent": "*wug", "theme": "*zog", "target": "*wug"}


def test_a_phrasal_sense_needs_its_particle(senses):
    assert senses(blick(OBJ=noun("zog"), PRT="off"))[0].rule.concept == "*blick-away"
    assert "*blick-away" not in [each.rule.concept for each in senses(blick(OBJ=noun("zog")))]


def test_a_fixed_argument_selects_its_idiom_and_fills_no_slot(senses):
    best = senses(blick(OBJ=noun("zoglet")))[0]
    assert (best.rule.concept, slots(best)) == ("*doze", {})


def test_a_dependent_with_no_slot_is_kept_at_a_cost(senses):
    plain = senses(blick(OBJ=noun("zog")))[0]
    stray = senses(blick(OBJ=noun("zog"), NOWHERE=noun("wug")))[0]
    assert slots(stray) == {"theme": "*zog", None: "*wug"}
    assert stray.cost > plain.cost


def test_a_word_with_no_sense_is_read_as_unknown(senses):
    assert senses(noun("qwzx"))[0].rule.word == "@unknown"


def test_a_shared_subject_reaches_every_member_of_a_coordination(senses):
    members = blick(OBJ=noun("zog")), blick(OBJ=noun("wug"))
    both = FeatureStructure({"ROOT": "@set", "CAT": "v", "SUBJ": noun("wug"), "MEMBER": members})
    assert [slots(each.sense)["agent"] for each in senses(both)[0].placements] == ["*wug"] * 2


def test_the_ranking_can_rule_out_a_sense(engine_parts):
    *parts, ranking = engine_parts
    chooser = SenseChooser(*parts, Steered(ranking, avoided=[("*doze", "blick")]))
    assert chooser.senses(blick(OBJ=noun("zoglet")))[0].rule.concept == "*blick"
