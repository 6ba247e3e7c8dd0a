"""Work on any executor, with results in order and only a few tasks in flight."""

from __future__ import annotations

import contextlib
import functools
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from typing import TypeVar

from nlcs.errors import InputError

Task = TypeVar("Task")
Result = TypeVar("Result")

_IN_FLIGHT = max(32, 2 * (os.cpu_count() or 1))
_CONNECT_SECONDS = 10


def in_order(
    executor: Executor | None, work: Callable[[Task], Result], tasks: Iterable[Task]
) -> Iterator[Result]:
    """As `executor.map`, except that it reads the tasks no further ahead than it must."""
    if executor is None:
        yield from map(work, tasks)
        return
    pending: deque[Future[Result]] = deque()
    try:
        for task in tasks:
            pending.append(executor.submit(work, task))
            while pending and (len(pending) >= _IN_FLIGHT or pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


@contextlib.contextmanager
def workers(jobs: int, cluster: str | None) -> Iterator[Executor | None]:
    """An executor on a dask.distributed scheduler or on local processes; None for one job."""
    if cluster is not None:
        with _cluster(cluster) as executor:
            yield executor
    elif jobs > 1:
        from concurrent.futures import ProcessPoolExecutor

        # Ctrl-C is for the parent to handle.
        deaf = functools.partial(signal.signal, signal.SIGINT, signal.SIG_IGN)
        with ProcessPoolExecutor(jobs, initializer=deaf) as pool:
            pool.submit(int).result()  # fork now, before any thread exists
            yield pool
    else:
        yield None


@contextlib.contextmanager
def _cluster(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--cluster needs the extra: pip install '.[cluster]'") from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no scheduler at {address}: {error}") from None
    with client:
        yield client.get_executor(pure=False)
