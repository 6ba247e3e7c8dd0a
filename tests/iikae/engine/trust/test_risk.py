"""The critic and the risk model, apart from any translation."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae.engine.trust.critic import critic_path, load_critic
from iikae.engine.trust.risk import BIAS, LIMIT, Risk
from iikae.engine.trust.signs import Sign
from ontology_data.languages.spec import language_spec


def verdicts(source, text, to):
    code = "en" if to == "ja" else "ja"
    critic = load_critic(critic_path(language_spec(to).weights, code))
    read, written = (language_spec(each).morphology.tokenize for each in (code, to))
    return critic.judge(read(source), written(text))


@pytest.mark.parametrize(
    ("source", "to", "right", "wrong"),
    [
        ("彼は島に住んでいる。", "en", "He lives on the island.", "He lives to the island."),
        ("私は犬が好きです。", "en", "I like dogs.", "I like trains."),
        ("She drank water.", "ja", "彼女は水を飲んだ。", "彼女は水に飲んだ。"),
        ("Opens the file.", "ja", "ファイルを開きます。", "ファイルを削除します。"),
    ],
)
def test_a_wrong_word_surprises_the_critic(source, to, right, wrong):
    right, wrong = (sum(v.surprise for v in verdicts(source, t, to)) for t in (right, wrong))
    assert right + 2 < wrong


@given(st.text(max_size=40), st.text(max_size=40))
def test_the_critic_judges_any_text(source, text):
    found = verdicts(source, text, "en")
    assert len(found) == len(language_spec("en").morphology.tokenize(text)) + 1
    assert all(math.isfinite(each.surprise) and 0 <= each.regret <= each.surprise for each in found)


RISK = Risk({BIAS: -1.0, LIMIT: 0.0, "odd": 1.0, "usual": -1.0})


def test_the_largest_part_of_a_risk_names_the_doubt():
    signs = [Sign("odd", 1, "odd {}", ("one",)), Sign("odd", 3, "odd {}", ("{two}",))]
    assert RISK.doubts(signs) == ("odd {two}",)


def test_support_outweighs_a_sign_and_an_unknown_sign_weighs_nothing():
    assert RISK.doubts([Sign("odd", 4, "odd"), Sign("usual", 1), Sign("new", 99, "new")]) == ()
