"""The one check, for every command, that no output replaces an input or another output."""

from __future__ import annotations

import contextlib
import os
import stat
import sys
from collections.abc import Iterable
from pathlib import Path

from iikae.formats.files import display_name
from nlcs.errors import InputError

# A file's device and number, whatever link or letter case names it. One yet to be made has a path.
_Identity = tuple[int, int] | str


class Guard:
    """Knows the inputs of a run, and is asked about each output before any work starts.

    Every file below a folder of the `inputs` is one too. None is standard input, which the shell
    may have opened on a file.
    """

    def __init__(self, inputs: Iterable[Path | None]) -> None:
        self._inputs: set[_Identity | None] = set()
        self._folders: set[_Identity | None] = set()
        self._outputs: set[_Identity | None] = set()
        self._output_folder: _Identity | None = None
        self.protect(inputs)

    def protect(self, inputs: Iterable[Path | None]) -> None:
        """Add some inputs."""
        for each in inputs:
            (self._folders if each and each.is_dir() else self._inputs).add(_identity(each))

    def allow_folder(self, folder: Path) -> None:
        """Take the files of a folder for earlier output, though it may lie in an input folder."""
        self._output_folder = _identity(folder)
        self._outputs.add(self._output_folder)

    def allow(self, *outputs: Path | None) -> None:
        """Raise `InputError` unless each file may be written. None is standard output."""
        for output in filter(None, outputs):
            if output.exists() and not output.is_file():  # a pipe or a device loses nothing
                continue
            if _identity(output) in self._inputs or self._is_in_an_input_folder(output):
                raise InputError(
                    f"{display_name(output)}: the output would replace the input; name another file"
                )
            self.allow_in_place(output)

    def allow_in_place(self, output: Path) -> None:
        """Allow an input that holds its own translations, and is only added to."""
        if (identity := _identity(output)) in self._outputs:
            raise InputError(f"{display_name(output)}: two outputs would be written to this file")
        self._outputs.add(identity)

    def _is_in_an_input_folder(self, output: Path) -> bool:
        if not (self._folders and output.exists()):
            return False
        for path in (Path(os.path.realpath(output)), Path(os.path.abspath(output))):  # noqa: PTH100
            for folder in map(_identity, path.parents):
                if folder in self._folders:
                    return True
                if folder == self._output_folder:
                    break
        return False


def _identity(path: Path | None) -> _Identity | None:
    with contextlib.suppress(OSError, ValueError, AttributeError):
        status = path.stat() if path else os.fstat(sys.stdin.fileno())
        if status.st_ino and (path or stat.S_ISREG(status.st_mode)):
            return status.st_dev, status.st_ino
    return os.path.normcase(os.path.realpath(path)) if path else None
