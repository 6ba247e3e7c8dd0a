; Lexical classes. A grammar rule tests one as ROOT=<name>.

; Verbs, by the complements that they take.

; After an adjective in く or に: 青くする, 若く見える.
class complement-verb: ある しておく する なる 塗る 思える 思われる 感じる 成る 点滅する 点灯する 結局なる
  聞こえる 見える 染める 設定する 変える
; A topic before its quotation is the one who speaks: 彼女は忙しいと言った.
class saying-verb: 言う いう 答える 話す 述べる 主張する 約束する 語る 叫ぶ 尋ねる
; A quotation before the passive: 正直だと思われている.
class opinion-verb: 思う 言う 考える みなす 見なす 信じる
; と before these quotes, and is no condition: 来ると聞いた.
class cognition-verb: 聞く 知る 分かる わかる 気づく 気付く 感じる 判断する 書く 表示する 解釈する 想定する
  予想する 期待する
; An embedded question: どこへ行くのか教える.
class question-verb: 教える 知る 知っている わかる 分かる 尋ねる 聞く 説明する
; 動くか、確認する
class checking-verb: 確認する 確かめる チェックする 調べる 点検する
; のではないかと思う
class surmising-verb: 思う 考える 心配する 恐れる
; 思ったより
class expecting-verb: 思う 予想する 考える 期待する 想像する
; A quoted command: 待てと命じる.
class commanding-verb: 言う 頼む 命じる 忠告する 命令する
; A person with に, and a clause with ように.
class urging-verb: 言う 頼む 命じる 勧める 忠告する 説得する 要求する 求める 指示する
; A clause with ように.
class requesting-verb: <urging-verb> 伝える 祈る 願う お願いする お祈りする 注意する 命令する
  促す
; A fact with ことに or 点に.
class heeding-verb: 注意する 留意する 注目する 気をつける 気を付ける

; Verbs, by what they mean.

; Their form in て gives a means: マウスを使って.
class using-verb: 使う 使用する 利用する 用いる
; A quantifier may float before them: 学生がたくさん来た.
class presence-verb: ある いる 来る 存在する
; Their subject is news, and takes が.
class occurring-verb: 発生する 起こる 起きる 生じる 届く 見つかる 検出する
; てきた shows a change under way.
class change-verb: なる 増える 減る 増加する 減少する 変わる
; ながら after them means "although".
class knowing-verb: 知る 知っている 分かる わかる
; They say "can" by themselves.
class able-verb: 表示される 分かる わかる 見える 聞こえる できる 見つかる
; ことはない after them means "need not".
class needless-verb: 心配する 急ぐ 謝る 恐れる 慌てる 怒る 気にする
; 何と言おうと
class concessive-verb: 言う ある 起こる なる 思う 来る 行く する
; お探しです
class honored-state-verb: 持つ 探す 待つ 考える 住む 使う 勤める
; What one aims at, so that ため after them is a purpose even before a comma.
class aim-verb: 避ける 防ぐ 防止する 回避する 確認する 確かめる 向上する 確保する 解決する 保つ 満たす 実現する
  有効にする 可能にする 確実にする 簡単にする する 高める 上げる 減らす 軽減する 削減する 抑える 維持する 保護する 守る
  調べる 見つける 得る 対処する 対応する 準拠する 合わせる 高速化する 改善する 示す 区別する 合格する 買う 会う

; Verbs after which こと is what is said or done.

; With no subject: 言うこと.
class deed-verb: 言う する 話す やる 聞く 書く 学ぶ
; With a subject: 彼の言うこと.
class owned-deed-verb: <deed-verb> 思う 起こる 知っている
; In the past: 見たこと.
class past-deed-verb: 知る 起きる 考える 見る 望む 頼む 教える 習う 読む 気づく 感じる 尋ねる 述べる いう
  やる 信じる 決める 約束する 経験する

; Adjectives, and predicates of several kinds.

; Forbidden with しないで.
class behavior-adjective: うるさい 騒がしい 乱暴 失礼 意地悪
; Forbidden with がらないで.
class shown-feeling-adjective: 怖い 恥ずかしい 悲しい 寂しい
; A clause in て gives their cause: 合格してうれしい.
class feeling-predicate: うれしい 嬉しい 残念 驚く 安心する 幸せ 光栄 悲しい びっくりする
; の marks their subject: 私の好きな歌.
class liking-adjective: 好き すき 嫌い 欲しい ほしい 得意 大好き
; と marks their standard.
class comparing-predicate: 異なる 違う 一致する 等しい 等価 同様 同等
; Their purpose takes のに.
class serving-predicate: かかる 役に立つ 役立つ 便利
; に after them gives a result, and makes no adverb.
class switch-state: オン オフ 有効 無効
; のため after them is a purpose.
class desirable-quality: 安全 便利 健康 平和 簡単 簡潔
; They stand before a number: 最初の3行.
class position-adjective: 最初 最後 次 前 残り

; Adverbs.

; They may stand before a noun phrase: たとえば5.
class introducing-adverb: たとえば 例えば つまり すなわち 特に
; して may follow: 次のようにして.
class deictic-manner-adverb: 次のように このように そのように 以下のように こう
; They stand for the last of several conditions.
class otherwise-adverb: そうでなければ さもないと それ以外の場合は そうでない場合は その他の場合は
; What a partial negation denies: いつも動くとは限らない.
class universal-adverb: いつも 常に 必ずしも 必ず いつでも

; Pronouns and determiners.

; The personal pronouns that are written.
class basic-pronoun: 私 私たち あなた 彼 彼女 彼ら
class common-pronoun: <basic-pronoun> 僕 君
class personal-pronoun: <common-pronoun> 私達 我々
class plural-pronoun: それら これら 私たち 彼ら
; The whole that a part is taken from, and no head of a clause.
class partitive-pronoun: 多く ほとんど 他 ほか それぞれ
; A number after them counts the next noun.
class plural-or-each-pronoun: これら それら それぞれ 各々
; They take no case particle.
class indefinite-pronoun: 何も 誰も 何でも 誰でも
; They may stand with no particle.
class bare-pronoun: <indefinite-pronoun> だれも なにも みんな 皆 なんでも だれでも 何人 何名
  どれでも いくらでも 何か なにか 誰か
class quantifier-pronoun: すべて 全て 全部 両方 いくつか
class universal-pronoun: すべて 全て 全部 全員 みんな 皆
; 他に stands before them.
class else-pronoun: 何 誰 何か 誰か 何も 誰も
; They need a phrase before them.
class dependent-pronoun: こと ほう 方 以外
class demonstrative: この その あの そのような

; Particles.

; Those that a noun and a verb could not spell, so they need no advantage over such a reading.
class short-particle: に で へ と から まで より として について によって のために 用に 中に 時に の中に
  の場合
; Conjunctions of a condition or a cause.
class premise: ば たら なら 場合 ので から
class place-particle: で に から へ

; Nouns.

; After a clause they are conjunctions.
class conjunction-noun: 場合 ため 際 まま よう ほど
; という before them makes no name.
class formal-noun: わけ 訳 こと 事 の もの
; After の they are particles.
class relational-noun: 中 うち 間 上 下 前 後
; After another noun they are particles.
class suffix-noun: 以下 上 中 内 時 後 前 間 用 下 外 等 毎 目
; Only a side of their owner, so a clause before AのB is about A.
class aspect-noun: 長さ 幅 高さ 数 名前 サイズ 位置 内容 種類 色 先頭 末尾 一覧 リスト プロパティ
; サイズが100MBのファイル
class valued-noun: サイズ 値 名前 幅 長さ 高さ 色 拡張子 型 種類 数 カウント 番号
class value-noun: ゼロ 空 負 正 真 偽
; Their amount follows directly: 高さ5メートル.
class measure-noun: 幅 高さ 長さ 深さ 重さ サイズ 半径 直径 利率 年利 気温 体重 身長
; Before の they say what part the next noun plays: コピー先のセル.
class role-noun: 先 元 コピー先 コピー元 貼り付け先 リンク先 リンク元 参照先 参照元 保存先 移動先 挿入先 出力先
  型 文字列型 整数型 形式
; Their label may follow them.
class control-noun: ボタン ダイアログ アイコン オプション タブ コマンド ボックス リストボックス チェックボックス
  テキストボックス フィールド
; A quotation before them is their label.
class labelled-noun: ダイアログ ボタン タブ メニュー ツールバー アイコン ボックス チェックボックス オプション
  ウィンドウ バー
; 第5章
class numbered-part: 章 節 部 項 巻 条 課 版 番
; 5章 is one of them, even without 第.
class cited-part: 章 節
; A title may follow their number.
class titled-part: 節 章 項 表 図 例 付録 セクション
; A plain number before them is an ordinal: 3階.
class ranked-noun: 階 世紀 学期 楽章
; They follow a name.
class title-noun: さん 氏 先生 博士 教授
; One calls a person by them.
class address-noun: 皆さん みなさん お母さん お父さん 先生

; Nouns of time.

; They take は before a quality: 今日は暑い.
class topic-time: 今日 昨日 明日 今年 今朝 今夜 昨夜 去年 今週
; ずっと follows them.
class whole-period: 今週 今月 今年 先週 昨日 今朝
; 1日に3回
class rate-unit: 日 週間 か月 ヶ月 年 時間 分 秒
; 数日
class few-unit: 日 年 分 秒 週間 か月 ヶ月
; 何年も
class many-unit: 年 日 時間 か月 ヶ月 週間 年間
class duration-unit: 年間 日間 分間 時間 週間

; Greetings.

; が may follow them.
class apology: すみません すいません 申し訳ありません 申し訳ございません
