"""How many planted faults `iikae verify` finds, and how many untouched translations it flags.

python benchmarks/verification.py PAIRS.tsv [--each N] [--seed S] [--show]
"""

import argparse
import time
from collections.abc import Sequence
from pathlib import Path

from faults import PLANTERS, Text, planted

from iikae import Translator
from iikae.engine.comparing import Comparer
from iikae.translator import pipeline_of
from paraphrase.comparison import LENIENT, STRICT, Comparison


def share(comparisons: Sequence[Comparison], tolerance: float) -> str:
    """How many of some comparisons are flagged."""
    count = sum(is_flagged(each, tolerance) for each in comparisons)
    return f"{count / max(len(comparisons), 1):6.1%} of {len(comparisons):<4}"


def is_flagged(comparison: Comparison, tolerance: float) -> bool:
    return any(each.weight >= tolerance for each in comparison.differences)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--each", type=int, default=100, help="faults of each kind, each way")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--show", action="store_true", help="print false alarms and misses")
    options = parser.parse_args()
    lines = options.file.read_text(encoding="utf-8").split("\n")
    rows = [line.split("\t")[:2] for line in lines if "\t" in line]
    texts = dict(zip(("en", "ja"), zip(*rows, strict=True), strict=True))
    pipeline = pipeline_of(Translator())
    read = {code: pipeline.read(own, code) for code, own in texts.items()}
    for source, to in (("en", "ja"), ("ja", "en")):
        references = [Text.of(text, to, read[to][n]) for n, text in enumerate(texts[to])]
        faults = planted(references, options.each, options.seed)
        faulty = pipeline.read([text for _, _, text in faults], to)
        wordings = [
            [pipeline.wording(each, to, each.analyses[0]) for each in own] for own in read[source]
        ]
        comparer, start = Comparer(pipeline, source, to), time.process_time()
        untouched = list(map(comparer.compare, read[source], read[to], wordings))
        results = [
            (kind, untouched[n], comparer.compare(read[source][n], sentences, wordings[n]))
            for (kind, n, _), sentences in zip(faults, faulty, strict=True)
        ]
        pace = (time.process_time() - start) / (len(untouched) + len(results))
        print(f"{source} to {to}: {pace * 1000:.1f} ms a comparison")
        for name, tolerance in (("default", LENIENT), ("--strict", STRICT)):
            report(name, tolerance, untouched, results)
        dearer = sum(new.cost > old.cost for _, old, new in results) / len(results)
        print(f"  the fault raises the cost in {dearer:.1%}")
        for n, comparison in enumerate(untouched) if options.show else ():
            if is_flagged(comparison, LENIENT):
                print(
                    "flagged", texts[source][n], texts[to][n], comparison.differences[0], sep="\t"
                )
        for (kind, n, text), (_, _, comparison) in zip(faults, results, strict=True):
            if options.show and not is_flagged(comparison, LENIENT):
                print(kind, texts[source][n], text, sep="\t")


def report(
    name: str,
    tolerance: float,
    untouched: Sequence[Comparison],
    results: Sequence[tuple[str, Comparison, Comparison]],
) -> None:
    """A fault in a translation that is flagged anyway proves little, so both shares are shown."""
    print(f"  {name:20}{'flagged':16}where the untouched one passes")
    print(f"    {'untouched':18}{share(untouched, tolerance)}")
    for wanted in (*PLANTERS, "all faults"):
        own = [(old, new) for kind, old, new in results if wanted in (kind, "all faults")]
        fresh = [new for old, new in own if not is_flagged(old, tolerance)]
        print(
            f"    {wanted:18}{share([new for _, new in own], tolerance)}  {share(fresh, tolerance)}"
        )


if __name__ == "__main__":
    main()
