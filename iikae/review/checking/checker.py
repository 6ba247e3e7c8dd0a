"""Run the rules on texts, and keep the rewrites that mend what they found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from iikae.engine.pipeline import Pipeline, Sentence
from iikae.review.checking import ambiguity, pronouns, style, vocabulary
from iikae.review.checking.findings import Finding
from iikae.review.checking.rewrites import Rewriter
from iikae.review.checking.settings import Settings
from iikae.review.checking.subject import Draft, Fault, Subject
from ontology_data.languages.spec import source_spec

_WORD_RULES = (vocabulary.unknown, vocabulary.unapproved, style.overlong, style.unparsed)
# Without a full parse these would only report the parser's guesses.
_STRUCTURE_RULES = (
    vocabulary.guessed,
    ambiguity.attachments,
    ambiguity.negations,
    style.reduced_relatives,
    style.noun_stacks,
    pronouns.unclear_pronouns,
)


def check_texts(
    pipeline: Pipeline,
    texts: Sequence[str],
    settings: Settings,
    source: str | None = None,
    connected: bool = False,
) -> list[list[Finding]]:
    """The findings of each text, in the order of their places."""
    read = pipeline.read(texts, source, connected)
    return [check_sentences(pipeline, sentences, settings) for sentences in read]


def check_sentences(
    pipeline: Pipeline, sentences: Sequence[Sentence], settings: Settings
) -> list[Finding]:
    """The findings of one text that has been read."""
    return [
        _finding(subject, fault)
        for subject in _subjects(pipeline, sentences, settings)
        for fault in _faults(subject)
        if fault.code not in settings.ignore
    ]


def _subjects(
    pipeline: Pipeline, sentences: Sequence[Sentence], settings: Settings
) -> Iterator[Subject]:
    subject = None
    for sentence in sentences:
        if _is_prose(sentence):
            subject = Subject(pipeline, sentence, settings, subject)
            yield subject


def _is_prose(sentence: Sentence) -> bool:
    """Whether there are words to translate, and not just code, figures and signs."""
    script = source_spec(sentence.language).script
    return any(token.kind == "word" and script.search(token.text) for token in sentence.tokens)


def _faults(subject: Subject) -> list[Fault]:
    rules = (*_WORD_RULES, *(() if subject.best.reading.glued else _STRUCTURE_RULES))
    found = {(fault.span, fault.code): fault for rule in rules for fault in rule(subject)}
    return [found[key] for key in sorted(found)]


def _finding(subject: Subject, fault: Fault) -> Finding:
    book, sentence, message = subject.book, subject.sentence, fault.message
    rewrites = _rewrites(subject, fault) if any(fault.meanings) else ()
    if rewrites:
        quoted = (book.say("finding", "quoted", words=each) for each in rewrites)
        listed = book.say("finding", "or").join(quoted)
        message = book.say("finding", "rewrite", message=message, rewrites=listed)
    span = sentence.span[0] + fault.span[0], sentence.span[0] + fault.span[1]
    return Finding(
        fault.code, span, subject.text(fault.span), fault.message, message, sentence.text, rewrites
    )


def _rewrites(subject: Subject, fault: Fault) -> tuple[str, ...]:
    rewriter = Rewriter(subject)
    before = [each.code for each in _faults(subject)]

    def mends(text: str) -> bool:
        sentences = subject.pipeline.read([text], subject.sentence.language)[0]
        subjects = _subjects(subject.pipeline, sentences, subject.settings)
        after = [each.code for rewritten in subjects for each in _faults(rewritten)]
        is_fewer = after.count(fault.code) < before.count(fault.code)
        return is_fewer and set(after) <= set(before)

    def first(drafts: Sequence[Draft]) -> str | None:
        texts = filter(None, map(rewriter.write, drafts))
        return next((t for t in texts if t != subject.sentence.text and mends(t)), None)

    found = [text for text in map(first, fault.meanings) if text]
    # A wording that comes out for two meanings says neither.
    return tuple(text for text in found if found.count(text) == 1)
