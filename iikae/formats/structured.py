"""Tell data and code from prose, so that it is not translated as plain text by mistake."""

from __future__ import annotations

import json
import re
from pathlib import PurePath

_BY_SUFFIX = {
    suffix: kind
    for kind, suffixes in {
        "a table": ".csv .tsv .tab",
        "a configuration file": ".toml .ini .cfg .conf .env .desktop .json5 .jsonc .lock",
        "JSON data": ".jsonl .ndjson .ipynb .xcstrings",
        "XML": ".xml .resx .resw .plist .stringsdict .dita .ditamap .svg .tmx .tbx .xaml .ui .ttml",
        "a catalog of another kind": ".strings .ftl .rc",
        "subtitles of another kind": ".ass .ssa .sub .sbv",
        "markup of another kind": ".tex .rtf .texi .org .pod .typ .vue .svelte .astro",
        "program code": ".py .js .ts .mjs .jsx .tsx .c .h .cpp .cs .java .kt .go .rs .rb .php "
        ".swift .sh .ps1 .bat .sql .css .scss",
    }.items()
    for suffix in suffixes.split()
}
_BY_START = {
    kind: re.compile(pattern)
    for kind, pattern in {
        "HTML": r"\s*(?i:<!doctype html|<html[\s>])",
        "XML": r"\s*(?:<\?xml\s|<!DOCTYPE |<[\w:.-]+\s[^<>]{0,500}xmlns"
        r"|<[\w:.-]+(?:\s[^<>]{0,500})?>[ \t]*\n\s*<\w)",
        "VTT subtitles": r"WEBVTT\b",
        "SRT subtitles": r"\s*\d+\n\d+:\d\d:\d\d[,.]\d+ *-->",
        "a PO catalog": r'(?:#.*\n|\n)*msgid ".*"\n(?:".*\n)*msgstr',
        "LaTeX": r"(?:%.*\n|\n)*\\documentclass",
        "RTF": r"\{\\rtf",
        "program code": r"#! ?/|<\?php",
    }.items()
}
_SECTION = re.compile(r"\[{1,2}[\w .\"-]+\]{1,2}")
_SETTING = re.compile(r"[\w.\[\]-]+ ?= ?.*")
_KEY = re.compile(r"(?:- )?[a-z_][\w.-]*:(?: .*)?|- .*|---")
_SAMPLE = 20_000


def structured_kind(text: str, name: str) -> str | None:
    """What a file plainly is, if it is not prose.

    >>> structured_kind('{"a": "Open"}', "a.txt"), structured_kind("{0} files", "a.txt")
    ('JSON', None)
    """
    head = text[:_SAMPLE]
    return (
        _BY_SUFFIX.get(PurePath(name).suffix.lower())
        or next((kind for kind, start in _BY_START.items() if start.match(head)), None)
        or ("JSON" if _is_json(text) or _is_json(head.partition("\n")[0]) else None)
        or _settings(head)
    )


def _is_json(text: str) -> bool:
    if not re.match(r'\s*(?:\{\s*"|\[\s*["{\[])', text):
        return False
    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return False
    return True


def _settings(head: str) -> str | None:
    """Keys with values on nearly every line. Labels are common in prose, so YAML has to nest."""
    lines = [each.strip() for each in head.split("\n") if each.strip()[:1] not in ("", "#", ";")]

    def mostly(*patterns: re.Pattern[str]) -> bool:
        count = sum(any(each.fullmatch(line) for each in patterns) for line in lines)
        return count > 1 and count >= 0.9 * len(lines)

    if mostly(_SECTION, _SETTING) and any(map(_SETTING.fullmatch, lines)):
        return "a configuration file"
    if mostly(_KEY) and re.search(r"(?m)^[a-z_][\w.-]*:\n +(?:- )?[\w.-]+:", head):
        return "YAML"
    return None
