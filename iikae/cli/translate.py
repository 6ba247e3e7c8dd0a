"""`iikae translate`."""

from pathlib import Path
from typing import Annotated

import typer

from iikae.cli import options


def translate(
    to: options.To,
    files: Annotated[
        list[Path] | None, typer.Argument(help="Files; standard input if omitted.")
    ] = None,
    source: options.Source = None,
    domain: options.Domain = None,
    rules: options.Rules = None,
    budget: options.Budget = None,
    style: options.Style = "polite",
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
) -> None:
    """Translate text."""
    from iikae.files import read_lines, read_text

    translator = options.make_translator(domain, rules, style, budget)
    for path in files or [None]:
        texts = read_lines(path, encoding) if lines else [read_text(path, encoding).rstrip("\n")]
        for result in translator.translate_all(texts, to, source):
            if not as_json:
                print(result.text)
            for each in () if not as_json else [result] if lines else result.sentences:
                options.print_record(each.record())
