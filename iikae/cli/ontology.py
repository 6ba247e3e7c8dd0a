"""`iikae ontology`."""

from __future__ import annotations

import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from iikae.cli import options

if TYPE_CHECKING:
    from ontology_data.layers.knowledge import Knowledge

app = typer.Typer(
    help="Look up, check, export and draw classes.", no_args_is_help=True, rich_markup_mode=None
)

Classes = Annotated[
    list[str] | None, typer.Argument(help="Classes or words; by default, those of --rules.")
]
Output = Annotated[Path | None, typer.Option("--output", "-o", help="A file to write.")]
_MOST_LISTED = 40


@app.command()
def show(
    name: Annotated[str, typer.Argument(help="A class or a word.")],
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    as_json: options.Json = False,
) -> None:
    """Describe a class: its place, its slots in each role, and its words."""
    from iikae.ontology_tools import lookup

    knowledge = _knowledge(rules, glossary)
    description = lookup.describe(knowledge, lookup.resolve(knowledge, name))
    if as_json:
        options.print_record(description)
        return
    print(description.pop("name"))
    for key, value in description.items():
        for label, items in value.items() if isinstance(value, dict) else [("", value)]:
            words = [items] if isinstance(items, str) else items
            if key == "children" and len(words) > _MOST_LISTED:
                words = [*words[:_MOST_LISTED], f"and {len(words) - _MOST_LISTED} more"]
            if items:
                line = (
                    f"  {key.replace('_', '-')} {label}".rstrip()
                    + ": "
                    + (", " if key == "words" else " ").join(words)
                )
                print(
                    textwrap.fill(
                        line,
                        100,
                        subsequent_indent="    ",
                        break_on_hyphens=False,
                        break_long_words=False,
                    )
                )


@app.command()
def search(
    text: Annotated[str, typer.Argument(help="A word in either language, or part of a name.")],
    glossary: options.Glossary = None,
    rules: options.Rules = None,
    as_json: options.Json = False,
) -> None:
    """List the senses of a word, and the classes whose names contain it."""
    from iikae.ontology_tools import lookup

    knowledge = _knowledge(rules, glossary)
    for name in lookup.search(knowledge, text):
        words = lookup.words(knowledge, name)
        if as_json:
            options.print_record({"name": name, "words": words})
        else:
            print(
                name,
                *(f"{code}: {', '.join(each[:3])}" for code, each in words.items() if each),
                sep="  ",
            )


@app.command()
def lint(
    files: Annotated[list[Path] | None, typer.Argument(help="Rule files, as with --rules.")] = None,
    rules: options.Rules = None,
    encoding: options.Encoding = None,
    as_json: options.Json = False,
) -> None:
    """Report cycles, unknown classes, clashing restrictions and what a language cannot say."""
    from iikae.formats.files import read_text
    from iikae.ontology_tools import lint as linter

    findings = linter.lint(
        (str(path), read_text(path, encoding)) for path in (*(rules or ()), *(files or ()))
    )
    for finding in findings:
        if as_json:
            options.print_record({**finding.origin._asdict(), "message": finding.message})
        else:
            print(finding)
    raise typer.Exit(int(bool(findings)))


@app.command()
def export(
    classes: Classes = None,
    form: Annotated[
        Literal["python", "owl", "turtle", "xml"] | None,
        typer.Option(
            "--format", help="OWL comes as Turtle or XML. By default, as -o ends, or python."
        ),
    ] = None,
    output: Output = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
) -> None:
    """Write classes, with all that they name, as typed Python or as OWL."""
    from iikae.ontology_tools.export import to_owl, to_python

    knowledge = _knowledge(rules, glossary, output)
    names = _chosen(knowledge, classes) or [name for name in knowledge.ontology if "." not in name]
    by_ending = {".ttl": "turtle", ".owl": "xml", ".rdf": "xml", ".xml": "xml"}.get(
        output.suffix if output else ""
    )
    syntax = (by_ending or "turtle") if form == "owl" else form or by_ending or "python"
    _write(
        to_python(knowledge.ontology, names)
        if syntax == "python"
        else to_owl(knowledge, names, syntax),
        output,
    )


@app.command()
def draw(
    classes: Classes = None,
    depth: Annotated[int, typer.Option(min=0, max=3, help="Levels of subclasses.")] = 1,
    output: Output = None,
    glossary: options.Glossary = None,
    rules: options.Rules = None,
) -> None:
    """Draw classes, with their ancestors and subclasses, as SVG."""
    from iikae.ontology_tools import drawing, lookup

    knowledge = _knowledge(rules, glossary, output)
    chosen = _chosen(knowledge, classes) or ["*entity"]
    names = [each for name in chosen for each in lookup.members(knowledge, name) or [name]]
    primary = [name for name in names if name in knowledge.ontology]
    _write(drawing.draw(knowledge.ontology, primary or ["*entity"], depth), output)


def _knowledge(
    rules: list[Path] | None, glossary: list[Path] | None, output: Path | None = None
) -> Knowledge:
    from iikae.formats.guard import Guard
    from iikae.translator import pipeline_of

    Guard((*(rules or ()), *(glossary or ()))).allow(output)
    return pipeline_of(options.make_translator(rules=rules, glossary=glossary)).knowledge


def _chosen(knowledge: Knowledge, classes: list[str] | None) -> list[str]:
    from iikae.ontology_tools.lookup import resolve

    if classes:
        return [resolve(knowledge, name) for name in classes]
    users = [layer for layer in knowledge.ontology.layers() if layer.base is not None]
    stored = [name for layer in users if layer.source for name in layer.source.names()]
    return [*(name for layer in users for name in (*layer.definitions, *layer.secondary)), *stored]


def _write(text: str, output: Path | None) -> None:
    from iikae.formats.files import write_text

    write_text(output, text)
