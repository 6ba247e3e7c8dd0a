"""Tense, aspect, modality, voice and comparison keep their meaning in both directions."""

import re

import pytest

INTO_ENGLISH = {
    "aspect": [
        ("彼は毎日泳いでいる。", "He swims every day"),
        ("彼女は京都に行っている。", "She has gone to Kyoto"),
        ("私たちは彼を尊敬している。", "We respect him"),
        ("彼は出かけたばかりだ。", "He has just gone out"),
        ("彼は朝から何も飲んでいない。", "He has not drunk anything since"),
        ("彼は先週から学校を休んでいる。", "He has been absent"),
        ("彼女はよくここで歌ったものだ。", "She used to sing"),
        ("私は明日彼に電話します。", "I will call"),
        ("`close` は例外を送出するようになりました。", "now (raises|throws)"),
    ],
    "modality": [
        ("彼女は来月結婚するそうだ。", "^I hear that she"),
        ("彼は来そうにない。", "He is not likely to come"),
        ("このスープは熱そうだ。", "looks hot"),
        ("彼女は来るはずだった。", "She was supposed to come"),
        ("彼が嘘をついたはずがない。", "He cannot have"),
        ("君は休んだほうがいい。", "You had better"),
        ("ドアを閉めましょうか。", "^Shall I close"),
        ("私は泣かずにはいられなかった。", "I could not help crying"),
        ("私はタバコを吸いたい。", "I want to smoke"),
        ("私はタバコが吸いたい。", "I want to smoke"),
        ("窓を直さないといけないな。", "must (repair|fix)"),
        ("彼は泳げないだろう。", "He probably cannot swim"),
        ("彼は行くべきではなかった。", "He should not have gone"),
    ],
    "phase": [
        ("彼は行かないことにした。", "He decided not to go"),
        ("私は毎晩走ることにしている。", "I make it a rule to run"),
        ("彼女は歩けるようになった。", "She became able to walk"),
        ("彼は寝ているふりをした。", "He pretended to be"),
        ("彼はドアを開けようとした。", "He tried to open"),
        ("この名前は覚えやすい。", "This name is easy to (memorize|remember)"),
        ("この映画は見る価値がある。", "This movie is worth"),
    ],
    "voice": [
        ("私に払わせてください。", "^Let me pay"),
        ("母は私を行かせてくれなかった。", "did not let me go"),
        ("私は兄に自転車を直してもらった。", "I had my (older )?brother (repair|fix)"),
        ("私は彼に来てもらいたくない。", "I do not want him to come"),
        ("トイレを使わせていただけますか。", "^May I use"),
        ("私はかばんを盗まれた。", "My bag was stolen"),
        ("彼女は待つように言われた。", "She was told to wait"),
        ("彼女はみんなに笑われた。", "She was laughed at by everyone"),
        ("何をお探しですか。", "What are you looking for"),
    ],
    "comparison": [
        ("この机は重すぎて私には運べない。", "too heavy for me to carry"),
        ("この橋はあの橋の3倍長い。", "three times as long as"),
        ("彼女は私より2歳年上だ。", "two years older than me"),
        ("彼は私よりずっと速く走る。", "much faster than me"),
        ("彼女は思ったより若かった。", "younger than I thought"),
        ("この箱は十分大きい。", "(big|large) enough"),
    ],
}
INTO_JAPANESE = {
    "aspect": [
        ("I have just eaten lunch.", "食べたところです"),
        ("I have seen this movie before.", "見たことがあります"),
        ("The bus had already left.", "ていました"),
        ("He used to play tennis.", "以前テニスをしていました"),
        ("He became angry.", "怒りました"),
        ("She almost fell.", "もう少しで.*ところでした"),
    ],
    "modality": [
        ("She wants to be a teacher.", "先生になりたがっています"),
        ("He must have been busy.", "忙しかったに違いありません"),
        ("It can't be true.", "はずがありません"),
        ("You had better not wait.", "待たないほうがいい"),
        ("Can I open the window?", "開けてもよいですか"),
        ("I wish I had a car.", "たらいいのに"),
        ("I can't afford to buy a house.", "買う余裕がありません"),
        ("Let's not wait.", "待たないようにしましょう"),
    ],
    "phase": [
        ("She decided to wait.", "待つことにしました"),
        ("He managed to win.", "なんとか勝ちました"),
        ("Try not to be late.", "遅れないようにしてください"),
        ("The printer stopped working.", "なくなりました"),
        ("He stopped to rest.", "休むために"),
        ("I remember meeting her.", "会ったことを覚えています"),
    ],
    "voice": [
        ("He lent me his pen.", "貸してくれました"),
        ("I had my car repaired.", "修理してもらいました"),
        ("I was praised by the teacher.", "先生に(ほめ|褒め)られました"),
        ("The letter was written by her.", "彼女によって書かれました"),
        ("That made him angry.", "彼を怒らせました"),
    ],
    "comparison": [
        ("This room is twice as large as that one.", "2倍"),
        ("Nothing is more useful than water.", "水より.*ものはありません"),
        ("Run as fast as you can.", "できるだけ速く"),
        ("I am glad to meet you again.", "て、?うれしいです"),
    ],
}


def cases(table):
    return [
        pytest.param(text, pattern, id=f"{topic}-{number}")
        for topic, pairs in table.items()
        for number, (text, pattern) in enumerate(pairs)
    ]


@pytest.mark.parametrize(("text", "pattern"), cases(INTO_ENGLISH))
def test_into_english(translator, text, pattern):
    assert re.search(pattern, translator.translate(text, to="en").text)


@pytest.mark.parametrize(("text", "pattern"), cases(INTO_JAPANESE))
def test_into_japanese(translator, text, pattern):
    assert re.search(pattern, translator.translate(text, to="ja").text)
