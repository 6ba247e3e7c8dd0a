"""The rows of a table, as delimited text or a workbook holds them."""

from __future__ import annotations

import csv
import io
import warnings
import zipfile

from nlcs.errors import InputError

MAX_UNPACKED_SIZE = 256 * 2**20
_MOST_COLUMNS = 100

# A row's line, and its cells.
Row = tuple[int, list[str]]


def delimited_rows(text: str, delimiter: str, name: str, strict: bool = True) -> list[Row]:
    """The rows that are not empty."""
    try:
        return _rows(text, delimiter, name, strict, quoted=True)
    except InputError:
        # Tab-separated files are often written with no quoting, so a quote is only a character.
        if delimiter == "\t":
            return _rows(text, delimiter, name, strict, quoted=False)
        raise


def _rows(text: str, delimiter: str, name: str, strict: bool, quoted: bool) -> list[Row]:
    reader = csv.reader(
        io.StringIO(text),
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
        skipinitialspace=True,
        strict=strict,
    )
    rows, line = [], 1
    try:
        for cells in reader:
            if "".join(cells).strip():
                rows.append((line, cells))
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{name}:{line}: malformed CSV ({error}); check its quotes") from None
    return rows


def workbook_sheets(data: bytes, name: str) -> list[tuple[str, list[Row]]]:
    """The title and the rows of each sheet of an XLSX file. A formula gives its saved value."""
    import openpyxl

    try:
        _check_package(data, name)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = []
            for sheet in book.worksheets:
                sheet.reset_dimensions()
                values = enumerate(sheet.iter_rows(max_col=_MOST_COLUMNS, values_only=True), 1)
                rows = [
                    (line, ["" if cell is None else str(cell) for cell in cells])
                    for line, cells in values
                    if any(cells)
                ]
                sheets.append((sheet.title, rows))
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise InputError(f"{name}: this is not a readable XLSX file ({error})") from None
    return sheets


def _check_package(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        members = package.infolist()
        if sum(each.file_size for each in members) > MAX_UNPACKED_SIZE:
            raise InputError(
                f"{name}: the limit for a workbook is {MAX_UNPACKED_SIZE >> 20} MB unpacked"
            )
        # The bytes between the letters are those of UTF-16.
        if any(b"<!ENTITY" in package.read(each).replace(b"\0", b"") for each in members):
            raise InputError(f"{name}: the file declares entities, which are never expanded")
