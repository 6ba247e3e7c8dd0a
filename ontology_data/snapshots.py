"""Built-in knowledge that the build has already parsed, so that start-up need not.

A snapshot holds for the exact files that it was made from. After an edit it is passed over.
"""

from __future__ import annotations

import contextlib
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar, cast

Knowledge = TypeVar("Knowledge")

INSTALLED = Path(__file__).resolve().parent.parent
_FOLDER = INSTALLED / "ontology_data" / "parsed"
_made: dict[str, bytes] | None = None


def snapshot(name: str, sources: Iterable[Path], make: Callable[[], Knowledge]) -> Knowledge:
    """What `make` makes of some files of this package: its data, and the code that reads it."""
    stamp = b"".join(zlib.crc32(path.read_bytes()).to_bytes(4) for path in sources)
    stamp += sys.version[:4].encode()
    if _made is None:
        with contextlib.suppress(OSError, zlib.error):
            stored = zlib.decompress((_FOLDER / f"{name}.bin").read_bytes())
            if stored.startswith(stamp):
                return cast(Knowledge, pickle.loads(stored[len(stamp) :]))
    knowledge = make()
    if _made is not None:
        _made[name] = zlib.compress(stamp + pickle.dumps(knowledge), 1)
    return knowledge


def write_snapshots() -> None:
    """Parse the built-in knowledge, and store it in the package. The build hook calls this."""
    from ontology_data.knowledge import base_knowledge
    from ontology_data.language import languages

    global _made
    _made = {}
    base_knowledge()
    for spec in languages().values():
        spec.load()
    _FOLDER.mkdir(exist_ok=True)
    for name, data in _made.items():
        (_FOLDER / f"{name}.bin").write_bytes(data)
