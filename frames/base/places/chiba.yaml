# Places in Chiba Prefecture.
names:
  - is: city
    part_of: chiba
    list:
      chiba_city: [千葉市]
      choshi: [銚子市, 銚子]
      ichikawa: [市川市, 市川]
      funabashi: [船橋市, 船橋]
      matsudo: [松戸市, 松戸]
      noda: [野田市]
      mobara: [茂原市, 茂原]
      narita: [成田市, 成田]
      sakura_chiba: [佐倉市, 佐倉]
      togane: [東金市, 東金]
      asahi: [旭市]
      narashino: [習志野市, 習志野]
      kashiwa: [柏市, 柏]
      ichihara: [市原市, 市原]
      nagareyama: [流山市, 流山]
      yachiyo: [八千代市, 八千代]
      abiko: [我孫子市, 我孫子]
      kamagaya: [鎌ケ谷市, 鎌ケ谷, 鎌ヶ谷]
      kimitsu: [君津市, 君津]
      urayasu: [浦安市, 浦安]
      yotsukaido: [四街道市, 四街道]
      sodegaura: [袖ケ浦市, 袖ケ浦, 袖ヶ浦]
      yachimata: [八街市, 八街]
      inzai: [印西市, 印西]
      shiroi: [白井市]
      tomisato: [富里市, 富里]
      sosa: [匝瑳市, 匝瑳]
      katori: [香取市, 香取]
      sammu: [山武市, 山武]
      isumi: [いすみ市, いすみ]
      oamishirasato: [大網白里市, 大網白里]
  - is: city
    part_of: boso
    list:
      tateyama: [館山市, 館山]
      kisarazu: [木更津市, 木更津]
      katsuura: [勝浦市, 勝浦]
      kamogawa: [鴨川市, 鴨川]
      futtsu: [富津市, 富津]
      minamiboso: [南房総市, 南房総]
      onjuku: [御宿町, 御宿]
  - is: district
    part_of: chiba
    list:
      boso: [房総半島, 房総]
  - is: district
    part_of: boso
    list:
      sotobo: [外房]
      uchibo: [内房]
  - is: district
    part_of: katori
    list:
      sawara: [佐原]
  - is: district
    part_of: chiba_city
    list:
      makuhari: [幕張, 海浜幕張]
      chuo_ward_chiba: [千葉市中央区, 中央区]
      hanamigawa_ward_chiba: [千葉市花見川区, 花見川区]
      inage_ward_chiba: [千葉市稲毛区, 稲毛区]
      wakaba_ward_chiba: [千葉市若葉区, 若葉区]
      midori_ward_chiba: [千葉市緑区, 緑区]
      mihama_ward_chiba: [千葉市美浜区, 美浜区]
  - is: beach
    part_of: chiba
    list:
      kujukuri: [九十九里浜, 九十九里]
  - is: venue
    part_of: makuhari
    list:
      makuhari_messe: [幕張メッセ]
      marine_stadium: [ZOZOマリンスタジアム, マリンスタジアム, 千葉マリンスタジアム]
  - is: aquarium
    part_of: kamogawa
    list:
      kamogawa_sea_world: [鴨川シーワールド]
  - is: theme_park
    part_of: futtsu
    list:
      mother_farm: [マザー牧場]
  - is: theme_park
    part_of: sodegaura
    list:
      german_village: [東京ドイツ村]
  - is: temple
    part_of: narita
    list:
      naritasan: [成田山新勝寺, 成田山]
  - is: mountain
    part_of: chiba
    list:
      nokogiriyama: [鋸山]
  - is: sight
    part_of: choshi
    list:
      inubosaki: [犬吠埼]
  - is: sight
    part_of: kisarazu
    list:
      umihotaru: [海ほたる]
  - is: sight
    part_of: chiba
    list:
      yoro_valley: [養老渓谷]
  - is: airport
    part_of: narita
    list:
      narita_airport: [成田空港, 成田国際空港]
  - is: station
    part_of: chiba_city
    list:
      chiba_station: [千葉駅]
  - is: station
    part_of: makuhari
    list:
      kaihin_makuhari_station: [海浜幕張駅]
  - is: station
    part_of: narita
    list:
      narita_station: [成田駅]
  - is: station
    part_of: funabashi
    list:
      funabashi_station: [船橋駅]
  - is: station
    part_of: kashiwa
    list:
      kashiwa_station: [柏駅]
  - is: district
    part_of: urayasu
    list:
      maihama: [舞浜]
      shin_urayasu: [新浦安]
  - is: theme_park
    part_of: maihama
    list:
      tokyo_disney_resort: [東京ディズニーリゾート, ディズニーリゾート, ディズニー, TDR]
  - is: theme_park
    part_of: tokyo_disney_resort
    list:
      tokyo_disneyland: [東京ディズニーランド, ディズニーランド, TDL]
      tokyo_disneysea: [東京ディズニーシー, ディズニーシー, TDS]
  - is: shopping_area
    part_of: maihama
    list:
      ikspiari: [イクスピアリ]
  - is: station
    part_of: maihama
    list:
      maihama_station: [舞浜駅]
  - is: station
    part_of: urayasu
    list:
      shin_urayasu_station: [新浦安駅]
  - is: hot_spring_resort
    part_of: kamogawa
    list:
      kominato_onsen: [小湊温泉]
  - is: hot_spring_resort
    part_of: minamiboso
    list:
      chikura_onsen: [千倉温泉]
  - is: hot_spring_resort
    part_of: tateyama
    list:
      tateyama_onsen: [館山温泉]
  - is: shrine
    part_of: katori
    list:
      katori_jingu: [香取神宮]
  - is: park
    part_of: funabashi
    list:
      andersen_park: [ふなばしアンデルセン公園, アンデルセン公園]
  - is: shopping_area
    part_of: kisarazu
    list:
      kisarazu_outlets: [木更津アウトレット]
  - is: sight
    part_of: chiba
    list:
      nomizo_falls: [濃溝の滝]
