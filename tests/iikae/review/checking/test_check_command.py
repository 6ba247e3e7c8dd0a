import json
import re
from pathlib import Path

import pytest

from iikae.formats import FORMATS
from iikae.review.checking.settings import Settings, find_settings
from nlcs.errors import InputError

FILES = {
    "a.txt": ("Open the file.\n\nThen open\nthe blorp.\n", "4:5"),
    "b.md": ("# Title\n\n```\nzork\n```\n\nRun `zork --all` and open the *blorp*.\n", "7:32"),
    "c.html": ("<script>zork</script>\n<p>Open the <b>blorp</b>.</p>\n", "2:16"),
    "d.po": ('msgid "Open the file."\nmsgstr ""\n\nmsgid "Open the blorp."\nmsgstr ""\n', "4:"),
    "e.xlf": (
        '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">\n'
        '<file source-language="en" original="x" datatype="plaintext"><body>\n'
        '<trans-unit id="1"><source>Open the blorp.</source></trans-unit>\n'
        "</body></file></xliff>\n",
        "3:",
    ),
}


def test_every_format_gives_the_place_of_a_finding(command, tmp_path):
    (tmp_path / "docs").mkdir()
    for name, (text, _) in FILES.items():
        (tmp_path / "docs" / name).write_text(text, encoding="utf-8")
    done = command("check", "docs")
    assert done.returncode == 1
    for line, (name, (_, place)) in zip(done.stdout.splitlines(), FILES.items(), strict=True):
        assert re.match(rf"docs.{name}:{place}\d*: unknown-word “blorp”", line)


def test_clean_text_prints_nothing(command):
    done = command("check", text="Open the file.\n\nファイルを開いてください。\n")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_json_quotes_code_as_it_was_written(command):
    done = command("check", "--json", text="Delete the files created by `make`.\n")
    record = json.loads(done.stdout)
    assert (record["code"], record["line"], record["column"]) == ("reduced-relative", 1, 18)
    assert record["text"] == "created by `make`"
    assert record["rewrites"][0].endswith("created by `make`.")


def test_each_line_gets_one_record(command):
    done = command("check", "--lines", "--json", text="Open the file.\n\nOpen the blorp.\n")
    assert [len(json.loads(each)["findings"]) for each in done.stdout.splitlines()] == [0, 0, 1]


def test_pyproject_switches_rules_off_and_sets_limits(command, tmp_path):
    table = '[tool.iikae.check]\nignore = ["unknown-word"]\nmax-words = 2\n'
    (tmp_path / "pyproject.toml").write_text(table)
    assert command("check", text="Open the blorp.").stdout.split()[2:4] == ["long-sentence", "the"]
    assert command("check", "--ignore", "long-sentence", text="Open the blorp.").returncode == 0


def test_a_missing_file_does_not_stop_the_others(command, tmp_path):
    (tmp_path / "a.txt").write_text("Open the blorp.")
    done = command("check", "gone.txt", "a.txt")
    assert done.returncode == 2
    assert "gone.txt" in done.stderr
    assert "unknown-word" in done.stdout


def test_the_nearest_table_holds(tmp_path):
    (tmp_path / "inner").mkdir()
    (tmp_path / "inner" / "pyproject.toml").write_text("[project]\nname = 'x'\n")
    (tmp_path / "pyproject.toml").write_text("[tool.iikae.check]\nmax-nouns = 5\n")
    assert find_settings(tmp_path / "inner") == Settings(most_nouns=5)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('ignore = ["typo"]', "unknown rule 'typo'"),
        ('ignore = "no-parse"', "must be a list"),
        ("max-words = 0", "above 0"),
        ("select = []", "unknown key 'select'"),
        ("ignore = [", "pyproject.toml"),
    ],
)
def test_bad_settings_are_named(tmp_path, line, cause):
    (tmp_path / "pyproject.toml").write_text(f"[tool.iikae.check]\n{line}\n")
    with pytest.raises(InputError, match=cause):
        find_settings(tmp_path)


def test_the_hook_takes_every_format():
    hook = (Path(__file__).parents[4] / ".pre-commit-hooks.yaml").read_text()
    pattern = re.search(r"files: (.*)", hook)[1]
    # A suffix such as .json is shared with files that the command would refuse.
    own = [each for each in FORMATS.values() if not (each.sign or each.recognizer)]
    assert all(re.search(pattern, f"guide{each.suffixes[0]}") for each in own)
    assert not re.search(pattern, "main.py")
