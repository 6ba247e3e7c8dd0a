"""Speed, memory and scaling of the command, on a file of pairs (English, a tab, Japanese).

python benchmarks/speed.py PAIRS.tsv [rate] [start] [scale] [glossary] [hard] [jobs]
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

TO_JAPANESE = ["translate", "--to", "ja", "--lines"]
LATIN = "bdfgklmnrstaeiou"
KATAKANA = "カキクケコサシスセソタチツテトナニヌネノマミムメモラリルレロ"


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float
    status: int


def run(arguments: list[str], lines: list[str]) -> Cost:
    """What one whole process costs, start-up included."""
    with tempfile.TemporaryFile() as text:
        text.write("".join(f"{line}\n" for line in lines).encode())
        text.seek(0)
        started = time.perf_counter()
        command = [sys.executable, "-m", "iikae", *arguments]
        process = subprocess.Popen(
            command, stdin=text, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    wall = time.perf_counter() - started
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, process.returncode)


def median(arguments: list[str], lines: list[str], times: int = 3) -> Cost:
    return Cost(
        *map(statistics.median, zip(*(run(arguments, lines) for _ in range(times)), strict=True))
    )


def rate(english: list[str], japanese: list[str]) -> None:
    for target, lines in (("ja", english), ("en", japanese)):
        cost = median(["translate", "--to", target, "--lines"], lines)
        print(
            f"to {target}: {len(lines) / cost.cpu:.0f} lines a CPU second, {cost.megabytes:.0f} MB"
        )


def start(english: list[str], japanese: list[str]) -> None:
    print(f"--help: {median(['--help'], [], 5).wall:.2f} s")
    for target, lines in (("ja", english), ("en", japanese)):
        cost = median(["translate", "--to", target], lines[:1], 5)
        print(f"one sentence to {target}: {cost.wall:.2f} s")


def scale(english: list[str], japanese: list[str]) -> None:
    tenth, whole = run(TO_JAPANESE, english[::10]), run(TO_JAPANESE, english)
    print(f"{len(english)} lines against a tenth: {whole.cpu / tenth.cpu:.1f} times as long")
    print(f"memory: {whole.megabytes:.0f} MB against {tenth.megabytes:.0f} MB")


def glossary(english: list[str], japanese: list[str]) -> None:
    """50,000 made-up terms, whose first words are words of the text."""
    draw = random.Random(0)
    words = sorted({word for line in english for word in line.lower().split() if word.isalpha()})

    def made_up(letters: str) -> str:
        return "".join(draw.choices(letters, k=8))

    rows = [f"{draw.choice(words)} {made_up(LATIN)},{made_up(KATAKANA)}" for _ in range(50_000)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "terms.csv"
        path.write_text("\n".join(["en,ja", *rows]), encoding="utf-8")
        flagged = [*TO_JAPANESE, "--glossary", str(path)]
        loading = median(flagged, english[:1]).cpu - median(TO_JAPANESE, english[:1]).cpu
        plain, loaded = median(TO_JAPANESE, english).cpu, median(flagged, english).cpu
    in_all, after = loaded / plain - 1, (loaded - loading) / plain - 1
    print(f"glossary: {loading:.2f} s to load; {in_all:+.0%} in all, {after:+.0%} after loading")


def hard(english: list[str], japanese: list[str]) -> None:
    words = [word.strip(".:!?") for line in english for word in line.lower().split()]
    for name, target, text in (
        ("200 words", "ja", " ".join(words[:200]) + "."),
        ("200 Japanese words", "en", "".join(japanese).replace("。", "、")[:400] + "。"),
        (
            "40 prepositional phrases",
            "ja",
            "Open the file" + " in the folder with a name" * 20 + ".",
        ),
        ("a megabyte with no full stop", "ja", "open the file " * 75_000),
    ):
        cost = run(["translate", "--to", target], [text])
        print(f"{name}: {cost.wall:.1f} s, exit {cost.status}")


def jobs(english: list[str], japanese: list[str]) -> None:
    one, two = run(TO_JAPANESE, english).wall, run([*TO_JAPANESE, "--jobs", "2"], english).wall
    with ThreadPoolExecutor(2) as threads:
        both = max(each.wall for each in threads.map(run, [TO_JAPANESE] * 2, [english] * 2))
    print(f"--jobs 2: {one / two:.2f} times as fast; two separate runs reach {2 * one / both:.2f}")


if __name__ == "__main__":
    parts = {each.__name__: each for each in (rate, start, scale, glossary, hard, jobs)}
    pairs = [
        line.split("\t") for line in Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    ]
    for name in sys.argv[2:] or parts:
        parts[name]([pair[0] for pair in pairs], [pair[1] for pair in pairs])
