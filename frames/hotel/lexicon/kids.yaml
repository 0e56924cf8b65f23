# What a lodging offers to children and to babies.
concepts:
  child_friendly: {is: child_offering, words: [子連れ歓迎, 子供歓迎, お子様歓迎, キッズフレンドリー, 子供向け, 子ども向け, こども向け, お子様向け, キッズ向け]}
  kids_menu: {is: child_offering, composed: [[cuisine, child], [meal_content, child], [meal, child]], words: [お子様メニュー, キッズメニュー, 子供メニュー, お子様ランチ, キッズプレート, お子様プレート, お子様料理, お子様セット, お子様膳]}
  kids_space: {is: child_offering, composed: [[play, child]], words: [キッズスペース, キッズルーム, プレイルーム, キッズコーナー, キッズパーク, 遊び場, プレイエリア, キッズランド]}
  playground: {is: child_offering, words: [遊具, ボールプール, 滑り台, すべり台, ブランコ, 砂場]}
  toys: {is: child_offering, words: [おもちゃ, 玩具, オモチャ, 絵本, ぬいぐるみ]}
  kids_amenity: {is: child_offering, composed: [[amenity, child]], words: [子供用アメニティ, キッズアメニティ]}
  kids_nightwear: {is: kids_amenity, composed: [[nightwear, child]], words: [子供用パジャマ, 子供用浴衣]}
  kids_tableware: {is: child_offering, composed: [[tableware, child]], words: [子供用食器]}
  kids_program: {is: child_offering, words: [キッズプログラム, キッズクラブ, 縁日]}
  childcare: {is: child_offering, composed: [[deposit, child]], words: [託児所, 託児, 託児サービス, ベビーシッター, 一時保育, 託児室]}
  baby_friendly: {is: baby_offering, words: [赤ちゃん歓迎, ウェルカムベビー, 赤ちゃん向け, 赤ちゃんプラン]}
  baby_goods: {is: baby_offering, composed: [[amenity, baby]], words: [ベビー用品, ベビーグッズ, 赤ちゃん用品]}
  crib: {is: baby_goods, composed: [[bed, baby]], words: [ベビーベッド, ベビーベット, ベビー布団, ベビーサークル]}
  bed_guard: {is: baby_goods, words: [ベッドガード, ベッド柵, ベットガード, ベッドフェンス]}
  high_chair: {is: baby_goods, composed: [[chair, child]], words: [ベビーチェア, 子供用椅子, キッズチェア, ハイチェア, バンボ]}
  stroller: {is: baby_goods, words: [ベビーカー, バギー]}
  baby_bath: {is: baby_goods, words: [ベビーバス, ベビーソープ]}
  diapers: {is: baby_goods, words: [おむつ, オムツ, 紙おむつ, おしりふき, おむつ用ゴミ箱]}
  potty_seat: {is: baby_goods, words: [補助便座, おまる, 踏み台]}
  child_seat: {is: baby_goods, words: [チャイルドシート]}
  baby_food: {is: baby_offering, composed: [[meal, baby], [cuisine, baby]], words: [離乳食, ベビーフード, 幼児食]}
  baby_milk: {is: baby_offering, words: [ミルク, 粉ミルク, 哺乳瓶, 調乳, 調乳ポット, 哺乳びん]}
  nursing_room: {is: baby_offering, words: [授乳室, 授乳, ベビールーム, 授乳スペース]}
  changing_table: {is: baby_offering, words: [おむつ交換台, おむつ替え, おむつ替えスペース, オムツ替え, おむつ台]}
