"""An executor on a dask.distributed scheduler, which never waits for workers that do not come."""

from __future__ import annotations

import contextlib
import logging
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, InvalidStateError
from typing import Any, TypeVar

from nlcs.errors import InputError

Result = TypeVar("Result")

PATIENCE_SECONDS = 10.0
_POLLS = 10


@contextlib.contextmanager
def connected(address: str) -> Iterator[Executor]:
    """An executor whose tasks fail with `BrokenExecutor` once the cluster cannot run them."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise InputError("--cluster needs the extra: pip install '.[cluster]'") from None
    # Its log would repeat, with tracebacks, what the caller reports in one line.
    for name in ("distributed", "distributed.client", "tornado.application"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=PATIENCE_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no scheduler at {address}: {error}") from None
    with client, _Watched(client) as executor:
        try:
            yield executor
        except KilledWorker:
            raise BrokenExecutor("one task has killed several workers") from None


class _Watched(Executor):
    """A scheduler with no workers keeps its tasks waiting, and says nothing."""

    def __init__(self, client: Any) -> None:
        self._client, self._executor = client, client.get_executor(pure=False)
        self._pending: set[Future[Any]] = set()
        self._fault, self._closed = "", threading.Event()
        threading.Thread(target=self._watch, daemon=True).start()

    def submit(self, fn: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        if self._fault or self._client.status != "running":
            raise BrokenExecutor(self._fault or "the scheduler has gone")
        future: Future[Result] = self._executor.submit(fn, *args, **kwargs)
        self._pending.add(future)
        future.add_done_callback(self._pending.discard)
        return future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._closed.set()

    def _watch(self) -> None:
        last_seen = time.monotonic()
        while not self._closed.wait(PATIENCE_SECONDS / _POLLS):
            if self._has_workers():
                last_seen = time.monotonic()
            elif time.monotonic() - last_seen > PATIENCE_SECONDS:
                self._fault = f"it has had no workers for {PATIENCE_SECONDS:g} seconds"
                for future in list(self._pending):
                    with contextlib.suppress(InvalidStateError):
                        future.set_exception(BrokenExecutor(self._fault))

    def _has_workers(self) -> bool:
        try:
            return bool(self._client.nthreads(callback_timeout=PATIENCE_SECONDS))
        except Exception:  # a lost connection shows as errors of many kinds
            return False
