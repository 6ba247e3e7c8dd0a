from concurrent.futures import ThreadPoolExecutor

import pytest
from libretranslatepy import LibreTranslateAPI

OPEN, OPEN_JA = "Open the file.", "ファイルを開いてください。"
REQUEST = {"q": OPEN, "source": "en", "target": "ja"}


def test_the_real_client(url):
    client = LibreTranslateAPI(url)
    assert client.translate(OPEN, "en", "ja") == OPEN_JA
    assert client.translate("このファイルを開いてください。", "auto", "en") == "Open this file."
    assert client.detect(OPEN_JA) == [{"confidence": 100.0, "language": "ja"}]
    assert {"code": "ja", "name": "Japanese", "targets": ["en", "ja"]} in client.languages()


@pytest.mark.parametrize(
    "sent",
    [
        {"json": {**REQUEST, "api_key": "", "format": "text", "alternatives": 0}},
        {"json": {**REQUEST, "source": "en-US", "target": "ja-JP"}},
        {"data": REQUEST},
        {"files": {name: (None, value) for name, value in REQUEST.items()}},
        {"params": REQUEST},
    ],
)
def test_json_forms_and_queries_are_alike(client, sent):
    assert client.post("/translate", **sent).json() == {"translatedText": OPEN_JA}


@pytest.mark.parametrize("how", ["json", "data"])
def test_a_list_gives_lists(client, how):
    fields = {"q": [OPEN, "", OPEN_JA], "source": "auto", "target": "ja"}
    reply = client.post("/translate", **{how: fields}).json()
    assert reply["translatedText"] == [OPEN_JA, "", OPEN_JA]
    assert [each["language"] for each in reply["detectedLanguage"]] == ["en", "en", "ja"]


def test_html_keeps_its_markup(client):
    fields = {**REQUEST, "q": "<p>Open the <b>file</b>.</p>", "format": "html"}
    reply = client.post("/translate", json=fields).json()
    assert reply["translatedText"] == "<p><b>ファイル</b>を開いてください。</p>"


def test_alternatives_differ_from_the_translation(client):
    fields = {**REQUEST, "q": "I bought a mouse.", "alternatives": 2}
    reply = client.post("/translate", json=fields).json()
    assert 1 <= len(reply["alternatives"]) <= 2
    assert reply["translatedText"] not in reply["alternatives"]


def test_paragraphs_come_out_as_from_the_command(client, command):
    text = "Back up the database before you upgrade\nthe server.\n\n- Run `ls`.\n"
    reply = client.post("/translate", json={**REQUEST, "q": text}).json()
    assert reply["translatedText"] == command("translate", "--to", "ja", text=text).stdout


def test_eight_clients_get_what_the_command_gives(url, command):
    nouns = ["file", "folder", "window", "table", "printer", "key", "report", "menu"]
    texts = [f"{verb} the {noun}." for verb in ("Open", "Do not delete", "I saw") for noun in nouns]
    expected = command("translate", "--to", "ja", "--lines", text="\n".join(texts)).stdout
    client = LibreTranslateAPI(url)
    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(lambda text: client.translate(text, "en", "ja"), texts * 8))
    assert results == expected.splitlines() * 8


@pytest.mark.parametrize("text", ["Apri il file e salva il documento.", "请打开文件并保存。"])
def test_a_neighbouring_language_gets_a_low_confidence(client, text):
    assert client.post("/detect", json={"q": text}).json()[0]["confidence"] < 25
    assert client.post("/detect", json={"q": OPEN}).json()[0]["confidence"] == 100
