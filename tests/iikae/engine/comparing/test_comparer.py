import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iikae import Translator
from iikae.engine.comparing import Comparer
from iikae.engine.comparing.equivalents import Equivalents
from iikae.translator import pipeline_of
from ontology_data.upper.contrasts import UpperContrasts

FAITHFUL = [
    ("Save the file before you close the window.", "ウィンドウを閉じる前にファイルを保存します。"),
    ("The server cannot be reached.", "サーバーに到達できません。"),
    (
        "This option is ignored unless you enable it.",
        "有効にしない限り、このオプションは無視されます。",
    ),
    ("You can use only two ports.", "ポートは 2 つしか使えません。"),
    ("You must restart the computer.", "コンピューターを再起動しなければなりません。"),
    ("The search is case sensitive.", "検索では大文字と小文字が区別されます。"),
    ("Right-click the toolbar.", "ツールバーを右クリックします。"),
    ("Start the enforcer.", "エンフォーサーを起動します。"),
    ("Push it to the Git server.", "Git サーバーにプッシュします。"),
    ("Hide the toolbar.", "ツールバーを非表示にします。"),
    ("Show or hide the rows and columns.", "列と行の表示と非表示を切り替えます。"),
    ("The limit is 1,024 bytes.", "上限は１０２４バイトです。"),
    ("The license expires on March 3.", "ライセンスは 3 月 3 日に期限切れになります。"),
    ("Copy %s to %s.", "%2$s に %1$s をコピーします。"),
    ("Run `make` and open the log.", "`make` を実行します。ログを開きます。"),
    ("The deletion of the file failed.", "ファイルを削除できませんでした。"),
]
FAULTY = [
    ("dropped", "Open the menu and select a printer.", "メニューを開きます。"),
    ("added", "Open the menu.", "メニューを開き、プリンターを選択します。"),
    ("changed", "Delete the row.", "列を削除します。"),
    ("changed", "Enable the plugin.", "プラグインを無効にします。"),
    ("changed", "Save it before you quit.", "終了した後に保存します。"),
    ("changed", "Open the window.", "ウィンドウを閉じます。"),
    (
        "negation",
        "Unless you sign it, the file is ignored.",
        "署名すると、ファイルは無視されます。",
    ),
    ("negation", "Do not remove the cable.", "ケーブルを取り外してください。"),
    ("negation", "The plugin is disabled.", "プラグインは無効ではありません。"),
    ("modality", "You must restart the server.", "サーバーを再起動できます。"),
    ("number", "Wait for 30 seconds.", "3 秒待ちます。"),
    ("number", "Add two users.", "ユーザーを 3 人追加します。"),
    ("literal", "Edit `app.conf`.", "`app.cfg` を編集します。"),
    ("literal", "Copy %s to %s.", "%1$s に %1$s をコピーします。"),
    ("name", "Install Zorblax.", "Quuxify をインストールします。"),
    ("roles", "The client calls the server.", "サーバーがクライアントを呼び出します。"),
    ("roles", "Move it from the disk to the folder.", "フォルダーからディスクに移動します。"),
]


def comparing(translator, table=None):
    pipeline = pipeline_of(translator)
    comparers = {pair: Comparer(pipeline, *pair, table) for pair in (("en", "ja"), ("ja", "en"))}

    def compare(source, translation, pair=("en", "ja")):
        old, new = pipeline.read([source], pair[0])[0], pipeline.read([translation], pair[1])[0]
        return comparers[pair].compare(old, new)

    return compare


@pytest.fixture(scope="module")
def compare(translator):
    return comparing(translator)


@pytest.mark.parametrize(("english", "japanese"), FAITHFUL)
def test_a_faithful_translation_passes_both_ways(compare, english, japanese):
    assert compare(english, japanese).serious == ()
    assert compare(japanese, english, ("ja", "en")).serious == ()


@pytest.mark.parametrize(("kind", "english", "japanese"), FAULTY)
def test_a_fault_is_named_both_ways(compare, kind, english, japanese):
    converse = {"dropped": "added", "added": "dropped"}.get(kind, kind)
    assert kind in [each.kind for each in compare(english, japanese).serious]
    assert converse in [each.kind for each in compare(japanese, english, ("ja", "en")).serious]


def test_words_left_in_their_own_letters_are_untranslated(compare):
    text = "Close the window and restart the computer."
    assert [each.kind for each in compare(text, text).serious] == ["untranslated"]
    left = compare("窓を閉じます。", "Close the 窓.", ("ja", "en"))
    assert [(each.kind, each.source_words) for each in left.serious] == [("untranslated", "窓")]


def test_an_ordinary_word_in_latin_letters_matches_at_a_small_cost(compare):
    comparison = compare("Push the commit to the branch.", "commit をブランチにプッシュします。")
    assert ((9, 15), (0, 6)) in comparison.matches
    assert [(each.kind, each.weight) for each in comparison.differences] == [("untranslated", 1.5)]


def test_matches_pair_the_content_words_across_sentences(compare):
    source, translation = "Run `ls`. Copy 3 files.", "`ls` を実行し、3 個のファイルをコピーします。"
    matches = compare(source, translation).matches
    pairs = {(source[slice(*old)], translation[slice(*new)]) for old, new in matches}
    assert {("`ls`", "`ls`"), ("3", "3"), ("files", "ファイル"), ("Copy", "コピーします")} <= pairs


def test_the_cost_ranks_translations(compare):
    ranked = [
        "新しいフォルダーに画像を保存します。",
        "フォルダーに画像を保存します。",
        "画像を保存します。",
        "画像を保存しません。",
    ]
    costs = [compare("Save the image in a new folder.", each).cost for each in ranked]
    assert costs == sorted(set(costs))


def test_a_pair_with_no_table_is_compared_by_its_concepts(translator):
    compare = comparing(translator, Equivalents())
    assert compare("Open the file.", "ファイルを開いてください。").passes
    assert not compare("Open the file.", "ドアを開いてください。").passes
    assert not compare("Open the file.", "ファイルを開かないでください。").passes


def test_the_terms_of_a_glossary_must_be_used(tmp_path):
    (tmp_path / "terms.csv").write_text(
        "en,ja\nfolder,入れ物\nto save,格納する\n", encoding="utf-8"
    )
    compare = comparing(Translator(glossary=tmp_path / "terms.csv"))
    assert compare("Save the folders.", "入れ物を格納してください。").passes
    assert compare("入れ物を格納しました。", "I saved the folders.", ("ja", "en")).passes
    breach = compare("Save the folders.", "フォルダーを格納してください。")
    assert [str(each) for each in breach.serious] == ['"folders" must be "入れ物"']


def test_the_words_of_a_rule_file_must_be_used(with_rules):
    compare = comparing(with_rules("(jmap *printer <=l=> 印刷機 ((CAT n)))"))
    assert compare("Clean the printer.", "印刷機を掃除してください。").passes
    assert compare("Clean the printer.", "プリンターを掃除してください。").serious[0].kind == "term"


def test_every_contrast_names_a_concept(translator):
    own = UpperContrasts
    names = own.negators | own.directed | own.light
    names = names.union(*(group for each in (*own.forces, *own.opposites) for group in each[:2]))
    assert [name for name in sorted(names) if name not in translator.ontology] == []


PIECES = ["file", "not", "can", "two", "3", "%s", "`a b`", "F(x; 1)", "a-b", ".", ",", " ", "\n"]
PIECES += ["ファイル", "を", "開かない", "。", "三", "\ue000", "Ｆｏｏ", "（", "😀"]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=8).map(" ".join) | st.text(max_size=12)


@settings(max_examples=40)
@given(TEXTS, TEXTS, st.sampled_from([("en", "ja"), ("ja", "en")]))
def test_any_two_texts_are_compared_within_their_bounds(compare, source, translation, pair):
    comparison = compare(source, translation, pair)
    assert comparison == compare(source, translation, pair)
    spans = [*comparison.matches, *((d.source_span, d.target_span) for d in comparison.differences)]
    for old, new in spans:
        assert old is None or 0 <= old[0] < old[1] <= len(source)
        assert new is None or 0 <= new[0] < new[1] <= len(translation)
