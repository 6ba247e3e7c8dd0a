"""A user's model: each family is asked in its own way."""

import shutil
from types import SimpleNamespace

import pytest

from iikae import InputError, Translator
from iikae.engine.rewriting import runtime
from iikae.engine.rewriting.model import FOLDER, PIECES
from iikae.engine.rewriting.request import Request
from iikae.engine.rewriting.user_model import UserModel

SHIPPED = FOLDER / "en-ja"


def model_with(folder, *tokenizers):
    """The shipped weights, under the file names of another family."""
    shutil.copytree(SHIPPED, folder, ignore=lambda *_: [PIECES], dirs_exist_ok=True)
    for name in tokenizers:
        shutil.copy(SHIPPED / PIECES, folder / name)
    return folder


@pytest.mark.parametrize(
    ("tokenizers", "asked", "prefix"),
    [
        (("source.spm", "target.spm"), "open XQA.", []),
        (("sentencepiece.bpe.model",), "eng_Latn open XQA.", ["jpn_Jpan"]),
        (("spiece.model",), "translate English to Japanese: open XQA.", []),
    ],
)
def test_each_family_gets_its_prompt(tmp_path, monkeypatch, tokenizers, asked, prefix):
    pieces = runtime.tokenizer(SHIPPED / PIECES)

    def translate_batch(sources, target_prefix, **options):
        assert "".join(sources[0]).replace("▁", " ").strip() == f"{asked}</s>"
        assert target_prefix == [prefix]
        answer = prefix + pieces.encode("XQAを開く", out_type=str)
        return [SimpleNamespace(hypotheses=[answer], scores=[0.0])]

    model = SimpleNamespace(translate_batch=translate_batch)
    monkeypatch.setattr(runtime, "translator", lambda folder: model)
    request = Request("open `a`.", "", ("en", "ja"), (), {"`a`": "⟦a⟧"})
    assert UserModel(model_with(tmp_path, *tokenizers)).propose(request) == [(0, "`a`を開く")]


def test_its_proposals_are_checked(tmp_path, command):
    folder = model_with(tmp_path / "model", "source.spm", "target.spm")
    done = command(
        "translate", "--to=ja", "--explain", "--rewriter", folder, text="Do not open it."
    )
    assert "your model, " in done.stdout
    assert "ないでください" in done.stdout.split("\ntext:\n")[1]


def test_a_faulty_folder_is_named(tmp_path):
    with pytest.raises(InputError, match="no model.bin"):
        Translator(rewriter=tmp_path)
    with pytest.raises(InputError, match="copy its tokenizer there"):
        Translator(rewriter=model_with(tmp_path))
    with pytest.raises(InputError, match="target.spm: no SentencePiece model"):
        Translator(rewriter=model_with(tmp_path, "source.spm"))
    (model_with(tmp_path, "target.spm") / "model.bin").write_bytes(b"damaged")
    with pytest.raises(InputError, match="no CTranslate2 translation model"):
        Translator(rewriter=tmp_path).translate("Open it.", "ja")
