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


def test_a_class_stands_for_its_words(tmp_path):
    (tmp_path / "own.lex").write_text("class slow: walk\nclass motion: <slow> set_off")
    [rule] = toy.grammar(tmp_path, "include own.lex\nS -> v^{ROOT!=<motion>|<|be}").rules
    assert rule.daughters[0].tests[0][:3] == ("ROOT", {"walk", "set off", "<", "be"}, False)


def test_each_idiom_of_a_type_makes_a_rule(tmp_path):
    text = """idiom modal: "had_better" {MODAL=better} @-1 ; an example
idiom modal: "do"|"does"
S{X=1} => <modal>[fin] v^ @3"""
    first, second = toy.grammar(tmp_path, text).rules
    assert (first.defines, first.cost) == ((("X", "1"), ("MODAL", "better")), 2)
    assert (first.example, first.origin.line) == ("an example", 1)
    assert (second.defines, second.cost) == ((("X", "1"),), 3)
    assert second.daughters[0].symbol == '"do"|"does"[fin]'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\nS -> NP^", ":2:1: no rule makes NP"),
        ("S -> n:SUBJ v:OBJ", "exactly one daughter"),
        ("S -> n v^", "n has no link"),
        ("S -> v^{x}", "cannot read the feature"),
        ("rules follow", "expected a rule"),
        ("S -> v^{ROOT=<motion>}", "no class is called <motion>"),
        ("class a: x\nclass a: y", ":2:1: the class <a> is already defined"),
        ("class a:", "expected class NAME"),
        ("S -> <modal> v^", "no idiom is of the type <modal>"),
        ("idiom modal: may", "expected idiom TYPE"),
        ("include none.lex", "no file none.lex"),
    ],
)
def test_a_fault_has_its_line(tmp_path, text, message):
    with pytest.raises(NotationError, match=message):
        toy.grammar(tmp_path, text)
