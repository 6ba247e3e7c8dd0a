import pytest
import toy_language as toy

from nlcs import NotationError
from nlcs.syntax.grammar import Link


def test_a_variable_makes_a_rule_for_each_form(tmp_path):
    text = 'vary f: a b\nS[f]{X=1} => n:SUBJ{~NUM!=pl} , "in_it" v[f]^ @2! ; an example'
    first, second = toy.grammar(tmp_path, text).rules
    assert (first.mother, second.daughters[2].symbol, first.defines) == (
        "S[a]",
        "v[b]",
        (("X", "1"),),
    )
    assert [each.link for each in first.daughters] == [Link.FILL, Link.WORD, Link.HEAD]
    assert (first.cost, first.glue, first.generates, first.example) == (
        2,
        True,
        False,
        "an example",
    )
    assert first.daughters[0].tests[0][:3] == ("NUM", {"pl"}, False)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\nS -> NP^", ":2:1: no rule makes NP"),
        ("S -> n:SUBJ v:OBJ", "exactly one daughter"),
        ("S -> n v^", "n has no link"),
        ("S -> v^{x}", "cannot read the feature"),
        ("rules follow", "expected a rule"),
    ],
)
def test_a_fault_has_its_line(tmp_path, text, message):
    with pytest.raises(NotationError, match=message):
        toy.grammar(tmp_path, text)
