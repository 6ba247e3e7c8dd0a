"""Say in a language what a concept means, for a writer who reads no other."""

from __future__ import annotations

from collections.abc import Iterator

from iikae.asking.phrasebook import phrasebook
from mapping_rules.rules import LexicalRule
from ontology_data.knowledge import Knowledge
from ontology_data.language import language_spec

_MOST_SYNONYMS = 3
_VERB, _NOUN = "v", "n"


def gloss(
    knowledge: Knowledge, sense: LexicalRule, source: str, target: LexicalRule, to: str
) -> str:
    """The meaning of a source word that is written as `target`, in the source language."""
    book = phrasebook(source)
    parts = []
    synonyms = list(dict.fromkeys(_synonyms(knowledge, sense, source, target, to)))
    if synonyms:
        named = (
            book.say("gloss", "verb", word=word) if sense.category == _VERB else word
            for word in synonyms[:_MOST_SYNONYMS]
        )
        parts.append(book.say("gloss", "words").join(named))
    parts += [each] if (each := _description(knowledge, sense, source, target, to)) else []
    domain = knowledge.preferences[source].domain_of(sense.concept)
    if domain in book.sections["gloss"]:
        parts.append(book.say("gloss", domain))
    return book.say("gloss", "parts").join(parts) or book.say("gloss", "usual")


def _words(knowledge: Knowledge, concept: str, language: str) -> list[LexicalRule]:
    """All words of a concept, those that are only read too."""
    layers = knowledge.rules[language].lexicon.layers
    return [rule for layer in layers for rule in layer.by_concept(concept) if not rule.gloss]


def _twins(
    knowledge: Knowledge, sense: LexicalRule, source: str, target: LexicalRule, to: str
) -> list[str]:
    """The concepts that both words name: this one, and its likes in the dictionaries."""

    def concepts(word: str, language: str) -> list[str]:
        layers = knowledge.rules[language].lexicon.layers
        rules = [rule for layer in layers for rule in layer.by_word(word) if rule.compiled]
        rules.sort(key=lambda rule: float("inf") if rule.read_cost is None else rule.read_cost)
        return [rule.concept for rule in rules if language == to or rule.category == sense.category]

    named = concepts(sense.word, source)
    shared = [each for each in concepts(target.word, to) if each in named]
    return [sense.concept] if sense.compiled else [sense.concept, *shared[:1]]


def _synonyms(
    knowledge: Knowledge, sense: LexicalRule, source: str, target: LexicalRule, to: str
) -> Iterator[str]:
    for concept in _twins(knowledge, sense, source, target, to):
        for rule in _words(knowledge, concept, source):
            if rule.category == sense.category and rule.word != sense.word:
                yield " ".join((rule.word, *filter(None, [rule.features.get("PRT")])))


def _description(
    knowledge: Knowledge, sense: LexicalRule, source: str, target: LexicalRule, to: str
) -> str:
    """A dictionary's definition if it is in the writer's language, or else the nearest class."""
    script = language_spec(source).script
    for concept in _twins(knowledge, sense, source, target, to):
        definition = knowledge.ontology.definition(concept)
        text = definition.gloss.partition(";")[0].strip(" .") if definition else ""
        if script.search(text):
            return text
    for ancestor in knowledge.ontology[sense.concept].ancestors()[1:]:
        for rule in _words(knowledge, ancestor.concept_name, source):
            if rule.word != sense.word and rule.category in (_NOUN, _VERB):
                key = "way" if rule.category == _VERB else "kind"
                return phrasebook(source).say("gloss", key, word=rule.word)
    return ""
