# Ways to travel, and where a lodging stands in relation to them.
concepts:
  good_access: {is: access_feature, composed: [[access, convenient]], words: [アクセス良好, 好アクセス, 好立地, 交通至便, 至便, アクセス抜群]}
  poor_access: {is: [access_feature, aversion], excludes: good_access, words: [不便, 辺鄙, へんぴ]}
  city_centre: {is: access_feature, words: [中心部, 中心地, 市内, 都心, 都心部, 中心街, 市中心部, ど真ん中]}
  near_airport: {is: [transit_point, airport, near], composed: [[near, airport]], words: [空港近く, 空港周辺]}
  near_interchange: {is: [transit_point, interchange, near], composed: [[near, interchange]], words: [インター近く]}
  near_bus_stop: {is: [transit_point, bus_stop, near], composed: [[near, bus_stop]], words: [バス停近く]}
  station_connected: {is: near_station, words: [駅直結, 駅ナカ, 駅ビル]}
  interchange: {is: transit_point, words: [インターチェンジ, インター, IC, 高速出口]}
  bus_stop: {is: transit_point, words: [バス停, 停留所, バス乗り場, バス停留所]}
  bus_terminal: {is: bus_stop, words: [バスターミナル, バスセンター]}
  bicycle: {is: vehicle, words: [自転車, チャリ, ロードバイク]}
  near_venue: {is: [venue, near], composed: [[near, venue]], words: [会場の近く]}
  near_port: {is: [transit_point, port, near], composed: [[near, port]], words: [港の近く]}
  ticket_gate: {is: transit_point, words: [改札, 改札口]}
  station_exit: {is: transit_point, words: [駅出口, 東口, 西口, 南口, 北口, 中央口]}
  boarding_point: {is: transit_point, words: [乗り場, のりば, ターミナル, タクシー乗り場, 船着き場, 桟橋]}
  bullet_train: {is: train, words: [新幹線, しんかんせん]}
  limited_express: {is: train, words: [特急, 特急列車, 急行, 快速, ロマンスカー]}
  subway: {is: train, words: [地下鉄, メトロ]}
  private_railway: {is: train, words: [私鉄, 近鉄, 名鉄, 阪急, 小田急, 京急, 西鉄, 京阪]}
  tram: {is: train, words: [路面電車, 市電, トラム]}
  monorail: {is: train, words: [モノレール]}
  sightseeing_train: {is: train, words: [観光列車, トロッコ列車, トロッコ, SL, ローカル線]}
  last_train: {is: train, words: [終電, 最終電車]}
  first_train: {is: train, words: [始発, 始発電車]}
  night_bus: {is: bus, words: [夜行バス, 深夜バス]}
  airport_bus: {is: bus, words: [リムジンバス, 空港バス, 空港リムジン]}
  coach: {is: bus, words: [観光バス, 貸切バス, 大型バス, マイクロバス]}
  aeroplane: {is: public_transport, words: [飛行機, 航空機, 空路, フライト, LCC, 航空便, ヘリコプター]}
  ship: {is: public_transport, words: [船, フェリー, 高速船, 客船, ボート, 船便, 連絡船]}
  ropeway: {is: public_transport, words: [ロープウェイ, ロープウェー, ケーブルカー, ゴンドラ, リフト]}
  taxi: {is: vehicle, words: [タクシー, ハイヤー, 観光タクシー, リムジン]}
  rental_car: {is: car, words: [レンタカー, カーシェア, レンタルカー]}
  light_car: {is: car, words: [軽自動車, 軽四, コンパクトカー, 小型車]}
  passenger_car: {is: car, words: [普通車, 乗用車, セダン, オープンカー, スポーツカー, 外車]}
  large_car: {is: car, words: [大型車, ワゴン, ワゴン車, ワンボックス, ミニバン, ハイルーフ, ハイルーフ車, SUV, トラック]}
  camper_van: {is: car, words: [キャンピングカー]}
  electric_car: {is: car, words: [電気自動車, EV]}
  motorcycle: {is: vehicle, words: [バイク, オートバイ, 原付, 二輪車, 二輪, スクーター]}
  rickshaw: {is: vehicle, words: [人力車]}
  expressway: {is: access_feature, words: [高速道路, 高速, 有料道路]}
  trunk_road: {is: access_feature, words: [幹線道路, 国道, バイパス]}
  direct_connection: {is: access_feature, words: [直通, 直行, 直行便]}
  slope: {is: access_feature, words: [坂, 坂道, 急坂, 上り坂, 勾配, 斜面, 起伏]}
  level_ground: {is: access_feature, excludes: slope, words: [平地, 平坦]}
