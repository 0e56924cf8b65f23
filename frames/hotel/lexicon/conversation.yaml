# Words with which a guest steers a conversation about a booking.
concepts:
  look_up: {is: event, words: [予約を確認, 予約の確認, 予約って確認, 予約を見る, 予約を調べる, 照会, 予約確認, 予約内容, 予約状況, 予約照会]}
  new_booking: {is: reserve, words: [新規, 新規予約, 追加予約]}
  start_over: {is: event, words: [やり直す, やりなおす, やり直し, リセット, 仕切り直す, 白紙]}
  give_up: {is: event, words: [見送る]}
  put_back: {is: event, words: [戻す, もどす]}
  not_yet: {is: marker, words: [まだ]}
  filled_pause: {is: marker, words: [うーん, う〜ん, んー, えーと, ええと, えっと]}
  original: {is: abstraction, words: [元, もと]}
  top_of_list: {is: abstraction, words: [先頭, 一番上, いちばん上]}
  middle_of_list: {is: abstraction, words: [真ん中, まんなか]}
  # A rising はい asks to hear again.
  pardon: {is: marker, words: ["はい?", "え?", "ん?", えっ, もう一度, もういちど, もう1度, もう一回, もう1回, 繰り返す]}

words:
  assent: [間違いない, 間違いありません, 間違いございません, 間違いなし, 相違ない, その通り, そのとおり, はーい, はいはい]
