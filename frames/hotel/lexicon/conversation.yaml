# Words with which a guest steers a conversation about a booking.
concepts:
  look_up: {is: event, words: [予約を確認, 予約の確認, 予約って確認, 予約を見る, 予約を調べる, 照会, 予約確認, 予約内容, 予約状況, 予約照会]}
  new_booking: {is: reserve, words: [新規, 新規予約, 追加予約, 新しく予約, 新しい予約, 新たに予約]}
  start_over: {is: event, words: [やり直す, やりなおす, やり直し, リセット, 仕切り直す, 白紙]}
  give_up: {is: event, words: [見送る, もういい, もう結構, もうええ]}
  put_back: {is: event, words: [戻す, もどす]}
  # What a read-back lacks is to be added. Only the resultative says so: 1人抜けます is one fewer.
  left_out: {is: increase, words: [抜けている, 抜けてる, 抜けておる, 漏れている, 漏れてる]}
  back_again: {is: marker, words: [お待たせ, おまたせ, お待たせする, お待たせいたす, ただいま戻る]}
  anonymous: {is: abstraction, words: [匿名, 名無し, 偽名, 内緒, 秘密, ないしょ, ひみつ]}
  go_ahead: {is: greeting, words: [どうぞ, そうする, 承知する, 承知いたす, 承認, 正しい, ばっちり, バッチリ]}
  not_yet: {is: marker, words: [まだ]}
  later_on: {is: marker, words: [あとで, 後ほど, のちほど, また今度]}
  # Here 朝 and 夜 are times of day, not meals.
  early_start: {is: event, words: [朝が早い, 朝も早い, 朝がはやい]}
  late_finish: {is: event, words: [夜が遅い, 夜も遅い, 夜がおそい]}
  tentative: {is: abstraction, words: [仮押さえ, 仮おさえ]}
  filled_pause: {is: marker, words: [うーん, う〜ん, んー, えーと, ええと, えっと]}
  original: {is: abstraction, words: [元, もと]}
  same_day: {is: same, words: [同じ日, 同日, 同じ日にち]}
  top_of_list: {is: abstraction, words: [先頭, 一番上, いちばん上]}
  bottom_of_list: {is: abstraction, words: [一番下, いちばん下]}
  middle_of_list: {is: abstraction, words: [真ん中, まんなか]}
  # A rising はい asks to hear again.
  pardon: {is: marker, words: ["はい?", "え?", "ん?", えっ, もう一度, もういちど, もう1度, もう一回, もう1回, 繰り返す]}
  withdraw_request: {is: event, words: [要望を取り消す, 要望は取り消す, 要望を消す, 要望は消す, 要望を削除, 要望は削除, 要望はなし, 要望はやめる, 取り下げる, 撤回, 備考を消す, 備考は消す]}
  pass_on: {is: event, words: [聞いてもらう, 聞いてもらえる, 聞いてください, 聞いておく, 聞いといて, 聞いてほしい, 聞いていただく, 聞いていただける, 確認してもらう, 確認してもらえる, 確認してください, 確認しておく, 確認しといて, 確認してほしい, 確認していただく, 確認していただける, 問い合わせてもらえる, 問い合わせてください, 問い合わせておく, 取り次ぐ, 取り次ぎ, 取次]}
  take_over: {is: event, words: [代わる, かわって, 替わる]}
  in_person: {is: quality, words: [直接, じかに]}
  human: {is: entity, words: [人間, 有人, 生身, 責任者, 中の人, 誰か, だれか]}
  call_back: {is: event, words: [折り返し, 折り返す, 折返し, かけ直す]}
  underwhelming: {is: quality, words: [いまひとつ, 今ひとつ, 今一つ, 今いち, ぱっとしない, パッとしない, ピンとこない, ぴんとこない, 物足りない, 気に入らない, 気が進まない, 不満]}

words:
  acceptable: [かまへん, かめへん, かまんよ, おk, オーケー, オッケ, おけ]
  information: [上記]
  mind: [相違, 異存, 異議, 異論, 支障, 不都合]
  request_kindly: [お願い申し上げる, よろしゅう]
  illness: [透析, じんましん, ジンマシン, アナフィラキシー, てんかん, 麻痺, 難聴, 弱視, 全盲, ペースメーカー, インスリン, 発作, 通院, 術後, 痛風, 腎臓病, 心臓病]
  allergy_care: [あれるぎー, アレルギー物質, アレルギ, allergy, allergic, エピペン]
  assent: [間違いない, 間違いありません, 間違いございません, 間違いなし, 相違ない, その通り, そのとおり, はーい, はいはい, "yes", イエス, 左様, さよう, せやで, せやな, そやな, りょうかい, ラジャー]
  continue: [進める, 続行]
  dissent: [ちゃうちゃう, ちゃいます, ちゃうわ, ちゃうで, ちゃうねん]
  thanks: [おおきに]
  self: [わし, ワシ, わい, ワイ, おいら]
  spouse: [嫁はん, 嫁さん, 旦那はん]
