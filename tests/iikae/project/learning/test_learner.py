import pytest

from iikae.project.learning.learner import Corpus, Learner
from iikae.project.learning.rule_file import rule_file
from ontology_data.layers.knowledge import base_knowledge

VERBS = {"Open": "開きます", "Close": "閉じます", "Check": "確認します", "Move": "移動します"}
VERBS |= {"Copy": "コピーします", "Print": "印刷します"}


def memory(english, japanese, count=None):
    pairs = [(f"{one} the {english}.", f"{japanese}を{other}。") for one, other in VERBS.items()]
    return pairs[:count]


def lesson_of(pairs, overrides=True):
    learner = Learner(base_knowledge())
    learner.study(Corpus(("en", "ja"), pairs), "computing")
    return learner.lesson(overrides)


@pytest.fixture
def taught(with_rules):
    return lambda pairs, more="": with_rules(rule_file(lesson_of(pairs)) + more, domain="computing")


def test_a_term_is_learned_for_both_directions(taught):
    translator = taught(memory("zorb tray", "排紙受け皿"))
    assert "排紙受け皿を" in translator.translate("Remove the zorb tray.", "ja").text
    assert "zorb tray" in translator.translate("排紙受け皿を選択してください。", "en").text


@pytest.mark.parametrize(
    "pairs",
    [
        memory("zorb tray", "排紙受け皿", 2),
        memory("zorb tray", "排紙受け皿", 1) * 9,
        memory("zorb tray", "排紙受け皿", 3) + memory("zorb tray", "給紙装置", 3),
        memory("file name", "ファイル名"),
    ],
    ids=["rare", "repeated", "inconsistent", "already right"],
)
def test_what_is_no_term(pairs):
    assert not [term for term in lesson_of(pairs).terms if term.words["en"].read]


def test_only_a_users_memory_overrides_a_word_of_the_lexicon(taught):
    pairs = memory("folder", "書類棚")
    assert not any(term.words["en"].read for term in lesson_of(pairs, overrides=False).terms)
    assert "書類棚を" in taught(pairs).translate("Delete the folder.", "ja").text


def test_counts_choose_among_the_words_of_a_concept(translator, taught):
    assert "プリンターを" in translator.translate("Select the printer.", "ja").text
    assert not lesson_of(memory("printer", "プリンタ")).terms
    pairs = memory("printer", "プリンタ") + memory("new printer", "新しいプリンタ")
    assert "プリンタを" in taught(pairs).translate("Select the printer.", "ja").text


def test_a_written_rule_wins_over_a_proposal(taught):
    rule = '(emap *printer <=l=> "zorb tray" n)'
    translator = taught(memory("zorb tray", "排紙受け皿"), rule)
    assert "プリンター" in translator.translate("Remove the zorb tray.", "ja").text


def test_the_file_holds_no_sentence_and_does_not_depend_on_order():
    pairs = memory("zorb tray", "排紙受け皿") + memory("printer", "プリンタ")
    text = rule_file(lesson_of(pairs))
    assert text == rule_file(lesson_of(pairs[::-1]))
    assert not any(side in text for pair in pairs for side in pair)


def test_plain_text_teaches_articles(command, tmp_path, with_rules):
    (tmp_path / "a.txt").write_text("".join(f"{verb} the printers.\n" for verb in VERBS))
    done = command("learn", "a.txt", "--domain", "computing")
    assert done.stderr == "a.txt: used 6 of 6 segments (en, computing)\nproposed terms: 0\n"
    translator = with_rules(done.stdout, domain="computing")
    assert translator.translate("プリンターを削除します。", "en").text.endswith("the printers.")


def test_the_command_never_overwrites_its_input(command, tmp_path):
    (tmp_path / "a.txt").write_text("Open the lid.\n")
    done = command("learn", "a.txt", "-o", "a.txt")
    assert (done.returncode, (tmp_path / "a.txt").read_text()) == (2, "Open the lid.\n")
