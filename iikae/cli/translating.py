"""The work of `iikae translate`: files through the engine, with progress and a closing count."""

from __future__ import annotations

import contextlib
import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import attrs

from iikae.cli.other_files import pass_on
from iikae.engine.parallel import in_order
from iikae.formats import read_document
from iikae.formats.files import display_name, read_lines, write_bytes, write_text, writing
from iikae.formats.folders import Job, links_among, others, plan
from iikae.formats.guard import Guard
from iikae.formats.links import Links
from iikae.formats.report import report, summary
from iikae.formats.translation import (
    TranslatedFile,
    checked_line,
    number_arguments,
    translate_document,
)
from iikae.results import Translation
from nlcs.errors import InputError

# Texts in and translations out, in order. The flag says that the texts are one document.
Engine = Callable[[Iterable[str], bool], Iterable[Translation]]
_Outcome = TranslatedFile | InputError
_FILES_AT_ONCE = 16


@attrs.define
class Run:
    """One run of the command."""

    engine: Engine
    guard: Guard
    to: str
    format: str | None
    encoding: str | None
    as_json: bool
    lines: bool
    report: Path | None
    progress: bool = True
    parallel: bool = False
    copy_others: bool = False
    _links: Links | None = attrs.field(init=False, default=None)
    _reported: list[TranslatedFile] = attrs.field(init=False, factory=list)
    _sentences: int = attrs.field(init=False, default=0)
    _trusted: int = attrs.field(init=False, default=0)

    def translate(self, paths: Sequence[Path], output: Path | None) -> bool:
        """Translate files and folders, and say whether all went well. One fault stops no other."""
        one_stream = self.as_json or self.lines
        if output is None and not one_stream and any(path.is_dir() for path in paths):
            raise InputError("name a folder for the translations with -o")
        jobs, failed = plan(paths, None if one_stream else output, self.format, self.guard), 0
        self.guard.allow(output if one_stream else None, self.report)
        if self.copy_others and one_stream:
            raise InputError("--copy-others goes with neither --json nor --lines")
        rest = list(others(paths, output, jobs))
        self._links = None if one_stream else links_among(jobs, self.format, self.encoding)
        with writing(output if one_stream else None) as stream:
            for job, result in zip(jobs, self._documents(jobs), strict=True):
                try:
                    stream.writelines(
                        self._lines(job) if result is None else self._file(job, result)
                    )
                except InputError as error:
                    if len(jobs) == 1:
                        raise
                    print(f"iikae: {error}", file=sys.stderr)
                    failed += 1
            stream.flush()
        all_copied = pass_on(rest, self.copy_others, self.guard)
        if self.report:
            write_text(self.report, report(self._reported, self.to))
        faults = f"; {failed} of {len(jobs)} files failed" if failed else ""
        print(summary(self._sentences, self._trusted) + faults, file=sys.stderr)
        return all_copied and not failed

    def _documents(self, jobs: Sequence[Job]) -> Iterator[_Outcome | None]:
        """Each file's translation, in order. Lines are left to stream."""
        if self.lines:
            yield from [None] * len(jobs)
        elif self.parallel and len(jobs) > 1:
            # A small file is one task, so several must be under way to keep the workers busy.
            with (
                ThreadPoolExecutor(_FILES_AT_ONCE) as threads,
                _progress("files", len(jobs)) as advance,
            ):
                for outcome in in_order(threads, self._document, jobs):
                    advance()
                    yield outcome
        else:
            for number, job in enumerate(jobs, 1):
                yield self._document(job, f"{display_name(job.source)} ({number}/{len(jobs)})")

    def _document(self, job: Job, label: str = "") -> _Outcome:
        try:
            document = read_document(job.source, self.format, self.encoding, self._links)
            if document.pack and not (job.target or self.as_json) and sys.stdout.isatty():
                raise InputError(f"{document.name}: name a file for the translation with -o")
            with _progress(label if self.progress else "", len(document.segments)) as advance:

                def batch(texts: Sequence[str]) -> Iterator[Translation]:
                    for result in self.engine(texts, True):
                        advance()
                        yield result

                return translate_document(document, self.to, batch)
        except InputError as error:
            return error

    def _file(self, job: Job, result: _Outcome) -> Iterator[str]:
        if isinstance(result, InputError):
            raise result
        if job.target:
            write_bytes(job.target, result.content)
        elif self.as_json:
            yield from map(_record, result.sentences)
        elif result.data is not None:
            write_bytes(None, result.data)
        elif result.text:
            yield result.text.removesuffix("\n") + "\n"
        self._count(result.sentences)
        self._reported += [result] if self.report else []

    def _lines(self, job: Job) -> Iterator[str]:
        name = display_name(job.source)
        sentences: list[Translation] = []
        numbers: list[int] = []
        lines = (
            checked_line(line, name, number)
            for number, line in enumerate(read_lines(job.source, self.encoding), 1)
        )
        for number, result in enumerate(map(number_arguments, self.engine(lines, False)), 1):
            yield _record(result) if self.as_json else f"{result.text}\n"
            self._count(result.sentences)
            if self.report:
                sentences += result.sentences
                numbers += [number] * len(result.sentences)
        self._reported.append(TranslatedFile(name, "", tuple(sentences), tuple(numbers)))

    def _count(self, sentences: Sequence[Translation]) -> None:
        self._sentences += len(sentences)
        self._trusted += sum(sentence.trusted for sentence in sentences)


def _record(result: Translation) -> str:
    return json.dumps(result.record(), ensure_ascii=False) + "\n"


@contextlib.contextmanager
def _progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    """On a terminal, a bar with this label, and a way to move it on."""
    if not label or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(escape(label), total=total)
        yield lambda: bar.advance(task)
