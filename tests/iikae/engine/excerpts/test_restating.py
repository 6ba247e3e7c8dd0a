import pytest

from iikae.engine.excerpts.restating import restated
from iikae.engine.excerpts.sources import read
from iikae.translator import pipeline_of
from paraphrase.abstraction import holding


@pytest.mark.parametrize(
    ("sentence", "wanted"),
    [
        ("A man was arrested on Monday, police said.", "A man was arrested, police said."),
        ("The city's mayor paid $2 million yesterday.", "The city's mayor paid $2 million."),
        ("Tom said he criticised the plan in May.", "Tom said he criticised the plan."),
        ("会社は昨日東京で車を売った。", "会社は車を売った。"),
    ],
)
def test_the_grammar_writes_a_core_as_its_source_would(translator, sentence, wanted):
    ((source,),) = read(pipeline_of(translator), [sentence], None, False)
    texts = restated(source, holding(source.concept, set()))
    assert wanted in [text.replace("、", "") for text in texts]
