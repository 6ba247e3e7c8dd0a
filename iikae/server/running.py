"""Run the work of requests on threads, and drop it when its client or the server goes."""

from __future__ import annotations

import asyncio
import threading
from collections.abc import Callable
from typing import TypeVar

import anyio
from fastapi import HTTPException, Request

from iikae.engine.cancellation import AbandonedError, abandoned_when

Result = TypeVar("Result")

# Threads keep the event loop free for /health. More would only contend.
_WORKERS = 8


class Runner:
    """The threads of one application. Once `stopping` is set, all work ends."""

    def __init__(self) -> None:
        self.stopping = False
        self._limiter = anyio.CapacityLimiter(_WORKERS)

    async def run(self, request: Request, work: Callable[[], Result]) -> Result:
        """The result of some work for a request whose body has been read."""
        gone = threading.Event()

        async def watch() -> None:
            while (await request.receive())["type"] != "http.disconnect":
                continue
            gone.set()

        def while_wanted() -> Result:
            with abandoned_when(lambda: self.stopping or gone.is_set()):
                return work()

        watcher = asyncio.create_task(watch())
        try:
            return await anyio.to_thread.run_sync(while_wanted, limiter=self._limiter)
        except AbandonedError:
            raise HTTPException(503, "The server is stopping") from None
        finally:
            watcher.cancel()
            gone.set()
