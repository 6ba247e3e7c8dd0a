"""Whether real Markdown, HTML and PO files keep their structure, code, links and placeholders.

Input and output are compared by other parsers than those that read them for translation: lxml
on the rendered HTML, and msgfmt. A compiled catalog (.mo) is first turned into an empty PO file.
"""

from __future__ import annotations

import argparse
import re
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

import lxml.html
import polib
from lxml.html import defs
from markdown_it import MarkdownIt

from iikae import Translator
from iikae.formats import format_of
from iikae.formats.files import read_text

_CODE = {"code", "pre", "kbd", "samp", "script", "style"}
_BLOCKS = {
    *defs.block_tags, *defs.top_level_tags, *defs.head_tags,
    "article", "aside", "details", "figure", "footer", "header", "main", "nav", "section",
    "summary",
} - {"del", "ins"}  # fmt: skip
_EXACT = re.compile(
    r"%(?:\(\w+\))?[-#0-9.*]*[lz]*[sduxfc]|\$\{\w+\}|\{\w+\}|https?://[\w./~#=&?%+-]*[\w/]",
    re.ASCII,
)


def exact_pieces(text: str) -> Counter[str]:
    """Placeholders, without the numbers that reordering adds, and addresses."""
    return Counter(_EXACT.findall(re.sub(r"%\d+\$", "%", text)))


def outline(page: str) -> tuple[list[object], Counter[object], Counter[str]]:
    """The blocks in order; each inline element with its ancestors and its block; the literals."""
    root = lxml.html.document_fromstring(
        f"{page}<p>".encode(), lxml.html.HTMLParser(encoding="utf-8")
    )
    blocks: list[object] = []
    inlines: Counter[object] = Counter()
    for element in root.iter("*"):
        kept = {
            name: "" if name in ("alt", "title") else re.sub(r"(?i)charset=.*", "", value)
            for name, value in element.items()
            if name != "charset"
        }
        opaque = element.tag in _CODE or element.get("translate") == "no"
        path = tuple(each.tag for each in element.iterancestors())
        found = (path, element.tag, *kept.items(), element.text_content() if opaque else "")
        if element.tag not in _BLOCKS:
            inlines[len(blocks), found] += 1
        else:
            blocks.append(found)
    return blocks, inlines, exact_pieces(" ".join(root.itertext()))


def page_faults(source: str, target: str, is_markdown: bool) -> list[str]:
    if is_markdown:
        render = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render
        source, target = render(source), render(target)
    (blocks, *counts), (new_blocks, *new_counts) = outline(source), outline(target)
    faults = [] if blocks == new_blocks else ["the blocks differ"]
    pairs = zip(counts, new_counts, strict=True)
    return faults + [f"lost {old - new}, gained {new - old}" for old, new in pairs if old != new]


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
            kind = format_of(path)
            faults = (
                catalog_faults(source, result.text)
                if kind == "po"
                else page_faults(source, result.text, kind == "markdown")
            )
            for fault in faults:
                print(f"{given}: {fault}")
            counts.update({f"{kind} files": 1, f"{kind} files intact": not faults})
            counts["sentences"] += len(result.sentences)
            counts["trusted"] += sum(sentence.trusted for sentence in result.sentences)
    for name, count in sorted(counts.items()):
        print(f"{name}: {count}")


if __name__ == "__main__":
    main()
