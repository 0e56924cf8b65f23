# Light words carry the speaker's attitude and nothing else. The analyzer reads through them,
# so 駅前のホテル, ホテルは駅前がいい and 駅前にあるホテル give one pair.
concepts:
  light: {is: thing}
  formal_noun: {is: light, words: [方, ほう, ところ, とこ, 所, もの, 物, こと, 事, 感じ, の, やつ, 内, 中, 方面, 地方, 形式, 形, 系, 的, 等, 類, つもり, 様子, イメージ, 限定, 中心, メイン]}
  exist: {is: light, words: [ある, 有る, あり, 有り, ござる, いる, 居る, おる, いらっしゃる, 付く, つく, 付き, つき, 付, 付ける, つける, 併設, 完備, 備える, 備わる, 備え付け, 込み, 込, 含む, 用意, 準備, 対応, 設置, 置く, 出る, 出す, 提供, 揃う, 追加, 入り, 有無]}
  absent: {is: light, words: [ない, 無い, なし, 無し, ナシ, 抜き, 抜く, 以外, 除く, 外す, やめる, 取りやめる, 省く, 辞める, やめとく, 控える, あきらめる, 諦める, パス, 欠かす, 譲る, 除外]}
  unneeded: {is: light, words: [不要, 結構, けっこう, 不必要, 遠慮]}
  need: {is: light, words: [要る, 必要]}
  insist: {is: need, words: [必須, 絶対条件, マスト, 重視, 優先, 大事, 重要]}
  want: {is: light, words: [欲しい, ほしい, 希望, 要望, 願う, お願い, おねがい, 頼む, 探す, さがす, 捜す, 調べる, 検索, 選ぶ, 求める, 望む, 予定, 計画, 企画, 決める, 決まる, 条件, 紹介, 手配, 取る, とる, 取れる, とれる, くださる, 下さる, いただく, 頂く, もらう, 貰う, 承る]}
  consider: {is: want, words: [考える, 検討]}
  good: {is: light, words: [いい, 良い, よい, よろしい, 宜しい, 嬉しい, うれしい, 助かる, ありがたい, 有難い, 有り難い, 幸い, 安心, 好き, 大好き, 好み, 好む, 最高, 理想, ベスト, 素敵, 望ましい, 好ましい, 満足, 興味]}
  acceptable: {is: light, words: [大丈夫, だいじょうぶ, 十分, 充分, OK, オッケー, 平気]}
  mind: {is: light, words: [構う, かまう, 問題, 差し支える]}
  care: {is: light, words: [こだわる, こだわり, 拘る, 拘り, 気にする, 問う, 指定]}
  dislike: {is: light, words: [苦手, 嫌い, きらい, 嫌, ダメ, だめ, 駄目, NG, 避ける, 困る, 無理, 勘弁, 不可, 厳しい, やだ, ヤダ, いやだ, あかん, 怖がる]}
  think: {is: light, words: [思う, おもう, 存じる, 存ずる]}
  do: {is: light, words: [する, いたす, 致す, なさる, やる, 利用, 使う, 使用, 使える]}
  become: {is: light, words: [なる]}
  can: {is: light, words: [できる, 出来る, 可能, 可]}
  tell: {is: light, words: [教える, 知る, 聞く, 聞かせる, 伺う, うかがう, 分かる, わかる, 確認]}

  # Words that point at something else in the dialog, or ask for it.
  pointer: {is: thing}
  pronoun: {is: pointer, words: [それ, これ, あれ, そちら, こちら, あちら, そっち, こっち]}
  place_pronoun: {is: pronoun, words: [そこ, ここ, あそこ]}
  former: {is: pointer, words: [前者]}
  latter: {is: pointer, words: [後者]}
  both: {is: pointer, words: [両方, 双方]}
  other: {is: pointer, words: [他, ほか, 別, その他, そのほか]}
  interrogative: {is: pointer, words: [何, なに, なん, どんな, どの, どのような, どういった, どういう, どれくらい, どのくらい, どれぐらい, どのぐらい, 何でも, なんでも, いくらでも]}
  where: {is: interrogative, words: [どこ, 何処]}
  which: {is: interrogative, words: [どちら, どっち, どれ, いずれ]}
  how: {is: interrogative, words: [どう, いかが, 如何, どうでも]}

  # Words that manage the conversation.
  marker: {is: thing}
  assent: {is: marker, words: [はい, ええ, うん, ぜひ, 是非, もちろん, 勿論, 了解, はーい, はあい, ハイ, その通り, そのとおり, おっしゃる通り, そうそう, さよう, 左様, さようでござる, 合ってます, 合っています, 合っております, 合ってる, 合っている, あってます, あっています]}
  dissent: {is: marker, words: [いいえ, いえ, いや, ううん, いえいえ, 違う, ちがう]}
  thanks: {is: marker, words: [ありがとう, 有難う, 有り難う, どうも]}
  greeting: {is: marker, words: [こんにちは, こんばんは, おはよう, もしもし, はじめまして, すみません, すいません, かしこまる, 承知]}
  request_kindly: {is: greeting, words: [よろしく, 宜しく]}
  farewell: {is: marker, words: [さようなら, さよなら, バイバイ]}
  second_thought: {is: marker, words: [やっぱり, やはり, やっぱ, 訂正]}
  if_possible: {is: marker, words: [できれば, 出来れば, なるべく, できるだけ, 出来るだけ, できたら, 出来たら, 可能なら, 可能であれば]}
  without_fail: {is: marker, words: [絶対, 絶対に, 必ず, どうしても]}
  more: {is: marker, words: [もっと, もう少し, もうちょっと, さらに]}
  most: {is: marker, words: [一番, いちばん, 最も, 1番]}
  earlier: {is: marker, words: [さっき, 先ほど, 先程, さきほど]}
  in_the_past: {is: marker, words: [以前, 前回, 昔, かつて, この前, 先日]}
  in_total: {is: marker, words: [合計, ごうけい, 全部, ぜんぶ, 総額, 計, トータル, 合わせて, あわせて, 全体]}
  apiece: {is: marker, words: [それぞれ, 各]}
  among: {is: marker, words: [うち]}
  remainder: {is: marker, words: [残り]}
  occasion: {is: marker, words: [今回, 今度, この度, 一応, 特に, とくに, 少し, ちょっと, あと, 今]}
