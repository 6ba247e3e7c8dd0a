import json
import os
import pickle
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae import Answer, InputError, Translator
from iikae.review.asking.answers import Answers

FILES = "Delete old files and folders."
ANSWERS = st.builds(
    Answer,
    st.sampled_from(["structure", "word", "new-word"]),
    *[st.text(max_size=8)] * 4,
    st.booleans(),
)


@given(st.lists(ANSWERS, max_size=5))
def test_answers_come_back_from_their_file(tmp_path, given):
    Answers(given).save(tmp_path / "a.json")
    assert list(Answers.load(tmp_path / "a.json")) == list(Answers(given))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{\n,", "a.json:2"),
        ("[]", "not a file of answers"),
        ('{"version": 2, "answers": []}', "version 1"),
        ('{"version": 1, "answers": [{"kind": "word"}]}', "answer 1"),
        ('{"version": 1, "answers": [3]}', "answer 1"),
    ],
)
def test_a_faulty_file_is_named(tmp_path, text, cause):
    (tmp_path / "a.json").write_text(text)
    with pytest.raises(InputError, match=cause):
        Translator(answers=tmp_path / "a.json")


def test_an_answer_that_fits_no_reading_is_passed_over(translator):
    stale = Translator()
    stale.answer(Answer("structure", FILES, "90-95", "location of 1-2"))
    stale.answer(Answer("word", FILES, "file", "*no-such-class"))
    assert stale.translate(FILES, "ja").text == translator.translate(FILES, "ja").text


def test_workers_get_the_answers():
    class Pickling(ThreadPoolExecutor):
        def submit(self, work, *arguments):
            return super().submit(pickle.loads(pickle.dumps(work)), *arguments)

    translator = Translator()
    translator.ask(FILES, "ja", lambda question: question.options[-1])
    with Pickling(1) as executor:
        (result,) = translator.translate_all([FILES], "ja", executor=executor)
    assert result.text == translator.translate(FILES, "ja").text


def test_later_runs_ask_nothing_and_give_the_same_text(command, tmp_path):
    (tmp_path / "a.md").write_text(f"- {FILES}\n")
    arguments = ("translate", "a.md", "--to", "ja")
    first = command(*arguments, "--ask", text="nine\n7\n2\n" + "\n" * 5)
    assert "“old” describes each of “files and folders”" in first.stderr
    assert first.stdout.count("古い") == 2
    again = command(*arguments, "--ask")
    assert "Which" not in again.stderr
    assert again.stdout == first.stdout
    assert command(*arguments, "--answers", "iikae-answers.json").stdout == first.stdout
    saved = Translator(answers=tmp_path / "iikae-answers.json")
    assert saved.translate(FILES, "ja").text in first.stdout


def test_the_end_of_the_replies_still_gives_a_translation(command, tmp_path):
    (tmp_path / "a.txt").write_text(FILES)
    done = command("translate", "a.txt", "--to", "ja", "--ask")
    assert done.returncode == 0
    assert "古い" in done.stdout


def test_a_missing_answers_file_is_an_error_without_ask(command):
    done = command("translate", "--to", "ja", "--answers", "typo.json", text=FILES)
    assert done.returncode == 2
    assert "typo.json" in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_ctrl_c_keeps_the_answers_so_far(tmp_path):
    (tmp_path / "a.txt").write_text(f"{FILES} Open the blorp.")
    with subprocess.Popen(
        [sys.executable, "-m", "iikae", "translate", "a.txt", "--to", "ja", "--ask"],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        print("2", file=process.stdin, flush=True)
        prompts = (line for line in process.stderr if line.startswith("Type a number"))
        next(prompts), next(prompts)
        process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode == 130
    saved = json.loads((tmp_path / "iikae-answers.json").read_text(encoding="utf-8"))
    assert [each["sentence"] for each in saved["answers"]] == [FILES]
