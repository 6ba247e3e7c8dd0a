"""Draw part of the class hierarchy as SVG."""

from __future__ import annotations

import graphlib
from collections import defaultdict
from collections.abc import Iterable
from html import escape

from nlcs.concepts.ontology import Ontology

_MOST_CHILDREN = 24
_ROW, _BOX, _GAP, _LETTER, _MARGIN = 34, 24, 44, 8, 12


def draw(ontology: Ontology, names: Iterable[str], depth: int = 1) -> str:
    """Some classes with their ancestors, and their subclasses down to `depth` levels.

    Exclusive links are dashed.
    """
    chosen = list(names)
    shown, hidden = _select(ontology, chosen, depth)
    parents = {
        n: [p.concept_name for p in ontology[n].parents() if p.concept_name in shown] for n in shown
    }
    labels = {name: name + (f" (+{hidden[name]})" if hidden.get(name) else "") for name in shown}
    places = _lay_out(parents, {name: _LETTER * (len(label) + 2) for name, label in labels.items()})
    shapes: list[str] = []
    for name, (x, y, width) in places.items():
        dashed = ' stroke-dasharray="5 4"' if ontology[name].exclusive else ""
        for left, top, length in (places[parent] for parent in parents[name]):
            start, bend, one, other = left + length, x - _GAP / 2, top + _BOX / 2, y + _BOX / 2
            path = f"M{start} {one}C{bend} {one} {bend} {other} {x} {other}"
            shapes.insert(0, f'<path d="{path}" fill="none" stroke="#778"{dashed}/>')
        fill = "#ffe9a8" if name in chosen else "#eef2f8"
        box = f'x="{x}" y="{y}" width="{width}" height="{_BOX}" rx="5"'
        shapes.append(f'<rect {box} fill="{fill}" stroke="#778"/>')
        shapes.append(f'<text x="{x + _LETTER}" y="{y + 17}">{escape(labels[name])}</text>')
    across = max(x + width for x, _, width in places.values()) + _MARGIN
    down = max(y for _, y, _ in places.values()) + _BOX + _MARGIN
    size = f'width="{across}" height="{down:.0f}" viewBox="0 0 {across} {down:.0f}"'
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="monospace" font-size="13">'
    )
    return "\n".join(
        [opening, '<rect width="100%" height="100%" fill="#fff"/>', *shapes, "</svg>\n"]
    )


def _select(
    ontology: Ontology, names: list[str], depth: int
) -> tuple[dict[str, None], dict[str, int]]:
    """The classes to draw, and for each the number of subclasses that there is no room for."""
    shown = {
        cls.concept_name: None for name in names for cls in reversed(ontology[name].ancestors())
    }
    hidden, level = {}, names
    for _ in range(depth):
        below = []
        for name in level:
            children = ontology.children(name)
            below += children[:_MOST_CHILDREN]
            hidden[name] = max(len(children) - _MOST_CHILDREN, 0)
        level = [name for name in below if name not in shown]
        shown.update(dict.fromkeys(level))
    return shown, hidden


def _lay_out(
    parents: dict[str, list[str]], widths: dict[str, int]
) -> dict[str, tuple[int, float, int]]:
    """A column for each level and a row for each leaf. A class hangs from its deepest parent."""
    columns: dict[str, int] = {}
    below = defaultdict(list)
    for name in graphlib.TopologicalSorter(parents).static_order():
        deepest = max(parents[name], key=columns.__getitem__, default="")
        columns[name] = columns.get(deepest, -1) + 1
        below[deepest].append(name)
    starts = [_MARGIN]
    for column in range(max(columns.values())):
        starts.append(starts[-1] + _GAP + max(widths[n] for n in columns if columns[n] == column))
    rows: dict[str, float] = {}
    leaves = 0

    def place(name: str) -> float:
        nonlocal leaves
        own = [place(child) for child in below[name]]
        rows[name] = (own[0] + own[-1]) / 2 if own else leaves
        leaves += not own
        return rows[name]

    place("")
    return {
        name: (starts[columns[name]], _MARGIN + _ROW * rows[name], widths[name]) for name in columns
    }
