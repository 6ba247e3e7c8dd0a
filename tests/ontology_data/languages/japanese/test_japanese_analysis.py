"""Japanese is read into the right concepts."""

import pytest


def filler(concept, path):
    """The name of the concept at the end of a path of slots, or None."""
    for slot in path.split("."):
        concept = next(iter(concept.concepts(slot)), None)
        if concept is None:
            return None
    return concept.concept_name


@pytest.mark.parametrize(
    ("text", "path", "name"),
    [
        # は and も
        ("猫は魚を食べた。", "agent", "*cat"),
        ("魚は猫が食べた。", "agent", "*cat"),
        ("魚も猫が食べた。", "theme.focus", "*also"),
        ("この表は印刷できます。", "agent", None),
        # ため
        ("雪が降ったため、道を閉じた。", "link.connector", "*because-link"),
        ("本を買うために働いた。", "link.connector", "*in-order-to-link"),
        ("忘れないために書いた。", "link.connector", "*so-that-link"),
        # Clauses before a noun
        ("猫が食べた魚", "relative.theme", "*var"),
        ("魚を食べた猫", "relative.agent", "*var"),
        ("パンを焼く匂い", "relative.agent", None),
        # Scope
        ("すべての猫が泳ぐわけではない。", "polarity", "*partly-not"),
        ("猫は魚しか食べない。", "theme.focus", "*nothing-but"),
        ("どの猫も泳がない。", "agent.determiner", "*no"),
        ("どの猫も泳ぐ。", "agent.determiner", "*all"),
        ("文書を開いて印刷できます。", "modality", "*can"),
        # Voice
        ("魚が猫に食べられた。", "agent", "*cat"),
        ("私は猫を泳がせた。", "agent", "*cat"),
        ("猫は犬に走らされた。", "causer", "*dog"),
        # Requests, honorifics and speech
        ("ここにお書きください。", "mood", "*imperative"),
        ("窓を閉めてくれませんか。", "polarity", None),
        ("もう帰らなきゃ。", "modality", "*must"),
        ("猫が泳いでる。", "aspect", "*progressive"),
        # Counting
        ("猫を3匹見た。", "theme.quantity", "*integer"),
        ("10秒以上待ちます。", "duration.quantity.bound", "*at-least-bound"),
        ("3年前に来た。", "link.connector", "*ago-link"),
        ("%d 個の表を保存しました。", "theme.quantity", "*numeral"),
        # Labels and affixes
        ("編集 → コピー を選択します。", "theme.type", "*menu-path"),
        ("保存済みの表", "relative.voice", "*passive"),
    ],
)
def test_slot(translator, text, path, name):
    assert filler(translator.analyze(text), path) == name


@pytest.mark.parametrize(
    "text",
    [
        "猫が魚を食べなかった。",
        "犬が猫に追われた。",
        "猫が3匹泳いでいる。",
        "猫が泳いだことがある。",
        "雨が降ったら、猫は家に帰る。",
        "どの猫も泳がなかった。",
        "私は彼が来るかどうか知っている。",
    ],
)
def test_writing_again_keeps_the_concepts(translator, text):
    written = translator.translate(text, to="ja", source="ja").text
    assert translator.analyze(written) == translator.analyze(text)
