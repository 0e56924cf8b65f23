# What guests come to do and to see.
concepts:
  leisure_activity: {is: pastime, words: [アクティビティ, レジャー, 遊び, アトラクション, アミューズメント, 遊興, レクリエーション, オプショナルツアー]}
  outdoor_activity: {is: leisure_activity, words: [アウトドア, 外遊び, 自然体験]}
  sport: {is: leisure_activity, words: [スポーツ, 運動]}
  winter_sport: {is: sport, words: [ウィンタースポーツ, ウインタースポーツ, スノースポーツ]}
  skiing: {is: winter_sport, words: [スキー, クロスカントリー, スキー旅行]}
  snowboarding: {is: winter_sport, words: [スノーボード, スノボ, スノボード]}
  skating: {is: winter_sport, words: [スケート, アイススケート]}
  snow_play: {is: winter_sport, words: [雪遊び, そり遊び, ソリ, スノーシュー, スノーモービル, かまくら, 雪だるま]}
  water_sport: {is: sport, words: [マリンスポーツ, マリンアクティビティ, ウォータースポーツ, マリンレジャー]}
  sea_bathing: {is: water_sport, words: [海水浴, 海遊び, 磯遊び]}
  swimming: {is: water_sport, words: [水泳, 泳ぐ, 遊泳, スイミング]}
  water_play: {is: outdoor_activity, words: [水遊び, 川遊び]}
  diving: {is: water_sport, words: [ダイビング, スキューバダイビング, スキューバ, スクーバダイビング]}
  snorkelling: {is: water_sport, words: [シュノーケリング, シュノーケル, スノーケリング, スノーケル]}
  surfing: {is: water_sport, words: [サーフィン, ボディボード, ウィンドサーフィン, 波乗り]}
  paddling: {is: water_sport, words: [カヌー, カヤック, シーカヤック, SUP]}
  rafting: {is: water_sport, words: [ラフティング, 川下り, キャニオニング, ライン下り]}
  jet_ski: {is: water_sport, words: [ジェットスキー, バナナボート, パラセーリング, 水上バイク]}
  cruising: {is: leisure_activity, words: [クルーズ, クルージング, 遊覧船, 遊覧, 屋形船, ナイトクルーズ]}
  whale_watching: {is: leisure_activity, words: [ホエールウォッチング, イルカウォッチング, ドルフィンスイム]}
  fishing: {is: outdoor_activity, words: [釣り, 魚釣り, 海釣り, 渓流釣り, 川釣り, 釣る, フィッシング, ワカサギ釣り, 釣り堀, 船釣り]}
  clam_digging: {is: outdoor_activity, words: [潮干狩り]}
  golf: {is: sport, words: [ゴルフ, パターゴルフ, パークゴルフ]}
  tennis: {is: sport, words: [テニス]}
  baseball: {is: sport, words: [野球, プロ野球, 高校野球]}
  football: {is: sport, words: [サッカー, フットサル, Jリーグ]}
  rugby: {is: sport, words: [ラグビー]}
  basketball: {is: sport, words: [バスケットボール, バスケ]}
  volleyball: {is: sport, words: [バレーボール]}
  sumo: {is: sport, words: [相撲, 大相撲]}
  horse_racing: {is: sport, words: [競馬]}
  running: {is: sport, words: [ランニング, ジョギング]}
  yoga: {is: sport, words: [ヨガ, ピラティス, ストレッチ]}
  cycling: {is: sport, words: [サイクリング, ポタリング]}
  horse_riding: {is: sport, words: [乗馬]}
  paragliding: {is: sport, words: [パラグライダー, 熱気球, 気球, バンジージャンプ, スカイダイビング]}
  climbing: {is: outdoor_activity, words: [登山, 山登り, クライミング, ボルダリング, 登頂]}
  hiking: {is: outdoor_activity, words: [ハイキング, トレッキング, 山歩き, ピクニック, 森林浴]}
  camping: {is: outdoor_activity, words: [キャンプ, 焚き火, キャンプファイヤー]}
  adventure_course: {is: outdoor_activity, words: [アスレチック, アスレチックパーク, フィールドアスレチック, ジップライン]}
  spectating: {is: pastime, words: [観戦, スポーツ観戦, 応援, パブリックビューイング]}
  strolling: {is: pastime, words: [散策, 散歩, 街歩き, まち歩き, 町歩き, ウォーキング, ぶらぶら, そぞろ歩き]}
  driving_tour: {is: pastime, words: [ドライブ, ツーリング]}
  shopping: {is: pastime, words: [ショッピング, 買い物, 買物, かいもの]}
  food_tour: {is: [pastime, aversion], words: [食べ歩き, 食べ歩く, 飲み歩き, 飲み歩く, はしご酒, カフェ巡り, グルメ巡り]}
  bath_hopping: {is: pastime, words: [湯めぐり, 湯巡り, 温泉巡り, 温泉めぐり, 外湯巡り, 外湯めぐり]}
  worship: {is: pastime, words: [参拝, お参り, 参詣, 寺社巡り, 神社巡り, 寺巡り, お遍路, 巡礼, 祈願]}
  new_year_worship: {is: worship, words: [初詣, 初詣で, 初もうで, 除夜の鐘]}
  shrine_stamps: {is: worship, words: [御朱印, 御朱印集め, 御朱印巡り, 朱印]}
  photography: {is: pastime, words: [写真撮影, 撮影, 撮り鉄]}
  study_visit: {is: pastime, words: [見学, 工場見学, 観覧, 鑑賞, 観賞]}
  stargazing: {is: pastime, words: [天体観測, 星空観察, 星空観賞, 星空ツアー]}
  wildlife_watching: {is: pastime, words: [バードウォッチング, 自然観察, 野鳥観察, 昆虫採集, 虫取り]}
  animal_encounter: {is: pastime, words: [動物ふれあい, 餌やり, エサやり, 乳搾り]}
  fruit_picking: {is: pastime, words: [果物狩り, フルーツ狩り, 味覚狩り, くだもの狩り, 収穫体験]}
  strawberry_picking: {is: fruit_picking, words: [いちご狩り, イチゴ狩り, 苺狩り]}
  grape_picking: {is: fruit_picking, words: [ぶどう狩り, ブドウ狩り, 葡萄狩り]}
  peach_picking: {is: fruit_picking, words: [桃狩り, もも狩り]}
  cherry_picking: {is: fruit_picking, words: [さくらんぼ狩り, サクランボ狩り]}
  apple_picking: {is: fruit_picking, words: [りんご狩り, リンゴ狩り]}
  pear_picking: {is: fruit_picking, words: [梨狩り]}
  mandarin_picking: {is: fruit_picking, words: [みかん狩り, ミカン狩り]}
  farm_work: {is: pastime, words: [農業体験, 芋掘り, 田植え, 稲刈り, きのこ狩り, 山菜採り]}
  hands_on: {is: pastime, words: [体験教室, ワークショップ, 手作り体験, ものづくり, 体験プログラム, クラフト, 工作, 工房]}
  pottery: {is: hands_on, words: [陶芸, 陶芸体験, 焼き物, やきもの, 陶器, 絵付け, ろくろ]}
  glass_craft: {is: hands_on, words: [ガラス細工, 吹きガラス, ガラス工芸]}
  soba_making: {is: hands_on, words: [そば打ち, 蕎麦打ち, うどん打ち]}
  tea_ceremony: {is: hands_on, words: [茶道, お茶会, 生け花, 華道, 書道]}
  meditation: {is: hands_on, words: [座禅, 坐禅, 写経, 瞑想, 修行]}
  traditional_arts: {is: pastime, words: [伝統芸能, 伝統工芸, 伝統文化, 日本文化, 舞妓, 芸妓, 芸者, 神楽, 落語, 和太鼓, 三味線, 民謡]}

  flower_viewing: {is: pastime, words: [花巡り, 花畑, フラワーパーク, 花園]}
  cherry_blossom: {is: flower_viewing, words: [花見, 桜, さくら, サクラ, 夜桜, 桜並木, しだれ桜, 河津桜]}
  plum_blossom: {is: flower_viewing, words: [梅, 梅林, 梅園, 観梅]}
  lavender: {is: flower_viewing, words: [ラベンダー, ラベンダー畑]}
  sunflower: {is: flower_viewing, words: [ひまわり, ヒマワリ, 向日葵]}
  hydrangea: {is: flower_viewing, words: [あじさい, アジサイ, 紫陽花]}
  spring_flowers: {is: flower_viewing, words: [菜の花, チューリップ, 芝桜, ネモフィラ, 藤棚, つつじ, ツツジ, あやめ]}
  autumn_leaves: {is: pastime, words: [紅葉, 紅葉狩り, もみじ, モミジ, もみじ狩り, いちょう, イチョウ]}
  fresh_greenery: {is: pastime, words: [新緑, 青もみじ]}
  fireflies: {is: pastime, words: [ホタル, 蛍, ほたる, 蛍狩り]}
  moon_viewing: {is: pastime, words: [月見, 満月]}
  winter_scenery: {is: pastime, words: [流氷, 樹氷, 霧氷, 氷瀑, オーロラ]}
  first_sunrise: {is: pastime, words: [初日の出]}
  public_event: {is: pastime, words: [イベント, 催し, 催し物, 行事, 催事, フェスティバル, 博覧会, 万博, 展覧会]}
  festival: {is: public_event, words: [お祭り, 祭り, 祭, まつり, 夏祭り, 秋祭り, 盆踊り, 祭礼, ねぶた]}
  snow_festival: {is: festival, words: [雪まつり, 雪祭り, 氷まつり]}
  fireworks: {is: public_event, words: [花火, 花火大会, 打ち上げ花火, 打上花火]}
  illumination: {is: public_event, words: [イルミネーション, ライトアップ, イルミ, プロジェクションマッピング]}
  countdown: {is: public_event, words: [カウントダウン, カウントダウンイベント, 年越しイベント]}
  parade: {is: public_event, words: [パレード]}
  rice_pounding: {is: public_event, words: [餅つき, もちつき]}

  scenic_spot: {is: sight, words: [景勝地, 名勝, 絶景スポット, 見どころ, 見所, ビュースポット, 秘境]}
  power_spot: {is: sight, words: [パワースポット, 聖地]}
  world_heritage: {is: sight, words: [世界遺産, 国宝]}
  historic_site: {is: sight, words: [史跡, 遺跡, 旧跡, 古墳, 城跡, 歴史的建造物, 武家屋敷, 名所旧跡]}
  old_town: {is: sight, words: [町並み, 街並み, 街並, 町並, 城下町, 宿場町, 門前町, 古都, 合掌造り]}
  church: {is: sight, words: [教会, 大聖堂, 天主堂]}
  great_buddha: {is: sight, words: [大仏, 仏像, 五重塔]}
  observatory: {is: sight, words: [展望台, タワー, 展望所]}
  lighthouse: {is: sight, words: [灯台]}
  bridge: {is: sight, words: [橋, 吊り橋, つり橋, 吊橋]}
  dam: {is: sight, words: [ダム]}
  waterfall: {is: sight, words: [滝]}
  cave: {is: sight, words: [鍾乳洞, 洞窟]}
  sand_dune: {is: sight, words: [砂丘]}
  cape: {is: sight, words: [岬, 断崖]}
  volcano: {is: sight, words: [火山, 火口]}
  national_park: {is: park, words: [国立公園, 国定公園]}
  botanical_garden: {is: sight, words: [植物園, バラ園, ハーブ園]}
  ranch: {is: sight, words: [牧場, ファーム]}
  orchard: {is: sight, words: [果樹園, 農園, 観光農園, 桃園, ぶどう園]}
  safari_park: {is: zoo, words: [サファリパーク, サファリ]}
  science_museum: {is: museum, words: [科学館, プラネタリウム, 天文台]}
  winery: {is: sight, words: [ワイナリー, 酒蔵, 蔵元, 蒸留所, 蒸溜所, 醸造所, ブルワリー]}
  golf_course: {is: sight, words: [ゴルフ場, ゴルフコース]}
  water_park: {is: theme_park, words: [ウォーターパーク, レジャープール]}
  amusement_spot: {is: sight, words: [レジャースポット, 遊戯施設, 観光施設, アミューズメント施設, アクティビティ施設, カジノ, 観覧車]}
  trail: {is: sight, words: [遊歩道, 散策路, 登山口, 登山道, 散歩コース, 散歩道, ハイキングコース, サイクリングロード]}
  market: {is: sight, words: [市場, 朝市, 魚市場, マルシェ, 夜市]}
