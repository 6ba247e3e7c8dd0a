"""The comparison by itself, on meanings that no analyzer has made."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlcs import Concept, Set
from paraphrase.comparison import Difference, Force, Meaning, Phrase, Word, compare


class Mark(Concept): ...


class Not(Mark): ...


class Must(Mark): ...


class Can(Mark): ...


class Before(Mark): ...


class After(Mark): ...


class Thing(Concept, name="*nominal"): ...


class Dog(Thing): ...


class Puppy(Dog): ...


class Hound(Dog): ...


class Act(Concept):
    agent: Concept | None = None
    theme: Concept | None = None
    link: Concept | None = None
    marks: tuple[Mark, ...] = ()


class Contrasts:
    negators = frozenset({"*not"})
    forces = (
        Force(frozenset({"*must"}), frozenset(), 3.5),
        Force(frozenset({"*can"}), frozenset(), 2.0),
    )
    opposites = ((frozenset({"*before"}), frozenset({"*after"}), 6.0),)
    directed = frozenset({"*before"})
    converses = {"agent": frozenset({"theme"}), "theme": frozenset({"agent"})}


def word(match):
    """A word means what it spells, in any case. "the" is grammar, and "unless" a negation."""
    text, key = match[0], match[0].lower()
    kind = "number" if key.isdigit() else "placeholder" if key[0] == "%" else "word"
    weight = {"the": 0.0, "not": 0.0, "unless": 0.0}.get(key, 4.0 if kind == "word" else 8.0)
    return Word(
        match.span(), key, {key: 1.0}, weight, kind,
        negates=text == "not", negative=0.8 * (key == "unless"),
    )  # fmt: skip


def meaning(text, build=None, phrases=()):
    """`build` is given a function that finds a word's span. Without it, each word is a thing."""
    words = [word(match) for match in re.finditer(r"\S+", text)]
    if build:
        tree = build(lambda found: re.search(rf"\b{found}\b", text).span())
    else:
        tree = Set(member=[Thing(span=each.span) for each in words if each.weight])
    return Meaning(text, [(0, tree)], words, phrases)


def clause(text, agent, theme, *marks):
    return meaning(
        text,
        lambda at: Act(
            span=at("bite"), agent=Thing(span=at(agent)), theme=Thing(span=at(theme)), marks=marks
        ),
    )


def found(source, target):
    sides = (meaning(each) if isinstance(each, str) else each for each in (source, target))
    comparison = compare(*sides, Contrasts())
    return [(each.kind, each.source_words, each.target_words) for each in comparison.serious]


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("the red box", "box red", []),
        ("red box lid hinge", "red box", [("dropped", "lid hinge", "")]),
        ("red box", "red box the lid", [("added", "", "lid")]),
        ("red box", "red cup", [("changed", "box", "cup")]),
        ("red box", "red box box", [("repeated", "", "box")]),
        ("box 12 lid", "box 13 lid", [("number", "12", "13")]),
        ("%s box %s", "%s box", [("literal", "%s", "")]),
    ],
)
def test_leftover_words_are_named(source, target, expected):
    assert found(source, target) == expected


def test_a_phrase_matches_a_single_word():
    source = meaning("hard disk", phrases=[Phrase((0, 1), {"drive": 1.0})])
    comparison = compare(source, meaning("drive"), Contrasts())
    assert (comparison.cost, comparison.matches) == (0, (((0, 9), (0, 5)),))


def test_neighbours_decide_between_the_uses_of_a_word():
    comparison = compare(
        meaning("red box x y blue box"), meaning("blue box y x red box"), Contrasts()
    )
    assert {((4, 7), (17, 20)), ((17, 20), (5, 8))} <= set(comparison.matches)


def test_a_parent_class_is_closer_than_a_sibling():
    def cost(cls):
        source = meaning("one", lambda at: Puppy(span=at("one")))
        return compare(source, meaning("two", lambda at: cls(span=at("two"))), Contrasts()).cost

    assert 0 < cost(Dog) < cost(Hound)


def test_a_negation_must_be_on_both_sides():
    plain = clause("dog bite man", "dog", "man")
    negated = clause("dog not bite man", "dog", "man", Not())
    assert found(negated, negated) == []
    assert found(negated, plain) == [("negation", "not bite", "bite")]
    assert found(plain, negated) == [("negation", "bite", "not bite")]
    assert found(negated, clause("unless dog bite man", "dog", "man")) == []


def test_one_modality_is_not_another():
    must, can, plain = (clause("dog bite man", "dog", "man", *m) for m in ([Must()], [Can()], []))
    assert found(must, can) == found(must, plain) == [("modality", "bite", "bite")]
    pairs = (must, can), (must, plain), (can, plain)
    assert [compare(*pair, Contrasts()).cost for pair in pairs] == [6.0, 3.5, 2.0]


def test_only_an_exchange_of_roles_counts():
    source = clause("dog bite man", "dog", "man")
    assert [kind for kind, *_ in found(source, clause("man bite dog", "man", "dog"))] == ["roles"]
    misread = meaning(
        "dog bite man",
        lambda at: Act(span=at("bite"), theme=Thing(span=at("dog")), link=Thing(span=at("man"))),
    )
    assert found(source, misread) == []


def test_the_order_of_events_must_agree():
    def linked(main, other, mark):
        return meaning(
            "wash eat", lambda at: Act(span=at(main), link=Act(span=at(other), marks=[mark]))
        )

    source = linked("wash", "eat", Before())
    assert found(source, linked("wash", "eat", After())) == [("changed", "eat", "eat")]
    assert found(source, linked("eat", "wash", Before()))[0][0] == "roles"
    assert found(source, linked("eat", "wash", After())) == []


def test_a_known_difference_stands_for_the_change_of_its_words():
    breach = Difference("term", 8.0, (4, 7), None, "box", "crate")
    comparison = compare(meaning("red box"), meaning("red cup"), Contrasts(), known=[breach])
    assert [str(each) for each in comparison.differences] == ['"box" must be "crate"']


WORDS = st.sampled_from(["box", "lid", "cup", "red", "the", "not", "unless", "7", "12", "%s"])
TEXTS = st.lists(WORDS, max_size=30).map(" ".join)


@given(TEXTS)
def test_a_meaning_equals_itself(text):
    comparison = compare(meaning(text), meaning(text), Contrasts())
    assert (comparison.cost, comparison.degree) == (0, 0)
    assert all(text[slice(*old)] == text[slice(*new)] for old, new in comparison.matches)


@given(TEXTS, TEXTS, st.floats(0.5, 10))
def test_differences_quote_their_spans_and_add_up(source, target, tolerance):
    comparison = compare(meaning(source), meaning(target), Contrasts(), tolerance)
    weights = [each.weight for each in comparison.differences]
    assert weights == sorted(weights, reverse=True)
    assert sum(weights) <= comparison.cost + 0.01 * len(weights)
    for each in comparison.differences:
        assert each.source_span or each.target_span
        assert each.source_words == source[slice(*each.source_span or (0, 0))]
        assert each.target_words == target[slice(*each.target_span or (0, 0))]
        assert each.serious == (each.weight >= tolerance) or abs(each.weight - tolerance) < 0.01


@given(TEXTS, st.integers(0, 30))
def test_an_invented_word_never_passes(text, place):
    words = text.split()
    longer = " ".join([*words[:place], "zebra", *words[place:]])
    assert not compare(meaning(text), meaning(longer), Contrasts()).passes
    assert not compare(meaning(longer), meaning(text), Contrasts()).passes
