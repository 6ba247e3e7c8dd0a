"""Translate the segments of a document, and put its markup back around them."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence

import attrs

from iikae.engine.pipeline import MAX_SENTENCE_LENGTH
from iikae.engine.register import InterfaceString
from iikae.engine.sentences import detect_language, split_sentences
from iikae.formats import placeholders
from iikae.formats.leftovers import left_target
from iikae.formats.marks import MarkMover, sentence_spans
from iikae.formats.masking import MAX_ATOMS, Masked
from iikae.formats.model import Atom, Document, Inline, Segment, Target, fill
from iikae.results import Translation
from nlcs.errors import InputError
from nlcs.syntax.tokens import Span
from ontology_data.languages.spec import language_spec, source_spec

# Texts in, and their translations out in the same order: the one call on the engine.
Batch = Callable[[Sequence[str]], Iterable[Translation]]

_CUT = "cut into pieces, so that its placeholders keep their order"
_REORDERED = "its unnamed placeholders changed order"
_CHOICE = "the words within a plural or select placeholder are not translated"


@attrs.frozen
class TranslatedFile:
    """A file in the target language, with its sentences as plain text and the line of each.

    An Office file is in `data`, and its `text` has only its words.
    """

    name: str
    text: str = attrs.field(repr=False)
    sentences: tuple[Translation, ...] = attrs.field(repr=False)
    lines: tuple[int, ...] = attrs.field(repr=False)
    data: bytes | None = attrs.field(default=None, repr=False)

    @property
    def content(self) -> bytes:
        """The file as it is written."""
        return self.text.encode("utf-8", "backslashreplace") if self.data is None else self.data

    @property
    def trusted(self) -> bool:
        """Whether every sentence is trusted."""
        return all(sentence.trusted for sentence in self.sentences)


def translate_document(document: Document, to: str, batch: Batch) -> TranslatedFile:
    """A document in another language. A segment that is in that language stays as it is."""
    separator = language_spec(to).separator
    segments = document.needed(to) if document.needed else document.segments
    for segment in segments:
        check_limits(segment, document.name)
    masks = [Masked(segment) for segment in segments]
    targets: dict[Segment, Target] = {}
    texts = ["" if each.segment.syntax.left else _text(each, document) for each in masks]
    for mask, result in zip(masks, batch(texts), strict=True):
        if mask.segment.syntax.left and (left := left_target(mask.segment, to)):
            targets[mask.segment] = left
        elif result.sentences:
            targets[mask.segment] = _target(mask, result.sentences, separator, batch)
    found = [
        (sentence, segment.place(old[0]).line)
        for segment, target in targets.items()
        for sentence, (old, _) in zip(
            target.translation.sentences, sentence_spans(target.translation), strict=True
        )
    ]
    return TranslatedFile(
        document.name,
        document.render(targets, to),
        tuple(sentence for sentence, _ in found),
        tuple(line for _, line in found),
        document.pack(targets, to) if document.pack else None,
    )


def _text(mask: Masked, document: Document) -> str:
    hint = document.hints.get(mask.segment)
    return mask.text if hint is None else InterfaceString(mask.text, hint)


def checked_line(text: str, name: str, line: int) -> str:
    """The text itself, unless a sentence of it is over the limit."""
    code = detect_language(text) if len(text) > MAX_SENTENCE_LENGTH else None
    for start, end in split_sentences(text, source_spec(code)) if code else ():
        if end - start > MAX_SENTENCE_LENGTH:
            raise InputError(
                f"{name}:{line}: a sentence has {end - start} characters; "
                f"the limit is {MAX_SENTENCE_LENGTH}"
            )
    return text


def number_arguments(result: Translation) -> Translation:
    """A line's translation, with numbers in its unnamed placeholders if they changed order."""
    moved = {
        old[0] + match.start(): new[0] + match.start()
        for old, new in result.alignment
        if result.source[slice(*old)] == result.text[slice(*new)]
        for match in placeholders.unnamed(result.source[slice(*old)])
    }
    found = [match for match in placeholders.unnamed(result.source) if match.start() in moved]
    places, texts = [moved[match.start()] for match in found], [match[0] for match in found]
    signs = _reordered(texts, places)
    if not signs or (new := placeholders.numbered(texts, signs)) is None:
        return result
    text = result.text
    for place, old, written in sorted(zip(places, texts, new, strict=True), reverse=True):
        text = text[:place] + written + text[place + len(old) :]
    return attrs.evolve(result, text=text, alignment=())


def _reordered(texts: Sequence[str], places: Sequence[int]) -> str:
    """The signs of the kinds of unnamed placeholder that changed order."""
    signs = ""
    for sign in "%{":
        own = [p for text, p in zip(texts, places, strict=True) if placeholders.unnamed(text, sign)]
        signs += sign * (own != sorted(own))
    return signs


def check_limits(segment: Segment, name: str) -> None:
    """Raise `InputError`, with the file and line, for a segment that is too large."""
    if len(segment.atoms) > MAX_ATOMS:
        raise InputError(
            f"{name}:{segment.start.line}: the limit for a paragraph is {MAX_ATOMS} "
            "pieces of code, addresses and placeholders"
        )
    if len(segment.text) > MAX_SENTENCE_LENGTH:
        checked_line(Masked(segment).text, name, segment.start.line)


def _target(mask: Masked, sentences: Sequence[Translation], separator: str, batch: Batch) -> Target:
    segment, doubts = mask.segment, []
    shown = [atom.inline.text for atom in segment.atoms]
    translation = mask.restore(sentences, shown, separator)
    spans = _atom_spans(segment, translation)
    fixed = _fixed_atoms(segment)
    is_shuffled = any(spans[a] > spans[b] for a, b in itertools.pairwise(fixed))
    if (signs := _reordered(shown, [start for start, _ in spans])) or is_shuffled:
        arguments = [n for n, text in enumerate(shown) if placeholders.unnamed(text, signs)]
        if segment.syntax.arguments == "mentioned":
            moved = (segment.atoms[number] for number in arguments)
            doubts += [(atom.start, _REORDERED) for atom in moved if atom.inline.name == "literal"]
        elif not fixed and _can_number(segment) and (new := placeholders.numbered(shown, signs)):
            shown = new
        else:
            arguments = sorted({*arguments, *fixed})
            pieces = batch(list(_cut(mask, arguments)))
            sentences = [sentence for piece in pieces for sentence in piece.sentences]
            doubts += [(segment.atoms[n].start, _CUT) for n in arguments]
        translation = mask.restore(sentences, shown, separator)
        spans = _atom_spans(segment, translation)
    atoms = [
        Atom(*span, _reworded(atom.inline, text, segment))
        for atom, span, text in zip(segment.atoms, spans, shown, strict=True)
    ]
    doubts += [
        (a.start, _CHOICE) for a in segment.atoms if placeholders.CHOICE.match(a.inline.text)
    ]
    mover = MarkMover(segment, translation, atoms)
    inlines = tuple(_spaced(mover.inlines()))
    doubts += (
        [(0, doubt) for doubt in segment.syntax.review(inlines)] if segment.syntax.review else []
    )
    return Target(_doubted(translation, [*doubts, *mover.doubts]), inlines)


def _fixed_atoms(segment: Segment) -> list[int]:
    """The numbers of the atoms that must keep their order."""
    sign = segment.syntax.keeps_order
    atoms = enumerate(segment.atoms)
    return [n for n, atom in atoms if sign and sign.search(fill(atom.inline.markup, {}))]


def _can_number(segment: Segment) -> bool:
    """Only placeholders in the prose are ours to change, and numbers go on all or on none."""
    own = (atom.inline.text for atom in segment.atoms if atom.inline.name == "literal")
    written = placeholders.unnamed(fill(segment.source, {}))
    in_prose = sum(len(placeholders.unnamed(text)) for text in own)
    hidden = any(placeholders.unnamed(a.inline.text) for a in segment.atoms if not a.inline.name)
    return segment.syntax.arguments == "numbered" and len(written) == in_prose and not hidden


def _atom_spans(segment: Segment, translation: Translation) -> list[Span]:
    aligned = dict(translation.alignment)
    return [aligned[atom.start, atom.end] for atom in segment.atoms]


def _reworded(inline: Inline, text: str, segment: Segment) -> Inline:
    """An atom with numbers in its placeholders."""
    if text == inline.text:
        return inline
    written = text if inline.markup == (inline.text,) else segment.syntax.escape(text)
    return inline._replace(markup=(written,), text=text)


def _cut(mask: Masked, arguments: Sequence[int]) -> Iterator[str]:
    """Pieces with one argument each, cut so that a preposition or particle stays with it."""
    code = detect_language(mask.text)
    spaced = code is not None and language_spec(code).separator
    spans = [mask.spans[number] for number in arguments]
    cuts = [end for _, end in spans[:-1]] if spaced else [start for start, _ in spans[1:]]
    for start, end in itertools.pairwise((0, *cuts, len(mask.text))):
        yield mask.text[start:end]


def _spaced(inlines: Sequence[Inline]) -> Iterator[Inline]:
    """Keep a bare address apart from the words beside it, or a viewer would link them too."""
    for before, each, after in zip((None, *inlines), inlines, (*inlines[1:], None), strict=False):
        if each.kind == "text":
            lead = " " if _is_address(before) and not each.text[0].isascii() else ""
            trail = " " if _is_address(after) and each.text[-1] not in " (<[\"'=:" else ""
            each = each._replace(text=lead + each.text + trail)
        yield each


def _is_address(inline: Inline | None) -> bool:
    return bool(inline and inline.name == "literal" and placeholders.ADDRESS.match(inline.text))


def _doubted(translation: Translation, doubts: Sequence[tuple[int, str]]) -> Translation:
    """Add doubts to the sentences in which their source offsets lie."""
    sentences = list(translation.sentences)
    ends = [old[1] for old, _ in sentence_spans(translation)]
    for offset, doubt in doubts if sentences else ():
        number = next((n for n, end in enumerate(ends) if offset < end), -1)
        own = dict.fromkeys((*sentences[number].doubts, doubt))
        sentences[number] = attrs.evolve(sentences[number], doubts=tuple(own))
    every = dict.fromkeys((*translation.doubts, *(doubt for _, doubt in doubts)))
    return attrs.evolve(translation, doubts=tuple(every), sentences=tuple(sentences))
