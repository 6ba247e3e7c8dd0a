"""Top-down search for a derivation that expresses all of a feature structure."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Final

from generator.index import GrammarIndex, IndexedDaughter, Plan, Symbol
from nlcs.syntax.features import CAT, ROOT, FeatureStructure, Value
from nlcs.syntax.grammar import Test
from nlcs.syntax.morphology import GAP, GAP_CATEGORY, Piece, Speller

_MOST_STEPS: Final = 60_000

Pieces = tuple[Piece, ...]
# What is still to be said of a structure. Once handed down, it is never changed.
Unsaid = dict[str, Value]


class Context:
    """The agreement handed down to a phrase."""

    def __init__(self, values: dict[str, str]) -> None:
        self.values = values
        self.key = tuple(values.items())


_NO_CONTEXT: Final = Context({})


class Written(FeatureStructure):
    """A phrase that is already written, and passes for a word of any category."""

    __slots__ = ("pieces",)
    pieces: Pieces


class Derivation:
    """The search for one sentence. Rules are tried in the grammar's order; the first one wins."""

    def __init__(
        self, index: GrammarIndex, morphology: Speller, options: Mapping[str, str]
    ) -> None:
        self.index, self.grammar = index, index.grammar
        self.morphology, self.options = morphology, options
        self.steps = 0
        self._done: dict[tuple[object, ...], Pieces | None] = {}
        # Results are filed under the identity of a structure, which must therefore stay alive.
        self._held: list[FeatureStructure] = []

    def phrase(self, symbol: str, structure: FeatureStructure) -> Pieces | None:
        """The words of a structure as a given symbol, or None."""
        return self._whole(self.index.symbol(symbol), structure, _NO_CONTEXT)

    def unsaid(self, structure: FeatureStructure) -> Unsaid:
        """The features of a structure that its words must express."""
        meaningful, unmarked = self.index.meaningful, self.index.unmarked
        return {
            name: value
            for name, value in structure.features.items()
            if not isinstance(value, str) or (name in meaningful and unmarked.get(name) != value)
        }

    def dependent(
        self, place: IndexedDaughter, part: FeatureStructure, context: Context = _NO_CONTEXT
    ) -> Pieces | None:
        """The words of a structure in the place of a daughter, or None."""
        for test in place.tests:
            if not _passes(test, part.features.get(test.feature)):
                return None
        return self._whole(place.symbol, part, self._assign(place, context))

    def _whole(self, symbol: Symbol, structure: FeatureStructure, given: Context) -> Pieces | None:
        self._held.append(structure)
        own = self._agreement(structure)
        if own:
            for name, value in given.values.items():
                if name not in own or name not in self.index.inherited:
                    own[name] = value
        return self._say(symbol, structure, self.unsaid(structure), Context(own) if own else given)

    def _agreement(self, structure: FeatureStructure) -> dict[str, str]:
        found = {}
        for path, function, name in self.index.agreement:
            part = structure.features.get(function)
            if isinstance(part, FeatureStructure) and (value := part.atom(name)):
                found[path] = value
        return found

    def _say(
        self, symbol: Symbol, structure: FeatureStructure, unsaid: Unsaid, context: Context
    ) -> Pieces | None:
        if symbol.is_lexical:
            return self._word(symbol, structure, unsaid, context)
        marks, present = symbol.marks(), 0
        for name in unsaid:
            mark = marks.get(name)
            if mark is None:
                return None
            present |= mark
        key = _key(symbol, structure, unsaid, context)
        if key in self._done:
            return self._done[key]
        self._done[key] = None
        for plan in symbol.plans:
            if plan.marks & present != plan.marks:
                continue
            if all(name in unsaid for name in plan.needs) and self.steps < _MOST_STEPS:
                self.steps += 1
                pieces = self._apply(plan, structure, unsaid, context)
                if pieces is not None:
                    self._done[key] = pieces
                    return pieces
        return None

    def _apply(
        self, plan: Plan, structure: FeatureStructure, unsaid: Unsaid, context: Context
    ) -> Pieces | None:
        for name, value in plan.defines:
            if unsaid[name] != value:
                return None
        if plan.needs or plan.words:
            unsaid = unsaid.copy()
        for name, _ in plan.defines:
            del unsaid[name]
        words: list[Pieces] = [()] * len(plan.places)
        if plan.words:
            agreement = context.values.copy()
            for place in plan.words:
                piece = self._grammatical(place, unsaid, agreement)
                if piece is None:
                    return None
                words[place.position] = (piece,)
            context = context if len(agreement) == len(context.values) else Context(agreement)
        for place in plan.dependents:
            pieces = self._take(place, place.position < plan.middle, unsaid, context)
            if pieces is None:
                return None
            words[place.position] = pieces
        if plan.head is None:
            return None if unsaid else self._punctuate(plan, words)
        said = self._head(plan.head, structure, unsaid, context)
        if said is None:
            return None
        words[plan.middle] = said
        return self._punctuate(plan, words)

    def _take(
        self, place: IndexedDaughter, is_left: bool, unsaid: Unsaid, context: Context
    ) -> Pieces | None:
        """Write the first dependent that suits a place, and take it from `unsaid`."""
        value = unsaid.get(place.function, ())
        parts = (value,) if isinstance(value, FeatureStructure) else value
        if not isinstance(parts, tuple):
            return None
        # Adjuncts are listed from the head outward, and members from left to right.
        choices = parts if len(parts) < 2 or (place.is_member and is_left) else parts[::-1]
        for part in choices[:1] if place.is_member else choices:
            # A member with a subject of its own does not agree with that of the whole.
            shares = place.is_member and not self._agreement(part)
            handed = context if shares else self._inherited(context)
            pieces = self.dependent(place, part, handed)
            if pieces is not None:
                others = [each for each in parts if each is not part]
                if others:
                    unsaid[place.function] = tuple(others)
                else:
                    del unsaid[place.function]
                return pieces
        return None

    def _inherited(self, context: Context) -> Context:
        if not context.values:
            return context
        kept = {k: v for k, v in context.values.items() if k in self.index.inherited}
        return Context(kept) if kept else _NO_CONTEXT

    def _head(
        self, place: IndexedDaughter, structure: FeatureStructure, unsaid: Unsaid, context: Context
    ) -> Pieces | None:
        for test in place.tests:
            name = test.feature
            value = unsaid[name] if name in unsaid else context.values.get(name)
            if value is None and name not in self.index.meaningful:
                value = structure.features.get(name)
            if not _passes(test, value):
                return None
        return self._say(place.symbol, structure, unsaid, self._assign(place, context))

    def _word(
        self, symbol: Symbol, structure: FeatureStructure, unsaid: Unsaid, context: Context
    ) -> Pieces | None:
        category = symbol.category
        for name in unsaid:
            # A gap that no rule gives a marker is silent together with it.
            is_silent = category == GAP_CATEGORY and name in self.index.markers
            if not (is_silent or name in symbol.inflection or name in self.grammar.lexical):
                return None
        if isinstance(structure, Written):
            return structure.pieces
        root = structure.atom(ROOT)
        if root is None or structure.atom(CAT) != category:
            return None
        if root == GAP:
            return ()
        features = context.values.copy()
        for name, value in structure.features.items():
            if isinstance(value, str) and (name in unsaid or name not in self.index.meaningful):
                features[name] = value
        text = self.morphology.inflect(root, category, symbol.base, features)
        return None if text is None else (Piece(text, category, structure.span),)

    def _grammatical(
        self, place: IndexedDaughter, unsaid: Unsaid, context: dict[str, str]
    ) -> Piece | None:
        """Write a grammatical word, and take from `unsaid` what it expresses."""
        symbol = place.symbol
        table = self.grammar.words[symbol.category]
        value = unsaid.pop(place.function) if place.function else next(iter(table))
        if not isinstance(value, str) or value not in table:
            return None
        features = {ROOT: value}
        for path, _, _name in self.index.agreement if context else []:
            if path in context:
                features[path] = context[path]
        for name in symbol.inflection:
            if name not in place.assigns:
                taken = unsaid.pop(name, None) or context.pop(name, None)
                if isinstance(taken, str):
                    features[name] = taken
        for test in place.tests:
            if not _passes(test, features.get(test.feature)):
                return None
        text: str | None = table[value][0].text
        if symbol.has_form:
            features.update(place.assigns)
            text = self.morphology.inflect(text or "", symbol.category, symbol.base, features)
        return None if text is None else Piece(text, symbol.category)

    def _assign(self, place: IndexedDaughter, context: Context) -> Context:
        if not place.assigns:
            return context
        values = context.values.copy()
        for name, value in place.assigns.items():
            values[name] = self.options.get(name, "") if value == "$" else value
        return Context(values)

    def _punctuate(self, plan: Plan, words: list[Pieces]) -> Pieces:
        pieces: list[Piece] = []
        for place in plan.places:
            part = words[place.position]
            if place.has_comma and pieces and part:
                pieces.append(Piece(self.morphology.comma, ","))
            pieces.extend(part)
        if pieces:
            first = pieces[0]
            pieces[0] = Piece(
                first.text, first.category, first.span, first.origins + (plan.origin,)
            )
        return tuple(pieces)


def _passes(test: Test, value: Value | None) -> bool:
    """Whether the value of a feature, or its absence, meets a test."""
    if not test.values:
        return (value is not None) == test.wanted
    return (isinstance(value, str) and value in test.values) == test.wanted


def _key(
    symbol: Symbol, structure: FeatureStructure, unsaid: Unsaid, context: Context
) -> tuple[object, ...]:
    key: list[object] = [symbol, id(structure), context.key]
    for name, value in unsaid.items():
        key.append(name)
        if isinstance(value, tuple):
            key.extend([id(each) for each in value])
    return tuple(key)
