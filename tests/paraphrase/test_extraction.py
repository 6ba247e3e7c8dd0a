import pytest

PAPER = "The dollar dropped sharply yesterday, and the yen and mark soared in Tokyo."


@pytest.fixture
def extract(translator):
    def run(sentence, name, *slots):
        return translator.analyze(sentence).extraction([(translator.ontology[name], slots)])

    return run


def test_the_papers_example(translator, extract):
    assert extract(PAPER, "*soar", "agent") == translator.analyze("The yen and mark soared.")


def test_a_slot_that_is_asked_for_is_kept(translator, extract):
    found = extract(PAPER, "*soar", ":agent", ":location")
    assert found == translator.analyze("The yen and mark soared in Tokyo.")


def test_an_instance_with_an_empty_slot_is_not_complete(extract):
    assert extract(PAPER, "*soar", "agent", "cause") is None
    assert extract("The factory was bought.", "*buy", "agent") is None


@pytest.mark.parametrize(
    "sentence",
    [
        "The factory was bought by the company.",
        "The company made a purchase of the factory.",
        "The company's purchase of the factory surprised us.",
        "After the purchase of the factory by the company, prices fell.",
        "I know the company that bought the factory.",
    ],
)
def test_paraphrases_give_the_same_fact(translator, extract, sentence):
    wanted = translator.analyze("The company bought the factory.")
    assert extract(sentence, "*buy", "agent", "theme") == wanted


@pytest.mark.parametrize(
    "sentence",
    [
        "He denied that the company bought the factory.",
        "The company failed to buy the factory.",
        "They canceled the company's purchase of the factory.",
    ],
)
def test_what_is_not_claimed_stays_in_its_frame(extract, sentence):
    assert not extract(sentence, "*buy", "agent", "theme").is_a("*buy")


def test_several_instances_are_coordinated(extract):
    found = extract("Tom bought a car after Mary bought a boat.", "*buy", "agent", "theme")
    assert [member.agent.concept_name for member in found.member] == ["*tom", "*mary"]
