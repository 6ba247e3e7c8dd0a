"""The bodies of requests, as JSON or as forms, and their limits."""

from __future__ import annotations

import contextlib
import json
import re
from collections.abc import AsyncIterator
from typing import Annotated, Any, Literal, TypeVar
from urllib.parse import parse_qsl

from fastapi import HTTPException, Request
from pydantic import BaseModel, BeforeValidator, Field, ValidationError
from starlette.datastructures import FormData, ImmutableMultiDict, UploadFile
from starlette.types import Message

from iikae.review.asking.answers import Answer, Kind
from ontology_data.languages.spec import languages, source_spec

AUTO = "auto"
MAX_UPLOAD_SIZE = 32 * 2**20
_MOST_ITEMS = 1000
# JSON may spend 12 bytes on a character, and answers need room too.
_BYTES_PER_CHARACTER, _SPARE_BYTES = 12, 2**18
_DRAINED = 2**26
_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")


def _language(code: object) -> object:
    """A code without its region, as in en-US."""
    short = code.lower().replace("_", "-").partition("-")[0] if isinstance(code, str) else code
    if isinstance(short, str) and short not in languages():
        raise ValueError(f"{str(code)[:20]} is not supported; use {' or '.join(languages())}")
    return short


def _source(code: object) -> object:
    short = _language(code)
    return source_spec(short).code if isinstance(short, str) else short


def _listed(value: object) -> object:
    """A form gives a list of one as a plain value."""
    return [value] if isinstance(value, str) else value


Target = Annotated[str, BeforeValidator(_language)]
Source = Annotated[
    str, BeforeValidator(lambda code: AUTO if code in (AUTO, "", None) else _source(code))
]
Names = Annotated[list[str], BeforeValidator(_listed), Field(max_length=50)]


class Body(BaseModel):
    """Fields that no route knows, such as `api_key`, are ignored."""

    q: Annotated[str | list[str], Field(description="The text, or a list of texts.")]

    @property
    def texts(self) -> list[str]:
        return [self.q] if isinstance(self.q, str) else self.q


class GivenAnswer(BaseModel):
    """An option of a question, sent back as it came."""

    kind: Kind
    sentence: str
    about: str
    choice: str
    meaning: str = ""
    true: bool = True

    def answer(self) -> Answer:
        return Answer(**self.model_dump())


class SourceBody(Body):
    source: Source = Field(AUTO, description="A language code, or auto.")
    answers: list[GivenAnswer] = Field([], max_length=_MOST_ITEMS)

    @property
    def given_source(self) -> str | None:
        return None if self.source == AUTO else self.source


class TranslateBody(SourceBody):
    target: Target
    format: Annotated[Literal["text", "html"], BeforeValidator(lambda v: v or "text")] = "text"
    alternatives: Annotated[int, Field(ge=0, le=100), BeforeValidator(lambda v: v or 0)] = 0


class TextBody(SourceBody):
    q: str = Field(description="The text.")


class CheckBody(TextBody):
    format: str = Field("text", max_length=20, description="The name of any format of text.")
    ignore: Names = []


class TargetBody(TextBody):
    target: Target | None = Field(None, description="The language to write in.")


class SummarizeBody(TargetBody):
    important: Names = []
    sentences: int | None = Field(None, ge=1)


class ExtractBody(TargetBody):
    patterns: Names = []


class FileBody(BaseModel):
    file: bytes
    name: str = Field("file", max_length=255, description="By default, that of the upload.")
    source: Source = Field(AUTO, description="A language code, or auto.")
    target: Target
    format: str = Field("", max_length=20, description="By default, as the name ends.")

    @property
    def given_source(self) -> str | None:
        return None if self.source == AUTO else self.source


AnyBody = TypeVar("AnyBody", bound=Body)
_Model = TypeVar("_Model", bound=BaseModel)


async def read_body(request: Request, model: type[AnyBody], char_limit: int) -> AnyBody:
    """The fields of a request, or `HTTPException` with the cause."""
    fields = {**_flattened(request.query_params), **await _fields(request, char_limit)}
    body = _validated(model, fields)
    size = sum(map(len, body.texts))
    if size > char_limit or len(body.texts) > _MOST_ITEMS:
        raise HTTPException(
            413,
            f"Invalid request: q has {size} characters in {len(body.texts)} texts; "
            f"the limit is {char_limit} characters in {_MOST_ITEMS} texts",
        )
    return body


async def read_upload(request: Request) -> FileBody:
    """The file and the fields of a multipart form, or `HTTPException` with the cause."""
    data = await _limited(request, MAX_UPLOAD_SIZE)
    async with _form(request, data, files=1) as form:
        fields, upload = {**_flattened(request.query_params), **_flattened(form)}, form.get("file")
        if not isinstance(upload, UploadFile):
            raise HTTPException(400, "Invalid request: missing file parameter")
        # Old browsers send the whole path.
        name = re.split(r"[/\\]", upload.filename or "")[-1] or "file"
        return _validated(FileBody, {"name": name, **fields, "file": await upload.read()})


def _validated(model: type[_Model], fields: dict[str, Any]) -> _Model:
    try:
        return model.model_validate(fields)
    except ValidationError as error:
        raise HTTPException(400, f"Invalid request: {describe(error.errors()[0])}") from None


def describe(error: Any) -> str:
    """A validation error in a few words."""
    name = next((part for part in error["loc"] if part not in ("query", "path")), "body")
    if error["type"] == "missing" and error["loc"][-1] == name:
        return f"missing {name} parameter"
    return f"{name}: {error['msg'].removeprefix('Value error, ')}"


def documented(model: type[Body]) -> dict[str, Any]:
    """The OpenAPI description of a body that may be JSON or a form."""
    schema = model.model_json_schema()
    if answer := schema.pop("$defs", {}).get(GivenAnswer.__name__):
        schema["properties"]["answers"]["items"] = answer
    content = {kind: {"schema": schema} for kind in ("application/json", *_FORMS)}
    return {"requestBody": {"required": True, "content": content}}


def documented_upload() -> dict[str, Any]:
    """The OpenAPI description of a form with a file."""
    content = {_FORMS[1]: {"schema": FileBody.model_json_schema()}}
    return {"requestBody": {"required": True, "content": content}}


async def _fields(request: Request, char_limit: int) -> dict[str, Any]:
    data = await _limited(request, char_limit * _BYTES_PER_CHARACTER + _SPARE_BYTES)
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if not data:
        return {}
    # `curl -d` labels everything as a form.
    if kind.endswith("json") or data.lstrip().startswith(b"{"):
        return _json(data)
    if kind not in _FORMS:
        raise HTTPException(415, "Invalid request: send JSON or a form")
    if kind == _FORMS[0]:
        try:
            return _flattened(ImmutableMultiDict(parse_qsl(data.decode(), True, errors="strict")))
        except UnicodeError:
            raise HTTPException(400, "Invalid request: the form is not valid UTF-8") from None
    async with _form(request, data, files=0) as form:
        return _flattened(form)


@contextlib.asynccontextmanager
async def _form(request: Request, data: bytes, files: int) -> AsyncIterator[FormData]:
    async def replay() -> Message:
        return {"type": "http.request", "body": data}

    try:
        form = await Request(request.scope, replay).form(max_files=files)
    except ValueError:
        raise HTTPException(400, "Invalid request: the form is malformed") from None
    try:
        yield form
    finally:
        await form.close()


async def _limited(request: Request, most: int) -> bytes:
    data, size = bytearray(), 0
    # Reading to the end lets a client that is still sending see the reply.
    async for chunk in request.stream():
        size += len(chunk)
        data += chunk if size <= most else b""
        if size > most + _DRAINED:
            break
    if size > most:
        raise HTTPException(413, f"Invalid request: the limit for a body is {most} bytes")
    return bytes(data)


def _json(data: bytes) -> dict[str, Any]:
    try:
        fields = json.loads(data)
        json.dumps(fields, ensure_ascii=False).encode()  # half a surrogate pair is not text
    except (ValueError, RecursionError):
        raise HTTPException(400, "Invalid request: the body is not valid JSON in UTF-8") from None
    if not isinstance(fields, dict):
        raise HTTPException(400, "Invalid request: the body must be a JSON object")
    return fields


def _flattened(form: ImmutableMultiDict[str, Any]) -> dict[str, Any]:
    """A field that is repeated, or named as in q[], is a list."""
    lists: dict[str, list[Any]] = {}
    for name, value in form.multi_items():
        lists.setdefault(name, []).append(value)
    return {
        name.removesuffix("[]"): values if len(values) > 1 or name.endswith("[]") else values[0]
        for name, values in lists.items()
    }
