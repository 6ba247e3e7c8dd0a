"""Concepts come out as grammatical English, whichever language they came from."""

import re

import pytest


@pytest.mark.parametrize(
    "sentence",
    [
        "She has never been to Kyoto.",
        "He no longer works here.",
        "The server may not respond.",
        "You should have waited.",
        "He was able to answer.",
        "This box is too heavy for me to carry.",
        "He is as tall as his father.",
        "It was so cold that I slept.",
        "It is important not to touch the lens.",
        "My mother made me clean my room.",
        "I am looking forward to meeting you.",
        "This is the house where I was born.",
        "Paris, the capital of France, is big.",
        "The cat washed itself.",
        "Three of the dogs bark.",
        "Don't you know?",
        "What are you looking for?",
        "How many books do you have?",
        "Is it possible to copy the file?",
        "I met Mr. Smith three years ago.",
        "We met at 9:30 on Monday.",
        "Choose Insert - Table.",
    ],
)
def test_english_comes_back_as_it_was(translator, sentence):
    assert translator.translate(sentence, to="en", source="en").text == sentence


@pytest.mark.parametrize(
    ("japanese", "english"),
    [
        ("彼はめったに来ません。", "He (rarely|seldom) comes."),
        ("彼女は何も買いませんでした。", "She did not buy anything."),
        ("彼は私より若い。", "He is younger than me."),
        ("彼女は彼より上手に歌った。", "She sang better than him."),
        ("誰も何も言わなかった。", "Nobody said anything."),
        ("彼は10歳です。", "He is ten years old."),
        ("彼はロンドンに行ったことがある。", "He has been to London."),
        ("彼女はその本を読んだ。", "She read the book."),
        ("彼は私を走らせなかった。", "He did not make me run."),
        ("ヘッダーの編集を行ってください。", "Edit the header."),
    ],
)
def test_english_has_its_own_way(translator, japanese, english):
    assert re.fullmatch(english, translator.translate(japanese, to="en").text)


@pytest.mark.parametrize("word", ["a", "the", "to"])
def test_a_function_word_by_itself_is_carried_over(translator, word):
    assert translator.translate(word, to="en", source="en").text.lower() == word
