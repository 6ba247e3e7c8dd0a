"""Rules about words: unknown ones, guessed ones, and those that the glossary replaces."""

from __future__ import annotations

from collections.abc import Iterator

from iikae.review.asking.new_words import unknown_words
from iikae.review.checking.subject import Draft, Fault, Subject
from mapping_rules.lexicon import Layer, Lexicon
from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import instantiate
from ontology_data.layers.knowledge import Knowledge
from ontology_data.layers.preferences import GENERAL


def unknown(subject: Subject) -> Iterator[Fault]:
    """Words that no lexicon holds. Names and code are not words."""
    reader = subject.pipeline.reader(subject.sentence.language)
    for span in unknown_words(reader, subject.sentence, subject.best):
        yield subject.fault("unknown-word", span)


def guessed(subject: Subject) -> Iterator[Fault]:
    """In technical text, words of several senses that only a general dictionary has in this use."""
    best = subject.best
    lexicon = subject.pipeline.knowledge.rules[subject.sentence.language].lexicon
    for rule, span in best.interpretation.choices if best.domain != GENERAL else ():
        is_open = rule.compiled and span not in best.confirmed
        if span and is_open and any(r.concept != rule.concept for r in lexicon.senses(rule.word)):
            yield subject.fault("guessed-sense", span)


def unapproved(subject: Subject) -> Iterator[Fault]:
    """Synonyms of glossary terms."""
    knowledge, language = subject.pipeline.knowledge, subject.sentence.language
    glossary = _glossary(knowledge.rules[language].lexicon)
    for rule, span in subject.best.interpretation.choices if glossary else ():
        if span is None or any(layer.by_word(rule.word) for layer in glossary):
            continue
        term = next(
            (t for t in _terms(knowledge, rule, language) if t.category == rule.category), None
        )
        if term is None:
            continue
        drafts = []
        for node in subject.best.concept.walk():
            if node.span == span:
                approved = subject.pipeline.knowledge.ontology[term.concept]
                renamed = instantiate(approved.kind_for(node.role), node.fillers, span)
                words = {term.concept: term.word}
                drafts.append(Draft(subject.replacing(node, renamed).concepts, words))
        yield subject.fault("unapproved-term", span, [drafts], approved=term.word)


def _glossary(lexicon: Lexicon) -> list[Layer]:
    return list(lexicon.layers[: lexicon.binding])


def _terms(knowledge: Knowledge, sense: LexicalRule, language: str) -> Iterator[LexicalRule]:
    """The glossary's terms for a sense: those whose word in any language usually names it."""
    own = _glossary(knowledge.rules[language].lexicon)
    concepts = [sense.concept]
    for rules in knowledge.rules.values():
        glossary, below = _glossary(rules.lexicon), rules.lexicon.layers[rules.lexicon.binding :]
        for synonym in (rule for layer in below for rule in layer.by_concept(sense.concept)):
            entries = [rule for layer in glossary for rule in layer.by_word(synonym.word)]
            if entries and not synonym.compiled and synonym.read_cost == 0:
                concepts += [entry.concept for entry in entries]
    return (rule for each in concepts for layer in own for rule in layer.by_concept(each))
