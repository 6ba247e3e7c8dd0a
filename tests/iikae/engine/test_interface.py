"""Labels and messages of a catalog follow the conventions of a program's interface."""

import pickle

import polib
import pytest

from iikae import Translator
from iikae.engine.interface import hinted_use
from iikae.engine.register import InterfaceString
from iikae.translator import pipeline_of


def in_catalog(translator, tmp_path, text, to="ja", **entry):
    catalog = polib.POFile()
    catalog.append(polib.POEntry(msgid=text, **entry))
    catalog.save(tmp_path / "app.po")
    return polib.pofile(translator.translate_file(tmp_path / "app.po", to).text)[0].msgstr


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("About", "情報"),
        ("None", "なし"),
        ("Save As...", "名前を付けて保存..."),
        ("Save Playlist...", "プレイリストを保存..."),
        ("Open the log file", "ログファイルを開く"),
        ("Show Printer Icon", "プリンターアイコンを表示"),
        ("Select a printer:", "プリンターを選択:"),
        ("Hide the toolbar.", "ツールバーを非表示にします。"),
        ("Enter a name.", "名前を入力してください。"),
        ("Please restart the server.", "サーバーを再起動してください。"),
        ("Failed to delete the folder", "フォルダーの削除に失敗しました"),
        ("Unable to open the file: %s", "ファイルを開けません: %s"),
        ("Do you want to delete the file?", "ファイルを削除しますか？"),
        ("No printer selected", "プリンターは選択されていません"),
        ("No files found", "ファイルが見つかりません"),
        ("Could not find the printer", "プリンターが見つかりませんでした"),
        ("Do not play", "再生しない"),
        ("No printer", "プリンターなし"),
    ],
)
def test_conventions_into_japanese(translator, tmp_path, source, expected):
    assert in_catalog(translator, tmp_path, source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("キャンセル", "Cancel"),
        ("名前を付けて保存...", "Save As..."),
        ("ログを印刷", "Print the log"),
    ],
)
def test_conventions_into_english(translator, tmp_path, source, expected):
    assert in_catalog(translator, tmp_path, source, "en") == expected


def test_a_later_sentence_of_a_message_is_a_request(translator, tmp_path):
    written = in_catalog(translator, tmp_path, "The disk is full. Delete old files.")
    assert written.endswith("削除してください。")


@pytest.mark.parametrize(
    ("source", "entry", "expected"),
    [
        ("Record", {"msgctxt": "noun"}, "レコード"),
        ("Record", {"comment": "TRANSLATORS: this is a verb"}, "記録"),
        ("Print the report", {"msgctxt": "@info:tooltip"}, "レポートを印刷します"),
        ("Print the report", {"msgctxt": "@action:button"}, "レポートを印刷"),
    ],
)
def test_contexts_and_comments_are_hints(translator, tmp_path, source, entry, expected):
    assert in_catalog(translator, tmp_path, source, **entry) == expected


@pytest.mark.parametrize(
    ("hint", "use"), [('"saveButton": ', "command"), ("print.tooltip=", "description"), ("", None)]
)
def test_a_key_is_a_hint(hint, use):
    assert hinted_use(hint) == use


def test_a_catalog_of_a_manual_is_prose(translator, tmp_path):
    written = in_catalog(translator, tmp_path, "Hide the toolbar.", occurrences=[("use.rst", "3")])
    assert written.endswith("ください。")


def test_a_glossary_wins_over_a_customary_label(tmp_path):
    (tmp_path / "terms.csv").write_text("en,ja\npreferences,環境設定\n", encoding="utf-8")
    translator = Translator(glossary=tmp_path / "terms.csv")
    assert in_catalog(translator, tmp_path, "Preferences") == "環境設定"


def test_prose_has_no_customary_labels(translator):
    assert translator.translate("About", "ja").text != "情報"


def test_a_sentence_knows_its_register(translator):
    texts = ["Open it.", pickle.loads(pickle.dumps(InterfaceString("Open it.", "menu")))]
    read = pipeline_of(translator).read(texts)
    assert [(each.register, each.hint) for [each] in read] == [("prose", ""), ("interface", "menu")]


@pytest.mark.parametrize(
    ("label", "read"), [("Import Text File", "Import text file"), ("Import Pine file",) * 2]
)
def test_only_title_case_loses_its_capitals(translator, label, read):
    [[sentence]] = pipeline_of(translator).read([InterfaceString(label)])
    assert [token.text for token in sentence.tokens] == read.split()
