"""A sentence's way in: text to feature structures to concepts."""

from __future__ import annotations

import copy
import functools
from collections.abc import Collection, Mapping, Sequence

import attrs

from analyzer.guide import Advice, Guide
from analyzer.parser import Parser
from analyzer.readings import Reading
from mapping_rules.interpretation import RELATED, Interpretation
from mapping_rules.restrictions import Restrictions
from mapping_rules.senses import Sense, SenseChooser
from mapping_rules.steering import Steered
from nlcs.concepts.concept import Concept
from nlcs.syntax.features import FeatureStructure
from nlcs.syntax.tokens import Span, Token
from ontology_data.languages.spec import SourceSpec
from ontology_data.layers.knowledge import Knowledge
from paraphrase.entailment import has

NO_FULL_PARSE = "no full parse"
CLOSE_RIVAL = "another reading is nearly as likely"
# A reading this close to the best one is a rival.
CLOSE = 0.5


@attrs.frozen
class Analysis:
    """One reading of a sentence, as concepts."""

    concept: Concept
    domain: str
    doubts: tuple[str, ...]
    cost: float
    reading: Reading
    interpretation: Interpretation
    # Whether its language states every subject and object, so that any gap is meant.
    complete: bool = False
    # The words whose sense, and the phrases whose place, the writer has vouched for.
    confirmed: frozenset[Span] = frozenset()
    settled: frozenset[Span] = frozenset()
    # The conventions of its register, which paraphrase rules name as they do a domain.
    conventions: tuple[str, ...] = ()


@functools.cache
def parser_for(language: SourceSpec) -> Parser:
    """The parser of a language, which all translators share."""
    return Parser(language.grammar, language.morphology, Guide(language.weights / "guide.npz"))


class Reader:
    """Reads one language with some knowledge."""

    def __init__(self, language: SourceSpec, knowledge: Knowledge) -> None:
        self.language, self.knowledge = language, knowledge
        self.rules = knowledge.rules[language.code]
        self.preferences = knowledge.preferences[language.code]
        self.restrictions = Restrictions(knowledge.ontology)
        self.parser = copy.copy(parser_for(language))
        self.parser.morphology = knowledge.morphologies.get(language.code, language.morphology)

    def read(
        self,
        tokens: Sequence[Token],
        advice: Advice,
        domain: str,
        senses: Mapping[str, str],
        avoided: Collection[tuple[str, str]] = (),
        margin: float | None = None,
    ) -> list[Analysis]:
        """The readings of a sentence, the best first.

        `senses` are those that its words have had so far, and `avoided` are ruled out.
        A `margin` widens the search to all readings that close to the best.
        """
        ranking = Steered(self.preferences.ranking(domain, tokens), senses, avoided=avoided)
        chooser = SenseChooser(self.rules, self.knowledge.ontology, self.restrictions, ranking)
        readings = self.parser.parse(tokens, advice, self.rules.lexicon, margin)
        analyses = [
            self._interpret(each, chooser.senses(each.structure)[0], domain) for each in readings
        ]
        analyses.sort(key=lambda analysis: analysis.cost)
        distinct: dict[Concept, Analysis] = {}
        for analysis in analyses:
            distinct.setdefault(analysis.concept, analysis)
        best, *others = distinct.values()
        if others and others[0].cost - best.cost < CLOSE:
            best = attrs.evolve(best, doubts=(*best.doubts, CLOSE_RIVAL))
        return [best, *others]

    def sketched(
        self,
        analyses: list[Analysis],
        tokens: Sequence[Token],
        advice: Advice,
        senses: Mapping[str, str],
    ) -> list[Analysis]:
        """Some readings, after a rough one from the guide's tree if the best is no sentence."""
        best = analyses[0]
        is_sound = not best.reading.glued and not has(best.concept, "ending", "*full-stop")
        is_sound &= not any(RELATED in node.fillers for node in best.concept.walk())
        if self.language.sketch is None or is_sound:
            return analyses
        tree = self.parser.tree(tokens, advice, self.rules.lexicon)
        reading = Reading(self.language.sketch(tree, self.language.grammar), 0.0, True, ())
        ranking = Steered(self.preferences.ranking(best.domain, tokens), senses)
        chooser = SenseChooser(self.rules, self.knowledge.ontology, self.restrictions, ranking)
        sense = chooser.senses(reading.structure)[0]
        rough = self._interpret(reading, sense, best.domain)
        return [rough, *analyses] if "mood" in rough.concept.fillers else analyses

    def as_word(self, structure: FeatureStructure, domain: str) -> Analysis:
        """The reading of a text that is one word of the lexicon, with no parse."""
        ranking = self.preferences.ranking(domain)
        chooser = SenseChooser(self.rules, self.knowledge.ontology, self.restrictions, ranking)
        sense = chooser.senses(structure)[0]
        return self._interpret(Reading(structure, 0.0, False, ()), sense, domain)

    def _interpret(self, reading: Reading, sense: Sense, domain: str) -> Analysis:
        interpretation = Interpretation(self.rules, self.knowledge.ontology, self.restrictions)
        concept = interpretation.concept(sense)
        doubts = (*([NO_FULL_PARSE] if reading.glued else []), *interpretation.doubts)
        cost, complete = reading.cost + sense.cost, not self.language.pro_drop
        return Analysis(concept, domain, doubts, cost, reading, interpretation, complete)
