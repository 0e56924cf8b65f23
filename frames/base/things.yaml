# The top of the hierarchy: kinds of thing that any Japanese dialog talks about.
concepts:
  thing: {}
  entity: {is: thing}
  event: {is: thing}
  quality: {is: thing}
  attribute: {is: thing}

  place: {is: entity}
  area: {is: place}
  country: {is: area, words: [国, 海外, 外国]}
  region: {is: area}
  prefecture: {is: area, words: [都道府県, 県]}
  city: {is: area, words: [市, 町, 村, 都市, 市町村]}
  district: {is: area, words: [地区]}
  hot_spring_resort: {is: area, words: [温泉地, 温泉街, 温泉郷]}
  resort_area: {is: area, words: [リゾート地, 避暑地, 保養地]}
  island: {is: area, words: [島, 離島]}

  spot: {is: place}
  transit_point: {is: spot}
  station: {is: transit_point, words: [駅, 最寄り駅, 最寄駅, ターミナル駅, 主要駅]}
  airport: {is: transit_point, words: [空港, 飛行場]}
  port: {is: transit_point, words: [港, フェリー乗り場, フェリーターミナル]}
  sight: {is: spot, words: [観光地, 名所, 観光名所, 観光スポット, スポット]}
  temple: {is: sight, words: [寺, 寺院, 仏閣, 寺社]}
  shrine: {is: sight, words: [神社, 神宮]}
  castle: {is: sight, words: [城]}
  theme_park: {is: sight, words: [テーマパーク, 遊園地]}
  zoo: {is: sight, words: [動物園]}
  aquarium: {is: sight, words: [水族館]}
  museum: {is: sight, words: [博物館, 美術館, ミュージアム, 記念館]}
  park: {is: sight, words: [公園]}
  ski_resort: {is: sight, words: [スキー場, ゲレンデ]}
  venue: {is: spot, words: [会場, ホール, ドーム, スタジアム, 球場, 劇場]}
  nature: {is: spot, words: [自然, 大自然]}
  mountain: {is: nature, words: [山, 山々]}
  lake: {is: nature, words: [湖]}
  river: {is: nature, words: [川, 渓流]}
  sea: {is: nature, words: [海]}
  beach: {is: sight, part_of: sea, words: [ビーチ, 海岸, 砂浜, 海水浴場, 浜辺]}
  shop: {is: spot, words: [店, 店舗, ショップ, 商店]}
  shopping_area: {is: spot, words: [商店街, 繁華街]}
  institution: {is: spot}
  university: {is: institution, words: [大学]}
  home: {is: spot, words: [自宅, 家]}
  # A place with an inside that people use: a lodging, a room, a bath.
  premises: {is: place}

  # Places that are given relative to another, their anchor.
  position: {is: place}
  near: {is: position, words: [近い, 近く, 近, 近め, そば, 側, 傍, 付近, 周辺, 近辺, 近隣, 近所, 近場, 周り, まわり, 辺り, 界隈, 沿い, 最寄り, すぐ, 目の前, 徒歩圏, 徒歩圏内, 圏内, 至近, 隣接, 直結, 面する]}
  far: {is: position, excludes: near, words: [遠い, 遠く, 離れる]}
  outside: {is: position, words: [外]}
  station_front: {is: near, words: [駅前]}
  near_station: {is: near, composed: [[near, station]], words: [駅近, 駅チカ, 駅ちか]}

  artifact: {is: entity}
  vehicle: {is: artifact, words: [乗り物]}
  car: {is: vehicle, words: [車, 自家用車, マイカー, 自動車, クルマ]}
  public_transport: {is: vehicle, words: [公共交通機関, 交通機関, 公共交通]}
  train: {is: public_transport, words: [電車, 鉄道, 列車, 在来線, JR]}
  bus: {is: public_transport, words: [バス, 路線バス, 高速バス]}
  on_foot: {is: vehicle, words: [徒歩, 歩き]}
  luggage: {is: artifact, words: [荷物, 手荷物, スーツケース, キャリーバッグ, キャリーケース, かばん, 鞄]}
  document: {is: artifact, words: [資料, 書類, 案内書, パンフレット]}
  map: {is: document, words: [地図, マップ]}
  timetable: {is: document, words: [時刻表]}
  receipt: {is: document, words: [領収書, レシート]}
  contact_point: {is: entity, words: [連絡先, 宛先]}
  medium: {is: entity}
  internet: {is: medium, words: [ネット, インターネット, ウェブ, web, オンライン]}
  telephone: {is: medium, words: [電話, 携帯, 携帯電話]}
  mail: {is: [medium, contact_point], words: [メール, メールアドレス, FAX, ファックス]}
  route: {is: entity, words: [行き方, 道順, 経路, ルート, 道のり]}
  food: {is: entity, words: [食べ物, 食材]}
  offering: {is: entity}
  # A word that refuses whatever it is about: 卵アレルギー, 夕食は外食, タオルは持参.
  aversion: {is: thing}
