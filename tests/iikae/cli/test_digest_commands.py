import csv
import io
import json

import pytest

PAPER = "The dollar dropped sharply yesterday, and the yen and mark soared in Tokyo.\n"


def test_several_names_may_follow_one_option(command, tmp_path):
    (tmp_path / "news.md").write_text(f"# Markets\n\n```\nx = 1\n```\n\n*{PAPER.strip()}*\n")
    done = command("summarize", "--important", "dollar", "Tokyo", "news.md")
    assert done.stdout == "The dollar dropped, and the yen and mark soared in Tokyo.\n"


def test_each_line_gives_one_record(command):
    done = command(
        "extract", "--lines", "--json", "--pattern", "soar:agent", text=f"\n{PAPER}Hi.\n"
    )
    records = [json.loads(line) for line in done.stdout.splitlines()]
    assert [len(record["facts"]) for record in records] == [0, 1, 0]
    fact = records[1]["facts"][0]
    assert (fact["relation"], fact["arguments"]) == ("soared", ["the yen and mark"])
    assert fact["concept"].startswith("(*soar")


def test_no_cell_of_a_table_is_a_formula(command, tmp_path):
    (tmp_path / "a.html").write_text("<p>@cmd bought a car.</p><p>=1+1 is a formula.</p>")
    header, *rows = csv.reader(io.StringIO(command("extract", "a.html", "--csv").stdout))
    assert rows[0][:3] == ["'@cmd", "bought", "a car"]
    assert not any(cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row)
    assert {len(row) for row in rows} == {len(header)}


def test_no_match_is_no_error(command):
    done = command("summarize", "--important", "giraffe", text=PAPER)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


@pytest.mark.parametrize(
    "arguments",
    [
        ("summarize", "missing.txt"),
        ("summarize", "--ratio", "7"),
        ("extract", "--pattern", "soar:agnet"),
        ("extract", "--csv", "--json"),
    ],
)
def test_bad_usage(command, arguments):
    done = command(*arguments)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
