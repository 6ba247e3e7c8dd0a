"""Questions about word choice: the words of the target language, offered by their glosses."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from iikae.asking.answers import UNSURE, Answer, Question
from iikae.asking.glosses import gloss
from iikae.asking.phrasebook import phrasebook
from iikae.asking.steering import AnsweredSentence
from iikae.reading import Analysis
from iikae.writing import Language
from mapping_rules.rules import LexicalRule
from nlcs.tokens import Span

# A word is worth a question if another sense costs this little more. A verb's frame settles much.
_DOUBTFUL = {"n": 2.5}
_DOUBTFUL_OTHERWISE = 0.8
_WORTH_OFFERING = 7.0
_MOST_OPTIONS = 5


class _Sense(NamedTuple):
    rule: LexicalRule
    analysis: Analysis


def word_questions(sentence: AnsweredSentence, target: Language) -> Iterator[Question]:
    """A question for each word with close senses that the target language tells apart."""
    reader = sentence.reader
    source = reader.language.code
    book, best = phrasebook(source), sentence.analyses()[0]
    asked = set(sentence.answers.choices("word", sentence.text))
    for rule, span in sorted(best.interpretation.choices, key=lambda each: each.span or (0, 0)):
        if span is None or rule.word in asked or rule.constants or rule.word.startswith("@"):
            continue
        asked.add(rule.word)
        doubtful = best.cost + _DOUBTFUL.get(rule.category, _DOUBTFUL_OTHERWISE)
        options: dict[str, Answer] = {}
        for sense in _senses(sentence, _Sense(rule, best), span):
            if len(options) == 1 and sense.analysis.cost > doubtful:
                break
            written = _written(sense, target)
            if written is None or written.word in options:
                continue
            meaning = gloss(reader.knowledge, sense.rule, source, written, target.code)
            if all(each.meaning != meaning for each in options.values()):
                concept = sense.rule.concept
                options[written.word] = Answer("word", sentence.text, rule.word, concept, meaning)
        if len(options) > 1:
            prompt = book.say("prompt", "word", word=rule.word)
            unsure = Answer("word", sentence.text, rule.word, UNSURE, book.say("prompt", UNSURE))
            offered = tuple(options.values())[:_MOST_OPTIONS]
            yield Question("word", source, sentence.text, span, prompt, offered, unsure)


def _senses(sentence: AnsweredSentence, best: _Sense, span: Span) -> Iterator[_Sense]:
    """The senses of one word that fit the sentence, the best first."""
    word, category = best.rule.word, best.rule.category
    senses = sentence.reader.rules.lexicon.senses(word)
    count = len({rule.concept for rule in senses if rule.category == category})
    avoided: list[tuple[str, str]] = []
    sense = best
    while count > 1 and sense.analysis.cost < best.analysis.cost + _WORTH_OFFERING:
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


def _written(sense: _Sense, target: Language) -> LexicalRule | None:
    """The word that the target language has for a sense in this sentence."""
    wording = target.best(sense.analysis.concept, sense.analysis.domain)
    return next((rule for rule in wording.words if rule.concept == sense.rule.concept), None)
