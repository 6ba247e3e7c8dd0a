"""More than one way to say a sentence: in another language, or in its own."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable, Iterator, Sequence

import attrs

from iikae.engine.pipeline import Pipeline, Sentence
from iikae.results import Translation, joined
from ontology_data.languages.spec import language_spec
from paraphrase.variants import variants

_REWORDING_BUDGET = 1
# A sense this much dearer than the best reading is no alternative.
_PLAUSIBLE = 4.0
_SYNONYMOUS = 1.7


def alternatives(
    pipeline: Pipeline, text: str, to: str, source: str | None, count: int
) -> list[Translation]:
    """Whole, distinct translations of a text. Each later one differs in one sentence."""
    return translations_of(pipeline, text, pipeline.read([text], source, skip=to)[0], to, count)


def translations_of(
    pipeline: Pipeline, text: str, sentences: Sequence[Sentence], to: str, count: int
) -> list[Translation]:
    """As `alternatives`, for a text whose sentences have been read."""
    best = [(each.span, pipeline.write(each, to)) for each in sentences]
    others = [
        other_translations(pipeline, each, first, to, count)
        for each, (_, first) in zip(sentences, best, strict=True)
    ]
    choices = [best]
    for results in itertools.zip_longest(*others):
        for position, result in enumerate(results):
            if result is not None:
                choices.append(
                    [*best[:position], (best[position][0], result), *best[position + 1 :]]
                )
        if len(choices) >= count:
            break
    return [joined(text, parts, language_spec(to).separator) for parts in choices[:count]]


def other_translations(
    pipeline: Pipeline, sentence: Sentence, first: Translation, to: str, count: int
) -> Iterator[Translation]:
    """Up to `count` translations of a sentence that differ from the `first`."""
    return itertools.islice(_distinct(_candidates(pipeline, sentence, to), [first.text]), count)


def rewordings(pipeline: Pipeline, sentence: Sentence) -> list[Translation]:
    """Other wordings of a sentence in its own language, the lowest degree first."""
    analysis, code = sentence.analyses[0], sentence.language
    if analysis.reading.glued:
        return []
    target = pipeline.language(code)
    budget = _REWORDING_BUDGET if pipeline.budget is None else pipeline.budget
    own_words = {rule.concept: rule.word for rule, _ in analysis.interpretation.choices}
    found = []
    listing = target.search(analysis.domain, complete=analysis.complete)
    for concept, steps in variants(analysis.concept, listing, budget):
        search = target.search(analysis.domain, words=own_words, complete=analysis.complete)
        search.literal = True
        wording = search.solve(concept)
        if wording is not None and not target.text(wording).problems:
            # Supplying an article for a new noun is no change of meaning.
            own = tuple(step for step in wording.steps if not step.safe)
            found.append(
                target.write(sentence.text, wording._replace(steps=(*steps, *own)), analysis.doubts)
            )
    found += _synonyms(pipeline, sentence, code, own_words)
    within = sorted((each for each in found if each.degree <= budget), key=lambda each: each.degree)
    return list(_distinct(within, [sentence.text]))


def _candidates(pipeline: Pipeline, sentence: Sentence, to: str) -> Iterator[Translation]:
    """The draft first, then other attachments, other words, and other senses."""
    best, *rivals = sentence.analyses
    yield pipeline.write_by_rules(sentence, to, best)
    for analysis in rivals:
        yield pipeline.write_by_rules(
            sentence,
            to,
            attrs.evolve(analysis, doubts=(*analysis.doubts, "not the likeliest reading")),
        )
    yield from _synonyms(pipeline, sentence, to, sentence.discourse.words)
    reader = pipeline.reader(sentence.language)
    advice = reader.parser.guide.advise([sentence.tokens])[0]
    others = [
        reader.read(sentence.tokens, advice, best.domain, {}, [(rule.concept, rule.word)])[0]
        for rule, _ in best.interpretation.choices
        if len(reader.rules.lexicon.senses(rule.word)) > 1 and not rule.word.startswith("@")
    ]
    for analysis in sorted(others, key=lambda each: each.cost):
        if analysis.cost < best.cost + _PLAUSIBLE:
            yield pipeline.write_by_rules(
                sentence,
                to,
                attrs.evolve(analysis, doubts=(*analysis.doubts, "not the likeliest sense")),
            )


def _synonyms(
    pipeline: Pipeline, sentence: Sentence, to: str, words: dict[str, str]
) -> Iterator[Translation]:
    analysis, target = sentence.analyses[0], pipeline.language(to)
    word = functools.partial(
        target.best, analysis.concept, analysis.domain, complete=analysis.complete
    )
    for rule in word(words).words:
        others = {concept: word for concept, word in words.items() if concept != rule.concept}
        best = word(others)
        wording = word(others, [(rule.concept, rule.word)])
        if wording.cost < best.cost + _SYNONYMOUS:
            yield pipeline.write_by_rules(sentence, to, analysis, wording)


def _distinct(results: Iterable[Translation], taken: list[str]) -> Iterator[Translation]:
    seen = set(taken)
    for result in results:
        if result.text not in seen:
            seen.add(result.text)
            yield result
