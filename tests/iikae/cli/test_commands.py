"""The contract of translate, analyze, generate and paraphrase."""

import json

import pytest

import iikae

INSTALL = "(*install (:mood (*imperative)) (:theme (*operating-system (:number (*singular))"
INSTALL += " (:definiteness (*definite)))))"


def records(done):
    assert done.returncode == 0, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_the_record_of_a_translation(command):
    done = command(
        "translate", "--to", "ja", "--json", "--lines", text="Install the operating system.\n"
    )
    (record,) = records(done)
    assert 0.9 <= record.pop("confidence") <= 1
    assert [record] == [
        {
            "source": "Install the operating system.",
            "text": "オペレーティングシステムをインストールしてください。",
            "degree": 2,
            "losses": [
                {"rule": "projection", "slot": "number", "span": [12, 28]},
                {"rule": "projection", "slot": "definiteness", "span": [12, 28]},
            ],
            "trusted": True,
            "doubts": [],
        }
    ]


@pytest.mark.parametrize("arguments", [["translate", "--to", "ja"], ["analyze"], ["paraphrase"]])
@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_each_line_gives_one_line(command, arguments, flags):
    lines = ["Open the file. Close it.", "", "ファイルを開く", "  ", "?!", "the of and\u2028to"]
    done = command(*arguments, "--lines", *flags, text="\n".join(lines) + "\n")
    assert done.returncode == 0, done.stderr
    assert done.stdout.count("\n") == len(lines)


@pytest.mark.parametrize("flags", [[], ["--lines"]])
def test_analyze_and_generate_make_a_translation(command, flags):
    concepts = command("analyze", *flags, text="Do not delete the file.\n").stdout
    assert (
        command("generate", "--to", "ja", *flags, text=concepts).stdout
        == "ファイルを削除しないでください。\n"
    )


def test_generate_keeps_to_its_budget(command):
    assert records(command("generate", "--to", "ja", "--json", text=INSTALL))[0]["degree"] == 2
    refused = command("generate", "--to", "ja", "--budget", "1", text=INSTALL)
    assert (refused.returncode, refused.stdout) == (1, "")
    assert "ja cannot say :definiteness" in refused.stderr


def test_translate_goes_over_its_budget_untrusted(command):
    [record] = records(
        command(
            "translate", "--to", "ja", "--budget", "0", "--json", "--lines", text="Open the file."
        )
    )
    assert record["text"] and not record["trusted"] and "budget" in record["doubts"][0]


@pytest.mark.parametrize(
    ("arguments", "text", "message"),
    [
        (["translate", "--to", "fr"], "Hello.", "unknown language 'fr'"),
        (["translate", "--to", "ja", "--domain", "law"], "Hello.", "unknown domain 'law'"),
        (["translate", "--to", "ja", "missing.txt"], "", "missing.txt"),
        (["translate", "--to", "ja"], "word " * 200_000, "limit"),
        (
            ["generate", "--to", "ja", "--lines"],
            "\n(*nothing-known)",
            "standard input:2:2: unknown class",
        ),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_input_exits_2_with_its_cause(command, arguments, text, message):
    done = command(*arguments, text=text)
    assert done.returncode == 2 and message in done.stderr and "Traceback" not in done.stderr


def test_alternatives_and_explanations(command):
    text = "Save the file in the folder.\n"
    plain = command("translate", "--to", "ja", "--alternatives", 3, text=text).stdout.splitlines()
    [record] = records(command("translate", "--to", "ja", "--alternatives", 3, "--json", text=text))
    assert [each["text"] for each in record["alternatives"]] == plain and len(set(plain)) == 3
    explained = command("translate", "--to", "ja", "--explain", text=text).stdout
    assert "concepts:\n  (*save" in explained and explained.endswith(f"\n{record['text']}\n")


def test_version(command):
    assert command("--version").stdout == f"iikae {iikae.__version__}\n"
