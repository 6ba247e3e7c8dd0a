"""A whole file goes up, and its translation comes down."""

import io

import httpx
import openpyxl
import pytest

OPEN, OPEN_JA = "Open the file.", "ファイルを開いてください。"


def send(client, name, content, headers=None, **fields):
    form = {"source": "auto", "target": "ja", **fields}
    return client.post(
        "/translate_file", files={"file": (name, content)}, data=form, headers=headers
    )


def test_the_translation_is_fetched_from_an_address(client):
    reply = send(client, 'C:\\dir\\説明 "1".html', f"<p>{OPEN}".encode("utf-16")).json()
    assert (reply["sentences"], reply["toReview"]) == (1, 0)
    download = httpx.get(reply["translatedFileUrl"], trust_env=False)
    assert download.text == f"<p>{OPEN_JA}"
    assert download.headers["content-disposition"].startswith("attachment; filename*=UTF-8''%E8")
    assert client.get("/download_file/other.html").status_code == 404


def test_a_binary_file_may_come_back_at_once(client):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = OPEN
    book.save(data)
    reply = send(client, "a.xlsx", data.getvalue(), {"Accept": "application/octet-stream"})
    assert openpyxl.load_workbook(io.BytesIO(reply.content)).active["A1"].value == OPEN_JA


@pytest.mark.parametrize(
    ("name", "content", "fields", "status", "cause"),
    [
        ("a.docx", b"Hi", {}, 400, "not a readable DOCX"),
        ("a.pdf", b"%PDF-1.4", {}, 400, "a PDF file"),
        ("a.txt", b"Hi", {"target": "xx"}, 400, "xx is not supported"),
        ("a.txt", b"Hi there. " * 600, {}, 413, "the limit is 5000"),
    ],
)
def test_a_bad_upload_is_told_why(client, name, content, fields, status, cause):
    reply = send(client, name, content, **fields)
    assert (reply.status_code, cause in reply.json()["error"]) == (status, True)


def test_a_request_with_no_file_is_told_so(client):
    reply = client.post("/translate_file", json={"target": "ja"})
    assert reply.json() == {"error": "Invalid request: missing file parameter"}


def test_the_settings_name_the_limit_and_the_formats(client):
    settings = client.get("/frontend/settings").json()
    assert (settings["charLimit"], settings["filesTranslation"]) == (5000, True)
    assert {".docx", ".po", ".json"} <= set(settings["supportedFilesFormat"])
