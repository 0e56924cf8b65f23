# What lies around a lodging.
concepts:
  near_sight: {is: [sight, near], composed: [[near, sight]], words: [観光地の近く]}
  near_sea: {is: [sight, sea, near], composed: [[near, sea]], words: [海の近く, 海沿い, 海辺, 海岸沿い, シーサイド, 海ぞい, 臨海]}
  near_beach: {is: [sight, near_sea, beach], composed: [[near, beach]], words: [ビーチの近く, ビーチサイド, ビーチフロント]}
  near_lake: {is: [sight, lake, near], composed: [[near, lake]], words: [湖畔, 湖沿い, レイクサイド]}
  near_river: {is: [nature, river, near], composed: [[near, river]], words: [川沿い, 川辺, 河畔, リバーサイド, 渓流沿い]}
  near_ski_resort: {is: [sight, near_sight, ski_resort], composed: [[near, ski_resort]], words: [スキー場の近く, ゲレンデ直結, ゲレンデサイド]}
  near_theme_park: {is: [sight, near_sight, theme_park], composed: [[near, theme_park]], words: [テーマパークの近く]}
  near_convenience_store: {is: [shop, convenience_store, near], composed: [[near, convenience_store]], words: [コンビニの近く]}
  near_shopping_area: {is: [shopping_area, near], composed: [[near, shopping_area]], words: [繁華街の近く]}
  convenience_store: {is: shop, words: [コンビニ, コンビニエンスストア, セブンイレブン, ローソン, ファミリーマート, ファミマ]}
  supermarket: {is: shop, words: [スーパー, スーパーマーケット, 食料品店]}
  eatery: {is: shop, words: [飲食店, 料理店, 料理屋, ご飯屋, ごはん屋, 食べ物屋, 名店, 定食屋]}
  izakaya: {is: eatery, words: [居酒屋, 飲み屋, 呑み屋, 酒場, 小料理屋, パブ]}
  downtown: {is: neighbourhood, words: [市街地, 街中, 街なか, 町中, まちなか, 市街, 街, 都会, 都市部]}
  countryside: {is: neighbourhood, words: [田舎, いなか, 里山, 田園, 農村, 田園地帯, 山里, 田舎町]}
  suburbs: {is: neighbourhood, words: [郊外, 町外れ, 町はずれ, 街外れ]}
  highland: {is: nature, words: [高原, 高地]}
  forest: {is: nature, words: [森, 森林, 林, 木々, 緑]}
  bamboo_grove: {is: forest, words: [竹林]}
  valley: {is: nature, words: [渓谷, 峡谷, 谷, 谷間]}
  grassland: {is: nature, words: [草原, 湿原, 芝生, 野原]}
  hill: {is: nature, words: [高台, 丘, 丘陵]}
  pond: {is: nature, words: [池, 沼]}
  bay: {is: nature, words: [湾, 入り江, 入江]}
  coral_reef: {is: nature, words: [サンゴ礁, 珊瑚礁, サンゴ]}
  mountainside: {is: nature, words: [山間, 山あい, 山間部, 山奥, 山中, 山の中, 山麓, 麓, ふもと, 山沿い, 山の上, 山上, 山頂, 中腹, 頂上, 野山]}
  rich_nature: {is: nature, words: [自然豊か, 緑豊か, 風光明媚, 自然環境]}
  stream_sound: {is: nature, words: [せせらぎ, 清流, 小川]}
  sea_breeze: {is: nature, words: [潮風, 海風, 潮騒, 波音, さざ波]}
  near_mountain: {is: [sight, mountain, near], composed: [[near, mountain]], words: [山の近く]}
  near_park: {is: [sight, near_sight, park], composed: [[near, park]], words: [公園の近く]}
  near_supermarket: {is: [shop, supermarket, near], composed: [[near, supermarket]], words: [スーパーの近く]}
  near_eatery: {is: [shop, eatery, near], composed: [[near, eatery]], words: [飲食店の近く]}
  near_downtown: {is: [neighbourhood, downtown, near], composed: [[near, downtown]], words: [市街地の近く]}
  residential_area: {is: neighbourhood, words: [住宅街, 住宅地]}
  office_district: {is: neighbourhood, words: [オフィス街, ビジネス街, 官庁街]}
  old_quarter: {is: neighbourhood, words: [下町]}
  port_town: {is: neighbourhood, words: [港町, 漁港, 漁村, 漁師町, ベイエリア]}
  remote_place: {is: neighbourhood, words: [人里, 僻地, 奥地]}
  main_street: {is: neighbourhood, words: [大通り, メインストリート, 目抜き通り, 表通り]}
  back_street: {is: neighbourhood, words: [路地, 裏通り, 路地裏]}
  plaza: {is: neighbourhood, words: [広場]}
  eating_out: {is: [neighbourhood, aversion], composed: [[eat, outside], [outside, meal]], words: [外食]}
  restaurant_district: {is: shopping_area, words: [飲食店街, 飲み屋街, 飲食街, レストラン街, 横丁, 屋台村, グルメ街]}
  nightlife_district: {is: shopping_area, words: [歓楽街, ネオン街, 夜の街]}
  underground_mall: {is: shopping_area, words: [地下街, アーケード]}
  mall: {is: shop, words: [ショッピングモール, モール, ショッピングセンター, 商業施設, 複合施設]}
  outlet: {is: mall, words: [アウトレット, アウトレットモール]}
  department_store: {is: shop, words: [デパート, 百貨店, デパ地下]}
  drugstore: {is: shop, words: [ドラッグストア, 薬局, 薬屋, ドラックストア]}
  souvenir_shop: {is: shop, words: [お土産屋, 土産物屋, 土産物店, 土産屋, みやげ屋, 物産館, 免税店]}
  roadside_station: {is: shop, words: [道の駅, 直売所, サービスエリア, パーキングエリア]}
  discount_store: {is: shop, words: [100円ショップ, 百均, 100均, ディスカウントストア, ホームセンター, 家電量販店]}
  bookshop: {is: shop, words: [本屋, 書店]}
  liquor_shop: {is: shop, words: [酒屋]}
  bakery: {is: shop, words: [パン屋, ベーカリー, ケーキ屋]}
  petrol_station: {is: shop, words: [ガソリンスタンド, 給油所]}
  cinema: {is: shop, words: [映画館, シネコン]}
  ramen_shop: {is: eatery, words: [ラーメン屋, ラーメン店]}
  sushi_shop: {is: eatery, words: [寿司屋, すし屋, 回転寿司, 寿司店]}
  noodle_shop: {is: eatery, words: [蕎麦屋, そば屋, うどん屋]}
  grill_shop: {is: eatery, words: [焼肉屋, 焼き肉屋, 焼肉店, 焼き鳥屋]}
  family_restaurant: {is: eatery, words: [ファミレス, ファミリーレストラン]}
  fast_food: {is: eatery, words: [ファストフード, ファーストフード, フードコート, マクドナルド, 牛丼屋]}
  fine_restaurant: {is: eatery, words: [料亭, 高級レストラン]}
  food_stall: {is: eatery, words: [屋台, 露店, キッチンカー]}
  hospital: {is: neighbourhood, words: [病院, 医療機関, クリニック, 診療所, 総合病院, 医院, 小児科]}
  animal_hospital: {is: neighbourhood, words: [動物病院]}
  bank: {is: neighbourhood, words: [銀行, ATM]}
  post_office: {is: neighbourhood, words: [郵便局]}
  police_box: {is: neighbourhood, words: [交番, 警察署]}
  tourist_office: {is: neighbourhood, words: [観光案内所, 案内所, 観光協会]}
  government_office: {is: institution, words: [役所, 市役所, 区役所, 県庁, 役場, 官公庁]}
  school: {is: institution, words: [学校, キャンパス, 専門学校, 予備校]}
  workplace: {is: institution, words: [会社, 職場, オフィス, 本社, 支社, 支店, 勤務先, 仕事場, 事務所, 工場]}
  convention_centre: {is: venue, words: [展示場, 会議場, 国際会議場, コンベンションセンター, イベント会場]}
  arena: {is: venue, words: [アリーナ, 競技場, 野球場, サッカー場, 競馬場, サーキット, 試合会場]}
  concert_hall: {is: venue, words: [コンサートホール, ライブハウス, コンサート会場, ライブ会場, 市民会館, 文化会館]}
  wedding_hall: {is: venue, words: [結婚式場, 式場]}
  exam_hall: {is: venue, words: [試験会場, 受験会場]}
