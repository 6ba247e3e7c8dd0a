"""A table of word pairs knows what it has seen, and little else."""

from hypothesis import given
from hypothesis import strategies as st

from ontology_data.language import language_spec
from ontology_data.word_pairs import WordPairs

tokenize = language_spec("en").morphology.tokenize
SENTENCES = st.lists(st.text("abcdef 12.", max_size=60), min_size=1, max_size=8)


def unseen(text, found):
    return [text[each.first[0] : each.second[1]] for each in found(tokenize(text))]


@given(SENTENCES)
def test_content_words_that_were_learned_together_are_not_odd(texts):
    pairs = WordPairs.learn([tokenize(text) for text in texts])
    for text in texts:
        assert not unseen(text, pairs.odd_partners)


def test_a_saved_table_finds_new_pairs_but_not_new_numbers(tmp_path):
    texts = ["Open 3 files now.", "Close the door now.", "We saw a cat and a dog in the park."]
    WordPairs.learn([tokenize(text) for text in texts]).save(tmp_path)
    pairs = WordPairs.load(tmp_path)
    assert unseen("Open 12 files now.", pairs.odd_neighbours) == []
    assert unseen("Open the door now.", pairs.odd_neighbours) == ["Open the"]
    assert unseen("Open 3 door", pairs.odd_partners) == ["Open 3 door"]


def test_common_words_that_never_meet_are_the_greater_surprise():
    pairs = language_spec("en").word_pairs
    common, rare = (
        max(each.surprise for each in pairs.odd_neighbours(tokenize(text)))
        for text in ("He my he.", "The zither gurgles.")
    )
    assert common > rare
