"""Which sentences of a test suite parse, and which come back as the same concepts.

python benchmarks/phenomena.py PAIRS.tsv
"""

import sys
from pathlib import Path

from iikae import Translator
from iikae.engine.reading import NO_FULL_PARSE

if __name__ == "__main__":
    translator = Translator()
    lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    for column, code in enumerate(("en", "ja")):
        texts = [line.split("\t")[column] for line in lines if "\t" in line]
        parsed = same = 0
        for text in texts:
            again = translator.translate(text, code, code)
            parsed += NO_FULL_PARSE not in again.doubts
            same += translator.analyze_text(text, code) == translator.analyze_text(again.text, code)
            if NO_FULL_PARSE in again.doubts:
                print("no full parse:", text)
        print(f"{code}: of {len(texts)} rows, {parsed} parse and {same} come back the same")
