"""Move links and emphasis to where their words went."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence

from iikae.formats.model import Atom, Inline, Mark, Segment
from iikae.formats.widths import awkwardness, line_starts
from iikae.results import Translation
from nlcs.syntax.tokens import Span

# The name of markup that finds its target by its turn, such as an anonymous link.
ORDERED = "ordered"
_BRACKETS = tuple(zip("(（「『[“", ")）」』]”", strict=True))
_FINAL = ".。:：!！?？"


class MarkMover:
    """Lays a segment's marks over its translation. Each comes out once, nested as it was."""

    def __init__(self, segment: Segment, translation: Translation, atoms: Sequence[Atom]) -> None:
        self.source, self.text = segment.text, translation.text
        self.words = sorted(
            (pair for pair in translation.alignment if pair[1][0] < pair[1][1]),
            key=lambda pair: pair[1],
        )
        self.sentences = list(sentence_spans(translation))
        self.atoms = sorted(atoms, key=lambda atom: atom.start)
        self.doubts: list[tuple[int, str]] = []
        self._marks = segment.marks

    def inlines(self) -> list[Inline]:
        """The translation with its markup. `doubts` then holds source offsets and reasons."""
        return list(self._write(self._marks, 0, len(self.text)))

    def _write(self, marks: Sequence[Mark], low: int, high: int) -> Iterator[Inline]:
        position, arranged = low, self._arrange(marks, low, high)
        ordered = [number for _, number in arranged if marks[number].opening.name == ORDERED]
        if ordered != sorted(ordered):
            reason = "check the links and notes that find their targets in turn: they changed order"
            self.doubts.append((marks[ordered[0]].start, reason))
        for (start, end), number in arranged:
            mark = marks[number]
            yield from self._plain(position, start)
            yield mark.opening
            if start == end and self._worded(mark):
                yield Inline("text", (), self._stranded(mark))
            yield from self._write(mark.children, start, end)
            yield from [mark.closing] if mark.closing else []
            position = end
        yield from self._plain(position, high)

    def _plain(self, start: int, end: int) -> Iterator[Inline]:
        for atom in (*(each for each in self.atoms if start <= each.start < end), None):
            if text := re.sub(" *\n", "", self.text[start : atom.start if atom else end]):
                yield Inline("text", (), text)
            if atom:
                yield atom.inline
                start = atom.end

    def _arrange(self, marks: Sequence[Mark], low: int, high: int) -> list[tuple[Span, int]]:
        """A span for each of some sibling marks. No two overlap."""
        spans: dict[int, Span] = {}
        worded = {number: mark for number, mark in enumerate(marks) if self._worded(mark)}
        siblings = [(mark.start, mark.end) for mark in worded.values()]
        for number, mark in worded.items():
            if span := self._own_span(mark, (low, high), list(spans.values()), siblings):
                spans[number] = span
        for number in sorted(worded.keys() - spans.keys()):
            if span := self._nearest_span(worded[number], (low, high), list(spans.values())):
                spans[number] = span
        for number, mark in enumerate(marks):
            if number not in spans:
                point = self._wrap_point(mark.start) if mark.opening.kind == "wrap" else None
                point = min(max(point or self._point(mark.start), low), high)
                point = next((end for start, end in spans.values() if start < point < end), point)
                spans[number] = (point, point)
        return sorted((span, number) for number, span in spans.items())

    def _own_span(
        self, mark: Mark, within: Span, taken: list[Span], rivals: list[Span]
    ) -> Span | None:
        whole = [new for old, new in self._whole_sentences(mark) if _overlaps(new, [within])]
        own = [(max(start, within[0]), min(end, within[1])) for start, end in whole]
        inside = (
            self._marked_part(mark, old, new)
            for old, new in self.words
            if old[0] < mark.end and mark.start < old[1]
        )
        own += [new for new in inside if _in(new, within)]
        own = sorted(span for span in own if not _overlaps(span, taken))
        if not own:
            return None
        hull = _hull(own)
        others = [p for p in self.words if _in(p[1], hull) and not _overlaps(p[1], own)]
        if not others and not _overlaps(hull, taken):
            return self._around_atoms(self._balanced(hull, within, taken))
        self._doubt(mark, "its words came apart")
        walls = [*taken, *(new for old, new in others if _overlaps(old, rivals))]
        # A mark may take in a few words that came between its own, but never code.
        code = [atom[:2] for atom in self.atoms]
        walls += [new for _, new in others if len(others) > len(own) or new in code]
        runs = itertools.groupby(own, key=lambda span: sum(wall < span for wall in walls))
        longest = max((_hull(list(run)) for _, run in runs), key=lambda span: span[1] - span[0])
        return self._around_atoms(longest)

    def _marked_part(self, mark: Mark, old: Span, new: Span) -> Span:
        """Of a word that came through as it was, a mark keeps exactly its own characters."""
        if self.source[slice(*old)] != self.text[slice(*new)]:
            return new
        return new[0] + max(mark.start - old[0], 0), new[1] - max(old[1] - mark.end, 0)

    def _balanced(self, span: Span, within: Span, taken: list[Span]) -> Span:
        """A span with the bracket beside it whose partner it holds."""
        start, end = span
        for opening, closing in _BRACKETS:
            excess = self.text.count(opening, start, end) - self.text.count(closing, start, end)
            end += excess > 0 and self.text.startswith(closing, end)
            start -= excess < 0 and self.text.endswith(opening, 0, start)
        return (
            (start, end)
            if _in((start, end), within) and not _overlaps((start, end), taken)
            else span
        )

    def _nearest_span(self, mark: Mark, within: Span, taken: list[Span]) -> Span | None:
        """For a word that became an ending or a particle: the word that it most likely went to."""
        self._doubt(mark, "its words have no counterpart of their own")
        sentence = [old for old, _ in self.sentences if _overlaps(old, [(mark.start, mark.end)])]
        taken = [*taken, *(atom[:2] for atom in self.atoms)]
        free = [
            (old[0] < mark.start, abs(old[0] - mark.start), new)
            for old, new in self.words
            if _in(new, within) and _overlaps(old, sentence) and not _overlaps(new, taken)
        ]
        return min(free)[2] if free else None

    def _whole_sentences(self, mark: Mark) -> Iterator[tuple[Span, Span]]:
        for old, new in self.sentences:
            if mark.start <= old[0] < mark.end:
                if mark.end >= old[1]:
                    yield old, new
                elif not self.source[mark.end : old[1]].strip(_FINAL):
                    yield old, (new[0], new[0] + len(self.text[slice(*new)].rstrip(_FINAL)))

    def _point(self, offset: int) -> int:
        """Where an offset of the source falls in the translation."""
        for old, new in self.sentences:
            if offset <= old[0]:
                return new[0]
            if offset < old[1]:
                before = [pair for pair in self.words if old[0] < pair[0][1] <= offset]
                return self._around_atoms(max(before)[1])[1] if before else new[0]
            if not self.source[old[1] : offset].strip(" "):
                return new[1]
        return len(self.text)

    def _wrap_point(self, offset: int) -> int | None:
        """A line that ended within a sentence ends between two words, about as far into it."""
        for old, new in self.sentences:
            if old[0] < offset < old[1]:
                aim = new[0] + (new[1] - new[0]) * (offset - old[0]) / (old[1] - old[0])
                phrases = [new[0] + each for each in line_starts(self.text[slice(*new)])]
                words = [start for _, (start, _) in self.words if new[0] < start < new[1]]
                for points in (phrases, words):
                    if free := [each for each in points if not self._is_in_an_atom(each)]:
                        return min(free, key=lambda point: awkwardness(self.text, point, aim))
        return None

    def _is_in_an_atom(self, point: int) -> bool:
        return any(atom.start < point < atom.end for atom in self.atoms)

    def _around_atoms(self, span: Span) -> Span:
        return _hull([span, *(a[:2] for a in self.atoms if _overlaps(a[:2], [span]))])

    def _worded(self, mark: Mark) -> bool:
        return bool(self.source[mark.start : mark.end].strip())

    def _stranded(self, mark: Mark) -> str:
        """With no word left to mark, a mark keeps its source, so that it still renders."""
        return " ".join(self.source[mark.start : mark.end].split())

    def _doubt(self, mark: Mark, reason: str) -> None:
        self.doubts.append((mark.start, f'check the markup of "{self._stranded(mark)}": {reason}'))


def sentence_spans(translation: Translation) -> Iterator[tuple[Span, Span]]:
    """The span of each sentence in the source and in the text."""
    old = new = (0, 0)
    for sentence in translation.sentences:
        start = translation.source.index(sentence.source, old[1])
        old = (start, start + len(sentence.source))
        start = translation.text.index(sentence.text, new[1])
        new = (start, start + len(sentence.text))
        yield old, new


def _overlaps(span: Span, others: Sequence[Span]) -> bool:
    return any(span[0] < other[1] and other[0] < span[1] for other in others)


def _in(span: Span, outer: Span) -> bool:
    return outer[0] <= span[0] and span[1] <= outer[1]


def _hull(spans: Sequence[Span]) -> Span:
    return min(span[0] for span in spans), max(span[1] for span in spans)
