"""Facts: the claims of each sentence, with their wording and with what they depend on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import attrs

from iikae.engine.excerpts import classes
from iikae.engine.excerpts.sources import Source, read
from iikae.engine.excerpts.wording import Writer
from iikae.engine.pipeline import Pipeline
from iikae.facts.finding import all_claims
from iikae.facts.results import Fact, Facts
from iikae.facts.tuples import Words, words_of
from nlcs.concepts.concept import Concept
from paraphrase import operators as ops
from paraphrase.claims import Claim
from paraphrase.entailment import (
    has,
    is_any,
    is_clause,
    is_condition,
    is_negative,
    phrases,
    verbs,
)
from paraphrase.extraction import Pattern, as_noun, as_statement, matches, plain
from paraphrase.omission import leans_on

_MODAL_SLOTS = ("likelihood", "modality", "phase")
_UNASSERTING = ("*imperative", "*interrogative", "*hortative", "*confirmative", "*future")
_HEDGING = ("*attitude", "*almost", "*hardly")


def extract(
    pipeline: Pipeline,
    texts: Sequence[str],
    patterns: Sequence[str],
    to: str | None,
    language: str | None,
    noun_phrases: bool = False,
    connected: bool = False,
) -> list[Facts]:
    """The facts of each text. `connected` texts are parts of one document."""
    wanted = [classes.pattern(pipeline.knowledge, each) for each in patterns]
    extractor = _Extractor(Writer(pipeline, to), wanted, noun_phrases)
    return [
        Facts(text, tuple(fact for source in sources for fact in extractor.facts(source)))
        for text, sources in zip(texts, read(pipeline, texts, language, connected), strict=True)
    ]


@attrs.frozen
class _Extractor:
    writer: Writer
    patterns: Sequence[Pattern]
    noun_phrases: bool

    def facts(self, source: Source) -> Iterator[Fact]:
        if self.patterns:
            found = list(matches(source.concept, self.patterns, source.asides.names))
        else:
            found = list(all_claims(source))
        seen = set()
        for claim in found:
            fact = self._fact(source, claim)
            if fact is not None and (fact.relation, fact.arguments) not in seen:
                seen.add((fact.relation, fact.arguments))
                yield fact

    def _fact(self, source: Source, claim: Claim) -> Fact | None:
        phrasing, body = source.phrasing, claim.focus
        words = words_of(phrasing, body)
        if not self.patterns and not words.arguments[0] and "mood" not in body.fillers:
            return None
        normal = attrs.evolve(claim, body=plain(claim.body))
        concept = source.resolved(as_statement(normal.concept))
        relation = phrasing.text(words.relation) or self.writer.verb(source, body)
        arguments = tuple(phrasing.text(each) for each in words.arguments if each)
        speakers = [each for report in claim.reports[-1:] for each in report.concepts("agent")]
        speakers += [e for e in body.concepts("link") if has(e, "connector", *ops.CITING)]
        attribution = next((phrasing.text(phrasing.whole(each)) for each in speakers), None)
        if claim.reports and not attribution:
            attribution = phrasing.text(phrasing.whole(claim.reports[-1]))
        quoted = self._quoted(source, claim, words, relation)
        required = self._required(source, claim, normal.body, words)
        text, doubts = self.writer.write(source, concept, quoted, required)
        noun = as_noun(concept) if self.noun_phrases and is_clause(concept) else None
        if noun is not None and (headline := self.writer.headline(source, noun)):
            concept, (text, doubts) = noun, headline
        return Fact(
            text=text,
            concept=concept,
            span=phrasing.span(words.relation.union(*words.arguments)),
            sentence=source.sentence.text,
            doubts=doubts,
            relation=relation,
            arguments=arguments,
            polarity="negative"
            if any(map(is_negative, (claim.body, *verbs(body))))
            else "positive",
            modality=tuple(dict.fromkeys(_modality(claim))),
            attribution=attribution,
        )

    def _required(
        self, source: Source, claim: Claim, normal: Concept, words: Words
    ) -> set[int] | None:
        """The words that a claim must keep if it has to be reworded, and else None."""
        phrasing = source.phrasing
        changed = normal.span != claim.body.span or (self.patterns and normal is not claim.body)
        unsaid = claim.lifted and (self.patterns or phrasing.shares_endings)
        if changed or unsaid or not phrasing.is_finite(claim.body):
            nouns = [node for node in phrases(normal) if not is_clause(node)]
            return set().union(*map(phrasing.head, nouns))
        return set().union(*words.arguments) if claim.lifted else None

    @staticmethod
    def _quoted(source: Source, claim: Claim, words: Words, relation: str) -> str:
        """The source's words for a claim. One that was lifted is put in the order of its tuple."""
        phrasing = source.phrasing
        reports = [phrasing.whole(report) for report in claim.reports]
        if not claim.lifted or claim.member is not None or phrasing.shares_endings:
            links = phrasing.links(claim.body) if reports else set()
            return phrasing.as_sentence(phrasing.whole(claim.body).union(links, *reports))
        subject, *others = words.arguments
        return phrasing.as_sentence(*reports, subject, words.relation or relation, *others)


def _modality(claim: Claim) -> Iterator[str]:
    """Each thing that keeps a claim from being plain fact."""
    yield from _qualifications(claim.focus)
    if claim.focus is not claim.body:
        yield from _qualifications(claim.body)
        if not has(claim.body, "type", *ops.CONJOINING):
            yield "alternative"
        for other in leans_on(claim.focus, claim.body):
            yield from _qualifications(other)
            yield from [_name(other)] * is_any(other, ops.REPORTING)


def _qualifications(clause: Concept) -> Iterator[str]:
    chain = verbs(clause)
    for verb in chain:
        marks = [child for slot, child in verb.children() if slot in _MODAL_SLOTS]
        marks += [child for _, child in verb.children() if is_any(child, _UNASSERTING + _HEDGING)]
        asserts = is_any(verb, (*ops.REPORTING, "*be-identity"))
        governs = any(map(is_clause, verb.concepts("theme"))) and not asserts
        yield from map(_name, (*marks, *[verb] * (governs or verb is not chain[-1])))
        terms = [each for each in verb.concepts("link") if is_condition(each)]
        if any(is_clause(each) or has(each, "connector", "*if-link") for each in terms):
            yield "conditional"


def _name(concept: Concept) -> str:
    return str(next(iter(concept.fillers.get("string", ())), concept.concept_name[1:]))
