# Places in Fukuoka, Saga and Nagasaki.
names:
  # Fukuoka
  - is: city
    part_of: fukuoka
    list:
      kitakyushu: [北九州市, 北九州]
      fukuoka_city: [福岡市]
      omuta: [大牟田市, 大牟田]
      kurume: [久留米市, 久留米]
      nogata: [直方市, 直方]
      iizuka: [飯塚市, 飯塚]
      tagawa: [田川市, 田川]
      yanagawa: [柳川市, 柳川]
      yame_city: [八女市, 八女]
      chikugo: [筑後市, 筑後]
      okawa: [大川市]
      yukuhashi: [行橋市, 行橋]
      buzen: [豊前市, 豊前]
      nakama: [中間市]
      ogori: [小郡市, 小郡]
      chikushino: [筑紫野市, 筑紫野]
      kasuga: [春日市]
      onojo: [大野城市, 大野城]
      munakata: [宗像市, 宗像]
      dazaifu: [太宰府市, 太宰府, 大宰府]
      koga_fukuoka: [古賀市]
      fukutsu: [福津市, 福津]
      ukiha: [うきは市, うきは]
      miyawaka: [宮若市, 宮若]
      kama: [嘉麻市, 嘉麻]
      asakura: [朝倉市]
      miyama: [みやま市]
      itoshima: [糸島市, 糸島]
      nakagawa: [那珂川市, 那珂川]
  - is: district
    part_of: kitakyushu
    list:
      kokura: [小倉]
      mojiko: [門司港, 門司港レトロ, 門司]
  - is: shrine
    part_of: dazaifu
    list:
      dazaifu_tenmangu: [太宰府天満宮, 大宰府天満宮]
  - is: shrine
    part_of: munakata
    list:
      munakata_taisha: [宗像大社]
  - is: shrine
    part_of: fukutsu
    list:
      miyajidake: [宮地嶽神社]
  - is: museum
    part_of: dazaifu
    list:
      kyushu_national_museum: [九州国立博物館]
  - is: castle
    part_of: kokura
    list:
      kokura_castle: [小倉城]
  - is: hot_spring_resort
    part_of: asakura
    list:
      harazuru_onsen: [原鶴温泉, 原鶴]
  - is: hot_spring_resort
    part_of: chikushino
    list:
      futsukaichi_onsen: [二日市温泉]
  - is: sight
    part_of: [fukuoka, yamaguchi]
    list:
      kanmon_strait: [関門海峡]
  - is: station
    part_of: kokura
    list:
      kokura_station: [小倉駅]
  - is: station
    part_of: kurume
    list:
      kurume_station: [久留米駅]
  - is: airport
    part_of: kitakyushu
    list:
      kitakyushu_airport: [北九州空港]
  - is: district
    part_of: fukuoka_city
    list:
      hakata: [博多]
      tenjin: [天神]
      nakasu: [中洲, 中州]
      momochi: [シーサイドももち, 百道]
  - is: city
    part_of: fukuoka_city
    list:
      hakata_ward_fukuoka: [福岡市博多区, 博多区]
      chuo_ward_fukuoka: [福岡市中央区, 中央区]
      higashi_ward_fukuoka: [福岡市東区, 東区]
      sawara_ward_fukuoka: [福岡市早良区, 早良区]
      nishi_ward_fukuoka: [福岡市西区, 西区]
      minami_ward_fukuoka: [福岡市南区, 南区]
  - is: venue
    part_of: fukuoka_city
    list:
      fukuoka_dome: [福岡ドーム, ヤフオクドーム, PayPayドーム, ペイペイドーム, ヤフードーム]
      marine_messe: [マリンメッセ福岡, マリンメッセ]
      hakataza: [博多座]
  - is: shopping_area
    part_of: fukuoka_city
    list:
      canal_city: [キャナルシティ博多, キャナルシティ]
  - is: park
    part_of: fukuoka_city
    list:
      ohori_park: [大濠公園]
      uminonakamichi: [海の中道海浜公園, 海の中道]
  - is: aquarium
    part_of: fukuoka_city
    list:
      marine_world: [マリンワールド海の中道, マリンワールド]
  - is: sight
    part_of: fukuoka_city
    list:
      fukuoka_tower: [福岡タワー]
  - is: shrine
    part_of: fukuoka_city
    list:
      kushida_shrine: [櫛田神社]
  - is: island
    part_of: fukuoka_city
    list:
      nokonoshima: [能古島]
      shikanoshima: [志賀島]
  - is: castle
    part_of: fukuoka_city
    list:
      fukuoka_castle: [福岡城]
  - is: port
    part_of: fukuoka_city
    list:
      hakata_port: [博多港]
  - is: station
    part_of: hakata
    list:
      hakata_station: [博多駅]
  - is: station
    part_of: tenjin
    list:
      tenjin_station: [天神駅]
  - is: airport
    part_of: fukuoka_city
    list:
      fukuoka_airport: [福岡空港]
  # Saga
  - is: city
    part_of: saga
    list:
      saga_city: [佐賀市]
      karatsu: [唐津市, 唐津]
      tosu: [鳥栖市, 鳥栖]
      taku: [多久市, 多久]
      imari: [伊万里市, 伊万里]
      takeo: [武雄市, 武雄]
      kashima_saga: [鹿島市]
      ogi_city: [小城市, 小城]
      ureshino: [嬉野市, 嬉野]
      kanzaki: [神埼市, 神埼]
  - is: city
    part_of: saga
    prominent: true
    list:
      arita: [有田町, 有田]
  - is: district
    part_of: karatsu
    list:
      yobuko: [呼子]
  - is: hot_spring_resort
    part_of: ureshino
    list:
      ureshino_onsen: [嬉野温泉]
  - is: hot_spring_resort
    part_of: takeo
    list:
      takeo_onsen: [武雄温泉]
  - is: hot_spring_resort
    part_of: saga_city
    list:
      furuyu_onsen: [古湯温泉]
  - is: park
    part_of: saga
    list:
      yoshinogari: [吉野ヶ里歴史公園, 吉野ヶ里遺跡, 吉野ヶ里, 吉野ケ里歴史公園, 吉野ケ里遺跡, 吉野ケ里]
  - is: shrine
    part_of: kashima_saga
    list:
      yutoku_inari: [祐徳稲荷神社]
  - is: castle
    part_of: karatsu
    list:
      karatsu_castle: [唐津城]
  - is: station
    part_of: saga_city
    list:
      saga_station: [佐賀駅]
  - is: airport
    part_of: saga_city
    list:
      saga_airport: [佐賀空港]
  # Nagasaki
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
      nagasaki_chinatown: [長崎新地中華街, 長崎中華街]
  - is: station
    part_of: nagasaki_city
    list:
      nagasaki_station: [長崎駅]
