"""No output replaces an input."""

import pytest

from iikae import InputError, Translator
from iikae.formats.guard import Guard

FILES = {
    "d/a.md": "42\n",
    "d/logo.png": "",
    "a.po": 'msgid "42"\nmsgstr ""\n',
    "terms.csv": "en,ja\nwidget,小物\n",
    "own.nlcs": "",
}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "d").mkdir()
    for name, text in FILES.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    yield tmp_path
    assert {name: (tmp_path / name).read_text(encoding="utf-8") for name in FILES} == FILES


@pytest.mark.parametrize(
    "arguments",
    [
        "translate --to ja a.po -o a.po --json",
        "translate --to ja d/a.md -o d/a.md --alternatives 2",
        "translate --to ja d --lines -o d/a.md",
        "translate --to ja d -o out --report d/logo.png",
        "translate --to ja d/a.md --glossary terms.csv -o terms.csv",
        "learn --rules own.nlcs -o own.nlcs d/a.md",
        "ontology export --rules own.nlcs -o own.nlcs",
    ],
)
def test_commands_ask_the_guard(command, folder, arguments):
    done = command(*arguments.split())
    assert done.returncode == 2
    assert "would replace the input" in done.stderr


def test_so_does_the_translator(folder):
    translator = Translator(glossary=folder / "terms.csv")
    for output in ("d/a.md", "terms.csv"):
        with pytest.raises(InputError, match="would replace the input"):
            translator.translate_file(folder / "d/a.md", "ja", folder / output)


def test_a_file_is_known_by_any_name(folder, monkeypatch):
    (folder / "soft").symlink_to("a.po")
    (folder / "hard").hardlink_to(folder / "a.po")
    with (folder / "a.po").open() as redirected:
        monkeypatch.setattr("sys.stdin", redirected)
        for given in (folder / "a.po", None):
            for name in ("soft", "hard", "d/../a.po"):
                with pytest.raises(InputError, match="would replace the input"):
                    Guard([given]).allow(folder / name)


def test_earlier_output_within_an_input_folder_may_be_replaced_once(folder):
    (folder / "d/ja").mkdir()
    (folder / "d/ja/a.md").touch()
    guard = Guard([folder / "d"])
    guard.allow_folder(folder / "d/ja")
    guard.allow(folder / "d/ja/a.md", folder / "d/new.html")
    with pytest.raises(InputError, match="two outputs"):
        guard.allow(folder / "d/new.html")
