"""The example beside a grammar rule parses with that rule, and can be generated again."""

import pytest

from iikae.translator import pipeline_of
from ontology_data.languages.spec import languages

EXAMPLES = {
    (code, rule.origin): rule.example
    for code, spec in languages().items()
    for rule in spec.grammar.rules
    if rule.example
}


@pytest.mark.parametrize(
    ("code", "origin"),
    EXAMPLES,
    ids=[f"{code}-{origin.file.rsplit('/')[-1]}-{origin.line}" for code, origin in EXAMPLES],
)
def test_example(translator, code, origin):
    pipeline = pipeline_of(translator)
    [sentence] = pipeline.read([EXAMPLES[code, origin]], code)[0]
    best = sentence.analyses[0]
    assert not best.reading.glued, sentence.text
    assert origin in {rule.origin for rule in best.reading.rules}, sentence.text
    target = pipeline.language(code)
    assert not target.text(target.best(best.concept, best.domain)).problems, sentence.text
