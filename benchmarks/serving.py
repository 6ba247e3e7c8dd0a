"""Many clients at once against `iikae serve`, compared with `iikae translate --lines`.

python benchmarks/serving.py PAIRS.tsv [--clients 8] [--requests 2000]

It starts its own server on loopback. Half of the requests go each way.
"""

import argparse
import random
import statistics
import subprocess
import sys
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from libretranslatepy import LibreTranslateAPI

COMMAND = [sys.executable, "-m", "iikae"]


def by_command(texts: list[str], source: str, to: str) -> list[str]:
    arguments = [*COMMAND, "translate", "--lines", "--from", source, "--to", to]
    lines = "".join(f"{text}\n" for text in texts)
    done = subprocess.run(arguments, input=lines, capture_output=True, encoding="utf-8", check=True)
    return done.stdout.split("\n")[:-1]


def load(url: str, jobs: list[tuple[str, str, str, str]], clients: int) -> None:
    client, waits = LibreTranslateAPI(url), []
    started = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        futures = [pool.submit(client.translate, *job[:3]) for job in jobs]
        while not futures[-1].done():
            before = time.perf_counter()
            urllib.request.urlopen(f"{url}health").close()
            waits.append(1000 * (time.perf_counter() - before))
            time.sleep(0.2)
    rate = len(jobs) / (time.perf_counter() - started)
    answered = [
        (f.result(), job[3]) for f, job in zip(futures, jobs, strict=True) if not f.exception()
    ]
    different = sum(text != expected for text, expected in answered)
    print(f"{len(jobs)} requests, {len(jobs) - len(answered)} errors, {different} different")
    print(f"{rate:.0f} requests/s")
    print(f"/health: median {statistics.median(waits):.0f} ms, longest {max(waits):.0f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--clients", type=int, default=8)
    parser.add_argument("--requests", type=int, default=2000)
    options = parser.parse_args()
    lines = options.file.read_text(encoding="utf-8").split("\n")
    generator = random.Random(0)
    pairs = generator.sample(
        [line.split("\t") for line in lines if "\t" in line], options.requests // 2
    )
    jobs = []
    for column, (source, to) in enumerate((("en", "ja"), ("ja", "en"))):
        texts = [pair[column] for pair in pairs]
        expected = by_command(texts, source, to)
        jobs += [(text, source, to, each) for text, each in zip(texts, expected, strict=True)]
    generator.shuffle(jobs)
    with subprocess.Popen(
        [*COMMAND, "serve", "--port", "0"], stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            url = server.stderr.readline().split()[-1]
            assert url.startswith("http://127.0.0.1:"), "the server did not start"
            load(url, jobs, options.clients)
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
