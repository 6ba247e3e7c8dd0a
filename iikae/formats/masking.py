"""Hide a segment's atoms from the translator, and see that each comes back exactly once."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import attrs

from iikae.formats import placeholders
from iikae.formats.model import Atom, Segment
from iikae.results import Translation, joined
from nlcs.syntax.tokens import Span

# A placeholder for a number stays visible, as the grammar can count with it.
_COUNT = re.compile(r"%(?:\(\w+\)|[0-9]\$)?l{0,2}[diu]|\{\w+\}")
_OTHER_COUNT = re.compile(r"\{\{ ?count\b[^{}]*\}\}|%\{count\}|%L?[0-9n]|%<\w+>d|\{\w+, ?number\}")
_ONE = "1"
MAX_ATOMS = len(placeholders.PRIVATE_USE)

_Edit = tuple[int, int, str]


class Masked:
    """A segment's text with a stand-in for each atom."""

    def __init__(self, segment: Segment) -> None:
        self.segment = segment
        self.stand_ins = [
            self._as_count(atom) or chr(code)
            for atom, code in zip(segment.atoms, placeholders.PRIVATE_USE, strict=False)
        ]
        texts = [atom.inline.text for atom in segment.atoms]
        if segment.syntax.singular in texts and _ONE not in segment.text.replace(
            segment.syntax.singular, ""
        ):
            self.stand_ins[texts.index(segment.syntax.singular)] = _ONE
        self._edits = [
            (atom.start, atom.end, stand_in)
            for atom, stand_in in zip(segment.atoms, self.stand_ins, strict=True)
        ]
        self.text = _edited(segment.text, self._edits)
        self.spans = list(_new_spans(self._edits))

    def restore(
        self, sentences: Sequence[Translation], shown: Sequence[str], separator: str
    ) -> Translation:
        """The segment's translation from those of its sentences, with `shown` for the atoms.

        The span of each atom is in the alignment.
        """
        atoms = self.segment.atoms
        back = [(*span, atom.inline.text) for span, atom in zip(self.spans, atoms, strict=True)]
        parts, counted = [], []
        for (start, end), sentence, translated in self._stretches(sentences):
            own = [n for n, span in enumerate(self.spans) if start <= span[0] < end]
            edits = [(back[n][0] - start, back[n][1] - start, back[n][2]) for n in own]
            restored = _restored(sentence, edits, {self.stand_ins[n]: shown[n] for n in own})
            parts.append((_moved((start, end), back), restored))
            counted += [restored] if translated else []
        whole = joined(self.segment.text, parts, separator)
        return attrs.evolve(whole, sentences=tuple(counted))

    def original(self, span: Span) -> Span:
        """Where a span of `text` is in the segment's text."""
        pairs = zip(self.spans, self.segment.atoms, strict=True)
        return _moved(span, [(*own, atom.inline.text) for own, atom in pairs])

    def revealed(self, text: str) -> str:
        """A text that quotes `text`, with the atoms in place of their stand-ins."""
        for stand_in, atom in zip(self.stand_ins, self.segment.atoms, strict=True):
            text = text.replace(stand_in, atom.inline.text)
        return text

    def _as_count(self, atom: Atom) -> str:
        """A placeholder in a form that the grammar can count with, if it may be a number."""
        text, own = self.segment.text, atom.inline.text
        around = text[max(atom.start - 1, 0) : atom.start] + text[atom.end : atom.end + 1]
        if atom.inline.name != "literal" or re.search(r"[!-+/-~]", around):
            return ""
        if _COUNT.fullmatch(own):
            return own * (text.count(own) == 1)
        name = f"{{n{''.join(chr(ord('a') + int(digit)) for digit in str(atom.start))}}}"
        return name * (bool(_OTHER_COUNT.fullmatch(own)) and name not in text)

    def _stretches(
        self, sentences: Sequence[Translation]
    ) -> Iterator[tuple[Span, Translation, bool]]:
        """Each sentence with its span, and the text between them that was not translated."""
        position = 0
        for sentence in (*sentences, None):
            start = self.text.index(sentence.source, position) if sentence else len(self.text)
            for gap in re.compile(r"\S(?:[^\n]*\S)?").finditer(self.text, position, start):
                words = (word.span() for word in re.finditer(r"[A-Za-z0-9]+|\S", gap[0]))
                same = Translation(gap[0], gap[0], alignment=tuple((w, w) for w in words))
                yield gap.span(), same, False
            if sentence:
                position = start + len(sentence.source)
                yield (start, position), sentence, True


def _restored(sentence: Translation, edits: list[_Edit], shown: dict[str, str]) -> Translation:
    if not shown:
        return sentence
    if _ONE in shown and _ONE not in sentence.text:
        sentence = _with_figure(sentence)
    text, doubts = sentence.text, list(sentence.doubts)
    for stand_in in shown:
        if stand_in not in text:
            text += f" {stand_in}"
            doubts.append(f"{stand_in} found no place, and stands at the end")
    pattern = re.compile("|".join(map(re.escape, shown)))
    target_edits: list[_Edit] = []
    first: dict[str, int] = {}
    for match in pattern.finditer(text):
        is_first = first.setdefault(match[0], len(target_edits)) == len(target_edits)
        target_edits.append((*match.span(), shown[match[0]] if is_first else ""))
        doubts += [] if is_first else [f"{match[0]} is needed twice, and is written once"]
    sources, targets = list(_new_spans(edits)), list(_new_spans(target_edits))
    atoms = {old: targets[first[each]] for old, each in zip(sources, shown, strict=True)}
    words = ((_moved(old, edits), _moved(new, target_edits)) for old, new in sentence.alignment)
    return attrs.evolve(
        sentence,
        source=_edited(sentence.source, edits),
        text=_edited(text, target_edits),
        losses=tuple(
            attrs.evolve(loss, span=loss.span and _moved(loss.span, edits))
            for loss in sentence.losses
        ),
        doubts=tuple(dict.fromkeys(pattern.sub(lambda m: shown[m[0]], d) for d in doubts)),
        alignment=(*(pair for pair in words if pair[0] not in atoms), *atoms.items()),
    )


def _with_figure(sentence: Translation) -> Translation:
    """The number one as a figure again, where the translation has a word for it."""
    offset = sentence.source.index(_ONE)
    edits = [(*new, _ONE) for old, new in sentence.alignment if old[0] == offset][:1]
    alignment = tuple((old, _moved(new, edits)) for old, new in sentence.alignment)
    return attrs.evolve(sentence, text=_edited(sentence.text, edits), alignment=alignment)


def _edited(text: str, edits: Sequence[_Edit]) -> str:
    parts, position = [], 0
    for start, end, new in edits:
        parts += [text[position:start], new]
        position = end
    return "".join(parts) + text[position:]


def _new_spans(edits: Sequence[_Edit]) -> Iterator[Span]:
    shift = 0
    for start, end, new in edits:
        yield start + shift, start + shift + len(new)
        shift += len(new) - (end - start)


def _moved(span: Span, edits: Sequence[_Edit]) -> Span:
    """Where a span is after the edits. It never ends within an edited piece."""
    growth = [(start, end, len(new) - (end - start)) for start, end, new in edits]
    first = next((start for start, end, _ in edits if start < span[0] < end), span[0])
    last = next((end for start, end, _ in edits if start < span[1] < end), span[1])
    return (
        first + sum(more for _, end, more in growth if end <= first),
        last + sum(more for _, end, more in growth if end <= last),
    )
