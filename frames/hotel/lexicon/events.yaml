# Everyday verbs. None is a request by itself; the words around it are.
concepts:
  spend_time: {is: event, words: [過ごす, すごす, 暮らす, 生活]}
  sleep: {is: event, words: [寝る, 眠る, ねむる, 就寝, 睡眠, 寝かせる, 寝かす, 寝かしつける, 寝付く, 昼寝, 仮眠, 寝転ぶ]}
  sleep_well: {is: sleep, words: [熟睡, 安眠, 快眠, ぐっすり]}
  rest: {is: event, words: [休む, やすむ, 休める, 休まる, 休憩, 休息, 一休み, 一息]}
  wake: {is: event, words: [起きる, 起床, 起こす, 目覚める, 早起き, 寝坊, おきる]}
  bathe: {is: event, words: [入浴, 浸かる, つかる, 浴びる, 入湯, 湯浴み, 温まる, あったまる, 暖まる]}
  wash: {is: event, words: [洗う, 洗浄, 流す, あらう, 洗髪]}
  dry: {is: event, words: [乾かす, 乾く, 干す]}
  wear: {is: event, words: [着る, 着用, 着替える, 履く, 羽織る]}
  take_off: {is: event, words: [脱ぐ]}
  sit: {is: event, words: [座る, 正座, 腰掛ける]}
  stand: {is: event, words: [立つ, 立ち上がる]}
  play: {is: event, words: [遊ぶ, あそぶ, 遊ばせる, 遊戯]}
  make_noise: {is: event, words: [騒ぐ, はしゃぐ, 走り回る, 動き回る, 暴れる, 盛り上がる, ワイワイ, さわぐ, やんちゃ, 飛び跳ねる]}
  cry: {is: event, words: [泣く, 夜泣き, ぐずる]}
  bark: {is: event, words: [吠える, 鳴く]}
  work: {is: event, words: [働く, 作業, 勤務, 勤める, 勉強]}
  make: {is: event, words: [作る, つくる, 調理, 作成, 手づくり]}
  heat_up: {is: event, words: [温める, あたためる, 沸かす, 焼く, 茹でる]}
  cool_down: {is: event, words: [冷やす, 冷える, 涼む, 冷ます]}
  eat_and_drink: {is: eat, words: [飲食, つまむ, 摂る]}
  toast: {is: drink, words: [乾杯, 晩酌, 飲酒, 呑む]}
  get_drunk: {is: event, words: [酔う, 酔っ払う, 酔っぱらう]}
  take_photo: {is: event, words: [撮る, 写す]}
  read: {is: event, words: [読む, 読書]}
  write: {is: event, words: [書く, 記入, 記載, 入力, 表記, 明記, 登録, 掲載, 載る, メモ]}
  chat: {is: say, words: [喋る, しゃべる, おしゃべり, 会話, 語る, 語らう, 話し合う, 話, お話, 談笑, お話し]}
  answer: {is: event, words: [答える, 返事, 回答, 返答, 応える, お答え, 即答]}
  inform: {is: event, words: [連絡, 知らせる, お知らせ, 通知, 報告, お伝え]}
  explain: {is: event, words: [説明, 案内, 提示, 解説]}
  recommend: {is: event, words: [おすすめ, オススメ, お勧め, お薦め, おススメ, 勧める, 薦める, すすめる, 提案, アドバイス, 推奨, イチオシ, 一押し]}
  show: {is: event, words: [見せる, みせる, 表示]}
  order: {is: event, words: [注文, オーダー, 申し付ける, 依頼]}
  entrust: {is: event, words: [任せる, まかせる, お任せ, おまかせ, 一任]}
  compare: {is: event, words: [比べる, 比較, 見比べる, くらべる]}
  narrow_down: {is: event, words: [絞る, 絞り込む, 狭める, 限る, しぼる]}
  widen: {is: event, words: [広げる, 拡大]}
  choose: {is: event, words: [選択, チョイス, 決定, 判断]}
  hesitate: {is: event, words: [迷う, まよう, 悩む, 保留, 考え直す, 再考, 決めかねる]}
  find: {is: event, words: [見つかる, 見つける, みつかる, みつける, ヒット, 該当, 当てはまる, あてはまる, 見当たる]}
  suit: {is: event, words: [合う, 見合う, 沿う, 適す, 適する, マッチ, 叶う, かなう, 満たす, 適う, 適合]}
  adjust: {is: event, words: [合わせる, 調整, 調節, 融通, アレンジ, 設定, 工夫]}
  compromise: {is: event, words: [妥協, 我慢, 許容]}
  take_care: {is: event, words: [配慮, 考慮, 気遣い, 気遣う, 気を遣う, 気を使う, 注意, 気をつける, 気を付ける, 対策, ケア]}
  worry: {is: event, words: [気になる]}
  anxious: {is: [quality, aversion, worry], words: [心配, 不安, 気がかり, 懸念, 気兼ね]}
  expect: {is: event, words: [期待, 憧れる, 憧れ, 想像, 想定, 予想]}
  rejoice: {is: event, words: [喜ぶ, よろこぶ, 喜び, 感動, ワクワク, 感激]}
  be_surprised: {is: event, words: [驚く, 驚かせる, びっくり]}
  get_bored: {is: event, words: [飽きる, 退屈]}
  get_tired: {is: event, words: [疲れる, つかれる, 疲れ, 疲労, くたびれる]}
  feel: {is: event, words: [感じる, かんじる, 実感, 体感, 浸る]}
  experience: {is: event, words: [体験, 経験, 挑戦, チャレンジ, 試す]}
  touch: {is: event, words: [触れる, 触る, 触れ合う, ふれあう, ふれあい, 触れ合い, 親しむ]}
  observe: {is: see, words: [観察, 観測, 見かける, 臨む, 見上げる, 見れる]}
  audible: {is: event, words: [聞こえる, きこえる, 響く]}
  remember: {is: event, words: [覚える, 思い出す, 思いつく, 思い付く, 把握, 記憶, 理解, 納得, 了承]}
  forget: {is: event, words: [忘れる, 失念]}
  lose: {is: event, words: [なくす, 失くす, 紛失, 落とす, 置き忘れる]}
  part_ways: {is: event, words: [別れる, 解散]}
  divide: {is: event, words: [分ける, 分かれる, わける, わかれる, 分割, 仕切る, 区切る, 割り勘]}
  share: {is: event, words: [共有, 共用, 共同, シェア]}
  join_together: {is: event, words: [くっつける, くっつく, つなげる, 繋げる, 並べる, まとめる]}
  connect: {is: event, words: [つながる, 繋がる, つなぐ, 繋ぐ, 接続, 通じる, 通信]}
  hold_event: {is: event, words: [開催, 行う, 行なう, 実施, 催す]}
  begin: {is: event, words: [始まる, 始める, 開始, スタート]}
  finish: {is: event, words: [終わる, 終える, 終了, 完了, 済む, 済ませる, 済ます, すませる]}
  continue: {is: event, words: [続く, 続ける, 継続]}
  open_up: {is: event, words: [開く, 開ける, オープン, 営業, 開業, 開店, 開放]}
  close_up: {is: event, words: [閉まる, 閉める, 閉じる, 閉店, 休業, 休館, 閉館]}
  be_vacant: {is: event, words: [空く, あく, 空き, 空室, 空き室, 空き部屋, 空車, 空席, 空き状況, 空室状況, がら空き]}
  be_full: {is: event, excludes: be_vacant, words: [埋まる, 満室, 満車, 満席, 満員, 売り切れ, 完売]}
  wait: {is: event, words: [待つ, お待ち, 待たせる, 待機, 並ぶ, キャンセル待ち]}
  hurry: {is: event, words: [急ぐ, 慌てる, 焦る]}
  postpone: {is: change, words: [延期, 遅らせる, 後ろ倒し, 繰り下げる]}
  exchange: {is: change, words: [交換, 取り替える, 取り換える, 入れ替える, 切り替える, 振り替える]}
  exceed: {is: event, words: [超える, 越える, 超す, オーバー, 超過, 上回る, 過ぎる, はみ出る]}
  suffice: {is: event, words: [足りる]}
  fall_short: {is: event, words: [不足, 欠ける, 欠く, 下回る]}
  remain: {is: event, words: [残る, 余る, あまる, 残す]}
  vary: {is: event, words: [異なる, 変動, 変化, 左右, かわる]}
  depend: {is: event, words: [よる, 応じる, 影響, 関係, 関連]}
  occur: {is: event, words: [発生, 生じる, 起こる]}
  apply_to: {is: event, words: [適用, 対象]}
  restrict: {is: event, words: [制限, 制約, 規制, 禁止]}
  refund: {is: event, words: [返金, 払い戻し, 払い戻す, キャッシュバック]}
  charge_for: {is: event, words: [請求, 加算, 課金, 徴収]}
  bear_cost: {is: pay, words: [負担, 立て替える, おごる, 会計, 清算]}
  estimate: {is: event, words: [見積もり, 見積り, 見積, 見積もる, 計算]}
  receive: {is: event, words: [受ける, 受け取る, 受け取り, 受け付ける, 受け入れる, 受け入れ]}
  give_back: {is: transfer, words: [返す, 返却]}
  give: {is: transfer, words: [渡す, 贈る, 配る, 振る舞う, 差し上げる, 添える, 贈呈]}
  carry: {is: transfer, words: [運ぶ, 持ち運ぶ, 持ち帰る, 運搬, 持っていく, 持って行く]}
  issue_document: {is: event, words: [発行, 印刷, プリント, コピー]}
  charge_battery: {is: event, words: [充電]}
  throw_away: {is: event, words: [捨てる, 処分, 処理, 片付ける]}
  lay_out: {is: event, words: [敷く]}
  decorate: {is: event, words: [飾る, 飾り付ける]}
  help: {is: event, words: [手伝う, 手伝い, サポート, 助ける, 世話, 協力, 補助, 支援, フォロー, エスコート]}
  welcome: {is: event, words: [歓迎, 迎える, もてなす]}
  invite: {is: event, words: [招待, 誘う, 招く, 呼ぶ]}
  protect: {is: event, words: [守る, 防ぐ, 防止, 予防, 警備, 管理, 保つ, 防寒, 監視, 整備, 点検]}
  evacuate: {is: event, words: [避難, 逃げる, 逃れる]}
  break_down: {is: event, words: [壊れる, 故障, 壊す, 破損]}
  build: {is: event, words: [建てる, 建つ, 建築, 建造, 設計, 築]}
  run_business: {is: event, words: [経営, 運営, 提携, 常駐]}
  surround: {is: event, words: [囲む, 囲まれる, 包む]}
  spread: {is: event, words: [広がる, 漂う, あふれる, 溢れる]}
  bloom: {is: event, words: [咲く, 満開, 開花, 見頃, 見ごろ, 色づく, 散る, 色付く]}
  precipitate: {is: event, words: [降る, 積もる]}
  get_wet: {is: event, words: [濡れる, ぬれる, 濡らす]}
  sink: {is: event, words: [沈む, 暮れる]}
  take_effect: {is: event, words: [効く, 利く]}
  get_used: {is: event, words: [慣れる, 使い慣れる]}
  double_as: {is: event, words: [兼ねる, 併せる]}
  elapse: {is: event, words: [経つ, 経過]}
  hide_away: {is: event, words: [こもる, 籠る, 籠もる, 引きこもる]}
  park_vehicle: {is: event, words: [停める, 止める, とめる, 駐める, 停車, 入庫, 出庫, 出し入れ]}
  drive: {is: movement, words: [運転]}
  ride: {is: movement, words: [乗る, 乗車, 搭乗, 乗船, 乗せる, のる]}
  get_off: {is: movement, words: [降りる, 下車, 下りる, 降ろす]}
  tour_around: {is: movement, words: [巡る, めぐる, 回る, まわる, 廻る, 巡り, めぐり, 見て回る, 歩き回る, 周回, 一周]}
  drop_by: {is: movement, words: [寄る, 立ち寄る, 寄り道, 訪ねる]}
  pass_through: {is: movement, words: [通る, 通過, 渡る, 通う]}
  go_out: {is: movement, words: [外出, お出かけ, おでかけ, 出歩く, でかける, 遠出]}
  come_and_go: {is: movement, words: [行き来, 出入り, 往復, 行き帰り]}
  go_up: {is: movement, words: [登る, 上る, 昇る, のぼる, 上り下り, 昇り降り, 上り降り, 登り降り, 昇降]}
  run: {is: movement, words: [走る]}
  move_about: {is: movement, words: [動く, 行動, 活動, 動き]}
  gain_entry: {is: movement, words: [入場, 入館, 入園, 入室, 来館, 来店, 来場]}
  day_trip: {is: movement, words: [日帰り]}
  slide: {is: event, words: [滑る]}
  keep_animal: {is: event, words: [飼う]}
  serve_food: {is: event, words: [配膳, 給仕, 取り分ける, サーブ]}
  decline: {is: event, words: [断る, お断り, 辞退]}
  raise_child: {is: event, words: [育てる, 子育て, 保育]}
  fall_over: {is: event, words: [転ぶ, 転落, 転倒, つまずく, 落っこちる, 倒れる, ふらつく]}

frames:
  sleep: {destination: {particles: [に, で], values: [bedding, room]}}
  rest: {destination: {particles: [に, で], values: [bedding, room]}}
  spend_time: {object: [を]}
  bathe: {destination: [に, へ], object: [を]}
  wash: {object: [を, が]}
  dry: {object: [を, が]}
  wear: {object: [を, が]}
  take_off: {object: [を]}
  make: {object: [を, が]}
  heat_up: {object: [を, が]}
  cool_down: {object: [を, が]}
  take_photo: {object: [を, が]}
  read: {object: [を, が]}
  write: {object: [を]}
  inform: {object: [を], destination: {particles: [に, へ, まで], values: [person, contact_point, premises]}}
  explain: {object: [を, の]}
  recommend: {object: [を, の]}
  show: {object: [を]}
  order: {object: [を, が]}
  entrust: {object: [を]}
  compare: {object: [を, と]}
  narrow_down: {object: [を, に]}
  widen: {object: [を]}
  choose: {object: [を, が]}
  hesitate: {object: [で, を]}
  find: {object: [が, を]}
  suit: {object: [に, を]}
  adjust: {object: [を, が]}
  take_care: {object: [に, を, の]}
  worry: {object: [が, を]}
  expect: {object: [を, に]}
  feel: {object: [を, が]}
  experience: {object: [を, が]}
  touch: {object: [に, と]}
  audible: {object: [が, の]}
  forget: {object: [を]}
  lose: {object: [を]}
  divide: {object: [を]}
  share: {object: [を]}
  join_together: {object: [を]}
  connect: {object: [が, に]}
  hold_event: {object: [を, が]}
  begin: {object: [が, を]}
  finish: {object: [が, を]}
  open_up: {object: [が, を]}
  close_up: {object: [が, を]}
  be_vacant: {object: [が, の]}
  be_full: {object: [が]}
  wait: {object: [を]}
  exceed: {object: [を]}
  apply_to: {object: [が, を]}
  refund: {object: [を]}
  receive: {object: [を, が]}
  issue_document: {object: [を, の]}
  charge_battery: {object: [を, の]}
  lay_out: {object: [を]}
  decorate: {object: [を]}
  help: {object: [を]}
  surround: {object: [に, を]}
  spread: {object: [が, の]}
  bloom: {object: [が, の]}
  park_vehicle: {object: {particles: [を, が], values: vehicle}, destination: [に]}
  drive: {object: {particles: [を], values: vehicle}}
  ride: {means: [に, で]}
  tour_around: {object: [を]}
  pass_through: {object: [を]}
  go_up: {object: [を, の]}
