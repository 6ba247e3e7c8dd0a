"""Work on any executor, with results in order and only a few tasks in flight."""

from __future__ import annotations

import contextlib
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from typing import TypeVar

from nlcs.errors import IikaeError

Task = TypeVar("Task")
Result = TypeVar("Result")

_IN_FLIGHT = max(32, 2 * (os.cpu_count() or 1))


class WorkerError(IikaeError):
    """The workers are gone, and their tasks with them."""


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
        from iikae.engine.cluster import connected

        try:
            with connected(cluster) as executor:
                yield executor
        except (BrokenExecutor, CancelledError) as error:
            cause = str(error) if isinstance(error, BrokenExecutor) else "the scheduler has gone"
            raise WorkerError(f"the cluster at {cluster} failed: {cause}") from None
    elif jobs > 1:
        from concurrent.futures import ProcessPoolExecutor

        try:
            with ProcessPoolExecutor(jobs, initializer=_start_worker) as pool:
                pool.submit(int).result()  # fork now, before any thread exists
                yield pool
        except BrokenExecutor:
            raise WorkerError(
                "a worker process was killed, perhaps for want of memory; try fewer --jobs"
            ) from None
    else:
        yield None


def _start_worker() -> None:
    # Ctrl-C is for the parent to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed cannot tell its workers, which would wait for tasks for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
