"""Rebuild each language's table of word pairs from the train files in a folder and below it.

    python training/rebuild_pairs.py FOLDER [--hold-out N]

It reads every `.en-ja.train.tsv.xz`. `--hold-out N` skips every Nth line, to measure on.
"""

import argparse
import gc
import lzma
from pathlib import Path

from ontology_data.language import language_spec
from ontology_data.word_pairs import FOLDER, WordPairs

COLUMNS = ("en", "ja")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--hold-out", type=int)
    options = parser.parse_args()
    pairs = [
        line.split("\t")
        for path in sorted(options.folder.rglob("*.en-ja.train.tsv.xz"))
        for n, line in enumerate(lzma.decompress(path.read_bytes()).decode().split("\n"), 1)
        if line and (not options.hold_out or n % options.hold_out)
    ]
    if not pairs:
        parser.error("no train files there")
    gc.disable()  # the tokens are many small objects, none of them garbage
    for column, spec in enumerate(map(language_spec, COLUMNS)):
        texts = dict.fromkeys(pair[column] for pair in pairs)
        WordPairs.learn([*map(spec.morphology.tokenize, texts)]).save(spec.folder / FOLDER)


if __name__ == "__main__":
    main()
