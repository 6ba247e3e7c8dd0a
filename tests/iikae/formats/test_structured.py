"""Data and code are never taken for plain text, unless the user says so."""

import pytest

from iikae import InputError
from iikae.formats import read_document


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", "id,text\n1,Open"),
        ("a.py", "print('Open')"),
        ("a.txt", '{\n "a": "Open"\n}'),
        ("a.log", '{"a": "Open"}\n{"a": "Close"}'),
        ("a.dat", '<?xml version="1.0"?><a>Open</a>'),
        ("a", "<book>\n  <title>Open</title>\n</book>"),
        ("a", "; Labels\n[main]\nopen = Open\nclose = Close"),
        ("a", "menu:\n  open: Open\n  close: Close"),
        ("a", "#!/bin/sh\necho Open"),
    ],
)
def test_refuses_with_a_pointer(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match="this looks like .*--format text"):
        read_document(tmp_path / name)
    assert read_document(tmp_path / name, "text").render({}, "ja") == text


@pytest.mark.parametrize(
    "text",
    [
        "{0} files were deleted.",
        '["Open"] is a list.',
        "<b>Open</b> the file.",
        "Name: Tom\nPlace: Tokyo",
        "[Note]\nSet x = 1.\nThen wait.",
        "- open\n- close",
    ],
)
def test_takes_prose_that_starts_like_data(tmp_path, text):
    (tmp_path / "a.txt").write_text(text)
    assert read_document(tmp_path / "a.txt").segments
