"""English from Japanese is never visibly broken, whether or not the sentence has a full parse."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

PHRASES = [
    "この設定は",
    "ファイルを",
    "画面に",
    "お使いのプリンターで",
    "「保存できません。」と",
    "「",
    "」",
    "、",
    "。",
    "エラーが",
    "値がございましたら",
    "変更した場合",
    "開いて",
    "(省略可能)",
    "すべての行が",
    "・",
    "だけだ",
    "`run`する",
    "蠢いて",
    "表示されます",
    "確認してください",
    "削除されるわけではありません",
    "かどうか",
    "のため",
]
BROKEN = re.compile(r"@[a-z]|[ぁ-ヿ一-鿿、。「」]|\b(the|that|to) \1\b", re.IGNORECASE)


@settings(max_examples=60)
@given(st.lists(st.sampled_from(PHRASES), min_size=2, max_size=6))
def test_any_run_of_phrases_gives_plain_english(translator, phrases):
    # A bullet at the start is layout, and is copied.
    text = translator.translate("".join(phrases).lstrip("・") or "。", to="en", source="ja").text
    assert not BROKEN.search(text), text
