import pytest
from hypothesis import given
from hypothesis import strategies as st

from iikae.engine.rewriting.notation import spell, unspell
from iikae.engine.rewriting.placeholders import assign, hidden, literals, revealed


@pytest.mark.parametrize(
    ("text", "spaced"),
    [
        ('open the "Recent Files" menu (or press ⟦a⟧).', True),
        ("a non-⟦b⟧ value, HTML and/or Vim.", True),
        ("Vimで⟦a⟧を開き(任意)、「Save As」を選びます。", False),
        ("2つのLibreOffice Basicマクロ", False),
    ],
)
def test_spelling_comes_back(text, spaced):
    assert unspell(spell(text, spaced), spaced) == text


def test_a_word_is_spelled_alike_in_both_languages():
    assert "⇧ docker" in spell("Start Docker.", True)
    assert spell("これはDockerです。", False) == "これは ⇧ dockerです。"


def test_code_and_long_numbers_are_hidden_and_short_ones_stay():
    text = "Copy 2 of the 1,024 files in `a b` to /tmp/x with %s."
    assert hidden(text, assign(literals(text))) == "Copy 2 of the ⟦1⟧ files in ⟦a⟧ to ⟦b⟧ with ⟦c⟧."


def test_there_are_only_so_many_placeholders():
    assert assign(f"`{number}`" for number in range(13)) is None


@given(st.lists(st.sampled_from(["`a`", "`1`", "x_y", "x_y_z", "100", "1000", "the", "を", " "])))
def test_hidden_text_comes_back(parts):
    text = "".join(parts)
    placeholders = assign(literals(text)) or {}
    assert revealed(hidden(text, placeholders), placeholders) == text
