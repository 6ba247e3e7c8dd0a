"""Questions about a new word, and the entry for a rule file that their answers make."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import attrs

from iikae.engine.pipeline import Pipeline, Sentence
from iikae.engine.reading import Analysis, Reader
from iikae.engine.trust.checks import TO_COMPLETE
from iikae.formats.files import read_text, write_text
from iikae.review.asking.answers import EVERYWHERE, UNSURE, Answer, Answers, Question
from iikae.review.asking.phrasebook import phrasebook
from nlcs.concepts.meta import Var
from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import UNKNOWN
from nlcs.syntax.tokens import Span
from ontology_data.languages.spec import language_spec, languages, sources

_WORD = re.compile(r"[^\W\d_][\w'・-]*")
_DEFINITION = re.compile(r"\(defconcept \S+ ")
_BASE, _FIRST = "base", "category"


@attrs.frozen
class NewWord:
    """What the answers say of a word so far. `step` is the next question, or "" if none is left."""

    language: str
    written: str
    base: str
    step: str
    traits: dict[str, str] = attrs.Factory(dict)

    @property
    def word(self) -> str:
        """The word as the lexicon holds it."""
        return self.base + self.traits.get("suffix", "")

    def about(self, step: str) -> str:
        return f"{self.language} {self.written} {step}"


def new_word_questions(
    reader: Reader, sentence: Sentence, analysis: Analysis, answers: Answers
) -> Iterator[Question]:
    """The next question about each unknown word of a sentence."""
    text, language = sentence.text, sentence.language
    book = phrasebook(language)
    for span in unknown_words(reader, sentence, analysis):
        written = text[slice(*span)]
        word = _described(language, written.lower(), answers)
        if not word.step or not _WORD.fullmatch(written):
            continue
        step, about = book.sections["new_word"][word.step], word.about(word.step)
        options = tuple(
            Answer(
                "new-word", EVERYWHERE, about, each["value"], each["label"].format(word=word.base)
            )
            for each in _options(word)
        )
        unsure = Answer("new-word", EVERYWHERE, about, UNSURE, book.say("prompt", UNSURE))
        prompt = step["question"].format(word=word.base)
        yield Question("new-word", language, text, span, prompt, options, unsure)


def unknown_words(reader: Reader, sentence: Sentence, analysis: Analysis) -> list[Span]:
    """Where the words are that neither a lexicon nor the grammar holds, in any part of speech."""
    choices, tokens = analysis.interpretation.choices, sentence.tokens
    spans = {span for rule, span in choices if span and rule.word == UNKNOWN}
    known = {
        tokens[word.first].start
        for word in (reader.parser.words(tokens, reader.rules.lexicon) if spans else ())
        if not word.features[ROOT].startswith("@")
    }
    return sorted(span for span in spans if span[0] not in known)


def missing_entries(pipeline: Pipeline, answers: Answers) -> list[str]:
    """The entries of the described words that the pipeline's rules do not hold yet."""
    entries: dict[str, str] = {}
    for answer in answers.given("new-word"):
        language, _, rest = answer.about.partition(" ")
        written = rest.partition(" ")[0]
        if language not in sources() or not _WORD.fullmatch(written):
            continue
        word = _described(language, written, answers)
        senses = pipeline.knowledge.rules[language].lexicon.senses(word.word)
        name = f"*new-{word.base}"
        is_known = name in pipeline.knowledge.ontology or any(not r.compiled for r in senses)
        if not word.step and word.traits and not is_known and name not in entries:
            entries[name] = _entry(pipeline, name, word)
    return list(entries.values())


def add_entries(path: Path, entries: Sequence[str]) -> None:
    """Append to a rule file the entries whose concepts it does not define yet."""
    text = read_text(path) if path.exists() else ""
    new = [entry for entry in entries if _DEFINITION.findall(entry)[0] not in text]
    if new:
        write_text(path, "\n".join([text.rstrip("\n") + "\n", *new] if text.strip() else new))


def _described(language: str, written: str, answers: Answers) -> NewWord:
    """Follow the answers down the tree of questions."""
    choices = answers.choices("new-word")
    word = NewWord(language, written, written, _BASE)
    if len(_options(word)) < 2:
        word = attrs.evolve(word, step=_FIRST)
    while word.step and (choice := choices.get(word.about(word.step))):
        option = next((each for each in _options(word) if each["value"] == choice), None)
        if option is None:
            # Without a part of speech there is no entry. Later questions have a usual answer.
            if word.step == _FIRST:
                return attrs.evolve(word, step="", traits={})
            option = _options(word)[0]
        base = option["value"] if word.step == _BASE else word.base
        word = NewWord(language, written, base, option.get("next", ""), {**word.traits, **option})
    return word


def _options(word: NewWord) -> list[dict[str, str]]:
    step: dict[str, Any] = phrasebook(word.language).sections["new_word"].get(word.step, {})
    if word.step != _BASE:
        return list(step["options"])
    bases = [
        word.written.removesuffix(ending) + restored
        for ending, restored in step.get("endings", ())
        if word.written.endswith(ending) and word.written != ending
    ]
    return [{"value": each, "label": each, "next": _FIRST} for each in (*bases, word.written)]


def _entry(pipeline: Pipeline, name: str, word: NewWord) -> str:
    def mapping(code: str, text: str, mapping_class: str) -> str:
        quoted = json.dumps(text, ensure_ascii=False)
        return f"({language_spec(code).keyword} {name} <=l=> {quoted} {mapping_class})"

    kind = word.traits["type"]
    lines = [
        f"; {TO_COMPLETE}: a bilingual replaces each stand-in, and deletes (({TO_COMPLETE} +)).",
        f"(defconcept {name} (is-a (value {word.traits['parent']})))",
        mapping(word.language, word.word, word.traits.get("class", kind)),
    ]
    unknown = Var(string=word.base, domain=pipeline.knowledge.ontology["*nominal"]())
    for code in [each for each in languages() if each != word.language]:
        if "stand_in" not in phrasebook(code).sections:
            continue
        target, stand_in = pipeline.language(code), phrasebook(code).sections["stand_in"][kind]
        text = stand_in["word"].format(word=target.text(target.best(unknown)).text)
        lines.append(mapping(code, text, f"{stand_in['class']} (({TO_COMPLETE} +)) (read never)"))
    return "\n".join(lines) + "\n"
