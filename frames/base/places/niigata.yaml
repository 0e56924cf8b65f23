# Places in Niigata Prefecture.
names:
  - is: city
    part_of: niigata
    list:
      niigata_city: [新潟市]
      nagaoka: [長岡市, 長岡]
      sanjo: [三条市]
      kashiwazaki: [柏崎市, 柏崎]
      shibata: [新発田市, 新発田]
      ojiya: [小千谷市, 小千谷]
      kamo: [加茂市]
      tokamachi: [十日町市, 十日町]
      mitsuke: [見附市]
      murakami: [村上市]
      tsubame: [燕市]
      itoigawa: [糸魚川市, 糸魚川]
      myoko: [妙高市, 妙高]
      gosen: [五泉市, 五泉]
      joetsu: [上越市, 上越]
      agano: [阿賀野市, 阿賀野]
      sado: [佐渡市, 佐渡, 佐渡島, 佐渡ヶ島, 佐渡ケ島]
      uonuma: [魚沼市, 魚沼]
      minamiuonuma: [南魚沼市, 南魚沼]
      tainai: [胎内市]
      yahiko: [弥彦村, 弥彦]
      tsunan: [津南町, 津南]
  - is: city
    part_of: niigata
    prominent: true
    list:
      yuzawa_niigata: [湯沢町, 湯沢]
  - is: district
    part_of: niigata
    list:
      tsubame_sanjo: [燕三条]
  - is: district
    part_of: joetsu
    list:
      naoetsu: [直江津]
  - is: hot_spring_resort
    part_of: yuzawa_niigata
    list:
      echigo_yuzawa_onsen: [越後湯沢温泉, 越後湯沢]
  - is: hot_spring_resort
    part_of: shibata
    list:
      tsukioka_onsen: [月岡温泉, 月岡]
  - is: hot_spring_resort
    part_of: murakami
    list:
      senami_onsen: [瀬波温泉, 瀬波]
  - is: hot_spring_resort
    part_of: myoko
    list:
      akakura_onsen: [赤倉温泉, 赤倉]
      tsubame_onsen: [燕温泉]
  - is: hot_spring_resort
    part_of: tokamachi
    list:
      matsunoyama_onsen: [松之山温泉, 松之山]
  - is: hot_spring_resort
    part_of: niigata_city
    list:
      iwamuro_onsen: [岩室温泉, 岩室]
  - is: ski_resort
    part_of: yuzawa_niigata
    list:
      naeba: [苗場スキー場, 苗場]
      gala_yuzawa: [ガーラ湯沢, GALA湯沢]
      kagura: [かぐらスキー場]
  - is: ski_resort
    part_of: minamiuonuma
    list:
      joetsu_kokusai: [上越国際スキー場]
      ishiuchi: [石打丸山スキー場]
  - is: resort_area
    part_of: myoko
    list:
      myoko_kogen: [妙高高原]
  - is: shrine
    part_of: yahiko
    list:
      yahiko_shrine: [彌彦神社, 弥彦神社]
  - is: sight
    part_of: tokamachi
    list:
      kiyotsu_gorge: [清津峡]
  - is: sight
    part_of: sado
    list:
      sado_gold_mine: [佐渡金山]
  - is: venue
    part_of: niigata_city
    list:
      toki_messe: [朱鷺メッセ]
  - is: station
    part_of: niigata_city
    list:
      niigata_station: [新潟駅]
  - is: station
    part_of: nagaoka
    list:
      nagaoka_station: [長岡駅]
  - is: station
    part_of: yuzawa_niigata
    list:
      echigo_yuzawa_station: [越後湯沢駅]
  - is: airport
    part_of: niigata_city
    list:
      niigata_airport: [新潟空港]
  - is: hot_spring_resort
    part_of: yahiko
    list:
      yahiko_onsen: [弥彦温泉]
  - is: hot_spring_resort
    part_of: minamiuonuma
    list:
      muikamachi_onsen: [六日町温泉]
  - is: sight
    part_of: niigata_city
    list:
      bandai_bridge: [萬代橋, 万代橋]
  - is: district
    part_of: nagaoka
    list:
      teradomari: [寺泊]
  - is: park
    part_of: joetsu
    list:
      takada_park: [高田城址公園, 高田公園]
  - is: aquarium
    part_of: niigata_city
    list:
      marinepia: [マリンピア日本海]
  - is: district
    part_of: niigata_city
    list:
      kita_ward_niigata: [新潟市北区, 北区]
      higashi_ward_niigata: [新潟市東区, 東区]
      chuo_ward_niigata: [新潟市中央区, 中央区]
      konan_ward_niigata: [新潟市江南区, 江南区]
      akiha_ward_niigata: [新潟市秋葉区, 秋葉区]
      minami_ward_niigata: [新潟市南区, 南区]
      nishi_ward_niigata: [新潟市西区, 西区]
      nishikan_ward_niigata: [新潟市西蒲区, 西蒲区]
  - is: sight
    part_of: niigata
    list:
      hoshitoge: [星峠]
      sasagawa_nagare: [笹川流れ]
