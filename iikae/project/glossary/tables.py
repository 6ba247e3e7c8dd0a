"""The rows of a table, as delimited text or a workbook holds them."""

from __future__ import annotations

import contextlib
import csv
import io
import re
import warnings
from collections.abc import Iterator

from nlcs.errors import InputError

_MOST_COLUMNS = 100
_QUOTED = re.compile(r'"(?:[^"]|"")*+"')

# A row's line, and its cells.
Row = tuple[int, list[str]]


def delimited_rows(text: str, delimiter: str, name: str, strict: bool = True) -> list[Row]:
    """The rows that are not empty."""
    if delimiter != "\t":
        return list(_rows(text, delimiter, name, strict))
    # Tab-separated files are often written with no quoting, so a quote is only a character.
    with contextlib.suppress(InputError):
        rows = list(_rows(text, delimiter, name, True))
        if not any("\t" in cell for _, cells in rows for cell in cells):
            return rows
    lines = enumerate(text.split("\n"), 1)
    return [(number, _unquoted(line)) for number, line in lines if line.strip()]


def _rows(text: str, delimiter: str, name: str, strict: bool) -> Iterator[Row]:
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict
    )
    line = 1
    try:
        for cells in reader:
            if "".join(cells).strip():
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{name}:{line}: malformed CSV ({error}); check its quotes") from None


def _unquoted(line: str) -> list[str]:
    """The cells between the tabs of a line. Only quotes around a whole cell are no part of it."""
    cells = (cell.lstrip(" ") for cell in line.split("\t"))
    return [cell[1:-1].replace('""', '"') if _QUOTED.fullmatch(cell) else cell for cell in cells]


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
    from iikae.formats.office.package import Package

    package = Package(data, name, "XLSX")
    # The bytes between the letters are those of UTF-16.
    if any(b"<!ENTITY" in package.read(each).replace(b"\0", b"") for each in package.parts):
        raise InputError(f"{name}: the file declares entities, which are never expanded")
