"""Work ends when nobody waits for it."""

import asyncio
import threading
import time

import pytest
from fastapi import HTTPException, Request

from iikae.server.running import Runner


@pytest.mark.parametrize("cause", ["client", "server"])
def test_work_stops_when_its_client_or_the_server_goes(translator, cause):
    runner, done, ended = Runner(), [], threading.Event()

    async def receive():
        while not done:
            await asyncio.sleep(0.01)
        if cause == "server":
            runner.stop()
            await asyncio.sleep(3600)
        return {"type": "http.disconnect"}

    def work():
        try:
            while len(done) < 3000:
                done.append(translator.translate("Open the file.", "ja"))
                time.sleep(0.01)
        finally:
            ended.set()

    with pytest.raises(HTTPException, match="503"):
        asyncio.run(runner.run(Request({"type": "http"}, receive), work))
    assert ended.wait(600) and 0 < len(done) < 3000
