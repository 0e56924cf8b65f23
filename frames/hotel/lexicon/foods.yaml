# Foods, dishes and drinks. Allergens are here as the foods that they are.
concepts:
  king_crab: {is: crab, words: [タラバガニ, たらばがに, タラバ蟹, たらば蟹, タラバ]}
  hairy_crab: {is: crab, words: [毛ガニ, 毛蟹, 毛がに]}
  echizen_crab: {is: [snow_crab, local_cuisine], words: [越前ガニ, 越前がに, 越前蟹, 越前カニ]}
  matsuba_crab: {is: [snow_crab, local_cuisine], words: [松葉ガニ, 松葉がに, 松葉蟹, 松葉カニ]}
  red_snow_crab: {is: crab, words: [紅ズワイガニ, ベニズワイガニ, 香住ガニ]}
  crab_hot_pot: {is: [crab, hot_pot], words: [カニ鍋, かに鍋, 蟹鍋, カニすき, かにすき, カニしゃぶ, かにしゃぶ]}
  sweet_shrimp: {is: shrimp, words: [甘エビ, 甘えび, ボタンエビ]}
  tiger_prawn: {is: shrimp, words: [車海老, 車エビ, 車えび]}
  tiny_shrimp: {is: shrimp, words: [桜えび, 桜エビ, 白えび, 白エビ]}
  lobster: {is: crustacean, words: [ロブスター, オマール海老]}
  scallop: {is: shellfish, words: [ホタテ, 帆立, ほたて]}
  turban_shell: {is: shellfish, words: [サザエ, さざえ]}
  clam: {is: shellfish, words: [ハマグリ, はまぐり, 蛤, アサリ, あさり, シジミ, しじみ]}
  sea_urchin: {is: seafood, words: [ウニ, うに, 雲丹]}
  fish_roe: {is: seafood, words: [魚卵, 数の子, キャビア]}
  salmon_roe: {is: fish_roe, words: [イクラ]}
  cod_roe: {is: fish_roe, words: [明太子, たらこ, めんたいこ]}
  squid: {is: seafood, words: [イカ, 烏賊, 活イカ, ホタルイカ]}
  octopus: {is: seafood, words: [タコ, 蛸]}
  sea_squirt: {is: seafood, words: [ホヤ]}
  seaweed: {is: seafood, words: [海藻, わかめ, ワカメ, 昆布, 海苔, もずく, 海ぶどう]}
  seafood_bowl: {is: [seafood, rice_bowl], words: [海鮮丼, ウニ丼, うに丼, いくら丼, イクラ丼, ちらし寿司]}
  dried_fish: {is: fish, words: [干物, ひもの]}
  grilled_fish: {is: fish, words: [焼き魚, 焼魚, 塩焼き]}
  simmered_fish: {is: fish, words: [煮魚, 煮付け, 煮つけ]}
  tuna: {is: fish, words: [マグロ, まぐろ, 鮪, 本マグロ, 大トロ, 中トロ]}
  bonito: {is: fish, words: [カツオ, かつお, 鰹, カツオのたたき, 鰹のたたき]}
  sea_bream: {is: fish, words: [鯛, 真鯛, 鯛めし]}
  alfonsino: {is: fish, words: [金目鯛, キンメダイ, 金目]}
  yellowtail: {is: fish, words: [ブリ, 鰤, 寒ブリ, 寒ぶり, ハマチ, ぶりしゃぶ]}
  salmon: {is: fish, words: [鮭, サーモン, サケ, シャケ]}
  blue_fish: {is: fish, words: [青魚, イワシ, 鰯, サンマ, 秋刀魚, さんま]}
  mackerel: {is: blue_fish, words: [サバ, 鯖, 関サバ]}
  horse_mackerel: {is: blue_fish, words: [アジ, 鯵, 関アジ]}
  blackthroat: {is: fish, words: [のどぐろ, ノドグロ]}
  flatfish: {is: fish, words: [ヒラメ, カレイ, 白身魚]}
  monkfish: {is: fish, words: [あんこう, アンコウ, あんこう鍋]}
  grouper: {is: fish, words: [クエ, クエ鍋]}
  pike_conger: {is: fish, words: [ハモ, 鱧]}
  whitebait: {is: fish, words: [しらす, シラス, 生しらす, しらす丼]}
  eel: {is: fish, words: [うなぎ, ウナギ, 鰻, うな重, うな丼, 蒲焼, ひつまぶし]}
  conger: {is: fish, words: [穴子, アナゴ, あなご]}
  river_fish: {is: fish, words: [川魚, イワナ, 岩魚, ヤマメ, ニジマス, ヒメマス]}
  sweetfish: {is: river_fish, words: [鮎, アユ]}
  shark_fin: {is: seafood, words: [フカヒレ, ふかひれ]}

  matsusaka_beef: {is: wagyu, words: [松阪牛, 松坂牛]}
  kobe_beef: {is: wagyu, words: [神戸牛, 神戸ビーフ]}
  omi_beef: {is: wagyu, words: [近江牛]}
  hida_beef: {is: wagyu, words: [飛騨牛]}
  yonezawa_beef: {is: wagyu, words: [米沢牛]}
  tajima_beef: {is: wagyu, words: [但馬牛]}
  sendai_beef: {is: wagyu, words: [仙台牛]}
  maesawa_beef: {is: wagyu, words: [前沢牛]}
  saga_beef: {is: wagyu, words: [佐賀牛]}
  miyazaki_beef: {is: wagyu, words: [宮崎牛]}
  ishigaki_beef: {is: wagyu, words: [石垣牛]}
  shinshu_beef: {is: wagyu, words: [信州牛]}
  bungo_beef: {is: wagyu, words: [豊後牛]}
  red_wagyu: {is: wagyu, words: [あか牛, 赤牛]}
  beef_tongue: {is: beef, words: [牛タン, 牛たん]}
  roast_beef: {is: beef, words: [ローストビーフ]}
  pork: {is: meat, words: [豚肉, 豚, ポーク, 黒豚, アグー豚, アグー]}
  pork_cutlet: {is: pork, words: [とんかつ, トンカツ, 豚カツ, 味噌カツ]}
  ham: {is: meat, words: [ハム, ソーセージ, ベーコン, ウインナー, 生ハム]}
  chicken: {is: meat, words: [鶏肉, 鶏, チキン, 鳥肉, とり肉, 鶏料理, チキン南蛮, 七面鳥]}
  local_chicken: {is: chicken, words: [地鶏, 比内地鶏, 名古屋コーチン]}
  yakitori: {is: chicken, words: [焼き鳥, 焼鳥, やきとり, 串焼き]}
  fried_chicken: {is: [chicken, fried_food], words: [唐揚げ, から揚げ, からあげ, 手羽先, とり天]}
  duck: {is: meat, words: [鴨, 鴨肉, 鴨鍋]}
  lamb: {is: meat, words: [羊肉, ラム, ラム肉, マトン]}
  jingisukan: {is: [lamb, local_cuisine], words: [ジンギスカン]}
  horse_meat: {is: meat, words: [馬肉, 馬刺し, 馬刺]}
  game_meat: {is: meat, words: [ジビエ, 鹿肉, 猪肉, イノシシ肉, ジビエ料理]}
  offal: {is: meat, words: [ホルモン, もつ, モツ, レバー]}
  yakiniku: {is: meat, words: [焼肉, 焼き肉, やきにく]}
  hamburg_steak: {is: meat, words: [ハンバーグ]}
  teppanyaki: {is: cuisine, words: [鉄板焼き, 鉄板焼, 鉄板料理]}
  grilled_dish: {is: cuisine, words: [炭火焼き, 炭火焼, グリル, 陶板焼き, 網焼き, 浜焼き]}
  steamed_dish: {is: cuisine, words: [蒸し料理, 地獄蒸し, せいろ蒸し, 茶碗蒸し]}
  hot_pot: {is: cuisine, words: [鍋料理, 鍋, 鍋物, 寄せ鍋, ちゃんこ鍋, 水炊き, おでん]}
  sukiyaki: {is: [hot_pot, meat], words: [すき焼き, すきやき, すき焼, スキヤキ]}
  shabu_shabu: {is: [hot_pot, meat], words: [しゃぶしゃぶ, シャブシャブ]}
  boar_hot_pot: {is: [hot_pot, game_meat], words: [ぼたん鍋, 牡丹鍋, しし鍋, 猪鍋]}
  offal_hot_pot: {is: [hot_pot, offal], words: [もつ鍋, モツ鍋]}
  kiritanpo: {is: [hot_pot, local_cuisine], words: [きりたんぽ, きりたんぽ鍋]}
  imoni: {is: [hot_pot, local_cuisine], words: [芋煮]}
  fried_food: {is: cuisine, words: [揚げ物, フライ, 油もの, 串カツ, 串揚げ, コロッケ, エビフライ, フライドポテト]}
  tempura: {is: [fried_food, japanese_cuisine], words: [天ぷら, てんぷら, 天麩羅, 天婦羅]}
  raw_food: {is: food, words: [生もの, 生物, なまもの, ナマモノ]}
  spicy_food: {is: food, words: [辛いもの, 辛い物, 激辛, 香辛料, スパイス, 唐辛子]}
  new_year_food: {is: japanese_cuisine, words: [おせち料理, おせち, お節, お節料理, 御節, 正月料理, お雑煮, 雑煮]}
  hoba_miso: {is: local_cuisine, words: [朴葉味噌, 朴葉みそ, 朴葉焼き]}
  sawachi: {is: local_cuisine, words: [皿鉢料理]}
  shippoku: {is: local_cuisine, words: [卓袱料理]}
  kaga_cuisine: {is: local_cuisine, words: [加賀料理]}
  champuru: {is: okinawan_cuisine, words: [ゴーヤチャンプルー, チャンプルー]}

  noodles: {is: food, words: [麺類, 麺, めん類]}
  new_year_soba: {is: soba, words: [年越しそば, 年越し蕎麦]}
  shinshu_soba: {is: [soba, local_cuisine], words: [信州そば, 信州蕎麦, 戸隠そば]}
  izumo_soba: {is: [soba, local_cuisine], words: [出雲そば, 出雲蕎麦]}
  wanko_soba: {is: [soba, local_cuisine], words: [わんこそば]}
  udon: {is: noodles, words: [うどん, 饂飩, ウドン]}
  sanuki_udon: {is: [udon, local_cuisine], words: [讃岐うどん, さぬきうどん]}
  inaniwa_udon: {is: [udon, local_cuisine], words: [稲庭うどん]}
  kishimen: {is: [udon, local_cuisine], words: [きしめん, 味噌煮込みうどん]}
  hoto: {is: [noodles, local_cuisine], words: [ほうとう]}
  somen: {is: noodles, words: [そうめん, 素麺, 流しそうめん]}
  ramen: {is: noodles, words: [ラーメン, らーめん, 中華そば, つけ麺, 豚骨ラーメン, 味噌ラーメン]}
  champon: {is: [noodles, local_cuisine], words: [ちゃんぽん, 皿うどん]}
  okinawa_soba: {is: [noodles, okinawan_cuisine], words: [沖縄そば, ソーキそば]}
  cold_noodles: {is: noodles, words: [冷麺]}
  fried_noodles: {is: noodles, words: [焼きそば, やきそば]}
  pasta: {is: [noodles, italian_cuisine], words: [パスタ, スパゲッティ, スパゲティ]}
  pizza: {is: italian_cuisine, words: [ピザ, ピッツァ]}
  rice: {is: food, words: [お米, 米, 白米, 白ご飯, 新米, 玄米, ライス, コシヒカリ, 米飯, ご飯, ごはん]}
  rice_ball: {is: rice, words: [おにぎり, おむすび]}
  rice_porridge: {is: rice, words: [お粥, おかゆ, 粥, 朝粥, 雑炊, お茶漬け]}
  seasoned_rice: {is: rice, words: [釜飯, 釜めし, 炊き込みご飯, チャーハン]}
  rice_bowl: {is: rice, words: [丼, どんぶり, 丼物, 親子丼, カツ丼, 牛丼, 天丼, 豚丼]}
  rice_cake: {is: rice, words: [餅, お餅]}
  curry: {is: cuisine, words: [カレー, カレーライス, スープカレー]}
  omelette_rice: {is: western_cuisine, words: [オムライス]}
  gratin: {is: western_cuisine, words: [グラタン, シチュー, ドリア]}
  dumplings: {is: chinese_cuisine, words: [餃子, ギョーザ, ぎょうざ, 小籠包, 点心, シュウマイ, 肉まん]}
  okonomiyaki: {is: cuisine, words: [お好み焼き, お好み焼, もんじゃ焼き, もんじゃ, 粉もの]}
  takoyaki: {is: cuisine, words: [たこ焼き, たこ焼, タコ焼き, 明石焼き]}
  wheat: {is: food, words: [小麦, 小麦粉, グルテン]}
  bread: {is: food, words: [パン, トースト, クロワッサン, 食パン, 焼きたてパン, ベーグル, フレンチトースト]}
  sandwich: {is: bread, words: [サンドイッチ, サンドウィッチ, ハンバーガー, ホットドッグ]}
  cereal: {is: food, words: [シリアル, グラノーラ, コーンフレーク]}
  egg: {is: food, words: [卵, たまご, 玉子, タマゴ, 鶏卵, 生卵, 卵料理]}
  cooked_egg: {is: egg, words: [オムレツ, 目玉焼き, 卵焼き, スクランブルエッグ, 温泉卵, ゆで卵, エッグベネディクト]}
  dairy: {is: food, words: [乳製品, 乳成分, バター, 生クリーム]}
  milk: {is: [dairy, soft_drink], words: [牛乳]}
  cheese: {is: dairy, words: [チーズ, チーズフォンデュ]}
  yogurt: {is: dairy, words: [ヨーグルト]}
  nuts: {is: food, words: [ナッツ, ナッツ類, くるみ, クルミ, アーモンド, カシューナッツ]}
  peanut: {is: nuts, words: [ピーナッツ, 落花生, ピーナツ]}
  sesame: {is: food, words: [ごま, ゴマ, 胡麻]}
  soy: {is: food, words: [大豆, 豆, 豆類, 豆乳]}
  tofu: {is: soy, words: [豆腐, とうふ, 湯豆腐, 豆腐料理, 湯葉, ゆば]}
  natto: {is: soy, words: [納豆]}
  soup: {is: food, words: [スープ, 汁物, お吸い物, 味噌汁, みそ汁, 豚汁]}
  pickles: {is: food, words: [漬物, 漬け物, 梅干し, キムチ]}
  side_dish: {is: food, words: [おかず, 惣菜, 小鉢, 前菜, オードブル, 煮物, 盛り合わせ, 珍味]}
  seasoning: {is: food, words: [調味料, 醤油, しょうゆ, 味噌, 塩, 砂糖, 出汁, マヨネーズ, ドレッシング]}
  wasabi: {is: seasoning, words: [わさび, ワサビ, 山葵, からし]}
  vegetable: {is: food, words: [野菜, やさい, 野菜料理, 高原野菜, 地場野菜, 京野菜, 鎌倉野菜, 加賀野菜]}
  salad: {is: vegetable, words: [サラダ, サラダバー, 生野菜]}
  leek: {is: vegetable, words: [ネギ, ねぎ, 葱, 長ネギ]}
  onion: {is: vegetable, words: [玉ねぎ, タマネギ, たまねぎ]}
  garlic: {is: vegetable, words: [にんにく, ニンニク]}
  tomato: {is: vegetable, words: [トマト]}
  green_pepper: {is: vegetable, words: [ピーマン, パプリカ]}
  carrot: {is: vegetable, words: [にんじん, ニンジン, 人参]}
  aubergine: {is: vegetable, words: [ナス, 茄子]}
  cucumber: {is: vegetable, words: [きゅうり, キュウリ]}
  herbs: {is: vegetable, words: [ハーブ, パクチー, セロリ]}
  sweetcorn: {is: vegetable, words: [とうもろこし, トウモロコシ, コーン]}
  asparagus: {is: vegetable, words: [アスパラ, アスパラガス]}
  potato: {is: vegetable, words: [芋, じゃがいも, ジャガイモ, さつまいも, ポテト, 里芋, サツマイモ]}
  yam: {is: vegetable, words: [山芋, 長芋, とろろ, 自然薯]}
  mountain_food: {is: food, words: [山の幸]}
  wild_vegetable: {is: [mountain_food, vegetable], words: [山菜, 山菜料理]}
  bamboo_shoot: {is: [mountain_food, vegetable], words: [たけのこ, タケノコ, 筍, 竹の子]}
  mushroom: {is: mountain_food, words: [きのこ, キノコ, 茸, しいたけ, 椎茸, 舞茸, トリュフ]}
  matsutake: {is: mushroom, words: [松茸, まつたけ, マツタケ, 土瓶蒸し, マッタケ]}
  chestnut: {is: mountain_food, words: [栗]}
  fruit: {is: food, words: [フルーツ, 果物, くだもの, 果実]}
  strawberry: {is: fruit, words: [いちご, イチゴ, 苺]}
  grape: {is: fruit, words: [ぶどう, ブドウ, 葡萄, シャインマスカット, マスカット, 巨峰]}
  peach: {is: fruit, words: [桃, モモ]}
  apple: {is: fruit, words: [りんご, リンゴ, 林檎]}
  pear: {is: fruit, words: [梨, 洋梨, ラ・フランス]}
  cherry: {is: fruit, words: [さくらんぼ, サクランボ]}
  citrus: {is: fruit, words: [柑橘類, みかん, ミカン, 蜜柑, オレンジ, レモン, 柚子, ゆず, グレープフルーツ]}
  melon: {is: fruit, words: [メロン]}
  watermelon: {is: fruit, words: [スイカ, すいか, 西瓜]}
  mango: {is: fruit, words: [マンゴー]}
  pineapple: {is: fruit, words: [パイナップル, パイン]}
  banana: {is: fruit, words: [バナナ]}
  kiwi_fruit: {is: fruit, words: [キウイ, キウイフルーツ]}
  persimmon: {is: fruit, words: [柿]}
  birthday_cake: {is: cake, words: [バースデーケーキ, サプライズケーキ, 誕生日ケーキ, バースデイケーキ, 記念日ケーキ, アニバーサリーケーキ]}
  christmas_cake: {is: cake, words: [クリスマスケーキ]}
  pancake: {is: dessert, words: [パンケーキ, ホットケーキ, ワッフル, クレープ]}
  ice_cream: {is: dessert, words: [アイスクリーム, アイス, ソフトクリーム, ジェラート, シャーベット, かき氷]}
  parfait: {is: dessert, words: [パフェ]}
  pudding: {is: dessert, words: [プリン, ゼリー]}
  chocolate: {is: dessert, words: [チョコレート, チョコ, チョコレートファウンテン]}
  sweets: {is: dessert, words: [お菓子, 菓子, 洋菓子, クッキー, 焼き菓子, 駄菓子]}
  japanese_sweets: {is: sweets, words: [和菓子, 饅頭, まんじゅう, 温泉まんじゅう, 団子, ぜんざい, 羊羹, 銘菓, おしるこ]}

  beer: {is: alcohol, words: [ビール, 生ビール, 瓶ビール]}
  craft_beer: {is: beer, words: [地ビール, クラフトビール]}
  shochu: {is: alcohol, words: [焼酎, 芋焼酎, 麦焼酎, 米焼酎]}
  awamori: {is: alcohol, words: [泡盛]}
  sparkling_wine: {is: wine, words: [シャンパン, スパークリングワイン, シャンパーニュ, スパークリング]}
  whisky: {is: alcohol, words: [ウイスキー, ウィスキー, ハイボール, ブランデー]}
  cocktail: {is: alcohol, words: [カクテル, チューハイ, 酎ハイ, サワー]}
  fruit_liqueur: {is: alcohol, words: [梅酒, 果実酒, 食前酒]}
  soft_drink: {is: beverage, words: [ソフトドリンク, ノンアルコール, ノンアル, 炭酸水, コーラ, スポーツドリンク, 甘酒]}
  juice: {is: soft_drink, words: [ジュース, オレンジジュース, フレッシュジュース, スムージー]}
  coffee: {is: soft_drink, words: [コーヒー, 珈琲, カフェラテ, エスプレッソ, カフェオレ]}
  tea: {is: soft_drink, words: [お茶, 緑茶, 日本茶, 抹茶, ほうじ茶, 麦茶, ウーロン茶]}
  black_tea: {is: soft_drink, words: [紅茶, ハーブティー]}
