"""The files of a folder that are not translated: each is copied, or named as skipped."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from iikae.formats.files import display_name, writing
from iikae.formats.folders import Job
from iikae.formats.guard import Guard
from nlcs.errors import InputError


def pass_on(others: Sequence[Job], copies: bool, guard: Guard) -> bool:
    """Copy or name the `others`, and say whether every copy was made."""
    guard.protect(source for source, _ in others)
    copied = failed = 0
    for source, target in others:
        if not (copies and source and target):
            print(f"skipped {display_name(source)}", file=sys.stderr)
        elif os.path.realpath(source) != os.path.realpath(target):
            try:
                guard.allow(target)
                _copy(source, target)
                copied += 1
            except InputError as error:
                print(f"iikae: {error}", file=sys.stderr)
                failed += 1
    if copied:
        print(f"copied {copied} other {'file' if copied == 1 else 'files'}", file=sys.stderr)
    return not failed


def _copy(source: Path, target: Path) -> None:
    try:
        with source.open("rb") as original, writing(target) as stream:
            shutil.copyfileobj(original, stream.buffer)
        shutil.copymode(source, target)
    except OSError as error:
        raise InputError(f"{display_name(source)}: {error.strerror}") from None
