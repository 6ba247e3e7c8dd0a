import pytest

from iikae.engine.rewriting import form
from iikae.engine.rewriting.request import Request


def request(source, draft, to="ja", **placeholders):
    languages = ("en", "ja") if to == "ja" else ("ja", "en")
    hidden = {part: f"⟦{name}⟧" for name, part in placeholders.items()}
    return Request(source, draft, languages, (), hidden)


RUN = request("Run `x` (twice) © now.", "`x`を今(2回)実行してください©。", a="`x`")


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("今すぐ`x`を(2回)実行してください©。", None),
        ("今すぐ(2回)実行してください©。", '"`x`" is missing'),
        ("`x`と`x`を(2回)実行してください©。", '"`x`" is repeated'),
        (
            "`x`と⟦b⟧を(2回)実行してください©。",
            "it has a sign that stands for nothing",
        ),
        ("`x`を(2回)実行してください。", '"©" is missing'),
        ("`x`を(2回)実行してください©★。", '"★" is not in the source'),
        ("`x`を「(2回)実行してください©。", "a bracket or a quotation mark is not closed"),
        ("`x`を30秒(2回)実行してください©。", '"30" is not in the source'),
        ("`x`を2回実行してください©。", "a bracket is missing"),
        ("©`x`を(2回)実行しますか?", "it ends otherwise"),
        ("©`x`を(2回)実行する。", "it is not in the polite style"),
    ],
)
def test_faults(text, fault):
    assert form.fault(text, RUN, "polite") == fault


@pytest.mark.parametrize(
    ("asked", "text", "fitted"),
    [
        (request("開きます。", "Opens it.", "en"), "opens the file", "Opens the file."),
        (request("x_yです。", "It is x_y.", "en", a="x_y"), "x_y is it.", "x_y is it."),
        (request("npmが動く。", "npm runs.", "en"), "npm works.", "npm works."),
        (request("npmが動く。", "npm runs.", "en"), "it is npm.", "It is npm."),
        (request("Open...", "開く..."), "開きます。", "開きます..."),
        (request("f() (new):", "f()（新規）：", a="f()"), "f()(新):", "f()（新）："),
        (request("Open it?", "開きますか。"), "開きますか?", "開きますか。"),
    ],
)
def test_a_proposal_is_punctuated_like_the_draft(asked, text, fitted):
    assert form.fitted(text, asked) == fitted
