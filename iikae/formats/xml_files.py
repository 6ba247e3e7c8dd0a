"""Read XML without expanding an entity or fetching anything."""

from __future__ import annotations

import re
from typing import TypeAlias

from lxml import etree

from nlcs.errors import InputError

Element: TypeAlias = etree._Element
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")
_ENTITY = re.compile(r"<!--.*?(?:-->|\Z)|(<!ENTITY)|<[^!?]", re.DOTALL)


def parse_xml(text: str, name: str) -> Element:
    """The root of a decoded XML file. libxml2 refuses elements that nest over 256 deep."""
    # Only the prolog can declare an entity, and it ends at the first element.
    first = next((m for m in _ENTITY.finditer(text) if not m[0].startswith("<!--")), None)
    if first and first[1]:
        line = text.count("\n", 0, first.start()) + 1
        raise InputError(f"{name}:{line}: the file declares entities, which are never expanded")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
    body = _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), text)
    try:
        root = etree.fromstring(body.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? use XML_PARSE_HUGE.*|, line \d+, column \d+$", "", str(error.msg))
        raise InputError(f"{name}:{error.lineno or 1}: malformed XML: {cause.strip()}") from None
    for entity in root.iter(etree.Entity):
        raise InputError(f"{name}:{entity.sourceline}: the entity {entity.text} is never expanded")
    return root


def local_name(element: Element) -> str:
    """An element's name without its namespace. A comment has none."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def line_of(element: Element) -> int:
    """The line on which an element starts."""
    return getattr(element, "sourceline", None) or 1


def child(element: Element, name: str) -> Element | None:
    """The first child of a name, in any namespace."""
    return element.find(f"{{*}}{name}")


def text_of(element: Element) -> str:
    """All the text within an element."""
    return str(element.xpath("string()"))
