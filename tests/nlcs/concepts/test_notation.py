"""The notation, JSON and pickle all give back what went in."""

import contextlib
import json
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlcs import NotationError, SerializationError, Set, Var, dumps, from_json, loads, to_json
from ontology_data import Diskette, Insert, Integer, Nominal, Past, Plural, String, Thick
from ontology_data.layers.knowledge import base_ontology

ONTOLOGY = base_ontology()


@st.composite
def concepts(draw):
    nodes = [Diskette(), String(string=draw(st.text())), Integer(value=draw(st.integers()))]
    for _ in range(draw(st.integers(0, 5))):
        one, other = draw(st.sampled_from(nodes)), draw(st.sampled_from(nodes))
        options = [
            Insert(theme=one, goal=other, tense=Past()),
            Insert(role=Nominal, theme=one),
            Thick(agent=one, number=Plural()),
            Set(member=(one, other), connective=other),
            Var(domain=one, referent=other),
        ]
        nodes.append(draw(st.sampled_from(options)))
    return nodes[-1]


@given(concepts(), st.booleans())
def test_round_trips_keep_shared_nodes(concept, indent):
    for copy in (
        *loads(dumps(concept, indent), ONTOLOGY),
        from_json(to_json(concept), ONTOLOGY),
        pickle.loads(pickle.dumps(concept)),
    ):
        assert copy == concept
        assert len(list(copy.walk())) == len(list(concept.walk()))


def test_the_paper_writes_numbers_facets_and_capitals():
    [concept] = loads("(*INSERT-1 (theme (value *Diskette-1)) (:goal (*Diskette-1)))", ONTOLOGY)
    assert concept == Insert(theme=Diskette(), goal=Diskette())
    assert concept.theme is concept.goal


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n (*no-such-class)", "f:2:3: unknown class"),
        ("(*diskette\n  (:tense (*past)))", "f:2:3: .diskette has no slot :tense"),
        ("(*insert (:theme (*diskette) (*diskette)))", "takes one filler"),
        ('(*integer (:value "3"))', "takes int"),
        ("(*diskette (role (*predicate)))", "has no role"),
        ("(*insert", "f:1:1: this . is never closed"),
        ("(*insert))", "f:1:10: this . closes nothing"),
        ('(*string (:string "a))', "never closed"),
        ("*insert", "expected a list"),
        ("(*insert (:theme " * 5000, "nested over 200 levels"),
    ],
)
def test_a_fault_has_its_place_and_cause(text, message):
    with pytest.raises(NotationError, match=message):
        loads(text, ONTOLOGY, "f")


@given(
    st.lists(st.sampled_from(["(", ")", "*insert", "*var-1", ":theme", "role", "value", '"', "1"]))
)
def test_any_text_is_read_or_refused(parts):
    with contextlib.suppress(NotationError):
        assert all(
            loads(dumps(each), ONTOLOGY) == [each] for each in loads(" ".join(parts), ONTOLOGY)
        )


def test_stored_json_of_version_1_opens():
    stored = '{"version": 1, "nodes": [{"concept": "*diskette", "span": [3, 9]}, '
    stored += '{"concept": "*insert", "role": "*nominal", "slots": {"theme": [0]}}]}'
    concept = from_json(stored, ONTOLOGY)
    assert concept == Insert(role=Nominal, theme=Diskette()) and concept.theme.span == (3, 9)


@pytest.mark.parametrize(
    ("nodes", "version", "message"),
    [
        ([], 2, "version 2"),
        ([], 1, "no concept"),
        ([{}], 1, "required field"),
        ([{"concept": "*nothing-known"}], 1, "unknown class"),
        ([{"concept": "*insert", "slots": {"theme": [0]}}], 1, "not before it"),
        ([{"concept": "*diskette", "strings": {"tense": ["x"]}}], 1, "no slot :tense"),
        ([{"concept": "*insert", "strings": {"theme": ["x"]}}], 1, ":theme takes"),
        ([{"concept": "*var", "slots": {"domain": [n - 1][:n]}} for n in range(300)], 1, "nested"),
    ],
)
def test_bad_json_names_its_cause(nodes, version, message):
    with pytest.raises(SerializationError, match=message):
        from_json(json.dumps({"version": version, "nodes": nodes}), ONTOLOGY)
