# Kinds of room, bedding, views and terms of use.
concepts:
  western_room: {is: room_kind, includes: bed, words: [洋室, 洋間, 洋部屋, 洋, 洋式]}
  japanese_room: {is: room_kind, includes: futon, words: [和室, 和, 畳, たたみ, 日本間, 和部屋, 畳部屋, 畳敷き, い草, 和式]}
  japanese_western_room: {is: room_kind, includes: [bed, futon], words: [和洋室, 和洋, 和洋折衷]}
  single_room: {is: western_room, includes: single_bed, words: [シングル, シングルルーム, 一人部屋, 1人部屋, ひとり部屋]}
  twin_room: {is: western_room, words: [ツイン, ツインルーム, ツインベッド, ツインベット, ツウィン]}
  hollywood_twin: {is: twin_room, words: [ハリウッドツイン]}
  deluxe_twin: {is: [twin_room, deluxe_room], words: [デラックスツイン]}
  double_room: {is: western_room, includes: double_bed, words: [ダブル, ダブルルーム]}
  semi_double_room: {is: western_room, includes: semi_double_bed, words: [セミダブル, セミダブルルーム]}
  triple_room: {is: western_room, words: [トリプル, トリプルルーム, 3人部屋, 三人部屋]}
  quad_room: {is: room_kind, words: [4人部屋, 四人部屋, フォース, フォースルーム, クアッド, クアッドルーム]}
  two_person_room: {is: room_kind, words: [2人部屋, 二人部屋, ふたり部屋]}
  family_room: {is: room_kind, words: [ファミリールーム, 家族部屋]}
  large_room: {is: room_kind, words: [大部屋, グループルーム]}
  suite: {is: [room_term, room_kind], words: [スイート, スイートルーム, スウィート, スウィートルーム, スィート, スィートルーム]}
  junior_suite: {is: suite, words: [ジュニアスイート, セミスイート]}
  royal_suite: {is: suite, words: [ロイヤルスイート]}
  special_room: {is: room_kind, words: [特別室, 貴賓室, プレミアムルーム]}
  deluxe_room: {is: room_kind, words: [デラックス, デラックスルーム]}
  superior_room: {is: room_kind, words: [スーペリア, スーペリアルーム]}
  standard_room: {is: room_kind, words: [スタンダード, スタンダードルーム, 一般客室, 標準客室]}
  economy_room: {is: room_kind, words: [エコノミー, エコノミールーム]}
  executive_room: {is: room_kind, words: [エグゼクティブルーム, エグゼクティブ, クラブフロア, クラブルーム]}
  connecting_room: {is: room_kind, words: [コネクティングルーム, コネクティング, コネクトルーム, 続き部屋, 続き間, 二間続き]}
  maisonette: {is: room_kind, words: [メゾネット, ロフト]}
  dormitory: {is: room_kind, words: [ドミトリー, 相部屋]}
  private_room: {is: room_kind, words: [個室]}
  corner_room: {is: [room_term, room_kind], words: [角部屋, コーナールーム]}
  themed_room: {is: room_kind, words: [コンセプトルーム, キャラクタールーム, コラボルーム, テーマルーム]}
  ladies_room: {is: room_kind, words: [レディースルーム, レディースフロア, 女性専用フロア]}
  same_room: {is: room_kind, words: [同室, 同部屋, 同じ部屋]}
  separate_rooms: {is: room_kind, excludes: same_room, words: [別室, 別部屋, 別々, 別べつ, べつべつ]}
  living_room: {is: room_kind, words: [リビング, 居間, リビングルーム]}
  bedroom: {is: room_kind, words: [寝室, ベッドルーム]}

  bed: {is: bedding, words: [ベッド, ベット, 寝台, 寝床]}
  single_bed: {is: bed, words: [シングルベッド, シングルベット]}
  semi_double_bed: {is: bed, words: [セミダブルベッド, セミダブルベット, セミダブルサイズ]}
  double_bed: {is: bed, words: [ダブルベッド, ダブルベット, ダブルサイズベッド]}
  queen_bed: {is: double_bed, words: [クイーンベッド, クイーン, クイーンサイズ, クィーンサイズ, クイーンサイズベッド, クィーンサイズベッド]}
  king_bed: {is: double_bed, words: [キングベッド, キング, キングサイズ, キングサイズベッド]}
  extra_bed: {is: bed, words: [エキストラベッド, エクストラベッド, エキストラベット, エクストラベット, エキストラ, 簡易ベッド, 補助ベッド]}
  sofa_bed: {is: bed, words: [ソファベッド, ソファーベッド]}
  bunk_bed: {is: bed, words: [二段ベッド, 2段ベッド]}
  low_bed: {is: bed, words: [ローベッド, 和ベッド]}
  own_bed: {is: bed, words: [単独ベッド, 単独]}
  futon: {is: bedding, words: [布団, ふとん, 蒲団, 敷布団, 敷き布団, フトン]}
  bed_sharing: {is: bedding, words: [添い寝, 添寝, そいね, 同じベッド]}

  water_view: {is: view, words: [水辺の景色]}
  ocean_view: {is: water_view, composed: [[visible, sea], [view, sea], [see, sea], [visible, beach]], words: [オーシャンビュー, 海側, シービュー, オーシャンフロント, 海ビュー, ベイビュー, ハーバービュー, ベイブリッジビュー, 海向き]}
  lake_view: {is: water_view, composed: [[visible, lake], [view, lake], [see, lake]], words: [レイクビュー, 湖側, 湖ビュー]}
  river_view: {is: water_view, composed: [[visible, river], [view, river], [see, river]], words: [リバービュー, 川側]}
  mountain_view: {is: view, composed: [[visible, mountain], [view, mountain], [see, mountain]], words: [マウンテンビュー, 山側, 山ビュー]}
  fuji_view: {is: mountain_view, composed: [[visible, mount_fuji], [view, mount_fuji], [see, mount_fuji]], words: [富士山ビュー, 富士山側, 富士ビュー]}
  garden_view: {is: view, composed: [[visible, garden], [view, garden], [see, garden]], words: [ガーデンビュー, 庭側, 庭園側, 庭園ビュー]}
  city_view: {is: view, words: [シティビュー, シティービュー, 街側]}
  night_view: {is: view, words: [夜景, ナイトビュー]}
  train_view: {is: view, composed: [[visible, train], [see, train]], words: [トレインビュー, 線路側]}
  park_view: {is: view, words: [パークビュー, パーク側]}
  superb_view: {is: view, words: [絶景, パノラマ, 大パノラマ, パノラマビュー]}
  sunset_view: {is: view, words: [夕日, 夕陽, 夕焼け, サンセット, 夕景, 日の入り]}
  sunrise_view: {is: view, words: [朝日, 日の出, 朝陽, 朝焼け, サンライズ, ご来光]}
  starry_sky: {is: view, words: [星空, 星, 天の川, 流れ星, 流星群]}
  snow_view: {is: view, words: [雪景色, 雪見, 銀世界]}
  cloud_sea: {is: view, words: [雲海]}
  high_floor: {is: storey, words: [高層階, 上層階, 高層, 上の階, 上階, 高層フロア, 高い階]}
  low_floor: {is: storey, excludes: high_floor, words: [低層階, 下層階, 低層, 下の階, 低い階, 低階層]}
  basement: {is: storey, words: [地下, 地階]}
  sunny: {is: room_feature, words: [日当たり, 陽当たり, 日当り, 南向き, 採光]}
  soundproof: {is: room_feature, words: [防音, 遮音, 防音性]}
  high_ceiling: {is: room_feature, words: [吹き抜け, 天井高]}

  non_smoking: {is: room_term, excludes: smoking, words: [禁煙, きんえん, ノンスモーキング, 禁煙室]}
  all_non_smoking: {is: non_smoking, words: [全館禁煙, 全室禁煙, 完全禁煙, 全面禁煙]}
  smoking: {is: room_term, excludes: non_smoking, words: [喫煙, タバコ, たばこ, 煙草, 喫煙室, スモーキング, 喫煙者, 愛煙家, 電子タバコ, 加熱式タバコ, 吸う, ヘビースモーカー]}
  detached_room: {is: room_term, words: [離れ, はなれ, 離れ家]}
  adjacent_rooms: {is: room_term, words: [隣同士, 隣り同士, となり同士, 隣室, 隣り合わせ, 隣, 隣り, 隣り合う]}
  same_floor: {is: room_term, words: [同じフロア, 同じ階, 同フロア, 同一フロア]}
  accessible_room: {is: [room_term, accessible], words: [バリアフリールーム, ユニバーサルルーム, アクセシブルルーム]}
  deodorised: {is: room_term, words: [消臭, 消臭対応, 脱臭]}
  main_building: {is: room_term, words: [本館]}
  annex: {is: room_term, words: [別館, 旧館, 新館, アネックス]}

  middle_floor: {is: storey, words: [中層階, 中層, 中間階]}
  wave_view: {is: water_view, words: [水平線, 大海原]}
  scenery_of_sky: {is: view, words: [青空, 夜空]}
  winter_view: {is: view, words: [冬景色, 雪化粧, 雪山, 雪原]}
  blossom_view: {is: view, composed: [[visible, cherry_blossom]], words: [桜ビュー]}
  foliage_view: {is: view, composed: [[visible, autumn_leaves]], words: [紅葉ビュー]}
  fireworks_view: {is: view, composed: [[visible, fireworks]], words: [花火ビュー]}
  castle_view: {is: view, composed: [[visible, castle], [view, castle]], words: [キャッスルビュー]}
  forest_view: {is: view, composed: [[visible, forest], [view, forest]], words: [フォレストビュー]}
  east_facing: {is: room_feature, words: [東向き]}
  west_facing: {is: room_feature, words: [西向き, 西日]}
  north_facing: {is: room_feature, words: [北向き]}
  street_side: {is: room_feature, words: [道路側, 通り側]}
  well_ventilated: {is: room_feature, words: [風通し]}
  glass_walled: {is: room_feature, words: [ガラス張り]}
  wooden_floor: {is: room_feature, words: [フローリング, 板の間, 板張り]}
  carpeted: {is: room_feature, words: [カーペット, 絨毯, じゅうたん]}
  interior: {is: room_feature, words: [内装, インテリア, 調度品, 調度, 装飾, しつらえ]}
  alcove: {is: room_feature, words: [床の間, 障子, 襖, ふすま, 掛け軸]}
  shoes_off: {is: room_term, words: [土足禁止, 土足厳禁]}
  own_food_allowed: {is: room_term, composed: [[bring, food], [bring, meal]], words: [持ち込み可, 飲食物持ち込み]}
  pet_room: {is: [room_term, pets_allowed], words: [ペットルーム, ペット同室]}
  single_use: {is: room_kind, words: [シングルユース]}
  compartment: {is: room_kind, words: [コンパートメント]}
  water_bed: {is: bed, words: [ウォーターベッド, ウオーターベッド]}
  canopy_bed: {is: bed, words: [天蓋ベッド, 天蓋]}
  adjustable_bed: {is: bed, words: [電動ベッド, 介護ベッド, リクライニングベッド]}
  brand_bed: {is: bed, words: [シモンズ, シーリー, サータ, テンピュール, エアウィーヴ]}
  hammock: {is: bedding, words: [ハンモック]}
  sleeping_bag: {is: bedding, words: [寝袋, シュラフ]}
