import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae.engine.sentences import detect_language
from ontology_data.languages.spec import language_spec
from ontology_data.layers.counts import CountTables
from ontology_data.layers.knowledge import base_knowledge
from ontology_data.layers.preferences import SENSES, SENSES_NEAR, UNEXPLAINED, Preferences


@pytest.mark.parametrize(
    ("domain", "text"),
    [
        ("computing", "Open the file."),
        ("computing", "Install the operating system."),
        ("computing", "Do not unplug the cable."),
        ("computing", "電源ボタンを3秒間押します。"),
        ("general", "Police arrested two men after a fire at a factory."),
        ("general", "The table is in the kitchen."),
        ("general", "政府は月曜日、減税のための新しい計画を発表した。"),
        ("general", "窓を開けてください。"),
    ],
)
def test_domains(domain, text):
    code = detect_language(text)
    tokens = language_spec(code).morphology.tokenize(text)
    assert base_knowledge().preferences[code].guess_domain(tokens) == domain


@pytest.fixture(scope="module")
def costs(tmp_path_factory):
    """The costs of the usual sense of "bank" and of a rarer one, given counts for both."""
    senses = base_knowledge().rules["en"].lexicon.senses("bank")
    usual, rare = sorted((s for s in senses if s.category == "n"), key=lambda s: s.read_cost)[:2]
    empty = CountTables(tmp_path_factory.mktemp("empty"))

    def run(counts, near=0, text="bank"):
        preferences = Preferences(lambda name: None, empty)
        for outcome, count in zip((usual.concept, rare.concept, UNEXPLAINED), counts, strict=True):
            preferences.own.add(SENSES, "general bank n", outcome, count)
        preferences.own.add(SENSES_NEAR, "general bank n river", rare.concept, near)
        ranking = preferences.ranking("general", language_spec("en").morphology.tokenize(text))
        return [ranking.read_cost(each, (0, 4)) for each in (usual, rare)]

    return run


def test_a_clear_majority_overturns_the_lexicon(costs):
    usual, rare = costs((2, 90, 0))
    assert rare < usual


@pytest.mark.parametrize("counts", [(0, 2, 0), (40, 50, 0), (0, 20, 200)])
def test_noise_and_loose_translations_do_not(costs, counts):
    usual, rare = costs(counts)
    assert usual < rare


@pytest.mark.parametrize(("text", "wins"), [("bank of the river", True), ("bank loan", False)])
def test_a_neighbour_selects_a_sense(costs, text, wins):
    usual, rare = costs((90, 20, 0), 15, text)
    assert (rare < usual) == wins


@given(st.tuples(*[st.integers(0, 10**6)] * 3))
def test_counts_move_a_cost_only_so_far(costs, counts):
    assert 0 <= costs(counts)[0] <= 1


def test_a_users_word_wins_over_any_counts(with_rules):
    translator = with_rules(
        '(jmap *printer <=l=> "印字機" n)'
        '(jmap-counts words ("computing *printer n" プリンター 9999))',
        domain="computing",
    )
    assert "印字機" in translator.translate("Select the printer.", "ja").text


@pytest.mark.parametrize("marker", ["in", "on", "at"])
def test_counts_choose_a_preposition(with_rules, marker):
    rows = "".join(f'("general {key}" {marker} 999)' for key in ("_ farm", "work farm", "work _"))
    translator = with_rules(f"(emap-counts markers {rows})", domain="general")
    assert f"works {marker} " in translator.translate("彼は農場で働く。", "en").text
