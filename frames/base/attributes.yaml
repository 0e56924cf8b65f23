# Attributes that things have in any domain. `of` lists who has one, `values` what may fill it.
concepts:
  size_value: {is: quality}
  spacious: {is: size_value, words: [広い, 広め, 広々, 大きい, 大きな, 大きめ]}
  small: {is: size_value, excludes: spacious, words: [狭い, 小さい, 小さな, 小さめ]}
  price_value: {is: quality}
  cheap: {is: price_value, composed: [[keep_down, price]], words: [安い, 安め, 安さ, 格安, 安価, リーズナブル, 手頃, 手ごろ, お得, 激安, 低価格, 抑えめ, 抑え目]}
  expensive: {is: price_value, excludes: cheap, words: [高い, 高め, 高額, 高価, 割高]}
  free_of_charge: {is: quality, words: [無料, タダ, フリー, 無償]}
  charged: {is: quality, excludes: free_of_charge, words: [有料]}
  timing_value: {is: quality}
  early: {is: timing_value, words: [早い, 早め, 早く, アーリー]}
  late: {is: timing_value, excludes: early, words: [遅い, 遅め, 遅く, レイト]}
  taste_value: {is: quality}
  delicious: {is: taste_value, words: [おいしい, 美味しい, うまい, 旨い, 美味]}
  mood_value: {is: quality}
  quiet: {is: mood_value, words: [静か, 閑静]}
  before: {is: point_in_time, words: [前]}
  after: {is: point_in_time, words: [後, 後で]}

attributes:
  # What an arc means when no frame says more.
  related_to: {}
  # What a word that fills nothing else is to the speaker: something spoken of, done, or said in passing.
  topic: {}
  action: {}
  remark: {}
  trait: {of: entity, values: quality}
  size: {is: trait, of: [place, artifact], values: size_value, single: true, words: [広さ, 大きさ, サイズ, 面積]}
  taste: {is: trait, of: food, values: taste_value, words: [味]}
  atmosphere: {is: trait, of: place, values: mood_value, words: [雰囲気, ムード]}
  colour: {is: trait, of: artifact, values: [], words: [色]}
  price: {of: [artifact, food, offering, premises, spot], values: [money, price_value, free_of_charge, charged], single: true, words: [料金, 値段, 価格, 金額, 代金, 費用, 代, 料, 値段帯, 価格帯, 相場]}
  location: {of: [place, artifact, food, person], values: [area, position, spot], particles: [の, に, で], words: [場所, 立地, 位置, ロケーション, 所在地]}
  anchor: {of: position, values: [place, pointer], particles: [の, に, から, まで, へ, と]}
  distance: {of: [position, transit_point, vehicle], values: minutes, words: [距離, 所要時間]}
  count: {of: [person, artifact, premises], values: [number, pieces], single: true, words: [数, 個数]}
  head_count: {is: count, of: person, values: [people, number], single: true}
  age: {of: person, values: years_old, words: [年齢, 歳]}
  name: {of: person, values: personal_name, single: true, words: [名前, 氏名, 名義, 苗字, 名字, 代表者, 代表者名, 予約者名, 予約名, フルネーム, 予約者, 宿泊者名, 代表者氏名, なまえ]}
  pronunciation: {of: person, values: [], words: [読み方, 読みかた, よみかた, 読み仮名, 読みがな, よみがな, ふりがな, フリガナ, 振り仮名]}
  phone_number: {is: [attribute, contact_point], of: [person, premises], values: digits, single: true, words: [電話番号, 携帯番号, TEL]}
  address: {is: [attribute, contact_point], of: [premises, person], values: [], words: [住所]}
  time: {of: event, values: [point_in_time, timing_value], particles: [に, から, まで, より], words: [時間, 時刻, 時間帯]}
  duration: {of: event, values: length_of_time, words: [期間]}

  # Roles in an event. Frames say which particles lead to each.
  role: {}
  agent: {is: role, of: event, values: person, particles: [が], single: true}
  company: {is: role, of: event, values: [person, people], particles: [と, で]}
  object: {is: role, values: [entity, attribute, event], particles: [を], single: true}
  origin: {is: role, values: place, particles: [から, より], single: true}
  departure_place: {is: origin, values: place, single: true, words: [出発地, 出発点, 出発場所]}
  destination: {is: role, values: place, particles: [に, へ, まで], single: true, words: [目的地, 行き先, 行先, 送り先]}
  means: {is: role, of: event, values: [vehicle, medium], particles: [で], single: true, words: [手段, 方法, 交通手段, 移動手段]}
  setting: {is: role, of: event, values: place, particles: [で], single: true}
  manner: {is: role, of: event, values: quality}
