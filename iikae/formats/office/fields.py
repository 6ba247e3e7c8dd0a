"""What Word marks by a start and an end, and not by one element: fields, bookmarks, comments."""

from __future__ import annotations

from collections.abc import Sequence

from iikae.formats.office.runs import Piece


def with_fields(pieces: Sequence[Piece]) -> list[Piece]:
    """Each field as one piece, whose result stays. The text of a link is still prose.

    What goes on into other paragraphs, as a table of contents does, keeps its place.
    """
    found: list[Piece] = []
    begun: list[int] = []
    for piece in pieces:
        found.append(piece)
        if piece.name == "field begin":
            begun.append(len(found) - 1)
        elif piece.name == "field end" and begun:
            first = begun.pop()
            found[first:] = _field(found[first:])
    return [
        each._replace(kind="break", text="") if each.name.startswith("field ") else each
        for each in found
    ]


def _field(pieces: list[Piece]) -> list[Piece]:
    if not _is_balanced(pieces):
        return pieces
    names = [each.name for each in pieces]
    result = names.index("field separate") + 1 if "field separate" in names else len(pieces) - 1
    code = "".join(each.text for each in pieces[:result] if each.name == "field code").split()
    if code[:1] == ["HYPERLINK"] and _is_balanced(pieces[:result]):
        opening = Piece("open", parts=tuple(pieces[:result]), name="link")
        return [opening, *pieces[result:-1], Piece("close", parts=(pieces[-1],), name="link")]
    shown = "".join(each.text for each in pieces[result:] if each.kind in ("text", "atom"))
    # An entry for the index has no result, and is not seen.
    return [Piece("atom" if "field separate" in names else "silent", shown, parts=tuple(pieces))]


def _is_balanced(pieces: Sequence[Piece]) -> bool:
    depth = 0
    for piece in pieces:
        depth += (piece.kind == "open") - (piece.kind == "close")
        if depth < 0:
            return False
    return depth == 0


def with_ranges(pieces: Sequence[Piece]) -> list[Piece]:
    """Bookmarks and commented ranges as marks around their words, or as points if they are empty.

    One that overlaps another, or that leaves the paragraph, reaches to its edge.
    """
    found: list[Piece | None] = list(pieces)
    opened: list[int] = []
    depths: dict[str, int] = {}
    last_word = -1
    for number, piece in enumerate(pieces):
        edge, _, name = piece.name.partition(" ")
        if piece.kind == "open" or edge == "start":
            depths[name] = len(opened)
            opened.append(number)
        elif piece.kind == "close":
            while opened and pieces[opened.pop()].kind != "open":
                continue
        elif piece.kind in ("text", "atom"):
            last_word = number
        elif edge == "end" and (depth := depths.get(name, len(opened))) < len(opened):
            first, start = opened[depth], pieces[opened[depth]]
            is_crossed = any(pieces[each].kind == "open" for each in opened[depth:])
            if start.name != f"start {name}" or is_crossed:
                continue
            del opened[depth:]
            if last_word < first:
                found[first], found[number] = Piece("silent", parts=(start, piece)), None
            else:
                found[first] = start._replace(kind="open", name=name)
                found[number] = piece._replace(kind="close", name=name)
    words = [n for n, each in enumerate(pieces) if each.kind in ("text", "atom")] or [0]

    def side(number: int, piece: Piece) -> int:
        if piece.name.startswith("start "):
            return -(number < words[-1])
        return piece.name.startswith("end ") and number > words[0]

    kept = [(number, each) for number, each in enumerate(found) if each is not None]
    return [piece for _, piece in sorted(kept, key=lambda pair: side(*pair))]
