# Places in Kochi Prefecture.
names:
  - is: city
    part_of: kochi
    list:
      kochi_city: [高知市]
      muroto: [室戸市, 室戸]
      aki: [安芸市]
      nankoku: [南国市]
      tosa_city: [土佐市]
      susaki: [須崎市, 須崎]
      sukumo: [宿毛市, 宿毛]
      tosashimizu: [土佐清水市, 土佐清水]
      shimanto: [四万十市, 四万十]
      konan_kochi: [香南市, 香南]
      kami: [香美市]
  - is: beach
    part_of: kochi_city
    list:
      katsurahama: [桂浜]
  - is: castle
    part_of: kochi_city
    list:
      kochi_castle: [高知城]
  - is: shopping_area
    part_of: kochi_city
    list:
      hirome_market: [ひろめ市場]
  - is: sight
    part_of: kochi_city
    list:
      harimayabashi: [はりまや橋]
  - is: sight
    part_of: tosashimizu
    list:
      cape_ashizuri: [足摺岬]
  - is: sight
    part_of: muroto
    list:
      cape_muroto: [室戸岬]
  - is: sight
    part_of: kami
    list:
      ryugado: [龍河洞]
  - is: river
    part_of: kochi
    list:
      shimanto_river: [四万十川]
      niyodo_river: [仁淀川]
  - is: hot_spring_resort
    part_of: tosashimizu
    list:
      ashizuri_onsen: [あしずり温泉]
  - is: station
    part_of: kochi_city
    list:
      kochi_station: [高知駅]
  - is: airport
    part_of: nankoku
    list:
      kochi_airport: [高知空港, 高知龍馬空港]
  - is: sight
    part_of: kochi
    list:
      kashiwajima: [柏島]
      nikobuchi: [にこ淵]
      anpanman_kochi: [やなせたかし記念館]
      makino_garden: [牧野植物園]
