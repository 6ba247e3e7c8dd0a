"""The command line. Commands import the engine late, so that `--help` is quick."""

import gc
import os
import sys
from typing import Annotated

import typer

from iikae import __version__
from iikae.cli import check, concepts, digest, learn, ontology, serve, translate, verify

app = typer.Typer(
    help="Translate, summarize and extract facts from English and Japanese, offline.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"iikae {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """The options that come before a command."""


app.command()(translate.translate)
app.command()(concepts.analyze)
app.command()(concepts.generate)
app.command()(concepts.paraphrase)
app.command(cls=digest.Command)(digest.summarize)
app.command(cls=digest.Command)(digest.extract)
app.command()(check.check)
app.command()(verify.verify)
app.command()(serve.serve)
app.command()(learn.learn)
app.add_typer(ontology.app, name="ontology")


def main() -> None:
    """Run the command. Exit 1 means a finding or nothing within budget, and 2 bad input."""
    # The guide's matrices are too small to gain from threads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # The knowledge is many small objects that never die, which the collector would keep visiting.
    gc.set_threshold(600_000, 30, 100)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        try:
            app()
        finally:
            sys.stdout.flush()
    except OSError as error:
        # What could not be written would fail once more, with a traceback, on the way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            place = f"{error.filename}: " if error.filename else ""
            print(f"iikae: {place}{error.strerror or error}", file=sys.stderr)
        sys.exit(1 if isinstance(error, BrokenPipeError) else 2)
    except Exception as error:
        from nlcs.errors import IikaeError, ParaphraseError

        if not isinstance(error, IikaeError):
            raise
        print(f"iikae: {error}", file=sys.stderr)
        sys.exit(1 if isinstance(error, ParaphraseError) else 2)
    finally:
        gc.freeze()  # nor need it visit them on the way out
