"""Top-down search for a derivation that expresses all of a feature structure."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from generator.index import GrammarIndex
from nlcs.features import CAT, MEMBER, ROOT, FeatureStructure, Value
from nlcs.grammar import Daughter, Link, Rule, is_lexical
from nlcs.morphology import GAP, GAP_CATEGORY, Morphology, Piece

_MOST_STEPS = 60_000

Pieces = tuple[Piece, ...]
Context = tuple[tuple[str, str], ...]


class _Task(NamedTuple):
    """A structure, what is still to be said of it, and the agreement handed down to it."""

    structure: FeatureStructure
    unsaid: dict[str, Value]
    context: Context


class Written(FeatureStructure):
    """A phrase that is already written, and passes for a word of any category."""

    __slots__ = ("pieces",)
    pieces: Pieces


class Derivation:
    """The search for one sentence. Rules are tried in the grammar's order; the first one wins."""

    def __init__(
        self, index: GrammarIndex, morphology: Morphology, options: Mapping[str, str]
    ) -> None:
        self.index, self.grammar = index, index.grammar
        self.morphology, self.options = morphology, options
        self.steps = 0
        self._done: dict[object, Pieces | None] = {}
        self._held: list[FeatureStructure] = []

    def phrase(
        self, symbol: str, structure: FeatureStructure, context: Context = ()
    ) -> Pieces | None:
        """The words of a structure as a given symbol, or None."""
        self._held.append(structure)
        own = dict(self._agreement(structure))
        given = [each for each in context if not (each[0] in own and self._is_inherited(each))]
        task = _Task(structure, self.unsaid(structure), (*own.items(), *given))
        if is_lexical(symbol):
            category, _, form = symbol.rstrip("]").partition("[")
            return self._word(category, form, task)
        return self._phrase(symbol, task)

    def unsaid(self, structure: FeatureStructure) -> dict[str, Value]:
        """The features of a structure that its words must express."""
        meaningful, unmarked = self.index.meaningful, self.grammar.unmarked
        return {
            name: value
            for name, value in structure.features.items()
            if not isinstance(value, str) or (name in meaningful and unmarked.get(name) != value)
        }

    def dependent(
        self, daughter: Daughter, part: FeatureStructure, context: Context = ()
    ) -> Pieces | None:
        """The words of a structure in the place of a daughter, or None."""
        if not all(test.passes(part.features) for test in daughter.tests):
            return None
        return self.phrase(daughter.symbol, part, self._assign(daughter, context))

    def _agreement(self, structure: FeatureStructure) -> Iterator[tuple[str, str]]:
        for path in self.grammar.agreement:
            function, _, name = path.partition(".")
            part = structure.features.get(function)
            if isinstance(part, FeatureStructure) and (value := part.atom(name)):
                yield path, value

    def _is_inherited(self, feature: tuple[str, str]) -> bool:
        return feature[0] in self.grammar.inherited

    def _phrase(self, symbol: str, task: _Task) -> Pieces | None:
        unsaid = task.unsaid
        if not self.index.expresses[symbol].issuperset(unsaid):
            return None
        left = [(k, *map(id, v)) if isinstance(v, tuple) else k for k, v in unsaid.items()]
        key = (symbol, id(task.structure), task.context, *left)
        if key in self._done:
            return self._done[key]
        self._done[key] = None
        needs, names = self.index.needs, unsaid.keys()
        for rule in self.index.rules.get(symbol, ()):
            if names >= needs[rule] and self.steps < _MOST_STEPS:
                self.steps += 1
                pieces = self._apply(rule, task)
                if pieces is not None:
                    self._done[key] = pieces
                    return pieces
        return None

    def _apply(self, rule: Rule, task: _Task) -> Pieces | None:
        unsaid, context = dict(task.unsaid), dict(task.context)
        if any(unsaid.pop(name) != value for name, value in rule.defines):
            return None
        words: list[Pieces] = [()] * len(rule.daughters)
        head = next((n for n, each in enumerate(rule.daughters) if each.link is Link.HEAD), None)
        for position, daughter in enumerate(rule.daughters):
            if daughter.link is Link.WORD or daughter.link is Link.MARK:
                piece = self._grammatical(daughter, unsaid, context)
                if piece is None:
                    return None
                words[position] = (piece,)
        # The head takes the members next to it last, so those at either edge are placed first.
        places = [
            n for n, each in enumerate(rule.daughters) if each.link in (Link.FILL, Link.APPEND)
        ]
        middle = len(rule.daughters) if head is None else head
        order = [n for n in places if n < middle] + [n for n in reversed(places) if n > middle]
        for rest in self._place(rule, order, middle, unsaid, tuple(context.items()), words):
            if head is None:
                said: Pieces | None = None if rest else ()
            else:
                said = self._head(
                    rule.daughters[head], _Task(task.structure, rest, tuple(context.items()))
                )
                words[head] = said or ()
            if said is not None:
                return self._punctuate(rule, words)
        return None

    def _place(
        self,
        rule: Rule,
        order: list[int],
        middle: int,
        unsaid: dict[str, Value],
        context: Context,
        words: list[Pieces],
    ) -> Iterator[dict[str, Value]]:
        """Fill the dependents into `words`, and yield what is left for the head."""
        if not order:
            yield unsaid
            return
        daughter = rule.daughters[order[0]]
        value = unsaid.get(daughter.function, ())
        parts = (value,) if isinstance(value, FeatureStructure) else value
        if not isinstance(parts, tuple):
            return
        # Adjuncts are listed from the head outward, and members from left to right.
        is_member = daughter.function == MEMBER
        choices = parts if is_member and order[0] < middle else parts[::-1]
        handed = context if is_member else tuple(filter(self._is_inherited, context))
        for part in choices[:1] if is_member else choices:
            pieces = self.dependent(daughter, part, handed)
            if pieces is not None:
                words[order[0]] = pieces
                others = tuple(each for each in parts if each is not part)
                rest = {**unsaid, daughter.function: others}
                if not others:
                    del rest[daughter.function]
                yield from self._place(rule, order[1:], middle, rest, context, words)
                return

    def _head(self, daughter: Daughter, task: _Task) -> Pieces | None:
        if daughter.tests:
            meaningful = self.index.meaningful
            fixed = {k: v for k, v in task.structure.features.items() if k not in meaningful}
            features = {**fixed, **dict(task.context), **task.unsaid}
            if not all(test.passes(features) for test in daughter.tests):
                return None
        if daughter.assigns:
            task = task._replace(context=self._assign(daughter, task.context))
        if is_lexical(daughter.category):
            return self._word(daughter.category, daughter.form, task)
        return self._phrase(daughter.symbol, task)

    def _word(self, category: str, form_name: str, task: _Task) -> Pieces | None:
        structure, form = task.structure, self.grammar.form(form_name)
        # A gap that no rule gives a marker is silent together with it.
        free = (
            *form.features,
            *self.grammar.lexical,
            *(self.index.markers if category == GAP_CATEGORY else ()),
        )
        if any(name not in free for name in task.unsaid):
            return None
        if isinstance(structure, Written):
            return structure.pieces
        root = structure.atom(ROOT)
        if root is None or structure.atom(CAT) != category:
            return None
        if root == GAP:
            return ()
        features = {
            name: value
            for name, value in structure.features.items()
            if isinstance(value, str) and (name in task.unsaid or name not in self.index.meaningful)
        }
        text = self.morphology.inflect(
            root, category, form.base, {**dict(task.context), **features}
        )
        return None if text is None else (Piece(text, category, structure.span),)

    def _grammatical(
        self, daughter: Daughter, unsaid: dict[str, Value], context: dict[str, str]
    ) -> Piece | None:
        """Write a grammatical word, and take from `unsaid` what it expresses."""
        table = self.grammar.words[daughter.category]
        value = unsaid.pop(daughter.function) if daughter.function else next(iter(table))
        if not isinstance(value, str) or value not in table:
            return None
        text: str | None = table[value][0].text
        features = {ROOT: value, **{k: context[k] for k in self.grammar.agreement if k in context}}
        form, fixed = self.grammar.form(daughter.form), dict(daughter.assigns)
        for name in form.features:
            taken = None if name in fixed else unsaid.pop(name, None) or context.pop(name, None)
            if isinstance(taken, str):
                features[name] = taken
        if not all(test.passes(features) for test in daughter.tests):
            return None
        if daughter.form:
            features.update(fixed)
            text = self.morphology.inflect(text or "", daughter.category, form.base, features)
        return None if text is None else Piece(text, daughter.category)

    def _assign(self, daughter: Daughter, context: Context) -> Context:
        if not daughter.assigns:
            return context
        given = {k: self.options.get(k, "") if v == "$" else v for k, v in daughter.assigns}
        return tuple({**dict(context), **given}.items())

    def _punctuate(self, rule: Rule, words: list[Pieces]) -> Pieces:
        pieces: list[Piece] = []
        for daughter, part in zip(rule.daughters, words, strict=True):
            if daughter.comma in (",", "?") and pieces and part:
                pieces.append(Piece(self.morphology.comma, ","))
            pieces.extend(part)
        if pieces:
            text, category, span, origins = pieces[0]
            pieces[0] = Piece(text, category, span, (*origins, rule.origin))
        return tuple(pieces)
