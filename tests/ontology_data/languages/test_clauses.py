"""Cases, linked clauses, questions and the moods of help text, in both directions."""

import pytest

INTO_ENGLISH = [
    ("このセクションでは、印刷の設定について説明します。", "This section explains"),
    ("これにより、ファイルが削除されます。", "This removes a file."),
    ("幅はピクセル単位で指定します。", "in pixels"),
    ("私はそれを千円で買った。", "for 1000 yen"),
    ("彼は島に住んでいる。", "on the island"),
    ("本は机の上にある。", "The book is on the desk."),
    ("この問題は私には難しすぎる。", "too difficult for me"),
    ("彼に早く来るように言った。", "told him to come"),
    ("名前を教えてください。", "Tell me"),
    ("彼は来月日本に来ます。", "will come"),
    ("彼は明日来ると言った。", "that he would come"),
    ("お金があれば、車を買うのに。", "If I had money, I would buy"),
    ("もっと勉強していたら、合格しただろう。", "had studied more, I would have"),
    ("誰が来ても、ドアを開けてはいけない。", "No matter who comes"),
    ("急げ、さもないと遅れるぞ。", "or you will be late"),
    ("彼は日本に来て3年になる。", "three years since he came"),
    ("彼は金持ちだと言われている。", "It is said that"),
    ("何をすべきか分からない。", "know what to do"),
    ("コーヒーと紅茶とどちらが好きですか。", "Which do you like, coffee or tea?"),
    ("この川はどのくらい深いですか。", "How deep is this river?"),
    ("手伝いましょうか。", "Shall I help"),
    ("私達は今日テストがあります。", "We have a test"),
    ("彼はどこにも行かなかった。", "not go anywhere"),
    ("窓を割ったのは誰ですか。", "Who broke the window?"),
    ("会議には何人出席しましたか。", "How many people"),
    ("家を出たとたん、雨が降り出した。", "As soon as"),
    ("君のおかげで成功した。", "thanks to you"),
    ("彼は走って駅へ行った。", "ran to the station"),
    ("彼女は忙しいと言った。", "She said"),
    ("私は1990年からここに住んでいる。", "have lived here since"),
    ("急がないと電車に間に合わないよ。", "you will not catch"),
    ("この項目を削除しますか。", "Do you want to delete"),
    ("行の表示を終了するには、枠をダブルクリックします。", "double-click the frame"),
]
INTO_JAPANESE = [
    ("This section describes how to use macros.", "方法について説明します"),
    ("For large files, use this option.", "ファイルの場合は"),
    ("The function returns x, where x is the length.", "ここで、xは"),
    ("The value is displayed in red.", "赤で"),
    ("They played under the tree.", "木の下で"),
    ("This is because he was sick.", "病気だったからです"),
    ("He said that he was tired.", "疲れていると"),
    ("As it was raining, I stayed home.", "ので"),
    ("If I were you, I would not go.", "私があなたなら"),
    ("It took me three hours to finish the work.", "終えるのに3時間"),
    ("Whether he comes or not, I will go.", "かどうかにかかわらず"),
    ("Shall I open the window?", "開けましょうか"),
    ("Why don't you ask him?", "たらどうですか"),
    ("How was your trip?", "どうでしたか"),
    ("Finish it by tomorrow.", "明日までに"),
    ("It was Tom who broke the window.", "割ったのはトムです"),
    ("Be careful when deleting files.", "削除するときは"),
    ("This option is only available if you selected a table.", "場合にのみ"),
    ("Take an umbrella in case it rains.", "備えて"),
    ("Since you are tired, go to bed.", "ので"),
    ("Please let us know if you have any questions.", "質問があったら"),
    ("An unexpected error occurred.", "エラーが"),
    ("He was standing on the hill.", "丘に"),
    ("What a nice day!", "なんて"),
]


@pytest.mark.parametrize(("source", "part"), INTO_ENGLISH)
def test_into_english(translator, source, part):
    assert part in translator.translate(source, "en").text


@pytest.mark.parametrize(("source", "part"), INTO_JAPANESE)
def test_into_japanese(translator, source, part):
    assert part in translator.translate(source, "ja").text
