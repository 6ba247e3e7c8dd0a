import pytest

from iikae.engine.pipeline import Pipeline
from iikae.project.learning.learner import Corpus, Learner, with_counts
from iikae.project.learning.rule_file import rule_file
from iikae.project.learning.terms import with_terms
from ontology_data.layers.knowledge import base_knowledge

VERBS = {"Open": "開きます", "Close": "閉じます", "Check": "確認します", "Move": "移動します"}
VERBS |= {"Copy": "コピーします", "Print": "印刷します"}


def memory(english, japanese, count=None):
    pairs = [(f"{one} the {english}.", f"{japanese}を{other}。") for one, other in VERBS.items()]
    return pairs[:count]


def lesson_of(pairs):
    learner = Learner(base_knowledge())
    learner.study(Corpus(("en", "ja"), pairs), "computing")
    return learner.lesson()


def lesson_of_products(*memories):
    learner = Learner(base_knowledge())
    for number, pairs in enumerate(memories):
        learner.study(Corpus(("en", "ja"), pairs), "computing")
        learner.texts[-1].product = f"product {number}"
    return learner.lesson()


def translated(lesson, text, to, domain="computing"):
    """A translation with a lesson in the place of the shipped one."""
    knowledge = with_counts(with_terms(base_knowledge(), lesson.terms), lesson.counts)
    return Pipeline(knowledge, domain, "polite", None).translate([text], to)[0].text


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
    words = [term.words.get("en") for term in lesson_of(pairs).terms]
    assert not [word for word in words if word and word.read]


def test_a_users_memory_overrides_a_word_of_the_lexicon(taught):
    pairs = memory("folder", "書類棚")
    assert "書類棚を" in taught(pairs).translate("Delete the folder.", "ja").text


def test_two_products_must_agree_on_a_term():
    own, shared = memory("zorb tray", "排紙受け皿"), memory("quib lever", "給紙装置")
    lesson = lesson_of_products(own + shared[:2], shared[2:])
    assert [term.words["en"].spelling for term in lesson.terms if term.parent] == ["quib lever"]


def test_a_large_product_does_not_outvote_the_others():
    large = [
        (f"{one} the zorb tray {n}.", f"給紙装置{n}を{other}。")
        for n in range(20)
        for one, other in VERBS.items()
    ]
    small = memory("zorb tray", "排紙受け皿")
    lesson = lesson_of_products(
        large, memory("zorb tray", "給紙装置", 1), small, small, small, small
    )
    assert "排紙受け皿を" in translated(lesson, "Remove the zorb tray.", "ja")


def test_a_learned_sense_wins_in_its_domain_alone():
    lesson = lesson_of_products(*[memory("apple", "ボタン") + memory("button", "ボタン", 2)] * 4)
    assert "ボタンを" in translated(lesson, "Select the apple.", "ja")
    assert "ボタン" not in translated(lesson, "She bought an apple.", "ja", "general")


def test_a_neighbour_chooses_between_two_senses():
    pairs = [
        *memory("red apple", "赤いボタン"),
        *memory("small red apple", "小さい赤いボタン"),
        *memory("new apple", "新しいメニュー"),
        *memory("small new apple", "小さい新しいメニュー"),
    ]
    lesson = lesson_of_products(*[pairs] * 4)
    assert "ボタン" in translated(lesson, "Select the red apple.", "ja")
    assert "メニュー" in translated(lesson, "Select the new apple.", "ja")


def test_a_negated_word_is_not_paired_with_its_opposite():
    nouns = {"file": "ファイル", "name": "名前", "value": "値", "key": "キー"}
    pairs = [(f"The {one} is not zorbic.", f"{other}は無効です。") for one, other in nouns.items()]
    assert not lesson_of(pairs).terms


def test_products_that_differ_get_the_standard_spelling():
    short, long = memory("zorb server", "排紙サーバ"), memory("zorb server", "排紙サーバー")
    [term] = [term for term in lesson_of_products(short, short, long).terms if term.parent]
    assert term.words["ja"].spelling == "排紙サーバー"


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
