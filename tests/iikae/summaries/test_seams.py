"""Phrases that a parse may take for details, though the sentence needs them."""

import pytest


@pytest.mark.parametrize(
    ("sentence", "needed"),
    [
        ("The manager has banned the staff from working at night.", "from working"),
        ("Ann Lee and her brother Tom Lee opened a shop in Paris on Monday.", "Lee and"),
        ("The price of milk will go up by 5 cents a litre at midnight.", "by 5 cents"),
        ("We accept the fact that talks continue in many of our towns.", "that talks continue"),
        ("The delay has put the old mayor in a difficult situation.", "difficult"),
        ("The punishment for theft in the army should be a fine.", "for theft"),
        ("The flowers opened in the northern hills two weeks earlier than in 1990.", "earlier"),
        ("A thief escaped from the jail by climbing over a fence, authorities said.", "escaped"),
        ('"We played well, we won the cup, we are happy," he said.', "we are happy"),
    ],
)
def test_what_a_sentence_leans_on_is_kept(translator, sentence, needed):
    assert needed in translator.summarize(sentence, each=True).text
