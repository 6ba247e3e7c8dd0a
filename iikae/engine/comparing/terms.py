"""The user's terms, from a glossary or a rule file, must be in a translation too."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from iikae.engine.trust.checks import TO_COMPLETE
from mapping_rules.rules import LexicalRule
from ontology_data.languages.literals import fold
from ontology_data.languages.spec import source_spec
from ontology_data.layers.preferences import is_built_in
from paraphrase.comparison import Difference
from paraphrase.comparison.results import CERTAIN
from paraphrase.search import Wording

if TYPE_CHECKING:
    from iikae.engine.pipeline import Sentence


def breaches(
    sentence: Sentence, offset: int, wording: Wording, translation: Sequence[Sentence], to: str
) -> Iterator[Difference]:
    """The user's words that our own wording of a sentence has, and a translation lacks."""
    for rule in dict.fromkeys(wording.words):
        if is_built_in(rule) or TO_COMPLETE in rule.features or _has(translation, rule, to):
            continue
        spans = (node.span for node in wording.concept.walk() if node.concept_name == rule.concept)
        start, end = next(filter(None, spans), (0, len(sentence.text)))
        yield Difference(
            "term",
            CERTAIN,
            (start + offset, end + offset),
            None,
            sentence.text[start:end],
            rule.word,
            (rule.concept,),
        )


def _has(translation: Sequence[Sentence], rule: LexicalRule, to: str) -> bool:
    """Whether a word was read in some form, or is at least written as a run of whole tokens."""
    spec = source_spec(to)
    forms = spec.terms
    wanted = forms.stem(forms.key(fold(rule.word).casefold()))
    for sentence in translation:
        read = (each.word for each, _ in sentence.analyses[0].interpretation.choices)
        if rule.word in read:
            return True
        texts = [fold(token.text).casefold() for token in sentence.tokens]
        for first in range(len(texts)):
            for last in range(first + 1, len(texts) + 1):
                key = forms.key(spec.separator.join(texts[first:last]))
                if wanted in forms.bases(key):
                    return True
                if not wanted.startswith(key):
                    break
    return False
