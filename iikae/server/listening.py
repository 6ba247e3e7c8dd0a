"""Serve an application on a socket, until a signal comes."""

from __future__ import annotations

import socket

import uvicorn
from fastapi import FastAPI

# Work is dropped at once, so this only cuts off a client that sends or reads slowly.
_GRACE_SECONDS = 2


def serve_on(listener: socket.socket, app: FastAPI) -> None:
    """Serve until SIGTERM or Ctrl-C. The requests under way then get status 503."""

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            app.state.runner.stop()
            await super().shutdown(sockets)

    config = uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=_GRACE_SECONDS)
    Server(config).run([listener])
