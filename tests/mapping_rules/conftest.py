"""A few made-up words over the upper classes, for tests of the mapping engines alone."""

import pytest

from mapping_rules.restrictions import Restrictions
from ontology_data.layers.knowledge import base_knowledge

RULES = """
(defconcept *zog (is-a (value *artifact))) (defconcept *wug (is-a (value *animal)))
(defconcept *blick (is-a (value *action)) (:target))
(defconcept *blick-gently (is-a (value *action)))
(defconcept *blick-away (is-a (value *action)))
(defconcept *doze (is-a (value *action)))
(emap *zog <=l=> zog n) (emap *zog <=l=> zoglet n (say 1)) (emap *zog <=l=> zoggy n (say never))
(emap *wug <=l=> wug n)
(emap *blick <=l=> blick vt ((:theme (sem *artifact)) =arg (OBJ))
  (:target =syn (PPADJUNCT ((PREP against)))))
(emap *blick-gently <=l=> blick vt ((:theme (sem *animal)) =arg (OBJ)))
(emap *blick-away <=l=> blick ((PRT off)) vt)
(emap *doze <=l=> blick vi (:theme =darg (OBJ ((ROOT zoglet)))))
"""


class Neutral:
    """A ranking that adds nothing to the costs that the rules state."""

    def read_cost(self, rule, span):
        return rule.read_cost

    def say_cost(self, rule, concept, head):
        return rule.say_cost

    def link_cost(self, head, link, dependent, rivals):
        return 0.0


@pytest.fixture(scope="session")
def engine_parts():
    """The rules, ontology, restrictions and ranking that a chooser or an expresser takes."""
    knowledge = base_knowledge().extended([("made-up.nlcs", RULES)])
    return knowledge.rules["en"], knowledge.ontology, Restrictions(knowledge.ontology), Neutral()
