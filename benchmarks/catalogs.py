"""Whether real catalogs and Office files keep their structure, as each format's own tool sees it.

The files are translated by a stand-in that reverses each sentence and adds awkward signs, which
strains markup more than the engine does; `--engine` uses the engine. `--growth` instead times each
reader and writer on a generated file, and on one of ten times the size.
"""

from __future__ import annotations

import argparse
import gc
import io
import json
import re
import shutil
import subprocess
import tempfile
import time
import tracemalloc
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import openpyxl
import yaml
from lxml import etree

from iikae import InputError, Translator
from iikae.engine.sentences import split_sentences
from iikae.formats import format_of, parse_document, read_document
from iikae.formats.translation import translate_document
from iikae.results import Translation, joined
from ontology_data.languages.spec import source_spec

_WORD = re.compile(r"\{\w+\}|%(?:\(\w+\)|[0-9]\$)?l*[diu]|[\w'’]+|\S")
_AWKWARD = "訳\"'<&:="
_PLACEHOLDER = re.compile(r"%\{\w+\}|\{\{[^{}]+\}\}|\{\w+\}|(?<!%)%(?:[0-9]\$)?[sd]")
_OPEN_FORMATS = {"docx": "fodt", "pptx": "fodp", "xlsx": "fods"}
# What LibreOffice makes of the layout of text, and of its runs.
_INCIDENTAL = {"span", "s", "soft-page-break"}
_LOAD_PROPERTIES = """
import java.io.*; import java.nio.charset.*; import java.text.*; import java.util.*;
class Load { public static void main(String[] files) throws IOException {
  for (String file : files) {
    Properties bundle = new Properties();
    bundle.load(new FileReader(file, StandardCharsets.UTF_8));
    for (String key : new TreeSet<>(bundle.stringPropertyNames())) {
      String value = bundle.getProperty(key), arguments = "";
      if (value.matches("(?s).*\\\\{[0-9].*")) try {
        arguments += new MessageFormat(value).getFormats().length;
      } catch (IllegalArgumentException error) { arguments = "malformed"; }
      System.out.print(key + "=" + arguments + " ");
    }
    System.out.println();
  }
} }
"""


def reversed_sentence(sentence: str) -> Translation:
    text, alignment = _AWKWARD, []
    for word in reversed(list(_WORD.finditer(sentence))):
        alignment.append((word.span(), (len(text), len(text) + len(word[0]))))
        text += f"{word[0]}・"
    return Translation(sentence, text, alignment=tuple(alignment))


def stand_in(texts: Sequence[str]) -> Iterator[Translation]:
    for text in texts:
        spans = split_sentences(text, source_spec("en"))
        yield joined(text, [(span, reversed_sentence(text[slice(*span)])) for span in spans], "")


def run(*command: object) -> str:
    done = subprocess.run([*map(str, command)], capture_output=True, text=True, check=False)
    return done.stdout if done.returncode == 0 else f"failed: {done.stderr}"


def shape(value: object) -> object:
    """Keys, types and placeholders. A plural or a select counts as its set of arguments."""
    if isinstance(value, dict):
        return {
            "locale" if key in ("en", "ja") else key: shape(each) for key, each in value.items()
        }
    if isinstance(value, list):
        return [shape(each) for each in value]
    if not isinstance(value, str):
        return value
    choices = set(re.findall(r"\{\s*(\w+),\s*(plural|select)", value))
    return (choices, value.count("{") == value.count("}")) if choices else placeholders(value)


def placeholders(text: str) -> Counter[str]:
    return Counter(re.sub(r"[0-9]\$", "", each) for each in _PLACEHOLDER.findall(text))


def loaded_json(paths: Sequence[Path], folder: Path) -> list[object]:
    return [shape(json.loads(path.read_bytes())) for path in paths]


def loaded_yaml(paths: Sequence[Path], folder: Path) -> list[object]:
    return [
        (shape(yaml.safe_load(text)), re.findall(r"(?m)^\s*#.*", text))
        for text in (path.read_text("utf-8") for path in paths)
    ]


def loaded_by_java(paths: Sequence[Path], folder: Path) -> list[object]:
    """The keys, and the number of arguments that MessageFormat finds in each value."""
    (folder / "Load.java").write_text(_LOAD_PROPERTIES)
    return [*run("java", folder / "Load.java", *paths).splitlines()]


def compiled_by_aapt(paths: Sequence[Path], folder: Path) -> list[object]:
    """The resources, with their placeholders. Of a plural, only the general form counts."""
    found: list[object] = []
    for path in paths:
        (folder / "values").mkdir(exist_ok=True)
        shutil.copy(path, folder / "values/strings.xml")
        fault = run("aapt2", "compile", "--legacy", "-o", folder, folder / "values/strings.xml")
        dump = run("aapt2", "dump", "apc", folder / "values_strings.arsc.flat")
        general = re.sub(r"(?m)^\s*(?:zero|one|two|few|many)=.*", "", dump)
        found.append(fault or (re.findall(r"resource \S+ (\S+)", dump), placeholders(general)))
    return found


def converted_by_qt(paths: Sequence[Path], folder: Path) -> list[object]:
    """Each message with the placeholders of its translation, or of its source if it has none."""
    lconvert = shutil.which("lconvert", path="/usr/lib/qt6/bin") or "lconvert"
    found: list[object] = []
    for path in paths:
        root = etree.fromstring(run(lconvert, "-of", "ts", path).encode())
        texts = (
            (each.findtext("source"), "".join(each.find("translation").itertext()).strip())
            for each in root.iter("message")
        )
        found.append(
            [(old, sorted(re.findall(r"%L?[0-9n]", new or old or ""))) for old, new in texts]
        )
    return found


def opened_by_libreoffice(paths: Sequence[Path], folder: Path) -> list[object]:
    """The count of each kind of element, with every formula, number, link and image."""
    kind = _OPEN_FORMATS[format_of(paths[0]) or ""]
    profile = f"-env:UserInstallation={(folder.parent / 'profile').as_uri()}"
    run("soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder, *paths)
    found: list[object] = []
    for path in paths:
        if not (converted := folder / f"{path.stem}.{kind}").exists():
            found.append(f"failed: {path.name}")
            continue
        body = etree.parse(converted, etree.XMLParser(huge_tree=True)).find("{*}body")
        counts: Counter[object] = Counter()
        for element in body.iter("*"):
            kept = (
                (etree.QName(key).localname, value)
                for key, value in element.items()
                if etree.QName(key).localname in ("formula", "value", "value-type", "href")
            )
            if (name := etree.QName(element).localname) not in _INCIDENTAL:
                repeats = [v for k, v in element.items() if k.endswith("columns-repeated")]
                counts[name, *kept] += int(repeats[0]) if repeats else 1
        found.append(counts)
    return found


JUDGES: dict[str, Callable[[Sequence[Path], Path], list[object]]] = {
    "json": loaded_json,
    "yaml": loaded_yaml,
    "properties": loaded_by_java,
    "android": compiled_by_aapt,
    "qt": converted_by_qt,
    **dict.fromkeys(_OPEN_FORMATS, opened_by_libreoffice),
}


def difference(old: object, new: object) -> str:
    if isinstance(old, Counter) and isinstance(new, Counter):
        return f"lost {old - new}, gained {new - old}"
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() == new.keys():
        return next(
            f"{key}: {difference(old[key], new[key])}" for key in old if old[key] != new[key]
        )
    if isinstance(old, list | tuple) and isinstance(new, list | tuple) and len(old) == len(new):
        return next(difference(a, b) for a, b in zip(old, new, strict=True) if a != b)
    return f"{old!r:.200} became {new!r:.200}"


def judge(files: Sequence[Path], translator: Translator | None, folder: Path) -> None:
    for side in ("old", "new"):
        (folder / side).mkdir(exist_ok=True, parents=True)
    names: dict[str, list[tuple[Path, str]]] = {}
    sentences: Counter[str] = Counter()
    for number, path in enumerate(files):
        try:
            result = (
                translator.translate_file(path, "ja")
                if translator
                else translate_document(read_document(path), "ja", stand_in)
            )
        except InputError as error:
            print(f"refused: {error}")
            continue
        name, kind = f"{number}{path.suffix}", format_of(path) or ""
        shutil.copy(path, folder / "old" / name)
        (folder / "new" / name).write_bytes(result.content)
        names.setdefault(kind, []).append((path, name))
        sentences[kind] += len(result.sentences)
    for kind, own in names.items():
        old, new = (
            JUDGES[kind]([folder / side / name for _, name in own], folder / side)
            for side in ("old", "new")
        )
        intact = 0
        for (path, _), before, after in zip(own, old, new, strict=True):
            if before == after and not str(after).startswith("failed"):
                intact += 1
            else:
                print(f"{path}: {after if before == after else difference(before, after)}")
        print(f"{kind}: {intact} of {len(own)} files intact, {sentences[kind]} sentences")


def zipped(main: str, **others: str) -> bytes:
    link = '<Relationship Id="{0}" Type="/{0}" Target="{0}"/>'
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as package:
        package.writestr("_rels/.rels", f"<a>{link.format('officeDocument')}</a>")
        package.writestr("_rels/officeDocument.rels", f"<a>{''.join(map(link.format, others))}</a>")
        for name, text in {"officeDocument": main, **others}.items():
            package.writestr(name, text)
    return data.getvalue()


def generated(count: int) -> dict[str, str | bytes]:
    """A file of each format with some number of messages."""

    def repeated(entry: str) -> str:
        return "".join(
            entry.replace("N", str(n)).replace("T", f"Open file {n}.") for n in range(count)
        )

    book, sheet = openpyxl.Workbook(), io.BytesIO()
    for line in repeated("T\n").splitlines():
        book.active.append([line, 1])
    book.save(sheet)
    drawing = 'xmlns="http://schemas.openxmlformats.org/drawingml/2006/main"'
    units = repeated("<trans-unit><source>T</source></trans-unit>")
    paragraphs = repeated("<p><r><t>T </t></r><r><rPr><b/></rPr><t>T</t></r></p>")
    return {
        "json": "{" + repeated('"aN_other": "{count, plural, other {T}}",') + '"b": 1}',
        "yaml": repeated("aN: T\n"),
        "properties": repeated("aN=T\n"),
        "android": f"<resources>{repeated('<string>T</string>')}</resources>",
        "qt": f"<TS>{repeated('<message><source>T</source><translation/></message>')}</TS>",
        "po": repeated('msgid "T"\nmsgstr ""\n\n'),
        "xliff": f'<xliff version="1.2"><body>{units}</body></xliff>',
        "docx": zipped(f'<document xmlns="w">{paragraphs}</document>'),
        "pptx": zipped('<presentation xmlns="p"/>', slide=f"<sld {drawing}>{paragraphs}</sld>"),
        "xlsx": sheet.getvalue(),
    }


def cost(content: str | bytes, kind: str) -> tuple[float, int]:
    """The CPU seconds to read, fill in and write a file, and the peak of memory to read it."""
    start = time.process_time()
    translate_document(parse_document(content, kind), "ja", stand_in)
    seconds = time.process_time() - start
    tracemalloc.start()
    parse_document(content, kind)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def growth(count: int) -> None:
    gc.set_threshold(600_000, 30, 100)  # as the command does
    first, small, large = generated(1), generated(count), generated(10 * count)
    for kind in first:
        cost(first[kind], kind)  # imports and compiled patterns
        (time_1, peak_1), (time_10, peak_10) = cost(small[kind], kind), cost(large[kind], kind)
        print(f"{kind}: time x{time_10 / time_1:.1f}, memory x{peak_10 / peak_1:.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="*")
    parser.add_argument("--engine", action="store_true")
    parser.add_argument("--growth", type=int, metavar="MESSAGES")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="where to leave the files")
    options = parser.parse_args()
    if options.growth:
        growth(options.growth)
    with tempfile.TemporaryDirectory() as folder:
        translator = Translator() if options.engine else None
        judge(options.files, translator, (options.keep or Path(folder)).resolve())


if __name__ == "__main__":
    main()
