"""English constructions, each with what its Japanese must and must not say."""

import re

import pytest

from iikae import Translator

CAUSATIVES = [
    ("A weak signal may cause the call to drop.", "により、.*が.*可能性があります", "引き起こ"),
    ("Closing the lid causes the laptop to stop.", "閉[じめ]ると、.*が.*ます", "引き起こ"),
    ("This causes the cache to be cleared.", "これにより、キャッシュがクリアされます", "引き起こ"),
    ("A power cut can result in the file being deleted.", "ファイルが削除される可能性", "できます"),
    (
        "This flag forces the client to send a request.",
        "クライアントに.*強制的に.*させます",
        "ために",
    ),
    (
        "Tick the box to have the log saved to a file.",
        "ログがファイルに保存されるようにするには",
        "がある",
    ),
    ("You must have the driver installed.", "がインストールされている必要があります", "持"),
    ("To allow guests to print, enable this option.", "印刷できるようにするには", "許可"),
    ("This makes it easier to edit the table.", "より簡単に編集できます", "ことにし"),
    ("Lock the file to prevent users from editing it.", "ユーザーが編集しないようにするには", "防"),
    ("This ensures that the log is saved.", "ログが確実に保存されます", "確認"),
    ("The index helps you find a file.", "のに役立ちます", "補助"),
    ("Configure the client to use a proxy.", "使用するように", "には"),
]
INFINITIVES = [
    ("Log out for the new setting to take effect.", "新しい設定を有効にするには", "のために"),
    ("For the script to run, the file must exist.", "スクリプトが.*には", "のために"),
    ("Wait for the download to finish.", "ダウンロードが.*まで", "には"),
]
COMPARISONS = [
    ("Save the log in the same directory as the program.", "プログラムと同じ", "として"),
    ("The column has the same type as the key.", "キーと同じ", "として"),
    ("Select as many rows as possible.", "できるだけ多くの行", "とおり"),
    ("Use as little disk space as you can.", "できるだけ少ない", "とおり"),
    ("Create as many accounts as you need.", "必要なだけのアカウント", "同じくらい"),
    ("The graph shows how much memory the process uses.", "どのくらいのメモリ", "いくつ"),
    ("Specify how many times the message is sent.", "何回", "どのくらい"),
]
POSSIBILITIES = [
    ("A wrong path can cause an error.", "可能性があります", "できます"),
    ("Large images can slow down the browser.", "可能性があります", "できます"),
    ("The settings could be lost.", "可能性があります", "できます"),
    ("You can slow down the animation.", "できます", "可能性"),
]
STATES = [
    ("Make sure that the monitor is switched on.", "オンになっていること", "され"),
    ("If the option is disabled, nothing is saved.", "無効になっている場合", "にされ"),
    ("Check that the package is installed.", "インストールされていること", "されること"),
    ("The service must be running.", "(ている|実行中である)必要があります", "動く必要"),
]
NEGATIONS = [
    (
        "The cache is small, but the data is not always correct.",
        "常に.*わけではありません",
        "正しくありません",
    ),
    ("Not all fields are displayed but can be edited.", "編集できます", "編集できるわけ"),
    ("Do not delete the file, but rename it.", "変更してください", "変更しないで"),
]
OTHERS = [
    ("Reload the page and see if the error appears.", "かどうかを確認", "参照"),
    ("Turn the router back on.", "オンにして", "後ろ"),
    ("Have a look inside the folder.", "フォルダー?の中を見", "中に"),
    ("Open it in a browser of your choice.", "お好みのブラウザ", "選択"),
    ("The result should look like this:", "次のようになるはずです", "見"),
    ("Now save the file.", "^次に", "現在"),
    ("Mary cried the night he left.", "夜", "gap"),
    ("The list is updated each time you save a file.", "たびに", "各回"),
    ("For more information on filters, see the manual.", "フィルター?の詳細については", "より多く"),
    ("The rule applies to:", "(次|以下)に", "、:"),
    ("The table below lists the keys.", "(次|以下)の表", "にの"),
    ("Names are not case sensitive.", "大文字と小文字を区別しません", "敏感"),
    ("Keep the file, as the installer reads it.", "ので", "とおり"),
    (
        "If you want to resize it (for example, to fit the page), drag a corner.",
        "場合\\(",
        "\\)たい",
    ),
    ("The menu has three items.", "メニューには", "メニューは"),
]
PHRASES = [
    ("Dirt can cause the lock to malfunction.", "により、.*が.*可能性", "引き起こ"),
    ("Have the device repaired by a dealer.", "してもらってください", "持って"),
    ("It may take some time for the page to appear.", "まで", "それは"),
    ("It behaves the same way as the old command.", "と同じ方法で", "方法を"),
    ("Ensure that the cable is connected.", "確認してください", "保証"),
    ("Tom left the day she came.", "日に", "日時"),
    ("Treat the value as immutable.", "として", "とおり"),
    ("The message can contain a path.", "含む場合があります", "できます"),
    ("The lamp produces heat.", "熱を発し", "暑さ"),
    ("The details can be found in the manual.", "にあります", "可能性"),
    ("Select the row with the arrow keys.", "矢印キーで", "付き"),
    ("If you want the library to be updated, run it.", "更新したい場合", "欲しい"),
    ("It is useful for editing a table.", "するのに", "ことに"),
    ("You do not have to save the file.", "必要はありません", "ことが"),
    ("It keeps the compatibility with old versions.", "との互換性", "持つ|付き"),
    ("You may have to restart the server.", "必要がある場合があります", "ことがある"),
    ("The tag can be added and removed.", "追加して削除", "され"),
    ("The fan produces noise.", "発し", "生[産成]"),
    ("A key cannot contain a comma.", "キーに.*含め", "キーは"),
    ("It is a good idea to save the file.", "ほうがいい", "名案"),
    ("Also, the server logs the request.", "^さらに、", "リクエストも"),
    ("Type a name followed by a colon.", "次にコロン", "従"),
    ("Put the cursor right before the word.", "の直前に", "右"),
    ("The call returns a list, which means that it can be empty.", "ます。これは", "意味する"),
    ("The wizard creates the file for you.", "作成します", "あなた"),
    ("You can re-enable the non-empty rule.", "(再度|再び|また).*有効に", "re-|non-"),
]
NAMES = [
    ("Oracle hired Mark Stone.", "Mark Stone", "石"),
    ("After that, Swarm restarts the task.", "Swarm", "密集"),
    ("Click Apply.", "適用", "Apply"),
    ("Hello %s, the file is ready.", "%s、", "%sで"),
]


@pytest.fixture(scope="module")
def technical():
    return Translator(engine="rules", domain="computing")


@pytest.mark.parametrize(
    ("english", "wanted", "unwanted"),
    [
        *CAUSATIVES,
        *INFINITIVES,
        *COMPARISONS,
        *POSSIBILITIES,
        *STATES,
        *NEGATIONS,
        *OTHERS,
        *PHRASES,
        *NAMES,
    ],
)
def test_construction(technical, english, wanted, unwanted):
    japanese = technical.translate(english, to="ja").text
    assert re.search(wanted, japanese)
    assert not re.search(unwanted, japanese)
