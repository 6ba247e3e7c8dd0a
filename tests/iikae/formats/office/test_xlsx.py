"""A workbook keeps its formulas, and its strings stay strings."""

import io

import openpyxl
from hypothesis import given, settings
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.utils.escape import unescape
from openpyxl.worksheet.table import Table
from stand_in_engines import awkward_texts, identity, saying, sentences


def workbook(rows, prepare=lambda sheet: None):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    prepare(book.active)
    book.save(data)
    return data.getvalue()


def sheet_of(result):
    return openpyxl.load_workbook(io.BytesIO(result.data), rich_text=True).active


def test_cells_comments_and_page_headers_change_and_the_rest_stays(through):
    def prepare(sheet):
        sheet["A1"].comment = Comment("Close", "Open")
        sheet.oddFooter.center.text = "Open &P"

    bold = InlineFont(b=True)
    rows = [
        ["Open file\nClose", 3, "=B1*2", "file.png", CellRichText("Open ", TextBlock(bold, "red"))]
    ]
    sheet = sheet_of(through(workbook(rows, prepare), "xlsx"))
    assert next(sheet.values) == ("書開\n閉", 3, "=B1*2", "file.png", [TextBlock(bold, "赤"), "開"])
    assert (sheet["A1"].comment.text, sheet.oddFooter.center.text) == ("閉", "&P開")


def test_a_text_that_a_formula_depends_on_stays_and_is_counted(through):
    result = through(workbook([["Close"], ["Open", '=COUNTIF(A:A,"open")']]), "xlsx")
    assert [row[0] for row in sheet_of(result).values] == ["閉", "Open"]
    assert (result.lines[-1], result.sentences[-1].source) == (2, "Open")
    assert "a formula" in result.sentences[-1].doubts[0]


def test_the_columns_of_a_table_follow_their_headings_and_stay_distinct(through):
    rows = [["File", "The file", "Red"], [1, 2, "=SUM(a[Red])"]]
    source = workbook(rows, lambda sheet: sheet.add_table(Table(displayName="a", ref="A1:C2")))
    sheet = sheet_of(through(source, "xlsx"))
    assert list(next(sheet.values)) == sheet.tables["a"].column_names == ["書", "書2", "Red"]


@settings(max_examples=25)
@given(sentences, sentences)
def test_an_engine_that_changes_nothing_changes_no_part(through, unpack, first, second):
    source = workbook([[first, f"{first}\n{second}"]])
    assert unpack(through(source, "xlsx", identity, "en").data) == unpack(source)


@settings(max_examples=25)
@given(awkward_texts)
def test_awkward_text_stays_text_and_never_becomes_a_formula(through, unpack, text):
    result = through(workbook([["Open"]]), "xlsx", saying(f"={text}"))
    cell = sheet_of(result)["A1"]
    assert (cell.data_type, unescape(cell.value)) == ("s", unescape(f"={text}"))
    assert "<f>" not in unpack(result.data)["xl/worksheets/sheet1"]
