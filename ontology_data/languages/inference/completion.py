"""Complete a concept with its number, article, subject and object, and count each guess."""

from __future__ import annotations

import attrs

from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept, instantiate
from nlcs.concepts.meta import Var
from nlcs.concepts.ontology import Ontology
from nlcs.syntax.morphology import NOUN
from ontology_data.languages.inference.articles import guess_noun
from ontology_data.languages.inference.guesses import OPEN_SLOT, Conventions, Guess
from ontology_data.languages.inference.subjects import guess_clause
from ontology_data.layers.preferences import SentenceRanking
from paraphrase.search import Place, Step


@attrs.frozen
class Completion:
    """Implements `paraphrase.search.Inference`."""

    conventions: Conventions
    ontology: Ontology
    ranking: SentenceRanking
    complete: bool

    def __call__(
        self, concept: Concept, place: Place, word: LexicalRule
    ) -> tuple[Concept, tuple[Step, ...]]:
        name, steps = concept.concept_name, []
        if word.category == NOUN and not concept.is_open and not word.word.startswith("@"):
            relation = self.conventions.relation
            if relation and (slot := relation(concept, word, self.ranking)):
                concept = concept.with_fillers({OPEN_SLOT: (), slot: concept.fillers[OPEN_SLOT]})
                steps.append(Step("inference", slot, concept.span, 1, True, name))
            guesses = list(guess_noun(concept, place, word, self.ranking, self.conventions))
        elif concept.is_a("*predicate"):
            guesses = list(guess_clause(concept, place, word, self.ranking, self.complete))
        else:
            guesses = []
        steps += (
            Step("inference", each.slot, concept.span, 1, each.safe, name) for each in guesses
        )
        added = {each.slot: self._fillers(each) for each in guesses}
        return concept.with_fillers(added) if added else concept, tuple(steps)

    def _fillers(self, guess: Guess) -> tuple[Concept, ...]:
        value = instantiate(self.ontology[guess.value].kind_for(), {})
        return (instantiate(Var.kind_for(), {"domain": (value,)}) if guess.pronoun else value,)
