# What a room holds: things built in, things that can be brought in, and toiletries.
concepts:
  internet_access: {is: fixture, words: [インターネット接続, ネット環境, インターネット環境, ネット接続, ネット回線, 通信環境, 回線, インターネット回線]}
  wifi: {is: internet_access, words: [Wi-Fi, ワイファイ, 無線LAN, ワイヤレスLAN, Wi Fi, わいふぁい, 無線, ルーター, モバイルルーター, ポケットWi-Fi]}
  free_wifi: {is: wifi, composed: [[wifi, free_of_charge]], words: [無料Wi-Fi, フリーWi-Fi]}
  wired_lan: {is: internet_access, words: [有線LAN, LAN, 有線, LANケーブル]}
  refrigerator: {is: fixture, words: [冷蔵庫, れいぞうこ]}
  freezer: {is: fixture, words: [冷凍庫]}
  minibar: {is: fixture, words: [ミニバー]}
  kitchen: {is: fixture, words: [キッチン, 台所, ミニキッチン, 簡易キッチン, 調理場, 炊事場, キチネット]}
  stove: {is: fixture, words: [コンロ, IH, ガスコンロ, IHコンロ]}
  television: {is: fixture, words: [テレビ, TV, 液晶テレビ]}
  video_on_demand: {is: fixture, words: [ビデオオンデマンド, VOD, 有料放送, 衛星放送, BS, 動画配信, Netflix, オンデマンド]}
  air_conditioner: {is: fixture, words: [エアコン, 空調, 冷暖房, 冷房, クーラー, 個別空調]}
  heating: {is: fixture, words: [暖房, ヒーター, ストーブ]}
  floor_heating: {is: heating, words: [床暖房]}
  fireplace: {is: heating, words: [暖炉, 薪ストーブ]}
  hearth: {is: fixture, words: [囲炉裏, いろり]}
  kotatsu: {is: fixture, words: [こたつ, コタツ, 炬燵, 掘りごたつ, 掘り炬燵]}
  toilet: {is: fixture, words: [トイレ, お手洗い, 手洗い, 便所, 洋式トイレ, 化粧室]}
  washlet: {is: toilet, words: [温水洗浄便座, ウォシュレット, ウォッシュレット, シャワートイレ, 洗浄機付きトイレ]}
  washstand: {is: fixture, words: [洗面台, 洗面所, 洗面]}
  shower: {is: fixture, words: [シャワー, シャワールーム, シャワーブース, シャワー室, レインシャワー]}
  bathtub: {is: fixture, words: [バスタブ, 浴槽, 湯船, 湯舟]}
  in_room_bath: {is: fixture, words: [客室風呂, 部屋風呂, バスルーム, 浴室, バス]}
  unit_bath: {is: in_room_bath, words: [ユニットバス]}
  separate_bath_toilet: {is: in_room_bath, excludes: unit_bath, words: [バス・トイレ別, バストイレ別, 風呂トイレ別, 風呂・トイレ別, セパレート, トイレ別]}
  washing_area: {is: fixture, words: [洗い場]}
  in_room_hot_spring: {is: [fixture, in_room_bath, hot_spring], composed: [[hot_spring, room]], words: [温泉付き客室, 客室温泉]}
  in_room_open_air_bath: {is: [fixture, in_room_bath, open_air_bath], composed: [[open_air_bath, room]], words: [露天風呂付き客室, 客室露天風呂, 客室露天, 部屋露天, 露天風呂付客室, 露天付き客室, 部屋付き露天風呂]}
  balcony: {is: fixture, words: [バルコニー, ベランダ, ウッドデッキ]}
  veranda: {is: fixture, words: [縁側, 広縁]}
  window: {is: fixture, words: [窓]}
  safe: {is: fixture, words: [金庫, セーフティボックス, セーフティーボックス, セキュリティボックス]}
  auto_lock: {is: fixture, words: [オートロック, カードキー]}
  room_key: {is: fixture, words: [鍵, カギ, ルームキー]}
  desk: {is: fixture, words: [デスク, 机, 作業机, ワークデスク, テーブル, サイドテーブル, 長机]}
  chair: {is: fixture, words: [椅子, イス, いす, 座椅子, 高座椅子, チェア]}
  sofa: {is: fixture, words: [ソファ]}
  closet: {is: fixture, words: [クローゼット, 収納, 押し入れ]}
  power_outlet: {is: fixture, words: [コンセント, 電源, USBポート]}
  washing_machine: {is: fixture, words: [洗濯機, 洗濯乾燥機, 乾燥機]}
  mirror: {is: fixture, words: [鏡, 姿見, ドレッサー, 鏡台]}
  curtain: {is: fixture, words: [カーテン, 遮光カーテン, ブラインド]}
  lighting: {is: fixture, words: [照明, 間接照明, 電気, シャンデリア, ランプ]}

  humidifier: {is: equipment, words: [加湿器, 加湿機]}
  air_purifier: {is: equipment, words: [空気清浄機, 空気清浄器]}
  humidifying_purifier: {is: [humidifier, air_purifier], words: [加湿空気清浄機]}
  dehumidifier: {is: equipment, words: [除湿機, 除湿器]}
  electric_fan: {is: equipment, words: [扇風機, サーキュレーター]}
  clothes_iron: {is: equipment, words: [アイロン, アイロン台, 衣類スチーマー]}
  trouser_press: {is: equipment, words: [ズボンプレッサー, パンツプレッサー, ズボンプレス]}
  hair_dryer: {is: equipment, words: [ドライヤー, ヘアドライヤー, ヘアードライヤー]}
  hair_iron: {is: equipment, words: [ヘアアイロン, ヘアーアイロン, コテ, カールアイロン, ヘアカーラー]}
  facial_steamer: {is: equipment, words: [美顔器, フェイススチーマー, 美容家電]}
  kettle: {is: equipment, words: [電気ポット, ポット, ケトル, 電気ケトル, 湯沸かし器, 湯沸かしポット, 湯沸し器]}
  coffee_maker: {is: equipment, words: [コーヒーメーカー, コーヒーマシン, エスプレッソマシン]}
  microwave: {is: equipment, words: [電子レンジ, レンジ]}
  toaster: {is: equipment, words: [トースター, オーブン]}
  cookware: {is: equipment, words: [調理器具, 炊飯器, フライパン, 包丁, 調理道具]}
  tableware: {is: equipment, words: [食器, 皿, コップ, グラス, カトラリー, 箸, スプーン, フォーク, 栓抜き]}
  computer: {is: equipment, words: [パソコン, PC, ノートパソコン, タブレット, iPad, モニター]}
  printer: {is: equipment, words: [プリンター, コピー機, 複合機]}
  charger: {is: equipment, words: [充電器, 携帯充電器, 充電ケーブル, 延長コード, 変換プラグ]}
  desk_lamp: {is: equipment, words: [電気スタンド, デスクライト, 読書灯]}
  video_player: {is: equipment, words: [DVDプレーヤー, DVDプレイヤー, DVD, ブルーレイ, プロジェクター]}
  loudspeaker: {is: equipment, words: [スピーカー, オーディオ]}
  game_console: {is: equipment, words: [ゲーム機, テレビゲーム, ボードゲーム, トランプ]}
  massage_chair: {is: equipment, words: [マッサージチェア, マッサージ機, マッサージ器, フットマッサージャー]}
  pillow: {is: equipment, words: [枕, まくら, マクラ, 低反発枕, 抱き枕]}
  blanket: {is: equipment, words: [毛布, ブランケット, 掛け布団, 羽毛布団, 電気毛布, 湯たんぽ]}
  mattress: {is: equipment, words: [マットレス, マット, クッション, 座布団]}
  bed_linen: {is: equipment, words: [シーツ, リネン, 枕カバー]}
  hanger: {is: equipment, words: [ハンガー, 物干し]}
  alarm_clock: {is: equipment, words: [目覚まし時計, 目覚まし, 時計]}
  ashtray: {is: equipment, words: [灰皿]}
  umbrella: {is: equipment, words: [傘, 雨具]}
  thermometer: {is: equipment, words: [体温計]}
  deodoriser: {is: equipment, words: [消臭スプレー, 消臭剤]}
  pet_supplies: {is: equipment, words: [ペット用品, ケージ, ゲージ, ペットシーツ, キャットタワー]}

  nightwear: {is: amenity, words: [部屋着, 寝間着, 寝巻き, 寝巻, ねまき, ナイトウェア, ルームウェア, 館内着, ルームウエア, 半纏, はんてん, 丹前]}
  pajamas: {is: nightwear, words: [パジャマ]}
  yukata: {is: nightwear, words: [浴衣, ゆかた]}
  colourful_yukata: {is: yukata, words: [色浴衣, 選べる浴衣, 彩浴衣]}
  samue: {is: nightwear, words: [作務衣, 甚平]}
  bathrobe: {is: nightwear, words: [バスローブ, ガウン]}
  towel: {is: amenity, words: [タオル, フェイスタオル, ハンドタオル, 手ぬぐい]}
  bath_towel: {is: towel, words: [バスタオル]}
  toothbrush: {is: amenity, words: [歯ブラシ, 歯磨き, 歯磨き粉, 歯みがき, ハブラシ, 歯磨きセット, 歯ブラシセット, ハミガキ]}
  toiletries: {is: amenity, words: [洗面用具, 洗面道具, バスアメニティ, バス用品, お風呂セット]}
  shampoo: {is: toiletries, words: [シャンプー, リンスインシャンプー]}
  conditioner: {is: toiletries, words: [コンディショナー, リンス, トリートメント]}
  soap: {is: toiletries, words: [ボディソープ, ボディーソープ, 石鹸, 石けん, せっけん, ハンドソープ]}
  bath_salts: {is: amenity, words: [入浴剤, バスソルト]}
  cosmetics: {is: amenity, words: [化粧品, スキンケア, スキンケア用品, 基礎化粧品, コスメ, スキンケアセット]}
  skin_lotion: {is: cosmetics, words: [化粧水, 乳液, 美容液, フェイスパック]}
  cleanser: {is: cosmetics, words: [クレンジング, メイク落とし, 洗顔料, 洗顔フォーム, 洗顔, 化粧落とし]}
  razor: {is: amenity, words: [カミソリ, かみそり, 剃刀, 髭剃り, ひげそり, ひげ剃り, シェーバー, シェービングジェル, シェービングフォーム, T字カミソリ]}
  hairbrush: {is: amenity, words: [ヘアブラシ, ブラシ, 櫛, ヘアゴム, シャワーキャップ, ヘアバンド, ヘアーバンド]}
  cotton_swab: {is: amenity, words: [綿棒, コットン]}
  slippers: {is: amenity, words: [スリッパ, 草履, 下駄, 足袋]}
  tissues: {is: amenity, words: [ティッシュ, トイレットペーパー]}
  bottled_water: {is: amenity, words: [ミネラルウォーター, 飲料水]}
  tea_set: {is: amenity, words: [お茶セット, お茶菓子, 茶菓子, ティーバッグ]}
  ladies_amenity: {is: amenity, composed: [[amenity, woman]], words: [女性用アメニティ, レディースアメニティ, レディースセット]}
