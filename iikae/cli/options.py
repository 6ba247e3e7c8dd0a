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
Answers = Annotated[Path | None, typer.Option(help="A file of answers that --ask has saved.")]
Budget = Annotated[int | None, typer.Option(min=0, help="The most semi-equivalent rules to allow.")]
Style = Annotated[str, typer.Option(help="polite or plain, for Japanese output.")]
Engine = Annotated[
    str, typer.Option(help="rewriter, whose proposals the concepts check, or rules alone.")
]
Rewriter = Annotated[
    list[Path] | None,
    typer.Option(metavar="FOLDER", help="A CTranslate2 model of yours, for further proposals."),
]
MinConfidence = Annotated[
    float | None, typer.Option(min=0, max=1, help="The confidence at which trust begins.")
]
Encoding = Annotated[str | None, typer.Option(help="The input's encoding; detected if omitted.")]
Format = Annotated[
    str | None, typer.Option(help="Such as text, markdown or po; by extension if omitted.")
]
Json = Annotated[bool, typer.Option("--json", help="Write JSON Lines.")]
Lines = Annotated[bool, typer.Option("--lines", help="Take each line as an input by itself.")]


def make_translator(
    domain: str | None = None,
    rules: list[Path] | None = None,
    style: str = "polite",
    budget: int | None = None,
    glossary: list[Path] | None = None,
    answers: Path | None = None,
    new_words: Path | None = None,
    *,
    engine: str = "rewriter",
    rewriter: list[Path] | None = None,
    min_confidence: float | None = None,
) -> Translator:
    """The translator that the common options describe. Only --ask names `new_words`."""
    from iikae.translator import Translator
    from nlcs.errors import InputError

    if answers and not new_words and not answers.exists():
        raise InputError(f"{answers}: no such file; --ask makes one")
    return Translator(
        domain=domain,
        glossary=glossary,
        rules=rules or (),
        style=style,
        budget=budget,
        answers=answers,
        new_words=new_words,
        engine=engine,
        rewriter=rewriter or (),
        min_confidence=min_confidence,
    )


def print_record(record: object) -> None:
    """Write one line of JSON Lines."""
    print(json.dumps(record, ensure_ascii=False))
