"""`iikae translate`."""

from pathlib import Path
from typing import Annotated

import typer

from iikae.cli import options


def translate(
    to: options.To,
    files: Annotated[
        list[Path] | None, typer.Argument(help="Files or folders; standard input if omitted.")
    ] = None,
    source: options.Source = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The file or folder to write.")
    ] = None,
    format: options.Format = None,
    report: Annotated[
        Path | None, typer.Option(help="An HTML page to write, with source, target and doubts.")
    ] = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    budget: options.Budget = None,
    style: options.Style = "polite",
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
) -> None:
    """Translate text, Markdown, HTML, PO and XLIFF files, and folders of them."""
    from iikae.cli.translating import Run

    translator = options.make_translator(domain, rules, style, budget, glossary)
    translator.language(to)
    run = Run(
        lambda texts, connected: translator.translate_all(texts, to, source, connected=connected),
        to=to,
        format=format,
        encoding=encoding,
        as_json=as_json,
        lines=lines,
        report=report,
    )
    if not run.translate(files or [], output):
        raise typer.Exit(2)
