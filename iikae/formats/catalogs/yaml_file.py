"""YAML catalogs. Only the parser's events are read, so no object is built and no alias expanded."""

from __future__ import annotations

import contextlib
import functools
import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from iikae.formats.catalogs.tree import Mapping, Node, Scalar, is_catalog, tree_catalog
from iikae.formats.model import MAX_NESTING, Document
from nlcs.errors import InputError

_STRING_TAG = "tag:yaml.org,2002:str"
_RESOLVER = yaml.resolver.Resolver()
_PROPERTIES = re.compile(r"(?:[&!]\S*\s+(?:#[^\n]*\s+)*)*")
_UNPRINTABLE = re.compile(r"[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
# YAML 1.2 takes more for a number than PyYAML does, and Ruby takes `:name` for a symbol.
_NOT_PLAIN = re.compile(r"[-+.0-9][0-9A-Fa-fxo_.+-]*\Z|:|[yYnN]\Z")
_INDENT = re.compile(r"\n( +)\S")


def recognizes(start: str, name: str) -> bool:
    """Whether YAML that starts so is a catalog, and not settings or data."""
    roots: list[Node] = []
    with contextlib.suppress(InputError):
        _read(start, name, roots)
    return is_catalog(roots)


def parse(text: str, name: str) -> Document:
    """Read a catalog. Comments, anchors and the style of each string stay."""
    roots: list[Node] = []
    _read(text, name, roots)
    return tree_catalog(name, text, roots)


def _read(text: str, name: str, roots: list[Node]) -> None:
    """Add the tree of each document to `roots`, which holds all that came before any fault."""
    opened: list[Mapping | list[Node]] = [roots]
    keys: list[Scalar | None] = [None]
    flows = [False]
    for event in _events(text, name):
        if isinstance(event, yaml.CollectionEndEvent):
            del opened[-1], keys[-1], flows[-1]
        if not isinstance(event, yaml.NodeEvent):
            continue
        parent, key = opened[-1], keys[-1]
        is_key = isinstance(parent, Mapping) and key is None
        node: Node = (scalar := _scalar(event, text, flows[-1], key, is_key))
        if isinstance(event, yaml.MappingStartEvent):
            node = Mapping([], "," if event.flow_style else "")
        elif isinstance(event, yaml.SequenceStartEvent):
            node = []
        if isinstance(parent, list):
            parent.append(node)
        elif key is None:
            keys[-1] = scalar
        else:
            parent.members.append((key, node))
            keys[-1] = None
        if not isinstance(node, Scalar):
            opened.append(node)
            keys.append(None)
            flows.append(bool(getattr(event, "flow_style", False)))
        if len(opened) > MAX_NESTING + 1:
            line = text.count("\n", 0, scalar.start) + 1
            raise InputError(
                f"{name}:{line}: the file nests deeper than the limit of {MAX_NESTING}"
            )


def _events(text: str, name: str) -> Iterator[Any]:
    try:
        yield from yaml.parse(text, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(f"{name}:{line}: malformed YAML: {error.problem}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError(f"{name}:{line}: malformed YAML: {error.reason}") from None
    except (ValueError, OverflowError):
        raise InputError(f"{name}: malformed YAML: an escape names no character") from None


def _scalar(event: Any, text: str, in_flow: bool, key: Scalar | None, is_key: bool) -> Scalar:
    start, end = event.start_mark.index, event.end_mark.index
    if not isinstance(event, yaml.ScalarEvent) or event.tag not in (None, "!", _STRING_TAG):
        return Scalar(start, end, None)
    if not event.style and not event.tag and not is_key and not _is_string(event.value):
        # YAML 1.1 takes the label in `yes: Yes` for a flag.
        is_label = event.value.istitle() and key and (key.text or "").endswith(event.value.lower())
        if not is_label:
            return Scalar(start, end, None)
    properties = _PROPERTIES.match(text, start, end)
    start = properties.end() if properties else start
    # A block takes in the empty lines after it, which stay where they are.
    written = text[start:end].rstrip("\n ") if event.style in ("|", ">") else text[start:end]
    after = text[start + len(written) : end]
    encode = functools.partial(_encoded, event.style or "", written, after, in_flow)
    return Scalar(start, start + len(written), event.value, encode)


def _is_string(plain: str) -> bool:
    return bool(_RESOLVER.resolve(yaml.ScalarNode, plain, (True, False)) == _STRING_TAG)  # type: ignore[no-untyped-call]


def _encoded(style: str, old: str, after: str, in_flow: bool, text: str) -> str:
    """A string in the style of the old one if that can hold it, or else in double quotes."""
    header = old.partition("\n")[0]
    if style in ("|", ">") and (indent := _INDENT.search(old)):
        body = text.rstrip("\n")
        body = re.sub(r"\n+", "\\g<0>\n", body) if style == ">" else body
        new = header + "".join(f"\n{line and indent[1]}{line}" for line in body.split("\n"))
    elif style == "'":
        new = "'" + text.replace("'", "''") + "'"
    else:
        new = text if not style and _is_string(text) and not _NOT_PLAIN.match(text) else ""
    if new and (style in ("|", ">") or "\n" not in new) and _reads_as(new + after, in_flow, text):
        return new
    quoted = json.dumps(text, ensure_ascii=False)
    comment = "".join(re.findall(r"\s+#.*", header)) if style in ("|", ">") else ""
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", quoted) + comment


def _reads_as(written: str, in_flow: bool, text: str) -> bool:
    try:
        events = list(
            yaml.parse(f"{{k: {written}}}" if in_flow else f"k: {written}", yaml.BaseLoader)
        )
    except yaml.YAMLError:
        return False
    values = [each.value for each in events if isinstance(each, yaml.ScalarEvent)]
    return values == ["k", text] and not _UNPRINTABLE.search(written)
