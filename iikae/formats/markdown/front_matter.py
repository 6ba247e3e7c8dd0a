"""The YAML or TOML at the top of a page. What a reader sees of it is translated."""

from __future__ import annotations

import functools
import json
import re
import tomllib
from collections.abc import Iterator

import yaml

from iikae.formats.inline import segmented, text_inline
from iikae.formats.leftovers import reads_as_prose
from iikae.formats.model import MAX_NESTING, Syntax
from iikae.formats.splice import Splice, with_language

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*\n((?=\n*(?:[^\n]*[:=]|[#\[])).*?\n)??(?:\1|\.\.\.)[ \t]*(?:\n|\Z)",
    re.DOTALL,
)
_PROSE_KEY = (
    "(?i:(?:sub|link|nav_)?title|description|summary|excerpt|abstract|tagline"
    "|(?:sidebar|pagination)_label)"
)
_TOML_SETTING = re.compile(
    r"""^(\w+) *= *(\"\"\".*?\"\"\"|'''.*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')|^\[""",
    re.MULTILINE | re.DOTALL,
)
_LANGUAGE = re.compile(r"""^(?:lang|language|locale) *[:=] *["']?(?P<code>[A-Za-z][\w-]+)""", re.M)
# A plain scalar that no loader takes for anything but this string.
_PLAIN = re.compile(r"(?!(?i:y|n|yes|no|on|off|true|false|null)\Z)[^\W\d_](?:[^:#\s]| (?=\S))*\Z")


def read_front_matter(splice: Splice) -> int:
    """Note the segments of any front matter, and give its length."""
    front = _FRONT_MATTER.match(splice.text)
    if front is None:
        return 0
    text, offset, is_yaml = front[2] or "", front.start(2), front[1] == "---"
    try:
        values = list(_yaml_values(text) if is_yaml else _toml_values(text))
    except (yaml.YAMLError, tomllib.TOMLDecodeError):
        for match in re.finditer(rf"(?m)^{_PROSE_KEY} *[:=] *(.+)", text):
            span = offset + match.start(1), offset + match.end(1)
            splice.leave_words(*span, "the front matter is malformed")
        return front.end()
    for key, value, start, end in values:
        if re.fullmatch(_PROSE_KEY, key):
            markup = segmented([text_inline(value)], Syntax(), splice.place(offset + start))
            write = functools.partial(_scalar, is_yaml and text[start] not in "\"'")
            splice.put(offset + start, offset + end, markup, write)
        elif reads_as_prose(value):
            splice.leave_words(offset + start, offset + end, "it is a setting of the page")
    return front.end()


def relabelled(text: str, to: str) -> str:
    """A page whose front matter names its new language, if it named one."""
    front = _FRONT_MATTER.match(text)
    return with_language(_LANGUAGE, front[0], to) + text[front.end() :] if front else text


def _yaml_values(text: str) -> Iterator[tuple[str, str, int, int]]:
    """The strings with their spans, and in the top mapping their keys. Events build no objects."""
    depth, count, key = 0, 0, ""
    for event in yaml.parse(text, Loader=yaml.SafeLoader):
        count += depth == 1 and isinstance(event, yaml.NodeEvent)
        if depth == 1 and count % 2:
            key = getattr(event, "value", "")
        elif isinstance(event, yaml.ScalarEvent) and event.value and not event.tag:
            assert event.start_mark and event.end_mark
            first = event.start_mark.index
            written = text[first : event.end_mark.index].rstrip()
            start = first + len(re.findall(r"^(?:&\S+\s+)?", written)[0])
            if event.style or event.value.lower() not in ("true", "false", "null"):
                yield key * (depth == 1), event.value.strip(), start, first + len(written)
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_NESTING:
            raise yaml.YAMLError


def _toml_values(text: str) -> Iterator[tuple[str, str, int, int]]:
    for match in _TOML_SETTING.finditer(text):
        if not match[1]:
            return
        yield match[1], tomllib.loads(match[0])[match[1]].strip(), *match.span(2)


def _scalar(may_be_plain: bool, text: str) -> str:
    return text if may_be_plain and _PLAIN.match(text) else json.dumps(text, ensure_ascii=False)
