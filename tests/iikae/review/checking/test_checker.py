import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iikae import InputError, Translator
from iikae.review.checking.findings import CODES

PLAIN = [
    "Open the file.",
    "Do not unplug the cable.",
    "Save the file to the disk.",
    "Insert the diskette into the drive.",
    "Click the button in the dialog box.",
    "Clean the screen with a soft cloth.",
    "Open the file and save it.",
    "Open the file that you saved.",
    "If the light is red, replace the battery.",
    "Enter the name of the file.",
    "The printer is on the desk.",
    "ファイルを開いてください。",
    "設定を変更した場合は、アプリを再起動してください。",
    "私は毎朝コーヒーを飲みます。",
    "`make -j4`",
    "",
]
CLAUSE = "open the settings window and select the new printer and click the green button"
FAULTS = [
    ("Open the blorp.", "unknown-word", "blorp"),
    ("ホゲピヨを開いてください。", "unknown-word", "ホゲピヨ"),
    ("Clean the printer with the red cover.", "ambiguous-attachment", "with the red cover"),
    (
        "The cursor corresponds to the position on the tablet.",
        "ambiguous-attachment",
        "on the tablet",
    ),
    ("新しいプリンターの箱を開けてください。", "ambiguous-attachment", "新しい"),
    ("Output is sent to active workstations and terminals.", "ambiguous-scope", "active"),
    ("古いファイルとフォルダーを削除してください。", "ambiguous-scope", "古い"),
    ("All files are not saved.", "ambiguous-scope", "All files"),
    (
        "The job did not stop because the disk was full.",
        "ambiguous-scope",
        "because the disk was full",
    ),
    ("Delete the files created by the user.", "reduced-relative", "created by the user"),
    ("Open the file you saved.", "reduced-relative", "you saved"),
    ("Increase the network adapter buffer size.", "noun-stack", "network adapter buffer size"),
    (
        "ネットワーク接続設定変更確認画面を開いてください。",
        "noun-stack",
        "ネットワーク接続設定変更確認画面",
    ),
    ("Remove the cartridge from the printer and clean it.", "unclear-pronoun", "it"),
    ("Connect the printer to the computer. Restart it.", "unclear-pronoun", "it"),
    ("ファイルをフォルダーに移動して、それを削除してください。", "unclear-pronoun", "それ"),
]


@pytest.mark.parametrize("text", PLAIN)
def test_plain_sentences_raise_nothing(translator, text):
    assert translator.check(text) == []


@pytest.mark.parametrize(("text", "code", "words"), FAULTS)
def test_a_fault_is_found_at_its_words(translator, text, code, words):
    findings = translator.check(text)
    assert [(each.code, text[slice(*each.span)]) for each in findings] == [(code, words)]
    assert translator.check(text, ignore=[code]) == []
    for rewrite in findings[0].rewrites:
        assert rewrite in findings[0].message
        assert translator.check(rewrite) == []


@pytest.mark.parametrize(
    ("text", "rewrite"),
    [
        ("Open the file you saved.", "Open the file that you saved."),
        ("Clean the printer with the red cover.", "With the red cover, clean the printer."),
        ("Clean the printer with the red cover.", "Clean the printer that has the red cover."),
        ("Delete old files and folders.", "Delete old files and old folders."),
        ("Delete old files and folders.", "Delete folders and old files."),
        ("All files are not saved.", "Not all files are saved."),
        (
            "Remove the cartridge from the printer and clean it.",
            "Remove the cartridge from the printer and clean the cartridge.",
        ),
        (
            "古いファイルとフォルダーを削除してください。",
            "古いファイルと古いフォルダーを削除してください。",
        ),
    ],
)
def test_rewrites(translator, text, rewrite):
    assert rewrite in translator.check(text)[0].rewrites


def test_a_long_sentence_is_split(translator):
    findings = translator.check(f"{CLAUSE.capitalize()} and {CLAUSE}.")
    long = next(each for each in findings if each.code == "long-sentence")
    assert "29 words" in long.message
    assert long.rewrites[0].startswith("Open the settings window. Select the new printer.")


@pytest.mark.parametrize("text", ["The the of and to.", "をがにはの開く。"])
def test_word_salad_does_not_parse_and_has_no_unknown_word(translator, text):
    assert [each.code for each in translator.check(text)] == ["no-parse"]


def test_a_guessed_sense_is_a_finding_in_technical_text_only():
    text = "Remove the gavel."
    assert "guessed-sense" in {each.code for each in Translator(domain="computing").check(text)}
    assert Translator(domain="general").check(text) == []


def test_messages_are_in_the_language_of_the_sentence(translator):
    assert "辞書にありません" in translator.check("ホゲピヨを開いてください。")[0].message


def test_the_glossary_approves_one_of_several_synonyms(tmp_path):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("en,ja\nhard disk,ハードディスク\nblorp,ブロープ\n", encoding="utf-8")
    translator = Translator(glossary=glossary)
    (finding,) = translator.check("Replace the hard drive.")
    assert (finding.code, finding.text) == ("unapproved-term", "hard drive")
    assert finding.rewrites == ("Replace the hard disk.",)
    assert translator.check("Replace the hard disk. Open the blorp.") == []


def test_an_answer_settles_an_ambiguity():
    translator, text = Translator(), "Delete old files and folders."
    translator.answer(translator.questions(text, "ja")[0].options[0])
    assert translator.check(text) == []


def test_an_unknown_rule_is_refused(translator):
    with pytest.raises(InputError, match="unknown rule 'spelling'"):
        translator.check("Open the file.", ignore=["spelling"])


WORDS = (
    "the old file files and or it with on not all created open . , 古い と を それ 開く 。 `x` 3"
)


@settings(max_examples=60)
@given(st.lists(st.sampled_from(WORDS.split()), max_size=10).map(" ".join) | st.text(max_size=20))
def test_any_text_gives_findings_that_point_into_it(translator, text):
    for finding in translator.check(text):
        assert finding.code in CODES
        assert finding.text == text[slice(*finding.span)]
        assert finding.text in finding.sentence
