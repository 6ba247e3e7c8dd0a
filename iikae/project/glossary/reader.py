"""Read the entries of a glossary file: CSV, TSV, XLSX or TBX."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from iikae.formats.files import decode, display_name, read_bytes
from iikae.project.glossary.tables import Row, delimited_rows, workbook_sheets
from nlcs.errors import InputError
from ontology_data.languages.literals import fold
from ontology_data.languages.spec import languages, sources
from ontology_data.languages.terms import ADJECTIVE, ADVERB, NAME, NOUN, VERB

MAX_TERM_LENGTH = 500
_PART, _PARENT = "part", "parent"
_COLUMNS = {
    _PART: ("pos", "part of speech", "partofspeech", "word class", "品詞"),
    _PARENT: ("parent", "parent class", "class", "is a", "superclass",
              "親クラス", "上位クラス", "親", "上位概念"),
}  # fmt: skip
_PART_NAMES = {
    NOUN: "n,noun,nouns,common noun,noun phrase,mass,名詞,普通名詞,名",
    NAME: "name,proper noun,propernoun,proper name,proper,propn,product name,固有名詞",
    VERB: "v,verb,verbs,vt,vi,transitive verb,intransitive verb,動詞,他動詞,自動詞,サ変動詞,動",
    ADJECTIVE: "a,adj,adjective,形容詞,形容動詞,形",
    ADVERB: "adv,adverb,副詞,副",
    "": ",other,phrase,abbreviation,acronym,その他,略語,サ変名詞",
}
_PARTS = {name: part for part, names in _PART_NAMES.items() for name in names.split(",")}
_HALF_WIDTH = re.compile(r"[\uff61-\uff9f]+")
# Quotes, dashes and spaces that need folding, though they are in normal form.
_SIGN = re.compile(r"[\u02bc\u2000-\u201f\u2212]")
_DELIMITERS = ",\t;|"
_MOST_TITLE_ROWS = 50
_STATUSES = ("administrativeStatus", "normativeAuthorization", "usageStatus", "status", "Status")
_REJECTED = re.compile(
    r"deprecated|superseded|obsolete|forbidden|prohibited|rejected|banned|not.?recommended|do.?not"
)

Warn = Callable[[str], None]


class Entry(NamedTuple):
    """A term in two languages or more. `part` and `parent` are empty unless the file gives them.

    The terms of the `deprecated` languages are read, and never written.
    """

    terms: dict[str, str]
    part: str
    parent: str
    file: str
    line: int
    deprecated: tuple[str, ...] = ()

    @property
    def where(self) -> str:
        """The file and the line, for a message."""
        return f"{self.file}:{self.line}"


def read_glossary(path: Path, warn: Warn) -> Iterable[Entry]:
    """The entries of a file, whose content tells its format. `warn` hears of skipped rows."""
    data, name = read_bytes(path), display_name(path)
    if data.startswith(b"PK\x03\x04") or path.suffix.lower() == ".xlsx":
        sheets = workbook_sheets(data, name)
        tables = [(f"{name}[{title}]" if sheets[1:] else name, rows) for title, rows in sheets]
    else:
        try:
            text = decode(data, name)
        except InputError as error:
            raise InputError(re.sub(r"[^;]*--encoding", " save it as UTF-8", str(error))) from None
        if text.lstrip().startswith("<") or path.suffix.lower() == ".tbx":
            return _term_base(text, name, warn)
        head = text[:20_000]
        found = (d for d in _DELIMITERS if _header(delimited_rows(head, d, name, strict=False)))
        delimiter = next(found, None)
        tables = [(name, delimited_rows(text, delimiter, name))] if delimiter else []
    headed = [(table, rows, header) for table, rows in tables if (header := _header(rows))]
    if not headed:
        first, second, *others = languages()
        wanted = f"{first} and {second}" + "".join(f", or one and {each}" for each in others)
        raise InputError(f"{name}: no header row names the columns {wanted}")
    return [entry for table, rows, header in headed for entry in _table(table, rows, header, warn)]


def _clean(text: str) -> str:
    if not text.isascii() and (_SIGN.search(text) or not unicodedata.is_normalized("NFKC", text)):
        text = _HALF_WIDTH.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
        text = fold(unicodedata.normalize("NFC", text)).replace("\u200b", "")
    return " ".join(text.split())


def _label(cell: str) -> str:
    return re.sub(r"[\s_-]+", " ", _clean(cell).casefold()).strip("#*.: \ufeff")


def _column(cell: str, loosely: bool) -> str | None:
    """What a heading names. Loosely, it may go on with a region or a remark, as in "en-US"."""
    label = _label(cell)
    words = re.findall(r"\w+", label) if loosely else []
    for code, spec in languages().items():
        if label in spec.terms.names or set(words[:2]) & set(spec.terms.names):
            return code
    bare = label.partition("(")[0].strip()
    return next((column for column, names in _COLUMNS.items() if bare in names), None)


def _header(rows: Sequence[Row]) -> tuple[int, dict[str, int]] | None:
    """The position of the header among the rows, and the column of each thing that it names."""
    for loosely in (False, True):
        for position, (_, cells) in enumerate(rows[:_MOST_TITLE_ROWS]):
            columns = _columns(cells, loosely)
            if len(columns.keys() & languages().keys()) > 1:
                for column, number in _columns(cells, loosely=True).items():
                    if column in languages():
                        columns.setdefault(column, number)
                return position, columns
    return None


def _columns(cells: Sequence[str], loosely: bool) -> dict[str, int]:
    named = [(_column(cell, loosely), number) for number, cell in enumerate(cells)]
    return {column: number for column, number in reversed(named) if column}


def _table(
    name: str, rows: Sequence[Row], header: tuple[int, dict[str, int]], warn: Warn
) -> list[Entry]:
    position, columns = header
    headings = rows[position][1]
    entries: list[Entry] = []
    for line, cells in rows[position + 1 :]:
        values = {}
        for key, number in columns.items():
            values[key] = _clean(cells[number]) if number < len(cells) else ""
        part, parent = values.pop(_PART, ""), values.pop(_PARENT, "")
        if cells == headings or (cells[0].startswith("#") and not all(values.values())):
            continue
        if len(cells) > len(headings) and "".join(cells[len(headings) :]).strip():
            warn(f"{name}:{line}: the row has more cells than the header; is a comma unquoted?")
        if any("\n" in cell and _holds_a_row(cell, columns) for cell in cells):
            warn(f"{name}:{line}: a quote is not closed in its line, and takes in the next rows")
        entries += _entry(Entry(values, part, parent, name, line), warn)
    return entries


def _holds_a_row(cell: str, columns: dict[str, int]) -> bool:
    """Whether a later line of a cell has terms where the columns of two languages would be."""
    for line in cell.split("\n")[1:]:
        cells = dict(enumerate(re.split(f"[{_DELIMITERS}]", line)))
        specs = ((spec, cells.get(columns.get(code, -1), "")) for code, spec in sources().items())
        if sum(bool(spec.script.search(term)) for spec, term in specs) > 1:
            return True
    return False


def _entry(entry: Entry, warn: Warn) -> list[Entry]:
    """The entry with its part of speech by our name, unless it has fewer than two terms."""
    if not all(entry.terms.values()):
        given = {code: term for code, term in entry.terms.items() if term}
        if len(given) == 1:
            missing = next(code for code in entry.terms if code not in given)
            warn(f"{entry.where}: skipped, as it has no {missing} term")
        if len(given) < 2:
            return []
        entry = entry._replace(terms=given)
    for term in entry.terms.values():
        if len(term) > MAX_TERM_LENGTH:
            raise InputError(f"{entry.where}: the limit for a term is {MAX_TERM_LENGTH} characters")
    part = entry.part and _PARTS.get(_label(entry.part))
    if part is None:
        known = ", ".join(filter(None, _PART_NAMES))
        raise InputError(f"{entry.where}: unknown part of speech {entry.part!r}; use {known}")
    return [entry if part == entry.part else entry._replace(part=part)]


def _term_base(text: str, name: str, warn: Warn) -> Iterator[Entry]:
    """TBX 2 and 3. Of a language's terms for a concept, the preferred or the first is written."""
    from iikae.formats.xml_files import XML_LANG, Element, line_of, local_name, parse_xml, text_of

    def note(element: Element, *kinds: str) -> str:
        notes = (e for e in element.iter("{*}*") if {e.get("type"), local_name(e)} & set(kinds))
        return next((_clean(text_of(each)) for each in notes), "")

    def terms(concept: Element, code: str) -> list[tuple[int, str]]:
        """A language's terms in order, each ranked -1 if preferred and 1 if deprecated."""
        found = []
        for section in concept.iter("{*}langSet", "{*}langSec"):
            if _column(section.get(XML_LANG) or section.get("lang") or "", loosely=True) == code:
                for group in section.iter("{*}tig", "{*}ntig", "{*}termSec"):
                    statuses = [note(group, kind).lower() for kind in _STATUSES]
                    is_preferred = any(each.startswith("preferred") for each in statuses)
                    rank = 1 if any(map(_REJECTED.match, statuses)) else -is_preferred
                    found += [(rank, term)] if (term := note(group, "term")) else []
        return sorted(found, key=lambda each: each[0])

    root = parse_xml(text, name)
    if local_name(root).lower() not in ("martif", "tbx"):
        raise InputError(f"{name}: this is not TBX")
    for concept in root.iter("{*}termEntry", "{*}conceptEntry"):
        own = {code: terms(concept, code) or [(0, "")] for code in languages()}
        first = {code: each[0] for code, each in own.items()}
        synonyms = [{**first, code: other} for code, each in own.items() for other in each[1:]]
        part, parent = note(concept, "partOfSpeech"), note(concept, "parent", "parentClass")
        part = part if _label(part) in _PARTS else ""
        is_whole = sum(bool(term) for _, term in first.values()) > 1
        for ranked in (first, *synonyms) if is_whole else (first,):
            words = {code: term for code, (_, term) in ranked.items()}
            deprecated = tuple(code for code, (rank, _) in ranked.items() if rank > 0)
            yield from _entry(Entry(words, part, parent, name, line_of(concept), deprecated), warn)
