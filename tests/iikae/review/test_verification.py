import json

import pytest

from iikae import InputError

GOOD = "Open the file.\tファイルを開きます。\n"
BAD = "Do not remove the cable.\tケーブルを取り外してください。\n"


def test_the_languages_are_detected(translator):
    assert translator.verify("Open the file.", "ファイルを開きます。").passes
    (fault,) = translator.verify("3 秒待ちます。", "Wait for 5 seconds.").serious
    assert (fault.kind, fault.source_span, fault.target_span) == ("number", (0, 1), (9, 10))


def test_a_copy_is_no_translation_unless_the_languages_say_so(translator):
    text = "Close the window and restart the computer."
    assert translator.verify(text, text).serious[0].kind == "untranslated"
    assert translator.verify(text, text, ("en", "en")).cost == 0
    assert translator.verify("PDF", "PDF").passes


def test_an_empty_side_lacks_everything(translator):
    assert translator.verify("Delete the backup file.", "").serious[0].kind == "dropped"
    assert translator.verify("", "").passes


def test_strictness_changes_only_what_is_serious(translator):
    pair = "Delete the temporary file.", "ファイルを削除します。"
    lenient, strict = translator.verify(*pair), translator.verify(*pair, strict=True)
    assert (lenient.passes, strict.passes, lenient.cost) == (True, False, strict.cost)


def test_what_cannot_be_compared_is_refused(translator):
    with pytest.raises(InputError, match="unknown language 'xx'"):
        translator.verify("Open it.", "Ouvre.", ("en", "xx"))
    with pytest.raises(InputError, match="the limit is 10000"):
        translator.verify("Open it. " * 2000, "開く。")


def test_the_command_reports_each_file_and_goes_on_after_a_bad_one(command, tmp_path):
    files = {
        "terms.csv": "en,ja\nfile,書類\n",
        "same.tsv": "Open the file.\tOuvrez le fichier.\n",
        "a.tsv": GOOD + BAD,
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    done = command("verify", "same.tsv", "a.tsv", "--glossary", "terms.csv")
    assert done.returncode == 2
    assert done.stderr.startswith("iikae: same.tsv: both sides are in en")
    assert done.stdout.splitlines() == [
        'a.tsv:1: term "file" must be "書類"',
        'a.tsv:2: negation "not remove" became "取り外して"',
    ]


def test_the_exit_status_says_whether_anything_was_found(command):
    clean, faulty = command("verify", text=GOOD), command("verify", "--json", text=GOOD + BAD)
    assert (clean.returncode, clean.stdout, clean.stderr) == (0, "", "")
    record = json.loads(faulty.stdout)
    assert (faulty.returncode, record["line"], record["kind"]) == (1, 2, "negation")
    assert record["source"][slice(*record["source_span"])] == record["source_words"]
