"""Read the translated units of a PO, XLIFF, TMX or TSV file, each with its line."""

from __future__ import annotations

import bisect
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from iikae.engine.sentences import detect_language
from iikae.formats.catalogs.po_syntax import read_catalog
from iikae.formats.files import display_name, read_text
from iikae.formats.xml_files import XML_LANG, Element, child, line_of, local_name, parse_xml
from iikae.project.glossary.tables import delimited_rows
from nlcs.errors import InputError

_TABLES = (".tsv", ".tab")
_XML = re.compile(r"\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?(?:tmx|xliff)\b)")
_PO = re.compile(r'^msgid\s*"', re.MULTILINE)
_ACCESS_KEY = re.compile(r"\([_&~]\w\)|(?<!\S)[_&~](?=[A-Za-z][a-z]+\b)")
_INNER_ACCESS_KEY = re.compile(r"(?<=[A-Za-z])[_&~](?=[a-z])")
# Inline elements that hold the original's markup, and those that stand for a word of it.
_PAIRED_CODES = ("bpt", "ept", "it", "ut", "bx", "ex", "sc", "ec", "sm", "em")
_LONE_CODES = ("ph", "x")
_UNFINISHED = ("new", "needs-translation")
_SAMPLE = 1000
_LONGEST_HEADING = 3

Languages = tuple[str | None, str | None]


class Unit(NamedTuple):
    """A text and its translation, which starts on `line`."""

    line: int
    source: str
    translation: str


class Bitext(NamedTuple):
    """The units of a file that have a translation, and the languages of their two sides."""

    name: str
    units: list[Unit]
    languages: Languages


def read_bitext(
    path: Path | None, encoding: str | None = None, languages: Languages = (None, None)
) -> Bitext:
    """A file, or standard input for None. Its content tells its format.

    A language that is not given is the one that the file declares, or else that of its text.
    """
    name, suffix = display_name(path), path.suffix.lower() if path else ""
    text = read_text(path, encoding)
    if suffix not in _TABLES and _XML.match(text):
        units, declared = _xml(parse_xml(text, name), name, languages)
    elif suffix in (".po", ".pot") or (suffix not in _TABLES and _PO.search(text)):
        units, declared = _catalog(text, name)
    elif suffix in _TABLES or "\t" in text:
        units, declared = _table(text, name, languages), (None, None)
    else:
        raise InputError(f"{name}: expected PO, XLIFF, TMX, or texts and translations in TSV")
    units = [each for each in units if each.source.strip() and each.translation.strip()]
    source = languages[0] or declared[0] or main_language([each.source for each in units])
    to = languages[1] or declared[1] or main_language([each.translation for each in units])
    return Bitext(name, units, (source, to))


def main_language(texts: Sequence[str]) -> str | None:
    """The language of most of some texts."""
    votes = Counter(map(detect_language, texts[:: len(texts) // _SAMPLE + 1]))
    del votes[None]
    return next((code for code, _ in votes.most_common(1)), None)


def _code(tag: str | None) -> str | None:
    """The language of a tag such as "ja-JP"."""
    code = re.split("[-_@.]", (tag or "").strip().lower())[0]
    return code if code.isalpha() else None


def _catalog(text: str, name: str) -> tuple[list[Unit], Languages]:
    catalog = read_catalog(text, name)
    lines = [n for n, line in enumerate(text.split("\n"), 1) if line.lstrip().startswith("msgstr")]
    units = []
    for entry in (each for each in catalog if not each.obsolete):
        forms = [text for _, text in sorted(entry.msgstr_plural.items())] or [entry.msgstr]
        # The first entry may claim the lines of the header, which has a msgstr too.
        first = max(bisect.bisect_left(lines, entry.linenum or 0), bool(catalog.metadata))
        for number, translation in enumerate(forms):
            is_plural = entry.msgid_plural and (number or len(forms) == 1)
            source = entry.msgid_plural if is_plural else entry.msgid
            line = lines[min(first + number, len(lines) - 1)]
            units.append(Unit(line, *_without_access_keys(source, translation)))
    return units, (None, _code(catalog.metadata.get("Language")))


def _without_access_keys(source: str, translation: str) -> tuple[str, str]:
    """A sign inside a word marks an access key only if the other side has one."""
    texts = [_ACCESS_KEY.sub("", each) for each in (source, translation)]
    if texts != [source, translation]:
        texts = [
            _INNER_ACCESS_KEY.sub("", new, 1) if new == old else new
            for old, new in zip((source, translation), texts, strict=True)
        ]
    return texts[0], texts[1]


def _xml(root: Element, name: str, languages: Languages) -> tuple[list[Unit], Languages]:
    if local_name(root) == "tmx":
        return _memory(root, name, languages)
    if local_name(root) != "xliff":
        raise InputError(
            f"{name}:{line_of(root)}: expected <xliff> or <tmx>, not <{local_name(root)}>"
        )
    file = child(root, "file")
    source, to = (
        _code(root.get(new) or (None if file is None else file.get(old)))
        for old, new in (("source-language", "srcLang"), ("target-language", "trgLang"))
    )
    return list(_segments(root)), (source, to)


def _segments(root: Element) -> Iterator[Unit]:
    for unit in root.iter("{*}trans-unit", "{*}segment"):
        wishes = (each.get("translate") for each in (unit, *unit.iterancestors()))
        source, target = child(unit, "source"), child(unit, "target")
        if source is None or target is None or next(filter(None, wishes), "yes") == "no":
            continue
        old, new = _text(source), _text(target)
        # Some tools copy the source into a target that is still to be translated.
        if old != new or target.get("state") not in _UNFINISHED:
            yield Unit(line_of(target), old, new)


def _memory(root: Element, name: str, languages: Languages) -> tuple[list[Unit], Languages]:
    variants: list[dict[str, Element]] = []
    for unit in root.iterfind(".//{*}tu"):
        variants.append({})
        for variant in unit.iterfind("{*}tuv"):
            code, segment = (
                _code(variant.get(XML_LANG) or variant.get("lang")),
                child(variant, "seg"),
            )
            if not code or segment is None:
                raise InputError(f"{name}:{line_of(variant)}: a <tuv> needs xml:lang and a <seg>")
            variants[-1].setdefault(code, segment)
    header, (source, to) = child(root, "header"), languages
    codes = list(dict.fromkeys(code for each in variants for code in each))
    declared = _code(header.get("srclang")) if header is not None else None
    source = source or next((c for c in (declared, *codes) if c in codes and c != to), None)
    others = [code for code in codes if code != source]
    if to is None and len(others) > 1:
        raise InputError(f"{name}: it has {', '.join(others)}; choose one with --to")
    to = to or next(iter(others), None)
    for code in {source, to}.difference(codes, [None]) if codes else ():
        raise InputError(f"{name}: it has no text in {code}")
    units = [
        Unit(line_of(each[to]), _text(each[source]), _text(each[to]))
        for each in variants
        if source in each and to in each
    ]
    return units, (source, to)


def _text(element: Element) -> str:
    """The text of a segment. A code that stands for something is a placeholder, such as {x1}."""
    parts = [element.text or ""]
    for each in element:
        name = local_name(each)
        if name in _LONE_CODES:
            is_break = each.get("ctype") == "lb" or each.get("subType") == "xlf:lb"
            mark = re.sub(r"\W", "", each.get("id") or each.get("x") or "", flags=re.ASCII)
            parts.append(" " if is_break else f"{{{name}{mark[:40]}}}")
        elif name and name not in _PAIRED_CODES:
            parts.append(_text(each))
        parts.append(each.tail or "")
    # A line feed before an indent only lays out the XML.
    return re.sub(r"\n[ \t]+", " ", "".join(parts))


def _table(text: str, name: str, languages: Languages) -> list[Unit]:
    """The fullest column in each of two languages. Others, such as ids, are passed over."""
    rows = delimited_rows(text, "\t", name)
    # Titles and comments have one cell.
    first = next((at for at, (_, cells) in enumerate(rows) if len(cells) > 1), 0)
    rows = [(line, cells) for line, cells in rows[first:] if cells[1:] or cells[0][:1] != "#"]
    for line, cells in rows:
        if len(cells) < 2:
            raise InputError(f"{name}:{line}: expected a text, a tab and its translation")
    if not rows:
        return []
    width = Counter(len(cells) for _, cells in rows).most_common(1)[0][0]
    for line, cells in rows:
        if "".join(cells[width:]).strip():
            raise InputError(f"{name}:{line}: {len(cells)} columns, where other rows have {width}")
    columns = [[cells[at] if at < len(cells) else "" for _, cells in rows] for at in range(width)]
    codes = [main_language(column[1:]) or main_language(column) for column in columns]
    # Text has more words, or else more letters, than an id has.
    ranked = sorted(
        range(width), key=lambda at: -sum(len(c) + 10 * c.count(" ") for c in columns[at])
    )
    other = next((at for at in ranked if codes[at] not in (None, codes[ranked[0]])), ranked[1])
    one, other = sorted((ranked[0], other))
    is_reversed = codes[other] == languages[0] or codes[one] == languages[1]
    if is_reversed and codes[one] != codes[other]:
        one, other = other, one
    units = list(map(Unit, (line for line, _ in rows), columns[one], columns[other]))
    units = [each for each in units if each.source.strip() and each.translation.strip()]
    body = (at for at, unit in enumerate(units) if not _is_heading(unit, codes[one], codes[other]))
    return units[next(body, 0) :]


def _is_heading(unit: Unit, source: str | None, to: str | None) -> bool:
    """Whether a row names the columns: in a few words, and not in their two languages."""
    cells = unit.source, unit.translation
    is_short = all(len(cell.split()) <= _LONGEST_HEADING for cell in cells)
    return is_short and cells[0] != cells[1] and tuple(map(detect_language, cells)) != (source, to)
