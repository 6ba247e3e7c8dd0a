"""Ranges, units, fractions, letters, capitals and emoji keep their meaning."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ontology_data.languages.english.morphology.loanwords import original
from ontology_data.languages.spec import sources


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Block ports 6000-6063.", "ポート6000〜6063"),
        ("It costs $20-$30.", "20〜30ドル"),
        ("Call 555-0134.", "555-0134"),
        ("The ratio is 4:3.", "4:3"),
        ("Wait 250 ms.", "250 ms待って"),
        ("Set the width to 12px.", "12 pxに"),
        ("The limit is 80 km/h.", "80 km/h"),
        ("Rotate the image by 45°.", "45°回転"),
        ("Add 3 cups of rice.", "3カップの"),
        ("Add ½ teaspoon of salt.", "小さじ1/2の塩"),
        ("Add 1½ cups of flour.", "1½カップの小麦粉"),
        ("I drank 2 cups of coffee.", "2杯のコーヒー"),
        ("Add 200 g of sugar.", "200 gの砂糖"),
        ("The chance is one in 20,000.", "2万分の1"),
        ("The area is 30 m².", "30 m²です"),
        ("Edit the 10-local.conf file.", "10-local.confファイル"),
        ("Enable 2FA.", "2FAを"),
        ("The method returns None.", "Noneを返します"),
        ("Type a and press Enter.", "aを入力"),
        ("Press I to insert text.", "Iを押して"),
        ("Press Page Up.", "Page Upを押して"),
        ("See Part III.", "第III部"),
        ("Chapter V. Open the file.", "第V章。ファイルを開いて"),
        ("DO NOT TOUCH THE USB CABLE.", "USBケーブルに触"),
        ("DROP TABLE IF EXISTS", "DROP TABLE IF EXISTS"),
        ("Open the file :-)", " :-)"),
        ("🚀 Restart the server.", "🚀 サーバーを再起動して"),
        ("Click the ⚙️ icon.", "⚙️アイコン"),
        ("Amazon hired Mark Stone.", "Mark Stoneを"),
        ("You have %d files.", "%d個のファイル"),
    ],
)
def test_into_japanese(translator, source, expected):
    assert expected in translator.translate(source, "ja").text


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("平成3年に生まれました。", "in 1991"),
        ("令和元年5月1日に始まりました。", "May 1, 2019"),
        ("確率は1万分の1です。", "1/10,000"),
        ("価格が2割下がりました。", "20 percent"),
        ("価格は2割引きです。", "discount"),
        ("1割5分の学生が来ました。", "15 percent"),
        ("気温は-10℃です。", "-10°C"),
        ("面積は20㎡です。", "20 m²"),
        ("重さは3kgです。", "3 kg"),
        ("最大値は2³²です。", "2³²"),
        ("2～4個のファイルを選択します。", "2–4 files"),
        ("②を押してください。", "②"),
        ("ありがとう😊", "Thank you. 😊"),
        ("トークナイザーを選択します。", "tokenizer"),
    ],
)
def test_into_english(translator, source, expected):
    assert expected in translator.translate(source, "en").text


@pytest.mark.parametrize(
    ("katakana", "english"),
    [
        ("ハイドレーション", "hydration"),
        ("プリフェッチャー", "prefetcher"),
        ("コンポーザブル", "composable"),
        ("トップバー", "top bar"),
        ("ステータスコード", "status code"),
    ],
)
def test_a_loanword_is_spelled_as_its_original(katakana, english):
    assert original(katakana) == english


def test_a_japanese_name_in_katakana_is_no_loanword():
    assert original("ワタナベ", is_name=True) == "ワタナベ"


@given(st.text(st.characters(min_codepoint=0x30A1, max_codepoint=0x30FA), min_size=2, max_size=9))
def test_any_katakana_gets_latin_letters(text):
    assert original(text).isascii()


@given(
    st.lists(st.sampled_from([*"019-–~:/.,$%°½²aIx 割分〜", "ms", "昭和", "年", ":)"]), max_size=9)
)
def test_tokens_stay_in_order_within_their_text(pieces):
    text = "".join(pieces)
    for spec in sources().values():
        edges = [edge for token in spec.morphology.tokenize(text) for edge in token[1:3]]
        assert edges == sorted(edges) and all(0 <= edge <= len(text) for edge in edges)
