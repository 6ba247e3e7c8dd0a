import pytest
from regression_profile import TARGETS, changes, measured, stored, verdict


@pytest.mark.parametrize("source", TARGETS)
def test_the_stored_sentences_come_out_as_before(source):
    before = stored(source)
    reports = [report for _, report in changes(before, measured(source, list(before)))]
    assert not reports, "\n".join([*reports, "See tests/regression_profile.py to accept these."])


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("a\t[degree 0]", "b\t[degree 1, trusted]", "gain"),
        ("a\t[degree 2]", "b\t[degree 1]", "gain"),
        ("a\t[degree 0, trusted]", "a\t[degree 0]", "loss"),
        ("a\t[degree 0]", "b\t[degree 0]", "changed"),
    ],
)
def test_a_change_is_judged_by_trust_and_then_by_degree(old, new, expected):
    assert verdict({"ja": old}, {"ja": new}) == expected
