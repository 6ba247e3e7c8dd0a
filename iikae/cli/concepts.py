"""`iikae analyze`, `generate` and `paraphrase`: the commands that show or take concepts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from iikae.cli import options

if TYPE_CHECKING:
    from iikae.engine.pipeline import Pipeline, Sentence
    from nlcs import Concept, Ontology


def analyze(
    file: options.File = None,
    source: options.Source = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
) -> None:
    """Text to concepts, in the notation."""
    from iikae.translator import pipeline_of
    from nlcs import dumps

    pipeline = pipeline_of(options.make_translator(domain=domain, rules=rules, glossary=glossary))
    for text, group in _groups(pipeline, _inputs(file, encoding, lines), source, lines):
        best = [each.analyses[0] for each in group]
        notation = " ".join(dumps(each.concept, not (lines or as_json)) for each in best)
        doubts = [doubt for each in best for doubt in each.doubts]
        if as_json:
            record = {"concept": notation, "trusted": not doubts, "doubts": doubts}
            options.print_record({"source": text, **record})
        else:
            print(notation)


def generate(
    to: options.To,
    file: options.File = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    budget: options.Budget = None,
    style: options.Style = "polite",
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
) -> None:
    """Concepts, in the notation or as stored JSON, to text."""
    from iikae.formats.files import display_name
    from iikae.results import joined
    from nlcs import ParaphraseError
    from ontology_data.languages.spec import language_spec

    translator = options.make_translator(
        domain=domain, rules=rules, glossary=glossary, style=style, budget=budget
    )
    name, separator = display_name(file), language_spec(to).separator
    for number, text in enumerate(_inputs(file, encoding, lines), 1):
        concepts = _concepts(text, translator.ontology, name, number)
        try:
            results = [translator.generate(concept, to) for concept in concepts]
        except ParaphraseError as error:
            raise ParaphraseError(f"{name}{f':{number}' if lines else ''}: {error}") from None
        if lines:
            results = [joined(text, [((0, len(text)), each) for each in results], separator)]
        for result in results:
            if as_json:
                options.print_record(result.record())
            else:
                print(result.text)


def paraphrase(
    file: options.File = None,
    source: options.Source = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    budget: options.Budget = None,
    style: options.Style = "polite",
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
) -> None:
    """Other ways to say each sentence in its own language, the lowest degree first."""
    from iikae.engine.alternatives import rewordings
    from iikae.translator import pipeline_of

    translator = options.make_translator(
        domain=domain, rules=rules, glossary=glossary, style=style, budget=budget
    )
    pipeline = pipeline_of(translator)
    for text, group in _groups(pipeline, _inputs(file, encoding, lines), source, lines):
        found = [each for sentence in group for each in rewordings(pipeline, sentence)]
        found.sort(key=lambda each: each.degree)
        if as_json:
            records = [each.record() for each in found]
            options.print_record({"source": text, "paraphrases": records})
        elif lines:
            print("\t".join(each.text for each in found))
        else:
            print(text, *(f"  {each.degree}  {each.text}" for each in found), sep="\n")


def _inputs(file: Path | None, encoding: str | None, lines: bool) -> Iterable[str]:
    from iikae.formats.files import read_lines, read_text

    return read_lines(file, encoding) if lines else [read_text(file, encoding)]


def _groups(
    pipeline: Pipeline, texts: Iterable[str], source: str | None, lines: bool
) -> Iterator[tuple[str, list[Sentence]]]:
    """What each record is about: a line with all its sentences, or else one sentence."""
    for text in texts:
        sentences = pipeline.read([text], source)[0]
        yield from [(text, sentences)] if lines else [(each.text, [each]) for each in sentences]


def _concepts(text: str, ontology: Ontology, name: str, line: int) -> list[Concept]:
    from nlcs import SerializationError, from_json, loads

    if not text.lstrip().startswith("{"):
        return loads(text, ontology, name, line)
    try:
        return [from_json(text, ontology)]
    except SerializationError as error:
        raise SerializationError(f"{name}:{line}: {error}") from None
