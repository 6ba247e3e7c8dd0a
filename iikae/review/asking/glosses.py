"""Say in a language what a concept means, for a writer who reads no other."""

from __future__ import annotations

import attrs

from iikae.review.asking.phrasebook import phrasebook
from mapping_rules.rules import LexicalRule
from ontology_data.languages.spec import source_spec
from ontology_data.layers.knowledge import Knowledge

_MOST_SYNONYMS = 3
_VERB, _NOUN = "v", "n"


def upper_class(knowledge: Knowledge, concept: str) -> str:
    """The nearest class of a concept in the upper ontology."""
    ontology = knowledge.ontology
    names = (each.concept_name for each in ontology[concept].ancestors())
    return next(name for name in names if any(name in layer.written for layer in ontology.layers()))


@attrs.frozen
class Glosser:
    """Glosses in the language `source` for the words of the language `to`."""

    knowledge: Knowledge
    source: str
    to: str

    def gloss(self, sense: LexicalRule, written: LexicalRule) -> str:
        """The meaning of a source word where it is `written` so; empty if nothing describes it."""
        book = phrasebook(self.source)
        domain = self.knowledge.preferences[self.source].domain_of(sense.concept)
        synonyms = (
            book.say("gloss", "verb", word=word) if sense.category == _VERB else word
            for word in self._synonyms(sense)[:_MOST_SYNONYMS]
        )
        parts = (
            book.say("gloss", "words").join(synonyms),
            self.definition(sense) or self._kind(sense),
            book.say("gloss", domain) if domain and domain in book.sections["gloss"] else "",
        )
        return book.say("gloss", "parts").join(filter(None, parts)) or self._reverse(sense, written)

    def are_alike(self, one: LexicalRule, other: LexicalRule) -> bool:
        """Whether two senses of a word are too near for a writer to choose between them."""
        names = [self._classes(one), self._classes(other)]
        if one.concept in names[1] or other.concept in names[0]:
            return True
        # An action and its result, as in "a setting", are told apart by the sentence.
        if one.category == _NOUN and any("*event" in each for each in names):
            return True
        if one.category == _VERB and self._kind(one) == self._kind(other):
            return True
        synonyms = self._synonyms(one), self._synonyms(other)
        if set(synonyms[0]) & set(synonyms[1]):
            return True
        layers = self.knowledge.rules[self.to].lexicon.layers
        first, second = (
            {rule.word for layer in layers for rule in layer.by_concept(each.concept)}
            for each in (one, other)
        )
        # Two words in common, or the only one of a sense, make synonyms.
        return len(first & second) >= min(2, len(first), len(second))

    def _words(self, concept: str) -> list[LexicalRule]:
        """The source words of a concept, the usual first."""
        layers = self.knowledge.rules[self.source].lexicon.layers
        rules = [rule for layer in layers for rule in layer.by_concept(concept) if not rule.gloss]
        # What a dictionary only reads are odd spellings and doubtful links.
        usable = [rule for rule in rules if rule.say_cost is not None or not rule.compiled]
        return sorted(usable, key=lambda rule: (rule.say_cost or 0.0) if rule.compiled else 0.0)

    def _synonyms(self, sense: LexicalRule) -> list[str]:
        others = (
            " ".join(filter(None, (rule.word, rule.features.get("PRT"))))
            for rule in self._words(sense.concept)
            if rule.category == sense.category and rule.word != sense.word
        )
        # Where a word has several senses, their names tell them apart, as *spring-coil does.
        first, *rest = sense.concept.lstrip("*").split("-")
        hint = " ".join(rest) if first == sense.word and sense.category == _NOUN else ""
        is_new = hint and not sense.compiled and f"*{hint}" not in self._classes(sense)
        return list(dict.fromkeys([*([hint] if is_new else []), *others]))

    def _classes(self, sense: LexicalRule) -> list[str]:
        return [each.concept_name for each in self.knowledge.ontology[sense.concept].ancestors()]

    def definition(self, sense: LexicalRule) -> str:
        """A dictionary's or a user's definition, if it is in the writer's language."""
        definition = self.knowledge.ontology.definition(sense.concept)
        if definition is None or upper_class(self.knowledge, sense.concept) == sense.concept:
            return ""
        text = definition.gloss.partition(";")[0].strip(" .")
        return text if source_spec(self.source).script.search(text) and text != sense.word else ""

    def _kind(self, sense: LexicalRule) -> str:
        """The nearest class above that has a word."""
        book = phrasebook(self.source)
        for name in self._classes(sense):
            if name in book.sections["class"]:
                return book.say("class", name)
            for rule in self._words(name):
                is_above = rule.concept != sense.concept and rule.word != sense.word
                if is_above and rule.category == sense.category and rule.category in (_NOUN, _VERB):
                    key = "way" if rule.category == _VERB else "kind"
                    return book.say("gloss", key, word=rule.word)
        return ""

    def _reverse(self, sense: LexicalRule, written: LexicalRule) -> str:
        """What else the target word comes back as."""
        others = (
            rule.word
            for meaning in self.knowledge.rules[self.to].lexicon.senses(written.word)
            for rule in self._words(meaning.concept)
            if rule.category == sense.category and rule.word != sense.word
        )
        words = list(dict.fromkeys(others))[:_MOST_SYNONYMS]
        return phrasebook(self.source).say("gloss", "words").join(words)
