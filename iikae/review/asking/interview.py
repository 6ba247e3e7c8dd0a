"""Put the three kinds of question in order, and give a pipeline the answers."""

from __future__ import annotations

from collections.abc import Iterator

from iikae.engine.pipeline import Pipeline, Sentence
from iikae.review.asking.answers import Answers, Question
from iikae.review.asking.new_words import missing_entries, new_word_questions
from iikae.review.asking.senses import word_questions
from iikae.review.asking.steering import AnsweredSentence, AnswerSteering, answers_of
from iikae.review.asking.structure import structure_question


def answered(pipeline: Pipeline, answers: Answers) -> Pipeline:
    """A pipeline that honours these answers. The given one stays as it is."""
    knowledge = pipeline.knowledge
    if entries := missing_entries(pipeline, answers):
        knowledge = knowledge.extended([("new words", "".join(entries))])
    return pipeline.steered(AnswerSteering(answers), knowledge)


def open_questions(pipeline: Pipeline, sentence: Sentence, to: str) -> Iterator[Question]:
    """What is still to ask about a sentence. Each answer may change the questions after it.

    New words come first, since they change the readings, and then the structure.
    """
    if sentence.language == to:
        return
    read = as_answered(pipeline, sentence)
    readings = read.readings(unsure=True)
    text, language = sentence.text, sentence.language
    yield from new_word_questions(read.reader, sentence, read.analyses()[0], read.answers)
    if question := structure_question(text, language, readings):
        yield question
    yield from word_questions(read, pipeline.language(to))


def as_answered(pipeline: Pipeline, sentence: Sentence) -> AnsweredSentence:
    """A sentence by itself, so that its questions do not shift with the answers to others."""
    reader = pipeline.reader(sentence.language)
    advice = reader.parser.guide.advise([sentence.tokens])[0]
    domain = sentence.analyses[0].domain
    return AnsweredSentence(
        reader, answers_of(pipeline), sentence.text, sentence.tokens, advice, domain
    )
