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
      enoshima: [江の島, 江ノ島, 江島]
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
      yokohama_chinatown: [横浜中華街]
      sakuragicho: [桜木町]
      kannai: [関内]
      shin_yokohama: [新横浜]
  - is: city
    part_of: yokohama
    list:
      naka_ward_yokohama: [横浜市中区, 中区]
      nishi_ward_yokohama: [横浜市西区, 西区]
      kohoku_ward_yokohama: [横浜市港北区, 港北区]
      kanagawa_ward_yokohama: [横浜市神奈川区, 神奈川区]
      tsurumi_ward_yokohama: [横浜市鶴見区, 鶴見区]
      aoba_ward_yokohama: [横浜市青葉区, 青葉区]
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
  - is: shrine
    part_of: kamakura
    list:
      tsurugaoka_hachimangu: [鶴岡八幡宮]
  - is: temple
    part_of: kamakura
    list:
      kotokuin: [高徳院, 鎌倉大仏, 鎌倉の大仏]
      kenchoji: [建長寺]
      meigetsuin: [明月院]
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
