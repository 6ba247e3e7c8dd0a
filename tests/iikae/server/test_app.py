import asyncio
import threading

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iikae import Translator
from iikae.server.app import create_app

FILES = "Delete old files and folders."
JSON = {"Content-Type": "application/json"}
FORM = {"Content-Type": "application/x-www-form-urlencoded"}
MULTIPART = {"Content-Type": "multipart/form-data; boundary=x"}
ROUTES = ["/translate", "/detect", "/analyze", "/check", "/summarize", "/extract", "/review"]


def in_process(app):
    return httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://iikae.test")


def test_analysis(client):
    (meaning,) = client.post("/analyze", json={"q": "Insert the diskette."}).json()["sentences"]
    assert meaning["concept"].startswith("(*insert")
    assert [node["concept"] for node in meaning["graph"]["nodes"]] == ["*insert", "*diskette"]
    assert meaning["graph"]["edges"] == [{"start": 0, "end": 1, "slot": "theme"}]


def test_checks(client):
    fields = {"q": "# Title\n\nOpen the *blorp*.", "format": "markdown"}
    (finding,) = client.post("/check", json=fields).json()["findings"]
    assert (finding["code"], finding["line"], finding["column"]) == ("unknown-word", 3, 11)
    assert client.post("/check", data={**fields, "ignore": "unknown-word"}).json()["findings"] == []


def test_summaries_and_facts(client, translator):
    fields = {"q": "Tom bought a car.", "target": "ja"}
    summary = client.post("/summarize", json=fields).json()
    assert summary["text"] == translator.summarize(fields["q"], "ja").text
    assert client.post("/extract", json=fields).json()["facts"][0]["arguments"] == ["Tom", "a car"]


def test_a_review_is_in_plain_words(client):
    (sentence,) = client.post("/review", json={"q": "Open the blorp."}).json()["sentences"]
    assert "“blorp” is not in the dictionary" in sentence["doubts"][0]
    assert any("“a” or “the”" in each for each in sentence["losses"])
    assert sentence["questions"][0]["kind"] == "new-word"


def test_answers_hold_for_their_own_request_only(client):
    def translated(**fields):
        reply = client.post("/translate", json={"q": FILES, "target": "ja", **fields})
        return reply.json()["translatedText"]

    before = translated()
    question = client.post("/review", json={"q": FILES}).json()["sentences"][0]["questions"][0]
    wide = next(each for each in question["options"] if "each of" in each["meaning"])
    assert translated(answers=[wide]).count("古い") == 2
    assert translated() == before


def test_a_new_word_stays_with_its_request(client):
    def codes(answers):
        reply = client.post("/check", json={"q": "Open the blorp.", "answers": answers})
        return [each["code"] for each in reply.json()["findings"]]

    steps = {"category": "noun", "thing": "device"}
    answers = [
        {"kind": "new-word", "sentence": "", "about": f"en blorp {step}", "choice": choice}
        for step, choice in steps.items()
    ]
    assert codes(answers) == []
    assert codes([]) == ["unknown-word"]


def test_a_field_cannot_name_a_file(client, tmp_path):
    path = tmp_path / "terms.csv"
    path.write_text("en,ja\nfile,書類\n", encoding="utf-8")
    fields = {"q": "Open the file.", "target": "ja", "glossary": str(path), "rules": str(path)}
    assert "書類" not in client.post("/translate", json=fields).json()["translatedText"]
    assert client.post("/translate", json={**fields, "answers": str(path)}).status_code == 400


def test_the_ontology(client):
    assert client.get("/ontology/search?q=プリンター").json()[0]["name"] == "*printer"
    described = client.get("/ontology/class?name=*printer")
    assert "*device" in described.json()["ancestors"]
    assert ".tsv" not in described.text
    assert "*printer" in client.get("/ontology/drawing?name=*printer").text


def test_openapi_describes_every_body(client):
    paths = client.get("/openapi.json").json()["paths"]
    for route in ROUTES:
        schema = paths[route]["post"]["requestBody"]["content"]["application/json"]["schema"]
        assert "q" in schema["required"]
        assert "$defs" not in str(schema)


@pytest.mark.parametrize(
    ("sent", "status", "cause"),
    [
        ({}, 400, "missing q"),
        ({"json": {"q": "Hi"}}, 400, "missing target"),
        ({"json": {"q": "Hi", "target": "fr"}}, 400, "fr is not supported"),
        ({"json": {"q": 3, "target": "ja"}}, 400, "q:"),
        ({"json": {"q": "Hi", "target": "ja", "format": "pdf"}}, 400, "format:"),
        ({"json": {"q": "Hi", "target": "ja", "alternatives": -1}}, 400, "alternatives:"),
        ({"json": ["Hi"]}, 400, "JSON object"),
        ({"content": b'{"q": ', "headers": JSON}, 400, "not valid JSON"),
        ({"content": b'{"q": "\\ud800", "target": "ja"}', "headers": JSON}, 400, "not valid JSON"),
        ({"content": b"[" * 100_000, "headers": JSON}, 400, "not valid JSON"),
        ({"content": b"q=%FF&target=ja", "headers": FORM}, 400, "UTF-8"),
        ({"content": b"nonsense", "headers": MULTIPART}, 400, ""),
        ({"files": {"q": ("a.txt", b"Hi")}}, 400, "files"),
        ({"content": b"Hi", "headers": {"Content-Type": "text/plain"}}, 415, "JSON or a form"),
        ({"json": {"q": "Hi. " * 2000, "target": "ja"}}, 413, "5000 characters"),
        ({"json": {"q": [""] * 2000, "target": "ja"}}, 413, "1000 texts"),
        ({"content": b"q=" + b"a" * 2**21, "headers": FORM}, 413, "bytes"),
    ],
)
def test_a_bad_request_is_told_why(client, sent, status, cause):
    reply = client.post("/translate", **sent)
    assert reply.status_code == status
    assert cause in reply.json()["error"]


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/nowhere", 404),
        ("/translate", 405),
        ("/ontology/class?name=*zork", 404),
        ("/ontology/class", 400),
    ],
)
def test_other_errors_have_the_same_form(client, path, status):
    reply = client.get(path)
    assert (reply.status_code, list(reply.json())) == (status, ["error"])


VALUES = (
    st.none() | st.integers() | st.text(max_size=12) | st.lists(st.text(max_size=5), max_size=2)
)
FIELDS = [
    "source",
    "target",
    "format",
    "alternatives",
    "ignore",
    "important",
    "patterns",
    "answers",
]


@settings(max_examples=80)
@given(
    st.sampled_from(ROUTES), VALUES, st.dictionaries(st.sampled_from(FIELDS), VALUES, max_size=1)
)
def test_no_body_causes_a_server_error(client, route, q, fields):
    assert client.post(route, json={"q": q, "target": "ja", **fields}).status_code in (200, 400)


def test_health_answers_while_a_request_is_at_work():
    started, released = threading.Event(), threading.Event()

    class Slow(Translator):
        def translate(self, *arguments):
            started.set()
            released.wait(120)
            return super().translate(*arguments)

    async def ask_twice(client):
        work = asyncio.create_task(client.post("/translate", json={"q": "Hi.", "target": "ja"}))
        try:
            assert await asyncio.to_thread(started.wait, 120)
            assert (await client.get("/health")).json() == {"status": "ok"}
            assert not work.done()
        finally:
            released.set()
        assert (await work).status_code == 200

    asyncio.run(ask_twice(in_process(create_app(Slow()))))


def test_only_named_origins_may_call(client, translator):
    origin = {"Origin": "http://tool.test"}
    assert "access-control-allow-origin" not in client.get("/languages", headers=origin).headers
    allowed = in_process(create_app(translator, origins=["http://tool.test"]))
    reply = asyncio.run(allowed.get("/languages", headers=origin))
    assert "access-control-allow-origin" in reply.headers


def test_a_port_in_use_is_a_short_message(url, command):
    done = command("serve", "--port", url.rstrip("/").rpartition(":")[2])
    assert done.returncode == 2
    assert done.stderr.startswith("iikae: cannot listen on 127.0.0.1")
