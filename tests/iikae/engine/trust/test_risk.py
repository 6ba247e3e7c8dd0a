"""The risk model, apart from any translation."""

from iikae.engine.trust.risk import BIAS, MIN_CONFIDENCE, Risk
from iikae.engine.trust.signs import Sign

RISK = Risk({BIAS: -1.0, MIN_CONFIDENCE: 0.5, "odd": 1.0, "usual": -1.0})


def test_the_largest_part_of_a_risk_names_the_doubt():
    signs = [Sign("odd", 1, "odd {}", ("one",)), Sign("odd", 3, "odd {}", ("{two}",))]
    assert RISK.confidence(signs) == 0.27
    assert RISK.doubt(signs) == "odd {two}"


def test_support_outweighs_a_sign_and_an_unknown_sign_weighs_nothing():
    assert RISK.risk([Sign("odd", 4, "odd"), Sign("usual", 1), Sign("new", 99, "new")]) == 0


def test_with_no_sign_to_blame_the_doubt_is_about_the_whole():
    assert RISK.doubt([Sign("usual", 1, "usual")]).startswith("unsure of the sentence as a whole")
