"""Whatever a claim depends on is in every summary and every fact that tells of it."""

from hypothesis import given, settings
from hypothesis import strategies as st

# A frame, and the words of it that must stay.
ENGLISH = [
    ("{s} did not {v} {o}{a}.", "not"),
    ("{s} never {past} {o}{a}.", "never"),
    ("{s} may {v} {o}{a}.", "may"),
    ("{s} failed to {v} {o}{a}.", "failed"),
    ("{s} refused to {v} {o}{a}.", "refused"),
    ("{s} almost {past} {o}{a}.", "almost"),
    ("{s} allegedly {past} {o}{a}.", "allegedly"),
    ("If it rains, {s} will {v} {o}{a}.", "rains"),
    ("{s} will {v} {o}{a} unless it rains.", "unless"),
    ("If {s} {past} {o}{a}, Mary will leave.", "if"),
    ("He denied that {s} {past} {o}{a}.", "denied"),
    ("She doubts that {s} {past} {o}{a}.", "doubts"),
    ("He said that {s} {past} {o}{a}.", "said"),
    ("He did not say that {s} {past} {o}{a}.", "not"),
    ("{s} {past} {o}{a}, police said.", "said"),
    ("It is not true that {s} {past} {o}{a}.", "not"),
    ("No farmer {past} {o}{a}.", "no"),
    ("Few farmers {past} {o}{a}.", "few"),
    ("Mary left or {s} {past} {o}{a}.", "or"),
]
JAPANESE = [
    ("{s}は{a}{o}を{negative}なかった。", "なかった"),
    ("{s}は{a}{o}を{v}かもしれない。", "かもしれ"),
    ("雨が降れば、{s}は{a}{o}を{v}。", "降"),
    ("彼は{s}が{a}{o}を{past}ことを否定した。", "否定"),
    ("彼は{s}が{a}{o}を{past}と言った。", "言"),
    ("{s}が{a}{o}を{past}場合、私は帰る。", "場合"),
]


def outputs(translator, sentence, noun):
    """Every output that mentions the noun."""
    texts = [
        translator.summarize(sentence, each=True).text,
        translator.summarize(sentence, each=True, ratio=0.1).text,
        translator.summarize(sentence, important=noun).text,
        *(fact.text for fact in translator.extract(sentence)),
        *(fact.text for fact in translator.extract(sentence, patterns=["buy", "sell:theme"])),
    ]
    return [text for text in texts if noun in text]


@settings(max_examples=50)
@given(
    st.sampled_from(ENGLISH),
    st.sampled_from(["Tom", "the company", "the old farmer"]),
    st.sampled_from([("buy", "bought"), ("sell", "sold"), ("repair", "repaired")]),
    st.sampled_from(["the car", "a red car", "three cars"]),
    st.sampled_from(["", " in Tokyo", " quickly", " on Monday"]),
)
def test_english(translator, frame, subject, verb, thing, adjunct):
    sentence = frame[0].format(s=subject, v=verb[0], past=verb[1], o=thing, a=adjunct)
    found = outputs(translator, sentence[0].upper() + sentence[1:], "car")
    assert found
    for text in found:
        words = text.lower().replace(",", "").rstrip(".").split()
        assert frame[1] in words
        assert ("three" in words) == ("three" in thing)
        assert set(words) <= set(sentence.lower().replace(",", "").rstrip(".").split())


@settings(max_examples=20)
@given(
    st.sampled_from(JAPANESE),
    st.sampled_from(["トム", "会社"]),
    st.sampled_from([("買う", "買った", "買わ"), ("売る", "売った", "売ら")]),
    st.sampled_from(["車", "赤い車"]),
    st.sampled_from(["", "東京で", "月曜日に"]),
)
def test_japanese(translator, frame, subject, verb, thing, adjunct):
    forms = dict(zip(("v", "past", "negative"), verb, strict=True))
    found = outputs(translator, frame[0].format(s=subject, o=thing, a=adjunct, **forms), "車")
    assert found
    assert all(frame[1] in text for text in found)


@settings(max_examples=40)
@given(
    st.lists(st.sampled_from([*"猫がを、。,.()\"'", "Tom", "said", "and", "not", "sold", "who"]))
)
def test_any_text_gives_a_result(translator, pieces):
    text = " ".join(pieces)
    summary, facts = translator.summarize(text, each=True), translator.extract(text)
    assert all(
        0 <= each.span[0] < each.span[1] <= len(text) for each in (*summary.sentences, *facts)
    )
