"""gettext catalogs. Only empty translations are filled in."""

from __future__ import annotations

import copy
import functools
import re
from collections.abc import Sequence

import attrs
import polib

from iikae.formats import placeholders
from iikae.formats.model import (
    Document,
    Markup,
    Position,
    Syntax,
    Targets,
    doubts_in,
    fill,
    segments_in,
)
from iikae.formats.text import read_prose
from nlcs.errors import InputError
from ontology_data.languages.spec import language_spec

# polib would double the backslash of these escapes, and would end a line at these characters.
# They pass through it as private-use characters, which are never translated.
_FRAGILE = re.compile(
    r"\\\\|(\\(?:[0-7]{1,3}|x[0-9A-Fa-f]+|[a'?])(?:\[[0-9;]*m)?|[\v\f\x1c-\x1e\x85\u2028\u2029])"
)
_STRING = re.compile(
    r'\s*(?:(?:msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)\s*)?"(?:[^"\\]|\\.)*"\s*'
)
_HEADER = re.compile(r'^msgid +""\s*msgstr', re.MULTILINE)
# The languages whose printf takes `%1$s`, and those that read `{0}`.
_NUMBERING = ("c", "objc", "php", "perl", "awk", "tcl", "ruby", "java-printf")
_BRACES = ("python-brace", "csharp", "c++", "rust")
_PRINTF = (*_NUMBERING, "python", "javascript", "lua", "boost", "elisp", "gcc-internal", "go")
_ACCESS_KEY = re.compile(r"(?:[A-Za-z.]+ )*(?:[_&](?=[A-Za-z])|[A-Za-z]+&(?=[a-z]))[A-Za-z' .…:-]+")
_REQUIRED = {
    "Project-Id-Version": "PACKAGE VERSION",
    "PO-Revision-Date": "YEAR-MO-DA HO:MI+ZONE",
    "Last-Translator": "Automatically generated",
    "Language-Team": "none",
    "MIME-Version": "1.0",
    "Content-Transfer-Encoding": "8bit",
}


def parse(text: str, name: str) -> Document:
    """Read a catalog or a template. The segments are those of its untranslated messages."""
    used = set(text)
    unused = (chr(code) for code in reversed(placeholders.PRIVATE_USE) if chr(code) not in used)
    hidden = {each: next(unused, each) for each in dict.fromkeys(_FRAGILE.findall(text)) if each}
    catalog = read_catalog(_FRAGILE.sub(lambda match: hidden.get(match[1], match[0]), text), name)
    messages = {
        number: [_message(each, entry) for each in (entry.msgid, entry.msgid_plural) if each]
        for number, entry in enumerate(catalog)
        if not entry.obsolete and not all(entry.msgstr_plural.values() or [entry.msgstr])
    }

    def render(targets: Targets, to: str) -> str:
        written = _filled(copy.deepcopy(catalog), messages, targets, to)
        return written.translate({ord(new): old for old, new in hidden.items() if new != old})

    parts = (part for forms in messages.values() for form in forms for part in form)
    return Document(name, tuple(segments_in(parts)), render)


def read_catalog(text: str, name: str) -> polib.POFile:
    """The messages of a file, or `InputError` with the faulty line."""
    last = 0
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            last = number * line.lstrip().startswith(("msgid", "msgctxt")) or last
            last *= not line.lstrip().startswith("msgstr")
            if not _STRING.fullmatch(line):
                raise InputError(f"{name}:{number}: malformed PO: expected a keyword and a string")
    if last:
        raise InputError(f"{name}:{last}: malformed PO: the message has no msgstr")
    # polib needs a space after each keyword and after the sign of a comment.
    text = re.sub(
        r'(?m)^(msg\w+(?:\[\d+\])?(?=")|#(?=[^\s#~|])(?:[.:,](?=\S)|(?![.:,])))', r"\1 ", text
    )
    try:
        # With a line feed in it, polib cannot take the text for the name of a file.
        catalog = polib.pofile(f"{text}\n", encoding="utf-8")
    except OSError as error:
        line = "".join(re.findall(r"\(line (\d+)\)", str(error))[:1])
        raise InputError(f"{name}:{line}: malformed PO: this line is out of place") from None
    # With no header entry, polib takes the first message's comment for the file's.
    if catalog and not _HEADER.search(text):
        catalog[0].tcomment, catalog.header = catalog.header or catalog[0].tcomment, ""
    lines: dict[tuple[str | None, str], int] = {}
    for entry in catalog:
        line_number, key = entry.linenum or 1, (entry.msgctxt, entry.msgid)
        if not entry.obsolete and lines.setdefault(key, line_number) != line_number:
            raise InputError(
                f"{name}:{line_number}: malformed PO: the message repeats that of line {lines[key]}"
            )
    return catalog


def _message(text: str, entry: polib.POEntry) -> Markup:
    syntax, place = _syntax(tuple(entry.flags)), Position(entry.linenum or 1)
    if placeholders.numbered([text], "%") is None:
        syntax = attrs.evolve(syntax, arguments="ordered")
    if not _ACCESS_KEY.fullmatch(text):
        return read_prose(text, syntax, place)
    # The word that held an access key is gone, so the key follows the label, as in "(_O)".
    sign = max(text.find("_"), text.find("&"))
    label = text[:sign] + text[sign + 1 :]
    words = label.rstrip(" .…:")
    key = f"({text[sign : sign + 2].upper()}){label[len(words) :]}"
    return (*read_prose(words, syntax, place), key)


@functools.cache
def _syntax(flags: Sequence[str]) -> Syntax:
    def flagged(kinds: Sequence[str]) -> bool:
        return any(f"{kind}-format" in flags for kind in kinds)

    doubled = "%" * flagged(_PRINTF) + "{}" * flagged(_BRACES)
    numbers = flagged((*_NUMBERING, *_BRACES)) and not flagged(("python",))
    return Syntax(
        lambda text: "".join(c * (1 + (c in doubled)) for c in text),
        "numbered" if numbers else "ordered",
        placeholders.IN_FORMAT_STRING if flagged(_PRINTF) else placeholders.IN_PROSE,
    )


def _filled(
    catalog: polib.POFile, messages: dict[int, list[Markup]], targets: Targets, to: str
) -> str:
    count, formula = language_spec(to).plural_forms
    for number, entry in enumerate(catalog):
        if entry.msgid_plural and not entry.obsolete:
            # With fewer forms than before, the last one serves, as it is the general one.
            forms = [entry.msgstr_plural[n] for n in sorted(entry.msgstr_plural)]
            forms = (
                (forms + forms[-1:] * count)[:count] if count > 1 else [*filter(None, forms)][-1:]
            )
            entry.msgstr_plural = dict(enumerate(forms or [""] * count))
        if number in messages:
            _fill_entry(entry, messages[number], targets)
    catalog.metadata = {
        **_REQUIRED,
        **catalog.metadata,
        "Language": catalog.metadata.get("Language", "")
        if catalog.metadata.get("Language", "").startswith(to)
        else to,
        "Content-Type": "text/plain; charset=UTF-8",
        "Plural-Forms": f"nplurals={count}; plural={formula};",
    }
    catalog.metadata_is_fuzzy = False
    return str(catalog)


def _fill_entry(entry: polib.POEntry, sources: Sequence[Markup], targets: Targets) -> None:
    forms = entry.msgstr_plural or {0: entry.msgstr}
    doubts = []
    for number in (number for number, text in forms.items() if not text and sources):
        source = sources[-1 if number or len(forms) == 1 else 0]
        forms[number] = placeholders.numbered_throughout(
            [fill((part,), {}) for part in source], [fill((part,), targets) for part in source]
        )
        doubts += doubts_in(source, targets)
    entry.msgstr = "" if entry.msgstr_plural else forms[0]
    if doubts:
        entry.flags = list(dict.fromkeys(["fuzzy", *entry.flags]))
        reasons = (f"iikae: {' '.join(doubt.split())}" for doubt in dict.fromkeys(doubts))
        entry.tcomment = "\n".join(filter(None, (entry.tcomment, *reasons)))
