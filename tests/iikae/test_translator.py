from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import iikae
from iikae.engine.sentences import detect_language, split_sentences
from nlcs import dumps, from_json, loads, to_json
from ontology_data.languages.spec import language_spec

ENGLISH = (
    "the a file open not to if and , . ( ) is was by of it who 3 `x_y` can which very red - : ?"
)
JAPANESE = (
    "ファイル を が は の 開く ない 、 。 「 」 3 つ と に です た 赤い それ 場合 か `x_y` 誰 も"
)


@pytest.mark.parametrize(
    ("code", "text", "expected"),
    [
        (
            "en",
            "See Mr. Sato, e.g. today. Use v1.2 now! OK?",
            ["See Mr. Sato, e.g. today.", "Use v1.2 now!", "OK?"],
        ),
        ("en", "Run `a. B` first.\n\n Then stop", ["Run `a. B` first.", "Then stop"]),
        ("ja", "「待て。」と言った。本当？ はい", ["「待て。」と言った。", "本当？", "はい"]),
    ],
)
def test_sentences_are_split(code, text, expected):
    assert [text[a:b] for a, b in split_sentences(text, language_spec(code))] == expected


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("LibreOffice Calc の起動", "ja"),
        ("Set `a_very_long_identifier_of_some_kind` を設定", "ja"),
        ("The word 猫 means cat in that language.", "en"),
        ("123", None),
    ],
)
def test_the_language_is_detected(text, code):
    assert detect_language(text) == code


def test_both_styles():
    assert iikae.translate("I bought a book.", to="ja").text == "私は本を買いました。"
    assert (
        iikae.Translator(style="plain").translate("I bought a book.", "ja").text
        == "私は本を買った。"
    )


def test_text_in_the_target_language_stays(translator):
    assert translator.translate("ファイルを開け。", "ja").text == "ファイルを開け。"


@pytest.mark.parametrize(
    "literal", ["MAX_SIZE", "/etc/x.conf", "https://example.org/a?b=1", "1,024", "`a b`"]
)
def test_literals_pass_through(translator, literal):
    assert literal in translator.translate(f"Enter {literal} in the field.", "ja").text
    assert (
        literal in translator.translate(f"フィールドに {literal} を入力してください。", "en").text
    )


@pytest.mark.parametrize(
    ("text", "to", "carried"),
    [("Open the glorbinator.", "ja", "ー"), ("ズボラッケを開いてください。", "en", "zuborakke")],
)
def test_an_unknown_word_is_carried_over_and_reported(translator, text, to, carried):
    result = translator.translate(text, to)
    assert carried in result.text.lower() and not result.trusted


def test_fragments_lose_no_content_word(translator):
    result = translator.translate("the the printer of ) if delete whose cable", "ja")
    assert all(word in result.text for word in ("プリンタ", "削除", "ケーブル"))
    assert "no full parse" in result.doubts


@settings(max_examples=150)
@given(
    st.lists(st.sampled_from(ENGLISH.split()), max_size=12).map(" ".join)
    | st.lists(st.sampled_from(JAPANESE.split()), max_size=12).map("".join)
    | st.text(max_size=20),
    st.sampled_from(["en", "ja"]),
)
def test_any_text_gets_an_output_that_repeats(translator, text, to):
    result = translator.translate(text, to)
    assert result == translator.translate(text, to)
    assert not result.trusted or result.text.count("`x_y`") == text.count("`x_y`")
    for concept in translator.analyze_text(text):
        assert loads(dumps(concept), translator.ontology) == [concept]
        assert from_json(to_json(concept), translator.ontology) == concept


def test_alternatives_are_whole_distinct_and_in_order(translator):
    text = "Save the file in the folder. Close the window."
    found = translator.alternatives(text, "ja", 4)
    assert found[0] == translator.translate(text, "ja")
    assert len({each.text for each in found}) == 4
    assert all(each.text.count("。") == 2 for each in found)


def test_explain_names_the_rules_that_fired(with_rules):
    translator = with_rules("\n(jmap *diskette <=l=> 円盤 ((CAT n)))")
    explanation = translator.explain("Insert the diskette.", "ja")
    assert "own.nlcs:2" in explanation and "english/grammar/verb.patr:" in explanation
    assert "projection :number of *diskette" in explanation and "円盤を挿入" in explanation


def test_changing_a_restriction_changes_the_attachment(with_rules):
    words = """(emap *buff <=l=> buff vt) (defconcept *zog (is-a (value *artifact)))
               (emap *zog <=l=> zog n)
               (defconcept *buff (is-a (value *action)) (:instrument (sem {})))"""
    text = "He buffed the table with the zog."
    assert with_rules(words.format("*zog")).analyze(text).instrument.is_a("*zog")
    assert with_rules(words.format("*clothing")).analyze(text).instrument is None


def test_a_translator_is_safe_to_share_between_threads(with_rules):
    translator = with_rules("(jmap *diskette <=l=> 円盤 ((CAT n)))")
    texts = [
        f"{verb} the {noun}."
        for verb in ("Insert", "Buy")
        for noun in ("diskette", "otter", "zither")
    ]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda text: translator.translate(text, "ja"), texts * 3))
    assert together == [translator.translate(text, "ja") for text in texts * 3]


@pytest.mark.parametrize("text", ['Click "Next" to continue.', "Click Next to continue."])
def test_the_name_of_a_button_has_one_pair_of_brackets(translator, text):
    assert "、「次へ」をクリック" in translator.translate(text, "ja").text
