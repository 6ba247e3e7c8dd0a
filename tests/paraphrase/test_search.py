import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iikae import ParaphraseError
from iikae.engine.writing import TargetLanguage
from nlcs import loads
from ontology_data import Artifact
from ontology_data.languages.spec import language_spec
from ontology_data.layers.knowledge import base_knowledge
from paraphrase.search import MOST_REWRITES

CLASSES = range(5)
RULES = st.lists(st.tuples(*[st.sampled_from(CLASSES)] * 2, st.integers(0, 1)), max_size=9)


def japanese(text):
    knowledge = base_knowledge().extended([("own.nlcs", text)])
    return TargetLanguage(language_spec("ja"), knowledge, None, "polite"), knowledge.ontology


def least_degree(start, rules, sayable, steps=MOST_REWRITES):
    """Try every chain of rules."""
    degrees = [0] if start in sayable else []
    for left, right, degree in rules if steps else ():
        if left == start and (rest := least_degree(right, rules, sayable, steps - 1)) is not None:
            degrees.append(degree + rest)
    return min(degrees, default=None)


@settings(max_examples=150)
@given(
    RULES,
    st.sets(st.sampled_from(CLASSES)),
    st.lists(st.sampled_from(CLASSES), min_size=1, max_size=3),
)
def test_the_search_ends_with_the_least_degree(rules, sayable, chain):
    text = [f"(defconcept *k{n} (is-a (value *nominal)))" for n in CLASSES]
    text += [f"(jmap *k{n} <=l=> 語{n} ((CAT n)))" for n in sorted(sayable)]
    text += [f"({'semi-' * d}equiv (*k{a}) (*k{b}) one-way)" for a, b, d in rules]
    language, ontology = japanese("\n".join(text))
    concept = None
    for number in chain:
        concept = ontology[f"*k{number}"](owner=concept)
    degrees = [least_degree(number, rules, sayable) for number in chain]
    wording = language.search().solve(concept)
    assert (wording and wording.degree) == (None if None in degrees else sum(degrees))


@pytest.mark.parametrize("option", ["one-way", "prefer"])
@pytest.mark.parametrize("right", ["(*k (:owner (*k)))", "(*k (:modifier (*k) (*k)))"])
def test_the_search_ends_on_rules_that_grow(option, right):
    language, ontology = japanese(
        f"(defconcept *k (is-a (value *nominal))) (equiv (*k) {right} {option})"
    )
    with pytest.raises(ParaphraseError, match="cannot say .k"):
        language.paraphrase(ontology["*k"]())


def test_generalization_and_specialization_cost_one_each():
    language, ontology = japanese(
        """(defconcept *mini-diskette (is-a (value *diskette)))
           (defconcept *grain-kind (is-a (value *nominal)))
           (defconcept *spelt (is-a (value *grain-kind))) (jmap *spelt <=l=> スペルト ((CAT n)))"""
    )
    for start, end, rule in (
        ("*mini-diskette", "*diskette", "generalization"),
        ("*grain-kind", "*spelt", "specialization"),
    ):
        wording = language.within_budget(ontology[start](), 1)
        assert (wording.concept.concept_name, [step.rule for step in wording.steps]) == (
            end,
            [rule],
        )


def test_a_rule_is_inherited_and_may_depend_on_the_target(with_rules):
    translator = with_rules("(semi-equiv plain (*X/*device (:property *red)) (*X) prefer (for ja))")
    meaning = translator.analyze("the red printer")
    assert meaning.paraphrase(translator.language("ja")).property == ()
    assert meaning.paraphrase(translator.language("en")).property


class Gizmo(Artifact):
    def rewordings(self, language):
        from ontology_data import Printer

        yield Printer(owner=self.owner), 0


def test_a_python_class_offers_its_own_rewordings(with_rules):
    translator = with_rules("(emap *gizmo <=l=> gizmo ((CAT n)))", concepts=[Gizmo])
    result = translator.translate("Open the gizmo.", "ja")
    assert result.text.startswith("プリンタ") and result.trusted


def test_negation_is_never_paraphrased_away():
    language, ontology = japanese(
        "(defconcept *k (is-a (value *predicate)))"
        "(jmap *k <=l=> 語る ((CAT v)) (without :polarity))"
    )
    with pytest.raises(ParaphraseError, match=":polarity"):
        language.paraphrase(*loads("(*k (:polarity (*negative)))", ontology))


def test_finished_subtrees_are_reused(translator):
    [concept] = loads("(*insert (:theme (*diskette-1)) (:goal (*diskette-1)))", translator.ontology)
    search = translator.language("ja").search()
    assert search.solve(concept) is search.solve(concept)
