"""Limits, damaged files, and the way of a binary file through the front doors."""

import io
import zipfile

import pytest

from iikae import InputError
from iikae.formats import parse_document
from iikae.formats.office import package as limits

DOCUMENT = '<document xmlns="w"><p><r><t>Open the file.</t></r></p></document>'


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [
        ("MAX_PARTS", 2, "2 parts"),
        ("MAX_UNPACKED_SIZE", 100, "MB unpacked"),
        ("MAX_PART_SIZE", 10, "a part with text"),
    ],
)
def test_a_file_past_a_limit_is_refused(package, monkeypatch, limit, value, cause):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match=cause):
        parse_document(package(DOCUMENT), "docx")


def test_a_damaged_file_is_refused_with_the_cause(package):
    whole, empty = package(DOCUMENT), io.BytesIO()
    zipfile.ZipFile(empty, "w").close()
    for data, cause in (
        (b"", "not a readable DOCX"),
        (whole[:40] + bytes(30) + whole[70:], "not a readable DOCX"),
        (b"\xd0\xcf\x11\xe0", "password"),
        (empty.getvalue(), "no main part"),
        (package("<workbook/>"), "no document"),
        (package("<document>"), "main.xml:1: malformed XML"),
        (package('<!DOCTYPE a [<!ENTITY b "c">]><document/>'), "entities"),
    ):
        with pytest.raises(InputError, match=cause):
            parse_document(data, "docx")


def test_the_library_and_a_folder_run_write_the_same_bytes(
    package, unpack, translator, command, tmp_path
):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.docx").write_bytes(package(DOCUMENT))
    (tmp_path / "in/~$a.docx").write_bytes(b"The lock of an open file")
    result = translator.translate_file(tmp_path / "in/a.docx", "ja", tmp_path / "b.docx")
    assert "ファイルを開いて" in unpack(result.data)["main"]
    assert command("translate", "in", "--to", "ja", "-o", "out").returncode == 0
    assert (
        (tmp_path / "out/a.docx").read_bytes() == (tmp_path / "b.docx").read_bytes() == result.data
    )
