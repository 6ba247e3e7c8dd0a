"""Which files to translate, and where each translation goes."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from iikae.formats.registry import FORMATS, format_named, format_of
from nlcs.errors import InputError

# These hold the source beside its translation, so they can be filled in where they are.
_BILINGUAL = ("po", "xliff")


class Job(NamedTuple):
    """A file to read and one to write. None is standard input or output."""

    source: Path | None
    target: Path | None


def plan(paths: Sequence[Path], output: Path | None, format: str | None = None) -> list[Job]:
    """A job for each file. With several files or a folder, `output` is a folder."""
    if output is None or not paths:
        sources: list[Path | None] = [each for each, _ in _files(paths, output, format)]
        return [Job(source, output) for source in sources or [None]]
    if len(paths) == 1 and not paths[0].is_dir() and not output.is_dir():
        jobs = [(paths[0], output)]
    elif output.is_file():
        raise InputError(f"{output}: -o must name a folder for several files")
    else:
        jobs = [(source, output / name) for source, name in _files(paths, output, format)]
    inputs = {os.path.realpath(source) for source, _ in jobs}
    written: dict[Path, Path] = {}
    for source, target in jobs:
        if written.setdefault(target, source) != source:
            raise InputError(f"{written[target]} and {source} would both be written to {target}")
        bilingual = format_named(format or format_of(source) or "text") in _BILINGUAL
        if os.path.realpath(target) in inputs and not bilingual:
            raise InputError(f"{target}: the output would replace the input; name another with -o")
    return [Job(*job) for job in jobs]


def _files(
    paths: Sequence[Path], output: Path | None, format: str | None
) -> Iterator[tuple[Path, Path]]:
    """Each file, with its name below the output folder."""
    wanted = [format_named(format)] if format else list(FORMATS)
    for path in paths:
        if not path.is_dir():
            yield path, Path(path.name)
            continue
        found = [each for each in _walk(path, output) if format_of(each) in wanted]
        if not found:
            raise InputError(f"{path}: the folder has no {' or '.join(wanted)} file")
        yield from ((each, each.relative_to(path)) for each in found)


def _walk(folder: Path, output: Path | None) -> Iterator[Path]:
    """The files below a folder, but for hidden ones and earlier output."""
    skipped = output and os.path.realpath(output)
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith(".") and os.path.realpath(Path(parent, name)) != skipped
        )
        files = (Path(parent, name) for name in sorted(names) if not name.startswith("."))
        yield from (each for each in files if each.is_file() or each.is_symlink())
