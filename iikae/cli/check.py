"""`iikae check`."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from iikae.cli import options

if TYPE_CHECKING:
    from iikae.engine.pipeline import Pipeline
    from iikae.review.checking.files import Placed
    from iikae.review.checking.settings import Settings


def check(
    files: Annotated[
        list[Path] | None, typer.Argument(help="Files or folders; standard input if omitted.")
    ] = None,
    source: options.Source = None,
    format: options.Format = None,
    ignore: Annotated[
        list[str] | None, typer.Option(help="Rules to switch off, besides those in pyproject.toml.")
    ] = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    answers: options.Answers = None,
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
) -> None:
    """Find what makes prose hard to translate. Exit 1 if there is anything."""
    import attrs

    from iikae.formats import read_document
    from iikae.formats.folders import plan
    from iikae.review.checking.files import check_document
    from iikae.review.checking.findings import known_codes
    from iikae.review.checking.settings import find_settings
    from iikae.translator import pipeline_of
    from nlcs.errors import InputError

    ignored = known_codes((code for each in ignore or () for code in each.split(",")), "--ignore")
    pipeline = pipeline_of(
        options.make_translator(domain=domain, rules=rules, glossary=glossary, answers=answers)
    )
    status = 0
    for path, _ in plan(files or [], None, format):
        settings = find_settings(*([path.parent] if path else []), Path())
        settings = attrs.evolve(settings, ignore=settings.ignore | ignored)
        try:
            if lines:
                found = _check_lines(pipeline, path, encoding, settings, source, as_json)
            else:
                document = read_document(path, format, encoding)
                found = check_document(pipeline, document, settings, source)
            for placed in found:
                status = max(status, 1)
                if not as_json:
                    print(placed)
                elif not lines:
                    options.print_record(placed.record())
        except InputError as error:
            print(f"iikae: {error}", file=sys.stderr)
            status = 2
    raise typer.Exit(status)


def _check_lines(
    pipeline: Pipeline,
    path: Path | None,
    encoding: str | None,
    settings: Settings,
    source: str | None,
    as_json: bool,
) -> Iterator[Placed]:
    """The findings of each line by itself. As JSON, every line gets one record."""
    from iikae.formats.files import display_name, read_lines
    from iikae.formats.translation import checked_line
    from iikae.review.checking.checker import check_texts
    from iikae.review.checking.files import Placed

    name = display_name(path)
    for number, line in enumerate(read_lines(path, encoding), 1):
        findings = check_texts(pipeline, [checked_line(line, name, number)], settings, source)[0]
        placed = [Placed(name, number, each.span[0] + 1, each) for each in findings]
        if as_json:
            options.print_record({"source": line, "findings": [each.record() for each in placed]})
        yield from placed
