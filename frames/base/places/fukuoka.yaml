# Places in Fukuoka Prefecture.
names:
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
      hakata: [博多, はかた]
      tenjin: [天神]
      nakasu: [中洲, 中州]
      momochi: [シーサイドももち, 百道]
      yakuin: [薬院]
  - is: city
    part_of: fukuoka_city
    list:
      hakata_ward_fukuoka: [福岡市博多区, 博多区]
      chuo_ward_fukuoka: [福岡市中央区, 中央区]
      higashi_ward_fukuoka: [福岡市東区, 東区]
      sawara_ward_fukuoka: [福岡市早良区, 早良区]
      nishi_ward_fukuoka: [福岡市西区, 西区]
      minami_ward_fukuoka: [福岡市南区, 南区]
      jonan_ward_fukuoka: [福岡市城南区, 城南区]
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
      uminonakamichi: [海の中道海浜公園, 海の中道, 海ノ中道]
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
  - is: station
    part_of: fukuoka_city
    list:
      meinohama_station: [姪浜駅]
      nakasu_kawabata_station: [中洲川端駅]
      uminonakamichi_station: [海ノ中道駅]
      gannosu_station: [雁ノ巣駅]
      minami_fukuoka_station: [南福岡駅]
      chiyo_kenchoguchi_station: [千代県庁口駅]
      akasaka_station_fukuoka: [赤坂駅]
      yakuin_station: [薬院駅]
      gion_station: [祇園駅]
  - is: zoo
    part_of: fukuoka_city
    list:
      fukuoka_zoo: [福岡市動物園]
  - is: hot_spring_resort
    part_of: miyawaka
    list:
      wakita_onsen: [脇田温泉]
  - is: hot_spring_resort
    part_of: ukiha
    list:
      chikugogawa_onsen: [筑後川温泉]
  - is: mountain
    part_of: kitakyushu
    list:
      sarakura: [皿倉山]
  - is: temple
    part_of: fukuoka
    list:
      nanzoin: [南蔵院]
