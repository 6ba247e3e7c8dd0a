"""Only the concepts accept a proposal, whatever model makes it."""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from iikae import InputError, Translator
from iikae.engine.rewriting import rewriter
from iikae.engine.rewriting.request import Candidate
from iikae.translator import pipeline_of

MANUAL = [
    "The `retry_limit` option controls how many times a failed upload is attempted.",
    "If you do not specify a folder, the last one that you used is selected.",
    "Click Save to keep the 1,024 changes that you made in config.yaml.",
    "This makes it easier to find the files that you worked on recently.",
]


@pytest.fixture(scope="module")
def rewriting():
    return Translator(engine="rewriter")


@pytest.fixture
def proposing(monkeypatch):
    """Translate with a model that proposes some texts, and no other model."""
    monkeypatch.setattr(rewriter, "shipped_model", lambda source, to: None)

    def run(source, to, *texts, **options):
        class Scripted:
            def propose(self, request):
                return [Candidate(0.0, text) for text in texts]

        translator = Translator(engine="rewriter", **options)
        pipeline_of(translator).proposers = [Scripted()]
        return translator.translate(source, to), translator.explain(source, to)

    return run


COPY = "Do not copy the 12 old files from the server to the disk."


def test_a_faithful_proposal_replaces_the_draft(proposing):
    text = "12個の古いファイルは、サーバーからディスクへコピーしないでください。"
    result, explanation = proposing(COPY, "ja", text)
    assert result.text == text and "your model, accepted" in explanation
    words = {result.source[slice(*old)]: text[slice(*new)] for old, new in result.alignment}
    assert words["server"] == "サーバー" and words["disk"] == "ディスク"


@pytest.mark.parametrize(
    "text",
    [
        "12個の古いファイルをサーバーからディスクへコピーしてください。",
        "13個の古いファイルをサーバーからディスクへコピーしないでください。",
        "12個の古いファイルをディスクへコピーしないでください。",
        "12個の古いファイルをサーバーからプリンターへコピーしないでください。",
        "12個の古いファイルをディスクからサーバーへコピーしないでください。",
        "12個の古いファイルを暗号化してサーバーからディスクへコピーしないでください。",
        "Do not copy the 12 old files from the server to the disk.",
        "",
    ],
)
def test_the_draft_stands_against_an_unfaithful_one(proposing, translator, text):
    result, explanation = proposing(COPY, "ja", text)
    assert result.text == translator.translate(COPY, "ja").text
    assert "your model, refused: " in explanation


def test_a_later_proposal_may_pass(proposing):
    texts = "Delete the file.", "Please do not delete the file."
    assert proposing("ファイルを削除しないでください。", "en", *texts)[0].text == texts[1]


def test_the_sound_clause_of_a_refused_proposal_is_kept(proposing):
    source = "If the disk is full, delete the old backup files."
    _, explanation = proposing(
        source, "ja", "ディスクがいっぱいのときは、古いファイルを印刷してください。"
    )
    mixture = "ディスクがいっぱいのときは、古いバックアップファイルを削除してください。"
    assert re.search(f"{mixture}\n +clause by clause, (?!refused)", explanation)


def test_a_proposal_must_have_the_glossarys_term(proposing, tmp_path):
    (tmp_path / "terms.csv").write_text("en,ja\nfolder,書類入れ\n", encoding="utf-8")
    result, explanation = proposing(
        "Open the folder.", "ja", "フォルダーを開いてください。", glossary=tmp_path / "terms.csv"
    )
    assert "書類入れ" in result.text and '"folder" must be "書類入れ"' in explanation


def test_a_users_paraphrase_rule_binds_the_wording(proposing, tmp_path):
    rules = tmp_path / "own.nlcs"
    rules.write_text("(semi-equiv brisk (*X/*action (:manner *quickly)) (*X) prefer safe (for ja))")
    result, explanation = proposing("Eat quickly.", "ja", "速く食べてください。", rules=rules)
    assert result.text == "食べてください。" and "proposals:\n  none" in explanation


def test_an_everyday_idiom_keeps_its_draft(rewriting):
    assert "自由に" in rewriting.translate("Help yourself to the cake.", "ja").text


def test_the_shipped_model_rewords_and_keeps_code_and_numbers(rewriting, translator):
    results = list(rewriting.translate_all(MANUAL, "ja"))
    assert [each.text for each in results] != [translator.translate(s, "ja").text for s in MANUAL]
    assert "`retry_limit`" in results[0].text
    assert "1,024" in results[2].text and "config.yaml" in results[2].text


@pytest.mark.parametrize(("style", "polite"), [("polite", True), ("plain", False)])
def test_the_style_holds(style, polite):
    for each in Translator(style=style, engine="rewriter").translate_all(MANUAL, "ja"):
        assert bool(re.search("ます|です|ください", each.text)) == polite


@pytest.mark.parametrize(
    ("source", "to", "terms"),
    [
        ("This makes it easier to upload the folders that you need.", "ja", ("書類入れ", "送出")),
        ("必要な書類入れは、いつでも送出できます。", "en", ("folder", "upload")),
    ],
)
def test_glossary_terms_hold(tmp_path, source, to, terms):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("en,ja,pos\nfolder,書類入れ,noun\nupload,送出する,verb\n", encoding="utf-8")
    text = Translator(glossary=glossary, engine="rewriter").translate(source, to).text
    assert all(term in text for term in terms)


def test_markup_moves_with_the_reworded_words(rewriting, tmp_path):
    page = tmp_path / "page.md"
    page.write_text("This makes it easier to find the **files** in the [folder](a.md).\n")
    text = rewriting.translate_file(page, "ja").text
    assert "**ファイル**" in text and re.search(r"\[フォルダー?\]\(a.md\)", text)


def test_a_sentence_with_the_models_own_signs_keeps_its_draft(rewriting):
    assert "proposals:\n  none" in rewriting.explain("Open ⟦a⟧ and `b`.", "ja")


def test_output_depends_on_neither_batch_nor_workers_nor_hash_seed(rewriting):
    alone = [rewriting.translate(each, "ja").record() for each in MANUAL]
    with ThreadPoolExecutor(2) as pool:
        together = rewriting.translate_all(MANUAL[::-1] * 9, "ja", executor=pool)
        assert [each.record() for each in together] == alone[::-1] * 9
    done = subprocess.run(
        [
            sys.executable,
            "-m",
            "iikae",
            "translate",
            "--to=ja",
            "--lines",
            "--json",
            "--jobs=2",
            "--engine=rewriter",
        ],
        input="\n".join(MANUAL),
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "PYTHONHASHSEED": "7", "PYTHONPATH": os.pathsep.join(sys.path)},
        check=True,
    )
    assert list(map(json.loads, done.stdout.splitlines())) == json.loads(json.dumps(alone))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"engine": "neural"}, "unknown engine 'neural'; use rules or rewriter"),
        ({"engine": "rules", "rewriter": "model"}, "takes no rewriter"),
        ({"min_confidence": 90}, "from 0 to 1"),
    ],
)
def test_bad_options(options, cause):
    with pytest.raises(InputError, match=cause):
        Translator(**options)
