"""PowerPoint presentations. A sentence's line is the number of its slide."""

from __future__ import annotations

from collections.abc import Iterator

from iikae.formats.model import Document, Position
from iikae.formats.office import drawing
from iikae.formats.office.package import Package, Relationship
from iikae.formats.office.parts import Part, Plain, office_document
from iikae.formats.xml_files import Element

_TEMPLATES = frozenset({"slideLayout", "slideMaster", "notesMaster", "handoutMaster"})
_KINDS = drawing.KINDS | _TEMPLATES | {"notesSlide", "comments"}


def parse(data: bytes, name: str) -> Document:
    """Read the slides, with their notes, tables, charts and comments."""
    package = Package(data, name, "PPTX")
    main = package.main_part()
    root = package.xml(main).root
    if not root.tag.endswith("}presentation"):
        raise package.unreadable("it holds no presentation")
    slides = {each.id: each for each in package.related(main) if each.kind == "slide"}
    listed = (
        value for each in root.iter("{*}sldId") for key, value in each.items() if "}" in str(key)
    )
    ordered = dict.fromkeys(slides[str(each)].part for each in (*listed, *slides) if each in slides)
    parts, seen = [], set[str]()
    for number, slide in enumerate(ordered, 1):
        parts.append(drawing.drawing_part(package, slide, Position(number)))
        for each in package.reachable(slide, _KINDS, seen):
            parts += _parts(package, each, Position(number))
    return office_document(package, parts)


def _parts(package: Package, related: Relationship, place: Position) -> Iterator[Part]:
    if related.kind in _TEMPLATES:
        yield drawing.drawing_part(package, related.part, place, _shows_on_slides)
    elif related.kind == "comments":
        source = package.xml(related.part)
        old_style = (Plain(source, each, place) for each in source.root.iter("{*}text"))
        units = (*old_style, *drawing.drawing_units(source, lambda _: place))
        yield Part(related.part, source, units)
    else:
        yield drawing.drawing_part(package, related.part, place)


def _shows_on_slides(paragraph: Element) -> bool:
    """The text of a template's placeholder is only a prompt, but for a header or a footer."""
    shape = next(paragraph.iterancestors("{*}sp"), None)
    placeholder = None if shape is None else shape.find("{*}nvSpPr/{*}nvPr/{*}ph")
    return placeholder is None or placeholder.get("type") in ("hdr", "ftr")
