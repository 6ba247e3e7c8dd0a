import pytest

from iikae import Translator


def describe(translator, text, to, *choices):
    def choose(question):
        return next((o for o in question.options if o.choice in choices), question.unsure)

    translator.ask(text, to, choose)


def test_answers_add_an_entry_that_a_bilingual_completes(tmp_path):
    rules = tmp_path / "own.nlcs"
    rules.write_text("; my rules", encoding="utf-8")
    translator = Translator(rules=rules, new_words=rules)
    describe(translator, "Clean the blorps.", "ja", "blorp", "noun", "device")
    text = rules.read_text(encoding="utf-8")
    assert text.startswith("; my rules\n")
    assert '(emap *new-blorp <=l=> "blorp" n)' in text

    draft = Translator(rules=rules)
    assert draft.analyze("Clean the blorp.").theme.is_a("*device")
    assert any("stands in" in each for each in draft.translate("Clean the blorp.", "ja").doubts)

    lines = [*text.splitlines()[:-1], '(jmap *new-blorp <=l=> "給紙器" n)']
    rules.write_text("\n".join(lines), encoding="utf-8")
    result = Translator(rules=rules).translate("Clean the blorp.", "ja")
    assert "給紙器" in result.text
    assert not any("stands in" in each for each in result.doubts)


@pytest.mark.parametrize(
    ("text", "to", "choices", "later"),
    [
        ("The user frobnicated the file.", "ja", ("frobnicate", "verb"), "Frobnicate the disk."),
        ("The file is glarpish.", "ja", ("adjective",), "Open the glarpish file."),
        ("ホゲピヨを開いてください。", "en", ("noun",), "ホゲピヨを閉じます。"),
        ("ファイルをホゲピヨしてください。", "en", ("verb",), "ディスクをホゲピヨしました。"),
    ],
)
def test_a_described_word_is_known_in_other_sentences(text, to, choices, later):
    translator = Translator()
    assert "unknown-word" in {each.code for each in translator.check(text)}
    describe(translator, text, to, *choices)
    assert translator.check(later) == []


def test_an_entry_is_written_once_and_the_answers_alone_restore_it(tmp_path):
    answers, rules = tmp_path / "answers.json", tmp_path / "words.nlcs"
    for text in ("Clean the blorp.", "Delete old blorps and folders."):
        describe(Translator(answers=answers, new_words=rules), text, "ja", "noun")
    assert rules.read_text(encoding="utf-8").count("defconcept") == 1
    assert Translator(answers=answers).check("Clean the blorp.") == []


def test_a_skipped_word_makes_no_entry(tmp_path):
    translator = Translator(new_words=tmp_path / "words.nlcs")
    describe(translator, "Clean the blorp.", "ja")
    assert not (tmp_path / "words.nlcs").exists()
    assert translator.questions("Clean the blorp.", "ja") == []
