"""Files are read as people save them, and written whole or not at all."""

import contextlib
import gzip
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iikae.formats import files
from iikae.formats.files import decode, display_name, read_lines, read_text, write_text, writing
from nlcs.errors import InputError

JAPANESE = ["ファイルを開いてください。\n", "設定\n", "en,ja\nbook,本\n", "ﾌｧｲﾙを開く\n", "はい"]
WESTERN = ["Don’t open it.\n", "Open the “café” menu – now…\n", "It is 20\xa0°C.", "Größe ©"]
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-32"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [(text, each) for text in JAPANESE for each in (*UNICODE, "cp932", "euc_jp")]
    + [(text, each) for text in WESTERN for each in (*UNICODE, "cp1252", "utf-16-le", "utf-16-be")]
    + [(JAPANESE[0], each) for each in ("iso2022_jp", "utf-16-le", "utf-16-be")],
)
def test_detects_the_encoding(text: str, encoding: str) -> None:
    assert decode(text.replace("\n", "\r\n").encode(encoding), "a.txt") == text


def test_a_declared_encoding_counts_only_where_the_bytes_agree() -> None:
    page = '<meta charset="koi8-r">Привет'
    assert decode(page.encode("koi8-r"), "a") == decode(page.encode(), "a") == page


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (gzip.compress(b"text"), "gzip"),
        (bytes(range(256)), "binary"),
        (b"%PDF-1.7\n", "PDF"),
        ("Привет, как дела".encode("cp1251"), "--encoding"),
        ("開く\n閉じる\n".encode() + b"\xff", "a.txt:3: this is not valid utf-8"),
    ],
)
def test_names_what_it_cannot_read(data: bytes, cause: str) -> None:
    with pytest.raises(InputError, match=cause):
        decode(data, "a.txt")


def test_the_option_settles_the_encoding() -> None:
    assert decode("Привет".encode("cp1251"), "a", "windows-1251") == "Привет"
    with pytest.raises(InputError, match="unknown encoding 'base64'"):
        decode(b"a", "a", "base64")


@settings(derandomize=True, deadline=None)
@given(st.binary(max_size=40))
def test_any_bytes_give_text_or_a_message(data: bytes) -> None:
    with contextlib.suppress(InputError):
        assert not {"\0", "\r"} & set(decode(data, "a"))


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16"])
def test_lines_stream_across_chunks(tmp_path: Path, encoding: str) -> None:
    lines = ["plain text"] * 30_000 + ["", "ファイルを開く"] * 30_000
    (tmp_path / "a").write_bytes("\r\n".join(lines).encode(encoding))
    assert list(read_lines(tmp_path / "a")) == lines


def test_refuses_a_file_over_the_limit(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(files, "MAX_FILE_SIZE", 4)
    write_text(tmp_path / "a", "12345")
    with pytest.raises(InputError, match="limit"):
        read_text(tmp_path / "a")


def test_an_interrupted_write_leaves_the_file_whole(tmp_path: Path) -> None:
    write_text(tmp_path / "a", "old")
    with pytest.raises(KeyboardInterrupt), writing(tmp_path / "a") as stream:
        stream.write("new")
        raise KeyboardInterrupt
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_writing_keeps_links_and_permissions(tmp_path: Path) -> None:
    (tmp_path / "a").touch(0o600)
    (tmp_path / "link").symlink_to("a")
    write_text(tmp_path / "link", "new")
    assert (tmp_path / "a").read_text() == "new"
    assert (tmp_path / "a").stat().st_mode & 0o777 == 0o600


def test_a_name_in_another_encoding_is_shown_as_it_reads():
    name = os.fsdecode("説明のファイル.md".encode("cp932"))
    assert display_name(Path("資料", name)) == str(Path("資料", "説明のファイル.md"))
    assert display_name(Path(os.fsdecode(b"\x81"))) == "\\x81"


def test_sigterm_leaves_no_temporary_file(tmp_path):
    program = (
        "import pathlib, signal; from iikae.formats.files import writing\n"
        "with writing(pathlib.Path('a')): signal.raise_signal(signal.SIGTERM)"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, check=False)
    assert (done.returncode, list(tmp_path.iterdir())) == (-signal.SIGTERM, [])


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_gives_one_line():
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "iikae", "--version"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert (done.returncode, done.stderr) == (2, "iikae: No space left on device\n")
