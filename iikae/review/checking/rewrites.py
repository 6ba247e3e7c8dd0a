"""Write drafts out in the language of their sentence."""

from __future__ import annotations

from iikae.engine.writing import TargetLanguage
from iikae.review.asking.links import MARKER
from iikae.review.checking.subject import Draft, Subject
from nlcs.concepts.concept import Concept
from nlcs.errors import ParaphraseError
from nlcs.syntax.features import FeatureStructure, Value
from nlcs.syntax.tokens import Span
from ontology_data.languages.spec import source_spec

# How many words may change just because the sentence is written again.
_MOST_DRIFT = 2
_ADJUNCTS, _OPENERS = "PPADJUNCT", "CONNECTIVE"


class Rewriter:
    """Writes in the style and with the words of one sentence."""

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.spec = spec = source_spec(subject.sentence.language)
        self.words = {rule.concept: rule.word for rule, _ in subject.best.interpretation.choices}
        self.markers = {p.structure.span: p.structure.atom(MARKER) for p in subject.links.values()}
        knowledge, domain = subject.pipeline.knowledge, subject.best.domain
        styles = [TargetLanguage(spec, knowledge, domain, style) for style in spec.styles or [""]]
        drifts = {language: self._drift(language) for language in styles}
        self.language = min(drifts, key=lambda language: drifts[language])
        # If the sentence itself does not come back, a rewrite would change more than its fault.
        self.is_faithful = not subject.best.reading.glued and drifts[self.language] <= _MOST_DRIFT

    def write(self, draft: Draft) -> str | None:
        """A draft as text, or None if it cannot be said without loss."""
        texts = [self._sentence(self.language, each, draft) for each in draft.concepts]
        return self.spec.separator.join(texts) if self.is_faithful and all(texts) else None

    def _sentence(
        self, language: TargetLanguage, concept: Concept, draft: Draft, exact: bool = True
    ) -> str:
        best, words = self.subject.best, {**self.words, **draft.words}
        try:
            wording = language.best(concept, best.domain, words, complete=best.complete)
        except ParaphraseError:
            return ""
        structure = self._with_own_markers(wording.structure)
        if draft.fronted:
            structure = _fronted(structure, draft.fronted)
        text = language.text(wording._replace(structure=structure))
        is_reworded = any(
            {**self.words, **draft.words}.get(rule.concept, rule.word) != rule.word
            for rule in wording.words
            if not rule.constants and not rule.word.startswith("@")
        )
        is_lossy = any(not step.safe and step.rule != "inference" for step in wording.steps)
        return "" if (exact and is_lossy) or is_reworded or text.problems else text.text

    def _with_own_markers(self, structure: FeatureStructure) -> FeatureStructure:
        """Concepts do not tell "in" from "on", so each phrase gets its own preposition back."""
        features: dict[str, Value] = {}
        for name, value in structure.features.items():
            if isinstance(value, FeatureStructure):
                value = self._with_own_markers(value)
            elif isinstance(value, tuple):
                value = tuple(map(self._with_own_markers, value))
            features[name] = value
        if MARKER in features and (marker := self.markers.get(structure.span)):
            features[MARKER] = marker
        return FeatureStructure(features, structure.span)

    def _drift(self, language: TargetLanguage) -> int:
        def words(text: str) -> list[str]:
            tokens = self.spec.morphology.tokenize(text)
            return [token.text.lower() for token in tokens if token.kind != "punctuation"]

        old = words(self.subject.sentence.text)
        # The fault itself may have no exact wording, so only the changed words count.
        new = words(self._sentence(language, self.subject.best.concept, Draft(()), exact=False))
        return _edit_distance(old, new) if new else _MOST_DRIFT + 1


def _edit_distance(old: list[str], new: list[str]) -> int:
    """The fewest words to change. difflib overcounts where a sentence repeats a phrase."""
    row = list(range(len(new) + 1))
    for word in old:
        above, row = row, [row[0] + 1]
        for at, other in enumerate(new):
            row.append(min(above[at] + (word != other), above[at + 1] + 1, row[at] + 1))
    return row[-1]


def _fronted(clause: FeatureStructure, span: Span) -> FeatureStructure:
    """A main clause with one of its adjuncts as its opening phrase."""
    moved = tuple(part for name, part in clause.parts() if name == _ADJUNCTS and part.span == span)
    features: dict[str, Value] = dict(clause.features)
    if moved and _OPENERS not in features:
        rest = tuple(p for name, p in clause.parts() if name == _ADJUNCTS and p.span != span)
        del features[_ADJUNCTS]
        features.update({_OPENERS: moved, **({_ADJUNCTS: rest} if rest else {})})
    return FeatureStructure(features, clause.span)
