"""Which files to translate, and where each translation goes."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from iikae.formats.files import read_text
from iikae.formats.guard import Guard
from iikae.formats.links import Links
from iikae.formats.registry import FORMATS, format_named, format_of
from nlcs.errors import InputError

# Hidden files, and those of tools, which only share a suffix with documents and catalogs.
_NO_PROSE = re.compile(
    r"(?:\.|~\$).*|node_modules|__pycache__|(?:requirements|constraints|CMakeLists|robots).*\.txt"
    r"|(?:package|composer|[jt]sconfig|manifest|renovate|vercel|_category_)(?:[.-].*)?\.json"
    r"|(?:mkdocs|_config|antora|(?:docker-)?compose|pubspec|environment|l10n)(?:[.-].*)?\.ya?ml"
    r"|(?:gradle|local|application|log4j2?)(?:[.-].*)?\.properties"
    r"|.*[.-](?:lock|config)\.(?:json|ya?ml)"
)


class Job(NamedTuple):
    """A file to read and one to write. None is standard input or output."""

    source: Path | None
    target: Path | None


def plan(
    paths: Sequence[Path],
    output: Path | None,
    format: str | None = None,
    guard: Guard | None = None,
) -> list[Job]:
    """A job for each file, that the `guard` allows. For several files, `output` is a folder."""
    guard = guard or Guard(paths)
    if output is None or not paths:
        sources: list[Path | None] = [each for each, _ in _files(paths, output, format)]
        jobs = [Job(source, output) for source in sources or [None]]
    elif len(paths) == 1 and not paths[0].is_dir() and not output.is_dir():
        jobs = [Job(paths[0], output)]
    elif output.is_file():
        raise InputError(f"{output}: -o must name a folder for several files")
    else:
        jobs = [Job(source, output / name) for source, name in _files(paths, output, format)]
        guard.allow_folder(output)
    guard.protect(source for source, _ in jobs)
    written: dict[Path, Path | None] = {}
    for source, target in dict.fromkeys(jobs):
        if target and written.setdefault(target, source) != source:
            raise InputError(f"{written[target]} and {source} would both be written to {target}")
        allow_translation(guard, source, target, format)
    return jobs


def allow_translation(
    guard: Guard, source: Path | None, target: Path | None, format: str | None
) -> None:
    """Ask the guard about a file's translation. A bilingual file may be filled in where it is."""
    in_place = source and target and os.path.realpath(source) == os.path.realpath(target)
    if (
        target
        and in_place
        and FORMATS[format_named(format or format_of(source) or "text")].bilingual
    ):
        guard.allow_in_place(target)
    else:
        guard.allow(target)


def others(paths: Sequence[Path], output: Path | None, jobs: Sequence[Job]) -> Iterator[Job]:
    """All that the folders hold beside the jobs, with the place of a copy if it may have one."""
    taken = {job.source for job in jobs}
    for folder in filter(Path.is_dir, paths):
        for path in _walk(folder, output):
            if path not in taken:
                can_copy = output and path.is_file() and not path.name.startswith(".")
                yield Job(path, output / path.relative_to(folder) if output and can_copy else None)


def links_among(jobs: Sequence[Job], format: str | None, encoding: str | None) -> Links | None:
    """Where the pages of a run link to, so that each can keep the headings that others need."""
    if len(jobs) < 2:
        return None
    links = Links()
    for source, _ in jobs:
        kind = FORMATS[format_named(format or format_of(source) or "text")]
        if source and kind.linked and source.is_file():
            with contextlib.suppress(InputError):  # which is reported in the file's own turn
                links.add(read_text(source, encoding), source.name)
    return links


def _files(
    paths: Sequence[Path], output: Path | None, format: str | None
) -> Iterator[tuple[Path, Path]]:
    """Each file, with its name below the output folder."""
    wanted = [format_named(format)] if format else list(FORMATS)
    for path in paths:
        if not path.is_dir():
            yield path, Path(path.name)
            continue
        found = [
            each
            for each in _walk(path, output)
            if not (each.is_dir() or _NO_PROSE.fullmatch(each.name)) and format_of(each) in wanted
        ]
        if not found:
            kind = wanted[0] if format else "translatable"
            raise InputError(f"{path}: the folder has no {kind} file")
        yield from ((each, each.relative_to(path)) for each in found)


def _walk(folder: Path, output: Path | None) -> Iterator[Path]:
    """The files below a folder, and the folders that are not entered. Earlier output is neither."""
    skipped = output and os.path.realpath(output)
    for parent, folders, names in os.walk(folder):
        below = [Path(parent, name) for name in sorted(folders)]
        below = [each for each in below if os.path.realpath(each) != skipped]
        shut = [each for each in below if each.is_symlink() or _NO_PROSE.fullmatch(each.name)]
        folders[:] = [each.name for each in below if each not in shut]
        files = (Path(parent, name) for name in sorted(names))
        yield from (each for each in files if each.is_file() or each.is_symlink())
        yield from shut
