"""The command on files and folders."""

import json

import pytest

from iikae import InputError
from iikae.formats.folders import Job, plan


def test_one_bad_file_does_not_stop_the_others(command, tmp_path):
    (tmp_path / "in/deep").mkdir(parents=True)
    (tmp_path / "in/bad.md").write_bytes(bytes(range(256)))
    (tmp_path / "in/deep/good.html").write_text("<p>Open the file.<p>Blorf &lt;script&gt;.")
    (tmp_path / "out").mkdir()
    (tmp_path / "out/bad.md").write_text("old")
    done = command("translate", "in", "--to", "ja", "-o", "out", "--report", "report.html")
    assert done.returncode == 2
    assert "bad.md: this is a binary file" in done.stderr
    assert done.stderr.endswith("2 sentences, 1 trusted, 1 to review; 1 of 2 files failed\n")
    assert (tmp_path / "out/bad.md").read_text() == "old"
    assert (tmp_path / "out/deep/good.html").read_text().startswith("<p>ファイルを開いて")
    report = (tmp_path / "report.html").read_text()
    assert "Blorf &lt;script&gt;." in report
    assert "<script" not in report


def test_each_line_gives_one_record(command):
    done = command("translate", "--to", "ja", "--lines", "--json", text="Open the file.\r\n\r\n42")
    texts = [json.loads(line)["text"] for line in done.stdout.splitlines()]
    assert texts == ["ファイルを開いてください。", "", "42"]


def test_a_folder_leaves_out_hidden_files_other_formats_and_earlier_output(tmp_path):
    for name in ("a.md", "b.png", ".git/c.md", "ja/a.md", "sub/d.PO"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    jobs = [Job(tmp_path / name, tmp_path / "ja" / name) for name in ("a.md", "sub/d.PO")]
    assert plan([tmp_path], tmp_path / "ja") == jobs


def test_no_output_replaces_a_source_or_another_output(tmp_path):
    with pytest.raises(InputError, match="would replace the input"):
        plan([tmp_path / "a.md"], tmp_path / "a.md")
    with pytest.raises(InputError, match="would both be written"):
        plan([tmp_path / "a/x.md", tmp_path / "b/x.md"], tmp_path / "out")
    catalog = tmp_path / "ja.po"
    assert plan([catalog], catalog) == [Job(catalog, catalog)]


def test_a_folder_run_names_what_it_skipped_or_copies_it(command, tmp_path):
    files = {"a.md": b"42", "img/b.png": bytes(range(256)), "robots.txt": b"Allow", ".git/c": b""}
    for name, content in files.items():
        (tmp_path / "in" / name).parent.mkdir(exist_ok=True, parents=True)
        (tmp_path / "in" / name).write_bytes(content)
    named = command("translate", "in", "--to", "ja", "-o", "out").stderr.splitlines()[:-1]
    assert sorted(named) == ["skipped in/.git", "skipped in/img/b.png", "skipped in/robots.txt"]
    assert [each.name for each in (tmp_path / "out").iterdir()] == ["a.md"]
    done = command("translate", "in", "--to", "ja", "-o", "out", "--copy-others")
    assert done.stderr.splitlines()[:-1] == ["skipped in/.git", "copied 2 other files"]
    assert (tmp_path / "out/img/b.png").read_bytes() == files["img/b.png"]
