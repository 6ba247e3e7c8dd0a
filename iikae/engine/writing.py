"""A sentence's way out: concepts to concepts that the target can say, and on to text."""

from __future__ import annotations

import functools
from collections.abc import Collection, Mapping

from generator.writer import Generator, Text
from iikae.results import Loss, Translation
from mapping_rules.expression import Expresser
from mapping_rules.restrictions import Restrictions
from mapping_rules.steering import Steered
from nlcs.concepts.concept import Concept
from nlcs.errors import ParaphraseError
from ontology_data.languages.spec import LanguageSpec
from ontology_data.layers.knowledge import Knowledge
from ontology_data.layers.preferences import GENERAL
from paraphrase.search import Search, Step, Wording, infer_nothing

# Most nouns lose or gain both a number and a definiteness.
_BUDGET_PER_INSTANCE = 3
_ARGUMENTS = ("agent", "theme", "goal", "source")


@functools.cache
def generator_for(language: LanguageSpec) -> Generator:
    """The generator of a language, which all translators share."""
    return Generator(language.grammar, language.morphology)


class TargetLanguage:
    """A target language, as a translator knows it. `Concept.paraphrase` takes one."""

    def __init__(
        self, spec: LanguageSpec, knowledge: Knowledge, domain: str | None, style: str
    ) -> None:
        self.code = spec.code
        self._spec, self._knowledge, self._domain = spec, knowledge, domain
        self._options = spec.styles.get(style, {})
        self._restrictions = Restrictions(knowledge.ontology)

    def paraphrase(self, concept: Concept, budget: int | None = None) -> Concept:
        """The closest representation that the language can say, or `ParaphraseError`."""
        return self.within_budget(concept, budget).concept

    def search(
        self,
        domain: str | None = None,
        lenient: bool = False,
        words: Mapping[str, str] | None = None,
        avoided: Collection[tuple[str, str]] = (),
        complete: bool = False,
    ) -> Search:
        """A fresh search for one sentence, which favours `words` and shuns the `avoided`.

        It supplies no subject or object that a `complete` sentence has chosen to leave out.
        """
        knowledge, domain = self._knowledge, domain or self._domain or GENERAL
        ranking = knowledge.preferences[self.code].ranking(domain)
        steered = Steered(ranking, words=words or {}, avoided=avoided)
        expresser = Expresser(
            knowledge.rules[self.code], knowledge.ontology, self._restrictions, steered
        )
        make = self._spec.inference
        inference = make(knowledge.ontology, ranking, complete) if make else infer_nothing
        return Search(expresser, knowledge.book, inference, domain, lenient)

    def domain_of(self, concept: Concept) -> str:
        """The domain to write a concept in: the translator's, or that of any of its parts."""
        domain_of = self._knowledge.preferences[self.code].domain_of
        found = (domain_of(node.concept_name) for node in concept.walk())
        return (
            self._domain
            or next((each for each in found if each not in (None, GENERAL)), None)
            or GENERAL
        )

    def within_budget(self, concept: Concept, budget: int | None) -> Wording:
        """The wording of least degree, or `ParaphraseError` with what stands in its way."""
        search = self.search(self.domain_of(concept), complete=_is_fully_specified(concept))
        wording = search.solve(concept)
        if wording is None:
            raise ParaphraseError(f"{self.code} cannot say {search.unsayable[0]}")
        budget = default_budget(concept) if budget is None else budget
        if wording.degree > budget:
            reasons = "; ".join(
                dict.fromkeys(describe(step, self.code) for step in wording.steps if step.degree)
            )
            raise ParaphraseError(
                f"degree {wording.degree} is over the budget of {budget}: {reasons}"
            )
        return wording

    def best(
        self,
        concept: Concept,
        domain: str | None = None,
        words: Mapping[str, str] | None = None,
        avoided: Collection[tuple[str, str]] = (),
        complete: bool = False,
        conventions: tuple[str, ...] = (),
    ) -> Wording:
        """The best wording, whatever its degree."""
        search = self.search(domain, True, words, avoided, complete)
        search.conventions = conventions
        wording = search.solve(concept)
        if wording is None:
            raise ParaphraseError(f"{self.code} cannot say {search.unsayable[0]}")
        return wording

    def text(self, wording: Wording) -> Text:
        """Run the grammar on a wording."""
        return generator_for(self._spec).generate(wording.structure, self._options)

    def write(self, source: str, wording: Wording, doubts: tuple[str, ...] = ()) -> Translation:
        """A wording as text, with its losses and what there is to doubt."""
        text = self.text(wording)
        losses = tuple(
            Loss(step.rule, step.slot, step.span) for step in wording.steps if step.degree
        )
        unsafe = (describe(step, self.code) for step in wording.steps if not step.safe)
        doubts = tuple(dict.fromkeys((*doubts, *unsafe, *text.problems)))
        return Translation(source, text.text, losses, doubts, text.alignment)


def default_budget(concept: Concept) -> int:
    """A budget of the order of the number of instances."""
    return _BUDGET_PER_INSTANCE * sum(1 for _ in concept.walk())


def _is_fully_specified(concept: Concept) -> bool:
    """Whether a concept that comes with no sentence gives the number of each thing that takes part.

    Its author has then left nothing to inference, and its gaps are meant too.
    """
    things = [
        child
        for node in concept.walk()
        for slot, child in node.children()
        if slot in _ARGUMENTS and child.is_a("*object") and not child.is_open
    ]
    is_numbered = any(
        number.is_a("*singular") or not node.is_a("*human")
        for node in concept.walk()
        for number in node.concepts("number")
    )
    return is_numbered and all(
        "number" in each.fillers or "string" in each.fillers for each in things
    )


def describe(step: Step, language: str) -> str:
    """A step of the paraphrase, as a doubt."""
    if step.rule == "projection":
        return f"{language} cannot say :{step.slot} of {step.concept}"
    if step.rule == "inference":
        return f"guessed :{step.slot} of {step.concept}"
    return f"{step.rule} of {step.concept}"
