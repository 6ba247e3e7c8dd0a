from hypothesis import given, settings
from hypothesis import strategies as st

from iikae.project.learning.alignment import align

NOUNS = {"cup": "tasse", "door": "porte", "lid": "couvercle", "key": "clef"}
COLOURS = {"red": "rouge", "blue": "bleu", "green": "vert"}
PAIRS = [([c, n], [NOUNS[n], COLOURS[c]]) for n in NOUNS for c in COLOURS]


def positions(links):
    return [(link.one, link.other) for link in links]


def test_words_are_linked_across_a_change_of_order():
    assert all(positions(links) == [(0, 1), (1, 0)] for links in align(PAIRS))


def test_a_rare_word_does_not_collect_its_neighbours():
    pair = (["red", "zorb", "cup"], ["tasse", "quib", "rouge"])
    assert positions(align([*PAIRS, pair])[-1]) == [(0, 2), (1, 1), (2, 0)]


def test_a_dictionary_and_equal_spellings_settle_a_single_pair():
    pair = (["open", "a.txt", "now"], ["maintenant", "ouvrez", "a.txt"])
    [links] = align([pair], [("open", "ouvrez"), ("now", "maintenant")])
    assert positions(links) == [(0, 1), (1, 2), (2, 0)]


SENTENCES = st.lists(st.sampled_from("abcdef"), max_size=6)


@settings(max_examples=30)
@given(st.lists(st.tuples(SENTENCES, SENTENCES), max_size=6))
def test_links_stay_within_their_sentences(pairs):
    for (one, other), links in zip(pairs, align(pairs), strict=True):
        assert all(a < len(one) and b < len(other) and 0 < belief < 1.001 for a, b, belief in links)
