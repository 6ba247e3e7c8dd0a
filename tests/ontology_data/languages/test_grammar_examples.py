"""The example beside a grammar rule parses with that rule, and is generated again as it was.

Where generation words an example otherwise, as for a rule that only parses, `rewordings/` has the
text, be it good or bad. Run this file as a script to store the present ones, and read the
difference in git.
"""

from difflib import SequenceMatcher
from pathlib import Path

import pytest

from iikae import Translator
from iikae.engine.writing import TargetLanguage
from iikae.translator import pipeline_of
from ontology_data.languages.spec import sources

FOLDER = Path(__file__).with_name("rewordings")
EXAMPLES = [
    (code, rule) for code, spec in sources().items() for rule in spec.grammar.rules if rule.example
]


def stored(code):
    lines = (FOLDER / f"{code}.tsv").read_text(encoding="utf-8").splitlines()
    return dict(line.split("\t") for line in lines)


REWORDINGS = {code: stored(code) for code in sources()}


def round_trip(pipeline, code, example):
    """The best reading, and its text in the style that is nearest to the example."""
    [sentence] = pipeline.read([example], code)[0]
    best, spec = sentence.analyses[0], sources()[code]
    own_words = {rule.concept: rule.word for rule, _ in best.interpretation.choices}
    language = pipeline.language(code)
    wording = language.best(best.concept, best.domain, own_words, complete=best.complete)
    texts = [
        TargetLanguage(spec, pipeline.knowledge, None, style).text(wording)
        for style in spec.styles or [""]
    ]
    return best, max(texts, key=lambda each: SequenceMatcher(None, each.text, example).ratio())


@pytest.mark.parametrize(
    ("code", "rule"),
    EXAMPLES,
    ids=[f"{code}-{Path(rule.origin.file).name}-{rule.origin.line}" for code, rule in EXAMPLES],
)
def test_example(translator, code, rule):
    best, text = round_trip(pipeline_of(translator), code, rule.example)
    assert not best.reading.glued, rule.example
    assert rule.origin in {each.origin for each in best.reading.rules}, rule.example
    assert not text.problems, rule.example
    assert text.text == REWORDINGS[code].get(rule.example, rule.example)


@pytest.mark.parametrize("code", REWORDINGS)
def test_each_rewording_belongs_to_an_example(code):
    assert REWORDINGS[code].keys() <= {rule.example for own, rule in EXAMPLES if own == code}


def store_rewordings():
    pipeline = pipeline_of(Translator())
    for code in sources():
        examples = sorted({rule.example for own, rule in EXAMPLES if own == code})
        texts = {each: round_trip(pipeline, code, each)[1].text for each in examples}
        lines = [f"{example}\t{text}\n" for example, text in texts.items() if text != example]
        (FOLDER / f"{code}.tsv").write_text("".join(lines), encoding="utf-8", newline="\n")
        print(f"{code}: {len(lines)} of {len(examples)} examples are reworded")


if __name__ == "__main__":
    store_rewordings()
