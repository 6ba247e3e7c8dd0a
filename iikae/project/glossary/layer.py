"""A glossary as the ontology and the lexicons see it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import attrs

from iikae.project.glossary.terms import Glossary
from mapping_rules.rules import LexicalRule
from nlcs.concepts.ontology import Definition


@attrs.frozen
class TermConcepts:
    """Implements `nlcs.concepts.ontology.Source`."""

    glossary: Glossary

    def definition(self, name: str) -> Definition | None:
        return next((term.definition for term in self.glossary.named(name)), None)

    def children(self, name: str) -> Sequence[str]:
        """None: a term is written where the source has it, and never in place of its parent."""
        return ()

    def names(self) -> Iterator[str]:
        for number in range(len(self.glossary.entries)):
            yield from (term.definition.name for term in self.glossary.terms(number))


@attrs.frozen
class TermWords:
    """Implements `mapping_rules.lexicon.Layer` for one language."""

    glossary: Glossary
    code: str

    def by_word(self, word: str) -> Sequence[LexicalRule]:
        return [term.rules[self.code] for term in self.glossary.find(self.code, word)]

    def by_concept(self, concept: str) -> Sequence[LexicalRule]:
        return self.glossary.words(concept, self.code)

    def continues(self, text: str) -> bool:
        return self.glossary.starts_term(self.code, text)
