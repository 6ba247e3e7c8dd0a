import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nlcs import NotationError
from ontology_data.layers.knowledge import base_knowledge


def load(text):
    return base_knowledge().extended([("own.nlcs", text)])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "(defconcept *a (is-a (value *b)))\n(defconcept *b (is-a (value *a)))",
            ":1:1: is-a cycle",
        ),
        ("\n  (defconcept *a (is-a (value *nowhere)))", ":2:3: unknown class .nowhere"),
        ("(defconcept *a (:theme (sem *nowhere)))", "unknown class .nowhere"),
        ("(defconcept *a) (defconcept *a)", ":1:17: .a is already defined"),
        ("(defconcept *device (is-a (value *food)))", "written in Python"),
        ("(defconcept *a (:walk))", ":1:16: walk cannot be the name of a slot"),
        ("(defconcept *a (:x (default *b)))", ":1:21: unknown facet"),
        ("(defvconcept *a (def *b)) (defvconcept *b (def *a))", "member of itself"),
        ("(emap *nowhere <=l=> x ((CAT n)))", ":1:7: unknown class"),
        ("(emap *diskette <=> x)", ":1:17: expected <=l=>"),
        ("(emap *diskette <=l=> x)", "needs a category"),
        ("(emap *diskette <=l=> x ((CAT n))\n (:theme =syn (OBJ)))", ":2:2: .diskette has no slot"),
        ("(emap *insert <=l=> x ((CAT v)) (:theme = (OBJ)))", "expected =syn"),
        ("(emap *x-fun <=f=> x ((CAT v)))", "needs .head"),
        ("(equiv (*insert (:theme *X)) (*insert))", "X is on one side only"),
        ("(equiv (*X) (*Y) (such-that (kinship *X *Y)))", "unknown relation kinship"),
        ("(format 2)", "reads .format 1"),
        ("(__import__ os)", ":1:2: unknown kind"),
        ("(" * 100_000, "nested over 200"),
        (" ".join(f"(defconcept *c{n} (is-a (value *c{n + 1})))" for n in range(2000)), "over 100"),
    ],
    ids=lambda value: value[:30],
)
def test_a_faulty_file_has_its_place_and_cause(text, message):
    with pytest.raises(NotationError, match=message) as error:
        load(text)
    assert str(error.value).startswith("own.nlcs:")


def test_a_faulty_file_loads_nothing(translator):
    with pytest.raises(NotationError):
        load("(jmap *diskette <=l=> 円盤 ((CAT n))) (defconcept *a) (emap *b <=l=> b ((CAT n)))")
    assert "*a" not in translator.ontology
    assert "円盤" not in translator.translate("Insert the diskette.", "ja").text


WORDS = """defconcept defvconcept emap jmap equiv semi-equiv defrelation emap-class emap-voice
emap-open
jmap-derive emap-declare emap-values *a *insert *X *Y/*person <=l=> <=v=> <=s=> <=f=> =syn =sem =arg
=darg =filler head is-a value sem def include CAT n OBJ :theme role *or* such-that first rest 1 none
cost read roles prefer""".split()  # noqa: SIM905
FORMS = st.recursive(
    st.sampled_from(WORDS),
    lambda parts: st.lists(parts, max_size=5).map(lambda p: f"({' '.join(p)})"),
)
OPENINGS = [
    *WORDS[:13],
    "emap *insert <=l=> x",
    "emap *f <=f=> x",
    "emap *insert <=s=>",
    "defconcept *a",
]


@settings(max_examples=400)
@given(st.sampled_from(OPENINGS), st.lists(FORMS, max_size=4))
def test_any_form_is_loaded_or_refused(opening, parts):
    with contextlib.suppress(NotationError):
        assert load(f"({opening} {' '.join(parts)})").ontology.base is base_knowledge().ontology
