# Places in the Chugoku region.
names:
  # Tottori
  - is: city
    part_of: tottori
    list:
      tottori_city: [鳥取市]
      yonago: [米子市, 米子]
      kurayoshi: [倉吉市, 倉吉]
      sakaiminato: [境港市, 境港]
      misasa: [三朝町, 三朝]
  - is: sight
    part_of: tottori_city
    list:
      tottori_dunes: [鳥取砂丘]
  - is: sight
    part_of: sakaiminato
    list:
      mizuki_road: [水木しげるロード]
  - is: museum
    part_of: tottori_city
    list:
      sand_museum: [砂の美術館]
  - is: mountain
    part_of: tottori
    list:
      mount_daisen: [大山]
  - is: hot_spring_resort
    part_of: yonago
    list:
      kaike_onsen: [皆生温泉, 皆生]
  - is: hot_spring_resort
    part_of: misasa
    list:
      misasa_onsen: [三朝温泉]
  - is: hot_spring_resort
    part_of: tottori
    list:
      hawai_onsen: [はわい温泉, 羽合温泉]
  - is: hot_spring_resort
    part_of: tottori_city
    list:
      tottori_onsen: [鳥取温泉]
  - is: beach
    part_of: tottori
    list:
      uradome: [浦富海岸]
  - is: station
    part_of: tottori_city
    list:
      tottori_station: [鳥取駅]
  - is: station
    part_of: yonago
    list:
      yonago_station: [米子駅]
  - is: airport
    part_of: tottori_city
    list:
      tottori_airport: [鳥取空港, 鳥取砂丘コナン空港]
  - is: airport
    part_of: sakaiminato
    list:
      yonago_airport: [米子空港, 米子鬼太郎空港]
  # Shimane
  - is: city
    part_of: shimane
    list:
      matsue: [松江市, 松江]
      hamada: [浜田市]
      izumo: [出雲市, 出雲]
      masuda: [益田市, 益田]
      oda: [大田市]
      yasugi: [安来市, 安来]
      gotsu: [江津市, 江津]
      unnan: [雲南市]
      tsuwano: [津和野町, 津和野]
      okuizumo: [奥出雲町, 奥出雲]
  - is: shrine
    part_of: izumo
    list:
      izumo_taisha: [出雲大社]
  - is: shrine
    part_of: matsue
    list:
      yaegaki: [八重垣神社]
  - is: hot_spring_resort
    part_of: matsue
    list:
      tamatsukuri_onsen: [玉造温泉, 玉造]
      shinjiko_onsen: [松江しんじ湖温泉]
  - is: hot_spring_resort
    part_of: oda
    list:
      yunotsu_onsen: [温泉津温泉, 温泉津]
  - is: lake
    part_of: matsue
    list:
      lake_shinji: [宍道湖]
  - is: castle
    part_of: matsue
    list:
      matsue_castle: [松江城]
  - is: sight
    part_of: oda
    list:
      iwami_ginzan: [石見銀山]
  - is: museum
    part_of: yasugi
    list:
      adachi_museum: [足立美術館]
  - is: island
    part_of: shimane
    list:
      oki_islands: [隠岐諸島, 隠岐, 隠岐の島]
  - is: station
    part_of: matsue
    list:
      matsue_station: [松江駅]
  - is: station
    part_of: izumo
    list:
      izumoshi_station: [出雲市駅]
  - is: airport
    part_of: izumo
    list:
      izumo_airport: [出雲空港, 出雲縁結び空港]
  - is: airport
    part_of: masuda
    list:
      iwami_airport: [石見空港, 萩・石見空港]
  - is: airport
    part_of: oki_islands
    list:
      oki_airport: [隠岐空港]
  # Okayama
  - is: city
    part_of: okayama
    list:
      okayama_city: [岡山市]
      kurashiki: [倉敷市, 倉敷]
      tsuyama: [津山市, 津山]
      tamano: [玉野市, 玉野]
      kasaoka: [笠岡市, 笠岡]
      ibara: [井原市]
      soja: [総社市, 総社]
      takahashi: [高梁市, 高梁]
      niimi: [新見市, 新見]
      bizen: [備前市, 備前]
      setouchi_city: [瀬戸内市]
      akaiwa: [赤磐市, 赤磐]
      maniwa: [真庭市, 真庭]
      mimasaka: [美作市, 美作]
      asakuchi: [浅口市, 浅口]
  - is: district
    part_of: kurashiki
    list:
      bikan: [倉敷美観地区, 美観地区]
      kojima: [児島]
  - is: district
    part_of: setouchi_city
    list:
      ushimado: [牛窓]
  - is: park
    part_of: okayama_city
    list:
      korakuen: [岡山後楽園, 後楽園]
  - is: castle
    part_of: okayama_city
    list:
      okayama_castle: [岡山城]
  - is: castle
    part_of: takahashi
    list:
      bitchu_matsuyama_castle: [備中松山城]
  - is: museum
    part_of: kurashiki
    list:
      ohara_museum: [大原美術館]
  - is: hot_spring_resort
    part_of: maniwa
    list:
      yubara_onsen: [湯原温泉, 湯原]
  - is: hot_spring_resort
    part_of: mimasaka
    list:
      yunogo_onsen: [湯郷温泉, 湯郷]
  - is: hot_spring_resort
    part_of: okayama
    list:
      okutsu_onsen: [奥津温泉]
  - is: resort_area
    part_of: maniwa
    list:
      hiruzen: [蒜山高原, 蒜山]
  - is: mountain
    part_of: kurashiki
    list:
      washuzan: [鷲羽山]
  - is: sight
    part_of: [okayama, kagawa]
    list:
      seto_bridge: [瀬戸大橋]
  - is: shrine
    part_of: okayama_city
    list:
      kibitsu: [吉備津神社]
  - is: station
    part_of: okayama_city
    list:
      okayama_station: [岡山駅]
  - is: station
    part_of: kurashiki
    list:
      kurashiki_station: [倉敷駅]
  - is: airport
    part_of: okayama_city
    list:
      okayama_airport: [岡山空港, 岡山桃太郎空港]
  # Hiroshima
  - is: city
    part_of: hiroshima
    list:
      hiroshima_city: [広島市]
      kure: [呉市, 呉]
      takehara: [竹原市, 竹原]
      mihara: [三原市, 三原]
      onomichi: [尾道市, 尾道]
      fukuyama: [福山市, 福山]
      fuchu_hiroshima: [府中市, 府中]
      miyoshi_hiroshima: [三次市]
      shobara: [庄原市, 庄原]
      otake: [大竹市]
      higashihiroshima: [東広島市, 東広島]
      hatsukaichi: [廿日市市, 廿日市]
      akitakata: [安芸高田市, 安芸高田]
      etajima: [江田島市, 江田島]
  - is: island
    part_of: hatsukaichi
    list:
      miyajima: [宮島, 厳島, 安芸の宮島]
  - is: island
    part_of: takehara
    list:
      okunoshima: [大久野島]
  - is: island
    part_of: onomichi
    list:
      innoshima: [因島]
      ikuchijima: [生口島]
  - is: shrine
    part_of: miyajima
    list:
      itsukushima_shrine: [厳島神社, 嚴島神社]
  - is: sight
    part_of: [hiroshima, ehime]
    list:
      shimanami: [しまなみ海道]
  - is: sight
    part_of: hiroshima_city
    list:
      atomic_bomb_dome: [原爆ドーム]
  - is: district
    part_of: fukuyama
    list:
      tomonoura: [鞆の浦]
  - is: museum
    part_of: kure
    list:
      yamato_museum: [大和ミュージアム]
  - is: museum
    part_of: hiroshima_city
    list:
      peace_museum: [広島平和記念資料館, 平和記念資料館, 原爆資料館]
  - is: park
    part_of: hiroshima_city
    list:
      peace_memorial_park: [広島平和記念公園, 平和記念公園]
  - is: castle
    part_of: hiroshima_city
    list:
      hiroshima_castle: [広島城]
  - is: temple
    part_of: onomichi
    list:
      senkoji: [千光寺]
  - is: venue
    part_of: hiroshima_city
    list:
      mazda_stadium: [マツダスタジアム]
  - is: city
    part_of: hiroshima_city
    list:
      naka_ward_hiroshima: [広島市中区, 中区]
  - is: station
    part_of: hiroshima_city
    list:
      hiroshima_station: [広島駅]
  - is: station
    part_of: fukuyama
    list:
      fukuyama_station: [福山駅]
  - is: station
    part_of: onomichi
    list:
      onomichi_station: [尾道駅]
  - is: station
    part_of: hatsukaichi
    list:
      miyajimaguchi_station: [宮島口駅, 宮島口]
  - is: airport
    part_of: mihara
    list:
      hiroshima_airport: [広島空港]
  # Yamaguchi
  - is: city
    part_of: yamaguchi
    list:
      shimonoseki: [下関市, 下関]
      ube: [宇部市, 宇部]
      yamaguchi_city: [山口市]
      hagi: [萩市, 萩]
      hofu: [防府市, 防府]
      kudamatsu: [下松市, 下松]
      iwakuni: [岩国市, 岩国]
      hikari: [光市]
      nagato: [長門市, 長門]
      yanai: [柳井市, 柳井]
      mine_city: [美祢市, 美祢]
      shunan: [周南市, 周南]
      sanyo_onoda: [山陽小野田市, 山陽小野田]
  - is: hot_spring_resort
    part_of: yamaguchi_city
    list:
      yuda_onsen: [湯田温泉]
  - is: hot_spring_resort
    part_of: hagi
    list:
      hagi_onsen: [萩温泉]
  - is: hot_spring_resort
    part_of: nagato
    list:
      nagato_yumoto_onsen: [長門湯本温泉, 長門湯本]
  - is: sight
    part_of: iwakuni
    list:
      kintaikyo: [錦帯橋]
  - is: sight
    part_of: mine_city
    list:
      akiyoshido: [秋芳洞]
      akiyoshidai: [秋吉台]
  - is: island
    part_of: shimonoseki
    list:
      tsunoshima: [角島, 角島大橋]
  - is: island
    part_of: yamaguchi
    list:
      suo_oshima: [周防大島]
  - is: shrine
    part_of: nagato
    list:
      motonosumi: [元乃隅神社]
  - is: shopping_area
    part_of: shimonoseki
    list:
      karato_market: [唐戸市場]
  - is: aquarium
    part_of: shimonoseki
    list:
      kaikyokan: [海響館]
  - is: station
    part_of: yamaguchi_city
    list:
      shin_yamaguchi_station: [新山口駅]
  - is: station
    part_of: shimonoseki
    list:
      shimonoseki_station: [下関駅]
  - is: station
    part_of: shunan
    list:
      tokuyama_station: [徳山駅]
  - is: airport
    part_of: ube
    list:
      ube_airport: [山口宇部空港, 宇部空港]
  - is: airport
    part_of: iwakuni
    list:
      iwakuni_airport: [岩国空港, 岩国錦帯橋空港]
