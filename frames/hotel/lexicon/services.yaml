# Services, ways to pay, discounts and kinds of plan.
concepts:
  shuttle: {is: service, words: [送迎, 送り迎え, 送迎サービス, 迎え, 出迎え, ピックアップ, 送迎車]}
  shuttle_bus: {is: shuttle, composed: [[bus, shuttle]], words: [送迎バス, シャトルバス, シャトル, 巡回バス]}
  free_shuttle: {is: shuttle, composed: [[shuttle, free_of_charge]], words: [無料送迎]}
  station_shuttle: {is: shuttle, composed: [[shuttle, station]], words: [駅送迎]}
  airport_shuttle: {is: shuttle, composed: [[shuttle, airport]], words: [空港送迎]}
  covered_parking: {is: parking, composed: [[parking, roof], [parking, indoors], [parking, basement]], words: [屋内駐車場, 地下駐車場, 立体駐車場, 屋根付き駐車場, ガレージ, 車庫]}
  flat_parking: {is: parking, composed: [[parking, outdoors]], words: [平面駐車場, 屋外駐車場, 平置き, 青空駐車場]}
  onsite_parking: {is: parking, composed: [[parking, grounds]], words: [専用駐車場, 敷地内駐車場]}
  partner_parking: {is: parking, words: [提携駐車場, 契約駐車場, コインパーキング]}
  large_vehicle_parking: {is: parking, words: [大型車駐車場, 大型駐車場]}
  valet_parking: {is: parking, words: [バレーパーキング, バレーサービス]}
  cycle_parking: {is: service, words: [駐輪場, バイク置き場, 自転車置き場, 駐輪]}
  ev_charging: {is: service, words: [EV充電, 充電スタンド, EV充電器, 充電設備]}
  luggage_storage: {is: service, composed: [[deposit, luggage]], words: [荷物預かり, 荷物預り, 手荷物預かり, クローク, 荷物置き場]}
  locker: {is: service, words: [ロッカー, コインロッカー]}
  parcel_service: {is: service, words: [宅配便, 宅急便, 宅配, 配送]}
  porter: {is: service, words: [ポーター, ベルボーイ, ベルサービス]}
  laundry: {is: service, words: [ランドリー, 洗濯, ランドリーサービス]}
  coin_laundry: {is: laundry, words: [コインランドリー, ランドリールーム, ランドリーコーナー]}
  dry_cleaning: {is: laundry, words: [クリーニング, クリーニングサービス, ドライクリーニング]}
  room_service: {is: service, words: [ルームサービス]}
  housekeeping: {is: service, words: [清掃, 掃除, 客室清掃, ベッドメイク, ベッドメイキング, ルームクリーニング, ターンダウン]}
  wake_up_call: {is: service, words: [モーニングコール]}
  concierge: {is: service, words: [コンシェルジュ, コンシェルジェ, 観光案内, バトラー, コンシュルジュ]}
  all_day_front_desk: {is: service, words: [24時間フロント, フロント24時間]}
  curfew: {is: service, words: [門限]}
  welcome_drink: {is: service, words: [ウェルカムドリンク, ウエルカムドリンク, ウェルカムサービス, ウェルカムスイーツ, ウェルカムフルーツ, ウェルカムコーヒー]}
  vending_machine: {is: service, words: [自動販売機, 自販機]}
  ice_machine: {is: service, words: [製氷機, ウォーターサーバー]}
  smoking_area: {is: service, words: [喫煙所, 喫煙スペース, 喫煙コーナー, 喫煙エリア, 分煙]}
  newspaper: {is: service, words: [新聞, 朝刊, 夕刊]}
  currency_exchange: {is: service, words: [外貨両替, 両替]}
  rental_service: {is: service, words: [レンタルサービス, 貸出サービス, 貸し出しサービス, レンタル品]}
  bicycle_rental: {is: rental_service, composed: [[lend, bicycle]], words: [レンタサイクル, レンタルサイクル, 貸自転車, 貸し自転車, レンタル自転車, シェアサイクル]}
  ski_rental: {is: rental_service, words: [スキーレンタル, レンタルスキー]}
  kimono_rental: {is: rental_service, words: [着物レンタル, レンタル着物, 着付け]}
  wheelchair: {is: rental_service, words: [車椅子, 車いす, 車イス, くるまいす]}
  drying_room: {is: service, words: [乾燥室]}
  care_assistance: {is: service, words: [介助, 介護, ヘルパー, 入浴介助]}
  pet_sitting: {is: service, composed: [[deposit, pet]], words: [ペットホテル, ペット預かり, ペットシッター, トリミング]}
  celebration_service: {is: service, words: [サプライズ, お祝いサービス, 記念日サービス, 記念日特典, 誕生日特典, サプライズ演出, 演出]}
  bouquet: {is: celebration_service, words: [花束, ブーケ, フラワーアレンジメント]}
  photo_service: {is: service, words: [記念撮影, 記念写真, フォトサービス, カメラマン]}
  early_check_in: {is: check_in, composed: [[check_in, early]], words: [アーリーチェックイン, アーリーイン]}
  late_check_in: {is: check_in, composed: [[check_in, late]], words: [レイトチェックイン, レートチェックイン]}
  self_check_in: {is: check_in, words: [セルフチェックイン, 自動チェックイン, オンラインチェックイン]}
  late_check_out: {is: check_out, composed: [[check_out, late]], words: [レイトチェックアウト, レートチェックアウト, レイトアウト]}
  early_check_out: {is: check_out, composed: [[check_out, early]], words: [アーリーチェックアウト]}
  express_check_out: {is: check_out, words: [エクスプレスチェックアウト, 自動精算機, 自動精算]}

  payment_option: {is: service, words: [支払い方法, 支払方法, 決済方法]}
  cashless: {is: payment_option, words: [キャッシュレス, キャッシュレス決済]}
  credit_card: {is: cashless, words: [クレジットカード, カード, クレジット, クレカ, カード払い, カード決済, クレジット決済, VISA, JCB, マスターカード, アメックス]}
  debit_card: {is: cashless, words: [デビットカード]}
  electronic_money: {is: cashless, words: [電子マネー, Suica, PASMO, 交通系IC, ICカード, プリペイドカード]}
  qr_payment: {is: cashless, words: [QRコード決済, QR決済, PayPay, ペイペイ, スマホ決済, バーコード決済]}
  cash: {is: payment_option, words: [現金, 現金払い, キャッシュ]}
  prepayment: {is: payment_option, words: [事前決済, 前払い, 事前払い, オンライン決済, 先払い]}
  pay_on_site: {is: payment_option, words: [現地払い, 現地決済, 現地精算, 後払い, 当日払い]}
  bank_transfer: {is: payment_option, words: [銀行振込, 振込, 振り込み, 請求書払い]}
  travel_voucher: {is: payment_option, words: [旅行券, 宿泊券, 商品券, ギフト券]}
  free_cancellation: {is: service, composed: [[cancel, free_of_charge]], words: [キャンセル無料, 無料キャンセル]}

  discount: {is: service, words: [割引, 割引き, 値引き, 値引, ディスカウント, セール, 割り引き, 優待, 割引サービス, 割引プラン, タイムセール]}
  early_bird: {is: discount, words: [早割, 早期割引, 早期予約, 早期予約特典, 早期予約割引, 早割り, 早得, 早期割]}
  last_minute_discount: {is: discount, words: [直前割, 直前割引, 直前割り, 直前予約, 当日割]}
  long_stay_discount: {is: discount, words: [連泊割引, 連泊割, 連泊プラン, 連泊特典, 長期割引]}
  group_discount: {is: discount, words: [団体割引, グループ割引, 団体割, グループ割, 団体料金]}
  student_discount: {is: discount, words: [学割, 学生割引, 学生プラン]}
  senior_discount: {is: discount, words: [シニア割引, シニア割, シニアプラン]}
  family_discount: {is: discount, words: [家族割, ファミリー割引, 家族割引]}
  child_rate: {is: discount, composed: [[discount, child]], words: [子供料金, 子ども料金, こども料金, 小人料金, 子供割引, 幼児料金]}
  disability_discount: {is: discount, words: [障害者割引, 障がい者割引]}
  member_discount: {is: discount, words: [会員割引, 会員価格, 会員特典]}
  coupon: {is: discount, words: [クーポン, 割引券, 優待券, クーポン券]}
  travel_subsidy: {is: discount, words: [旅行支援, 全国旅行支援, GoTo, GoToトラベル, 県民割]}
  campaign: {is: service, words: [キャンペーン, フェア]}
  perk: {is: service, words: [特典, おまけ]}
  loyalty_points: {is: perk, words: [ポイント, マイル, ポイント還元]}
  gift_card: {is: perk, words: [クオカード, QUOカード]}
  ticket: {is: service, words: [チケット, 入場券, 入園券, 入館券, パスポート, 前売り券, フリーパス, 乗車券, 切符]}
  lift_pass: {is: ticket, words: [リフト券]}
  meal_voucher: {is: ticket, words: [食事券, 朝食券, ミールクーポン]}

  all_inclusive: {is: plan_kind, words: [オールインクルーシブ, インクルーシブ]}
  package_tour: {is: plan_kind, words: [パック, パッケージ, パックツアー, パッケージツアー, ツアー, セットプラン, パック旅行, 交通費]}
  anniversary_plan: {is: plan_kind, words: [記念日プラン, アニバーサリープラン, 誕生日プラン, バースデープラン, お祝いプラン, サプライズプラン]}
  ladies_plan: {is: plan_kind, words: [レディースプラン, 女子旅プラン, 女子会プラン]}
  couple_plan: {is: plan_kind, words: [カップルプラン]}
  family_plan: {is: plan_kind, words: [ファミリープラン, 家族プラン]}
  solo_plan: {is: plan_kind, words: [一人旅プラン, ひとり旅プラン]}
  business_plan: {is: plan_kind, words: [ビジネスプラン, 出張プラン]}
  activity_plan: {is: plan_kind, words: [体験プラン]}
  standard_plan: {is: plan_kind, words: [スタンダードプラン, 基本プラン, 通常プラン, 通常予約]}
  day_use: {is: plan_kind, words: [デイユース, 日帰りプラン, 日帰り入浴, 日帰り温泉, 立ち寄り湯]}

  room_upgrade: {is: perk, words: [アップグレード, グレードアップ, ランクアップ]}
  present: {is: perk, words: [プレゼント, 記念品, ギフト, 贈り物, 粗品, ノベルティ, お年玉]}
  decoration: {is: celebration_service, words: [飾り付け, 飾りつけ, デコレーション, バルーン, メッセージカード, メッセージプレート]}
  beach_gear: {is: rental_service, words: [浮き輪, 浮輪, うきわ, ビーチパラソル, パラソル, ライフジャケット, ビーチチェア]}
  ski_gear: {is: rental_service, words: [スキー用品, スキー用具, スキー板, スキーウェア, スキーウエア, スキー道具]}
  fishing_gear: {is: rental_service, words: [釣り竿, 釣具, 釣り具, 釣り道具]}
  guide_service: {is: service, words: [ガイド, ガイドツアー, インストラクター, 添乗員]}
  medical_support: {is: service, words: [救護室, 医務室, AED, 救急箱, 常備薬, 往診]}
  car_wash: {is: service, words: [洗車, 洗車場]}
  shoe_shine: {is: service, words: [靴磨き]}
  valuables_deposit: {is: service, composed: [[deposit, valuables]], words: [貴重品預かり, 貴重品ロッカー]}
  mechanical_parking: {is: parking, words: [機械式駐車場, タワーパーキング]}
  air_package: {is: package_tour, words: [航空券, 航空券パック, ダイナミックパッケージ]}
  rail_package: {is: package_tour, words: [新幹線パック, JRパック]}
  special_plan: {is: plan_kind, words: [特別プラン, 限定プラン, 期間限定プラン, 訳ありプラン]}
  long_stay: {is: plan_kind, words: [長期滞在, ロングステイ, 長期宿泊, マンスリー, ウィークリー]}
