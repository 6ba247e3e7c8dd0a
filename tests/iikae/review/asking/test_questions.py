import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iikae import InputError, Translator
from iikae.review.asking.interview import as_answered
from iikae.review.asking.links import code
from iikae.review.asking.phrasebook import phrasebook
from iikae.translator import pipeline_of
from ontology_data.languages.spec import sources

CURSOR = "The cursor corresponds to the puck position on the tablet."
OUTPUT = "Output is sent to active workstations and terminals."
JAPANESE = re.compile("[ぁ-ヿ一-鿿]")


def first_question(translator, text, to, kind):
    return next(each for each in translator.questions(text, to) if each.kind == kind)


def after_choosing(text, to, kind, words):
    translator = Translator()
    options = first_question(translator, text, to, kind).options
    (option,) = [each for each in options if words in each.meaning]
    translator.answer(option)
    return translator.translate(text, to)


def test_the_cursor_example_gives_either_reading(translator):
    question = first_question(translator, CURSOR, "ja", "structure")
    assert {each.meaning for each in question.options} == {
        "“on the tablet” says where “the puck position” is",
        "“on the tablet” says where the action “corresponds” takes place",
    }
    assert re.search("タブレット上?の", after_choosing(CURSOR, "ja", "structure", "position").text)
    assert re.search("タブレット上?で", after_choosing(CURSOR, "ja", "structure", "action").text)


def test_the_workstation_example_gives_either_reading():
    assert after_choosing(OUTPUT, "ja", "structure", "each of").text.count("アクティブ") == 2
    narrow = after_choosing(OUTPUT, "ja", "structure", "alone").text
    assert narrow.count("アクティブ") == 1
    assert re.search("とアクティブな?ワークステーション", narrow)


def test_japanese_is_asked_about_in_japanese():
    text = "古いファイルとフォルダーを削除してください。"
    assert after_choosing(text, "en", "structure", "のすべて").text.split().count("old") == 2


def test_denying_a_statement_leaves_the_other_reading():
    translator = Translator()
    likeliest, other = first_question(translator, OUTPUT, "ja", "structure").options
    translator.answer(likeliest.denied())
    expected = after_choosing(OUTPUT, "ja", "structure", other.meaning)
    assert translator.translate(OUTPUT, "ja").text == expected.text


def test_the_first_question_rules_out_most(translator):
    text = "I saw the man on the hill with the telescope."
    pipeline, book = pipeline_of(translator), phrasebook("en")
    readings = as_answered(pipeline, pipeline.read([text])[0][0]).readings()

    def left_on_average(anchor):
        claims = [each.links[anchor].claim(book) for each in readings]
        return sum(map(claims.count, claims)) / len(claims)

    left = {code(anchor): left_on_average(anchor) for anchor in readings[0].links}
    asked = first_question(translator, text, "ja", "structure").options[0].about
    assert len(readings) > 2
    assert left[asked] == min(left.values())


def test_two_ambiguities_are_settled_together():
    translator, text = Translator(), "Copy old files and folders to new disks and servers."
    translator.ask(
        text, "ja", lambda q: next((o for o in q.options if "each of" in o.meaning), q.unsure)
    )
    result = translator.translate(text, "ja").text
    assert (result.count("古い"), result.count("新しい")) == (2, 2)


def test_target_words_are_offered_by_glosses_alone(translator):
    question = first_question(translator, "I bought a mouse.", "ja", "word")
    assert not any(JAPANESE.search(each.meaning) for each in question.options)
    assert "ネズミ" in after_choosing("I bought a mouse.", "ja", "word", "animal").text
    assert "マウス" in after_choosing("I bought a mouse.", "ja", "word", "device").text


def test_a_choice_holds_for_its_sentence_unless_it_is_for_always():
    translator, other = Translator(), "Connect the mouse to the computer."
    options = first_question(translator, "I bought a mouse.", "ja", "word").options
    animal = next(each for each in options if "animal" in each.meaning)
    translator.answer(animal)
    assert "マウス" in translator.translate(other, "ja").text
    translator.answer(animal.always())
    assert "ネズミ" in translator.translate(other, "ja").text


@pytest.mark.parametrize("text", ["Do not unplug the cable.", "プリンターを再起動してください。"])
def test_a_clear_sentence_raises_no_question(translator, text):
    assert translator.questions(text, "ja") + translator.questions(text, "en") == []


def test_an_answer_to_another_question_is_refused():
    translator = Translator()
    stale = translator.questions(CURSOR, "ja")[0].options[0]
    with pytest.raises(InputError, match="does not fit"):
        translator.ask(OUTPUT, "ja", lambda question: stale)


SENTENCES = [
    CURSOR,
    OUTPUT,
    "Frobnicate the blorps with the old mouse.",
    "Put the box on the table in the kitchen.",
    "新しいプリンターのホゲピヨを開いてください。",
]


@settings(max_examples=15)
@given(st.sampled_from(SENTENCES), st.randoms())
def test_any_answers_end_the_questions(text, random):
    translator, to = Translator(), "ja" if text.isascii() else "en"
    translator.ask(text, to, lambda question: random.choice([*question.options, question.unsure]))
    assert translator.questions(text, to) == []
    assert translator.translate(text, to).text


@pytest.mark.parametrize(
    "section", ["prompt", "head", "verb", "gloss", "class", "labels", "losses"]
)
def test_every_language_has_the_same_phrases(section):
    assert len({frozenset(phrasebook(each).sections[section]) for each in sources()}) == 1
