# What a lodging has outside its rooms.
concepts:
  pool: {is: spa, words: [プール, スイミングプール]}
  indoor_pool: {is: pool, composed: [[pool, indoors]], words: [室内プール, 屋内プール, インドアプール]}
  heated_pool: {is: pool, words: [温水プール]}
  outdoor_pool: {is: pool, composed: [[pool, outdoors]], words: [屋外プール, 野外プール, ガーデンプール]}
  night_pool: {is: pool, words: [ナイトプール]}
  infinity_pool: {is: pool, words: [インフィニティプール]}
  private_pool: {is: pool, words: [プライベートプール]}
  kids_pool: {is: pool, composed: [[pool, child]], words: [子供用プール, キッズプール, 幼児用プール]}
  lazy_river: {is: pool, words: [流れるプール, 波のプール]}
  water_slide: {is: spa, words: [ウォータースライダー, スライダー]}
  jacuzzi: {is: spa, words: [ジャグジー, ジェットバス, ジャクジー, 泡風呂, ジャグジーバス]}
  relaxation: {is: spa, words: [リラクゼーション, リラクゼーション施設, リラクセーション]}
  beauty_treatment: {is: relaxation, words: [エステ, エステサロン, エステティック, フェイシャル, フェイシャルエステ, ボディケア]}
  massage: {is: relaxation, words: [マッサージ, 整体, 指圧, あん摩, もみほぐし, ヘッドスパ, 鍼, 鍼灸]}
  aromatherapy: {is: massage, words: [アロママッサージ, アロマ, アロマテラピー, アロマトリートメント, オイルマッサージ]}
  foot_massage: {is: massage, words: [足つぼ, 足ツボ, リフレクソロジー, フットマッサージ]}
  body_scrub: {is: relaxation, words: [あかすり, アカスリ, 垢すり]}
  beauty_salon: {is: spa, words: [美容室, 美容院, ネイルサロン, サロン]}

  gym: {is: leisure, words: [ジム, フィットネス, フィットネスジム, スポーツジム, トレーニングルーム, フィットネスルーム, フィットネスクラブ, トレーニングジム, フィットネスセンター]}
  tennis_court: {is: leisure, words: [テニスコート]}
  sports_hall: {is: leisure, words: [体育館, グラウンド, 運動場, スポーツ施設]}
  table_tennis: {is: leisure, words: [卓球, 卓球台, ピンポン, 卓球場]}
  billiards: {is: leisure, words: [ビリヤード, ダーツ]}
  bowling: {is: leisure, words: [ボウリング, ボーリング, ボウリング場, ボーリング場]}
  karaoke: {is: leisure, words: [カラオケ, カラオケルーム, カラオケボックス]}
  mahjong: {is: leisure, words: [麻雀, マージャン, 麻雀ルーム]}
  game_corner: {is: leisure, words: [ゲームコーナー, ゲームセンター, ゲーセン, ゲームルーム, ゲーム]}
  library: {is: leisure, words: [ライブラリー, 図書室, 図書コーナー, 読書スペース, 図書館]}
  manga_corner: {is: library, words: [漫画コーナー, マンガコーナー, 漫画, マンガ, コミック]}
  theatre_room: {is: leisure, words: [シアタールーム, シアター]}
  bar: {is: leisure, words: [バー, バーラウンジ, ワインバー, BAR, スカイバー, スポーツバー, ビアガーデン]}
  lounge: {is: leisure, words: [ラウンジ, クラブラウンジ, スカイラウンジ, 談話室]}
  cafe: {is: [leisure, shop], words: [カフェ, 喫茶店, 喫茶, ティーラウンジ, コーヒーショップ, 喫茶室]}
  dining_hall: {is: restaurant, words: [食事処, 食堂, ダイニング, 食事会場, 朝食会場, 夕食会場, 食事場所]}
  gift_shop: {is: leisure, words: [売店, お土産コーナー, 土産コーナー, ギフトショップ, 土産物コーナー]}
  terrace: {is: leisure, words: [テラス, テラス席, オープンテラス]}
  rooftop: {is: leisure, words: [屋上, ルーフトップ, 屋上テラス]}
  garden: {is: leisure, words: [庭園, 庭, 日本庭園, 中庭, ガーデン]}
  private_beach: {is: leisure, words: [プライベートビーチ]}
  dog_run: {is: leisure, words: [ドッグラン, ドックラン]}
  barbecue_site: {is: leisure, words: [バーベキュー場, BBQ場, バーベキュー設備]}
  banquet_hall: {is: leisure, words: [宴会場, 大広間, 広間, パーティールーム, バンケット]}
  meeting_room: {is: leisure, words: [会議室, ミーティングルーム, 研修室, セミナールーム]}
  workspace: {is: leisure, words: [ワークスペース, コワーキングスペース, ビジネスセンター, ビジネスコーナー, 作業スペース]}
  chapel: {is: leisure, words: [チャペル]}
  tea_room: {is: leisure, words: [茶室]}
  rest_area: {is: leisure, words: [休憩所, 休憩室, 休憩スペース, 湯上がり処, 湯上り処]}
  gallery: {is: leisure, words: [ギャラリー]}
  entertainment: {is: leisure, words: [ショー, 生演奏, ディナーショー, 娯楽, エンターテイメント, エンタメ, 余興]}
  lobby: {is: facility, words: [ロビー, エントランス, 玄関]}
  front_desk: {is: facility, words: [フロント, 受付, レセプション]}
  corridor: {is: facility, words: [廊下, 通路]}
  emergency_exit: {is: facility, words: [非常口, 避難経路, 非常階段]}
  shared_space: {is: facility, words: [共用スペース, 共有スペース, 共用部, パブリックスペース]}
