# Places in Hiroshima Prefecture.
names:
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
  - is: district
    part_of: hiroshima_city
    list:
      higashi_ward_hiroshima: [広島市東区, 東区]
      minami_ward_hiroshima: [広島市南区, 南区]
      nishi_ward_hiroshima: [広島市西区, 西区]
      asaminami_ward_hiroshima: [広島市安佐南区, 安佐南区]
      asakita_ward_hiroshima: [広島市安佐北区, 安佐北区]
      aki_ward_hiroshima: [広島市安芸区, 安芸区]
      saeki_ward_hiroshima: [広島市佐伯区, 佐伯区]
  - is: sight
    part_of: hiroshima
    list:
      sandankyo: [三段峡]
