"""Count the Japanese translations that are visibly broken, and show them.

python benchmarks/broken_output.py PAIRS.tsv[.xz]... [--sample N]

The first column of each file is English. The exit status is 1 if any output is broken.
"""

import argparse
import lzma
import random
import re
import sys
from collections import Counter
from pathlib import Path

from iikae import Translator

_KEPT = re.compile(r"`[^`]*`|「[^」]*」|\"[^\"]*\"")
_JAPANESE = "ぁ-ヿ一-鿿"
_FAULTS = {
    "a placeholder of the grammar": re.compile(
        r"@(?:gap|set|string|unknown|name|number|fragments)\b"
    ),
    "a bracket inside an inflected word": re.compile(
        r"[しきりいえけめれ]\([^()]*\)(?:たい|たく|ます|ませ|まし|ながら|やす|にく)|て\([^()]*\)(?:い[るまな]|くださ)"
    ),
    "an English function word": re.compile(
        rf"(?<=[{_JAPANESE}、])(?:the|an|of|is|are|was|were|which|whose|that)(?=[{_JAPANESE}、。])"
    ),
    "doubled punctuation": re.compile(r"^、|、[、。]|。[、。]"),
}


def faults(english: str, japanese: str) -> list[str]:
    """The kinds of fault in a translation. What the source quotes, or itself has, is none."""
    prose = _KEPT.sub("X", japanese)
    found = ((kind, pattern.search(prose)) for kind, pattern in _FAULTS.items())
    return [
        kind for kind, match in found if match and not ("@" in match[0] and match[0] in english)
    ]


def sentences(path: Path, sample: int) -> list[str]:
    data = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    lines = [line.partition("\t")[0] for line in data.decode().split("\n") if line]
    return random.Random(0).sample(lines, min(sample, len(lines)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--sample", type=int, default=200, help="lines of each file")
    options = parser.parse_args()
    translator, total, broken = Translator(), 0, 0
    kinds: Counter[str] = Counter()
    for path in options.files:
        for english in sentences(path, options.sample):
            japanese = translator.translate(english, to="ja", source="en").text
            found = faults(english, japanese)
            total, broken = total + 1, broken + bool(found)
            kinds.update(found)
            if found:
                print(f"{path.name}: {', '.join(found)}\n  {english}\n  {japanese}")
    print(f"{broken} of {total} broken", dict(kinds) or "")
    sys.exit(1 if broken else 0)


if __name__ == "__main__":
    main()
