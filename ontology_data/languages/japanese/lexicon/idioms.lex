; Set phrases that work as grammatical words. A rule of the grammar names a type, as <after-te>, and
; each row of that type adds its features and its cost to the rule. The last word of a phrase is in
; its dictionary form where the rule inflects it.

; Uninflected, after any finite form.
idiom after-clause: "のだった"|"のであった"|"のでした" @0.5
idiom after-clause: "のだろう"|"のでしょう"|"んだろう"|"んでしょう"|"ことだろう"|"ことでしょう"|"のであろう" {LIKELY=presumed} @-1 ; 彼は疲れたのだろう。
idiom after-clause: "みたい" {LIKELY=seem} @0.5 ; 彼は帰ったみたい。

; Always negative, after any finite form.
idiom negative-after-clause: "のかもしれる"|"のかも知れる"|"んかもしれる" {LIKELY=may} @-2.5 ; 彼は病気だったのかもしれない。
idiom negative-after-clause: "だけかもしれる" {FOCUS=だけ LIKELY=may} @-2 ; 彼は疲れただけかもしれない。

; Always negative, after the present.
idiom negative-after-present: "ことはある"|"こともある"|"ことがある"|"ようなことはある" {POL=neg} @-1 ; 止まることはありません。
idiom negative-after-present: "ことはめったにある"|"ことはほとんどある"|"ことは滅多にある" {NUANCE=rarely POL=neg} @-2 ; 彼が怒ることはめったにない。
idiom negative-after-present: "には及ぶ"|"にはおよぶ"|"までもある" {MODAL=need POL=neg} @-1.5 ; 急ぐには及ばない。
idiom negative-after-present: "わけにはいく"|"わけにもいく"|"訳にはいく" {MODAL=can POL=neg} @-1 ; 行くわけにはいかない。

; After the stem of a verb.
idiom after-stem: "さえすればよい"|"さえすればいい" {MODAL=need-only} @-3 ; 君は待ちさえすればよい。
idiom after-stem: "得る"|"うる"|"える" {MODAL=can} @0.5 ; 事故は起こり得る。
idiom after-stem: "つつある" {ASPECT=under-way} ; 人口は増えつつある。
idiom after-stem: "続けられる"|"つづけられる" {PHASE=continue MODAL=can} @-1 ; 彼は働き続けられなかった。
idiom after-stem: "きれる"|"切れる" {MODAL=can} @-0.5 ; 全部は食べきれない。

; After a stem that is not negative.
idiom after-positive-stem: "そうになる" {NUANCE=nearly} @-1.5 ; 私は転びそうになった。
idiom after-positive-stem: "きる"|"切る" @1.5
idiom after-positive-stem: "たく存じる"|"たいと存じる"|"たく思う" {MODAL=want} @-2.5 ; 日程を変更したく存じます。

; In place of する.
idiom after-verbal-noun: "の予定だ"|"予定だ" {MODAL=intend} @-1.5 ; 電車は3時に到着の予定です。
idiom after-verbal-noun: "可能だ"|"ができる"|"が出来る"|"が可能だ"|"はできる" {MODAL=can} @-0.5 ; 値は指定可能です。
idiom after-verbal-noun: "不可能だ"|"不可だ"|"不能だ" {MODAL=can POL=neg} @-0.5 ; 値は変更不可能です。
idiom after-verbal-noun: "すべきだ" {MODAL=should} ; 努力すべきです。
idiom after-verbal-noun: "中だ" {ASPECT=progressive} @-0.5 ; 彼は旅行中です。
idiom after-verbal-noun: "済みだ" {ASPECT=progressive VOICE=passive} @-0.5 ; 文書は保存済みです。
idiom after-verbal-noun: "をする"|"なさる"|"はする" ; 彼は到着をした。
idiom after-verbal-noun: "申し上げる" {COURTESY=modest} @-1.5
idiom after-verbal-noun: "いただける"|"頂ける" {COURTESY=respectful MODAL=can} @-1

; After the form in て.
idiom after-te: "はだめだ"|"は駄目だ"|"はダメだ" {MODAL=must POL=neg} ; 触ってはだめです。
idiom after-te: "ばかりいる" {FOCUS=だけ} ; 彼は遊んでばかりいる。

; In place of て, in speech.
idiom contracted-te: "てる"|"でる" {ASPECT=progressive} ; 雨が降ってる。
idiom contracted-te: "ちゃう"|"じゃう"|"とく" ; 全部食べちゃった。

; After the form in た.
idiom after-ta: "ままだ"|"ままになる" {ASPECT=progressive} @-1 ; 窓は開いたままです。
idiom after-ta: "ところだ"|"ばかりだ"|"所だ" {ASPECT=perfect NUANCE=just} @-1 ; 今着いたところです。

; After the volitional form.
idiom after-volitional: "と思う"|"と思っている"|"と考えている"|"かと思っている" {MODAL=intend} @-1 ; 明日行こうと思います。
idiom after-volitional: "としているところだ" {PHASE=about} @-3
idiom after-volitional: "としている" {PHASE=try ASPECT=progressive} @-4 ; 彼は眠ろうとしていた。

; After a causative in て.
idiom after-causative: "くれる"|"くださる"|"あげる"|"やる"|"おく" {FAVOR=allowed} @-0.5 ; 父は私を行かせてくれた。
idiom after-causative: "もらう"|"いただく"|"頂く" {FAVOR=humble} @-0.5 ; 明日休ませていただきます。

; After お or ご and a verb.
idiom honorific: "する"|"申し上げる" {COURTESY=modest} @-1 ; 私が手紙をお書きします。
idiom honorific: "できる" {COURTESY=modest MODAL=can} @-1 ; 明日お届けできます。
idiom honorific: "させていただく"|"させて頂く" {COURTESY=modest} @-3 ; 後でご連絡させていただきます。
idiom honorific: "になる"|"なさる" {COURTESY=respectful} @-3 ; 先生はお帰りになりました。
idiom honorific: "になれる"|"いただける"|"頂ける" {COURTESY=respectful MODAL=can} @-3 ; どなたでもお使いになれます。

; The same, as a request.
idiom honorific-request: "ください"|"下さい"|"願います" @-1.5 ; こちらでお待ちください。
idiom honorific-request: "なさい"|"くださいませ" @-0.5 ; 早くお帰りなさい。

; Conjunctions after a finite clause.
idiom conjunction: "場合でも"|"ときでも"|"時でも"|"場合であっても"|"からといって" {SUBORD=ても} @-2.5 ; 失敗した場合でも保存します。
idiom conjunction: "際などに"|"ときなどに"|"場合などに"|"場合など"|"ときなど" {SUBORD=とき} @-2

; Between a finite clause and its noun.
idiom clause-before-noun: "という"|"との"|"といった" {GAP=none} ; 彼が来たという知らせ
idiom clause-before-noun: "ような"|"だけの"|"ばかりの"|"ほどの"|"はずの" {GAP=any} @-0.5 ; 氷が溶けるような温度
idiom clause-before-noun: "ための"|"為の" {GAP=purpose} @-0.5 ; 紙を切るための道具
idiom clause-before-noun: "べき" {GAP=any MODAL=should} ; 読むべき本

; The same, in place of する.
idiom verbal-noun-before-noun: "すべき" {GAP=any MODAL=should} ; 注意すべき点
idiom verbal-noun-before-noun: "済みの"|"済み"|"ずみの"|"済の" {GAP=any VOICE=passive TENSE=past} @-1.4 ; 保存済みの文書
idiom verbal-noun-before-noun: "中の"|"中" {GAP=any ASPECT=progressive} @-1 ; 編集中の文書

; After a noun phrase, before a predicate.
idiom postposition: "に限り"|"に限って"|"にかぎり" {PREP=のために FOCUS=だけ} @-2 ; 会員に限り、使えます。
idiom postposition: "以外" {PREP=を除いて} @-2 ; 日曜以外毎日働く。
idiom postposition: "からではなく"|"にではなく"|"へではなく"|"でではなく"|"をではなく" {PREP=の代わりに} @-1.5 ; サーバーからではなく、キャッシュから読み込みます。

; The same, before the copula.
idiom postposition-before-copula: "次第"|"しだい" {PREP=に応じて}
idiom postposition-before-copula: "のおかげ"|"のお陰" {PREP=のおかげで}
idiom postposition-before-copula: "のせい" {PREP=のせいで}

; The same, before a noun.
idiom postposition-before-noun: "など" {PREP=などの} @1 ; 犬など、多くの動物がいます。
idiom postposition-before-noun: "同士の"|"どうしの" {PREP=の間に} @-1.5 ; オブジェクト同士の間隔
idiom postposition-before-noun: "の付いた"|"が付いた"|"のついた"|"がついた" {PREP=とともに} @-2 ; 名前の付いた範囲

; Before a noun phrase.
idiom determiner: "これらの" {DET=この NUM=pl} @-1.5 ; これらのファイル
idiom determiner: "それらの"|"あれらの" {DET=その NUM=pl} @-1.5 ; それらのファイル
idiom determiner: "いずれかの" {DET=任意の} @-0.8 ; いずれかのキーを押します。
idiom determiner: "そういった"|"こういった"|"そういう"|"こういう"|"ああいう"|"この種の" {DET=そのような} @-1.8 ; そういった音は嫌いだ。

; After any noun phrase.
idiom after-phrase: "自身"|"自体"|"同士"|"どうし" @0.5 ; 彼自身が来ました。
idiom after-phrase: "たち"|"達"|"ら"|"群" {NUM=pl} @0.8
idiom after-phrase: "こそ" ; 彼こそが英雄だ。
idiom after-phrase: "というもの" @-1 ; 彼には意見というものがない。

; After a noun, but not a pronoun.
idiom after-noun: "すべて"|"全て"|"全部"|"全員" {DET=すべての} @-0.5 ; ファイルすべてを削除します。
idiom after-noun: "たち"|"達" {NUM=pl KNOWN=+} ; 学生たちが来ました。
idiom after-noun: "のほう"|"の方" @1.5 ; 彼はバスの前部のほうに座った。
