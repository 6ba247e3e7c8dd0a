"""A language is a folder: the toy is dropped into a copy of the package, and nothing is edited."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import ontology_data

TOY = Path(__file__).with_name("toy")
UNMEASURED = "trust is not measured from en to toy"


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """Run Python where the toy is installed."""
    package, root = Path(ontology_data.__file__).parent, tmp_path_factory.mktemp("installed")

    def copy(source, target):
        (shutil.copy2 if ".py" in Path(source).suffix else os.symlink)(source, target)

    shutil.copytree(package, root / package.name, copy_function=copy)
    shutil.copytree(TOY, root / package.name / "languages" / "toy")
    (root / "nlcs").symlink_to(package.with_name("nlcs"))

    def run(*arguments, text=""):
        return subprocess.run(
            [sys.executable, *map(str, arguments)],
            input=text,
            capture_output=True,
            encoding="utf-8",
            cwd=root,
            env={"OPENBLAS_NUM_THREADS": "1", **os.environ},
        )

    assert run("-m", "ontology_data.compiler.snapshots").stderr == ""
    return run


def printed(python, script, *arguments):
    done = python("-c", script, *arguments)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def test_the_translator_writes_it_with_the_shared_inference_and_rules(python):
    script = """if True:
        from iikae import Translator
        translator = Translator()
        for text in ("The user did not open the files.", "ファイルを開いてください。",
                     "ユーザーはファイルを開きたがっている。"):
            print(translator.translate(text, "toy").text)
        result = translator.translate("The user opened the file.", "toy")
        print(result.trusted, *result.doubts)
        print(translator.generate(translator.analyze("Delete a file."), "toy").text)
        print(translator.alternatives("Delete a file.", "toy", 2)[0].text)
        print(translator.summarize("The user opened the file.", "toy").text)
        print(translator.extract("The user opened the file.", "toy").text)
        print(translator.translate("Open the file.", "ja").text)
    """
    assert printed(python, script) == [
        "le zu le bo-lo tak-ta nu.",
        "le bo tak yo.",
        "le zu le bo tak vol.",
        f"False {UNMEASURED}",
        *["un bo run yo."] * 2,
        *["le zu le bo tak-ta."] * 2,
        "ファイルを開いてください。",
    ]


def test_the_command_writes_it_and_refuses_to_read_it(python):
    command = "-m", "iikae", "translate"
    done = python(*command, "--to", "toy", "--lines", "--json", text="Open the file.\n")
    record = json.loads(done.stdout)
    assert (record["text"], record["doubts"]) == ("le bo tak yo.", [UNMEASURED])
    done = python(*command, "--to", "toy", "--format", "markdown", text="- Open the **file**.\n")
    assert done.stdout == "- le **bo** tak yo.\n"
    done = python(*command, "--from", "toy", "--to", "en", text="le bo tak yo.\n")
    assert (done.returncode, "toy is only written, not read" in done.stderr) == (2, True)


def test_the_server_offers_it(python):
    script = """if True:
        from fastapi.testclient import TestClient
        from iikae import Translator
        from iikae.server.app import create_app
        client = TestClient(create_app(Translator()))
        body = {"q": "Open the file.", "target": "toy"}
        print({each["code"]: each["targets"] for each in client.get("/languages").json()})
        print(client.post("/translate", json=body).json()["translatedText"])
        [sentence] = client.post("/review", json=body).json()["sentences"]
        print([sentence[field] for field in ("text", "trusted", "back")])
        print(client.post("/translate", json={**body, "source": "toy"}).status_code)
        print(client.post("/detect", json=body).json()[0]["language"])
        print(*client.get("/labels").json())
    """
    listed, *rest = printed(python, script)
    assert listed.count("'toy']") == 2 and listed.endswith("'toy': []}")
    assert rest == ["le bo tak yo.", "['le bo tak yo.', False, '']", "400", "en", "en ja"]


def test_glossaries_and_memories_need_no_column_for_it(python, tmp_path):
    (tmp_path / "a.csv").write_text("en,ja\nprinter,印字装置\ndust cup,ごみ容器\n", "utf-8")
    (tmp_path / "b.csv").write_text("Toy,English\nfefe,dust cup\n", "utf-8")
    (tmp_path / "c.tsv").write_text("Open the file.\tファイルを開きます。\n", "utf-8")
    script = """if True:
        import sys
        from pathlib import Path
        from iikae import Translator
        from iikae.project.learning.memories import read_corpus
        folder = Path(sys.argv[1])
        one, both = (Translator(glossary=sorted(folder.glob(each))) for each in ("a.*", "*.csv"))
        print(one.translate("Delete the printer.", "ja").text)
        print(one.translate("Delete the printer.", "toy").text)
        result = one.translate("Delete the dust cup.", "toy")
        print(result.text, *result.doubts)
        print(*(both.translate("Delete the dust cup.", to).text for to in ("toy", "ja")))
        print(*read_corpus(folder / "c.tsv").languages)
    """
    assert printed(python, script, tmp_path) == [
        "印字装置を削除してください。",
        "le mi run yo.",
        'le dust cup run yo. "dust cup" stands in for a new word',
        "le fefe run yo. ごみ容器を削除してください。",
        "en ja",
    ]
