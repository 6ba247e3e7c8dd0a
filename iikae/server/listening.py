"""Serve an application on a socket, until a signal comes."""

from __future__ import annotations

import socket
from types import FrameType

import uvicorn
from fastapi import FastAPI

# Work ends at its next sentence, so this only cuts off a client that sends or reads slowly.
_GRACE_SECONDS = 2


def serve_on(listener: socket.socket, app: FastAPI) -> None:
    """Serve until SIGTERM or Ctrl-C. The requests under way then get status 503."""

    class Server(uvicorn.Server):
        def handle_exit(self, sig: int, frame: FrameType | None) -> None:
            app.state.runner.stopping = True
            super().handle_exit(sig, frame)

    config = uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=_GRACE_SECONDS)
    Server(config).run([listener])
