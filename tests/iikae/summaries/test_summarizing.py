import pytest

from iikae import InputError

PAPER = "The dollar dropped sharply yesterday, and the yen and mark soared in Tokyo."
STORY = """Storm damage
A storm hit the small town on Monday. The storm destroyed the old bridge in the town. \
A farmer baked bread. The storm destroyed the bridge on Monday. \
The town will build a new bridge next year. Two cats slept in the warm kitchen."""


@pytest.mark.parametrize(
    ("options", "wanted"),
    [
        ({"important": "dollar"}, "The dollar dropped."),
        ({"important": "*dollar"}, "The dollar dropped."),
        ({"important": "ドル"}, "The dollar dropped."),
        ({"important": "dollars"}, "The dollar dropped."),
        ({"important": "currency"}, "The dollar dropped, and the yen and mark soared."),
        ({"important": ["Tokyo"]}, "The yen and mark soared in Tokyo."),
        ({"important": "dollar", "noun_phrases": True}, "fall of the dollar"),
        ({"important": "giraffe"}, ""),
        ({"important": "xyzzy"}, ""),
    ],
)
def test_what_is_important(translator, options, wanted):
    assert translator.summarize(PAPER, **options).text == wanted


def test_the_other_language(translator):
    text = translator.summarize(PAPER, "ja", important="yen").text
    assert "円とマルク" in text
    assert "ドル" not in text


def test_a_japanese_clause_gets_an_ending_in_the_style_of_its_source(translator):
    summary = translator.summarize("昨日ドルが急落し、東京で円が急騰した。", important="dollar")
    assert summary.text in ("ドルは急落した。", "ドルが急落した。")


def test_a_negated_clause_does_not_become_a_noun(translator):
    summary = translator.summarize(
        "The dollar did not fall.", important="dollar", noun_phrases=True
    )
    assert summary.text == "The dollar did not fall."


def test_a_document_gives_its_chief_sentences_once_and_in_order(translator):
    summary = translator.summarize(STORY, sentences=3)
    assert len(summary.sentences) == 3
    assert summary.text.startswith("A storm hit")
    assert summary.text.count("destroyed") == 1
    assert "town will build" in summary.text
    assert all(STORY[slice(*each.span)] in each.sentence for each in summary.sentences)


def test_the_length_follows_the_ratio(translator):
    sizes = [len(translator.summarize(STORY, ratio=r).text.split()) for r in (0.1, 0.4, 0.8)]
    assert 0 < sizes[0] < sizes[1] < sizes[2] <= 0.9 * len(STORY.split())


@pytest.mark.parametrize(
    ("sentence", "wanted"),
    [
        ("Tom, who lives in Paris, sold an old car yesterday.", "Tom sold an old car."),
        ("LONDON (Reuters) - Oil prices hit a record on Monday.", "Oil prices hit a record."),
        ("A man was arrested on Monday, police said.", "A man was arrested, police said."),
        ("However , the firm -LRB- a bank -RRB- did n't pay .", "The firm didn't pay."),
        ("`` We won , '' the coach said on Monday .", '"We won," the coach said.'),
        ("Mumbai, May 4: The firm has opened a shop.", "The firm has opened a shop."),
        (
            "Former Dutch striker Tom Smith has given his children a car.",
            "Tom Smith has given his children a car.",
        ),
        ("Prince Harry sold his car on Monday.", "Prince Harry sold his car."),
        ("Tom did not pay, despite a long letter from the bank.", "Tom did not pay."),
        ("Tom was accused of stealing a car.", "Tom was accused of stealing a car."),
        ("消防によると、火は消し止められた。", "消防によると、火は消し止められた。"),
        ("The Royal Navy bought a ship last week.", "The Royal Navy bought a ship."),
    ],
)
def test_shortening(translator, sentence, wanted):
    assert translator.summarize(sentence, each=True).text == wanted


@pytest.mark.parametrize(
    ("sentence", "wanted"),
    [
        ("Tom has sold the firm, his lawyer said on Monday.", "Tom has reportedly sold the firm."),
        ("Tom will not sell it, his lawyer said on Monday.", "Tom reportedly will not sell it."),
        ("Tom must sell it, his lawyer said on Monday.", "Tom must sell it, his lawyer said."),
        ("We sold the firm, the owner said on Monday.", "We sold the firm, the owner said."),
        ("No one was hurt, the owner said on Monday.", "No one was hurt, the owner said."),
    ],
)
def test_a_long_attribution_of_plain_news_becomes_a_hedge(translator, sentence, wanted):
    assert translator.summarize(sentence, each=True).text == wanted


def test_the_summary_of_a_document_names_its_sources(translator):
    assert "his lawyer said" in translator.summarize("Tom sold the firm, his lawyer said.").text


def test_a_pronoun_whose_sentence_is_left_out_is_resolved(translator):
    summary = translator.summarize("Tom lives in Paris. He bought a car.", important="car")
    assert summary.text == "Tom bought a car."


def test_a_sentence_with_no_full_parse_is_kept_whole_or_marked(translator):
    sentence = "The firm of of sold ] the the big factory yesterday unless in Tokyo."
    assert translator.summarize(sentence).text == sentence
    shortened = translator.summarize(sentence, each=True)
    assert not shortened.trusted
    assert shortened.text == sentence or shortened.marked.endswith("[?]")


@pytest.mark.parametrize("text", ["", " \n", "..."])
def test_next_to_no_text(translator, text):
    assert translator.summarize(text).text == text.strip()


@pytest.mark.parametrize(
    "options",
    [{"ratio": 0}, {"ratio": 2}, {"sentences": 0}, {"ratio": 0.5, "sentences": 1}, {"to": "xx"}],
)
def test_bad_options(translator, options):
    with pytest.raises(InputError):
        translator.summarize(PAPER, **options)
