import itertools
import json
import multiprocessing
import os
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
from distributed import Client, LocalCluster

from iikae import IikaeError, Translator
from iikae.engine.parallel import in_order, workers

LINES = [f"Insert the {noun} {number}." for number in range(150) for noun in ("diskette", "widget")]


@pytest.fixture
def translator(tmp_path):
    """Its files are gone by the time a worker could look for them."""
    rules, glossary = tmp_path / "gone.nlcs", tmp_path / "gone.csv"
    rules.write_text("(jmap *diskette <=l=> 円盤 ((CAT n)))", encoding="utf-8")
    glossary.write_text("en,ja\nwidget,小物\n", encoding="utf-8")
    made = Translator(rules=rules, glossary=glossary)
    rules.unlink()
    glossary.unlink()
    return made


@pytest.fixture(scope="module")
def cluster():
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as local:
        yield local


def spawned(count):
    return ProcessPoolExecutor(count, multiprocessing.get_context("spawn"))


@pytest.mark.parametrize("make", [ThreadPoolExecutor, spawned])
def test_any_executor_gives_the_same_results_in_order(translator, make):
    with make(2) as executor:
        results = list(translator.translate_all(LINES[:80], "ja", executor=executor))
    assert results == list(translator.translate_all(LINES[:80], "ja"))
    assert "円盤" in results[0].text and "小物" in results[1].text


def test_input_is_read_only_a_little_ahead():
    with ThreadPoolExecutor(2) as executor:
        assert list(itertools.islice(in_order(executor, str, itertools.count()), 3)) == [
            "0",
            "1",
            "2",
        ]


def test_killing_a_worker_loses_and_repeats_nothing(translator, cluster):
    lines = LINES * 4
    with Client(cluster, set_as_default=False) as client:
        processes = client.run(os.getpid)
        results = translator.translate_all(lines, "ja", executor=client.get_executor(pure=False))
        first = next(results)
        busy = next(worker for worker, tasks in client.processing().items() if tasks)
        os.kill(processes[busy], signal.SIGKILL)
        assert [first, *results] == list(translator.translate_all(LINES, "ja")) * 4


def test_the_command_gives_the_same_with_jobs_and_on_a_cluster(command, cluster, tmp_path):
    (tmp_path / "terms.csv").write_text("en,ja\nwidget,小物\n", encoding="utf-8")
    arguments = ["translate", "--to", "ja", "--lines", "--json", "--glossary", "terms.csv"]
    alone, *others = (
        command(*arguments, *flags, text="\n".join(LINES[:70])).stdout
        for flags in ([], ["--jobs", 2], ["--cluster", cluster.scheduler_address])
    )
    assert others == [alone, alone] and "小物" in json.loads(alone.splitlines()[-1])["text"]


def test_a_folder_in_parallel_survives_a_bad_file(command, tmp_path):
    (tmp_path / "in").mkdir()
    for name, data in (
        ("a.md", b"Open the file.\n"),
        ("b.md", b"\0\1\2"),
        ("c.md", b"Delete the file.\n"),
    ):
        (tmp_path / "in" / name).write_bytes(data)
    done = command("translate", "in", "--to", "ja", "-o", "out", "--jobs", 2)
    assert done.returncode == 2 and "b.md" in done.stderr
    assert (tmp_path / "out" / "c.md").read_text(
        encoding="utf-8"
    ) == "ファイルを削除してください。\n"


def test_a_killed_worker_gives_one_clear_error():
    with pytest.raises(IikaeError, match="worker process was killed"), workers(2, None) as pool:
        list(in_order(pool, signal.raise_signal, [signal.SIGKILL]))


def test_workers_end_with_a_parent_that_is_killed():
    program = (
        "import signal; from iikae.engine.parallel import workers\n"
        "with workers(2, None): signal.raise_signal(signal.SIGKILL)"
    )
    # The pipe closes only when the workers, which share it, have ended too.
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=120)
    assert done.returncode == -signal.SIGKILL


def test_a_cluster_with_no_workers_gives_one_clear_error(monkeypatch):
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "processes": False}
    with (
        LocalCluster(n_workers=0, **options, protocol="tcp://") as empty,
        pytest.raises(IikaeError, match="no workers"),
        workers(1, empty.scheduler_address) as executor,
    ):
        monkeypatch.setattr("iikae.engine.cluster.PATIENCE_SECONDS", 0.5)
        list(in_order(executor, str, [1]))
