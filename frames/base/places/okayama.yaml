# Places in Okayama Prefecture.
names:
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
  - is: district
    part_of: okayama_city
    list:
      kita_ward_okayama: [岡山市北区, 北区]
      naka_ward_okayama: [岡山市中区, 中区]
      higashi_ward_okayama: [岡山市東区, 東区]
      minami_ward_okayama: [岡山市南区, 南区]
  - is: sight
    part_of: okayama
    list:
      jeans_street: [ジーンズストリート]
      fukiya: [吹屋]
