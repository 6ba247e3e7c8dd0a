"""Whole files, as LibreTranslate's `/translate_file` takes them and hands them back."""

from __future__ import annotations

import asyncio
import functools
import secrets
from pathlib import PurePosixPath
from typing import NamedTuple
from urllib.parse import quote

from fastapi import FastAPI, HTTPException, Request, Response

from iikae.formats.registry import read_content
from iikae.formats.translation import TranslatedFile, translate_document
from iikae.server import bodies, replies
from iikae.server.running import Runner
from iikae.translator import Translator

KEPT_SECONDS = 30 * 60
MAX_KEPT_SIZE = 256 * 2**20
MAX_KEPT_FILES = 1000
_BYTES = "application/octet-stream"


class _Download(NamedTuple):
    name: str
    content: bytes

    def response(self) -> Response:
        """Always an attachment, so that no browser runs a translated page as one of ours."""
        headers = {
            "Content-Disposition": f"attachment; filename*=UTF-8''{quote(self.name, safe='')}",
            "X-Content-Type-Options": "nosniff",
            "Cache-Control": "no-store",
        }
        return Response(self.content, headers=headers, media_type=_BYTES)


class _Downloads(dict[str, _Download]):
    """Translated files in memory, under names that cannot be guessed. The oldest go first."""

    def add(self, download: _Download) -> str:
        suffix = PurePosixPath(download.name).suffix
        key = secrets.token_urlsafe(24) + suffix * (suffix.isascii() and suffix[1:].isalnum())
        self[key] = download
        while len(self) > MAX_KEPT_FILES or (len(self) > 1 and self._size() > MAX_KEPT_SIZE):
            del self[next(iter(self))]
        asyncio.get_running_loop().call_later(KEPT_SECONDS, self.pop, key, None)
        return key

    def _size(self) -> int:
        return sum(len(each.content) for each in self.values())


def add_file_routes(app: FastAPI, translator: Translator, runner: Runner, char_limit: int) -> None:
    """Add `/translate_file`, and the route from which its results are fetched."""
    downloads = _Downloads()

    @app.post(
        "/translate_file",
        response_model=replies.TranslatedFile,
        openapi_extra=bodies.documented_upload(),
    )
    async def translate_file(request: Request) -> object:
        """Translate a file. With `Accept: application/octet-stream`, the reply is the file."""
        body = await bodies.read_upload(request)
        result = await runner.run(request, lambda: _translated(translator, body, char_limit))
        path = PurePosixPath(body.name)
        download = _Download(f"{path.stem}_{body.target}{path.suffix}", result.content)
        if request.headers.get("accept", "").strip() == _BYTES:
            return download.response()
        return replies.TranslatedFile(
            translatedFileUrl=str(request.url_for("download_file", key=downloads.add(download))),
            sentences=len(result.sentences),
            toReview=sum(not each.trusted for each in result.sentences),
        )

    @app.get("/download_file/{key}", response_class=Response)
    async def download_file(key: str) -> Response:
        """A file that `/translate_file` has made within the last half hour."""
        if key not in downloads:
            raise HTTPException(404, "No such file; a translated one is kept for half an hour")
        return downloads[key].response()


def _translated(translator: Translator, body: bodies.FileBody, char_limit: int) -> TranslatedFile:
    document = read_content(body.file, body.name, body.format or None)
    size = sum(len(each.text) for each in document.segments)
    if size > char_limit:
        raise HTTPException(
            413, f"Invalid request: the file has {size} characters; the limit is {char_limit}"
        )
    batch = functools.partial(
        translator.translate_all, to=body.target, source=body.given_source, connected=True
    )
    return translate_document(document, body.target, batch)
