# Which meals, where and how they are served, and special diets.
concepts:
  full_board: {is: meal, includes: [breakfast, lunch, dinner], words: [3食, 三食, 朝昼晩, 朝昼夕, 朝昼夜, フルボード]}
  free_breakfast: {is: breakfast, composed: [[breakfast, free_of_charge]], words: [無料朝食]}
  brunch: {is: meal, words: [ブランチ]}
  in_room_dining: {is: meal_arrangement, composed: [[eat, room], [meal, room]], words: [部屋食, 部屋出し, 客室食, インルームダイニング]}
  private_dining: {is: meal_arrangement, composed: [[eat, private_room], [meal, private_room]], words: [個室食, 個室食事処, 個室ダイニング, 個室料亭, 半個室]}
  self_catering: {is: [meal_arrangement, aversion], composed: [[make, meal], [make, cuisine]], words: [自炊]}
  table_seating: {is: meal_arrangement, words: [テーブル席, 椅子席, イス席]}
  floor_seating: {is: meal_arrangement, words: [座敷, 座敷席]}

  buffet: {is: dining_style, words: [バイキング, ビュッフェ, ブッフェ, ビッフェ, バッフェ, ヴュッフェ, ビュフェ, ヴァイキング, ブュッフェ, 立食]}
  half_buffet: {is: buffet, words: [ハーフバイキング, ハーフビュッフェ, セミビュッフェ]}
  all_you_can_eat: {is: dining_style, words: [食べ放題, 食べほうだい]}
  all_you_can_drink: {is: dining_style, words: [飲み放題, フリードリンク, ドリンクバー, 飲みほうだい]}
  course_meal: {is: dining_style, words: [コース料理, コース, フルコース, ディナーコース, コースディナー]}
  set_meal: {is: dining_style, words: [定食, 御膳, 膳, セットメニュー]}
  a_la_carte: {is: dining_style, words: [アラカルト, 単品, 一品料理]}
  live_kitchen: {is: dining_style, words: [ライブキッチン, オープンキッチン, 実演]}
  tasting_set: {is: dining_style, words: [飲み比べ, 利き酒, 食べ比べ, 飲み比べセット, 試飲]}
  light_meal: {is: dining_style, words: [軽食, おつまみ, つまみ, スナック, おやつ]}
  night_snack: {is: light_meal, words: [夜食, 夜鳴きそば]}
  boxed_meal: {is: dining_style, words: [弁当, 駅弁, 仕出し]}
  afternoon_tea: {is: dining_style, words: [アフタヌーンティー, ティータイム]}
  barbecue: {is: dining_style, words: [バーベキュー, BBQ]}

  japanese_cuisine: {is: cuisine, words: [和食, 日本料理, 日本食, 和風料理, 割烹]}
  kaiseki: {is: [japanese_cuisine, course_meal], words: [会席料理, 懐石料理, 会席, 懐石, 和会席, 和懐石, 京懐石, 京会席]}
  japanese_breakfast: {is: japanese_cuisine, words: [和朝食, 和定食]}
  buddhist_cuisine: {is: japanese_cuisine, words: [精進料理]}
  kyoto_cuisine: {is: japanese_cuisine, words: [京料理, おばんざい]}
  hearth_cuisine: {is: japanese_cuisine, words: [囲炉裏料理, 炉端焼き, 炉端焼, ろばた焼き]}
  western_cuisine: {is: cuisine, words: [洋食, 西洋料理, 洋風料理]}
  western_breakfast: {is: western_cuisine, words: [洋朝食, 洋定食, アメリカンブレックファスト, コンチネンタル, アメリカンブレックファースト]}
  french_cuisine: {is: western_cuisine, words: [フレンチ, フランス料理]}
  italian_cuisine: {is: western_cuisine, words: [イタリアン, イタリア料理]}
  spanish_cuisine: {is: western_cuisine, words: [スペイン料理, パエリア]}
  chinese_cuisine: {is: cuisine, words: [中華料理, 中華, 中国料理, 飲茶, 四川料理]}
  korean_cuisine: {is: cuisine, words: [韓国料理]}
  ethnic_cuisine: {is: cuisine, words: [エスニック, エスニック料理, タイ料理, インド料理, アジア料理]}
  creative_cuisine: {is: cuisine, words: [創作料理, 創作]}
  home_cooking: {is: cuisine, words: [家庭料理, 手料理, 田舎料理, 手作り]}
  local_cuisine: {is: cuisine, composed: [[cuisine, locality]], words: [郷土料理, 地元料理, ご当地グルメ, ご当地料理, 名物, 名物料理, 特産, 特産品, 特産物, 名産, 名産品, 名産物, B級グルメ, ソウルフード, 地産地消, 地物, 地のもの, 地の物, 食文化, 地元食材, 地元の食材, 地元のもの, 地元の物, 地元の味, 地元産]}
  okinawan_cuisine: {is: local_cuisine, words: [沖縄料理, 琉球料理]}
  seasonal_cuisine: {is: cuisine, words: [旬の料理, 旬, 季節料理, 味覚]}
  gourmet_food: {is: cuisine, words: [グルメ, ご馳走, ごちそう, 御馳走, 美食]}

  allergy_care: {is: [dietary_need, aversion], words: [アレルギー対応, アレルギー, 食物アレルギー, アレルギー食, 除去食, アレルゲン, アレルギー対応食]}
  gluten_free: {is: dietary_need, words: [グルテンフリー]}
  vegetarian: {is: dietary_need, words: [ベジタリアン, 菜食, 菜食主義, 菜食主義者]}
  vegan: {is: vegetarian, words: [ヴィーガン, ビーガン]}
  halal: {is: dietary_need, words: [ハラール, ハラル, ムスリム, イスラム教, イスラム教徒]}
  kosher: {is: dietary_need, words: [コーシャ]}
  low_salt: {is: dietary_need, words: [減塩, 減塩食, 塩分, 薄味]}
  low_calorie: {is: dietary_need, words: [低カロリー, ヘルシー, カロリー, 糖質制限, 低糖質, ダイエット, 健康食, 健康的, 糖尿病食]}
  soft_meal: {is: dietary_need, words: [きざみ食, 刻み食, 介護食, ミキサー食, 流動食]}
  senior_meal: {is: dietary_need, composed: [[cuisine, elderly], [meal, elderly], [meal_content, elderly]], words: [シニア向けメニュー, シニアメニュー]}
  small_portion: {is: dietary_need, words: [少量, 少食, 小食]}
  organic: {is: dietary_need, words: [オーガニック, 無農薬, 有機, 無添加, 自然食, マクロビ, 薬膳]}
  food_dislikes: {is: dietary_need, words: [好き嫌い, 偏食]}

  locality: {is: entity, words: [地元, 現地, ご当地, 当地, 土地, 地場, ローカル, 郷土, 本場]}
  seafood: {is: food, words: [海鮮, 海の幸, 魚介, 魚介類, 海産物, シーフード, 海鮮料理, 魚介料理, 海の物]}
  fish: {is: seafood, words: [魚, 魚料理, さかな, 鮮魚, 地魚]}
  sashimi: {is: seafood, words: [刺身, 刺し身, さしみ, お造り, お作り, 生魚, 舟盛り, 舟盛, 船盛り, 活造り, 活き造り]}
  sushi: {is: [seafood, japanese_cuisine], words: [寿司, すし, 鮨, 寿し, 握り寿司]}
  crustacean: {is: seafood, words: [甲殻類]}
  crab: {is: crustacean, words: [カニ, 蟹, カニ料理, 蟹料理, かに料理]}
  snow_crab: {is: crab, words: [ズワイガニ, ずわいがに, ずわい蟹, ズワイ蟹, ズワイ]}
  shrimp: {is: crustacean, words: [エビ, 海老, えび]}
  spiny_lobster: {is: shrimp, words: [伊勢海老, 伊勢エビ, 伊勢えび, イセエビ]}
  shellfish: {is: seafood, words: [貝, 貝類]}
  abalone: {is: shellfish, words: [アワビ, あわび, 鮑]}
  oyster: {is: shellfish, words: [牡蠣, カキ, 生牡蠣, 焼き牡蠣]}
  pufferfish: {is: fish, words: [ふぐ, フグ, 河豚, とらふぐ, ふぐ料理, てっさ, てっちり]}
  meat: {is: food, words: [肉, 肉料理, 肉類]}
  beef: {is: meat, words: [牛肉, ビーフ, 牛]}
  wagyu: {is: beef, words: [和牛, 黒毛和牛, ブランド牛, 国産牛, 霜降り]}
  steak: {is: meat, words: [ステーキ, ビフテキ]}
  soba: {is: noodles, words: [蕎麦, おそば, ソバ, 日本そば, 手打ちそば, ざるそば, そば]}
  alcohol: {is: beverage, words: [お酒, 酒, アルコール, 酒類]}
  beverage: {is: food, words: [飲み物, ドリンク, 飲物, 飲料]}
  sake: {is: alcohol, words: [日本酒, 清酒, 純米酒, 冷酒, 熱燗]}
  local_sake: {is: sake, composed: [[sake, locality]], words: [地酒, 銘酒]}
  wine: {is: alcohol, words: [ワイン, 赤ワイン, 白ワイン]}
  dessert: {is: food, words: [デザート, スイーツ, 甘いもの, 甘い物, 甘味, スウィーツ]}
  cake: {is: dessert, words: [ケーキ, ホールケーキ, ショートケーキ]}

  takeaway: {is: dining_style, words: [テイクアウト, 持ち帰り, 出前, デリバリー]}
  one_plate: {is: dining_style, words: [ワンプレート, プレート]}
  large_portion: {is: dining_style, words: [ボリューム, ボリューム満点, 大盛り, 食べ応え, おかわり, お代わり, 大食漢, 大食い]}
  many_dishes: {is: dining_style, words: [品数, 品揃え, バリエーション, 日替わり]}
  chefs_choice: {is: dining_style, words: [おまかせコース, シェフのおすすめ]}
  starred_cuisine: {is: dining_style, words: [ミシュラン, 三ツ星, 三つ星, ミッシュラン]}
  fresh: {is: taste_value, words: [新鮮, 鮮度, 獲れたて, とれたて, 採れたて, 朝獲れ, フレッシュ]}
  freshly_made: {is: taste_value, words: [できたて, 出来立て, 出来たて, 焼きたて, 焼き立て, 揚げたて, 炊きたて, 熱々, 作りたて]}
  sweet_taste: {is: taste_value, words: [甘い, 甘め, 甘口]}
  spicy_taste: {is: taste_value, words: [辛い, 辛め, 辛口, スパイシー]}
  salty_taste: {is: taste_value, words: [しょっぱい, 塩辛い]}
  bitter_taste: {is: taste_value, words: [苦い]}
  sour_taste: {is: taste_value, words: [酸っぱい, すっぱい]}
  light_taste: {is: taste_value, words: [あっさり, さっぱり, 淡白]}
  rich_taste: {is: taste_value, excludes: light_taste, words: [こってり, 濃厚, 濃い, 脂っこい, 油っこい, がっつり]}
  bad_taste: {is: taste_value, excludes: delicious, words: [まずい, 不味い]}

frames:
  allergy_care: {object: {particles: [の, に], values: food}}
