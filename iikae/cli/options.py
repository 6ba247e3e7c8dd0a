"""The options that commands have in common."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from iikae.translator import Translator

File = Annotated[Path | None, typer.Argument(help="A file; standard input if omitted.")]
To = Annotated[str, typer.Option("--to", help="The target language: en or ja.")]
Source = Annotated[
    str | None, typer.Option("--from", help="The source language; detected if omitted.")
]
Domain = Annotated[str | None, typer.Option(help="general or computing; guessed if omitted.")]
Glossary = Annotated[
    list[Path] | None, typer.Option(help="Terms, as CSV, TSV, XLSX or TBX. May be repeated.")
]
Rules = Annotated[list[Path] | None, typer.Option(help="A rule file. May be repeated.")]
Budget = Annotated[int | None, typer.Option(min=0, help="The most semi-equivalent rules to allow.")]
Style = Annotated[str, typer.Option(help="polite or plain, for Japanese output.")]
Encoding = Annotated[str | None, typer.Option(help="The input's encoding; detected if omitted.")]
Format = Annotated[
    str | None, typer.Option(help="text, markdown, html, po or xliff; by extension if omitted.")
]
Json = Annotated[bool, typer.Option("--json", help="Write JSON Lines.")]
Lines = Annotated[bool, typer.Option("--lines", help="Take each line as an input by itself.")]


def make_translator(
    domain: str | None = None,
    rules: list[Path] | None = None,
    style: str = "polite",
    budget: int | None = None,
    glossary: list[Path] | None = None,
) -> Translator:
    """The translator that the common options describe."""
    from iikae.translator import Translator

    return Translator(
        domain=domain, glossary=glossary, rules=rules or (), style=style, budget=budget
    )


def print_record(record: object) -> None:
    """Write one line of JSON Lines."""
    print(json.dumps(record, ensure_ascii=False))
