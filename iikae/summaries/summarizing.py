"""Summaries: choose sentences, cut each down, and write what is left."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import attrs

from iikae.engine.excerpts.classes import matcher
from iikae.engine.excerpts.hearsay import HEDGE, as_hearsay
from iikae.engine.excerpts.sources import Source, read
from iikae.engine.excerpts.statement import Statement
from iikae.engine.excerpts.wording import Writer
from iikae.engine.pipeline import Pipeline
from iikae.summaries.results import Summary
from iikae.summaries.salience import Salience
from iikae.summaries.shortening import shorten
from nlcs.concepts.concept import Concept
from nlcs.errors import InputError
from paraphrase.abstraction import around
from paraphrase.entailment import is_clause, phrases
from paraphrase.extraction import as_noun

DEFAULT_RATIO = 0.2


@attrs.frozen
class Goal:
    """What a summary is to hold. With `each`, every sentence is shortened and none is chosen."""

    important: tuple[str, ...] = ()
    ratio: float | None = None
    sentences: int | None = None
    each: bool = False
    noun_phrases: bool = False

    def __attrs_post_init__(self) -> None:
        if self.ratio is not None and not 0 < self.ratio <= 1:
            raise InputError(f"the ratio must be over 0 and at most 1, not {self.ratio}")
        if self.sentences is not None and self.sentences < 1:
            raise InputError(f"the number of sentences must be at least 1, not {self.sentences}")
        if self.sentences is not None and (self.ratio is not None or self.each):
            raise InputError("a number of sentences goes with neither a ratio nor --lines")


def summarize(
    pipeline: Pipeline, texts: Sequence[str], goal: Goal, to: str | None, language: str | None
) -> list[Summary]:
    """A summary of each text."""
    tests = [matcher(pipeline.knowledge, name) for name in goal.important]
    summarizer = _Summarizer(Writer(pipeline, to), goal, lambda node: any(t(node) for t in tests))
    return [
        summarizer.summary(text, sources)
        for text, sources in zip(texts, read(pipeline, texts, language, False), strict=True)
    ]


@attrs.frozen
class _Summarizer:
    writer: Writer
    goal: Goal
    is_important: Callable[[Concept], bool]

    def summary(self, text: str, sources: list[Source]) -> Summary:
        if self.goal.important:
            cuts = {
                s: cut
                for s in sources
                if (cut := around(s.concept, self.is_important, s.asides.spans))
            }
            if not self.goal.each and (self.goal.ratio or self.goal.sentences):
                cuts = dict(self._chosen(sources, list(cuts), cuts.__getitem__))
        elif self.goal.each:
            cuts = {source: shorten(source, self.goal.ratio) for source in sources}
        else:
            cuts = dict(self._unguided(sources))
        written: list[Statement] = []
        for source in filter(cuts.__contains__, sources):
            before = written[-1].concept if written and not self.goal.noun_phrases else None
            written.append(self._write(source, cuts[source], before))
        if not self.goal.each:
            written = list({each.text: each for each in reversed(written)}.values())
            written.sort(key=lambda each: each.span)
        separator = self.writer.separator(sources[0]) if sources else ""
        separator = "\n" if self.goal.noun_phrases else separator
        return Summary(text, separator.join(each.text for each in written), tuple(written))

    def _unguided(self, sources: list[Source]) -> Iterator[tuple[Source, Concept]]:
        salience = Salience(sources)
        # A heading tells what matters, but is no sentence of a summary.
        sentences = [each for each in sources if any(map(is_clause, _tops(each.concept)))]
        # Where more is asked for than headlines would fill, they grow.
        ratio = self.goal.ratio if self.goal.ratio and self.goal.ratio > 0.5 else None

        def cut(source: Source) -> Concept:
            return source.concept if source.is_rough else shorten(source, ratio, salience)

        return self._chosen(sources, sentences or sources, cut)

    def _chosen(
        self, sources: list[Source], candidates: list[Source], cut: Callable[[Source], Concept]
    ) -> Iterator[tuple[Source, Concept]]:
        """The best of some sentences, as many as there is room for, and at least one."""
        total = sum(len(each.phrasing.whole(each.concept)) for each in sources)
        room = (self.goal.ratio or DEFAULT_RATIO) * total
        for count, source in enumerate(Salience(sources).ranked(candidates)):
            concept = cut(source)
            size = len(source.phrasing.whole(concept))
            if count == self.goal.sentences or (
                count and not self.goal.sentences and size > 2 * room
            ):
                return
            room -= size
            yield source, concept

    def _is_headline(self, source: Source) -> bool:
        goal = self.goal
        return goal.each and not (goal.important or goal.ratio or source.is_broken)

    def _write(self, source: Source, concept: Concept, before: Concept | None) -> Statement:
        phrasing = source.phrasing
        if source.is_broken:
            concept = source.concept
        words = phrasing.whole(concept)
        hearsay = as_hearsay(source, concept) if self._is_headline(source) else None
        if hearsay is not None:
            concept, words = hearsay.concept, phrasing.whole(hearsay.concept)
        whole = words >= phrasing.whole(source.concept)
        resolved = source.resolved(concept, before)
        noun = as_noun(resolved) if self.goal.noun_phrases and is_clause(resolved) else None
        quoted = phrasing.as_sentence(words)
        if hearsay is not None:
            start = {position for position in words if position < hearsay.position}
            quoted = phrasing.as_sentence(start, self.writer.word(source, HEDGE), words - start)
        elif whole and not phrasing.substitutes:
            quoted = source.sentence.text
        nouns = [node for node in phrases(concept) if not is_clause(node)]
        required = set().union(*map(phrasing.head, nouns)) if _is_recast(source, concept) else None
        text, doubts = self.writer.write(source, resolved, quoted, required)
        if noun is not None and (headline := self.writer.headline(source, noun)):
            resolved, (text, doubts) = noun, headline
        return Statement(
            text=text,
            concept=resolved,
            span=phrasing.span(words),
            sentence=source.sentence.text,
            doubts=doubts,
        )


def _tops(concept: Concept) -> list[Concept]:
    return [concept, *concept.concepts("member")]


def _is_recast(source: Source, concept: Concept) -> bool:
    """Whether a coordinated clause needs a finite ending, since the member that had it is cut."""
    kept = {node.span for node in phrases(concept)}
    for node in phrases(source.concept):
        members = node.concepts("member") if is_clause(node) else []
        left = [each for each in members if each.span in kept]
        if left and left[-1] is not members[-1] and not source.phrasing.is_finite(left[-1]):
            return True
    return False
