import os
import subprocess
import sys

import httpx
import pytest


@pytest.fixture(scope="session")
def url():
    """The address of `iikae serve`, on a free port."""
    with subprocess.Popen(
        [sys.executable, "-m", "iikae", "serve", "--port", "0", "--char-limit", "5000"],
        stderr=subprocess.PIPE,
        encoding="utf-8",
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
    ) as server:
        try:
            line = server.stderr.readline()
            assert line.startswith("Serving on http://127.0.0.1:")
            yield line.split()[-1]
        finally:
            server.terminate()


@pytest.fixture
def client(url):
    with httpx.Client(base_url=url, timeout=120, trust_env=False) as client:
        yield client
