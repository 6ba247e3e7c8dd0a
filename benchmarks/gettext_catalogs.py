"""Whether real PO files pass msgfmt once translated, and keep their messages and placeholders.

A compiled catalog (.mo) is first turned into an empty PO file.
"""

from __future__ import annotations

import argparse
import re
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

import polib

from iikae import Translator
from iikae.formats.files import read_text

_EXACT = re.compile(
    r"%(?:\(\w+\))?[-#0-9.*]*[lz]*[sduxfc]|\$\{\w+\}|\{\w+\}|https?://[\w./~#=&?%+-]*[\w/]",
    re.ASCII,
)


def exact_pieces(text: str) -> Counter[str]:
    """Placeholders, without the numbers that reordering adds, and addresses."""
    return Counter(_EXACT.findall(re.sub(r"%\d+\$", "%", text)))


def catalog_faults(source: str, target: str) -> list[str]:
    check = subprocess.run(
        ["msgfmt", "--check", "--use-fuzzy", "-o", "-", "-"],
        input=target.encode(),
        capture_output=True,
        check=False,
    )
    faults = [check.stderr.decode()] if check.returncode else []
    for old, new in zip(polib.pofile(source), polib.pofile(target), strict=True):
        kept = [(e.msgctxt, e.msgid, e.msgid_plural, e.comment, e.occurrences) for e in (old, new)]
        text = new.msgstr or "".join(new.msgstr_plural.values())
        if kept[0] != kept[1] or (old.msgstr and old.msgstr != new.msgstr):
            faults.append(f"changed: {old.msgid!r}")
        elif not old.translated() and exact_pieces(old.msgid_plural or old.msgid) != exact_pieces(
            text
        ):
            faults.append(f"placeholders: {old.msgid!r} {text!r}")
    return faults


def emptied(compiled: Path, folder: Path) -> Path:
    """The messages of a compiled catalog, untranslated. It has lost its flags, so they are set."""
    catalog = polib.POFile()
    for entry in polib.mofile(str(compiled)):
        flags = ["c-format"] if re.search(r"%[-0-9.*lz]*[sdu]", entry.msgid) else []
        message = polib.POEntry(msgid=entry.msgid, msgctxt=entry.msgctxt, flags=flags)
        if entry.msgid_plural:
            message.msgid_plural, message.msgstr_plural = entry.msgid_plural, {0: "", 1: ""}
        catalog.append(message)
    catalog.save(str(path := folder / f"{compiled.stem}.po"))
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--to", default="ja")
    options = parser.parse_args()
    translator, counts = Translator(), Counter[str]()
    with tempfile.TemporaryDirectory() as folder:
        for given in options.files:
            path = emptied(given, Path(folder)) if given.suffix == ".mo" else given
            source, result = read_text(path), translator.translate_file(path, options.to)
            faults = catalog_faults(source, result.text)
            for fault in faults:
                print(f"{given}: {fault}")
            counts.update({"files": 1, "files intact": not faults})
            counts["sentences"] += len(result.sentences)
            counts["trusted"] += sum(sentence.trusted for sentence in result.sentences)
    for name, count in sorted(counts.items()):
        print(f"{name}: {count}")


if __name__ == "__main__":
    main()
