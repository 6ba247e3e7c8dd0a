import pytest


@pytest.mark.parametrize(
    ("source", "part"),
    [
        ("Replace the filter every three months.", "月ごとに"),
        ("Check the log every two hours.", "2時間ごとに"),
        ("He came that morning.", "その朝"),
        ("子供たちは公園で遊んでいた。", "in the park"),
        ("彼は靴下を洗いました。", "socks"),
        ("駅までどのくらいかかりますか。", "does it take"),
    ],
)
def test_the_meaning_survives(translator, source, part):
    text = translator.translate(source, "ja" if source.isascii() else "en").text
    assert part in text and "3月" not in text
