from hypothesis import given
from hypothesis import strategies as st

from nlcs import FeatureStructure
from nlcs.concepts.forms import read_features, read_forms

ATOMS = st.sampled_from("abc") | st.frozensets(st.sampled_from("abc"), min_size=2)


@st.composite
def structures(draw):
    """Later nodes point to earlier ones, so that nodes are often shared."""
    nodes = []
    for _ in range(draw(st.integers(1, 4))):
        values = ATOMS | st.sampled_from(nodes) if nodes else ATOMS
        nodes.append(FeatureStructure(draw(st.dictionaries(st.sampled_from("FGH"), values))))
    return nodes[-1]


def read(text):
    return read_features(read_forms(text)[0])


@given(structures(), structures())
def test_unification_commutes_is_subsumed_by_both_and_changes_neither(one, other):
    before = repr(one), repr(other)
    both = one.unify(other)
    assert both == other.unify(one)
    assert both is None or (one.subsumes(both) and other.subsumes(both))
    assert (repr(one), repr(other)) == before


@given(structures(), structures())
def test_subsumption_is_unification_that_adds_nothing(one, other):
    assert one.subsumes(other) == (one.unify(other) == other)


def test_disjunction_narrows():
    either = read("((PREP (*or* in into)))")
    assert either.unify(read("((prep (*or* into onto)))")) == read("((PREP into))")
    assert either.unify(read("((PREP on))")) is None


def test_information_flows_through_a_shared_node():
    agreement = FeatureStructure()
    clause = FeatureStructure({"AGR": agreement, "SUBJ": FeatureStructure({"AGR": agreement})})
    result = clause.unify(read("((AGR ((NUM pl))) (SUBJ ((AGR ((PERS 3))))))"))
    assert result.features["AGR"] is result.features["SUBJ"].features["AGR"]
    assert result.features["AGR"] == read("((NUM pl) (PERS 3))")
    assert clause.unify(read("((AGR ((NUM pl))) (SUBJ ((AGR ((NUM sg))))))")) is None
    assert not clause.subsumes(read("((AGR ()) (SUBJ ((AGR ()))))"))


def test_a_coordination_is_a_pair():
    members = (read("((ROOT yen) (NUM sg))"), read("((ROOT mark) (NUM sg))"))
    pair = FeatureStructure({"CONJ": "and", "MEMBER": members}).unify(read("((NUM pl))"))
    assert pair.first() == read("((CONJ and) (NUM pl))")
    assert pair.rest() == members
    assert [m.atom("CASE") for m in pair.unify_rest(read("((CASE nom))")).rest()] == ["nom", "nom"]
    assert pair.unify_rest(read("((NUM pl))")) is None
    assert members[0].first() is members[0].rest()[0]
