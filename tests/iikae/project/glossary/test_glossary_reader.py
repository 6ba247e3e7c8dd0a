"""A glossary gives the same entries however it was saved."""

import contextlib
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae import InputError
from iikae.project.glossary.reader import read_glossary

WANTED = [("hard disk", "固定ディスク", "noun"), ("mount", "装着する", "")]
TBX2 = """<?xml version="1.0"?><!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd"><martif><text><body>
<termEntry><langSet xml:lang="en-US"><tig><term>hard disk</term>
<termNote type="partOfSpeech">noun</termNote></tig></langSet>
<langSet xml:lang="ja"><ntig><termGrp><term>固定ディスク</term></termGrp></ntig></langSet>
</termEntry>
<termEntry><langSet xml:lang="en"><tig><term>mount</term></tig></langSet>
<langSet xml:lang="ja_JP"><tig><term>装着する</term></tig></langSet></termEntry>
</body></text></martif>"""
TBX3 = """<tbx xmlns="urn:iso:std:iso:30042:ed-2"><conceptEntry>
<langSec xml:lang="en"><termSec><term>disk</term></termSec></langSec>
<langSec xml:lang="ja"><termSec><term>円盤</term>
<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></termSec>
<termSec><term>ディスク</term></termSec></langSec></conceptEntry></tbx>"""


@pytest.fixture
def read(tmp_path):
    def entries(data, warnings=None):
        path = tmp_path / "g"
        if data is not None:
            path.write_bytes(data.encode() if isinstance(data, str) else data)
        found = read_glossary(path, (warnings if warnings is not None else []).append)
        return [(each.terms["en"], each.terms["ja"], each.part) for each in found]

    return entries


@pytest.mark.parametrize(
    "data",
    [
        "en,ja,pos\nhard disk,固定ディスク,n\nmount,装着する\n",
        "Terms, v2\n\n;;\nJAPANESE;english;Part_of_Speech\n"
        "固定ディスク; hard\xa0 disk ;Noun\n;;\n装着する;mount;",
        "英語\t日本語\t品詞\r\nｈａｒｄ disk\t固定ﾃﾞｨｽｸ\t名詞\r\nmount\t装着する\t\r\n".encode(
            "cp932"
        ),
        "No.,English (US),ja-JP,POS,Notes\n"
        '1,"hard disk",固定ディスク,n.,"a,\nb"\n2,mount,装着する'.encode("utf-16"),
        TBX2,
    ],
)
def test_reads_each_form(read, data):
    assert read(data) == WANTED


def test_reads_every_sheet_with_a_header(read, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    for row in WANTED:
        sheet = book.create_sheet()
        for cells in (["Terms"], [], ["EN", "JA", "POS"], row):
            sheet.append(cells)
    book.save(tmp_path / "g")
    assert read(None) == WANTED


def test_a_deprecated_term_comes_last(read):
    assert read(TBX3) == [("disk", "ディスク", ""), ("disk", "円盤", "")]


def test_a_row_with_one_term_is_reported(read):
    warnings = []
    assert read("en,ja\ndisk,\n", warnings) == []
    assert warnings[0].endswith("g:2: skipped, as it has no ja term")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("a,b\nc,d", "no header row names the columns en and ja"),
        ('en,ja\n"disk,円盤\nx,y', "g:2: malformed CSV"),
        ("en,ja,pos\ndisk,円盤,thing", "g:2: unknown part of speech 'thing'"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><tbx/>', "declares entities"),
        (b"PK\x03\x04 broken", "not a readable XLSX"),
    ],
)
def test_refuses_with_the_cause(read, data, cause):
    with pytest.raises(InputError, match=cause):
        read(data)


def test_a_workbook_may_declare_no_entities(read, tmp_path):
    with zipfile.ZipFile(tmp_path / "g", "w") as package:
        package.writestr("xl/sharedStrings.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a/>')
    with pytest.raises(InputError, match="declares entities"):
        read(None)


@given(st.text(st.sampled_from('a語,;"\t\n #')))
def test_any_rows_give_whole_entries_or_a_message(read, rows):
    with contextlib.suppress(InputError):
        assert all(en and ja for en, ja, _ in read(f"en,ja\n{rows}"))


def test_a_stray_quote_loses_no_row_in_silence(read):
    rows = 'en,ja,note\nscreen,画面,"see below\nprinter,印字装置,\n"disk",円盤,3.5"\n'
    terms = [each[0] for each in read(rows.replace(",", "\t"))]
    assert terms == ["screen", "printer", "disk"]
    warnings = []
    read(rows.replace('"disk"', "disk"), warnings)
    assert "g:2: a quote is not closed" in warnings[0]
