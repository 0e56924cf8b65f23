# Everyday events and their frames.
concepts:
  movement: {is: event, words: [移動]}
  go: {is: movement, words: [行く, いく, ゆく, 向かう, 出かける, 出掛ける, 訪れる, 訪問, 参る]}
  come: {is: movement, words: [来る, お越し]}
  arrive: {is: movement, words: [着く, 到着, 着]}
  depart: {is: movement, words: [出発, 発つ, 発]}
  go_back: {is: movement, words: [帰る, 戻る]}
  walk: {is: movement, words: [歩く, 歩ける]}
  reside: {is: event, words: [住む, 在住, 出身]}
  transfer: {is: event}
  send: {is: transfer, words: [送る, 送付, 郵送, 送信, 届ける, 発送]}
  deposit: {is: transfer, words: [預ける, 預かる, 預け, 預かり, あずかる, あずける, 保管]}
  lend: {is: transfer, words: [貸す, 借りる, 貸し出す, 貸し出し, 貸出, レンタル]}
  sell: {is: transfer, words: [売る, 販売]}
  buy: {is: transfer, words: [買う, 購入]}
  pay: {is: event, words: [払う, 支払う, 支払い, 支払, 決済, 精算]}
  bring: {is: transfer, words: [持ち込む, 持ち込み, 持つ]}
  bring_own: {is: [bring, aversion], words: [持参]}
  accompany: {is: event, words: [連れる, 同伴, 同行, 一緒]}
  say: {is: event, words: [言う, いう, 申す, 伝える, 話す, おっしゃる, 申し上げる]}
  eat: {is: event, words: [食べる, たべる, 召し上がる, 味わう, 食す]}
  drink: {is: event, words: [飲む]}
  see: {is: event, words: [見る, みる, 観る, 眺める, ご覧]}
  visible: {is: event, words: [見える, みえる, 見渡す, 見渡せる, 一望, 見下ろす]}
  enjoy: {is: event, words: [楽しむ, 楽しめる, 楽しみ, 満喫, 堪能]}
  enter: {is: event, words: [入る, 入れる, はいる]}
  reserve: {is: event, words: [予約, 申し込む, 申し込み, 申込, 押さえる, 確保, 確定]}
  change: {is: event, words: [変更, 変える, 替える, かえる, 変わる, ずらす, 直す, 修正]}
  cancel: {is: [event, aversion], words: [キャンセル, 取り消す, 取り消し, 取消, 解約]}
  increase: {is: event, words: [増える, 増やす, 延ばす, 伸ばす, 延長, 延びる, 加わる, 加える, 足す]}
  decrease: {is: event, words: [減る, 減らす, 短縮, 縮める]}
  keep_down: {is: event, words: [抑える, おさえる, 収める, おさめる, 収まる, おさまる, 節約]}
  cost: {is: event, words: [かかる, 掛かる]}

frames:
  movement: {destination: [に, へ, まで], origin: [から, より]}
  arrive: {destination: [に, へ]}
  route: {destination: [の, へ, まで], origin: [から], means: [で]}
  reside: {origin: [に]}
  transfer: {object: [を, の], destination: {particles: [に, へ, まで], values: [place, person, contact_point]}}
  pay: {object: [を]}
  accompany: {object: {particles: [を, と], values: entity}}
  say: {object: [を, と]}
  eat: {object: {particles: [を, が], values: [food, offering]}}
  drink: {object: {particles: [を, が], values: food}}
  see: {object: [を, が], origin: [から]}
  visible: {object: [が, の, を], origin: [から]}
  enjoy: {object: [を, が]}
  enter: {destination: [に, へ]}
  reserve: {object: [を, の]}
  change: {object: [を, の]}
  cancel: {object: [を, の]}
  increase: {object: [を, が]}
  decrease: {object: [を, が]}
  keep_down: {object: [を]}

# What people take for granted, in the same form as context: subject, attribute, value.
background:
  - [send, object, document]
  - [send, object, luggage]
  - [send, destination, contact_point]
  - [route, destination, premises]
  - [route, destination, spot]
