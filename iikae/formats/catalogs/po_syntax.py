"""Read whatever gettext reads, with polib, which wants one keyword and one string to a line."""

from __future__ import annotations

import re
from collections.abc import Iterator

import polib

from nlcs.errors import InputError

_PREFIX = re.compile(r"\s*(#~\||#[~|])?")
_TOKEN = re.compile(
    r"\s*(?:(?P<keyword>msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*[0-9]+\s*\])?)(?!\w)"
    r'|(?P<string>"(?:[^"\\]++|\\.)*+")|(?P<comment>#.*)|\Z)'
)
_HEADER = re.compile(r'^msgid ""\s*(?:""\s*)*msgstr', re.MULTILINE)


def read_catalog(text: str, name: str) -> polib.POFile:
    """The messages of a file, or `InputError` with the faulty line."""
    lines = list(_plain_lines(text, name))
    plain = "".join(f"{line}\n" for _, line in lines)
    try:
        # With a line feed in it, polib cannot take the text for the name of a file.
        catalog = polib.pofile(f"{plain}\n", encoding="utf-8")
    except OSError as error:
        found = re.search(r"\(line (\d+)\)", str(error))
        line = lines[min(int(found[1]), len(lines)) - 1][0] if found else 1
        raise InputError(f"{name}:{line}: malformed PO: this line is out of place") from None
    # With no header entry, polib takes the first message's comment for the file's.
    if catalog and not _HEADER.search(plain):
        catalog[0].tcomment, catalog.header = catalog.header or catalog[0].tcomment, ""
    firsts: dict[tuple[str | None, str], polib.POEntry] = {}
    for entry in catalog:
        entry.linenum = lines[(entry.linenum or 1) - 1][0]
        first = entry if entry.obsolete else firsts.setdefault((entry.msgctxt, entry.msgid), entry)
        if first is not entry:
            raise InputError(
                f"{name}:{entry.linenum}: malformed PO: "
                f"the message repeats that of line {first.linenum}"
            )
    return catalog


def _plain_lines(text: str, name: str) -> Iterator[tuple[int, str]]:
    """The lines as polib wants them, each with the number of the line that it came from."""
    keyword, keyword_line, unanswered = "", 0, 0
    for number, line in enumerate(text.split("\n"), 1):
        start = _PREFIX.match(line)
        assert start is not None
        prefix, tokens = f"{start[1]} " if start[1] else "", _tokens(line, start.end())
        if tokens is None and not prefix:
            raise InputError(f"{name}:{number}: malformed PO: expected a keyword and a string")
        if not tokens:
            yield number, line
        for kind, token in tokens or ():
            if kind == "comment":
                # polib needs a space after the sign of a comment.
                yield number, re.sub(r"\A#(?:[.:,](?=\S)|(?=[^\s#.:,]))", r"\g<0> ", token)
            elif kind == "string":
                yield number, prefix + keyword + token
                keyword = ""
            elif keyword:
                raise InputError(f"{name}:{keyword_line}: malformed PO: expected a string")
            else:
                keyword, keyword_line = "".join(token.split()) + " ", number
                if not prefix:
                    unanswered = 0 if token.startswith("msgstr") else number
    if keyword or unanswered:
        cause = "expected a string" if keyword else "the message has no msgstr"
        raise InputError(f"{name}:{unanswered or keyword_line}: malformed PO: {cause}")


def _tokens(line: str, position: int) -> list[tuple[str, str]] | None:
    tokens: list[tuple[str, str]] = []
    while found := _TOKEN.match(line, position):
        if found.lastgroup is None:
            return tokens
        tokens.append((found.lastgroup, found[found.lastgroup]))
        position = found.end()
    return None
