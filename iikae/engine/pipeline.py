"""The way of texts through the engines: sentences, readings, discourse, and back to text."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Protocol

import attrs

from analyzer.guide import Advice
from iikae.engine import interface
from iikae.engine.cancellation import checkpoint
from iikae.engine.discourse import Discourse
from iikae.engine.foreign import FOREIGN, is_foreign, with_foreign
from iikae.engine.reading import Analysis, Reader
from iikae.engine.register import INTERFACE, PROSE, InterfaceString, Register
from iikae.engine.rewriting.drafts import Draft
from iikae.engine.rewriting.proposals import Rewriting
from iikae.engine.rewriting.request import Proposer
from iikae.engine.sentences import follows_a_number, language_runs, split_sentences
from iikae.engine.trust.assessment import Assessor
from iikae.engine.trust.checks import doubts_about
from iikae.engine.trust.signs import hesitations
from iikae.engine.writing import TargetLanguage, default_budget
from iikae.results import Translation, joined
from nlcs.concepts.concept import Concept
from nlcs.errors import InputError
from nlcs.syntax.tokens import Span, Token
from ontology_data.languages.spec import language_spec, source_spec, sources
from ontology_data.layers.domains import TECHNICAL
from ontology_data.layers.knowledge import Knowledge
from paraphrase.search import Wording

if TYPE_CHECKING:
    from iikae.engine.rewriting.rewriter import Rewriter

MAX_SENTENCE_LENGTH = 10_000
# A longer sentence is read in pieces, since the guide's work grows with the square.
_MOST_TOKENS = 120
_GUIDE_BATCH = 128


@attrs.define
class Sentence:
    """A sentence of a text, with its readings, the best first. Spans within it count from 0."""

    text: str
    span: Span
    language: str
    tokens: list[Token]
    cut: bool
    discourse: Discourse
    # Whether it starts an item of a numbered list.
    is_numbered: bool = False
    analyses: list[Analysis] = attrs.Factory(list)
    hesitations: list[float] = attrs.Factory(list)
    register: Register = PROSE
    # What a catalog says of an interface string, and whether the sentence is the string's first.
    hint: str = ""
    is_first: bool = True


class Steering(Protocol):
    """What a writer has said about the meaning of sentences."""

    def analyses(
        self,
        reader: Reader,
        text: str,
        tokens: Sequence[Token],
        advice: Advice,
        domain: str,
        senses: Mapping[str, str],
    ) -> list[Analysis]:
        """The readings of a sentence that agree with it, the best first."""

    def concept_for(self, analysis: Analysis, to: str) -> Concept:
        """A reading's concept, arranged so that what was settled shows in a language."""


class Pipeline:
    """Runs the engines with some knowledge. It keeps nothing of the texts that it has seen."""

    def __init__(
        self,
        knowledge: Knowledge,
        domain: str | None,
        style: str,
        budget: int | None,
        engine: str = "rules",
        proposers: Sequence[Proposer] = (),
        min_confidence: float | None = None,
    ) -> None:
        self.knowledge, self.domain, self.style, self.budget = knowledge, domain, style, budget
        self.engine, self.proposers, self.min_confidence = engine, proposers, min_confidence
        self.steering: Steering | None = None
        self._rewriters: dict[tuple[str, str], Rewriter] = {}
        self._readers: dict[str, Reader] = {}
        self._languages: dict[str, TargetLanguage] = {}

    def steered(self, steering: Steering, knowledge: Knowledge) -> Pipeline:
        """A copy that honours a writer's answers, with the knowledge that they add."""
        other = copy.copy(self)
        other.steering, other._rewriters = steering, {}
        if knowledge is not self.knowledge:
            other.knowledge, other._readers, other._languages = knowledge, {}, {}
        return other

    def reader(self, code: str) -> Reader:
        """The reader of a source language."""
        if code not in self._readers:
            self._readers[code] = Reader(source_spec(code), self.knowledge)
        return self._readers[code]

    def language(self, code: str) -> TargetLanguage:
        """The writer of a target language."""
        if code not in self._languages:
            spec = language_spec(code)
            self._languages[code] = TargetLanguage(spec, self.knowledge, self.domain, self.style)
        return self._languages[code]

    def read(
        self,
        texts: Sequence[str],
        source: str | None = None,
        connected: bool = False,
        skip: str = "",
        sketched: bool = False,
    ) -> list[list[Sentence]]:
        """The sentences of each text. `connected` texts are parts of one document.

        Text that is detected to be in the language `skip` is not read. A `sketched` sentence
        gets a rough reading first where the grammar finds no sentence.
        """
        split, shared = [], Discourse(self.knowledge.ontology)
        for text in texts:
            discourse = shared if connected else Discourse(self.knowledge.ontology)
            own: list[Sentence] = []
            for span, found in [((0, len(text)), source)] if source else language_runs(text):
                code = found or skip or next(iter(sources()))
                if source or code != skip:
                    own += _sentences(text, span, self.reader(code), discourse)
            if isinstance(text, InterfaceString):
                own = [self._in_interface(each, text.hint, each is own[0], skip) for each in own]
            split.append(own)
        sentences = [sentence for each in split for sentence in each]
        for sentence in sentences if self.domain is None else ():
            preferences = self.knowledge.preferences[sentence.language]
            sentence.discourse.vote(preferences.guess_domain(sentence.tokens), len(sentence.tokens))
        for code in dict.fromkeys(sentence.language for sentence in sentences):
            own = [each for each in sentences if each.language == code]
            self._analyze(own, self.reader(code), sketched, skip)
        return split

    def translate(
        self, texts: Sequence[str], to: str, source: str | None = None, connected: bool = False
    ) -> list[Translation]:
        """Translate texts. One that is in the target language already stays as it is."""
        separator = language_spec(to).separator
        results = []
        for text, sentences in zip(texts, self.read(texts, source, connected, to), strict=True):
            parts = [(each.span, self.write(each, to)) for each in sentences]
            results.append(joined(text, with_foreign(text, parts, self.reader), separator))
        return results

    def write(self, sentence: Sentence, to: str) -> Translation:
        """One sentence in a language: the draft of its best reading, or a better proposal."""
        assessor = Assessor(self, self.first_draft(sentence, to))
        return assessor.translation(self.rewriting(assessor).accepted)

    def write_by_rules(
        self, sentence: Sentence, to: str, analysis: Analysis, wording: Wording | None = None
    ) -> Translation:
        """A given reading in a language, in its best wording or a given one."""
        wording = wording or self.wording(sentence, to, analysis)
        return Assessor(self, self.draft(sentence, to, analysis, wording)).translation()

    def write_excerpt(self, sentence: Sentence, to: str, wording: Wording) -> Translation:
        """The wording of a part of a sentence, by the rules."""
        draft = self.draft(sentence, to, sentence.analyses[0], wording)
        return Assessor(self, attrs.evolve(draft, is_excerpt=True)).translation()

    def first_draft(self, sentence: Sentence, to: str) -> Draft:
        """The draft of the best reading, whose words its text keeps to from now on."""
        analysis = sentence.analyses[0]
        wording = self.wording(sentence, to, analysis)
        sentence.discourse.note_words(wording.words)
        return self.draft(sentence, to, analysis, wording)

    def rewriting(self, assessor: Assessor) -> Rewriting:
        """What the models propose for a draft. Nothing, unless it can be read back."""
        source, to = assessor.draft.sentence.language, assessor.draft.to
        if self.engine == "rules" or source == to or to not in sources():
            return Rewriting()
        return self.rewriter(source, to).rewrite(assessor)

    def rewriter(self, source: str, to: str) -> Rewriter:
        """The rewriter of a pair of languages."""
        if (source, to) not in self._rewriters:
            from iikae.engine.rewriting.rewriter import Rewriter

            self._rewriters[source, to] = Rewriter(self, source, to, self.proposers)
        return self._rewriters[source, to]

    def read_back(self, text: str, code: str, domain: str) -> list[Sentence]:
        """The sentences of a proposal, read by themselves."""
        reader, discourse = self.reader(code), Discourse(self.knowledge.ontology)
        discourse.vote(domain, 1)
        sentences = list(_sentences(text, (0, len(text)), reader, discourse))
        self._analyze(sentences, reader, sketched=False, to="")
        return sentences

    def wording(self, sentence: Sentence, to: str, analysis: Analysis) -> Wording:
        """The best wording of a reading, in the words that its text has used so far."""
        checkpoint()
        concept = self.steering.concept_for(analysis, to) if self.steering else analysis.concept
        return self.language(to).best(
            concept,
            analysis.domain,
            sentence.discourse.words,
            complete=analysis.complete,
            conventions=analysis.conventions,
        )

    def draft(self, sentence: Sentence, to: str, analysis: Analysis, wording: Wording) -> Draft:
        """A wording as text, with every doubt but that of its risk."""
        doubts = list(analysis.doubts)
        if is_foreign(sentence.text, self.reader(sentence.language), doubts):
            doubts.insert(0, FOREIGN)
        if sentence.cut:
            doubts.append(f"a sentence of over {_MOST_TOKENS} words was read in pieces")
        budget = default_budget(analysis.concept) if self.budget is None else self.budget
        if wording.degree > budget:
            doubts.append(f"degree {wording.degree} is over the budget of {budget}")
        result = self.language(to).write(sentence.text, wording, tuple(doubts))
        pair, preferences = (sentence.language, to), self.knowledge.preferences[sentence.language]
        ranking = preferences.ranking(analysis.domain, sentence.tokens)
        further = tuple(doubts_about(sentence.tokens, analysis, wording, result, pair, ranking))
        result = attrs.evolve(result, doubts=(*result.doubts, *further))
        return Draft(sentence, analysis, wording, result, to, self.style, budget, tuple(doubts))

    def _in_interface(self, sentence: Sentence, hint: str, is_first: bool, to: str) -> Sentence:
        reader = self.reader(sentence.language)
        tokens = interface.in_sentence_case(interface.worded_part(sentence.tokens), reader)
        (start, _), end = sentence.span, tokens[-1].end
        return attrs.evolve(
            sentence,
            text=sentence.text[:end],
            span=(start, start + end),
            tokens=tokens,
            # The strings of a catalog are in no order, so one says nothing about the next.
            discourse=interface.customary_senses(tokens, reader, to),
            register=INTERFACE,
            hint=hint,
            is_first=is_first,
        )

    def _analyze(
        self, sentences: Sequence[Sentence], reader: Reader, sketched: bool, to: str
    ) -> None:
        for start in range(0, len(sentences), _GUIDE_BATCH):
            batch = sentences[start : start + _GUIDE_BATCH]
            advice = reader.parser.guide.advise([sentence.tokens for sentence in batch])
            for sentence, each in zip(batch, advice, strict=True):
                checkpoint()
                discourse, sentence.hesitations = sentence.discourse, hesitations(each)
                is_interface = sentence.register == INTERFACE
                domain = self.domain or (TECHNICAL if is_interface else discourse.domain)
                given = sentence.tokens, each, domain, discourse.senses
                if self.steering:
                    analyses = self.steering.analyses(reader, sentence.text, *given)
                else:
                    margin = interface.margin(sentence.tokens) if is_interface else None
                    analyses = reader.read(*given, margin=margin)
                if sketched:
                    analyses = reader.sketched(analyses, sentence.tokens, each, discourse.senses)
                if is_interface:
                    about = sentence.tokens, sentence.hint, sentence.is_first
                    analyses = interface.as_interface(analyses, *about, reader, to)
                elif reader.language.pro_drop:
                    analyses = discourse.with_steps(analyses, sentence.is_numbered)
                sentence.analyses = discourse.hear(analyses)


def _sentences(text: str, run: Span, reader: Reader, discourse: Discourse) -> Iterator[Sentence]:
    spec, code = reader.language, reader.language.code
    for within in split_sentences(text[slice(*run)], spec):
        start, end = run[0] + within[0], run[0] + within[1]
        if end - start > MAX_SENTENCE_LENGTH:
            raise InputError(
                f"a sentence has {end - start} characters; the limit is {MAX_SENTENCE_LENGTH}"
            )
        checkpoint()
        tokens = reader.parser.morphology.tokenize(text[start:end])
        for first in range(0, len(tokens), _MOST_TOKENS):
            piece = tokens[first : first + _MOST_TOKENS]
            offset = piece[0].start
            span = (start + offset, start + piece[-1].end)
            if offset:
                piece = [t._replace(start=t.start - offset, end=t.end - offset) for t in piece]
            cut, numbered = len(tokens) > _MOST_TOKENS, follows_a_number(text, span[0])
            yield Sentence(text[slice(*span)], span, code, piece, cut, discourse, numbered)
