import re
from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae.project.bitexts import read_bitext
from nlcs.errors import InputError

OPEN, OPENED = "Open the file.", "ファイルを開きます。"
PO = f"""msgid ""
msgstr ""
"Language: ja_JP\\n"

#: a.c:1
#, fuzzy
msgid "{OPEN}"
msgstr ""
"{OPENED}"

msgid "Untranslated"
msgstr ""

msgid "One file"
msgid_plural "%d files"
msgstr[0] "%d 個のファイル"

msgid "Pre_view"
msgstr "プレビュー(_V)"

#~ msgid "Old"
#~ msgstr "古い"
"""
XLIFF_1 = f"""<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
<file source-language="en-US" target-language="ja"><body>
<trans-unit id="1"><source>Open <g id="1">the</g> <x id="2"/>.</source>
<target><x id="2"/>を<bpt id="1">&lt;b></bpt>開く<ept id="1">&lt;/b></ept>。</target>
<alt-trans><target>別の案</target></alt-trans></trans-unit>
<trans-unit id="2" translate="no"><source>{OPEN}</source><target>{OPEN}</target></trans-unit>
<trans-unit id="3"><source>{OPEN}</source><target state="new">{OPEN}</target></trans-unit>
<trans-unit id="4"><source>{OPEN}</source></trans-unit>
</body></file></xliff>"""
XLIFF_2 = f"""<?xml version="1.0"?>
<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="ja" trgLang="en">
<file id="f"><unit id="1"><segment><source>{OPENED}</source>
<target>{OPEN}</target></segment></unit></file></xliff>"""


def tmx(*units, header='<header srclang="en"/>'):
    body = "\n".join(
        "<tu>"
        + "".join(f'<tuv xml:lang="{c}"><seg>{escape(t)}</seg></tuv>' for c, t in unit.items())
        + "</tu>"
        for unit in units
    )
    return f"<tmx>{header}<body>\n{body}</body></tmx>"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bitexts")

    def run(name, text, languages=(None, None)):
        (folder / name).write_text(text, encoding="utf-8")
        bitext = read_bitext(folder / name, None, languages)
        return bitext.languages, bitext.units

    return run


def test_a_catalog_gives_each_translation_at_its_msgstr(read):
    assert read("a.po", PO) == (
        ("en", "ja"),
        [(8, OPEN, OPENED), (16, "%d files", "%d 個のファイル"), (19, "Preview", "プレビュー")],
    )


def test_each_plural_form_has_its_own_source(read):
    text = 'msgid "%d 個"\nmsgid_plural "%d 個の項目"\nmsgstr[0] "%d item"\nmsgstr[1] "%d items"\n'
    assert read("a.po", text)[1] == [(3, "%d 個", "%d item"), (4, "%d 個の項目", "%d items")]


def test_xliff_keeps_what_stands_for_a_word(read):
    assert read("a.xlf", XLIFF_1) == (("en", "ja"), [(4, "Open the {x2}.", "{x2}を開く。")])
    assert read("a.txt", XLIFF_2) == (("ja", "en"), [(4, OPENED, OPEN)])


def test_a_memory_runs_from_its_source_language(read):
    text = tmx({"ja-JP": OPENED, "EN": OPEN}, {"en": "Alone"})
    assert read("a.tmx", text) == (("en", "ja"), [(2, OPEN, OPENED)])
    assert read("a.tmx", text, (None, "en")) == (("ja", "en"), [(2, OPENED, OPEN)])


def test_a_table_may_have_a_title_a_heading_and_other_columns(read):
    text = f"Manual\nid\tsource\ttarget\n7\t{OPEN}\t{OPENED}\n# later\n8\tClose it.\t\n"
    assert read("a.tsv", text) == (("en", "ja"), [(3, OPEN, OPENED)])
    assert read("a.tsv", text, ("ja", None)) == (("ja", "en"), [(3, OPENED, OPEN)])


def test_a_spreadsheet_may_have_several_rows_of_headings(read):
    text = "Manual\t\nBefore\tAfter\nsource\ttarget\n" + f"{OPEN}\t{OPENED}\n" * 3
    assert [unit.line for unit in read("a.tsv", text)[1]] == [4, 5, 6]


@pytest.mark.parametrize(
    ("name", "text", "languages", "message"),
    [
        ("a.txt", "Only prose.", (None, None), "a.txt: expected PO, XLIFF, TMX"),
        ("a.tsv", f"{OPEN}\t{OPENED}\nalone\n", (None, None), "a.tsv:2: expected a text, a tab"),
        ("a.xlf", "<xliff>\n<file>", (None, None), "a.xlf:2: malformed XML"),
        ("a.xml", '<?xml version="1.0"?><html/>', (None, None), "expected <xliff> or <tmx>"),
        ("a.po", 'msgid "a"\n', (None, None), "a.po:1: malformed PO"),
        ("a.tmx", tmx({"en": "a", "ja": "あ", "fr": "à"}), (None, None), "choose one with --to"),
        ("a.tmx", tmx({"en": "a", "fr": "à"}), (None, "ja"), "it has no text in ja"),
    ],
)
def test_bad_input_is_named(read, name, text, languages, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(name, text, languages)


TAILS = st.text("12 <>&'\"\\%あ", max_size=6).map(lambda text: text + ".")


@given(st.lists(st.tuples(TAILS, TAILS), min_size=1, max_size=4, unique_by=lambda pair: pair[0]))
def test_every_format_gives_the_same_texts(read, tails):
    pairs = [(f"{OPEN} {old}", f"{OPENED}{new}") for old, new in tails]
    quoted = [[text.replace("\\", "\\\\").replace('"', '\\"') for text in pair] for pair in pairs]
    files = {
        "a.tsv": "\n".join(map("\t".join, pairs)),
        "a.tmx": tmx(*({"en": old, "ja": new} for old, new in pairs)),
        "a.po": "\n".join(f'msgid "{old}"\nmsgstr "{new}"\n' for old, new in quoted),
    }
    for name, text in files.items():
        assert [unit[1:] for unit in read(name, text)[1]] == pairs
