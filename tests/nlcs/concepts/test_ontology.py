import pickle

import pytest

from iikae import Translator
from nlcs import OntologyError, SlotError
from ontology_data import Artifact, Insert, PhysicalAction


class Quern(Artifact): ...


def test_a_class_from_a_file_is_like_one_from_python(with_rules):
    rules = "(defconcept *mill (is-a (value *physical-action)) (:theme (sem *quern)) (:grain))"
    mill = with_rules(rules, concepts=[Quern]).ontology["*mill"]
    assert issubclass(mill, PhysicalAction)
    assert mill(theme=Quern(), grain=Artifact()).grain == Artifact()
    with pytest.raises(SlotError, match=":theme of .mill takes .quern"):
        mill(theme=Artifact())

    class FineMill(mill): ...

    assert FineMill(theme=Quern()).is_a(mill)


def test_two_ontologies_do_not_leak(with_rules):
    tool = with_rules("(defconcept *sprocket (is-a (value *tool))) (emap *sprocket <=l=> zog n)")
    food = with_rules("(defconcept *sprocket (is-a (value *food))) (defconcept *insert)")
    assert tool.ontology["*sprocket"]().is_a("*tool")
    assert not food.ontology["*sprocket"]().is_a("*tool")
    assert tool.analyze("Insert the zog.").theme.concept_name == "*sprocket"
    assert Translator().analyze("Insert the zog.").theme.concept_name == "*var"
    assert tool.ontology["*insert"] is Insert is not food.ontology["*insert"]
    with pytest.raises(OntologyError, match="unknown class"):
        Translator().ontology["*sprocket"]


def test_a_redefinition_reaches_the_subclasses(with_rules):
    ontology = with_rules("(defconcept *lever (is-a (value *tool)))").ontology
    assert ontology["*power-switch"]().is_a("*tool")
    assert not Translator().ontology["*power-switch"]().is_a("*tool")


def test_exclusive_parents_of_ones_own(with_rules):
    ontology = with_rules(
        """(defconcept *as-fuel (is-a (value *substance)) (:heat))
           (defconcept *as-meal (is-a (value *food)) (:taste))
           (defconcept *maize (is-a (exclusive *as-fuel *as-meal)))"""
    ).ontology
    meal = ontology["*maize"](taste=Artifact())
    assert meal.is_a("*food") and not meal.is_a("*as-fuel")
    assert not meal.as_role(ontology["*as-fuel"]).fillers
    assert pickle.loads(pickle.dumps(meal)).kind is meal.kind
