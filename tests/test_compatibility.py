"""What a release has promised. Add to these tables and files, and never change what is there."""

import inspect
from pathlib import Path

import pytest

import iikae
import nlcs
from iikae import Translator

STORED = Path(__file__).parent / "stored" / "1"

# Each callable with its parameters. Those after the star are passed by name only.
SIGNATURES = {
    iikae.translate: "text to source",
    Translator: "* domain glossary rules concepts style budget answers new_words",
    Translator.alternatives: "self text to count source",
    Translator.analyze: "self sentence source",
    Translator.analyze_text: "self text source",
    Translator.answer: "self answer",
    Translator.ask: "self texts to choose source * connected",
    Translator.check: "self text source * ignore",
    Translator.explain: "self text to source",
    Translator.extract: "self text to source * patterns noun_phrases",
    Translator.generate: "self concept to",
    Translator.language: "self code",
    Translator.paraphrase: "self text source",
    Translator.questions: "self text to source",
    Translator.summarize: "self text to source * important ratio sentences each noun_phrases",
    Translator.translate: "self text to source",
    Translator.translate_all: "self texts to source * connected executor",
    Translator.translate_file: "self path to output * source format encoding executor",
    nlcs.Concept.abstraction: "self importance",
    nlcs.Concept.extraction: "self completeness",
    nlcs.Concept.paraphrase: "self language budget",
    nlcs.dumps: "concept indent",
    nlcs.loads: "text ontology file line",
    nlcs.from_json: "text ontology",
    nlcs.to_json: "concept",
}
MEMBERS = {
    iikae.Translation: "source text losses doubts alignment sentences degree trusted record",
    iikae.Loss: "rule slot span",
    iikae.TranslatedFile: "name text sentences lines trusted",
    iikae.Summary: "source text sentences doubts trusted record",
    iikae.Facts: "source facts text record",
    iikae.Fact: "text concept span sentence relation arguments polarity modality attribution",
    iikae.Finding: "code span text problem message sentence rewrites",
    iikae.Question: "kind language sentence span text options unsure",
    iikae.Answer: "kind sentence about choice meaning true denied always",
    nlcs.Concept: "concept_name role span fillers concepts children walk is_a parents ancestors "
    "with_fillers as_role rewordings",
}


@pytest.mark.parametrize("function", SIGNATURES, ids=lambda function: function.__qualname__)
def test_a_released_call_still_fits(function):
    placed, _, named = (part.split() for part in SIGNATURES[function].partition("*"))
    signature = inspect.signature(function)
    assert list(signature.parameters)[: len(placed)] == placed
    signature.bind(*placed, **dict.fromkeys(named))


@pytest.mark.parametrize("cls", MEMBERS, ids=lambda cls: cls.__name__)
def test_a_released_class_keeps_its_members(cls):
    assert set(MEMBERS[cls].split()) <= set(dir(cls))


def test_stored_concepts_open_whole(translator):
    notation = (STORED / "concept.txt").read_text(encoding="utf-8")
    (concept,) = nlcs.loads(notation, translator.ontology)
    stored = (STORED / "concept.json").read_text(encoding="utf-8")
    assert nlcs.from_json(stored, translator.ontology) == concept
    assert nlcs.dumps(concept).split() == notation.split()
    assert "`x.txt`" in translator.generate(concept, "ja").text


@pytest.mark.parametrize(
    ("option", "file", "source", "expected"),
    [
        ("rules", "rules.nlcs", "She threw a tea bowl.", "茶碗を成形"),
        ("rules", "learned.nlcs", "Close the dust cup.", "ごみ容器"),
        ("glossary", "glossary.csv", "Click the printer.", "印字装置を押下"),
        ("answers", "answers.json", "Delete old files and folders.", "古いフォルダー"),
    ],
)
def test_a_stored_file_still_takes_effect(translator, option, file, source, expected):
    assert expected not in translator.translate(source, "ja").text
    assert expected in Translator(**{option: STORED / file}).translate(source, "ja").text
