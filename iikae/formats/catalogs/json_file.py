"""JSON catalogs: flat or nested, i18next, ARB, and those of browser extensions."""

from __future__ import annotations

import json
import re

from iikae.formats.catalogs.tree import Mapping, Node, Scalar, is_catalog, tree_catalog
from iikae.formats.model import MAX_NESTING, Document
from nlcs.errors import InputError

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_COMMENT = r"//[^\n]*+|/\*.*?(?:\*/|\Z)"
_TOKEN = re.compile(rf"{_STRING}|{_COMMENT}|[\[\]{{}},:]|[^\s\[\]{{}},:\"/]++", re.DOTALL)
_DECODER = json.JSONDecoder(strict=False)
_SURROGATE = re.compile(r"[\ud800-\udfff]")


def recognizes(start: str, name: str) -> bool:
    """Whether JSON that starts so is a catalog, and not settings or data."""
    return name.lower().endswith(".arb") or is_catalog(_trees(start))


def parse(text: str, name: str) -> Document:
    """Read a catalog. Comments and trailing commas are allowed, and stay."""
    _validate(text, name)
    return tree_catalog(name, text, _trees(text))


def _trees(text: str) -> list[Node]:
    """The value of a file, as far as it is well formed."""
    top: list[Node] = []
    opened: list[Mapping | list[Node]] = [top]
    key: Scalar | None = None
    for token in _TOKEN.finditer(text):
        sign, parent = token[0][0], opened[-1]
        if len(opened) > MAX_NESTING + 1 or (sign in "]}" and parent is top):
            break
        if sign in "]}":
            opened.pop()
        elif sign not in ",:/":
            try:
                string = _DECODER.decode(token[0]) if sign == '"' else None
            except ValueError:
                break
            scalar = Scalar(*token.span(), string, _encoded)
            node: Node = Mapping([], ",") if sign == "{" else [] if sign == "[" else scalar
            if isinstance(parent, list):
                parent.append(node)
            elif key is None:
                key = scalar
            else:
                parent.members.append((key, node))
                key = None
            opened += [] if isinstance(node, Scalar) else [node]
    return top


def _validate(text: str, name: str) -> None:
    """Have the standard parser judge the file, with spaces for what only editors allow."""
    parts, position, depth = [], 0, 0
    comma: int | None = None
    for token in _TOKEN.finditer(text):
        written, sign = token[0], token[0][0]
        depth += (sign in "[{") - (sign in "]}")
        if depth > MAX_NESTING:
            line = text.count("\n", 0, token.start()) + 1
            raise InputError(
                f"{name}:{line}: the file nests deeper than the limit of {MAX_NESTING}"
            )
        is_comment = sign == "/" and (written.startswith("//") or written.endswith("*/"))
        parts += [
            text[position : token.start()],
            "\n" * written.count("\n") + " " if is_comment else written,
        ]
        position = token.end()
        if sign in "]}" and comma is not None:
            parts[comma] = " "
        if not is_comment:
            comma = len(parts) - 1 if sign == "," else None
    try:
        json.loads("".join(parts) + text[position:], parse_int=str, strict=False)
    except json.JSONDecodeError as error:
        raise InputError(f"{name}:{error.lineno}: malformed JSON: {error.msg}") from None


def _encoded(text: str) -> str:
    written = json.dumps(text, ensure_ascii=False)
    return _SURROGATE.sub(lambda half: f"\\u{ord(half[0]):04x}", written)
