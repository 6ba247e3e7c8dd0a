"""Questions about word choice: the words of the target language, offered by their glosses."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from iikae.engine.reading import Analysis
from iikae.engine.writing import TargetLanguage
from iikae.review.asking.answers import UNSURE, Answer, Question
from iikae.review.asking.glosses import Glosser, upper_class
from iikae.review.asking.phrasebook import phrasebook
from iikae.review.asking.steering import AnsweredSentence
from mapping_rules.rules import LexicalRule
from nlcs.syntax.tokens import Span
from ontology_data.layers.knowledge import Knowledge
from ontology_data.layers.preferences import GENERAL

_NOUN, _ADVERB = "n", "adv"
# A word is worth a question if another sense costs this little more. A verb's frame settles much.
_CLOSE_NOUN, _CLOSE_OTHERWISE = 2.5, 0.5
_OFFERED_NOUN, _OFFERED_OTHERWISE = 7.5, 3.0
_MOST_OPTIONS = 5


class _Sense(NamedTuple):
    rule: LexicalRule
    analysis: Analysis


def word_questions(sentence: AnsweredSentence, target: TargetLanguage) -> Iterator[Question]:
    """A question for each word with close senses that the target language tells apart."""
    source = sentence.reader.language.code
    book, best = phrasebook(source), sentence.analyses()[0]
    asked = set(sentence.answers.choices("word", sentence.text))
    for rule, span in sorted(best.interpretation.choices, key=lambda each: each.span or (0, 0)):
        if span is None or rule.word in asked or rule.constants or rule.word.startswith("@"):
            continue
        asked.add(rule.word)
        options = _options(sentence, _Sense(rule, best), span, target)
        if options:
            prompt = book.say("prompt", "word", word=rule.word)
            unsure = Answer("word", sentence.text, rule.word, UNSURE, book.say("prompt", UNSURE))
            yield Question("word", source, sentence.text, span, prompt, options, unsure)


def _options(
    sentence: AnsweredSentence, best: _Sense, span: Span, target: TargetLanguage
) -> tuple[Answer, ...]:
    """One sense for each target word, or none if the best has no serious rival."""
    knowledge, source = sentence.reader.knowledge, sentence.reader.language.code
    glosser = Glosser(knowledge, source, target.code)
    meanings: dict[str, Answer] = {}
    words: set[str] = set()
    classes: set[str] = set()
    offered: list[LexicalRule] = []
    is_doubtful = False
    for sense in _senses(sentence, best, span):
        upper = upper_class(knowledge, sense.rule.concept)
        # The dictionaries repeat our own senses, and describe theirs in one language only.
        is_extra = sense.rule.compiled and not best.rule.compiled
        if is_extra and (upper in classes or not glosser.definition(sense.rule)):
            continue
        if any(glosser.are_alike(sense.rule, each) for each in offered):
            continue
        offered.append(sense.rule)
        classes.add(upper)
        written = _written(sense, target)
        if written is None or written.word in words:
            continue
        words.add(written.word)
        meaning = glosser.gloss(sense.rule, written)
        if sense is best:
            meaning = meaning or phrasebook(source).say("gloss", "usual")
        if meaning and meaning not in meanings:
            is_doubtful = is_doubtful or (bool(meanings) and _is_rival(knowledge, sense, best))
            answer = Answer("word", sentence.text, sense.rule.word, sense.rule.concept, meaning)
            meanings[meaning] = answer
    return tuple(meanings.values())[:_MOST_OPTIONS] if is_doubtful else ()


def _is_rival(knowledge: Knowledge, sense: _Sense, best: _Sense) -> bool:
    extra = sense.analysis.cost - best.analysis.cost
    if best.rule.category != _NOUN:
        return extra <= _CLOSE_OTHERWISE and best.rule.category != _ADVERB
    # With no domain to go by, a noun may well name another sort of thing altogether.
    one, other = (upper_class(knowledge, each.rule.concept) for each in (sense, best))
    classes = knowledge.ontology[one], knowledge.ontology[other]
    is_apart = not issubclass(*classes) and not issubclass(*classes[::-1])
    return extra <= _CLOSE_NOUN or (is_apart and best.analysis.domain == GENERAL)


def _senses(sentence: AnsweredSentence, best: _Sense, span: Span) -> Iterator[_Sense]:
    """The senses of one word that fit the sentence, the best first."""
    word, category = best.rule.word, best.rule.category
    senses = sentence.reader.rules.lexicon.senses(word)
    count = len({rule.concept for rule in senses if rule.category == category})
    avoided: list[tuple[str, str]] = []
    sense = best
    dearest = best.analysis.cost + (_OFFERED_NOUN if category == _NOUN else _OFFERED_OTHERWISE)
    while count > 1 and sense.analysis.cost < dearest:
        yield sense
        avoided.append((sense.rule.concept, word))
        if len(avoided) in (count, 2 * _MOST_OPTIONS):
            return
        others = (
            _Sense(rule, analysis)
            for analysis in sentence.read(avoided)
            for rule, at in analysis.interpretation.choices
            if (at, rule.word, rule.category) == (span, word, category)
        )
        following = next(others, None)
        if following is None:
            return
        sense = following


def _written(sense: _Sense, target: TargetLanguage) -> LexicalRule | None:
    """The word that the target language has for a sense in this sentence."""
    wording = target.best(
        sense.analysis.concept, sense.analysis.domain, complete=sense.analysis.complete
    )
    return next((rule for rule in wording.words if rule.concept == sense.rule.concept), None)
