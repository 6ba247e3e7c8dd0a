"""Coordination, the shapes of whole utterances, and text that is no ordinary word."""

import re

import pytest

from iikae.engine.sentences import split_sentences
from ontology_data.languages.spec import language_spec

INTO_ENGLISH = [
    ("行を追加、編集、または削除します。", r"dds?, edits?, or deletes? "),
    ("文書を保存・印刷できます。", r"can save and print "),
    ("ファイルの作成、編集、削除ができます。", r"can create, edit, and delete "),
    ("水や油を使わないでください。", r"^Do not use (the )?water or (the )?oil\.$"),
    ("彼は医者ではなく看護師です。", r"not a doctor but a nurse"),
    ("ユーザー名とパスワードのどちらも必要です。", r"^Both .* and "),
    ("ラベルまたは名刺の高さ", r"^Height of .* or "),
    ("文字列が空なら 0 を、そうでない場合は 1 を返します。", r"0 if .*, and 1 otherwise"),
    ("設定 > ネットワーク > Wi-Fi の順に選択します。", r"Settings - Network - Wi-Fi"),
    ("すべて更新 をクリックします。", r"^Click Update All\.$"),
    ("「次へ」をクリックします。", r"^Click Next\.$"),
    ("【注意】電源を切らないでください。", r"^Caution: do not "),
    ("(2) ファイルを保存してください。", r"^\(2\) Save "),
    ("SUM(数値; 数値)", r"^SUM\(numbers?; numbers?\)$"),
    ("種類(オプション)", r"\(optional\)$"),
    ("インデクスを削除してください。", r"^Remove the index"),
    ("山田さん、ご連絡ありがとうございます。", r"^Thank you for contacting us, Yamada\.$"),
]
INTO_JAPANESE = [
    ("Do not drop, crush, or burn the battery.", r"たり.*[ただ]り.*[ただ]りしないでください。$"),
    ("He is not a doctor but a nurse.", r"医者ではなく看護師です"),
    ("Specifies the minimum and maximum values.", r"最小値と最大値"),
    ("Returns 1 if x is positive, and 0 otherwise.", r"場合は1、.*0を返します"),
    ("Copy the file to or from the server.", r"との間で"),
    ("Run pip install iikae.", r"^pip install iikaeを"),
    ('Run git commit -m "message" to finish.', r'git commit -m "message"を'),
    ("Use a POSIX-compatible shell.", r"POSIX互換の"),
    ("WARNING: Do not open the cover.", r"^警告: "),
    ("1. Open the cover.", r"^1\. カバーを"),
    ("File not found.", r"見つかりません"),
    ("Dear Mr. Tanaka,", r"^田中様$"),
    ("Tom, please close the door.", r"^トム、.*ください。$"),
]


@pytest.mark.parametrize(("source", "pattern"), INTO_ENGLISH)
def test_into_english(translator, source, pattern):
    assert re.search(pattern, translator.translate(source, "en").text)


@pytest.mark.parametrize(("source", "pattern"), INTO_JAPANESE)
def test_into_japanese(translator, source, pattern):
    assert re.search(pattern, translator.translate(source, "ja").text)


def test_fragments_keep_no_english_function_word(translator):
    result = translator.translate("than the file because not if", "ja")
    assert "no full parse" in result.doubts
    assert not re.search("[a-z]|ビコ", result.text)


@pytest.mark.parametrize(
    ("code", "text", "sentences"),
    [
        ("en", "2. Open it. Close it.", ["Open it.", "Close it."]),
        ("en", 'Answer "Is it ready?" first.', ['Answer "Is it ready?" first.']),
        ("en", "2.5 is the limit.", ["2.5 is the limit."]),
        ("ja", "・電源を入れます。", ["電源を入れます。"]),
        ("ja", "* は任意の文字です。", ["* は任意の文字です。"]),
    ],
)
def test_markers_and_quotations_in_splitting(code, text, sentences):
    spans = split_sentences(text, language_spec(code))
    assert [text[start:end] for start, end in spans] == sentences
