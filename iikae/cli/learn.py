"""`iikae learn`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from iikae.cli import options


def learn(
    memories: Annotated[
        list[Path] | None,
        typer.Argument(help="Memories, catalogs or documents; standard input if omitted."),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", help="The rule file; standard output if omitted."),
    ] = None,
    domain: options.Domain = None,
    rules: options.Rules = None,
    encoding: options.Encoding = None,
) -> None:
    """Learn terms and preferences from translations or text, as a file for --rules."""
    from iikae.formats.files import display_name, write_text
    from iikae.formats.guard import Guard
    from iikae.project.learning.learner import Learner
    from iikae.project.learning.memories import read_corpus
    from iikae.project.learning.rule_file import rule_file
    from iikae.translator import pipeline_of
    from nlcs.errors import InputError

    files: list[Path | None] = [*memories] if memories else [None]
    Guard((*files, *(rules or ()))).allow(output)
    learner = Learner(pipeline_of(options.make_translator(domain=domain, rules=rules)).knowledge)
    corpora = {display_name(file): read_corpus(file, encoding) for file in files}
    for name, corpus in corpora.items():
        chosen = domain or learner.guess_domain(corpus)
        used = learner.study(corpus, chosen)
        if not used:
            raise InputError(f"{name}: every segment is too long; split them into sentences")
        kind = f"{'-'.join(corpus.languages)}, {chosen}"
        print(f"{name}: used {used} of {len(corpus.segments)} segments ({kind})", file=sys.stderr)
    lesson = learner.lesson()
    write_text(output, rule_file(lesson))
    print(f"proposed terms: {len(lesson.terms)}", file=sys.stderr)
