import pytest

from ontology_data.languages.english.morphology.tokenizer import tokenize as english
from ontology_data.languages.japanese.morphology.tokenizer import tokenize as japanese

UNSPACED = r"""
    *name* https://example.org/a?b=1&c=(2) www.example.org ann.lee@example.org
    /etc/apt/sources.list ./run ~/.profile C:\Temp\a.txt src/main.py config.yaml .deb *.txt
    MAX_RETRIES __init__ camelCase HTTPServer a.b.c std::vector foo() smartd(8) x86_64 UTF-8
    A1 A1:E5 $A$1 --flag --color=auto -v $VAR Ctrl+C Ctrl+Shift+F5 1.2.3 v2.0 0xFF C++ TCP/IP 3D
    %s %(name)d %1$s %.2f %1 {0} {} {name} {{name}} ${x} <b> </b> <br/> <?> &amp; 2024-01-31
    😀 👍🏽 👩‍💻 🇯🇵 [X7X] 10⁶ 2.5⁻³ m² H₂O 1½
"""
LITERALS = [
    *UNSPACED.split(),
    "`ls -l`",
    "`“ａ”`",
    "``a ` b``",
    "max(a, b)",
    "добрый день",
    "\x1b[1;31m",
    '<a href="x">',
    "\ue000",
]


@pytest.mark.parametrize("literal", LITERALS)
def test_a_literal_is_one_exact_token_in_both_languages(literal: str) -> None:
    for tokens in english(f"Use {literal}."), japanese(f"次に{literal}を使う。"):
        assert [token.text for token in tokens if token.kind == "literal"] == [literal]


def test_each_private_use_character_stands_alone() -> None:
    for tokenize in english, japanese:
        tokens = tokenize("\ue000\ue001OK\uf8ff")
        assert [token.text for token in tokens] == ["\ue000", "\ue001", "OK", "\uf8ff"]


@pytest.mark.parametrize("text", ["100% sure", "a < b and c > d", "2 * 3 * 4", "yes/no", "so-so"])
def test_prose_holds_no_literal(text: str) -> None:
    assert all(token.kind != "literal" for token in english(text))
