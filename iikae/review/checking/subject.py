"""A sentence under inspection, and the faults that rules find in it."""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence

import attrs

from iikae.engine.pipeline import Pipeline, Sentence
from iikae.engine.reading import Analysis
from iikae.review.asking.links import Links, links
from iikae.review.asking.phrasebook import Phrasebook, phrasebook
from iikae.review.asking.scope import rebuilt
from iikae.review.checking.settings import Settings
from nlcs.concepts.concept import Concept, Filler, instantiate
from nlcs.syntax.tokens import Span, Token


@attrs.frozen
class Draft:
    """Concepts for a rewrite, one for each sentence.

    `words` replace the writer's own, and the phrase whose head word is at `fronted` comes first.
    """

    concepts: tuple[Concept, ...]
    words: Mapping[str, str] = attrs.Factory(dict)
    fronted: Span | None = None


@attrs.frozen
class Fault:
    """What a rule found. `meanings` holds, for each thing it may mean, drafts to try in order."""

    code: str
    span: Span
    message: str
    meanings: Sequence[Sequence[Draft]] = ()


@attrs.define(slots=False)
class Subject:
    """One sentence, with what the rules share. `before` is the sentence that it follows."""

    pipeline: Pipeline
    sentence: Sentence
    settings: Settings
    before: Subject | None = None

    @property
    def best(self) -> Analysis:
        return self.sentence.analyses[0]

    @property
    def book(self) -> Phrasebook:
        return phrasebook(self.sentence.language)

    @functools.cached_property
    def links(self) -> Links:
        return links(self.best)

    def text(self, span: Span) -> str:
        return self.sentence.text[slice(*span)]

    def words_in(self, span: Span) -> list[Token]:
        """The tokens within a span, without punctuation."""
        return [
            token
            for token in self.sentence.tokens
            if span[0] <= token.start < span[1] and token.kind != "punctuation"
        ]

    def fault(
        self, code: str, span: Span, meanings: Sequence[Sequence[Draft]] = (), **values: object
    ) -> Fault:
        """A fault with the message of its code, which may quote the span as `phrase`."""
        message = self.book.say("finding", code, phrase=self.text(span), **values)
        return Fault(code, span, message, meanings)

    def new(self, name: str, **slots: Filler) -> Concept:
        """An instance of a class, for a draft."""
        kind = self.pipeline.knowledge.ontology[name].kind_for()
        return instantiate(kind, {slot: (filler,) for slot, filler in slots.items()})

    def replacing(self, old: Concept, new: Concept, root: Concept | None = None) -> Draft:
        """A draft of the sentence with one node replaced."""
        whole = root or self.best.concept
        return Draft((rebuilt(whole, lambda node: new if node.span == old.span else node),))
