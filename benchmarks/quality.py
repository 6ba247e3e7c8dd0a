"""chrF, parse coverage and trusted share for a file of pairs (English, a tab, Japanese).

    python benchmarks/quality.py PAIRS.tsv [--to ja|en] [--sample N --seed S] [--show]
                                 [--save RUN.json] [--against RUN.json] [--rules FILE]
                                 [--engine rules]

`--against` lists the sentences whose output differs from a saved run, the worst change first.
"""

import argparse
import json
import random
import re
import time
from collections import Counter
from pathlib import Path
from typing import Any

import sacrebleu

from iikae import Translator
from iikae.engine.reading import NO_FULL_PARSE

Record = dict[str, Any]


def chrf(records: list[Record]) -> float:
    texts, references = [each["text"] for each in records], [each["reference"] for each in records]
    return sacrebleu.corpus_chrf(texts, [references]).score if records else 0.0


def run(translator: Translator, pairs: list[list[str]], target: str) -> list[Record]:
    source, column = ("en", 0) if target == "ja" else ("ja", 1)
    translator.translate(pairs[0][column], target, source)  # load before the clock starts
    started = time.process_time()
    results = list(translator.translate_all((pair[column] for pair in pairs), target, source))
    rate = len(pairs) / (time.process_time() - started)
    records = [
        {**r.record(), "reference": p[1 - column]} for r, p in zip(results, pairs, strict=True)
    ]
    trusted = [each for each in records if each["trusted"]]
    parsed = sum(NO_FULL_PARSE not in each["doubts"] for each in records)
    print(
        f"{source}-{target} chrF {chrf(records):.1f}, full parse {parsed / len(records):.1%}, "
        f"trusted {len(trusted) / len(records):.1%} at chrF {chrf(trusted):.1f}, {rate:.0f} lines/s"
    )
    return records


def show(records: list[Record]) -> None:
    for each in records:
        print(
            each["source"],
            "\n  =>",
            each["text"],
            each["doubts"] or "",
            "\n  ref",
            each["reference"],
        )


def count_doubts(records: list[Record]) -> None:
    kinds = Counter(
        re.sub(r'"[^"]*"|\*\S+', "…", doubt) for each in records for doubt in each["doubts"]
    )
    for kind, count in kinds.most_common(15):
        print(f"  {count:5} {kind}")


def compare(records: list[Record], earlier: list[Record]) -> None:
    old = {each["source"]: each for each in earlier}
    changed = [
        (each, old[each["source"]])
        for each in records
        if old.get(each["source"], each)["text"] != each["text"]
    ]
    for new, was in sorted(changed, key=lambda pair: chrf([pair[0]]) - chrf([pair[1]])):
        change = chrf([new]) - chrf([was])
        print(f"{change:+.0f} {new['source']}\n  was {was['text']}\n  now {new['text']}")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--to", choices=("ja", "en"))
    parser.add_argument("--sample", type=int)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--show", action="store_true", help="print every sentence")
    parser.add_argument("--doubts", action="store_true", help="count the kinds of doubt")
    parser.add_argument("--save", type=Path)
    parser.add_argument("--against", type=Path)
    parser.add_argument("--rules", action="append", default=[])
    parser.add_argument("--engine", default="rewriter")
    options = parser.parse_args()
    pairs = [
        line.split("\t")
        for line in options.file.read_text(encoding="utf-8").split("\n")
        if "\t" in line
    ]
    if options.sample:
        pairs = random.Random(options.seed).sample(pairs, min(options.sample, len(pairs)))
    translator, everything = Translator(rules=options.rules, engine=options.engine), []
    for target in [options.to] if options.to else ["ja", "en"]:
        records = run(translator, pairs, target)
        everything += records
        if options.show:
            show(records)
        if options.doubts:
            count_doubts(records)
    if options.against:
        compare(everything, json.loads(options.against.read_text(encoding="utf-8")))
    if options.save:
        options.save.write_text(json.dumps(everything, ensure_ascii=False), encoding="utf-8")


if __name__ == "__main__":
    main()
