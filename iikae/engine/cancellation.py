"""Stop, between two sentences, work that nobody waits for any more."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from contextvars import ContextVar

_is_unwanted: ContextVar[Callable[[], bool] | None] = ContextVar("is_unwanted", default=None)


class AbandonedError(Exception):
    """The work was stopped, as its result is no longer wanted."""


@contextlib.contextmanager
def abandoned_when(is_unwanted: Callable[[], bool]) -> Iterator[None]:
    """Within the block, and on this thread only, `checkpoint` asks this function."""
    token = _is_unwanted.set(is_unwanted)
    try:
        checkpoint()
        yield
    finally:
        _is_unwanted.reset(token)


def checkpoint() -> None:
    """Raise `AbandonedError` if the work under way is not wanted."""
    is_unwanted = _is_unwanted.get()
    if is_unwanted is not None and is_unwanted():
        raise AbandonedError
