"""English sentences have the concepts that they mean."""

import pytest


def at(concept, path):
    """The names of the concepts at the end of a path of slots."""
    found = [concept]
    for slot in path.split():
        found = [filler for each in found for filler in each.concepts(slot)]
    return [each.concept_name for each in found]


@pytest.mark.parametrize(
    ("sentence", "path", "expected"),
    [
        ("It is not a folder.", "polarity", "*negative"),
        ("He no longer works here.", "polarity", "*negative"),
        ("You ought not to wait.", "modality", "*should"),
        ("Not all users can edit it.", "agent determiner", "*not-all"),
        ("You may go home.", "modality", "*may"),
        ("He must be tired.", "likelihood", "*must-be"),
        ("It is going to rain.", "tense", "*future"),
        ("I have been to Paris.", "aspect", "*experiential"),
        ("Could you open the window?", "courtesy", "*polite-request"),
        ("Give the dog a ball.", "recipient", "*dog"),
        ("I want the dog to sit.", "recipient", "*dog"),
        ("Who did you go with?", "partner determiner", "*which"),
        ("What time does it start?", "time determiner", "*which"),
        ("He left two years ago.", "link connector", "*ago-link"),
        ("Finish it by noon.", "link connector", "*by-time-link"),
        ("The file is created by clicking the button.", "link connector", "*by-means-link"),
        ("It was so cold that I stayed home.", "link connector", "*so-link"),
        ("The box is too heavy to carry.", "comparison", "*too-much"),
        ("He is as tall as his father.", "standard", "*father"),
        ("Select one or more rows.", "theme quantity bound", "*at-least-bound"),
        ("The ticket costs $25.", "theme", "*dollar"),
        ("I bought what he wanted.", "theme", "*var"),
        ("Press Enter.", "theme", "*string"),
        ("Choose Insert - Table.", "theme type", "*menu-path"),
        ("Click Delete Row.", "theme enclosure", "*labelled"),
        ('"It works," said the teacher.', "agent", "*teacher"),
        ("Shows or hides the grid.", "mood", "*declarative"),
    ],
)
def test_meaning(translator, sentence, path, expected):
    assert at(translator.analyze(sentence, "en"), path) == [expected]


@pytest.mark.parametrize(
    ("sentence", "path"),
    [
        ("Print a list of the files that are empty.", "theme owner relative"),
        ("Print a list of the files that is empty.", "theme relative"),
    ],
)
def test_agreement_attaches_a_relative_clause(translator, sentence, path):
    assert len(at(translator.analyze(sentence, "en"), path)) == 1
