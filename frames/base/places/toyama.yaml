# Places in Toyama Prefecture.
names:
  - is: city
    part_of: toyama
    list:
      toyama_city: [富山市]
      takaoka: [高岡市, 高岡]
      uozu: [魚津市, 魚津]
      himi: [氷見市, 氷見]
      namerikawa: [滑川市, 滑川]
      kurobe: [黒部市, 黒部]
      tonami: [砺波市, 砺波]
      oyabe: [小矢部市, 小矢部]
      nanto: [南砺市, 南砺]
      imizu: [射水市, 射水]
      tateyama_town: [立山町]
  - is: hot_spring_resort
    part_of: kurobe
    list:
      unazuki_onsen: [宇奈月温泉, 宇奈月]
  - is: hot_spring_resort
    part_of: himi
    list:
      himi_onsen: [氷見温泉, 氷見温泉郷]
  - is: mountain
    part_of: tateyama_town
    list:
      mount_tate: [立山, 立山連峰]
  - is: mountain
    part_of: toyama
    list:
      tsurugidake: [剱岳]
  - is: sight
    part_of: tateyama_town
    list:
      kurobe_dam: [黒部ダム]
      murodo: [室堂]
  - is: sight
    part_of: kurobe
    list:
      kurobe_gorge: [黒部峡谷]
  - is: sight
    part_of: [toyama, nagano]
    list:
      alpine_route: [立山黒部アルペンルート, 黒部アルペンルート, アルペンルート, 立山黒部]
  - is: sight
    part_of: nanto
    list:
      gokayama: [五箇山]
  - is: beach
    part_of: takaoka
    list:
      amaharashi: [雨晴海岸]
  - is: station
    part_of: toyama_city
    list:
      toyama_station: [富山駅]
  - is: station
    part_of: takaoka
    list:
      shin_takaoka_station: [新高岡駅]
  - is: airport
    part_of: toyama_city
    list:
      toyama_airport: [富山空港]
  - is: hot_spring_resort
    part_of: nanto
    list:
      omaki_onsen: [大牧温泉]
  - is: hot_spring_resort
    part_of: tonami
    list:
      shogawa_onsen: [庄川温泉, 庄川温泉郷]
  - is: temple
    part_of: takaoka
    list:
      zuiryuji: [瑞龍寺]
  - is: park
    part_of: toyama_city
    list:
      kansui_park: [富岩運河環水公園, 環水公園]
  - is: station
    part_of: kurobe
    list:
      kurobe_unazuki_station: [黒部宇奈月温泉駅]
  - is: sight
    part_of: toyama
    list:
      snow_corridor: [雪の大谷]
      shomyo_falls: [称名滝]
