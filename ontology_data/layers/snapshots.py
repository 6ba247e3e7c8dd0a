"""Built-in knowledge that the build has already parsed, so that start-up need not.

A snapshot holds for the exact files that it was made from. After an edit it is passed over.
"""

from __future__ import annotations

import contextlib
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TypeVar, cast

Knowledge = TypeVar("Knowledge")

INSTALLED = Path(__file__).resolve().parents[2]
_FOLDER = INSTALLED / "ontology_data" / "parsed"
_CHECKSUM = 4
_made: dict[str, bytes] | None = None


def snapshot(name: str, sources: Iterable[Path], make: Callable[[], Knowledge]) -> Knowledge:
    """What `make` makes of some files of this package: its data, and the code that reads it."""
    stamp = 0
    for path in sources:
        stamp = zlib.crc32(path.read_bytes(), zlib.crc32(path.name.encode(), stamp))
    stored = short_cut(name, str(stamp), make)
    return make() if stored is None else stored


def short_cut(name: str, version: str, make: Callable[[], Knowledge]) -> Knowledge | None:
    """What the build made of this version of something, or None. Only the build calls `make`."""
    if _made is not None:
        knowledge = make()
        data = pickle.dumps(knowledge)
        _made[name] = data + _checksum(data, version)
        return knowledge
    with contextlib.suppress(OSError):
        stored = memoryview((_FOLDER / f"{name}.bin").read_bytes())
        if stored[-_CHECKSUM:] == _checksum(stored[:-_CHECKSUM], version):
            return cast(Knowledge, pickle.loads(stored))
    return None


def _checksum(data: bytes | memoryview, version: str) -> bytes:
    """It differs for damaged data, for other sources and for another Python."""
    start = zlib.crc32(f"{version} {sys.version_info[:2]}".encode())
    return zlib.crc32(data, start).to_bytes(_CHECKSUM)


@contextlib.contextmanager
def recording() -> Iterator[None]:
    """Store every snapshot that is asked for within, in place of all the old ones."""
    global _made
    made: dict[str, bytes] = {}
    _made = made
    try:
        yield
    finally:
        _made = None
    _FOLDER.mkdir(exist_ok=True)
    for stale in _FOLDER.glob("*.bin"):
        stale.unlink()
    for name, data in made.items():
        (_FOLDER / f"{name}.bin").write_bytes(data)
