"""The translator: the way of a text from one language to another.

What only some methods need is imported by them, so that a plain translation starts sooner.
"""

from __future__ import annotations

import copy
import functools
import itertools
import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import attrs

from iikae.engine.parallel import in_order
from iikae.engine.pipeline import Pipeline
from iikae.engine.trust.risk import ENGINES
from iikae.formats.files import read_text, write_bytes
from iikae.project.recipe import BlockTranslator, Recipe
from iikae.results import Translation
from iikae.review.asking.answers import Answer, Answers, Question
from nlcs.concepts.concept import Concept, Paraphraser
from nlcs.concepts.ontology import Ontology
from nlcs.errors import InputError
from ontology_data.layers.preferences import DOMAINS

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from iikae.facts.results import Facts
    from iikae.formats.translation import TranslatedFile
    from iikae.project.glossary.reader import Entry
    from iikae.review.checking.findings import Finding
    from iikae.summaries.results import Summary
    from paraphrase.comparison import Comparison

# The guide is quicker on many sentences at once, but workers share small blocks more evenly.
_BLOCK, _SHARED_BLOCK = 128, 32
_DOCUMENT_BLOCK = 100
_STYLES = ("polite", "plain")

StrPath = str | os.PathLike[str]


class Translator:
    """Reads and writes with the built-in knowledge, under a user's own.

    `glossary` is a CSV, TSV, XLSX or TBX file of terms, or several, which always win.
    `rules` are rule files, and `concepts` classes written in Python. Without a `domain`, each
    sentence's own words choose one. `style` is "polite" or "plain". `answers` is the file that
    keeps the writer's answers to `questions`, and `new_words` the rule file that they add to.

    The `engine` "rewriter" lets a model propose other wordings, which the concepts must accept;
    "rules" keeps every draft. `rewriter` is the folder of the user's own CTranslate2 model, or
    several, as a further source of proposals. Trust begins at `min_confidence`, from 0 to 1.

    >>> Translator().translate("Open the file.", to="ja").text
    'ファイルを開いてください。'
    """

    def __init__(
        self,
        *,
        domain: str | None = None,
        glossary: StrPath | Iterable[StrPath] | None = None,
        rules: StrPath | Iterable[StrPath] = (),
        concepts: Iterable[type[Concept]] = (),
        style: str = "polite",
        budget: int | None = None,
        answers: StrPath | None = None,
        new_words: StrPath | None = None,
        engine: str = "rewriter",
        rewriter: StrPath | Iterable[StrPath] = (),
        min_confidence: float | None = None,
    ) -> None:
        for name, value, allowed in (
            ("domain", domain or DOMAINS[0], DOMAINS),
            ("style", style, _STYLES),
            ("engine", engine, ENGINES),
        ):
            if value not in allowed:
                raise InputError(f"unknown {name} {value!r}; use {' or '.join(allowed)}")
        if min_confidence is not None and not 0 <= min_confidence <= 1:
            raise InputError(f"the least confidence is from 0 to 1, not {min_confidence}")
        rewriters = tuple(path.absolute() for path in _paths(rewriter))
        if rewriters and engine == "rules":
            raise InputError('the engine "rules" takes no rewriter')
        self._answers_file = None if answers is None else Path(answers)
        self._new_words = new = None if new_words is None else Path(new_words)
        rule_files, glossaries = _paths(rules), _paths(glossary or ())
        if new and new.exists() and new.resolve() not in map(Path.resolve, rule_files):
            rule_files.append(new)
        own = filter(None, (*rule_files, *glossaries, self._answers_file))
        self._inputs = [each.absolute() for each in own]
        self._answers = Answers.load(self._answers_file) if self._answers_file else Answers()
        self._recipe = Recipe(
            domain,
            style,
            budget,
            tuple((str(path), read_text(path)) for path in rule_files),
            tuple(concepts),
            _terms(glossaries),
            _steer(self._answers),
            engine,
            rewriters,
            min_confidence,
        )
        self._pipeline = self._recipe.pipeline()

    @property
    def ontology(self) -> Ontology:
        """The classes that this translator knows, by name."""
        return self._pipeline.knowledge.ontology

    def language(self, code: str) -> Paraphraser:
        """A target language, for `Concept.paraphrase`."""
        return self._pipeline.language(code)

    def analyze(self, sentence: str, source: str | None = None) -> Concept:
        """The meaning of one sentence."""
        meanings = self.analyze_text(sentence, source)
        if len(meanings) != 1:
            raise InputError(f"expected one sentence, found {len(meanings)}; use analyze_text")
        return meanings[0]

    def analyze_text(self, text: str, source: str | None = None) -> list[Concept]:
        """The meaning of each sentence of a text. Spans count from the start of each."""
        return [each.analyses[0].concept for each in self._pipeline.read([text], source)[0]]

    def generate(self, concept: Concept, to: str) -> Translation:
        """A concept in a language. Raises `ParaphraseError` if nothing is within the budget."""
        language = self._pipeline.language(to)
        return language.write(repr(concept), language.within_budget(concept, self._pipeline.budget))

    def translate(self, text: str, to: str, source: str | None = None) -> Translation:
        """A text in another language. Every sentence gets an output, trusted or not."""
        return self._pipeline.translate([text], to, source)[0]

    def translate_all(
        self,
        texts: Iterable[str],
        to: str,
        source: str | None = None,
        *,
        connected: bool = False,
        executor: Executor | None = None,
    ) -> Iterator[Translation]:
        """Translate texts in order, a block at a time, on any `executor`.

        `connected` texts are parts of one document: within a block they share their memory.
        """
        self._pipeline.language(to)
        work = BlockTranslator(self._recipe, self._pipeline, to, source, connected)
        blocks = _blocks(texts, connected, _BLOCK if executor is None else _SHARED_BLOCK)
        return itertools.chain.from_iterable(in_order(executor, work, blocks))

    def translate_file(
        self,
        path: StrPath,
        to: str,
        output: StrPath | None = None,
        *,
        source: str | None = None,
        format: str | None = None,
        encoding: str | None = None,
        executor: Executor | None = None,
    ) -> TranslatedFile:
        """A document or a catalog in another language, written to any `output`.

        That is never one of the inputs, unless the file holds its source and its translation.
        """
        from iikae.formats import read_document
        from iikae.formats.folders import allow_translation
        from iikae.formats.guard import Guard
        from iikae.formats.translation import translate_document

        if output is not None:
            allow_translation(Guard((Path(path), *self._inputs)), Path(path), Path(output), format)
        document = read_document(Path(path), format, encoding)
        result = translate_document(
            document,
            to,
            lambda texts: self.translate_all(texts, to, source, connected=True, executor=executor),
        )
        if output is not None:
            write_bytes(Path(output), result.content)
        return result

    def alternatives(
        self, text: str, to: str, count: int, source: str | None = None
    ) -> list[Translation]:
        """Up to `count` whole, distinct translations, the best first."""
        from iikae.engine.alternatives import alternatives

        return alternatives(self._pipeline, text, to, source, count)

    def paraphrase(self, text: str, source: str | None = None) -> list[Translation]:
        """Other wordings of a sentence in its own language, the lowest degree first.

        Of several sentences, the last is reworded, and the others are its context.
        """
        from iikae.engine.alternatives import rewordings

        sentences = self._pipeline.read([text], source)[0]
        return rewordings(self._pipeline, sentences[-1]) if sentences else []

    def check(
        self, text: str, source: str | None = None, *, ignore: Iterable[str] = ()
    ) -> list[Finding]:
        """What makes a text hard to translate, except by the rules in `ignore`."""
        from iikae.review.checking.checker import check_texts
        from iikae.review.checking.findings import known_codes
        from iikae.review.checking.settings import Settings

        return check_texts(self._pipeline, [text], Settings(known_codes(ignore)), source)[0]

    def verify(
        self,
        source: str,
        translation: str,
        languages: tuple[str | None, str | None] = (None, None),
        *,
        strict: bool = False,
    ) -> Comparison:
        """What anyone's translation drops, adds or changes. Its two `languages` are detected.

        With `strict`, smaller differences are serious too.

        >>> print(*Translator().verify("Wait for 30 seconds.", "3 秒待ちます。").serious)
        "30" became "3"
        """
        from iikae.review.verification import verifier_for

        return verifier_for(self._pipeline).verify(source, translation, languages, strict)

    def summarize(
        self,
        text: str,
        to: str | None = None,
        source: str | None = None,
        *,
        important: str | Iterable[str] = (),
        ratio: float | None = None,
        sentences: int | None = None,
        each: bool = False,
        noun_phrases: bool = False,
    ) -> Summary:
        """A text's chief sentences, shortened to a `ratio` of its words or to some `sentences`.

        `important` names classes or words to keep. With `each`, no sentence is left out.

        >>> Translator().summarize("The dollar dropped sharply.", important="dollar").text
        'The dollar dropped.'
        """
        from iikae.summaries.summarizing import Goal, summarize

        goal = Goal(_names(important), ratio, sentences, each, noun_phrases)
        return summarize(self._pipeline, [text], goal, to, source)[0]

    def extract(
        self,
        text: str,
        to: str | None = None,
        source: str | None = None,
        *,
        patterns: str | Iterable[str] = (),
        noun_phrases: bool = False,
    ) -> Facts:
        """A text's facts: all of them, or those that fill a pattern such as "buy:agent,theme".

        >>> Translator().extract("Tom bought a car.")[0].arguments
        ('Tom', 'a car')
        """
        from iikae.facts.extracting import extract

        return extract(self._pipeline, [text], _names(patterns), to, source, noun_phrases)[0]

    def questions(self, text: str, to: str, source: str | None = None) -> list[Question]:
        """What the writer could still settle about a text. An answer may change the others."""
        from iikae.review.asking.interview import open_questions

        sentences = self._pipeline.read([text], source, skip=to)[0]
        return [q for each in sentences for q in open_questions(self._pipeline, each, to)]

    def answer(self, answer: Answer) -> None:
        """Honour an option of a question from now on, and save it if there is an answers file."""
        from iikae.review.asking.new_words import add_entries, missing_entries

        answers = Answers([*self._answers, answer])
        if self._answers_file:
            answers.save(self._answers_file)
        if self._new_words:
            add_entries(self._new_words, missing_entries(self._pipeline, answers))
        self._honour(answers)

    def ask(
        self,
        texts: str | Iterable[str],
        to: str,
        choose: Callable[[Question], Answer],
        source: str | None = None,
        *,
        connected: bool = False,
    ) -> None:
        """Put each open question about some texts to `choose`, and take its answer."""
        from iikae.review.asking.interview import open_questions

        for block in _blocks([texts] if isinstance(texts, str) else texts, connected):
            for sentence in itertools.chain(*self._pipeline.read(block, source, connected, to)):
                asked = None
                while question := next(open_questions(self._pipeline, sentence, to), None):
                    if question == asked:
                        raise InputError(f"the answer does not fit the question: {question.text}")
                    self.answer(choose(asked := question))

    def explain(self, text: str, to: str, source: str | None = None) -> str:
        """Each stage of a translation, with the file and line of each rule that fired."""
        from iikae.engine.explanation import explain

        return "\n".join(
            explain(self._pipeline, each, to) for each in self._pipeline.read([text], source)[0]
        )

    def _honour(self, answers: Answers) -> None:
        from iikae.review.asking.interview import answered

        self._answers = answers
        self._recipe = attrs.evolve(self._recipe, steer=_steer(answers))
        self._pipeline = answered(self._pipeline, answers)


def _names(given: str | Iterable[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)


def _paths(given: StrPath | Iterable[StrPath]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else [*map(Path, given)]


def _terms(paths: list[Path]) -> tuple[Entry, ...]:
    if not paths:
        return ()
    from iikae.project.glossary import read_terms

    return read_terms(paths)


def _steer(answers: Answers) -> Callable[[Pipeline], Pipeline] | None:
    if not any(answers):
        return None
    from iikae.review.asking.interview import answered

    return functools.partial(answered, answers=answers)


def _blocks(
    texts: Iterable[str], connected: bool, size: int = _SHARED_BLOCK
) -> Iterator[list[str]]:
    remaining = iter(texts)
    while block := list(itertools.islice(remaining, _DOCUMENT_BLOCK if connected else size)):
        yield block


def with_answers(translator: Translator, answers: Iterable[Answer]) -> Translator:
    """A copy of a translator that honours some more answers, and saves none."""
    other = copy.copy(translator)
    other._answers_file = other._new_words = None
    other._honour(Answers([*translator._answers, *answers]))
    return other


def pipeline_of(translator: Translator) -> Pipeline:
    """A translator's engines, for the other modules of this package."""
    return translator._pipeline
