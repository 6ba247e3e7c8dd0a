"""Run the work of requests on threads, and drop it when its client or the server goes."""

from __future__ import annotations

import asyncio
import threading
from collections.abc import Callable
from typing import TypeVar

import anyio
from fastapi import HTTPException, Request

from iikae.engine.cancellation import abandoned_when

Result = TypeVar("Result")

# Threads keep the event loop free for /health. More would only contend.
_WORKERS = 8


class Runner:
    """The threads of one application."""

    def __init__(self) -> None:
        self._limiter = anyio.CapacityLimiter(_WORKERS)
        self._scopes: set[anyio.CancelScope] = set()

    def stop(self) -> None:
        """Answer every request under way at once, with status 503."""
        for scope in self._scopes:
            scope.cancel()

    async def run(self, request: Request, work: Callable[[], Result]) -> Result:
        """The result of some work for a request whose body has been read."""
        unwanted, scope = threading.Event(), anyio.CancelScope()

        async def watch() -> None:
            while (await request.receive())["type"] != "http.disconnect":
                continue
            scope.cancel()

        def while_wanted() -> Result:
            with abandoned_when(unwanted.is_set):
                return work()

        watcher = asyncio.create_task(watch())
        self._scopes.add(scope)
        try:
            with scope:
                return await anyio.to_thread.run_sync(
                    while_wanted, abandon_on_cancel=True, limiter=self._limiter
                )
            raise HTTPException(503, "The server is stopping")
        finally:
            unwanted.set()
            watcher.cancel()
            self._scopes.discard(scope)
