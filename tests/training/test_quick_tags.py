from nlcs.syntax.tokens import Token
from ontology_data.languages.usage import Arc
from training.quick_tags import QuickTagger


def tokens(text):
    return [Token(word, 0, 0) for word in text.split()]


def test_neighbours_tell_a_noun_from_a_verb():
    sample = {"the file": "DT NN", "to file": "TO VB", "the copy": "DT NN", "to open": "TO VB"}
    arcs = [[Arc(tag, 0, "") for tag in tags.split()] for tags in sample.values()]
    tagger = QuickTagger([*map(tokens, sample)] * 10, arcs * 10)
    tagged = tagger([tokens("to file"), tokens("the file"), tokens("the zorb")])
    assert [each[1].tag for each in tagged] == ["VB", "NN", "NN"]
