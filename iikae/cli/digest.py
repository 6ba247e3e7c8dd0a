"""`iikae summarize` and `iikae extract`."""

from __future__ import annotations

import csv
import itertools
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperCommand

from iikae.cli import options

if TYPE_CHECKING:
    from iikae.facts.results import Facts

To = Annotated[str | None, typer.Option("--to", help="en or ja; the source's language if omitted.")]
NounPhrases = Annotated[
    bool, typer.Option("--noun-phrases", help="Write headlines, such as 'fall of the dollar'.")
]
_LISTS = ("--important", "--pattern")
_BLOCK = 200
_COLUMNS = (
    "subject", "relation", "arguments", "polarity", "modality", "attribution",
    "text", "trusted", "start", "end", "source",
)  # fmt: skip


class Command(TyperCommand):
    """Lets several names follow one option, up to a word that looks like a file."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spelled: list[str] = []
        for word in args:
            is_name = not word.startswith("-") and not {".", "/"} & set(word)
            if len(spelled) > 1 and spelled[-2] in _LISTS and is_name and not Path(word).exists():
                spelled.append(spelled[-2])
            spelled.append(word)
        return super().parse_args(ctx, spelled)


def summarize(
    file: options.File = None,
    to: To = None,
    important: Annotated[
        list[str] | None, typer.Option(help="Classes or words to keep, with their subclasses.")
    ] = None,
    ratio: Annotated[
        float | None, typer.Option(help="The share of the words to keep; 0.2 for a document.")
    ] = None,
    sentences: Annotated[int | None, typer.Option(help="The most sentences to keep.")] = None,
    noun_phrases: NounPhrases = False,
    source: options.Source = None,
    format: options.Format = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    budget: options.Budget = None,
    style: options.Style = "polite",
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
) -> None:
    """Pick and shorten a document's chief sentences, or with --lines shorten each line."""
    from iikae.summaries import summarizing
    from iikae.translator import pipeline_of

    goal = summarizing.Goal(tuple(important or ()), ratio, sentences, lines, noun_phrases)
    pipeline = pipeline_of(options.make_translator(domain, rules, style, budget, glossary))
    texts = _texts(file, format, encoding, lines)
    for block in _blocks(texts if lines else ["\n".join(texts)]):
        for summary in summarizing.summarize(pipeline, block, goal, to, source):
            if as_json:
                options.print_record(summary.record())
            elif lines:
                print(summary.marked.replace("\n", "; "))
            else:
                sys.stdout.writelines(f"{each.marked}\n" for each in summary.sentences)


def extract(
    file: options.File = None,
    to: To = None,
    pattern: Annotated[
        list[str] | None,
        typer.Option(help="Classes or words, with the slots to fill: buy:agent,theme."),
    ] = None,
    noun_phrases: NounPhrases = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Write a table, a fact to a row.")] = False,
    source: options.Source = None,
    format: options.Format = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    budget: options.Budget = None,
    style: options.Style = "polite",
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
) -> None:
    """List the facts of a document: all of them, or those that fill a pattern."""
    from iikae.facts import extracting
    from iikae.translator import pipeline_of
    from nlcs import InputError

    if as_csv and as_json:
        raise InputError("choose one of --csv and --json")
    pipeline = pipeline_of(options.make_translator(domain, rules, style, budget, glossary))
    results = (
        facts
        for block in _blocks(_texts(file, format, encoding, lines))
        for facts in extracting.extract(
            pipeline, block, pattern or (), to, source, noun_phrases, connected=not lines
        )
    )
    if as_csv:
        _write_table(results)
    for facts in results:
        if as_json:
            options.print_record(facts.record())
        elif lines:
            print("\t".join(facts.marked))
        else:
            sys.stdout.writelines(f"{line}\n" for line in facts.marked)


def _texts(
    file: Path | None, format: str | None, encoding: str | None, lines: bool
) -> Iterable[str]:
    from iikae.formats import read_document
    from iikae.formats.files import read_lines

    if lines:
        return read_lines(file, encoding)
    return [segment.text for segment in read_document(file, format, encoding).segments]


def _blocks(texts: Iterable[str]) -> Iterator[list[str]]:
    """Texts a block at a time. An empty input is one block, so that the options get checked."""
    remaining = iter(texts)
    yield list(itertools.islice(remaining, _BLOCK))
    while block := list(itertools.islice(remaining, _BLOCK)):
        yield block


def _write_table(results: Iterator[Facts]) -> None:
    first = list(itertools.islice(results, 1))
    table = csv.writer(sys.stdout, lineterminator="\n")
    # Without a byte-order mark, spreadsheets take UTF-8 for a local encoding.
    sys.stdout.write("\ufeff")
    table.writerow(_COLUMNS)
    for facts in itertools.chain(first, results):
        for fact in facts:
            subject, *others = fact.arguments or ("",)
            claim = (subject, fact.relation, "; ".join(others), fact.polarity)
            standing = (" ".join(fact.modality), fact.attribution or "", fact.text)
            cells = (*claim, *standing, str(fact.trusted).lower(), *fact.span, facts.source)
            table.writerow(_inert(str(cell)) for cell in cells)


def _inert(cell: str) -> str:
    """A cell that no spreadsheet takes for a formula."""
    return "'" + cell if cell.lstrip().startswith(tuple("=+-@＝＋－＠")) else cell
