"""`iikae translate`."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from iikae.cli import options

if TYPE_CHECKING:
    from iikae.results import Translation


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
    copy_others: Annotated[
        bool,
        typer.Option("--copy-others", help="Copy the files of a folder that are not translated."),
    ] = False,
    report: Annotated[
        Path | None, typer.Option(help="An HTML page to write, with source, target and doubts.")
    ] = None,
    domain: options.Domain = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    budget: options.Budget = None,
    style: options.Style = "polite",
    engine: options.Engine = "rewriter",
    rewriter: options.Rewriter = None,
    min_confidence: options.MinConfidence = None,
    encoding: options.Encoding = None,
    as_json: options.Json = False,
    lines: options.Lines = False,
    ask: Annotated[
        bool, typer.Option("--ask", help="Ask about what is unclear, in the source language.")
    ] = False,
    answers: Annotated[
        Path | None, typer.Option(help="The file of answers; with --ask, iikae-answers.json.")
    ] = None,
    new_words: Annotated[
        Path | None,
        typer.Option(
            help="The rule file for --ask to add to; the last --rules, or iikae-words.nlcs."
        ),
    ] = None,
    alternatives: Annotated[
        int | None,
        typer.Option(min=1, max=100, help="Give up to this many translations, the best first."),
    ] = None,
    explain: Annotated[
        bool, typer.Option("--explain", help="Show each stage and each rule that fired.")
    ] = False,
    jobs: Annotated[int, typer.Option(min=1, max=256, help="The number of processes.")] = 1,
    cluster: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="A dask.distributed scheduler to run on.")
    ] = None,
) -> None:
    """Translate documents, catalogs and subtitles, and folders of them."""
    from iikae.cli.translating import Run
    from iikae.engine.parallel import workers
    from iikae.formats.guard import Guard

    if ask:
        from iikae.cli import asking

        answers = answers or asking.ANSWERS_FILE
        new_words = new_words or (rules[-1] if rules else answers.with_name(asking.NEW_WORDS_FILE))
    knowledge = filter(None, (*(glossary or ()), *(rules or ()), answers, new_words))
    guard = Guard(files or [None])
    guard.protect(knowledge)
    translator = options.make_translator(
        domain,
        rules,
        style,
        budget,
        glossary,
        answers,
        new_words,
        engine=engine,
        rewriter=rewriter,
        min_confidence=min_confidence,
    )
    translator.language(to)
    if alternatives or explain:
        from iikae.cli.inspecting import Inspection

        if report or ask:
            raise typer.BadParameter(
                "--alternatives and --explain go with neither --report nor --ask"
            )
        guard.allow(output)
        inspection = Inspection(translator, to, source, alternatives, explain, as_json, lines)
        inspection.run(files or [None], output, format, encoding)
        return
    terminal = asking.Terminal(translator, answers, not files) if ask and answers else None
    with workers(jobs, cluster) as executor:

        def translate_all(texts: Iterable[str], connected: bool) -> Iterable["Translation"]:
            settled = terminal.ask(texts, to, source, connected) if terminal else texts
            return translator.translate_all(
                settled, to, source, connected=connected, executor=executor
            )

        run = Run(
            translate_all,
            guard,
            to=to,
            format=format,
            encoding=encoding,
            as_json=as_json,
            lines=lines,
            report=report,
            copy_others=copy_others,
            progress=not ask,
            parallel=executor is not None and not ask,
        )
        if not run.translate(files or [], output):
            raise typer.Exit(2)
