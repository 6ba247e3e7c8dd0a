import pytest

from iikae import Fact, InputError


def tuples(facts):
    return [(fact.arguments[0], fact.relation, *fact.arguments[1:]) for fact in facts]


def test_the_papers_example(translator):
    text = "The dollar dropped sharply yesterday, and the yen and mark soared in Tokyo."
    assert translator.extract(text, patterns="soar:agent").text == "The yen and mark soared."
    assert not translator.extract(text, patterns="buy:agent")


@pytest.mark.parametrize(
    "sentence",
    [
        "The company bought the factory.",
        "The factory was bought by the company.",
        "The company made a purchase of the factory.",
        "The purchase of the factory by the company surprised us.",
        "会社は工場を買った。",
        "工場は会社によって購入された。",
        "会社は工場の購入を行った。",
        "会社による工場の購入は私たちを驚かせた。",
    ],
)
def test_paraphrases_give_the_same_fact(translator, sentence):
    (fact,) = translator.extract(sentence, "en", patterns="purchase:agent,theme")
    # Japanese leaves the article open.
    articles = ["the"] if sentence.isascii() else ["the", "a"]
    expected = [f"The company bought {article} factory." for article in articles]
    assert fact.text.replace("purchased", "bought") in expected
    assert [node.concept_name for node in (fact.concept, fact.concept.agent)] == [
        "*buy",
        "*company",
    ]


@pytest.mark.parametrize(
    ("sentence", "wanted"),
    [
        (
            "Tom, who lives in Paris, is a doctor.",
            [("Tom", "is", "a doctor"), ("Tom", "lives in", "Paris")],
        ),
        ("Mary, a lawyer, has resigned.", [("Mary", "has resigned"), ("Mary", "is", "a lawyer")]),
        (
            "Tom bought a car and a boat.",
            [("Tom", "bought", "a car"), ("Tom", "bought", "a boat")],
        ),
        ("Tom and Mary met.", [("Tom and Mary", "met")]),
        (
            "The bridge was designed by Tom and opened in 1826.",
            [("The bridge", "was designed by", "Tom"), ("The bridge", "was opened in", "1826")],
        ),
        ("Tom wants a car that flies.", [("Tom", "wants", "a car that flies")]),
        ("Did Tom leave?", []),
    ],
)
def test_every_fact(translator, sentence, wanted):
    assert tuples(translator.extract(sentence)) == wanted


def test_a_report_is_written_once(translator):
    facts = translator.extract("Tom said that the firm paid.")
    assert (len(facts), facts.text) == (2, "Tom said that the firm paid.")


def test_a_title_is_a_fact(translator):
    assert "Ann Lee is a poet." in translator.extract("I met poet Ann Lee.").marked


def test_a_japanese_relative_clause(translator):
    facts = translator.extract("パリに住んでいる田中さんは医者です。", "en")
    assert "Tanaka lives in Paris." in facts.text.split("\n")


@pytest.mark.parametrize(
    ("sentence", "polarity", "modality", "attribution"),
    [
        ("The firm did not pay.", "negative", (), None),
        ("No firm paid.", "negative", (), None),
        ("The firm might pay.", "positive", ("might",), None),
        ("The firm failed to pay.", "positive", ("fail",), None),
        ("If it rains, the firm pays.", "positive", ("conditional",), None),
        ("Tom said that the firm paid.", "positive", (), "Tom"),
        ("The firm has paid the tax, officials have confirmed.", "positive", (), "officials"),
        ("According to Tom, the firm paid.", "positive", (), "Tom"),
        ("会社が払ったとトムは言った。", "positive", (), "トム"),
    ],
)
def test_standing(translator, sentence, polarity, modality, attribution):
    fact = translator.extract(sentence)[-1]
    assert isinstance(fact, Fact)
    assert (fact.polarity, fact.modality, fact.attribution) == (polarity, modality, attribution)


def test_spans_point_into_the_text(translator):
    text = "It rained.  Tom left, and Mary bought a car."
    spans = [text[slice(*fact.span)] for fact in translator.extract(text)]
    assert spans == ["It rained", "Tom left", "Mary bought a car"]


def test_a_pronoun_is_resolved_only_where_it_has_one_candidate(translator):
    assert translator.extract("Tom arrived. He bought a car.")[1].text == "Tom bought a car."
    assert translator.extract("Tom met John. He bought a car.")[1].text == "He bought a car."


@pytest.mark.parametrize("pattern", ["soar:agnet", "*no-such-class:agent", ":agent"])
def test_bad_patterns(translator, pattern):
    with pytest.raises(InputError):
        translator.extract("The yen soared.", patterns=pattern)
