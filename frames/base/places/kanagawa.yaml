# Places in Kanagawa Prefecture.
names:
  - is: city
    part_of: kanagawa
    list:
      yokohama: [横浜市, 横浜, よこはま, ヨコハマ]
      kawasaki: [川崎市, 川崎]
      sagamihara: [相模原市, 相模原]
      yokosuka: [横須賀市, 横須賀]
      odawara: [小田原市, 小田原]
      miura: [三浦市, 三浦海岸]
      hadano: [秦野市, 秦野]
      atsugi: [厚木市, 厚木]
      yamato: [大和市]
      isehara: [伊勢原市, 伊勢原]
      ebina: [海老名市, 海老名]
      zama: [座間市, 座間]
      minamiashigara: [南足柄市, 南足柄]
      ayase: [綾瀬市]
      hakone: [箱根町, 箱根, はこね]
      yugawara: [湯河原町, 湯河原]
      manazuru: [真鶴町, 真鶴]
  - is: city
    part_of: shonan
    list:
      hiratsuka: [平塚市, 平塚]
      kamakura: [鎌倉市, 鎌倉]
      fujisawa: [藤沢市, 藤沢]
      chigasaki: [茅ヶ崎市, 茅ヶ崎, 茅ケ崎, 茅ケ崎市]
      zushi: [逗子市, 逗子]
      hayama: [葉山町, 葉山]
      oiso: [大磯町, 大磯]
  - is: district
    part_of: kanagawa
    list:
      shonan: [湘南]
      miura_peninsula: [三浦半島]
  - is: district
    part_of: kawasaki
    list:
      musashikosugi: [武蔵小杉]
  - is: island
    part_of: [fujisawa, shonan]
    list:
      enoshima: [江の島, 江ノ島]
  - is: island
    part_of: miura
    list:
      jogashima: [城ヶ島, 城ケ島]
  - is: aquarium
    part_of: fujisawa
    list:
      enoshima_aquarium: [新江ノ島水族館, 江ノ島水族館, えのすい]
  - is: hot_spring_resort
    part_of: yugawara
    list:
      yugawara_onsen: [湯河原温泉]
  - is: castle
    part_of: odawara
    list:
      odawara_castle: [小田原城]
  - is: temple
    part_of: kawasaki
    list:
      kawasaki_daishi: [川崎大師]
  - is: museum
    part_of: kawasaki
    list:
      fujiko_museum: [藤子・F・不二雄ミュージアム]
  - is: mountain
    part_of: kanagawa
    list:
      tanzawa: [丹沢]
  - is: lake
    part_of: sagamihara
    list:
      lake_sagami: [相模湖]
  - is: station
    part_of: odawara
    list:
      odawara_station: [小田原駅]
  - is: station
    part_of: kawasaki
    list:
      kawasaki_station: [川崎駅]
  - is: station
    part_of: fujisawa
    list:
      fujisawa_station: [藤沢駅]
  - is: district
    part_of: yokohama
    list:
      minatomirai: [みなとみらい, みなとみらい21]
      sakuragicho: [桜木町]
      kannai: [関内]
      shin_yokohama: [新横浜]
      motomachi_yokohama: [横浜元町, 元町]
      bashamichi: [馬車道]
      isezakicho: [伊勢佐木町]
      minami_ward_yokohama: [横浜市南区, 南区]
      konan_ward_yokohama: [横浜市港南区, 港南区]
      asahi_ward_yokohama: [横浜市旭区, 旭区]
      midori_ward_yokohama: [横浜市緑区, 緑区]
      seya_ward_yokohama: [横浜市瀬谷区, 瀬谷区]
      sakae_ward_yokohama: [横浜市栄区, 栄区]
      izumi_ward_yokohama: [横浜市泉区, 泉区]
  - is: district
    part_of: yokohama
    prominent: true
    list:
      yokohama_chinatown: [横浜中華街, 中華街]
  - is: city
    part_of: yokohama
    list:
      naka_ward_yokohama: [横浜市中区, 中区]
      nishi_ward_yokohama: [横浜市西区, 西区]
      kohoku_ward_yokohama: [横浜市港北区, 港北区]
      kanagawa_ward_yokohama: [横浜市神奈川区, 神奈川区]
      tsurumi_ward_yokohama: [横浜市鶴見区, 鶴見区]
      aoba_ward_yokohama: [横浜市青葉区, 青葉区]
      tsuzuki_ward_yokohama: [横浜市都筑区, 都筑区]
      kanazawa_ward_yokohama: [横浜市金沢区, 金沢区]
      totsuka_ward_yokohama: [横浜市戸塚区, 戸塚区]
      isogo_ward_yokohama: [横浜市磯子区, 磯子区]
      hodogaya_ward_yokohama: [横浜市保土ケ谷区, 保土ケ谷区]
  - is: park
    part_of: yokohama
    list:
      yamashita_park: [山下公園]
      sankeien: [三溪園, 三渓園]
      minato_no_mieru_oka: [港の見える丘公園]
  - is: shopping_area
    part_of: yokohama
    list:
      red_brick_warehouse: [横浜赤レンガ倉庫, 赤レンガ倉庫]
  - is: sight
    part_of: yokohama
    list:
      landmark_tower: [横浜ランドマークタワー, ランドマークタワー]
      marine_tower: [横浜マリンタワー]
  - is: venue
    part_of: yokohama
    list:
      yokohama_arena: [横浜アリーナ, 横アリ]
      yokohama_stadium: [横浜スタジアム, ハマスタ]
      nissan_stadium: [日産スタジアム]
      pacifico: [パシフィコ横浜]
  - is: aquarium
    part_of: yokohama
    list:
      sea_paradise: [八景島シーパラダイス, 八景島, シーパラダイス]
  - is: zoo
    part_of: yokohama
    list:
      zoorasia: [よこはま動物園ズーラシア, ズーラシア]
  - is: museum
    part_of: yokohama
    list:
      cup_noodles_museum: [カップヌードルミュージアム]
      ramen_museum: [新横浜ラーメン博物館]
  - is: theme_park
    part_of: yokohama
    list:
      cosmo_world: [よこはまコスモワールド, コスモワールド]
  - is: port
    part_of: yokohama
    list:
      yokohama_port: [横浜港, 大さん橋]
  - is: station
    part_of: yokohama
    list:
      yokohama_station: [横浜駅]
      shin_yokohama_station: [新横浜駅]
      sakuragicho_station: [桜木町駅]
      kannai_station: [関内駅]
      minatomirai_station: [みなとみらい駅]
      tsunashima_station: [綱島駅]
      shin_koyasu_station: [新子安駅]
      kanazawa_hakkei_station: [金沢八景駅]
      center_minami_station: [センター南駅]
      motomachi_chukagai_station: [元町・中華街駅]
      ishikawacho_station: [石川町駅]
      totsuka_station: [戸塚駅]
  - is: shrine
    part_of: kamakura
    list:
      tsurugaoka_hachimangu: [鶴岡八幡宮]
      zeniarai: [銭洗弁天]
  - is: temple
    part_of: kamakura
    list:
      kotokuin: [高徳院, 鎌倉大仏, 鎌倉の大仏]
      kenchoji: [建長寺]
      meigetsuin: [明月院]
      engakuji: [円覚寺]
      hokokuji: [報国寺]
  - is: temple
    part_of: kamakura
    prominent: true
    list:
      hasedera_kanagawa: [長谷寺]
  - is: beach
    part_of: kamakura
    list:
      yuigahama: [由比ヶ浜, 由比ケ浜]
      shichirigahama: [七里ヶ浜, 七里ケ浜]
  - is: shopping_area
    part_of: kamakura
    list:
      komachi_street: [小町通り]
  - is: district
    part_of: kamakura
    list:
      kitakamakura: [北鎌倉]
      ofuna: [大船]
  - is: station
    part_of: kamakura
    list:
      kamakura_station: [鎌倉駅]
  - is: hot_spring_resort
    part_of: hakone
    list:
      hakone_onsen: [箱根温泉, 箱根温泉郷]
      hakone_yumoto_onsen: [箱根湯本温泉, 箱根湯本]
      gora_onsen: [強羅温泉, 強羅]
      sengokuhara_onsen: [仙石原温泉, 仙石原]
      miyanoshita_onsen: [宮ノ下温泉, 宮ノ下]
      kowakudani_onsen: [小涌谷温泉, 小涌谷]
      tonosawa_onsen: [塔ノ沢温泉, 塔ノ沢, 塔之沢]
      ashinoyu_onsen: [芦之湯温泉]
      ashinoko_onsen: [芦ノ湖温泉]
  - is: district
    part_of: hakone
    list:
      motohakone: [元箱根]
  - is: lake
    part_of: hakone
    list:
      lake_ashi: [芦ノ湖, 芦の湖]
  - is: sight
    part_of: hakone
    list:
      owakudani: [大涌谷]
  - is: shrine
    part_of: hakone
    list:
      hakone_shrine: [箱根神社]
  - is: museum
    part_of: hakone
    list:
      open_air_museum: [彫刻の森美術館, 彫刻の森]
      pola_museum: [ポーラ美術館]
      glass_forest: [箱根ガラスの森美術館, ガラスの森美術館]
  - is: theme_park
    part_of: hakone
    list:
      yunessun: [ユネッサン]
  - is: station
    part_of: hakone
    list:
      hakone_yumoto_station: [箱根湯本駅]
      gora_station: [強羅駅]
  - is: hot_spring_resort
    part_of: atsugi
    list:
      nanasawa_onsen: [七沢温泉]
  - is: hot_spring_resort
    part_of: hadano
    list:
      tsurumaki_onsen: [鶴巻温泉]
  - is: district
    part_of: yugawara
    list:
      okuyugawara: [奥湯河原]
  - is: island
    part_of: yokosuka
    list:
      sarushima: [猿島]
  - is: shrine
    part_of: kanagawa
    list:
      samukawa_shrine: [寒川神社]
