"""Read translation memories and catalogs, whatever order their languages have, and plain prose."""

from __future__ import annotations

import contextlib
import pkgutil
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from iikae.engine.sentences import detect_language, split_sentences
from iikae.formats import FORMATS, format_of, read_document
from iikae.formats.files import display_name, read_bytes, read_text
from iikae.formats.xml_files import XML_LANG, Element, child, line_of, local_name, parse_xml
from iikae.project.glossary.tables import Row, delimited_rows, workbook_sheets
from iikae.project.learning.learner import Corpus, Segment
from nlcs.errors import InputError
from ontology_data.languages.spec import source_spec, sources

_TABLES = (".tsv", ".tab")
_OTHER_FORMATS = (".csv", ".xls", ".tbx", ".sdltm")
# Settings and data have these too, and are refused.
_SHARED_SUFFIXES = {s for each in FORMATS.values() if each.recognizer for s in each.suffixes}
_TMX = re.compile(r"\s*<(?:\?xml|!DOCTYPE tmx|tmx)\b")
_PO = re.compile(r'^msgid\s*"', re.MULTILINE)
# The elements of a TMX segment that hold the original's markup, not text.
_NATIVE_CODE = ("bpt", "ept", "it", "ph", "ut")
_ACCESS_KEY = re.compile(r"\([_&~]\w\)|(?<!\S)[_&~](?=[A-Za-z][a-z]+\b)")
_SAMPLE = 1000


def read_corpus(path: Path | None, encoding: str | None = None) -> Corpus:
    """The segments of a file, or of standard input for None. Its content tells its format."""
    name, suffix = display_name(path), path.suffix.lower() if path else ""
    if suffix in _OTHER_FORMATS:
        raise InputError(f"{name}: cannot learn from {suffix}; export it as TSV, TMX or PO")
    kind = format_of(path) or "text"
    if kind == "xlsx":
        with contextlib.suppress(InputError):  # with no column for each language, it is prose
            sheets = workbook_sheets(read_bytes(path), name)
            return _bilingual([pair for _, rows in sheets for pair in _rows(rows, name)], name)
    if not FORMATS[kind].bilingual and (kind != "text" or suffix in _SHARED_SUFFIXES):
        return _plain([each.text for each in read_document(path, None, encoding).segments], name)
    text = read_text(path, encoding)
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    if not lines:
        raise InputError(f"{name}: the file is empty")
    if FORMATS[kind].bilingual:
        return _bilingual(list(_messages(text, name, kind)), name)
    if suffix == ".tmx" or _TMX.match(text):
        return _bilingual(_pairs(list(_units(parse_xml(text, name), name))), name)
    if suffix not in _TABLES and _PO.search(text):
        return _bilingual(list(_messages(text, name, "po")), name)
    if suffix in _TABLES or 2 * sum("\t" in line for line in lines) > len(lines):
        return _bilingual(_rows(delimited_rows(text, "\t", name), name), name)
    return _plain(lines, name)


def _bilingual(pairs: Sequence[Segment], name: str) -> Corpus:
    """Pairs whose sides are in the order of the languages."""
    cleaned = [tuple(" ".join(text.split()) for text in pair) for pair in pairs]
    # Headers and untranslated segments have the same language on both sides.
    segments = [pair for pair in cleaned if all(pair) and len(set(map(detect_language, pair))) > 1]
    if not segments:
        raise InputError(f"{name}: there is no translated segment in it")
    codes = [_language([pair[side] for pair in segments]) for side in (0, 1)]
    pair = tuple(code for code in sources() if code in codes)
    if len(pair) < 2:
        raise InputError(f"{name}: expected segments in {' and '.join(sources())}")
    order = 1 if codes[0] == pair[0] else -1
    return Corpus(pair, [segment[::order] for segment in segments])


def _language(texts: Sequence[str]) -> str | None:
    votes = Counter(map(detect_language, texts[:: len(texts) // _SAMPLE + 1]))
    del votes[None]
    return next((code for code, _ in votes.most_common(1)), None)


def _rows(rows: list[Row], name: str) -> list[Segment]:
    """The first column in each language. Other columns, such as ids and notes, are passed over."""
    # Titles and comments have one cell.
    first = next((at for at, (_, cells) in enumerate(rows) if len(cells) > 1), 0)
    rows = [(line, cells) for line, cells in rows[first:] if not cells[0].startswith("# ")]
    for line, cells in rows:
        if len(cells) < 2:
            raise InputError(f"{name}:{line}: expected a text, a tab and its translation")
    width = Counter(len(cells) for _, cells in rows).most_common(1)[0][0] if rows else 0
    for line, cells in rows:
        if "".join(cells[width:]).strip():
            raise InputError(f"{name}:{line}: {len(cells)} columns, where other rows have {width}")
    columns = [[cells[at] if at < len(cells) else "" for _, cells in rows] for at in range(width)]
    # Text has more words, or else more letters, than an id has.
    columns.sort(key=lambda column: -sum(len(cell) + 10 * cell.count(" ") for cell in column))
    found = (next((c for c in columns if _language(c) == code), None) for code in sources())
    chosen = [column for column in found if column][:2]
    if len(chosen) < 2:
        raise InputError(f"{name}: expected a column for each of {' and '.join(sources())}")
    return list(zip(*chosen, strict=True))


def _units(root: Element, name: str) -> Iterator[dict[str, str]]:
    if local_name(root) != "tmx":
        raise InputError(f"{name}:{line_of(root)}: expected <tmx>, not <{local_name(root)}>")
    for unit in root.iterfind(".//{*}tu"):
        texts: dict[str, str] = {}
        for variant in unit.iterfind("{*}tuv"):
            language, segment = variant.get(XML_LANG) or variant.get("lang"), child(variant, "seg")
            if not language or segment is None:
                raise InputError(f"{name}:{line_of(variant)}: a <tuv> needs xml:lang and a <seg>")
            texts.setdefault(re.split("[-_]", language.strip().lower())[0], _text(segment))
        yield texts


def _pairs(units: Sequence[dict[str, str]]) -> list[Segment]:
    """The texts in the two source languages that most units have."""
    commonest = sorted(sources(), key=lambda code: -sum(code in unit for unit in units))[:2]
    return [tuple(unit.get(code, "") for code in commonest) for unit in units]


def _text(element: Element) -> str:
    parts = [element.text or ""]
    for each in element:
        is_text = local_name(each) not in ("", *_NATIVE_CODE)
        parts += [_text(each) if is_text else "", each.tail or ""]
    return "".join(parts)


def _messages(text: str, name: str, kind: str) -> Iterator[Segment]:
    """The reader of each bilingual format has a function for its finished translations."""
    module = FORMATS[kind].reader.partition(":")[0]
    for pair in pkgutil.resolve_name(f"iikae.formats.{module}:translated_pairs")(text, name):
        yield tuple(_ACCESS_KEY.sub("", each) for each in pair)


def _plain(lines: Sequence[str], name: str) -> Corpus:
    code = _language(lines)
    if code is None:
        raise InputError(f"{name}: there is no text in {' or '.join(sources())} in it")
    spec = source_spec(code)
    sentences = (line[start:end] for line in lines for start, end in split_sentences(line, spec))
    return Corpus((code,), [(each,) for each in sentences])
