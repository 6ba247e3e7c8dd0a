"""Terms are concepts: they work both ways, inflect, and always win."""

import pytest

from iikae import InputError, Translator

TERMS = """en,ja,pos,parent
printer,印字装置
click,押下
hard disk,固定ディスク
disk,円盤
Word,Word
book,書籍,noun
frobnicator,フロブ機,,device
insert,装填する
fast,迅速な
settings,諸元
name,名前
size,寸法
character,文字
C++,シープラ
list of all known bad sector marks,不良印表
"""


def with_terms(folder, *texts):
    paths = [folder / f"g{number}.csv" for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    return Translator(glossary=paths)


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    return with_terms(tmp_path_factory.mktemp("terms"), TERMS)


@pytest.mark.parametrize(
    ("source", "wanted"),
    [
        ("Open the PRINTER.", "印字装置を"),
        ("Printers are slow.", "印字装置"),
        ("He did not click it.", "押下しませんでした"),
        ("One click is enough.", "押下"),
        ("Open the hard-disk drive.", "固定ディスク"),
        ("Open the disk drive.", "円盤"),
        ("Open the printer-specific file.", "印字装置"),
        ("Start Word.", "Wordを"),
        ("Delete the selected words.", "単語"),
        ("Read the books.", "書籍を"),
        ("Book a room.", "予約"),
        ("The printer was not fast.", "迅速では"),
        ("Enter the file name.", "名前"),
        ("The printer reads no file ) ] but its.", "印字装置"),
        ("Use C++.", "シープラを"),
        ("Open the list of all known bad sector marks.", "不良印表を"),
        ("円盤を装填しました。", "inserted"),
        ("3台の印字装置", "printers"),
        ("諸元を変更してください。", "settings."),
        ("窓の寸法を変更してください。", " size"),
        ("文字列を削除してください。", "character"),
        ("固定ディスクドライブを開いてください。", "hard disk"),
        ("不良印表を開いてください。", "list of all known bad sector marks"),
    ],
)
def test_terms_win(own, source, wanted):
    assert wanted in own.translate(source, "ja" if source.isascii() else "en").text


def test_a_new_term_is_trusted_and_code_stays(own):
    result = own.translate("Open the frobnicator with `printer`.", "ja")
    assert "フロブ機" in result.text
    assert "`printer`" in result.text
    assert not any("frobnicator" in doubt for doubt in result.doubts)


def test_terms_are_concepts_under_their_parents(own):
    meaning = own.analyze("Insert the frobnicator.")
    assert meaning.concept_name == "*term.insert.verb"
    assert meaning.is_a("*insert")
    assert meaning.theme.is_a("*device")


def test_a_name_finds_its_concept_in_a_fresh_translator(tmp_path):
    fresh = with_terms(tmp_path, TERMS)
    assert fresh.generate(fresh.ontology["*term.c_2b__2b_.noun-caps"](), "ja").text == "シープラ"


def test_other_translators_know_nothing_of_the_terms(own, translator):
    assert "プリンター" in translator.translate("Open the printer.", "ja").text


def test_conflicts_are_reported_with_their_lines_and_the_first_wins(tmp_path, caplog):
    both = with_terms(tmp_path, "en,ja\ndisk,円盤\ndisk,円盤", "en,ja\n\nDisk,平盤")
    (message,) = caplog.messages
    assert "g1.csv:3: conflict" in message
    assert "g0.csv:2, which wins" in message
    assert "円盤" in both.translate("Open the disk.", "ja").text
    assert "disk" in both.translate("平盤を開いてください。", "en").text


def test_an_unknown_parent_is_refused_with_its_line(tmp_path):
    with pytest.raises(InputError, match=r"g0\.csv:2: unknown parent class 'blorf'"):
        with_terms(tmp_path, "en,ja,parent\ndisk,円盤,blorf")


def test_a_deprecated_term_is_read_and_never_written(tmp_path):
    def concept(english, japanese, status=""):
        note = f'<termNote type="administrativeStatus">{status}</termNote>'
        return (
            f'<termEntry><langSet xml:lang="en"><tig><term>{english}</term></tig></langSet>'
            f'<langSet xml:lang="ja"><tig><term>{japanese}</term>{note}</tig></langSet></termEntry>'
        )

    concepts = [
        concept("printer", "印字装置", "deprecatedTerm-admn-sts"),
        concept("file", "ファイル", "forbidden"),
        concept("disk", "円盤", "not recommended"),
        concept("disk", "記録盤"),
    ]
    (tmp_path / "a.tbx").write_text(f"<martif>{''.join(concepts)}</martif>", encoding="utf-8")
    translator = Translator(glossary=tmp_path / "a.tbx")
    written = translator.translate("Open the printer, the file and the disk.", "ja").text
    assert "記録盤" in written
    assert not any(term in written for term in ("印字装置", "ファイル", "円盤"))
    assert "printer" in translator.translate("印字装置を開いてください。", "en").text


def test_a_glossary_with_no_terms_gets_a_warning(tmp_path, caplog):
    (tmp_path / "a.csv").write_text("en,ja\n")
    Translator(glossary=tmp_path / "a.csv")
    assert "a.csv: the glossary has no terms" in caplog.text
