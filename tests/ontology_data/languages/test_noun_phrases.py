"""Noun phrases keep their meaning and come out as each language says them."""

import pytest


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        # Clauses on a noun
        ("昨日会った人は医者です。", "that I met yesterday"),
        ("使われているテーマを変更します。", "theme that is used"),
        ("スタイルを適用するセルをクリックします。", "style to."),
        ("本を読む時間がない。", "time to read"),
        ("住む家を探している。", "house to live in"),
        ("彼の言ったことは本当だ。", "What he said"),
        ("私が欲しいものはこれです。", "What I want"),
        ("私は彼女の言うことを理解できない。", "what she says"),
        ("トムは自分の言ったことを忘れた。", "what he said"),
        ("そう考える人もいる。", "Some people think"),
        ("値が0のセルを選択します。", "whose value is 0"),
        ("20を3で割った余りを返します。", "obtained by dividing 20 by 3"),
        ("検索対象のテキストを入力します。", "text to search"),
        ("編集中の文書を保存します。", "that you are editing"),
        ("色を変更する図形を選択します。", "whose color you want to change"),
        ("0以外を指定します。", "anything except 0"),
        # Formal nouns
        ("何か冷たいものが飲みたい。", "something cold"),
        ("安いほうを買います。", "the cheaper one"),
        ("駅への行き方を教えてください。", "how to go to the station"),
        ("転送方法を選択します。", "transfer method"),
        ("変更前の値を表示します。", "before the change"),
        # What の joins
        ("私は彼の到着を待った。", "his arrival"),
        ("学生の多くは英語を話す。", "Many of the students"),
        ("友人のトムが来た。", "My friend Tom"),
        ("田中先生が来た。", "Mr. Tanaka"),
        ("東京行きの電車に乗った。", "train bound for Tokyo"),
        ("どんな音楽が好きですか。", "What kind of music"),
        ("トムという少年に会った。", "boy called Tom"),
        ("彼はアメリカの雑誌を読んだ。", "American magazine"),
        ("図の水平方向の位置を指定します。", "horizontal position of the"),
        ("最大フレーム数を取得します。", "maximum number of frames"),
        # Articles and owners
        ("私は猫が好きです。", "like cats"),
        ("彼は同じ本を持っている。", "the same book"),
        ("トムは自分の車を洗った。", "his own car"),
        ("メアリーは手を洗った。", "her hands"),
        # Amounts and times
        ("学生の30%が来た。", "30 percent of the students"),
        ("何百人もの学生が来た。", "Hundreds of students"),
        ("私は水を2杯飲んだ。", "two glasses of water"),
        ("彼は3階に住んでいる。", "on the third floor"),
        ("彼は20歳のときに結婚した。", "at the age of 20"),
        ("それは1990年代に流行した。", "in the 1990s"),
        ("それは3時間半かかる。", "3.5 hours"),
        ("私は毎朝7時に起きる。", "at seven o'clock every morning"),
        ("今月の15日は日曜日です。", "The 15th of this month"),
        ("少なくとも100人は来た。", "100 people"),
        ("彼は3年前からここに住んでいる。", "for three years"),
        ("最初の3文字を返します。", "the first three characters"),
        ("32ビットの整数を返します。", "32-bit integer"),
        ("幅をピクセル単位で指定します。", "in pixels"),
        ("彼女は毎朝1時間の散歩をする。", "one-hour walk"),
    ],
)
def test_into_english(translator, text, phrase):
    assert phrase in translator.translate(text, to="en").text


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        ("I want a cup of coffee.", "1杯のコーヒー"),
        ("I bought a pair of shoes.", "1足の靴"),
        ("Most of them are young.", "彼らのほとんど"),
        ("Any child can do it.", "どの子供でも"),
        ("Two thirds of the students came.", "学生の3分の2"),
        ("He is a ten-year-old boy.", "10歳の少年"),
        ("It was built in the 18th century.", "18世紀に"),
        ("Your mother is kind.", "あなたのお母さん"),
        ("A friend of mine lives in Kyoto.", "私の友達"),
        ("The girl with long hair is my sister.", "長い髪の少女"),
        ("This kind of book is useful.", "この種類の本"),
        ("He is one of my friends.", "友達の1人"),
        ("Enter a number from 0 to 255.", "0〜255の数"),
        ("Select the cells to be deleted.", "削除されるセル"),
        ("I met a man called John.", "ジョンという男"),
        ("I remember the day when we met.", "会った日を"),
        ("Someone else will do it.", "他に誰か"),
        ("It's a quarter to eight.", "7時45分"),
        ("He comes three times a month.", "月に3回"),
        ("I want two more apples.", "もう2つ"),
        ("Don't say such a thing.", "ことを"),
        ("The bank is across from the station.", "駅の向かいに"),
    ],
)
def test_into_japanese(translator, text, phrase):
    assert phrase in translator.translate(text, to="ja").text
