"""Whether sentences that pass `iikae check` translate better, for a file of pairs.

python benchmarks/checking.py PAIRS.tsv [--from en|ja] [--sample N --seed S] [--show]
"""

import argparse
import random
from pathlib import Path

import sacrebleu

from iikae import Translator
from iikae.review.checking.findings import CODES


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--from", dest="source", choices=("en", "ja"), default="en")
    parser.add_argument("--sample", type=int)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--show", action="store_true", help="print every finding")
    options = parser.parse_args()
    lines = options.file.read_text(encoding="utf-8").split("\n")
    pairs = [line.split("\t")[:2] for line in lines if "\t" in line]
    if options.sample:
        pairs = random.Random(options.seed).sample(pairs, min(options.sample, len(pairs)))
    source, to = options.source, "ja" if options.source == "en" else "en"
    translator = Translator()
    groups: dict[str, list[tuple[str, str]]] = {name: [] for name in ("pass", "fail", *CODES)}
    for pair in pairs:
        text, reference = pair if source == "en" else pair[::-1]
        findings = translator.check(text, source)
        output = translator.translate(text, to, source).text
        for name in ("fail" if findings else "pass", *{each.code for each in findings}):
            groups[name].append((output, reference))
        if options.show and findings:
            print(text, *(f"    {each.code} {each.message}" for each in findings), sep="\n")
    print(f"{len(pairs)} sentences, {source} to {to}")
    for name, group in groups.items():
        if group:
            outputs, references = zip(*group, strict=True)
            score = sacrebleu.corpus_chrf(outputs, [references]).score
            print(f"{name:22}{len(group) / len(pairs):7.1%}  chrF {score:.1f}")


if __name__ == "__main__":
    main()
