"""`iikae verify`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Annotated

import typer

from iikae.cli import options


def verify(
    files: Annotated[
        list[Path] | None,
        typer.Argument(help="PO, XLIFF, TMX or TSV files; standard input if omitted."),
    ] = None,
    source: options.Source = None,
    to: Annotated[
        str | None, typer.Option("--to", help="The target language; the file's own if omitted.")
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Report smaller differences too, as for a model.")
    ] = False,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    encoding: options.Encoding = None,
    as_json: options.Json = False,
) -> None:
    """Find what translations drop, add or change. Exit 1 if there is anything."""
    from iikae.project.bitexts import read_bitext
    from iikae.review.verification import Verifier
    from iikae.translator import pipeline_of
    from nlcs.errors import InputError

    translator = options.make_translator(domain=domain, rules=rules, glossary=glossary)
    verifier, status = Verifier(pipeline_of(translator)), 0
    paths: list[Path | None] = [*files] if files else [None]
    for path in paths:
        try:
            bitext = read_bitext(path, encoding, (source, to))
            if not bitext.units:
                print(f"iikae: {bitext.name}: there is no translation in it", file=sys.stderr)
            for fault in verifier.faults(bitext, strict):
                status = max(status, 1)
                if as_json:
                    options.print_record(fault.record())
                else:
                    print(fault)
        except InputError as error:
            print(f"iikae: {error}", file=sys.stderr)
            status = 2
    raise typer.Exit(status)
