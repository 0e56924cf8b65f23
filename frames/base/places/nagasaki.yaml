# Places in Nagasaki Prefecture.
names:
  - is: city
    part_of: nagasaki
    list:
      nagasaki_city: [長崎市]
      sasebo: [佐世保市, 佐世保]
      shimabara: [島原市, 島原]
      isahaya: [諫早市, 諫早]
      omura: [大村市, 大村]
      hirado: [平戸市, 平戸]
      matsuura: [松浦市]
      tsushima_nagasaki: [対馬市, 対馬]
      iki: [壱岐市, 壱岐, 壱岐島]
      saikai: [西海市]
      unzen: [雲仙市, 雲仙]
      minamishimabara: [南島原市, 南島原]
      hasami: [波佐見町, 波佐見]
  - is: city
    part_of: goto_islands
    list:
      goto_city: [五島市, 福江島]
  - is: island
    part_of: nagasaki
    list:
      goto_islands: [五島列島, 五島]
  - is: island
    part_of: sasebo
    list:
      kujukushima: [九十九島]
  - is: theme_park
    part_of: sasebo
    list:
      huis_ten_bosch: [ハウステンボス]
  - is: hot_spring_resort
    part_of: unzen
    list:
      unzen_onsen: [雲仙温泉]
      obama_onsen: [小浜温泉]
  - is: castle
    part_of: shimabara
    list:
      shimabara_castle: [島原城]
  - is: station
    part_of: sasebo
    list:
      sasebo_station: [佐世保駅]
  - is: airport
    part_of: omura
    list:
      nagasaki_airport: [長崎空港]
  - is: airport
    part_of: tsushima_nagasaki
    list:
      tsushima_airport: [対馬空港]
  - is: airport
    part_of: iki
    list:
      iki_airport: [壱岐空港]
  - is: airport
    part_of: goto_city
    list:
      fukue_airport: [福江空港, 五島つばき空港]
  - is: sight
    part_of: nagasaki_city
    list:
      glover_garden: [グラバー園, グラバー邸]
      oura_church: [大浦天主堂]
      dejima: [出島]
      meganebashi: [眼鏡橋]
  - is: island
    part_of: nagasaki_city
    list:
      gunkanjima: [軍艦島, 端島]
      iojima: [伊王島]
  - is: mountain
    part_of: nagasaki_city
    list:
      inasayama: [稲佐山]
  - is: park
    part_of: nagasaki_city
    list:
      nagasaki_peace_park: [長崎平和公園]
  - is: district
    part_of: nagasaki_city
    list:
      nagasaki_chinatown: [長崎新地中華街, 長崎中華街, 中華街]
  - is: station
    part_of: nagasaki_city
    list:
      nagasaki_station: [長崎駅]
