"""The translator: the way of a text from one language to another."""

from __future__ import annotations

import itertools
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import attrs

from iikae.files import read_text
from iikae.reading import Analysis, Reader
from iikae.results import Translation
from iikae.sentences import detect_language, split_sentences
from iikae.writing import Language, default_budget
from nlcs.concept import Concept
from nlcs.errors import InputError
from nlcs.ontology import Ontology
from nlcs.tokens import Span, Token
from ontology_data.knowledge import base_knowledge
from ontology_data.language import language_spec, languages
from ontology_data.preferences import DOMAINS

MAX_SENTENCE_LENGTH = 10_000
# A longer sentence is read in pieces, since the guide's work grows with the square.
_MOST_TOKENS = 120
_BATCH = 64
_STYLES = ("polite", "plain")

StrPath = str | os.PathLike[str]


@attrs.define
class _Sentence:
    span: Span
    tokens: list[Token]
    cut: bool
    analyses: list[Analysis] = attrs.Factory(list)


class Translator:
    """Reads and writes with the built-in knowledge, under a user's own.

    `rules` are rule files, and `concepts` classes written in Python. Without a `domain`, each
    sentence's own words choose one. `style` is "polite" or "plain".

    >>> Translator().translate("Open the file.", to="ja").text
    'ファイルを開いてください。'
    """

    def __init__(
        self,
        *,
        domain: str | None = None,
        rules: StrPath | Iterable[StrPath] = (),
        concepts: Iterable[type[Concept]] = (),
        style: str = "polite",
        budget: int | None = None,
    ) -> None:
        for name, value, allowed in (
            ("domain", domain or DOMAINS[0], DOMAINS),
            ("style", style, _STYLES),
        ):
            if value not in allowed:
                raise InputError(f"unknown {name} {value!r}; use {' or '.join(allowed)}")
        paths = [rules] if isinstance(rules, str | os.PathLike) else list(rules)
        texts = [(str(path), read_text(Path(path))) for path in paths]
        classes = list(concepts)
        self._knowledge = (
            base_knowledge().extended(texts, classes) if texts or classes else base_knowledge()
        )
        self._domain, self._style, self._budget = domain, style, budget
        self._readers: dict[str, Reader] = {}
        self._languages: dict[str, Language] = {}

    @property
    def ontology(self) -> Ontology:
        """The classes that this translator knows, by name."""
        return self._knowledge.ontology

    def language(self, code: str) -> Language:
        """A target language, for `Concept.paraphrase`."""
        if code not in self._languages:
            self._languages[code] = Language(
                language_spec(code), self._knowledge, self._domain, self._style
            )
        return self._languages[code]

    def analyze(self, sentence: str, source: str | None = None) -> Concept:
        """The meaning of one sentence."""
        meanings = self.analyze_text(sentence, source)
        if len(meanings) != 1:
            raise InputError(f"expected one sentence, found {len(meanings)}; use analyze_text")
        return meanings[0]

    def analyze_text(self, text: str, source: str | None = None) -> list[Concept]:
        """The meaning of each sentence of a text. Spans count from the start of each."""
        code = source or detect_language(text) or next(iter(languages()))
        return [sentence.analyses[0].concept for sentence in self._read([(text, code)])[0]]

    def generate(self, concept: Concept, to: str) -> Translation:
        """A concept in a language. Raises `ParaphraseError` if nothing is within the budget."""
        language = self.language(to)
        return language.write(repr(concept), language.within_budget(concept, self._budget))

    def translate(self, text: str, to: str, source: str | None = None) -> Translation:
        """A text in another language. Every sentence gets an output, trusted or not."""
        return next(self.translate_all([text], to, source))

    def translate_all(
        self, texts: Iterable[str], to: str, source: str | None = None
    ) -> Iterator[Translation]:
        """Translate independent texts in order, a batch at a time."""
        target, remaining = self.language(to), iter(texts)
        while batch := list(itertools.islice(remaining, _BATCH)):
            codes = [source or detect_language(text) or to for text in batch]
            # Text that is already in the target language stays as it is, unless asked for.
            wanted = [
                (text if source or code != to else "", code)
                for text, code in zip(batch, codes, strict=True)
            ]
            for text, sentences in zip(batch, self._read(wanted), strict=True):
                parts = [(each.span, self._write(text, each, target)) for each in sentences]
                yield _joined(text, parts, language_spec(to).separator)

    def _read(self, texts: Sequence[tuple[str, str]]) -> list[list[_Sentence]]:
        split = [list(_sentences(text, code)) for text, code in texts]
        for code in dict.fromkeys(code for _, code in texts):
            own = [
                s
                for each, (_, other) in zip(split, texts, strict=True)
                if other == code
                for s in each
            ]
            if own and code not in self._readers:
                self._readers[code] = Reader(language_spec(code), self._knowledge, self._domain)
            for start in range(0, len(own), _BATCH):
                batch = own[start : start + _BATCH]
                for sentence, analyses in zip(
                    batch, self._readers[code].read([s.tokens for s in batch]), strict=True
                ):
                    sentence.analyses = analyses
        return split

    def _write(self, text: str, sentence: _Sentence, target: Language) -> Translation:
        analysis = sentence.analyses[0]
        wording = target.best(analysis.concept, analysis.domain)
        doubts = analysis.doubts
        if sentence.cut:
            doubts += (f"a sentence of over {_MOST_TOKENS} words was read in pieces",)
        budget = default_budget(analysis.concept) if self._budget is None else self._budget
        if wording.degree > budget:
            doubts += (f"degree {wording.degree} is over the budget of {budget}",)
        return target.write(text[slice(*sentence.span)], wording, doubts)


def _sentences(text: str, code: str) -> Iterator[_Sentence]:
    spec = language_spec(code)
    for start, end in split_sentences(text, spec):
        if end - start > MAX_SENTENCE_LENGTH:
            raise InputError(
                f"a sentence has {end - start} characters; the limit is {MAX_SENTENCE_LENGTH}"
            )
        tokens = spec.morphology.tokenize(text[start:end])
        for first in range(0, len(tokens), _MOST_TOKENS):
            piece = tokens[first : first + _MOST_TOKENS]
            offset = piece[0].start
            moved = [
                token._replace(start=token.start - offset, end=token.end - offset)
                for token in piece
            ]
            yield _Sentence(
                (start + offset, start + piece[-1].end), moved, len(tokens) > _MOST_TOKENS
            )


def _joined(source: str, parts: Sequence[tuple[Span, Translation]], separator: str) -> Translation:
    """One translation of sentences, with line breaks and outer space as in the source."""
    text, position = "", 0
    losses, alignment = [], []
    for (start, end), part in parts:
        gap = source[position:start]
        text += gap if not position or "\n" in gap else separator
        losses += [
            attrs.evolve(loss, span=loss.span and _moved(loss.span, start)) for loss in part.losses
        ]
        alignment += [(_moved(old, start), _moved(new, len(text))) for old, new in part.alignment]
        text, position = text + part.text, end
    sentences = tuple(part for _, part in parts)
    doubts = tuple(dict.fromkeys(doubt for part in sentences for doubt in part.doubts))
    return Translation(
        source, text + source[position:], tuple(losses), doubts, tuple(alignment), sentences
    )


def _moved(span: Span, offset: int) -> Span:
    return span[0] + offset, span[1] + offset
