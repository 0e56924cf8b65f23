# Kinds of lodging, and what can be said of a lodging as a whole.
concepts:
  business_hotel: {is: hotel, words: [ビジネスホテル, ビジホ, ビジネス, ビジネス系ホテル]}
  city_hotel: {is: hotel, words: [シティホテル, シティーホテル, 都市型ホテル]}
  resort_hotel: {is: hotel, words: [リゾートホテル, リゾート, リゾート施設]}
  capsule_hotel: {is: hotel, words: [カプセルホテル, カプセル, キャビンホテル]}
  luxury_hotel: {is: hotel, includes: luxurious, words: [高級ホテル, ラグジュアリーホテル, 一流ホテル]}
  boutique_hotel: {is: hotel, includes: stylish, words: [デザイナーズホテル, ブティックホテル, デザインホテル]}
  classic_hotel: {is: hotel, includes: historic, words: [クラシックホテル]}
  tourist_hotel: {is: hotel, words: [観光ホテル]}
  chain_hotel: {is: hotel, words: [チェーンホテル, ホテルチェーン, 系列ホテル]}
  official_hotel: {is: hotel, words: [オフィシャルホテル, 公式ホテル, 提携ホテル, 直営ホテル, パートナーホテル]}
  apartment_hotel: {is: hotel, words: [アパートメントホテル, アパートホテル, サービスアパートメント, ウィークリーマンション]}
  hot_spring_inn: {is: lodging, includes: hot_spring, words: [温泉宿, 湯宿, 温泉施設]}
  hot_spring_ryokan: {is: [ryokan, hot_spring_inn], includes: hot_spring, words: [温泉旅館]}
  hot_spring_hotel: {is: [hotel, hot_spring_inn], includes: hot_spring, words: [温泉ホテル]}
  cure_inn: {is: hot_spring_inn, includes: hot_spring, words: [湯治宿, 湯治場]}
  luxury_ryokan: {is: ryokan, includes: luxurious, words: [高級旅館]}
  old_ryokan: {is: ryokan, includes: historic, words: [老舗旅館]}
  gourmet_ryokan: {is: ryokan, words: [料理旅館, 割烹旅館, 料亭旅館]}
  minshuku: {is: lodging, words: [民宿, 船宿]}
  pension: {is: lodging, words: [ペンション, プチホテル]}
  auberge: {is: lodging, words: [オーベルジュ]}
  guest_house: {is: lodging, words: [ゲストハウス, "B&B"]}
  hostel: {is: lodging, words: [ホステル, ユースホステル, 簡易宿所, 簡易宿泊所]}
  vacation_rental: {is: lodging, words: [貸別荘, 貸し別荘, 一棟貸し, 一棟貸, 一棟貸切, 別荘, 一軒家, 貸家, 戸建て, 一戸建て]}
  cottage: {is: vacation_rental, words: [コテージ, ロッジ, ログハウス, バンガロー]}
  villa: {is: vacation_rental, words: [ヴィラ, ビラ]}
  condominium: {is: lodging, words: [コンドミニアム]}
  homestay: {is: lodging, words: [民泊, ホームステイ, Airbnb, エアビー]}
  farm_stay: {is: homestay, words: [農家民宿, 農泊, ファームステイ]}
  old_folk_house: {is: lodging, words: [古民家, 古民家宿, 町家, 町屋, 京町家]}
  temple_lodging: {is: lodging, words: [宿坊]}
  campsite: {is: lodging, words: [キャンプ場, オートキャンプ場, テント]}
  glamping: {is: campsite, words: [グランピング, グランピング施設]}
  mountain_hut: {is: lodging, words: [山小屋, 山荘, ヒュッテ]}
  public_lodging: {is: lodging, words: [公共の宿, 国民宿舎, 休暇村, 保養所]}

  accessible: {is: lodging_feature, words: [バリアフリー, ユニバーサルデザイン, バリヤフリー]}
  wheelchair_access: {is: accessible, words: [車椅子対応, 車いす対応, 車イス対応]}
  elevator: {is: lodging_feature, words: [エレベーター, エスカレーター]}
  handrail: {is: lodging_feature, words: [手すり, 手摺, 手摺り, てすり]}
  ramp: {is: lodging_feature, words: [スロープ]}
  accessible_toilet: {is: lodging_feature, words: [多目的トイレ, 多機能トイレ, 身障者用トイレ]}
  stairs: {is: lodging_feature, words: [階段, 段差]}
  pet: {is: lodging_feature, words: [ペット, 愛玩動物]}
  dog: {is: pet, words: [犬, 愛犬, わんちゃん, ワンちゃん, ワンコ, わんこ, イヌ]}
  small_dog: {is: dog, words: [小型犬, チワワ, トイプードル, ミニチュアシュナウザー, ダックスフンド, 柴犬]}
  large_dog: {is: dog, words: [大型犬, 中型犬]}
  cat: {is: pet, words: [猫, 愛猫, ネコ, ねこ]}
  assistance_dog: {is: dog, words: [補助犬, 盲導犬, 介助犬, 聴導犬]}
  pets_allowed: {is: pet, composed: [[pet, accompany], [pet, stay]], includes: dog, words: [ペット可, ペット同伴, ペット同伴可, ペットOK, ペット連れ, 犬連れ, ペットフレンドリー]}
  foreign_language: {is: lodging_feature, words: [外国語対応, 外国語, 多言語, 多言語対応, 通訳]}
  english_spoken: {is: foreign_language, words: [英語対応, 英語, 英会話]}
  chinese_spoken: {is: foreign_language, words: [中国語対応, 中国語]}
  korean_spoken: {is: foreign_language, words: [韓国語対応, 韓国語]}
  family_friendly: {is: lodging_feature, words: [ファミリー向け, 家族向け, ファミリー向き, 家族向き]}
  adults_only: {is: lodging_feature, words: [大人向け, 大人専用, 大人限定, 大人向き]}
  women_only: {is: lodging_feature, words: [女性専用, 女性限定, 女性向け]}
  secure: {is: lodging_feature, words: [セキュリティ, 安全, 防犯, 防犯対策, 防犯カメラ, 治安, 盗難対策]}
  hygiene_measures: {is: lodging_feature, words: [感染対策, 感染症対策, コロナ対策, 衛生管理, 消毒, 換気]}
  well_rated: {is: lodging_feature, words: [高評価, 評判, 好評, 口コミ, クチコミ, 評価, レビュー, 定評]}
  popular: {is: lodging_feature, words: [人気, 大人気, 話題, ランキング, 流行り]}
  famous: {is: lodging_feature, words: [有名, 著名, 名高い, 知名度]}
  newly_built: {is: lodging_feature, words: [新しい, 新しめ, 新築, 築浅, 新規オープン, ニューオープン, あたらしい, 最新]}
  renovated: {is: newly_built, words: [リニューアル, 改装, リノベーション, リフォーム, 改築]}
  old_building: {is: lodging_feature, excludes: newly_built, words: [古い, 古め, 古びる, 古臭い, ぼろい, ボロい, 老朽化, 古くさい]}
  historic: {is: lodging_feature, words: [老舗, 歴史, 歴史的, 由緒, 伝統, 伝統的, 文化財, 有形文化財, 格式]}
  small_scale: {is: lodging_feature, words: [小規模, こじんまり, こぢんまり, 小ぢんまり]}
  large_scale: {is: lodging_feature, excludes: small_scale, words: [大規模, 大型]}
  wooden: {is: lodging_feature, words: [木造, 木造建築, 数寄屋造り]}
  hospitality: {is: lodging_feature, words: [おもてなし, 接客, ホスピタリティ, 気配り, 心遣い]}

  luxurious: {is: mood_value, words: [高級, 豪華, 贅沢, ぜいたく, ラグジュアリー, ゴージャス, ハイクラス, 高級感, リッチ, 上質, 一流, ハイグレード, 五つ星, 5つ星, 優雅, セレブ, 豪奢, 絢爛, 上等, 重厚]}
  stylish: {is: mood_value, words: [おしゃれ, オシャレ, お洒落, スタイリッシュ, デザイナーズ, 洗練, ハイセンス, 洒落る]}
  modern: {is: mood_value, words: [モダン, 近代的, 現代的, 近代, 都会的, 今風]}
  japanese_style: {is: mood_value, words: [和風, 純和風, 日本風, 日本的, 日本らしい, 和テイスト]}
  japanese_modern: {is: [japanese_style, modern], words: [和モダン]}
  western_style: {is: mood_value, words: [洋風, 西洋風, ヨーロッパ風, 欧風, ヨーロピアン, 洋館]}
  retro: {is: mood_value, words: [レトロ, 昔ながら, 懐かしい, ノスタルジック, クラシック, クラシカル, 古めかしい, アンティーク, 古風, 大正ロマン, ヴィンテージ, ビンテージ]}
  charming: {is: mood_value, words: [風情, 趣, 趣き, 情緒, 風流]}
  calm: {is: mood_value, words: [落ち着いた雰囲気, 落ち着く, 落ちつく, おちつく, 落着く, 落ち着き, シック, 穏やか]}
  relaxing: {is: mood_value, words: [のんびり, ゆっくり, ゆったり, のびのび, くつろぐ, 寛ぐ, くつろぎ, リラックス, まったり, 癒し, 癒す, 癒やし, 癒やす, 安らぐ, やすらぎ, なごむ, 和む, ほっこり, いやす, 安らか]}
  clean: {is: mood_value, words: [清潔, きれい, 綺麗, キレイ, 奇麗, 清潔感, こぎれい, 小綺麗, 小ぎれい, 衛生的]}
  homely: {is: mood_value, words: [アットホーム, 家庭的, 素朴, 庶民的]}
  secluded: {is: mood_value, words: [隠れ家, 隠れ家的, 隠れ宿, 穴場, おこもり, お籠り]}
  romantic: {is: mood_value, words: [ロマンチック, ロマンティック, ムーディー]}
  lively: {is: mood_value, excludes: quiet, words: [にぎやか, 賑やか, 活気, 賑わう, 賑わい, にぎわう]}
  casual: {is: mood_value, words: [カジュアル, 気軽, 気楽, ラフ, 気まま, フランク]}
  formal: {is: mood_value, excludes: casual, words: [フォーマル, 格調, 堅苦しい, 正装, ドレスコード]}
  elegant: {is: mood_value, words: [上品, エレガント, 気品, シックモダン]}
  showy: {is: mood_value, words: [華やか, 派手, きらびやか, 煌びやか, カラフル]}
  simple_style: {is: mood_value, excludes: showy, words: [シンプル, 簡素, 質素, 地味, ナチュラル, ベーシック]}
  cute: {is: mood_value, words: [かわいい, 可愛い, カワイイ, かわいらしい, 可愛らしい, メルヘン, ポップ, キュート, ファンシー]}
  rustic: {is: mood_value, words: [ひなびる, 鄙びる, のどか, 長閑, 田舎風, 牧歌的]}
  tropical: {is: mood_value, words: [南国, 南国風, トロピカル, ハワイアン, リゾート気分, リゾート感, リゾート風, 常夏, 楽園]}
  asian_style: {is: mood_value, words: [アジアン, アジアンテイスト, アジア風, バリ風, オリエンタル, アジアテイスト]}
  nordic_style: {is: western_style, words: [北欧風, 北欧調]}
  exotic: {is: mood_value, words: [異国情緒, エキゾチック, 異国風, 異国]}
  out_of_the_ordinary: {is: mood_value, words: [非日常, 非日常感, 非日常的, 特別感, 別世界, 幻想的, 神秘的]}
  unique_style: {is: mood_value, words: [個性的, ユニーク, 個性, 特色, 遊び心, 独特, 世界観]}
  photogenic: {is: mood_value, words: [インスタ映え, 写真映え, SNS映え, フォトジェニック, 映え, 映える, 見栄え]}
  comfortable: {is: mood_value, words: [快適, 居心地, 心地よい, 心地いい, 心地良い, 気持ちいい, 気持ちよい, 気持ち良い, 過ごしやすい, いごこち]}
  warm_mood: {is: mood_value, words: [温かみ, ぬくもり, 温もり, 暖かみ, あたたかみ]}
  private_mood: {is: mood_value, words: [プライベート感, プライバシー, プライベート, プライベート空間]}
  open_feeling: {is: mood_value, words: [開放的, 開放感, 解放感]}
  noisy: {is: mood_value, excludes: quiet, words: [うるさい, 騒がしい, 騒々しい, やかましい, 騒音, 喧騒, ガヤガヤ, 煩い, 雑音]}
  dirty: {is: mood_value, excludes: clean, words: [汚い, 不潔, 不衛生, 汚れ, カビ]}
  crowded: {is: lodging_feature, words: [混雑, 混む, 込み合う, 混み合う, 混みあう, 人混み, 人ごみ, 人込み, ごった返す]}
  uncrowded: {is: lodging_feature, excludes: crowded, words: [閑散, ガラガラ]}
  high_rise: {is: lodging_feature, words: [高層ホテル, 高層ビル, タワーホテル]}
  single_storey: {is: lodging_feature, words: [平屋, 平屋建て]}
  quake_proof: {is: lodging_feature, words: [耐震, 免震, 耐震性, 防災, 地震対策, 津波対策]}
  eco_friendly: {is: lodging_feature, words: [エコ, 環境配慮, サステナブル, SDGs]}
  sign_language: {is: lodging_feature, words: [手話, 筆談, 点字]}
  foreign_brand: {is: lodging_feature, words: [外資系, 外資]}
  motel: {is: hotel, words: [モーテル, ロードサイドホテル]}
