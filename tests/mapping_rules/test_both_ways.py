"""A mapping rule is written once, and what it writes it reads again."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iikae import Translator
from nlcs import loads

RULES = """
(defconcept *zog (is-a (value *artifact))) (defconcept *wug (is-a (value *animal)))
(defconcept *blick (is-a (value *action)) (:target))
(emap *zog <=l=> zog n) (emap *wug <=l=> wug n)
(emap *blick <=l=> blick vt (:target =syn (PPADJUNCT ((PREP against)))))
(jmap *zog <=l=> ゾグ n) (jmap *wug <=l=> ワグ n)
(jmap *blick <=l=> ブリックする vt (:target =syn (PPADJUNCT ((PREP へ)))))
(jmap *wug <=s=> (:quantity =syn (QUANT ((COUNTER 羽))) (cost -1)))
"""
NOUNS = st.sampled_from(["*zog", "*wug"])


@pytest.fixture(scope="module")
def translator(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "own.nlcs"
    path.write_text(RULES, encoding="utf-8")
    return Translator(engine="rules", rules=path)


@settings(max_examples=40)
@given(NOUNS, NOUNS, st.none() | NOUNS, st.booleans(), st.booleans(), st.sampled_from(["en", "ja"]))
def test_what_is_written_is_read_again(translator, agent, theme, target, past, negative, code):
    slots = {"agent": agent, "theme": theme, "target": target, "mood": "*declarative"}
    slots |= {
        "tense": "*past" if past else "*present",
        "polarity": "*negative" if negative else None,
    }
    written = " ".join(f"(:{slot} ({name}))" for slot, name in slots.items() if name)
    [concept] = loads(f"(*blick {written})", translator.ontology)
    again = translator.analyze(translator.generate(concept, code).text)
    assert {slot: child.concept_name for slot, child in again.children()} == {
        k: v for k, v in slots.items() if v
    }


def test_a_structural_rule_of_a_subclass_comes_before_the_inherited_one(translator):
    assert translator.translate("three wugs", "ja").text == "3羽のワグ"
    assert translator.translate("three zogs", "ja").text == "3つのゾグ"


def test_a_derived_form_needs_no_rule_of_its_own(translator):
    assert translator.analyze("ゾグのブリック").concept_name == "*blick"
