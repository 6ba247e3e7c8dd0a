"""Kinds of Japanese sentence, each with the English that it must give."""

import pytest

CASES = {
    "partial negation": [
        ("すべての行が印刷されるわけではありません。", "Not all lines are printed."),
        ("全員が来たわけではない。", "Not everyone came."),
        ("すべての値が整数というわけではありません。", "Not all values are integers."),
        ("必ずしも保存する必要はありません。", "You do not necessarily need to save it."),
        ("編集できないことはありません。", "It is not that you cannot edit it."),
        ("ボタンを押しても、何も印刷されません。", "nothing is printed."),
    ],
    "courtesy": [
        ("ご意見がございましたら、お知らせください。", "If you have any feedback, let us know."),
        ("ご署名いただければ幸いです。", "If you could sign"),
        ("明日までにご返信くださいますようお願い申し上げます。", "Please reply by tomorrow."),
        ("ご注文いただいた本を発送いたしました。", "that you ordered."),
        ("お使いのプリンターを接続してください。", "Connect your printer."),
        ("この機能は無料でご利用いただけます。", "You can use this feature"),
        ("山本と申します。", "I am Yamamoto."),
        ("有限会社朝日電機の佐藤です。", "Asahi Denki Co., Ltd."),
        ("資料を添付いたしましたので、お読みください。", ", so read"),
        ("東京へようこそ。", "Welcome to Tokyo."),
    ],
    "hearsay": [
        ("警察によると、男は逃げたという。", "According to the police, the man ran away."),
        ("会社は工場を閉じたという。", "The company reportedly closed"),
        ("ディスクが壊れている場合も考えられます。", "The disk may be broken."),
    ],
    "quotations": [
        (
            "「ディスクが見つかりません。再起動してください。」と表示されます。",
            'The message "The disk is not found. Restart',
        ),
        ("彼は「疲れた。もう寝る」と言った。", 'He said "I '),
    ],
    "no verb ending": [
        ("詳細は第2章を参照", "For details, see chapter 2"),
        ("付録を参照のこと。", "See the appendix."),
        ("この引数は省略可。", "You can omit this argument."),
        ("政府は計画を発表。", "The government announced"),
        ("ファイルが暗号化されているかどうか。", "Whether the file is encrypted."),
        ("値が文字列かどうかを確認してください。", "Check whether the value is a string."),
    ],
    "cause or purpose": [
        ("この引数は必須のため、省略できません。", "because it is required."),
        ("保守のため、サーバーを停止してください。", "for maintenance."),
        ("この関数はファイルを複製するため、時間がかかります。", "because it "),
        ("エラーを防ぐため、値を確認してください。", "To prevent "),
    ],
    "states and conditions": [
        ("値は整数のままです。", "The value remains an integer."),
        ("このファイルは大きいままです。", "is still large."),
        ("パスワードは一意であること。", "must be unique."),
        ("人口は増えつつある。", "is increasing."),
        ("ファイルが壊れていないか、確認してください。", "Check whether the file "),
        ("これは、まだサーバーに鍵が登録されていないためです。", "This is because "),
        ("この値が正しいことがわかります。", "that this value is correct."),
    ],
    "manuals": [
        ("詳細は7章を参照してください。", "see chapter 7."),
        ("プラグインの作者の名前を入力してください。", "the name of the author"),
        ("利用者が値を編集できるようにします。", "the user to edit the value."),
        ("`mode`を`fast`にしてください。", "Set `mode` to `fast`."),
        ("最新版を使うことをお勧めします。", "We recommend using the latest version."),
        ("この値は保存されないことに注意してください。", "Note that this value is not saved."),
        ("行を複数選択できます。", "You can select multiple "),
        (
            "この文書を開いて、内容を確認する必要があります。",
            "You need to open this document and check",
        ),
        ("処理が完了し、エラーがないことを確認してください。", "Check that "),
        ("`0`は無制限を意味し、1は最小値を意味します。", "1 means"),
        ("`x`と`y`という変数を定義してください。", "variables `x` and `y`."),
        ("名前はディレクトリ内で固有でなければなりません。", "The name must be unique"),
    ],
}


@pytest.mark.parametrize(
    ("text", "expected"),
    [pytest.param(*case, id=kind) for kind, cases in CASES.items() for case in cases],
)
def test_sentence(translator, text, expected):
    assert expected in translator.translate(text, to="en").text
