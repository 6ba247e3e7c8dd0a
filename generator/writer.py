"""Feature structure to text, with a fallback for what the grammar cannot say."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Mapping

import attrs

from generator.derivation import Derivation, Pieces, Written
from generator.index import GrammarIndex
from nlcs.errors import Origin
from nlcs.syntax.features import CAT, MEMBER, ROOT, FeatureStructure, Value
from nlcs.syntax.grammar import Grammar
from nlcs.syntax.morphology import (
    END,
    FRAGMENTS,
    GAP,
    LITERAL,
    PAUSE,
    RELATED,
    STOP,
    STRING,
    Piece,
    Speller,
)
from nlcs.syntax.tokens import Span

_Attempt = Callable[[FeatureStructure], Pieces | None]


@attrs.frozen
class Text:
    """Generated text. `alignment` pairs spans of the source with spans of this text."""

    text: str
    alignment: tuple[tuple[Span, Span], ...]
    problems: tuple[str, ...]
    origins: tuple[Origin, ...]


class Generator:
    """Writes one language."""

    def __init__(self, grammar: Grammar, morphology: Speller) -> None:
        self.index, self.morphology = GrammarIndex(grammar), morphology

    def generate(self, structure: FeatureStructure, options: Mapping[str, str]) -> Text:
        """Write a structure. `options` are values of features that the caller chooses."""
        derivation = Derivation(self.index, self.morphology, options)
        start = self.index.grammar.start
        pieces = derivation.phrase(start, structure)
        repair = _Repair(Derivation(self.index, self.morphology, options))
        if pieces is None:
            pieces = repair.sentence(structure)
        words = self.morphology.spell(pieces)
        alignment, end = [], 0
        for piece, word in zip(pieces, words, strict=True):
            end += len(word)
            if piece.span is not None and word:
                alignment.append((piece.span, (end - len(word.lstrip()), end)))
        origins = tuple(origin for piece in pieces for origin in reversed(piece.origins))
        return Text("".join(words), tuple(alignment), tuple(repair.problems), origins)


class _Repair:
    """Mends a structure from the leaves up, so that a fault stays where it is."""

    def __init__(self, derivation: Derivation) -> None:
        self.derivation, self.index = derivation, derivation.index
        self.problems: list[str] = []

    def sentence(self, structure: FeatureStructure) -> Pieces:
        def attempt(whole: FeatureStructure) -> Pieces | None:
            start = self.index.grammar.start
            return self.derivation.phrase(start, whole) or self._fragment(whole)

        if structure.atom(ROOT) != FRAGMENTS:
            mended = self._mend(structure, attempt)
            return attempt(mended) or self._loose(mended)
        pieces: Pieces = ()
        is_open = False
        for member in structure.rest():
            mended = self._mend(member, self._fragment)
            said = self._fragment(mended) or self._loose(mended)
            is_sign = _is_sign(member)
            if is_sign and _is_stopped(pieces):
                pieces = pieces[:-1]
            elif is_open and not is_sign and not _is_stopped(pieces):
                pieces += self._words(PAUSE)
            pieces, is_open = pieces + said, not is_sign
        if _is_stopped(pieces):
            pieces = pieces[:-1]
        return pieces + self._words(STOP) if structure.atom(END) == STOP else pieces

    def _words(self, category: str) -> Pieces:
        return tuple(Piece(text, category) for text in self.index.grammar.words.get(category, {}))

    def _mend(self, structure: FeatureStructure, attempt: _Attempt) -> FeatureStructure:
        self.derivation.steps = 0
        features: dict[str, Value] = {}
        for name, value in structure.features.items():
            if isinstance(value, FeatureStructure):
                value = self._mend(value, self._in_place(name))
            elif isinstance(value, tuple):
                value = tuple(self._mend(each, self._in_place(name)) for each in value)
            features[name] = value
        whole = FeatureStructure(features, structure.span)
        if attempt(whole) is not None:
            return whole
        atoms = [k for k, v in self.derivation.unsaid(whole).items() if isinstance(v, str)]
        for dropped in (*itertools.combinations(atoms, 1), *itertools.combinations(atoms, 2)):
            less = _without(whole, dropped)
            if attempt(less) is not None:
                lost = " and ".join(f"{name} {features[name]}" for name in dropped)
                self.problems.append(f"the grammar cannot say {lost} on {_label(whole)}")
                return less
        self.problems.append(f"the grammar has no place for {_label(whole)}")
        for name, part in whole.parts():
            loosened = self._loosened(whole, name, part)
            if name != MEMBER and attempt(loosened) is not None:
                return loosened
        for markers in [[name] for name in atoms if name in self.index.markers]:
            written = self._written(whole, markers)
            if attempt(written) is not None:
                return written
        return self._written(whole, [])

    def _loosened(
        self, whole: FeatureStructure, name: str, part: FeatureStructure
    ) -> FeatureStructure:
        """A structure with one dependent written by itself, and set beside the rest."""
        features = {key: value for key, value in whole.features.items() if key != name}
        others = tuple(each for key, each in whole.parts() if key == name and each is not part)
        if others:
            features[name] = others
        related = features.get(RELATED)
        if part.atom(ROOT) != GAP:
            written = Written({}, part.span)
            is_written = isinstance(part, Written)
            written.pieces = self._loose(part) if is_written else self._written(part, []).pieces
            features[RELATED] = (*(related if isinstance(related, tuple) else ()), written)
        return FeatureStructure(features, whole.span)

    def _in_place(self, function: str) -> _Attempt:
        def attempt(part: FeatureStructure) -> Pieces | None:
            for place in self.index.places[function].values():
                if (pieces := self.derivation.dependent(place, part)) is not None:
                    return pieces
            return None

        return attempt

    def _fragment(self, structure: FeatureStructure) -> Pieces | None:
        for name in self.index.grammar.fragments:
            if (pieces := self.derivation.phrase(name, structure)) is not None:
                return pieces
        return None

    def _written(self, structure: FeatureStructure, markers: list[str]) -> Written:
        written = Written({name: structure.features[name] for name in markers}, structure.span)
        bare = _without(structure, tuple(markers))
        written.pieces = self._fragment(bare) or self._loose(bare)
        return written

    def _loose(self, structure: FeatureStructure) -> Pieces:
        """The head and each of its dependents by itself, in the order of the source."""
        if isinstance(structure, Written):
            return structure.pieces
        functions = tuple(name for name, _ in structure.parts())
        head = _without(structure, functions)
        word = head.atom(STRING) or head.atom(ROOT) or ""
        alone = () if word == GAP else (Piece(word, head.atom(CAT) or "", head.span),)
        said = [(head.span, () if MEMBER in functions else self._fragment(head) or alone)]
        said += [(p.span, self._fragment(p) or self._loose(p)) for _, p in structure.parts()]
        said.sort(key=lambda each: each[0] or (0, 0))
        return tuple(piece for _, pieces in said for piece in pieces)


def _is_sign(structure: FeatureStructure) -> bool:
    """Whether a fragment is a lone mark."""
    return structure.atom(ROOT) == LITERAL and not any(
        map(str.isalnum, structure.atom(STRING) or "")
    )


def _is_stopped(pieces: Pieces) -> bool:
    return bool(pieces) and pieces[-1].category == STOP


def _without(structure: FeatureStructure, names: tuple[str, ...]) -> FeatureStructure:
    kept = {name: value for name, value in structure.features.items() if name not in names}
    return FeatureStructure(kept, structure.span)


def _label(structure: FeatureStructure) -> str:
    return f'"{structure.atom(STRING) or structure.atom(ROOT)}"'
