"""Read what users bring, and write without ever leaving half a file."""

from __future__ import annotations

import codecs
import contextlib
import io
import os
import re
import shutil
import signal
import sys
import threading
from collections.abc import Iterator
from pathlib import Path
from types import FrameType
from typing import BinaryIO, TextIO

from iikae.formats.encodings import codec_name, detect_encoding
from nlcs.errors import InputError

MAX_FILE_SIZE = 64 * 2**20
MAX_LINE_LENGTH = 2**22
_CHUNK = 2**18
# How XML, HTML and PO files name their own encoding.
_DECLARATION = re.compile(
    rb"""(?:<\?xml[^>]{0,80}encoding|<meta[^>]{0,200}charset|"Content-Type:[^"]{0,40}charset)"""
    rb"""\s*=\s*["']?([\w-]+)""",
    re.IGNORECASE,
)
_ENDINGS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
_drafts: set[Path] = set()


def display_name(path: Path | None) -> str:
    """What messages call a file. A name from an old archive may not be in UTF-8."""
    if path is None:
        return "standard input"
    return str(path) if str(path).isprintable() else str(Path(*map(_readable, path.parts)))


def _readable(name: str) -> str:
    data = os.fsencode(name)
    try:
        return data.decode(detect_encoding(data, ""))
    except (InputError, UnicodeError):
        return data.decode("utf-8", "backslashreplace")


def read_bytes(path: Path | None) -> bytes:
    """The bytes of a file, or of standard input for None, up to `MAX_FILE_SIZE`."""
    with _opened(path) as stream:
        data = stream.read(MAX_FILE_SIZE + 1)
    if len(data) > MAX_FILE_SIZE:
        raise InputError(f"{display_name(path)}: the limit for a file is {MAX_FILE_SIZE >> 20} MB")
    return data


def read_text(path: Path | None, encoding: str | None = None) -> str:
    """The text of a file, or of standard input for None, with every line end as a line feed."""
    return decode(read_bytes(path), display_name(path), encoding)


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Bytes as text. The encoding is detected unless given."""
    return _Decoder(name, encoding).decode(data, final=True)


def read_lines(path: Path | None, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file of any size, or of standard input for None, without their ends."""
    decoder, rest = _Decoder(display_name(path), encoding), ""
    with _opened(path) as stream:
        while chunk := stream.read(_CHUNK):
            *lines, rest = (rest + decoder.decode(chunk + stream.readline(_CHUNK))).split("\n")
            yield from lines
            if len(rest) > MAX_LINE_LENGTH:
                raise InputError(
                    f"{decoder.name}:{decoder.line}: the limit for a line is "
                    f"{MAX_LINE_LENGTH} characters"
                )
    if rest := rest + decoder.decode(b"", final=True):
        yield rest.removesuffix("\n")


@contextlib.contextmanager
def writing(path: Path | None) -> Iterator[TextIO]:
    """A UTF-8 stream that replaces a file once the block ends well. None is standard output."""
    if path is None:
        yield sys.stdout
        return
    try:
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            with path.open("w", encoding="utf-8") as stream:
                yield stream
        else:
            with _replacing(Path(os.path.realpath(path))) as stream:
                yield stream
    except OSError as error:
        raise InputError(f"{display_name(path)}: cannot write: {error.strerror}") from None


def write_text(path: Path | None, text: str) -> None:
    """Write a whole file atomically, or standard output for None."""
    with writing(path) as stream:
        stream.write(text)


def write_bytes(path: Path | None, data: bytes) -> None:
    """Write a whole binary file atomically, or standard output for None."""
    with writing(path) as stream:
        stream.flush()
        stream.buffer.write(data)


@contextlib.contextmanager
def _replacing(path: Path) -> Iterator[TextIO]:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".iikae-{os.urandom(6).hex()}.tmp")
    with _temporary(draft):
        with draft.open("x", encoding="utf-8", errors="backslashreplace", newline="\n") as stream:
            if path.exists():
                shutil.copymode(path, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(path)


@contextlib.contextmanager
def _temporary(draft: Path) -> Iterator[None]:
    """Remove a file after the block, even if a signal ends the process within it."""
    is_main = threading.current_thread() is threading.main_thread()
    fatal = [each for each in _ENDINGS if is_main and signal.getsignal(each) == signal.SIG_DFL]
    for each in fatal:
        signal.signal(each, _end)
    _drafts.add(draft)
    try:
        yield
    finally:
        draft.unlink(missing_ok=True)
        _drafts.discard(draft)
        for each in fatal:
            signal.signal(each, signal.SIG_DFL)


def _end(number: int, frame: FrameType | None) -> None:
    for draft in list(_drafts):
        draft.unlink(missing_ok=True)
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_drafts.clear)  # a worker that ends must leave them


@contextlib.contextmanager
def _opened(path: Path | None) -> Iterator[BinaryIO]:
    try:
        with path.open("rb") if path else contextlib.nullcontext(sys.stdin.buffer) as stream:
            yield stream
    except OSError as error:
        raise InputError(f"{display_name(path)}: {error.strerror}") from None


class _Decoder:
    """Decodes a file chunk by chunk. The first chunk that is not plain ASCII sets the encoding."""

    def __init__(self, name: str, encoding: str | None) -> None:
        self.name, self.line = name, 1
        self._encoding = encoding and codec_name(encoding)
        if encoding and not self._encoding:
            raise InputError(f"unknown encoding {encoding!r}; try utf-8, cp932, euc-jp or cp1252")
        self._codec: codecs.IncrementalDecoder | None = None
        self._newlines = io.IncrementalNewlineDecoder(None, translate=True)

    def decode(self, data: bytes, final: bool = False) -> str:
        text = self._text(data, final)
        if "\0" in text:
            raise InputError(f"{self.name}: this is a binary file, not text")
        text = self._newlines.decode(text.lstrip("\ufeff") if self.line == 1 else text, final)
        self.line += text.count("\n")
        return text

    def _text(self, data: bytes, final: bool) -> str:
        if self._codec is None:
            # A byte-order mark outranks --encoding, which may be meant for another of the files.
            if not self._encoding or data.startswith(codecs.BOM_UTF8):
                declared = _DECLARATION.search(data, 0, 4096)
                found = detect_encoding(data, self.name, declared and declared[1].decode())
                if found == "utf-8" and data.isascii():
                    return data.decode()
                self._encoding = found
            self._codec = codecs.getincrementaldecoder(self._encoding)()
        try:
            return self._codec.decode(data, final)
        except UnicodeError as error:
            line = self.line + data.count(b"\n", 0, getattr(error, "start", 0))
            raise InputError(
                f"{self.name}:{line}: this is not valid {self._encoding}; "
                "mend the file, or name its encoding with --encoding"
            ) from None
